use monexp::monexp;

type Tropical = u64;

fn main() {
    let e = monexp!(Tropical: a*);
    e.is_match("a");
}
