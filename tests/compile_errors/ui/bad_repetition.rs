use monexp::monexp;

fn main() {
    let e = monexp!(a{3,2});
    e.is_match("a");
}
