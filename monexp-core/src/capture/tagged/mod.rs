//! Captures in linear time, by a tagged NFA (Laurikari): an automaton whose edges open and close groups.
//!
//! The [`nfa`] has every way to match, in order of preference. A [`matcher`] finds the preferred one in [`one_pass`] if
//! the next symbol always decides, and otherwise in [`two_pass`]es. A [`lexer`] determinises the same automaton. Both it and
//! the one pass hurry over a [`run`].

mod backward;
pub(crate) mod columns;
pub(crate) mod lexer;
pub(crate) mod matcher;
pub(crate) mod nfa;
pub(crate) mod one_pass;
mod run;
mod score;
pub(crate) mod state;
mod two_pass;
mod unfold;
