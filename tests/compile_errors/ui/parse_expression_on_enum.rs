use monexp::Parse;

#[derive(Parse)]
#[monexp('+' + '-')]
enum Sign {
    Plus,
    Minus,
}

fn main() {
    let _ = Sign::parse("");
}
