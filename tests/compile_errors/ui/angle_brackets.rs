use monexp::monexp;

fn main() {
    monexp!(<a*b*>);
}
