use monexp::monad::TypedGradMod;
use monexp::operad::Operation;

fn main() {
    TypedGradMod::<u64, u8, 2>::new(Operation::plus(), [1, 2, 3]);
}
