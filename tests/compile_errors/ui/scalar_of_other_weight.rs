use monexp::monexp;

fn main() {
    let half = 0.5f64;
    let e = monexp!([half]*>a);
    e.is_match("a");
}
