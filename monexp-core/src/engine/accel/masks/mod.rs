//! x

mod chains;
pub(crate) mod counting;
