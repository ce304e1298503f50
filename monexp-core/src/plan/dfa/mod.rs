//! Deterministic automata, for weights that are all zero or one.
//!
//! [`derivatives`] finds the states of an [`automaton`], which are Brzozowski's derivatives, and [`minimize`] merges
//! those that behave alike. For the `table` plan, [`utf8`] makes it read bytes, and [`table`] packs it for quick
//! lookups.

pub(crate) mod automaton;
pub(crate) mod derivatives;
mod expression;
pub(crate) mod minimize;
pub(crate) mod positional;
pub(crate) mod table;
mod utf8;
