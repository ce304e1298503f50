//! The part of what generated code calls that makes or takes the user's types. Nothing here is public API.

pub(crate) mod derived;
pub(crate) mod splice;
pub(crate) mod value;
