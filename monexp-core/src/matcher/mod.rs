//! The values that users hold: [`Expr`](expression::Expr), which derives and prints, and
//! [`Monexp`](compiled::Monexp), which weighs.

pub(crate) mod captures;
pub(crate) mod capturing;
pub(crate) mod compiled;
pub(crate) mod explain;
pub(crate) mod expression;
pub(crate) mod find;
#[allow(missing_docs, reason = "public only for the macro")]
pub(crate) mod generated;
pub(crate) mod group;
pub(crate) mod lex;
#[cfg(feature = "rayon")]
mod parallel;
pub(crate) mod parser;
mod program;
pub(crate) mod questions;
mod ranked;
#[allow(missing_docs, reason = "public only for the macro")]
pub(crate) mod recipe;
pub(crate) mod replace;
pub(crate) mod search_stream;
#[allow(missing_docs, reason = "public only for the macro")]
pub(crate) mod splice;
pub(crate) mod stream;
