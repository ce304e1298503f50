//! x

pub(crate) mod linked;
pub(crate) mod parts;
pub(crate) mod weigher;
