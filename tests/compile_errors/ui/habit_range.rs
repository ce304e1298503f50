use monexp::monexp;

fn main() {
    let e = monexp!(a..=z);
    e.is_match("a");
}
