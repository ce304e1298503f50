use monexp::monexp;

#[monexp::function]
fn gap(x: u64, y: u64) -> u64 {
    x.abs_diff(y)
}

fn main() {
    let e = monexp!(Gap(a*, b, c));
    e.is_match("a");
}
