use monexp::monexp;

fn main() {
    let e = monexp!(bool:);
    e.is_match("a");
}
