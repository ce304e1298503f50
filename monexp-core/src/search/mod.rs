//! Finding the parts of a text that match.
//!
//! [`scan`] finds the spans of the expression's Boolean image, skipping ahead by a [`prefilter`].
//! Where the image may have more words than the expression, [`confirm`] asks the engine.
//! [`ranked`] searches by weight, and a [`window`] lets either run on a stream. There a search is
//! paused, or else a [`watch`] says when to repeat it.

pub(crate) mod lazy_repeats;
pub(crate) mod leftmost;
mod overshoot;
mod prefilter;
pub(crate) mod ranked;
pub(crate) mod scan;
pub(crate) mod stream;
