//! The `table` plan: a deterministic automaton, for weights that are all zero or one.
//!
//! [`derivatives`] finds the states, [`minimize`] merges those that behave alike, [`utf8`] makes
//! the automaton read bytes, and [`layout`] packs it for quick lookups.

pub(crate) mod automaton;
pub(crate) mod derivatives;
mod minimize;
pub(crate) mod positional;
pub(crate) mod table;
mod utf8;
