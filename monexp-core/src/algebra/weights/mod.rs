//! The ready-made semirings.

pub(crate) mod best;
pub(crate) mod boolean;
pub(crate) mod cost;
#[cfg(feature = "num")]
mod exact;
pub(crate) mod expectation;
mod float;
#[cfg(feature = "num")]
mod fraction;
mod integer;
pub(crate) mod lang;
pub(crate) mod log;
pub(crate) mod product;
mod real;
mod rope;
pub(crate) mod tropical;
pub(crate) mod whole;
