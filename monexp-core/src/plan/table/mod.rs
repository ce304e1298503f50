//! The `table` plan: a deterministic automaton, for weights that are all zero or one.
//!
//! [`derivatives`] finds the states, [`minimize`] merges those that behave alike, [`utf8`] makes
//! the automaton read bytes, and [`layout`] packs it for quick lookups.

pub(crate) mod derivatives;
pub(crate) mod dfa;
pub(crate) mod layout;
mod minimize;
pub(crate) mod positional;
mod utf8;
