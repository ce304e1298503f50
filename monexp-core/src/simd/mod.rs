//! Vector kernels on plain slices. Each is written once, and runs on AVX2 if the processor says that it has that, on NEON on
//! 64-bit Arm, and otherwise on portable code, which a test compares it with.
//!
//! Nothing here knows of weights, so it is compiled once. All the crate's `unsafe` is here, but for that in `input`, which
//! holds the closures of a `monexp!` in place, and a symbol between two chunks.

#![allow(unsafe_code)]

/// Evaluates `$kernel` with the best [`Vectors`](vectors::Vectors) that the processor has. All that it
/// calls must be inlined, or it is compiled without those instructions.
macro_rules! dispatch {
    (|$vectors:pat_param| $kernel:expr) => {
        match <$crate::simd::Native as $crate::simd::vectors::Vectors>::detect() {
            Some(native) => $crate::simd::vectors::Vectors::run(
                native,
                #[inline(always)]
                |$vectors| $kernel,
            ),
            None => {
                let $vectors = $crate::simd::vectors::Portable;
                $kernel
            }
        }
    };
}

/// Defines methods of [`Vectors`](vectors::Vectors) whose bodies are intrinsics.
#[allow(unused_macros, reason = "some processors have only the portable form")]
macro_rules! intrinsics {
    ($(fn $name:ident($($argument:ident: $type:ty),*) -> $result:ty = $body:expr;)*) => {$(
        #[inline(always)]
        fn $name(self, $($argument: $type),*) -> $result {
            // SAFETY: `self` proves that the processor has the instructions. Each load needs no alignment, and
            // reads just the bytes that its reference covers. Any 32 bytes are an array of them.
            unsafe { $body }
        }
    )*};
}

#[cfg(all(target_arch = "x86_64", feature = "std"))]
use avx2::Avx2 as Native;
#[cfg(all(target_arch = "aarch64", target_feature = "neon", target_endian = "little"))]
use neon::Neon as Native;
#[cfg(not(any(
    all(target_arch = "x86_64", feature = "std"),
    all(target_arch = "aarch64", target_feature = "neon", target_endian = "little")
)))]
use vectors::Portable as Native;

#[cfg(all(target_arch = "x86_64", feature = "std"))]
mod avx2;
pub(crate) mod grams;
pub(crate) mod lanes;
pub(crate) mod masks;
pub(crate) mod myers;
#[cfg(all(target_arch = "aarch64", target_feature = "neon", target_endian = "little"))]
mod neon;
pub(crate) mod pairs;
pub(crate) mod probes;
pub(crate) mod translate;
pub(crate) mod utf8;
mod vectors;

/// Whether the kernels run on vector instructions here.
pub(crate) fn has_vectors() -> bool {
    dispatch!(|vectors| vectors::Vectors::are_native(vectors))
}
