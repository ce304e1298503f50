use monexp::monexp;

fn main() {
    let e = monexp!((?<x>a));
    e.is_match("a");
}
