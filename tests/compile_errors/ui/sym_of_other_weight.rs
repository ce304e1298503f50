use monexp::monexp;

fn main() {
    monexp!(f64 over u32: Sym(n => n));
}
