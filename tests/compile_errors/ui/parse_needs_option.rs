use monexp::Parse;

#[derive(Parse)]
#[monexp(#width ('x' #height)?)]
struct Size {
    width: u32,
    height: u32,
}

fn main() {
    let _ = Size::parse("");
}
