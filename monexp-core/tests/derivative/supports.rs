//! Each support against the reference, and the values that each one holds.

use monexp_core::monad::{GradComb, LinComb, Maybe, MonadicSupport, Set};
use monexp_core::monad::{GradMod, Monad, StateT, Support, Term};
use monexp_core::operad::Operation;
use monexp_core::{Expr, Lang};
use monexp_reference::agree;
use monexp_reference::generate::Choices;
use monexp_reference::model::Model;
use std::fmt::Display;
use std::hash::{BuildHasher, RandomState};

fn agrees<M: MonadicSupport<Weight: Model>>() {
    for seed in 0..600 {
        let choices = &mut Choices::seeded(seed);
        let Some((ast, expr)) = agree::proper::<M::Weight>(choices, 3, seed % 2 == 0) else {
            continue;
        };
        for word in [choices.word(2), choices.word(4)] {
            agree::derivatives::<M>(&expr, &ast, &word);
        }
    }
}

#[test]
fn brzozowski_and_antimirov_agree_with_the_reference() {
    agrees::<Maybe>();
    agrees::<Set>();
}

#[test]
fn linear_combinations_agree_with_the_reference() {
    agrees::<LinComb<i64>>();
    agrees::<LinComb<Lang>>();
}

#[test]
fn graded_combinations_agree_with_the_reference() {
    agrees::<GradComb<i64>>();
    agrees::<GradComb<Lang>>();
}

fn by_a<M: MonadicSupport>(text: &str) -> M {
    Expr::parse(text).unwrap().derive("a").unwrap()
}

#[track_caller]
fn shows<M: MonadicSupport + Display>(rows: &[(&str, &str)]) {
    for (text, expected) in rows {
        assert_eq!(by_a::<M>(text).to_string(), *expected, "{text}");
    }
}

#[test]
fn values_hold_nothing_that_is_zero() {
    let dead = "aab & (ab + b) 0* & !(a _*)";
    shows::<Maybe>(&[(dead, "Nothing"), ("ab + ac", "Just(b + c)")]);
    shows::<Set>(&[(dead, "{}"), ("ab + ac + a(b)", "{b, c}")]);
    shows::<LinComb<i64>>(&[
        (dead, "0"),
        ("ab + [-1]*>(ab + c)", "0"),
        ("(ab + [3]*>ac)<*[2]", "(1, b<*[2]) ⊞ (3, c<*[2])"),
    ]);
    assert_eq!(Set::unit(Term::one()).scale_right(&false), Set::zero());
    assert_eq!(Set::unit(Term::one()).then(&Term::zero()), Set::zero());
    assert_eq!(Maybe::unit(Term::one()).scale_right(&false), Maybe::zero());
    assert_eq!(Maybe::zero().to_op(), GradMod::zero());
}

#[test]
fn graded_values_are_in_normal_form() {
    shows::<GradComb<i64>>(&[
        ("Max(b, c)", "(0, ())"),
        ("!b", "(Not∘(0), ())"),
        ("(ab + ac)<*[2]", "(+∘(2×, 2×), (b, c))"),
        ("Max(ab, c) + Max(ab, d)", "(2×∘(Max∘(id, 0)), (b))"),
        ("Max(ab, c) d", "(id, (Max(b, 0) d))"),
    ]);
    shows::<GradComb<Lang>>(&[
        (r#"(ab<*["x"] + c)<*["y"]"#, r#"(×["y"], (b<*[["x"]]))"#),
        (r#"((ab)<*["x"] + c)<*["y"]"#, r#"(×["xy"], (b))"#),
    ]);
    let item = || GradMod::pure(LinComb::<Lang, u8>::pure(1));
    let scaled = |k| GradComb::new(GradMod::compose(Operation::scale_right(k), [item()]));
    assert_eq!(scaled(Lang::from("")).alpha(), GradMod::pure(1));
    assert_eq!(scaled(Lang::default()).alpha(), GradMod::zero());
    assert_ne!(scaled(Lang::from("x")), scaled(Lang::from("y")));
}

#[test]
fn sums_are_equal_in_any_order_and_only_then() {
    fn check<M: MonadicSupport + PartialEq>() {
        let [b, c] = ["ab", "ac"].map(by_a::<M>);
        assert!(b.clone().plus(c.clone()) == by_a("ac + ab") && b != c && b != M::zero());
    }
    check::<Maybe>();
    check::<Set>();
    check::<LinComb<i64>>();
    check::<GradComb<i64>>();
    let state = RandomState::new();
    let hash = |text| state.hash_one(by_a::<LinComb<i64>>(text));
    assert_eq!(hash("ab + ac"), hash("ac + ab"));
    assert_ne!(hash("ab + ac"), hash("ab + [2]*>ac"));
}

#[test]
fn a_context_passes_through_each_operation_of_state_t() {
    let unit = |text| StateT::<LinComb<i64>>::unit(Expr::parse(text).unwrap().term().unwrap());
    let sum = unit("a").plus(unit("b")).scale_right(&2);
    assert_eq!(sum.to_exp().to_string(), "a [2]*>1 + b [2]*>1");
    assert!(format!("{sum:?}").starts_with("StateT(LinComb("));
    // A reference reads bytes, which need not be text.
    let doubled = monexp_core::Parser::<bool>::new().parse_bytes("(_ _)_x $x").unwrap();
    let weights = [b"\xff\xc3\xff\xc3", b"\xff\xc3\xff\xc4"].map(|w| doubled.weight_via::<Set>(w));
    assert_eq!(weights, [Ok(true), Ok(false)]);
    let doubled = Expr::<bool>::parse("(_ _)_x $x").unwrap();
    assert_eq!(["é語é語", "é語éé"].map(|w| doubled.weight_via::<Set>(w)), [Ok(true), Ok(false)]);
}
