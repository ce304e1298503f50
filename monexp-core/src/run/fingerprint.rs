//! Finds where a match may start from three of its first bytes, 32 offsets at a time.
//!
//! The ways to begin a match are sorted into eight buckets. For each of three offsets, two small
//! tables give the buckets that allow a byte's low and high halves.

use crate::plan::table::Table;
use crate::prelude::*;
use alloc::collections::BTreeSet;

const BUCKETS: usize = 8;
const DEEPEST: usize = 8;
const MOST_STATES: usize = 512;

#[derive(Clone, Copy, Debug)]
struct Probe {
    offset: usize,
    low: [u8; 16],
    high: [u8; 16],
}

#[derive(Clone, Debug)]
pub(super) struct Fingerprint([Probe; 3]);

/// The bytes allowed at each offset so far, and where they lead: to a state, with so many bytes of
/// a character still to come.
#[derive(Clone, Default)]
struct Bucket {
    bytes: Vec<Vec<u8>>,
    states: BTreeSet<(u32, u32)>,
}

impl Bucket {
    /// The bucket one byte deeper, split into at most `room` by the state reached.
    fn deepen(&self, table: &Table, is_text: bool, room: usize) -> Vec<Self> {
        let mut parts = vec![Self::default(); room];
        let mut targets = OrderedSet::default();
        for &(state, to_come) in &self.states {
            for byte in 0..=u8::MAX {
                // The table lets bytes pass where UTF-8 has none, which would blur the sets.
                let to_come = match (byte, to_come) {
                    _ if !is_text => 0,
                    (..0x80, 0) => 0,
                    (0xc2..=0xf4, 0) => byte.leading_ones() - 1,
                    (0x80..0xc0, 1..) => to_come - 1,
                    _ => continue,
                };
                if let target @ 1.. = table.step(state, byte) {
                    let part = &mut parts[targets.insert_full(target).0 % room];
                    part.bytes.resize(1, Vec::new());
                    part.bytes[0].push(byte);
                    part.states.insert((target, to_come));
                }
            }
        }
        parts.truncate(targets.len());
        parts
            .into_iter()
            .map(|part| Self { bytes: [self.bytes.clone(), part.bytes].concat(), ..part })
            .collect()
    }
}

impl Fingerprint {
    /// `None` if a match can be empty, or too many offsets would pass.
    pub fn new(table: &Table, is_text: bool) -> Option<Self> {
        let mut buckets =
            vec![Bucket { bytes: Vec::new(), states: BTreeSet::from([(table.starts[1], 0)]) }];
        let mut depth = 0;
        let can_deepen = |bucket: &Bucket| {
            bucket.states.len() <= MOST_STATES
                && bucket.states.iter().all(|&(state, _)| !table.accepts_at_end(state))
        };
        while depth < DEEPEST && buckets.iter().all(can_deepen) {
            let mut deeper = Vec::new();
            for (index, bucket) in buckets.iter().enumerate() {
                let room = BUCKETS - deeper.len() - (buckets.len() - 1 - index);
                deeper.extend(bucket.deepen(table, is_text, room));
            }
            (buckets, depth) = (deeper, depth + 1);
        }
        let mut probes: Vec<Probe> =
            (0..depth).map(|offset| Probe::new(&buckets, offset)).collect();
        probes.sort_by(|a, b| a.pass_rate().total_cmp(&b.pass_rate()));
        let rate: f64 = probes.iter().take(3).map(Probe::pass_rate).product();
        (rate < 0.25).then(|| Self(core::array::from_fn(|index| probes[index.min(depth - 1)])))
    }

    /// The first offset that passes.
    #[inline]
    pub fn find(&self, bytes: &[u8]) -> Option<usize> {
        #[cfg(all(target_arch = "x86_64", feature = "std"))]
        if std::is_x86_feature_detected!("avx2") {
            #[allow(unsafe_code)]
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
        use super::vector::{load, load_twice};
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

impl Probe {
    fn new(buckets: &[Bucket], offset: usize) -> Self {
        let mut probe = Self { offset, low: [0; 16], high: [0; 16] };
        for (index, bucket) in buckets.iter().enumerate() {
            for &byte in &bucket.bytes[offset] {
                probe.low[usize::from(byte & 0x0f)] |= 1 << index;
                probe.high[usize::from(byte >> 4)] |= 1 << index;
            }
        }
        probe
    }

    #[inline]
    fn buckets(&self, byte: u8) -> u8 {
        self.low[usize::from(byte & 0x0f)] & self.high[usize::from(byte >> 4)]
    }

    /// A guess at the share of ordinary text that passes.
    fn pass_rate(&self) -> f64 {
        let share = |byte: u8| match byte {
            b' ' => 0.15,
            b'e' | b't' | b'a' | b'o' | b'i' | b'n' | b's' | b'h' | b'r' => 0.06,
            b'a'..=b'z' | b',' | b'.' | b'\n' => 0.015,
            // In a script of its own, a few lead bytes make half the text.
            0xc2..=0xef => 0.3,
            0x80..=0x8f | 0xb0..=0xbf => 0.015,
            _ => 0.002,
        };
        (0..=u8::MAX).filter(|&byte| self.buckets(byte) != 0).map(share).sum::<f64>().min(1.0)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::run::program::{Engine, Program};

    #[test]
    fn the_vector_scan_agrees_with_its_portable_twin() {
        let text = "It is a capital mistake, Watson. Шерлок знал: Irene Adler 221b!".repeat(3);
        for pattern in [r#""Watson" + "Irene" + "знал""#, r#"Re("[A-Z][a-z]+")"#, "'0'..='9'"] {
            let program =
                Program::new(&crate::Expr::<bool>::parse(pattern).unwrap().formula).unwrap();
            let Engine::Table(table) = &program.engine else { panic!("{pattern} has a table") };
            let print = Fingerprint::new(table, true).unwrap();
            assert!(print.find(text.as_bytes()).is_some());
            for rest in (0..text.len()).map(|from| &text.as_bytes()[from..]) {
                assert_eq!(print.find(rest), print.find_portable(rest, 0), "{pattern}");
            }
        }
    }
}
