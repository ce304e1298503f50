use monexp::monexp;

fn main() {
    let e = monexp!(bool: "cat"~);
    e.is_match("a");
}
