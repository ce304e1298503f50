//! [`Monexp`](compiled::Monexp): a compiled expression, with a file for each family of its methods.

pub(crate) mod captures;
pub(crate) mod capturing;
pub(crate) mod compiled;
pub(crate) mod explain;
pub(crate) mod find;
pub(crate) mod group;
mod group_list;
pub(crate) mod inner;
pub mod iter;
pub(crate) mod lex;
pub(crate) mod locations;
pub(crate) mod mismatch;
#[cfg(feature = "rayon")]
mod parallel;
pub(crate) mod questions;
mod ranked;
pub(crate) mod replace;
pub(crate) mod search_stream;
pub(crate) mod state;
pub(crate) mod stream;
mod words;
