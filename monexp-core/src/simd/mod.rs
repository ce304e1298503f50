//! Vector kernels on plain slices. Each has a portable twin that a test compares it with, and the
//! processor is asked at run time which to use.
//!
//! Nothing here knows of weights, so it is compiled once. All the crate's `unsafe` is here.

#![allow(unsafe_code)]

#[cfg(all(target_arch = "x86_64", feature = "std"))]
mod avx2;
pub(crate) mod probes;
