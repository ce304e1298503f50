use monexp::monexp;

fn main() {
    let e = monexp!(#[constant_memory] (ExtDist(a*, b*, a*b*) c)*);
    e.is_match("a");
}
