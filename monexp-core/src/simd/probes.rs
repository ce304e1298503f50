//! Finds an offset at which up to three nearby bytes are all allowed, 32 offsets at a time. This is
//! Hyperscan's Teddy, with its bytes at any offsets.
//!
//! A *probe* looks at one byte and says which of eight buckets allow it. Two tables of sixteen give
//! the buckets for the byte's low and high halves, so a byte shuffle does 32 lookups at once. An
//! offset passes if some bucket is allowed by all the probes.

use alloc::vec::Vec;

/// A probe looks fewer than this many bytes ahead.
pub(crate) const DEEPEST: usize = 8;

#[derive(Clone, Copy, Debug)]
pub(crate) struct Probe {
    offset: usize,
    low: [u8; 16],
    high: [u8; 16],
}

impl Probe {
    /// A probe that allows nothing yet.
    pub fn at(offset: usize) -> Self {
        Self { offset, low: [0; 16], high: [0; 16] }
    }

    pub fn allow(&mut self, byte: u8, bucket: usize) {
        self.low[usize::from(byte & 0x0f)] |= 1 << bucket;
        self.high[usize::from(byte >> 4)] |= 1 << bucket;
    }

    #[inline]
    pub fn buckets(&self, byte: u8) -> u8 {
        self.low[usize::from(byte & 0x0f)] & self.high[usize::from(byte >> 4)]
    }
}

/// One, two or three probes.
#[derive(Clone, Debug)]
pub(crate) struct Probes(pub Vec<Probe>);

impl Probes {
    /// The first offset that passes.
    #[inline]
    pub fn find(&self, bytes: &[u8]) -> Option<usize> {
        #[cfg(all(target_arch = "x86_64", feature = "std"))]
        if std::is_x86_feature_detected!("avx2") {
            // SAFETY: the processor has AVX2.
            let skipped = unsafe {
                match &self.0[..] {
                    [a] => skip_avx2([a], bytes),
                    [a, b] => skip_avx2([a, b], bytes),
                    all => skip_avx2([&all[0], &all[1], &all[2]], bytes),
                }
            };
            return skipped.map_or_else(|rest| self.find_portable(bytes, rest), Some);
        }
        self.find_portable(bytes, 0)
    }

    fn find_portable(&self, bytes: &[u8], from: usize) -> Option<usize> {
        (from..bytes.len()).find(|&at| {
            let narrow = |buckets: u8, probe: &Probe| {
                Some(buckets & probe.buckets(*bytes.get(at + probe.offset)?))
                    .filter(|&left| left != 0)
            };
            self.0.iter().try_fold(u8::MAX, narrow).is_some()
        })
    }
}

/// The first offset that passes, or else the one from which too few bytes were left to look at.
#[cfg(all(target_arch = "x86_64", feature = "std"))]
#[target_feature(enable = "avx2")]
fn skip_avx2<const N: usize>(probes: [&Probe; N], bytes: &[u8]) -> Result<usize, usize> {
    use super::avx2::{load, load_twice};
    use core::arch::x86_64::*;
    let (half, zero) = (_mm256_set1_epi8(0x0f), _mm256_setzero_si256());
    let mut tables = [(0, zero, zero); N];
    for (table, probe) in tables.iter_mut().zip(probes) {
        *table = (probe.offset % DEEPEST, load_twice(&probe.low), load_twice(&probe.high));
    }
    let pass = |window: &[u8; 32 + DEEPEST]| {
        let mut buckets = _mm256_set1_epi8(-1);
        for (offset, low, high) in tables {
            let bytes = window[offset..].first_chunk().map_or(zero, |bytes| load(bytes));
            let low = _mm256_shuffle_epi8(low, _mm256_and_si256(bytes, half));
            let high =
                _mm256_shuffle_epi8(high, _mm256_and_si256(_mm256_srli_epi16(bytes, 4), half));
            buckets = _mm256_and_si256(buckets, _mm256_and_si256(low, high));
        }
        buckets
    };
    let mask = |buckets| u64::from(!_mm256_movemask_epi8(_mm256_cmpeq_epi8(buckets, zero)) as u32);
    let mut at = 0;
    while let Some(window) = bytes[at..].first_chunk::<{ 64 + DEEPEST }>() {
        let halves = window.first_chunk().zip(window.last_chunk());
        let (first, second) = halves.map_or((zero, zero), |(a, b)| (pass(a), pass(b)));
        if mask(_mm256_or_si256(first, second)) != 0 {
            return Ok(at + (mask(first) | mask(second) << 32).trailing_zeros() as usize);
        }
        at += 64;
    }
    match bytes[at..].first_chunk().map(|window| mask(pass(window))) {
        None => Err(at),
        Some(0) => Err(at + 32),
        Some(passed) => Ok(at + passed.trailing_zeros() as usize),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_vector_scan_agrees_with_its_portable_twin() {
        let text = "It is a capital mistake, Watson. Шерлок знал: Irene Adler 221b!".repeat(3);
        for (words, count) in
            [(&["Watson", "Irene", "знал"][..], 3), (&["221b!"], 1), (&["Adler"], 2)]
        {
            let probe = |&offset: &usize| {
                let mut probe = Probe::at(offset);
                (0..words.len()).for_each(|i| probe.allow(words[i].as_bytes()[offset], i));
                probe
            };
            let probes = Probes([4, 0, 2][..count].iter().map(probe).collect());
            assert_eq!(probes.find(text.as_bytes()), text.find(words[0]));
            for rest in (0..text.len()).map(|from| &text.as_bytes()[from..]) {
                assert_eq!(probes.find(rest), probes.find_portable(rest, 0), "{words:?}");
            }
        }
    }
}
