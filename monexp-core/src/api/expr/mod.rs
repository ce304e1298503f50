//! [`Expr`](expression::Expr): an expression, parsed from text or built from Rust values, and the paper's operations
//! on it.

pub(crate) mod as_word;
pub(crate) mod build;
mod built;
pub(crate) mod derivation;
pub(crate) mod expression;
pub(crate) mod near;
pub(crate) mod parser;
mod text;
