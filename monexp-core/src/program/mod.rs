//! An expression that is ready to be run.
//!
//! It is first [`linked`]: whole, checked, and with the code of its `Sym`s. Its [`parts`] are then built as they are
//! needed: an engine to weigh, automata to search, and so on. A [`weigher`] joins an engine to the user's type of word. A
//! [`remainder`] is how far that has come in one word, and is [`packed`] where a user keeps many.

#[allow(missing_docs, reason = "public only for the macro")]
pub(crate) mod linked;
pub(crate) mod packed;
pub(crate) mod parts;
pub(crate) mod remainder;
pub(crate) mod serial;
pub(crate) mod weigher;
