use monexp::Parse;

#[derive(Parse)]
#[monexp(#name ':' #id)]
struct User {
    name: String,
    id: u32,
}

fn main() {
    let _ = User::parse("");
}
