//! x

pub(crate) mod calls;
pub(crate) mod helpers;
pub(crate) mod recipe;
pub(crate) mod value;
pub(crate) mod weight_names;
