use monexp::monad::TypedGradMod;
use monexp::operad::Operation;

fn main() {
    let pair = TypedGradMod::<u64, u8, 2>::new(Operation::plus(), [1, 2]);
    pair.bind(|&[x, _]| monexp::graded![TypedGradMod::pure(x)]);
}
