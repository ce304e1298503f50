use monexp::monexp;

fn main() {
    let e = monexp!(Not(a, b));
    e.is_match("a");
}
