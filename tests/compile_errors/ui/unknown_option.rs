use monexp::monexp;

fn main() {
    let e = monexp!(#[fast] a);
    e.is_match("a");
}
