use monexp::Parse;

#[derive(Parse)]
enum Value {
    Number(u32),
    List(List),
}

#[derive(Parse)]
#[monexp('[' #items* ']')]
struct List {
    items: Vec<Value>,
}

fn main() {
    let _ = Value::parse("");
}
