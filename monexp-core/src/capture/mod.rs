//! What the groups captured: in the one preferred way to match a span, or in every way.
//!
//! `(a + ab)_x (b?)_y` matches `ab` in two ways, and POSIX prefers the one with `ab` in `x`. [`choose`] picks the
//! method. A [`tagged`] automaton finds that way in linear time and little memory. Where it cannot, [`posix`] and
//! [`priority`] search for it, and they are its definition. [`finals`] sums over all the ways instead, and [`near`]
//! adds the edits of each `~`. The way is written to a [`record`] of each group, or by a [`tracer`] to a [`trail`] of how they nest.

mod alignment;
pub(crate) mod choose;
pub(crate) mod edits;
pub(crate) mod finals;
mod near;
mod posix;
mod priority;
pub(crate) mod record;
pub(crate) mod tagged;
pub(crate) mod tracer;
pub(crate) mod trail;
