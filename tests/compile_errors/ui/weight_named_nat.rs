use monexp::monexp;

fn main() {
    let e = monexp!(nat: a*);
    e.is_match("a");
}
