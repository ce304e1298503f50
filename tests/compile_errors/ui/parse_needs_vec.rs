use monexp::Parse;

#[derive(Parse)]
#[monexp((Re("[a-z]+"))_names (',' (Re("[a-z]+"))_names)*)]
struct List<'t> {
    names: Option<&'t str>,
}

fn main() {
    let _ = List::parse("");
}
