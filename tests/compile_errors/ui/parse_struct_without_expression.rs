use monexp::Parse;

#[derive(Parse)]
struct Size {
    width: u32,
    height: u32,
}

fn main() {
    let _ = Size::parse("");
}
