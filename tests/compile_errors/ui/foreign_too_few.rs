use monexp::monexp;

fn main() {
    let e = monexp!(monexp_embedded::Gap(a));
    e.is_match("a");
}
