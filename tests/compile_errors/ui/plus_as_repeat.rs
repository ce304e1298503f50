use monexp::monexp;

fn main() {
    let e = monexp!(a+);
    e.is_match("a");
}
