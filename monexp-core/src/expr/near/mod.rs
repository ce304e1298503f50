//! `E~`: the words near those of `E`.
//!
//! The [`moves`] of `E` make an automaton, and the [`machine`] adds an edge for each edit that the
//! [`costs`] allow. A derivative is a [`residual`]: a state in that machine, and what may still be
//! spent. Plans read the same machine [`unfold`]ed, with a state for each budget.

mod build;
pub(crate) mod costs;
pub(crate) mod machine;
mod moves;
pub(crate) mod paths;
pub(crate) mod residual;
mod unfold;
