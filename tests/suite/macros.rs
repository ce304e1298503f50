//! What only the macro does: functions, Rust scalars and Rust tokens.

#![deny(warnings)]

use crate::compile;
use monexp::{ErrorKind, Expectation, Monexp, Product, Semiring, Tropical, monexp};
use monexp_reference::generate::Choices;

#[monexp::function]
fn my_gap(x: u64, y: u64) -> u64 {
    x.abs_diff(y)
}

#[monexp::function]
fn second<W: Semiring>(_: W, y: W) -> W {
    y
}

#[monexp::function]
fn odd(x: bool, y: bool, z: bool) -> bool {
    x ^ y ^ z
}

#[test]
fn functions_from_here_and_from_another_crate() {
    assert_eq!(monexp!(MyGap(_* a _*, _* b _*)).weight("abaa"), 2);
    assert_eq!(monexp!(monexp_embedded::Gap(_* a _*, _* b _*)).weight("bbb"), 3);
    assert_eq!(monexp!((MyGap(a a*, [3]*>a) b)*).weight("abaab"), 2);
    assert_eq!(monexp!(f64: Second(a, [1/2]*>a)).weight("a"), 0.5);
    let parity = monexp!(bool: (Odd(a _, _ b, aa) c)*);
    assert!(parity.is_match("accbbc") && !parity.is_match("aac"));
    assert_eq!(monexp!(MyGap(a, b)).to_string(), "MyGap(a, b)");
}

#[test]
fn a_rust_scalar_is_evaluated_once() {
    let mut calls = 0;
    let mut next = || {
        calls += 1;
        calls + 1
    };
    let e = monexp!(let part = [next()]*>a; (#part #part + b<*[next()])*);
    assert_eq!(["aa", "aab", "bb"].map(|word| e.weight(word)), [4, 12, 9]);
    assert_eq!(e.to_string(), "([2]*>a [2]*>a + b<*[3])*");
    assert_eq!(calls, 2);
}

#[test]
fn more_scalars_than_fit_inline() {
    macro_rules! weighted {
        ($($k:literal)*) => { monexp!(0 $(+ [u64::pow(2, $k)]*>a)*) };
    }
    let e = weighted!(0 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 31 32 33 34);
    assert_eq!(e.weight("a"), (1 << 35) - 1);
}

#[test]
fn an_improper_star_behind_a_rust_scalar_is_an_error_at_run_time() {
    let star = |k: f64| monexp!(f64: ([k]*>a*)*).try_weight("").map_err(|error| error.kind());
    assert_eq!(
        [0.5, 1.0, f64::NAN].map(star),
        [Ok(2.0), Err(ErrorKind::Improper), Err(ErrorKind::Overflow)]
    );
    let two = 2;
    assert_eq!(monexp!(0 ([two]*>1)*).try_weight("").unwrap_err().kind(), ErrorKind::Improper);
}

#[test]
fn a_value_is_shared_cloned_and_kept_in_a_field() {
    struct Holder(Monexp<bool>);
    let holder = Holder(monexp!(bool: _* a _{24}).clone());
    std::thread::scope(|scope| {
        for seed in 0..4 {
            let holder = &holder;
            scope.spawn(move || {
                let word = Choices::seeded(seed).word(200);
                assert_eq!(holder.0.is_match(&word), word.chars().rev().nth(24) == Some('a'));
            });
        }
    });
}

#[test]
fn rust_tokens_read_like_text() {
    assert_eq!(
        monexp!(b"ab"c r"\" 'x'y 1.0 + 1.a + ε).to_string(),
        compile::<u64>(r#"b "ab" c "\\" x y 1 0 + 1 a + 1"#).to_string()
    );
    assert_eq!(monexp!([0x10]*>[1_0]*>a).weight("a"), 160);
}

#[test]
#[allow(clippy::just_underscores_and_digits)]
fn a_name_is_never_taken_for_a_number() {
    let (_1, in_f) = (7, Tropical::new(5.0));
    assert_eq!(monexp!([_1]*>[14 / _1]*>a).weight("a"), 14);
    assert_eq!(monexp!(Tropical: [in_f]*>a).weight("a"), in_f);
}

#[test]
fn a_pair_of_literals_is_a_literal() {
    let both = monexp!(Product<u64, Product<Tropical, f64>>: [(2, (-1, 1/2))]*>a);
    assert_eq!(both.weight("a"), Product(2, Product(Tropical::new(-1.0), 0.5)));
    assert_eq!(monexp!(Expectation: [(0.5, 1)]*>a).weight("a").mean(), Some(2.0));
}
