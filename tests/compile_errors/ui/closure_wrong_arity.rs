use monexp::monexp;

fn main() {
    let e = monexp!({|n, least| u64::from(n >= least)}(_* a _*));
    e.weight("a");
}
