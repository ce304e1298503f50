//! The vector operations in AVX2.

use crate::simd::vectors::Vectors;
use core::arch::x86_64::*;
use once_cell::race::OnceBool;

/// Proves that the processor has AVX2, and the bit instructions that came with it.
#[derive(Clone, Copy)]
pub(super) struct Avx2(());

impl Vectors for Avx2 {
    type Bytes = __m256i;

    #[inline]
    fn detect() -> Option<Self> {
        static IS_PRESENT: OnceBool = OnceBool::new();
        let ask = || {
            use std::is_x86_feature_detected as has;
            has!("avx2") && has!("bmi1") && has!("bmi2") && has!("popcnt")
        };
        IS_PRESENT.get_or_init(ask).then_some(Self(()))
    }

    #[inline(always)]
    fn run<R>(self, kernel: impl FnOnce(Self) -> R) -> R {
        #[target_feature(enable = "avx2,bmi1,bmi2,popcnt")]
        fn enabled<R>(proof: Avx2, kernel: impl FnOnce(Avx2) -> R) -> R {
            kernel(proof)
        }
        // SAFETY: `self` proves that the processor has them.
        unsafe { enabled(self, kernel) }
    }

    intrinsics! {
        fn load(bytes: &[u8; 32]) -> __m256i = _mm256_loadu_si256(bytes.as_ptr().cast());
        fn join(low: &[u8; 16], high: &[u8; 16]) -> __m256i =
            _mm256_loadu2_m128i(high.as_ptr().cast(), low.as_ptr().cast());
        fn store(bytes: __m256i) -> [u8; 32] = core::mem::transmute::<__m256i, [u8; 32]>(bytes);
        fn add(a: __m256i, b: __m256i) -> __m256i = _mm256_adds_epu8(a, b);
        fn min(a: __m256i, b: __m256i) -> __m256i = _mm256_min_epu8(a, b);
        fn xor(a: __m256i, b: __m256i) -> __m256i = _mm256_xor_si256(a, b);
        fn and(a: __m256i, b: __m256i) -> __m256i = _mm256_and_si256(a, b);
        fn or(a: __m256i, b: __m256i) -> __m256i = _mm256_or_si256(a, b);
        fn high_halves(a: __m256i) -> __m256i = _mm256_and_si256(_mm256_srli_epi16(a, 4), _mm256_set1_epi8(0x0f));
        fn compare(a: __m256i, b: __m256i) -> __m256i = _mm256_cmpeq_epi8(a, b);
        fn equal(a: __m256i, b: __m256i) -> u32 = _mm256_movemask_epi8(_mm256_cmpeq_epi8(a, b)) as u32;
        fn is_zero(a: __m256i) -> bool = _mm256_testz_si256(a, a) != 0;
        fn look_up(table: __m256i, indices: __m256i) -> __m256i = _mm256_shuffle_epi8(table, indices);
        fn interleave(a: __m256i, b: __m256i) -> [__m256i; 2] =
            [_mm256_unpacklo_epi8(a, b), _mm256_unpackhi_epi8(a, b)];
    }
}
