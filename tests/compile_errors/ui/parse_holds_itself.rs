use monexp::Parse;

#[derive(Parse)]
#[monexp('(' #children* ')')]
struct Tree {
    children: Vec<Tree>,
}

fn main() {
    let _ = Tree::parse("");
}
