//! What the engines read. A user's [`word`] is text, bytes or a slice of tokens. A [`reader`] turns it into
//! an [`Input`], which is the same type for all three, by running the expression's [`syms`] on it. A
//! [`Haystack`] is an input with what lies around each offset, as assertions and searches need it.

#[allow(missing_docs, reason = "public only for the macro")]
pub(crate) mod closures;
#[allow(missing_docs, reason = "public only for the macro")]
pub(crate) mod frame;
pub(crate) mod haystack;
#[allow(missing_docs, reason = "public only for the macro")]
pub(crate) mod inline;
pub(crate) mod reader;
#[allow(missing_docs, reason = "public only for the macro")]
pub(crate) mod symbols;
#[allow(missing_docs, reason = "public only for the macro")]
pub(crate) mod syms;
pub(crate) mod unfinished;
pub(crate) mod word;

pub(crate) use haystack::Haystack;
pub(crate) use symbols::Input;
pub(crate) use word::{View, Word};
