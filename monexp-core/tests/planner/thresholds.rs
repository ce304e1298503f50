//! Where the planner gives up on a faster plan.

use crate::{compile, plan};
use monexp_core::PlanKind::{General, Registers};
use monexp_core::compiler::Plan;
use monexp_core::{Expr, Limit, Limits};

fn is_lazy(text: &str) -> bool {
    matches!(plan::<bool>(text), Plan::LazyTable(_))
}

/// A word of `count` different characters, each `apart` from the last.
fn distinct(count: u32, apart: u32) -> String {
    format!(
        "{:?}",
        String::from_iter((0..count).filter_map(|n| char::from_u32(0x4e00 + n * apart)))
    )
}

#[test]
fn a_table_is_lazy_if_it_has_far_more_states_than_symbols() {
    assert_eq!(["_* a _{10}", "_* a _{11}"].map(is_lazy), [false, true]);
}

#[test]
fn a_table_is_lazy_if_it_has_too_many_entries() {
    assert_eq!([distinct(60, 1), distinct(1100, 1)].map(|text| is_lazy(&text)), [false, true]);
    // These are few as characters, and too many as bytes.
    let letters = [8, 60].map(|count| format!(r#"Re(r"\pL{{{count}}}")"#));
    assert_eq!(letters.map(|text| is_lazy(&text)), [false, true]);
}

#[test]
fn a_table_is_lazy_if_its_derivatives_are_too_wide() {
    assert_eq!([8, 400].map(|count| is_lazy(&"a?b?".repeat(count))), [false, true]);
}

#[test]
fn the_states_limit_is_the_most_that_a_table_may_have() {
    let is_built = |states| {
        let e = Expr::<bool>::parse("abc").unwrap();
        let e = e.with_limits(Limits::DEFAULT.with(Limit::States, states)).compile().unwrap();
        (!e.explain().size.contains("on demand"), e.first_words(1).map_err(|error| error.limit()))
    };
    assert_eq!(is_built(5), (true, Ok(vec![("abc".into(), true)])));
    assert_eq!(is_built(4), (false, Err(Some(Limit::States))));
}

#[test]
fn a_question_keeps_its_automaton_within_the_memory_limit() {
    let first = |text: &str, memory| {
        let e = compile::<u64>(text).with_limits(Limits::DEFAULT.with(Limit::Memory, memory));
        e.first_words(1).map(|words| words.len()).map_err(|error| error.limit())
    };
    // Many entries, then wide derivatives.
    for (text, enough) in [(distinct(40, 1), 60_000), ("a?b?".repeat(10), 200_000)] {
        let tried = [enough, enough / 4].map(|memory| first(&text, memory));
        assert_eq!(tried, [Ok(1), Err(Some(Limit::Memory))], "{text}");
    }
}

#[test]
fn copies_of_calls_share_one_budget() {
    // A call of size 1,024, so 128 further offsets spend the budget.
    let call = "Max(0{1021}, b)";
    let kind = |text: String| compile::<u64>(&text).plan();
    assert_eq!([128, 129].map(|n| kind(format!("c _{{0,{n}}} {call}"))), [Registers, General]);
    let both = |n| kind(format!("_{{0,64}} {call} + _{{0,{n}}} {call}"));
    assert_eq!([64, 65].map(both), [Registers, General]);
}

#[test]
fn a_call_is_an_automaton_only_if_that_is_small() {
    let kind = |text: &str| compile::<u64>(text).plan();
    assert_eq!(["_* !(_* a _{8})", "_* !(_* a _{11})"].map(kind), [Registers, General]);
    let cycles = ["_* ((_{101})* & (_{103})*)", "_* ((_{191})* & (_{193})*)"];
    assert_eq!(cycles.map(kind), [Registers, General]);
}
