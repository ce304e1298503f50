use monexp::Parse;

#[derive(Parse)]
enum Level {
    #[monexp("I")]
    Info,
    Warning,
}

fn main() {
    let _ = Level::parse("");
}
