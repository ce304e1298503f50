//! x

pub(crate) mod as_word;
pub(crate) mod build;
mod built;
pub(crate) mod derivation;
pub(crate) mod expression;
pub(crate) mod near;
pub(crate) mod parser;
mod text;
