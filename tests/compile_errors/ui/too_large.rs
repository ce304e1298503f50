use monexp::monexp;

fn main() {
    let e = monexp!(((a{1000}){1000}){1000});
    e.is_match("a");
}
