use monexp::monexp;

fn main() {
    monexp!(u64 over u32: Sym(a, b, c));
}
