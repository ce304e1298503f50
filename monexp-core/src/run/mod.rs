//! The interpreters of plans, and the search built on them.

pub(crate) mod backtrack;
pub(crate) mod contexts;
mod fingerprint;
pub(crate) mod instances;
pub(crate) mod kernel;
pub(crate) mod lazy;
pub(crate) mod parse;
mod pool;
mod prefilter;
pub(crate) mod program;
pub(crate) mod search;
mod sparse;
mod specialize;
mod table;
#[cfg(all(target_arch = "x86_64", feature = "std"))]
mod vector;
