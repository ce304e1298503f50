use monexp::monexp;

fn main() {
    let e = monexp!('z'..='a');
    e.is_match("a");
}
