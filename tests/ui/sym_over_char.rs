use monexp::monexp;

fn main() {
    let e = monexp!(Sym('a'));
    e.is_match("a");
}
