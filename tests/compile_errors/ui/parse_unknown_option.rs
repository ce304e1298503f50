use monexp::Parse;

#[derive(Parse)]
#[monexp(ignore = ' ')]
enum Token {
    Number(u32),
}

fn main() {
    let _ = Token::parse("");
}
