//! The few operations on 32 bytes that the kernels are written in, and their portable form.

use core::array::from_fn;

/// A value of this type proves that the processor has its instructions.
pub(super) trait Vectors: Copy {
    type Bytes: Copy;

    fn load(self, bytes: &[u8; 32]) -> Self::Bytes;
    fn join(self, low: &[u8; 16], high: &[u8; 16]) -> Self::Bytes;
    fn store(self, bytes: Self::Bytes) -> [u8; 32];
    /// The sums, which stop at 255.
    fn add(self, a: Self::Bytes, b: Self::Bytes) -> Self::Bytes;
    fn min(self, a: Self::Bytes, b: Self::Bytes) -> Self::Bytes;
    fn xor(self, a: Self::Bytes, b: Self::Bytes) -> Self::Bytes;
    /// A bit for each place where the two are equal.
    fn equal(self, a: Self::Bytes, b: Self::Bytes) -> u32;
    /// In each half, the entry that an index's low four bits name, or zero if its high bit is set.
    fn look_up(self, table: Self::Bytes, indices: Self::Bytes) -> Self::Bytes;
    /// In each half, a byte of `a` and of `b` in turn: their first eight, and their last eight.
    fn interleave(self, a: Self::Bytes, b: Self::Bytes) -> [Self::Bytes; 2];

    /// Whether each operation is an instruction or two. If not, a plain loop may be faster than a kernel.
    #[inline(always)]
    fn are_native(self) -> bool {
        true
    }

    #[inline(always)]
    fn splat(self, byte: u8) -> Self::Bytes {
        self.load(&[byte; 32])
    }

    #[inline(always)]
    fn table(self, entries: &[u8; 16]) -> Self::Bytes {
        self.join(entries, entries)
    }
}

#[derive(Clone, Copy)]
pub(super) struct Portable;

impl Vectors for Portable {
    type Bytes = [u8; 32];

    #[inline(always)]
    fn are_native(self) -> bool {
        false
    }

    #[inline(always)]
    fn load(self, bytes: &[u8; 32]) -> [u8; 32] {
        *bytes
    }
    #[inline(always)]
    fn join(self, low: &[u8; 16], high: &[u8; 16]) -> [u8; 32] {
        from_fn(|i| if i < 16 { low[i] } else { high[i - 16] })
    }
    #[inline(always)]
    fn store(self, bytes: [u8; 32]) -> [u8; 32] {
        bytes
    }
    #[inline(always)]
    fn add(self, a: [u8; 32], b: [u8; 32]) -> [u8; 32] {
        from_fn(|i| a[i].saturating_add(b[i]))
    }
    #[inline(always)]
    fn min(self, a: [u8; 32], b: [u8; 32]) -> [u8; 32] {
        from_fn(|i| a[i].min(b[i]))
    }
    #[inline(always)]
    fn xor(self, a: [u8; 32], b: [u8; 32]) -> [u8; 32] {
        from_fn(|i| a[i] ^ b[i])
    }
    #[inline(always)]
    fn equal(self, a: [u8; 32], b: [u8; 32]) -> u32 {
        (0..32).fold(0, |bits, i| bits | u32::from(a[i] == b[i]) << i)
    }
    #[inline(always)]
    fn look_up(self, table: [u8; 32], indices: [u8; 32]) -> [u8; 32] {
        from_fn(|i| table[i & 16 | usize::from(indices[i] & 15)] * u8::from(indices[i] < 128))
    }
    #[inline(always)]
    fn interleave(self, a: [u8; 32], b: [u8; 32]) -> [[u8; 32]; 2] {
        [0, 8].map(|first| from_fn(|i| [&a, &b][i % 2][(i & 16) + first + i % 16 / 2]))
    }
}
