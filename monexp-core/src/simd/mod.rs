//! Vector kernels on plain slices. Each has a portable twin that a test compares it with, and the processor is asked at
//! run time which to use.
//!
//! Nothing here knows of weights, so it is compiled once. All the crate's `unsafe` is here, but for that which holds a
//! `Sym`'s closure in place.

#![allow(unsafe_code)]

/// Evaluates `$kernel` with the best [`Vectors`](vectors::Vectors) that the processor has. All that it
/// calls must be inlined, or it is compiled without those instructions.
macro_rules! dispatch {
    (|$vectors:pat_param| $kernel:expr) => {
        match super::vectors::Portable {
            #[cfg(all(target_arch = "x86_64", feature = "std"))]
            _ if let Some(avx2) = super::avx2::Avx2::detect() => avx2.run(
                #[inline(always)]
                |$vectors| $kernel,
            ),
            $vectors => $kernel,
        }
    };
}

#[cfg(all(target_arch = "x86_64", feature = "std"))]
mod avx2;
pub(crate) mod lanes;
pub(crate) mod masks;
pub(crate) mod myers;
pub(crate) mod pairs;
pub(crate) mod probes;
pub(crate) mod translate;
pub(crate) mod utf8;
mod vectors;
