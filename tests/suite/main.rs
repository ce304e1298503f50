//! The library's tests, as one program so that it is linked once.

// rustc warns of any crate whose only Greek letter is `ε`.
#![allow(mixed_script_confusables)]

mod alerts;
mod alphabets;
mod api;
mod assertions;
mod automata;
mod building;
mod callers;
mod captures;
mod cases;
mod closures;
mod engines;
mod extension;
mod fuzzed;
mod gallery;
mod habits;
mod large_weights;
mod laws;
mod lexers;
mod limits;
mod lookups;
mod macros;
mod mismatches;
mod near;
mod own;
mod pasted;
mod plans;
mod questions;
mod ranked;
mod records;
mod search;
mod sets;
mod shortcuts;
mod splices;
mod states;
mod streams;
mod symbols;
mod syntax;
mod typed;
mod weights;
mod words;

use monexp::{Monexp, Semiring};

/// The paper's running example.
const E: &str = "ExtDist(a*b* + b*a*, b*a*b*, a*b*a*)";

fn compile<W: Semiring>(text: &str) -> Monexp<W> {
    text.parse().unwrap_or_else(|error| panic!("`{text}`: {error}"))
}
