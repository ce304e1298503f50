//! x

pub(crate) mod calls;
pub(crate) mod helpers;
pub(crate) mod recipe;
