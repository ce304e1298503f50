use monexp::monexp;

fn main() {
    let e = monexp!((monexp_embedded::Gap(a, b, c) d)*);
    e.is_match("a");
}
