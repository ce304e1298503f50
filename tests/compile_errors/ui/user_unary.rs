use monexp::monexp;

#[monexp::function]
fn twice(x: u64) -> u64 {
    2 * x
}

fn main() {
    monexp!(Twice(a, b));
}
