//! `E~`: the words near those of `E`.
//!
//! The [`moves`] of `E` make an automaton, and the [`machine`] adds a step for each edit that the
//! [`costs`] allow. A derivative is a [`residual`]: a place in that machine, and what may still be
//! spent. Plans read the same machine [`unfold`]ed, with a place for each budget.

mod build;
pub(crate) mod costs;
pub(crate) mod machine;
mod moves;
pub(crate) mod net;
pub(crate) mod residual;
mod unfold;
