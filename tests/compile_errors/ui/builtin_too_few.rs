use monexp::monexp;

fn main() {
    let e = monexp!(ExtDist(a, b));
    e.is_match("a");
}
