use monexp::monexp;

fn main() {
    let e = monexp!(b (a*)*);
    e.is_match("a");
}
