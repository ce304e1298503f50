use monexp::monexp;

fn main() {
    let e = monexp!(bool over Option<u8>: Sym(None) a);
    e.is_match("a");
}
