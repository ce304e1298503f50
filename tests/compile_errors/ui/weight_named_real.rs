use monexp::monexp;

fn main() {
    let e = monexp!(real: a*);
    e.is_match("a");
}
