//! The paper's running example: its derivatives, and the weights that they give.

use monexp::monad::{LinComb, Support};
use monexp::monexp;

fn main() -> Result<(), monexp::Error> {
    let e = monexp!(ExtDist(a*b* + b*a*, b*a*b*, a*b*a*));
    println!("E = {e}\n");
    for word in ["a", "aa", "aaa", "aab"] {
        let derivative = e.expr().derive::<LinComb<u64>>(word)?.to_exp();
        println!("d_{word}(E) = {derivative}");
        assert_eq!(derivative.null(), e.weight(word));
    }
    println!("\nweight of aaa: {}\nweight of aab: {}", e.weight("aaa"), e.weight("aab"));
    Ok(())
}
