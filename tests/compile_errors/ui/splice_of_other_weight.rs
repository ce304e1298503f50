use monexp::monexp;

fn main() {
    let rest = monexp!(f64: b);
    let e = monexp!(a #rest);
    e.is_match("a");
}
