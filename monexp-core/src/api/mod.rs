//! x

pub(crate) mod expr;
#[allow(missing_docs, reason = "public only for the macro")]
pub(crate) mod macros;
pub(crate) mod monexp;
