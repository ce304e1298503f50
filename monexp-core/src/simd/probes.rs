//! Finds an offset at which three nearby bytes are all allowed, 32 offsets at a time. This is
//! Hyperscan's Teddy, with its three bytes at any offsets.
//!
//! A *probe* looks at one byte and says which of eight buckets allow it. Two tables of sixteen give
//! the buckets for the byte's low and high halves, so a byte shuffle does 32 lookups at once. An
//! offset passes if some bucket is allowed by all three probes.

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

#[derive(Clone, Debug)]
pub(crate) struct Probes(pub [Probe; 3]);

impl Probes {
    /// The first offset that passes.
    #[inline]
    pub fn find(&self, bytes: &[u8]) -> Option<usize> {
        #[cfg(all(target_arch = "x86_64", feature = "std"))]
        if std::is_x86_feature_detected!("avx2") {
            // SAFETY: the processor has AVX2.
            return unsafe { self.find_avx2(bytes) };
        }
        self.find_portable(bytes, 0)
    }

    fn find_portable(&self, bytes: &[u8], from: usize) -> Option<usize> {
        let buckets = |at: usize, probe: &Probe| {
            bytes.get(at + probe.offset).map_or(0, |&byte| probe.buckets(byte))
        };
        let [first, second, third] = &self.0;
        (from..bytes.len()).find(|&at| {
            buckets(at, first) != 0
                && buckets(at, first) & buckets(at, second) & buckets(at, third) != 0
        })
    }

    #[cfg(all(target_arch = "x86_64", feature = "std"))]
    #[target_feature(enable = "avx2")]
    fn find_avx2(&self, bytes: &[u8]) -> Option<usize> {
        use super::avx2::{load, load_twice};
        use core::arch::x86_64::*;
        let [a, b, c] = &self.0;
        let tables = [a, b, c]
            .map(|probe| (probe.offset % DEEPEST, load_twice(&probe.low), load_twice(&probe.high)));
        let (half, mut at) = (_mm256_set1_epi8(0x0f), 0);
        while let Some(window) = bytes[at..].first_chunk::<{ 32 + DEEPEST }>() {
            let mut buckets = _mm256_set1_epi8(-1);
            for (offset, low, high) in tables {
                let bytes = load(window[offset..].first_chunk()?);
                let low = _mm256_shuffle_epi8(low, _mm256_and_si256(bytes, half));
                let high =
                    _mm256_shuffle_epi8(high, _mm256_and_si256(_mm256_srli_epi16(bytes, 4), half));
                buckets = _mm256_and_si256(buckets, _mm256_and_si256(low, high));
            }
            let passed = !_mm256_movemask_epi8(_mm256_cmpeq_epi8(buckets, _mm256_setzero_si256()));
            if passed != 0 {
                return Some(at + passed.trailing_zeros() as usize);
            }
            at += 32;
        }
        self.find_portable(bytes, at)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_vector_scan_agrees_with_its_portable_twin() {
        let text = "It is a capital mistake, Watson. Шерлок знал: Irene Adler 221b!".repeat(3);
        for words in [&["Watson", "Irene", "знал"][..], &["221b!"]] {
            let probes = Probes([4, 0, 2].map(|offset| {
                let mut probe = Probe::at(offset);
                (0..words.len()).for_each(|i| probe.allow(words[i].as_bytes()[offset], i));
                probe
            }));
            assert_eq!(probes.find(text.as_bytes()), text.find(words[0]));
            for rest in (0..text.len()).map(|from| &text.as_bytes()[from..]) {
                assert_eq!(probes.find(rest), probes.find_portable(rest, 0), "{words:?}");
            }
        }
    }
}
