//! x

mod arcs;
mod cache;
mod carry;
pub(crate) mod table;
