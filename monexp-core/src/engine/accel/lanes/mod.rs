//! x

mod elimination;
pub(crate) mod filter;
pub(crate) mod rows;
