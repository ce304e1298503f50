//! The few operations on 32 bytes that the kernels are written in, and their portable form.

use core::array::from_fn;

/// A value of this type proves that the processor has its instructions.
pub(super) trait Vectors: Copy {
    type Bytes: Copy;

    fn detect() -> Option<Self>;

    /// Compiles `kernel` with these instructions.
    #[inline(always)]
    fn run<R>(self, kernel: impl FnOnce(Self) -> R) -> R {
        kernel(self)
    }

    fn load(self, bytes: &[u8; 32]) -> Self::Bytes;
    fn join(self, low: &[u8; 16], high: &[u8; 16]) -> Self::Bytes;
    fn store(self, bytes: Self::Bytes) -> [u8; 32];
    /// The sums, which stop at 255.
    fn add(self, a: Self::Bytes, b: Self::Bytes) -> Self::Bytes;
    fn min(self, a: Self::Bytes, b: Self::Bytes) -> Self::Bytes;
    fn xor(self, a: Self::Bytes, b: Self::Bytes) -> Self::Bytes;
    fn and(self, a: Self::Bytes, b: Self::Bytes) -> Self::Bytes;
    fn or(self, a: Self::Bytes, b: Self::Bytes) -> Self::Bytes;
    /// The high four bits of each byte, as a number below sixteen.
    fn high_halves(self, bytes: Self::Bytes) -> Self::Bytes;
    /// 255 at each place where the two are equal, and zero elsewhere.
    fn compare(self, a: Self::Bytes, b: Self::Bytes) -> Self::Bytes;
    /// A bit for each place where the two are equal.
    fn equal(self, a: Self::Bytes, b: Self::Bytes) -> u32;
    fn is_zero(self, bytes: Self::Bytes) -> bool;
    /// In each half, the entry that an index's low four bits name, or zero if its high bit is set.
    fn look_up(self, table: Self::Bytes, indices: Self::Bytes) -> Self::Bytes;
    /// In each half, a byte of `a` and of `b` in turn: their first eight, and their last eight.
    fn interleave(self, a: Self::Bytes, b: Self::Bytes) -> [Self::Bytes; 2];

    /// Whether each operation is an instruction or two. If not, a plain loop may be faster than a kernel.
    #[inline(always)]
    fn are_native(self) -> bool {
        true
    }

    /// The first 32 of these bytes, which must have so many.
    #[inline(always)]
    fn load_from(self, bytes: &[u8]) -> Self::Bytes {
        self.load(bytes.first_chunk().expect("a vector has 32 bytes"))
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
    fn detect() -> Option<Self> {
        Some(Self)
    }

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
    fn and(self, a: [u8; 32], b: [u8; 32]) -> [u8; 32] {
        from_fn(|i| a[i] & b[i])
    }
    #[inline(always)]
    fn or(self, a: [u8; 32], b: [u8; 32]) -> [u8; 32] {
        from_fn(|i| a[i] | b[i])
    }
    #[inline(always)]
    fn high_halves(self, bytes: [u8; 32]) -> [u8; 32] {
        bytes.map(|byte| byte >> 4)
    }
    #[inline(always)]
    fn compare(self, a: [u8; 32], b: [u8; 32]) -> [u8; 32] {
        from_fn(|i| if a[i] == b[i] { u8::MAX } else { 0 })
    }
    #[inline(always)]
    fn is_zero(self, bytes: [u8; 32]) -> bool {
        bytes == [0; 32]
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

#[cfg(test)]
mod tests {
    use super::*;

    /// The result of each operation.
    #[inline(always)]
    fn results(v: impl Vectors, a: &[u8; 32], b: &[u8; 32]) -> ([[u8; 32]; 11], u32, bool) {
        let halves = [a, b].map(|bytes| &bytes.as_chunks().0[1]);
        let (joined, a, b) = (v.join(halves[0], halves[1]), v.load(a), v.load(b));
        let [first, last] = v.interleave(a, b);
        let sums = [v.add(a, b), v.min(a, b), v.xor(a, b), v.and(a, b), v.or(a, b)];
        let others = [joined, v.high_halves(a), v.compare(a, b), v.look_up(a, b), first, last];
        let all = from_fn(|i| v.store(if i < 5 { sums[i] } else { others[i - 5] }));
        (all, v.equal(a, b), v.is_zero(v.xor(a, b)))
    }

    #[test]
    fn each_operation_agrees_with_its_portable_twin() {
        for seed in 0..256 {
            let a: [u8; 32] = from_fn(|i| (seed + 37 * i * (seed / 16 + 1)) as u8);
            let far =
                from_fn(|i| if (i + seed) % 3 == 0 { a[i] } else { (seed * 7 + i * i) as u8 });
            let near = from_fn(|i| a[i] ^ u8::from(i == seed % 32));
            for b in [a, far, near] {
                assert_eq!(dispatch!(|v| results(v, &a, &b)), results(Portable, &a, &b));
            }
        }
    }

    #[test]
    #[cfg(target_arch = "aarch64")]
    fn arm_has_neon() {
        assert!(dispatch!(|v| v.are_native()));
    }
}
