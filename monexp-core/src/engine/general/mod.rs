//! The engine of the `general` plan, and of a `registers` plan that is too large for bytecode.
//!
//! In `(Max(a*, b) c)*` the call can start at any offset, and each start needs registers of its own. [`instances`] keeps
//! those, and [`sparse`] steps the circuit of one.

pub(super) mod engine;
mod instances;
pub(super) mod sparse;
