use monexp::monexp;

fn main() {
    let e = monexp!(Frob(a*, b));
    e.is_match("a");
}
