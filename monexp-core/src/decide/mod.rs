//! Questions about all the words of an expression. Each witness is a shortest one.
//!
//! Is `(a + b)*` the same as `(a*b*)*`? Which are its best words, and how much do all weigh together? [`choose`]
//! picks the method: [`boolean`] searches pairs of derivatives, `linear` finds a basis over the rationals, and
//! [`total`], [`best`] and `sample` work on the expression's weighted automaton.

mod best;
mod boolean;
pub(crate) mod choose;
#[cfg(feature = "num")]
mod linear;
#[cfg(feature = "fst")]
pub(crate) mod memo;
pub(crate) mod mismatch;
mod next;
mod open_groups;
mod refusals;
mod rounded;
#[cfg(feature = "rand")]
mod sample;
mod total;
mod word_tree;
mod words;
