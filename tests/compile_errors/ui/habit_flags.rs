use monexp::monexp;

fn main() {
    let e = monexp!((?i)abc);
    e.is_match("a");
}
