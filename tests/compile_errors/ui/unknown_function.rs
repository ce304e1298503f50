use monexp::monexp;

fn main() {
    let e = monexp!(Quizzle(a*, b));
    e.is_match("a");
}
