use monexp::Parse;

#[derive(Parse)]
#[monexp(_* (?=#number) _*)]
struct Port {
    number: u16,
}

fn main() {
    let _ = Port::parse("");
}
