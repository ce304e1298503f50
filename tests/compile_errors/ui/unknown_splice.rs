use monexp::monexp;

fn main() {
    let e = monexp!(a #rest);
    e.is_match("a");
}
