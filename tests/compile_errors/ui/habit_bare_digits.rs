use monexp::monexp;

fn main() {
    let e = monexp!((0|1)*);
    e.is_match("a");
}
