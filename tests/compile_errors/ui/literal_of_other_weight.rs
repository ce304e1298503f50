use monexp::monexp;

fn main() {
    let e = monexp!([1/2]*>a);
    e.is_match("a");
}
