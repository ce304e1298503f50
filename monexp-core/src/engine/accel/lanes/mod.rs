//! Lanes: a lossy dynamic program on many stretches of a text at once, as a filter for the best matches.
//!
//! `"Holmes"~2` is six [`rows`] of the table of edit distances, once state [`elimination`] has made them few. The
//! [`filter`] runs them on bytes in vectors, to find the few offsets at which a match may end.

mod elimination;
pub(crate) mod filter;
pub(crate) mod rows;
