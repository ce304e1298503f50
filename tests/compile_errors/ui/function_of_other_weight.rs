use monexp::monexp;

#[monexp::function]
fn gap(x: u64, y: u64) -> u64 {
    x.abs_diff(y)
}

fn main() {
    let e = monexp!(f64: Gap(a*, b));
    e.is_match("a");
}
