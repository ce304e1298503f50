//! Promises that hold across the public API.

use monexp::automata::{Automaton, Class, Exploration, State, Transition};
use monexp::monad::{Context, GradComb, GradMod, LinComb, Maybe, Operator, Set, Symbol, Term};
use monexp::operad::Operation;
use monexp::*;
use std::fmt::{Debug, Display};
use std::hash::Hash;

macro_rules! each_has {
    ($($bound:path),+; $($ty:ty),+) => {{
        fn has<T: $($bound +)+>() {}
        $(has::<$ty>();)+
    }};
}

/// It is checked by the compiler.
const _: fn() = || {
    each_has!(Clone, Debug, Send, Sync;
        Monexp<u64>, Expr<u64>, Parser<u64>, Captures<'_, u64>, Automaton<Set>, Arithmetic<u64>);
    each_has!(Clone, Debug, Send; Stream<'_, u64>);
    each_has!(Clone, Debug, Send, Sync, PartialEq;
        Exploration<u64>, State<u64>, Transition<u64>, GradMod<u64, u8>, Operation<u64, 2>, Literal,
        Tropical, Arctic, Viterbi, Log, Expectation, NBest<Tropical, 2>);
    each_has!(Clone, Debug, Send, Sync, Eq;
        Error, Group<'_>, FinalContext<'_, u64>, Set, GradComb<u64>);
    each_has!(Clone, Debug, Send, Sync, Eq, Hash;
        Match<'_, u64>, Verdict, Explanation, Term<u64>, Context, Class, Operator<u64>, Maybe,
        LinComb<u64>, Lang);
    each_has!(Copy, Debug, Send, Sync, Eq, Hash;
        ErrorKind, Limit, Limits, Laws, Builtin, PlanKind, Status, Syntax, Symbol, Gf2);
    each_has!(Display; Monexp<u64>, Expr<u64>, Term<u64>, Limit, Builtin, PlanKind, Literal);
    each_has!(Default; Limits, Laws, Parser<u64>, Syntax, Context, Set, LinComb<u64>, Lang);
    each_has!(std::error::Error; Error);
};

#[test]
fn each_twin_returns_the_error_that_its_method_would_panic_with() {
    let two = 2;
    let e = monexp!(#[groups(())] (a ([two]*>1)*)_x $x);
    let errors = [
        e.try_weight("a").err(),
        e.try_is_match("a").err(),
        e.try_weights(["a"]).next().unwrap().err(),
        e.try_contains("a").err(),
        e.try_find("a").err(),
        e.try_find_iter("a").last().unwrap().err(),
        e.try_split("a").last().unwrap().err(),
        e.try_captures("a").err(),
        e.try_captures_iter("a").last().unwrap().err(),
        e.try_captures_whole("a").err(),
        e.try_replace_all("a", "b").err(),
        e.try_replace_all_with("a", |_| String::new()).err(),
        e.try_stream().err(),
        e.try_expr().err(),
        e.try_plan().err(),
        e.try_explain().err(),
    ];
    assert_eq!(errors.map(|error| error.map(|e| e.kind())), [Some(ErrorKind::Improper); 16]);
    let panic = std::panic::catch_unwind(|| monexp!([u64::MAX - 1]*>(a + a)).weight("a"));
    assert!(panic.unwrap_err().downcast::<String>().unwrap().starts_with("overflow"));
}

#[test]
fn one_word_without_a_weight_costs_the_others_nothing() {
    let doubling = monexp!((a + a)*);
    let weights =
        doubling.try_weights(["a", &"a".repeat(70), "aa"]).map(Result::ok).collect::<Vec<_>>();
    assert_eq!(weights, [Some(2), None, Some(4)]);
}

#[test]
fn captures_are_cloned_and_templates_may_be_built() {
    let e = monexp!(bool: (a{1,})_run b);
    let captures = e.captures("caab").unwrap().clone();
    assert_eq!((captures.run.get(), captures.whole().range()), (Some("aa"), 1..4));
    let templates = ["<$run>", "-"].map(String::from);
    assert_eq!(templates.each_ref().map(|t| e.replace_all("caab", t)), ["c<aa>", "c-"]);
}

#[test]
fn each_limit_sets_the_field_of_its_name() {
    for &limit in Limit::ALL {
        let limits = format!("{:?}", Limits::DEFAULT.with(limit, 7));
        assert!(limits.contains(&format!("{limit}: 7")) && limits.matches(": 7").count() == 1);
    }
}
