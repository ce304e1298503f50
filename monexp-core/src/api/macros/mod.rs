//! x

pub(crate) mod derived;
pub(crate) mod splice;
pub(crate) mod value;
