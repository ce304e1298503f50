//! Plans against the reference, on seeded expressions.

use monexp_core::{Gf2, Lang, Limit, Limits, Tropical};
use monexp_reference::agree;
use monexp_reference::generate::{Choices, all_words};
use monexp_reference::model::Model;

fn agrees<W: Model>(count: u64) {
    for seed in 0..count {
        let choices = &mut Choices::seeded(seed + 5000);
        let Some((ast, expr)) = agree::proper::<W>(choices, 3 + seed as usize % 2, seed % 3 == 0)
        else {
            continue;
        };
        // With no room for states, tables are lazy and calls have no automata.
        let states = if seed % 5 == 0 { 1 } else { 1000 };
        let compiled = expr.with_limits(Limits::DEFAULT.with(Limit::States, states)).compile();
        let compiled = compiled.unwrap();
        for word in all_words("ab", 2).into_iter().chain([choices.word(5)]) {
            agree::weight(&compiled, &ast, &word);
        }
        agree::matcher(&compiled, &ast, &choices.word(2));
    }
}

#[test]
fn languages() {
    agrees::<bool>(300);
}

#[test]
fn counts() {
    agrees::<u64>(500);
}

#[test]
fn weights_that_cancel() {
    agrees::<i64>(200);
    agrees::<Gf2>(100);
}

#[test]
fn weights_that_are_idempotent_or_do_not_commute() {
    agrees::<Tropical>(100);
    agrees::<Lang>(200);
}
