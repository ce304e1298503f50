//! x

#[allow(missing_docs, reason = "public only for the macro")]
pub(crate) mod linked;
pub(crate) mod parts;
pub(crate) mod weigher;
