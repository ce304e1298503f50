//! Finding the parts of a text that match.
//!
//! [`choose`] picks the method. For the leftmost matches, [`scan`] finds the spans of the expression's Boolean image,
//! skipping ahead by a [`prefilter`], and [`leftmost`] gives them their weights. [`ranked`] searches by weight, and
//! [`stream`] runs either on a text that arrives in pieces. For a [`set`] of expressions, one pass finds where each need be run.

pub(crate) mod choose;

mod batch;
pub(crate) mod leftmost;
mod openings;
mod outline;
mod overshoot;
mod prefilter;
pub(crate) mod ranked;
mod scan;
pub(crate) mod scanner;
pub(crate) mod set;
mod skipper;
pub(crate) mod stream;
