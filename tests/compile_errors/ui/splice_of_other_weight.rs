use monexp::monexp;

fn main() {
    let rest = monexp!(bool: b);
    let e = monexp!(a #rest);
    e.is_match("a");
}
