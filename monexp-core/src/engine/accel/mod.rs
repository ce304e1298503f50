//! x

mod best_match;
pub(crate) mod engine;
pub(crate) mod fingerprint;
pub(crate) mod lanes;
mod masks;
mod memo;
pub(crate) mod methods;
mod skip;
pub(crate) mod tally;
#[cfg(feature = "rayon")]
mod threads;
pub(crate) mod transcoder;
