use monexp::Parse;

#[derive(Parse)]
#[monexp(#width Re("x(?<height>[0-9]+)"))]
struct Size {
    width: u32,
}

fn main() {
    let _ = Size::parse("");
}
