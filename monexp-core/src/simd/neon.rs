//! The vector operations in NEON, where 32 bytes are a pair of registers.

use crate::simd::vectors::Vectors;
use core::arch::aarch64::*;

/// This module is compiled only for targets that have NEON, so there is nothing to detect.
#[derive(Clone, Copy)]
pub(super) struct Neon;

type Pair = [uint8x16_t; 2];

/// The bit of each byte among its eight.
const BITS: [u8; 16] = [1, 2, 4, 8, 16, 32, 64, 128, 1, 2, 4, 8, 16, 32, 64, 128];

impl Vectors for Neon {
    type Bytes = Pair;

    #[inline(always)]
    fn detect() -> Option<Self> {
        Some(Self)
    }

    intrinsics! {
        fn load(bytes: &[u8; 32]) -> Pair = [vld1q_u8(bytes.as_ptr()), vld1q_u8(bytes[16..].as_ptr())];
        fn join(low: &[u8; 16], high: &[u8; 16]) -> Pair = [vld1q_u8(low.as_ptr()), vld1q_u8(high.as_ptr())];
        fn store(bytes: Pair) -> [u8; 32] = core::mem::transmute::<Pair, [u8; 32]>(bytes);
        fn add(a: Pair, b: Pair) -> Pair = [vqaddq_u8(a[0], b[0]), vqaddq_u8(a[1], b[1])];
        fn min(a: Pair, b: Pair) -> Pair = [vminq_u8(a[0], b[0]), vminq_u8(a[1], b[1])];
        fn xor(a: Pair, b: Pair) -> Pair = [veorq_u8(a[0], b[0]), veorq_u8(a[1], b[1])];
        fn and(a: Pair, b: Pair) -> Pair = [vandq_u8(a[0], b[0]), vandq_u8(a[1], b[1])];
        fn or(a: Pair, b: Pair) -> Pair = [vorrq_u8(a[0], b[0]), vorrq_u8(a[1], b[1])];
        fn high_halves(a: Pair) -> Pair = [vshrq_n_u8::<4>(a[0]), vshrq_n_u8::<4>(a[1])];
        fn compare(a: Pair, b: Pair) -> Pair = [vceqq_u8(a[0], b[0]), vceqq_u8(a[1], b[1])];
        fn is_zero(a: Pair) -> bool = vmaxvq_u32(vreinterpretq_u32_u8(vorrq_u8(a[0], a[1]))) == 0;

        // NEON cannot gather a bit from each byte. So each keeps its own bit, and neighbours are added three times.
        fn equal(a: Pair, b: Pair) -> u32 = {
            let bits = vld1q_u8(BITS.as_ptr());
            let twos = vpaddq_u8(vandq_u8(vceqq_u8(a[0], b[0]), bits), vandq_u8(vceqq_u8(a[1], b[1]), bits));
            let fours = vpaddq_u8(twos, twos);
            vgetq_lane_u32::<0>(vreinterpretq_u32_u8(vpaddq_u8(fours, fours)))
        };

        // Any index past fifteen gives zero, so the three bits between the low four and the highest are cleared.
        fn look_up(table: Pair, indices: Pair) -> Pair = {
            let kept = vdupq_n_u8(0x8f);
            [vqtbl1q_u8(table[0], vandq_u8(indices[0], kept)), vqtbl1q_u8(table[1], vandq_u8(indices[1], kept))]
        };

        fn interleave(a: Pair, b: Pair) -> [Pair; 2] = [
            [vzip1q_u8(a[0], b[0]), vzip1q_u8(a[1], b[1])],
            [vzip2q_u8(a[0], b[0]), vzip2q_u8(a[1], b[1])],
        ];
    }
}
