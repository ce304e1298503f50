use monexp::Parse;

#[derive(Parse)]
#[monexp(#name)]
struct User {
    #[monexp(Re("[a-z]+"))]
    name: String,
}

fn main() {
    let _ = User::parse("");
}
