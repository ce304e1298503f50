use monexp::monexp;

fn main() {
    let e = monexp!(bool: "cat"~{max = 1, insert = -1});
    e.is_match("a");
}
