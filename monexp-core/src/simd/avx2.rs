//! The vector operations in AVX2.

use crate::simd::vectors::Vectors;
use core::arch::x86_64::*;

/// Proves that the processor has AVX2, and the bit instructions that came with it.
#[derive(Clone, Copy)]
pub(super) struct Avx2(());

impl Avx2 {
    #[inline]
    pub fn detect() -> Option<Self> {
        use std::is_x86_feature_detected as has;
        (has!("avx2") & has!("bmi1") & has!("bmi2") & has!("popcnt")).then_some(Self(()))
    }

    /// Compiles `kernel` with those instructions.
    #[inline(always)]
    pub fn run<R>(self, kernel: impl FnOnce(Self) -> R) -> R {
        #[target_feature(enable = "avx2,bmi1,bmi2,popcnt")]
        fn enabled<R>(proof: Avx2, kernel: impl FnOnce(Avx2) -> R) -> R {
            kernel(proof)
        }
        // SAFETY: `self` proves that the processor has them.
        unsafe { enabled(self, kernel) }
    }
}

/// Defines methods whose bodies are intrinsics.
macro_rules! intrinsics {
    ($(fn $name:ident($($argument:ident: $type:ty),*) -> $result:ty = $body:expr;)*) => {$(
        #[inline(always)]
        fn $name(self, $($argument: $type),*) -> $result {
            // SAFETY: `self` proves that the processor has AVX2. Each load needs no alignment, and
            // reads just the bytes that its reference covers. Any 32 bytes are an array of them.
            unsafe { $body }
        }
    )*};
}

impl Vectors for Avx2 {
    type Bytes = __m256i;

    intrinsics! {
        fn load(bytes: &[u8; 32]) -> __m256i = _mm256_loadu_si256(bytes.as_ptr().cast());
        fn join(low: &[u8; 16], high: &[u8; 16]) -> __m256i =
            _mm256_loadu2_m128i(high.as_ptr().cast(), low.as_ptr().cast());
        fn store(bytes: __m256i) -> [u8; 32] = core::mem::transmute::<__m256i, [u8; 32]>(bytes);
        fn add(a: __m256i, b: __m256i) -> __m256i = _mm256_adds_epu8(a, b);
        fn min(a: __m256i, b: __m256i) -> __m256i = _mm256_min_epu8(a, b);
        fn xor(a: __m256i, b: __m256i) -> __m256i = _mm256_xor_si256(a, b);
        fn equal(a: __m256i, b: __m256i) -> u32 = _mm256_movemask_epi8(_mm256_cmpeq_epi8(a, b)) as u32;
        fn look_up(table: __m256i, indices: __m256i) -> __m256i = _mm256_shuffle_epi8(table, indices);
        fn interleave(a: __m256i, b: __m256i) -> [__m256i; 2] =
            [_mm256_unpacklo_epi8(a, b), _mm256_unpackhi_epi8(a, b)];
    }
}
