//! What users hold: an [`expr`]ession, which derives and prints, and a compiled [`monexp`], which weighs, searches and
//! captures, and makes a `lookup`; a [`set`] of those; and types that [`parse`] themselves. It turns the user's words into input and the results into the user's types. It picks no method and names
//! no particular engine.

pub(crate) mod expr;
#[cfg(feature = "fst")]
pub(crate) mod lookup;
#[allow(missing_docs, reason = "public only for the macro")]
pub(crate) mod macros;
pub(crate) mod monexp;
pub(crate) mod parse;
pub(crate) mod set;
