use monexp::monexp;

fn main() {
    let e = monexp!(a.*c);
    e.is_match("a");
}
