//! Search by weight. Spans are *ranked*: the best weight first, then the leftmost, then the longest.
//!
//! A [`Pass`](pass::Pass) gives, for each end in turn, the first span in rank that ends there: the
//! [`sweep`] for all starts at once, or [`starts`] for each on its own. [`select`] picks among those.

pub(crate) mod pass;
pub(crate) mod select;
pub(crate) mod starts;
pub(crate) mod sweep;
