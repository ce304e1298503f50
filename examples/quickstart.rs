//! The paper's running example: its derivatives, and the weights that they give.

use monexp::monad::{LinComb, Support};
use monexp::operad::Operation;
use monexp::{derivative, monexp};

fn main() -> Result<(), monexp::Error> {
    let e = monexp!(ExtDist(a*b* + b*a*, b*a*b*, a*b*a*));
    println!("E = {e}\n");
    for word in ["a", "aa", "aaa", "aab"] {
        let derivative = e.expr().derive::<LinComb<u64>>(word)?.to_exp();
        println!("d_{word}(E) = {derivative}");
        assert_eq!(derivative.null(), e.weight(word));
    }
    println!("\nweight of aaa: {}\nweight of aab: {}", e.weight("aaa"), e.weight("aab"));

    // This one is derived while compiling, and any arity but 5 would be a type error.
    let d = derivative!(ExtDist(a*b* + b*a*, b*a*b*, a*b*a*), "aaa");
    let operation: &Operation<u64, 5> = d.operation();
    println!("\nin GradComb, d_aaa(E) applies {operation} to {:?}", d.items());
    assert_eq!(d.evaluate(|term| term.null()), e.weight("aaa"));
    Ok(())
}
