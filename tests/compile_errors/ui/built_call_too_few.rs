use monexp::Expr;

#[monexp::function]
fn gap(x: u64, y: u64) -> u64 {
    x.abs_diff(y)
}

fn main() {
    let _ = Expr::<u64>::call::<Gap>([Expr::word("a")]);
}
