use monexp::Parse;

struct Name;

#[derive(Parse)]
#[monexp((Re("[a-z]+"))_name ':' #id)]
struct User {
    name: Name,
    id: u32,
}

fn main() {
    let _ = User::parse("");
}
