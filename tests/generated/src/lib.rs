//! The shared cases and random expressions, through the macro. `writer` writes the tests.

#![cfg_attr(not(test), allow(missing_docs))]
#![cfg(test)]
#![deny(warnings)]
// Some of the expressions look like habits from regex syntax, and are not.
#![allow(deprecated)]

mod writer;

use monexp::{Arctic, BigInt, BigRational, Gf2, Lang, Log, Monexp, Tropical, Viterbi, monexp};
use monexp_reference::cases::{self, Case};
use monexp_reference::generate::{Choices, all_words};
use monexp_reference::model::{Matrix, Model};
use monexp_reference::symbols::score;
use std::sync::LazyLock;

static CASES: LazyLock<Vec<Case>> = LazyLock::new(cases::all);

fn random<W: Model>(seed: u64, compiled: &Monexp<W>) {
    check(Choices::seeded(seed), 4, compiled);
}

fn with_syms<W: Model>(seed: u64, compiled: &Monexp<W>) {
    check(Choices::seeded(seed).with_syms(), 3, compiled);
}

fn check<W: Model>(mut choices: Choices, depth: usize, compiled: &Monexp<W>) {
    let ast = choices.expression::<W>(depth, false);
    for word in all_words("ab", 2).into_iter().chain((0..6).map(|_| choices.word(5))) {
        monexp_reference::agree::matcher(compiled, &ast, &word);
    }
}

include!("written.rs");
