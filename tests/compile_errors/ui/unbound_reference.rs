use monexp::monexp;

fn main() {
    let e = monexp!(bool: (a)_x $y);
    e.is_match("a");
}
