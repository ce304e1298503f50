//! The bytes with which a part of an expression can start, and the rarest few of them to look for: the fingerprint of
//! a prefilter such as Teddy.
//!
//! `(?i)hol|wat` starts with `[Hh][Oo][Ll]` or `[Ww][Aa][Tt]`. Each such *opening* gets a bucket of the vector scan, and
//! they are merged while they are too many.

use super::frequencies::Frequencies;
use crate::expr::class::unrank;
use crate::expr::{Alphabet, Class};
use crate::prelude::*;
use crate::simd::probes::{DEEPEST, Probe, Probes};
use regex_syntax::utf8::Utf8Sequences;

const BUCKETS: usize = 8;
pub(crate) const MOST_OPENINGS: usize = 16;

/// A bit for each byte.
type Bytes = [u128; 2];

/// The bytes allowed at each of the first offsets.
#[derive(Clone, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Opening {
    /// Whether more may come before the part ends.
    is_cut: bool,
    bytes: Vec<Bytes>,
}

impl Opening {
    /// Anything may come.
    pub const UNKNOWN: Self = Self { is_cut: true, bytes: Vec::new() };

    /// A line feed or a carriage return.
    pub fn line_end() -> Self {
        Self { is_cut: false, bytes: vec![[1 << b'\n' | 1 << b'\r', 0]] }
    }

    pub fn is_cut(&self) -> bool {
        self.is_cut
    }

    /// The number of bytes that it knows.
    pub fn depth(&self) -> usize {
        self.bytes.len()
    }

    fn merge(&mut self, other: &Self) {
        self.is_cut |= other.is_cut || self.bytes.len() != other.bytes.len();
        self.bytes.truncate(other.bytes.len());
        for (own, more) in self.bytes.iter_mut().zip(&other.bytes) {
            *own = [own[0] | more[0], own[1] | more[1]];
        }
    }
}

/// At most `most` openings that allow all that these do.
pub(crate) fn merged(all: Vec<Opening>, most: usize) -> Vec<Opening> {
    let mut all = sorted(all);
    all.dedup();
    let size = all.len().div_ceil(most).max(1);
    let merge = |alike: &[Opening]| {
        let mut first = alike[0].clone();
        alike[1..].iter().for_each(|other| first.merge(other));
        first
    };
    all.chunks(size).map(merge).collect_vec()
}

pub(crate) fn cut(mut all: Vec<Opening>) -> Vec<Opening> {
    all.iter_mut().for_each(|opening| opening.is_cut = true);
    all
}

/// Each of the `firsts`, followed by each of the `seconds`.
pub(crate) fn joined(firsts: Vec<Opening>, seconds: &[Opening]) -> Vec<Opening> {
    let (mut all, open): (Vec<_>, Vec<_>) = firsts.into_iter().partition(|first| first.is_cut);
    for (first, second) in
        open.iter().flat_map(|first| seconds.iter().map(move |second| (first, second)))
    {
        let bytes = first.bytes.iter().chain(&second.bytes).copied().take(DEEPEST).collect_vec();
        all.push(Opening { is_cut: second.is_cut || bytes.len() == DEEPEST, bytes });
    }
    merged(all, MOST_OPENINGS)
}

/// The best probes for these openings, and a guess at the share of offsets that pass.
pub(crate) fn probes(mut all: Vec<Opening>, frequencies: &Frequencies) -> Option<(Probes, f64)> {
    let depth = all.iter().map(|opening| opening.bytes.len()).min().filter(|&depth| depth > 0)?;
    all.iter_mut().for_each(|opening| opening.bytes.truncate(depth));
    let (buckets, mut probes) = (merged(cut(all), BUCKETS), Vec::new());
    for offset in 0..depth {
        let (mut probe, mut shares) = (Probe::at(offset), [0.0; BUCKETS]);
        for (index, bucket) in buckets.iter().enumerate() {
            let has =
                |byte: &u8| bucket.bytes[offset][usize::from(byte >> 7)] >> (byte & 0x7f) & 1 == 1;
            (0..=u8::MAX).filter(has).for_each(|byte| probe.allow(byte, index));
            let passing = (0..=u8::MAX).filter(|&byte| probe.buckets(byte) >> index & 1 == 1);
            shares[index] = passing.map(|byte| frequencies.share(byte)).sum::<f64>().min(1.0);
        }
        probes.push((probe, shares));
    }
    let rate = |chosen: &[usize]| -> f64 {
        (0..buckets.len())
            .map(|bucket| together(chosen.iter().map(|&at| probes[at].1[bucket])))
            .sum()
    };
    let mut chosen = Vec::new();
    for _ in 0..depth.min(3) {
        let with = |offset: &usize| rate(&[&chosen[..], &[*offset]].concat());
        let unused = (0..depth).filter(|offset| !chosen.contains(offset));
        let best = unused.min_by(|a, b| with(a).total_cmp(&with(b)));
        // Another probe must save more than it costs.
        chosen.extend(best.filter(|best| chosen.is_empty() || rate(&chosen) - with(best) > 0.0002));
    }
    Some((Probes(chosen.iter().map(|&at| probes[at].0).collect_vec()), rate(&chosen)))
}

/// The share of offsets that pass several tests. Rare bytes come together more often than by chance.
pub(crate) fn together(shares: impl Iterator<Item = f64>) -> f64 {
    shares.reduce(|all, share| all * (2.0 * share / (1.0 + share))).unwrap_or(1.0)
}

/// An opening for each length of UTF-8.
pub(crate) fn of_class(class: &Class, alphabet: Alphabet) -> Vec<Opening> {
    let mut all: [Opening; 4] = Default::default();
    let mut add = |ranges: &[(u8, u8)]| {
        let bytes = &mut all[ranges.len() - 1].bytes;
        bytes.resize(ranges.len(), [0; 2]);
        for (set, &(low, high)) in bytes.iter_mut().zip(ranges) {
            (low..=high).for_each(|byte| set[usize::from(byte >> 7)] |= 1 << (byte & 0x7f));
        }
    };
    for &(low, high) in class.ranges(alphabet).iter() {
        match alphabet {
            Alphabet::Bytes => add(&[(low as u8, high as u8)]),
            _ => Utf8Sequences::new(unrank(low), unrank(high)).for_each(|sequence| {
                add(&Vec::from_iter(sequence.into_iter().map(|r| (r.start, r.end))))
            }),
        }
    }
    all.into_iter().filter(|opening| !opening.bytes.is_empty()).collect_vec()
}
