//! The values that users hold: [`Expr`](expression::Expr), which derives and prints, and
//! [`Monexp`](compiled::Monexp), which weighs.

pub(crate) mod as_word;
pub(crate) mod build;
mod built;
#[allow(missing_docs, reason = "public only for the macro")]
pub(crate) mod calls;
pub(crate) mod captures;
pub(crate) mod capturing;
pub(crate) mod compiled;
#[allow(missing_docs, reason = "public only for the macro")]
pub(crate) mod derived;
pub(crate) mod explain;
pub(crate) mod expression;
pub(crate) mod find;
#[allow(missing_docs, reason = "public only for the macro")]
pub(crate) mod generated;
pub(crate) mod group;
#[allow(missing_docs, reason = "public only for the macro")]
mod inline;
pub mod iter;
pub(crate) mod lex;
mod linked;
pub(crate) mod near;
#[cfg(feature = "rayon")]
mod parallel;
pub(crate) mod parser;
mod program;
pub(crate) mod questions;
mod ranked;
pub(crate) mod reader;
mod reading;
#[allow(missing_docs, reason = "public only for the macro")]
pub(crate) mod recipe;
pub(crate) mod replace;
pub(crate) mod search_stream;
mod settle;
#[allow(missing_docs, reason = "public only for the macro")]
pub(crate) mod splice;
pub(crate) mod stream;
#[allow(missing_docs, reason = "public only for the macro")]
pub(crate) mod syms;
mod text;
mod words;
