use monexp::monexp;

fn main() {
    let e = monexp!(a abc1);
    e.is_match("a");
}
