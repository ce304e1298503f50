use monexp::monexp;

fn main() {
    let e = monexp!(_* Holmes _*);
    e.is_match("a");
}
