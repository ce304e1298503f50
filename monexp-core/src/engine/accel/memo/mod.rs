//! The memo of a linear step: a weighted [`table`], whose states are the vectors of registers that have been met.
//!
//! Each thread fills a [`cache`] of [`arcs`]. The part of the registers that only grows is [`carry`]ed on the arcs, so
//! that the rest recurs.

mod arcs;
mod cache;
pub(super) mod carry;
pub(crate) mod table;
