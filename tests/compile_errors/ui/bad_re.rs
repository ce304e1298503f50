use monexp::monexp;

fn main() {
    let e = monexp!(Re("a(b"));
    e.is_match("a");
}
