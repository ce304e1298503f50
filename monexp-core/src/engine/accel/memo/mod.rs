//! x

mod arcs;
mod cache;
pub(super) mod carry;
pub(crate) mod table;
