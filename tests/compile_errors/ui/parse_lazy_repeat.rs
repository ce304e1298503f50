use monexp::Parse;

#[derive(Parse)]
enum Token {
    #[monexp(Re(r"/\*.*?\*/"))]
    Comment,
}

fn main() {
    let _ = Token::parse("");
}
