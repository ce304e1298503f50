use monexp::monexp;

fn main() {
    let e = monexp!(bool: !a*);
    e.is_match("a");
}
