//! The engines of the `table` plan. Their weights are zero and one in any semiring, so their loops
//! are compiled once.

mod full;
pub(crate) mod lazy;
pub(crate) mod lazy_dfa;
#[cfg(feature = "rayon")]
mod parallel;
pub(crate) mod subset;

const FINITE: &str = "the weights are Boolean, so there are finitely many derivatives";
