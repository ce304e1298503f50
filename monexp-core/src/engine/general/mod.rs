//! The engine of the `general` plan, and of a `registers` plan that is too large for bytecode.

pub(super) mod engine;
mod instances;
pub(super) mod sparse;
