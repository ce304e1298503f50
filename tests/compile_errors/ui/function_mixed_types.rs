#[monexp::function]
fn scaled(x: u64, by: f64) -> u64 {
    (x as f64 * by) as u64
}

fn main() {
    scaled(1, 2.0);
}
