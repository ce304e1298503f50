//! `E~`: the words near those of `E`.
//!
//! The [`moves`] of `E` make an automaton, and the [`machine`] adds an edge for each edit that the
//! [`costs`] allow. A derivative is a [`residual`]: a state in that machine, and what may still be
//! spent. Plans read the same machine [`unfold`]ed, with a state for each budget. The plain edit distance to a list of
//! [`words`] needs none of that. Assertions at the [`edges`] of `E` are moved outside.

pub(crate) mod build;
pub(crate) mod costs;
mod edges;
pub(crate) mod machine;
mod moves;
pub(crate) mod paths;
pub(crate) mod residual;
mod unfold;
pub(crate) mod words;
