use monexp::monexp;

fn main() {
    let e = monexp!({|n| n >= 2}(_* a _*));
    e.weight("a");
}
