//! Finding the parts of a text that match.

pub(crate) mod confirm;
mod fingerprint;
pub(crate) mod longest;
mod prefilter;
