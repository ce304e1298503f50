//! Expressions inside expressions, by `#name`.

use crate::compile;
use monexp::{ErrorKind, Limit, Monexp, monexp};
use std::sync::{Arc, LazyLock};

#[test]
fn of_statics_locals_and_lets() {
    static DIGIT: Monexp<u64> = monexp!('0'..='9');
    static NUMBER: Monexp<u64> = monexp!(#DIGIT{1,});
    let (sign, k) = (compile::<u64>("[2]*>'-' + 1"), 5);
    let borrowed = sign.expr();
    assert_eq!(monexp!([k]*>#sign #NUMBER #borrowed).weight("-42-"), 20);
    assert_eq!(monexp!(let sign = a; #sign).weight("a"), 1);
    let word = monexp!(bool: ('a'..='z'{1,})_w);
    assert!(monexp!(bool: #word ' ' $w).is_match("so so"));
    assert_eq!(monexp!(#sign*).try_weight("").unwrap_err().kind(), ErrorKind::Improper);
}

#[test]
fn through_pointers_and_names_without_case() {
    static LAZY: LazyLock<Monexp<u64>> = LazyLock::new(|| compile("a"));
    let (shared, 数) = (Arc::new(monexp!(b)), Box::new(monexp!(c)));
    assert_eq!(monexp!(#LAZY #shared #数).to_string(), "abc");
}

#[test]
fn two_variables_of_one_name_stay_apart() {
    macro_rules! after_b {
        ($theirs:ident) => {{
            let e = monexp!(b);
            monexp!(#e #$theirs)
        }};
    }
    let e = monexp!(a);
    assert_eq!(after_b!(e).to_string(), "ba");
}

#[test]
fn a_cycle_is_an_error() {
    static NESTED: Monexp<bool> = monexp!(bool: 1 + '(' #NESTED ')' #NESTED);
    static EVEN: Monexp<bool> = monexp!(bool: 1 + a #ODD);
    static ODD: Monexp<bool> = monexp!(bool: a #EVEN);
    for e in [&NESTED, &EVEN, &ODD] {
        let error = e.try_weight("").unwrap_err();
        assert!(error.limit() == Some(Limit::Depth) && error.to_string().contains("recursive"));
    }
}

#[test]
fn an_expression_built_in_a_loop_stays_shallow() {
    let (mut any, mut all) = (monexp!(0), monexp!(u64 over i32: 1));
    let (positive, even) = (monexp!(u64 over i32: Sym(1..)), monexp!(u64 over i32: Sym(0 | 2)));
    for number in 0..300 {
        let word = compile::<u64>(&format!("\"{number}\""));
        any = monexp!(#any + #word);
        all = monexp!(u64 over i32: #all (#even + #positive + Sym(2 | 3)<*[0]));
    }
    assert_eq!(["0", "299", "300"].map(|word| any.weight(word)), [1, 1, 0]);
    let tokens = |last| [vec![1; 298], vec![0, last]].concat();
    assert_eq!([-1, 3, 2].map(|last| all.weight(&tokens(last))), [0, 1, 2]);
}

#[test]
fn a_spliced_product_is_one_subexpression_to_captures() {
    let front = monexp!(bool: a? (ab)?);
    let e = monexp!(bool: #front (b?)_x);
    assert_eq!(e.captures_whole("ab").unwrap().x.get(), Some(""));
}
