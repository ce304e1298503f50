//! A weighted table, built on demand in front of a `registers` engine.
//!
//! Most circuits come back to the same register values again and again, once the part that only grows
//! is [`carry`]ed outside them. Each such vector is then a state of the [`cache`], and a symbol costs one
//! lookup and one semiring operation, however many registers there are. Where the vectors do not recur,
//! the [`engine`] gives way to the registers.

mod cache;
mod carry;
pub(super) mod engine;
