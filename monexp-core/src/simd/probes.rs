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
    pub offset: usize,
    pub low: [u8; 16],
    pub high: [u8; 16],
    /// The byte, while it allows only one, and only in the first bucket. A comparison then does.
    pub only: Option<u8>,
}

impl Probe {
    /// A probe that allows nothing yet.
    pub fn at(offset: usize) -> Self {
        Self { offset, low: [0; 16], high: [0; 16], only: None }
    }

    pub fn allow(&mut self, byte: u8, bucket: usize) {
        self.only = (bucket == 0 && self.low == [0; 16]).then_some(byte);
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
        if let Some(avx2) = super::avx2::Avx2::detect() {
            // SAFETY: the processor has AVX2.
            return unsafe {
                match &self.0[..] {
                    [a, b] if a.only.and(b.only).is_some() => {
                        skip_avx2::<2, true>(avx2, [a, b], bytes)
                    }
                    [a, b, c] if a.only.and(b.only).and(c.only).is_some() => {
                        skip_avx2::<3, true>(avx2, [a, b, c], bytes)
                    }
                    [a] => skip_avx2::<1, false>(avx2, [a], bytes),
                    [a, b] => skip_avx2::<2, false>(avx2, [a, b], bytes),
                    all => skip_avx2::<3, false>(avx2, [&all[0], &all[1], &all[2]], bytes),
                }
            };
        }
        self.find_portable(bytes)
    }

    fn find_portable(&self, bytes: &[u8]) -> Option<usize> {
        (0..bytes.len()).find(|&at| {
            let narrow = |buckets: u8, probe: &Probe| {
                Some(buckets & probe.buckets(*bytes.get(at + probe.offset)?))
                    .filter(|&left| left != 0)
            };
            self.0.iter().try_fold(u8::MAX, narrow).is_some()
        })
    }
}

#[cfg(all(target_arch = "x86_64", feature = "std"))]
#[target_feature(enable = "avx2")]
fn skip_avx2<const N: usize, const IS_PLAIN: bool>(
    v: super::avx2::Avx2,
    probes: [&Probe; N],
    bytes: &[u8],
) -> Option<usize> {
    use super::vectors::Vectors;
    use core::arch::x86_64::*;
    let (half, zero) = (_mm256_set1_epi8(0x0f), _mm256_setzero_si256());
    let mut tables = [(0, zero, zero); N];
    for (table, probe) in tables.iter_mut().zip(probes) {
        let low = if IS_PLAIN {
            _mm256_set1_epi8(probe.only.unwrap_or(0) as i8)
        } else {
            v.table(&probe.low)
        };
        *table = (probe.offset % DEEPEST, low, v.table(&probe.high));
    }
    let pass = |window: &[u8]| {
        let mut buckets = _mm256_set1_epi8(-1);
        for (offset, low, high) in tables {
            let bytes = window[offset..].first_chunk().map_or(zero, |bytes| v.load(bytes));
            if IS_PLAIN {
                buckets = _mm256_and_si256(buckets, _mm256_cmpeq_epi8(bytes, low));
                continue;
            }
            let low = _mm256_shuffle_epi8(low, _mm256_and_si256(bytes, half));
            let high =
                _mm256_shuffle_epi8(high, _mm256_and_si256(_mm256_srli_epi16(bytes, 4), half));
            buckets = _mm256_and_si256(buckets, _mm256_and_si256(low, high));
        }
        buckets
    };
    let mask = |buckets| {
        u64::from(if IS_PLAIN {
            _mm256_movemask_epi8(buckets) as u32
        } else {
            !v.equal(buckets, zero)
        })
    };
    let mut at = 0;
    while let Some(window) = bytes[at..].first_chunk::<{ 64 + DEEPEST }>() {
        let (first, second) = (pass(window), pass(&window[32..]));
        if mask(_mm256_or_si256(first, second)) != 0 {
            return Some(at + (mask(first) | mask(second) << 32).trailing_zeros() as usize);
        }
        at += 64;
    }
    // The rest is all there is of a short line, so it gets vectors too: loads that overlap, or else a padded copy.
    let reach = tables.iter().map(|table| table.0).max().unwrap_or(0);
    let end = bytes.len().checked_sub(reach)?;
    let (mut rest, mut padded) = (bytes, [0; 32 + DEEPEST]);
    if end < 32 {
        padded[..bytes.len()].copy_from_slice(bytes);
        rest = &padded;
    }
    while at < end {
        let start = at.min(end.saturating_sub(32));
        match mask(pass(&rest[start..])) {
            0 => at += 32,
            passed => return Some(start + passed.trailing_zeros() as usize).filter(|&at| at < end),
        }
    }
    None
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_vector_scan_agrees_with_its_portable_twin() {
        let text = "It is a capital mistake, Watson. Шерлок знал: Irene Adler 221b!".repeat(3);
        for (words, count) in [
            (&["Watson", "Irene", "знал"][..], 3),
            (&["221b!"], 1),
            (&["Adler"], 2),
            (&["Irene"], 3),
            (&["знал", "Irene"], 2),
        ] {
            let probe = |&offset: &usize| {
                let mut probe = Probe::at(offset);
                (0..words.len()).for_each(|i| probe.allow(words[i].as_bytes()[offset], i));
                probe
            };
            let offsets = &[4, 0, 2][..count];
            let probes = Probes(offsets.iter().map(probe).collect());
            let passes = |at: usize, word: &str| {
                offsets.iter().all(|&i| text.as_bytes()[at + i] == word.as_bytes()[i])
            };
            let first = (0..text.len()).find(|&at| words.iter().any(|word| passes(at, word)));
            assert_eq!(probes.find(text.as_bytes()), first, "{words:?}");
            for rest in (0..text.len()).map(|from| &text.as_bytes()[from..]) {
                assert_eq!(probes.find(rest), probes.find_portable(rest), "{words:?}");
            }
        }
    }
}
