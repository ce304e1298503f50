use monexp::monexp;

fn main() {
    let e = monexp!(Mean(a, b));
    e.is_match("a");
}
