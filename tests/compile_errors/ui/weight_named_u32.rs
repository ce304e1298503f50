use monexp::monexp;

fn main() {
    let e = monexp!(u32: a*);
    e.is_match("a");
}
