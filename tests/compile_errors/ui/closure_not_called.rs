use monexp::monexp;

fn main() {
    let e = monexp!(a* {|n| n + 1});
    e.weight("a");
}
