//! The bytes with which a part of an expression can start, and the rarest few of them to look for: the fingerprint of
//! a prefilter such as Teddy.
//!
//! `(?i)hol|wat` starts with `[Hh][Oo][Ll]` or `[Ww][Aa][Tt]`. Each such *opening* gets a bucket of the vector scan, and
//! they are merged while they are too many.

use super::frequencies::Frequencies;
use crate::expr::class::unrank;
use crate::expr::{Alphabet, Class};
use crate::prelude::*;
use crate::simd::has_vectors;
use crate::simd::probes::{DEEPEST, MOST_SCOUTS, Probe, Probes};
use regex_syntax::utf8::Utf8Sequences;

const BUCKETS: usize = 8;
pub(crate) const MOST_OPENINGS: usize = 16;
/// Another scout takes as long as the other probes do for this share of the offsets.
const WORTH_A_SCOUT: f64 = 0.001;
/// One that compares with a single byte takes less.
const WORTH_A_PLAIN_SCOUT: f64 = 0.0002;
/// No probe is added once no more than this share would pass, even in DNA.
const FEW_FALSE_HITS: f64 = 0.0002;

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

/// Probes, and a guess at how well they do.
pub(crate) struct Fingerprint {
    pub probes: Probes,
    /// The share of offsets that pass the scouts.
    pub scouted: f64,
    /// The share that pass all the probes.
    pub hits: f64,
}

/// A probe, and the share of a text that it allows in each bucket.
#[derive(Clone, Copy)]
struct Candidate {
    probe: Probe,
    shares: [f64; BUCKETS],
}

impl Candidate {
    fn new(buckets: &[Opening], offset: usize, frequencies: &Frequencies) -> Self {
        let (mut probe, mut shares) = (Probe::at(offset), [0.0; BUCKETS]);
        for (index, bucket) in buckets.iter().enumerate() {
            for (first, mut bits) in [0, 0x80].into_iter().zip(bucket.bytes[offset]) {
                while bits != 0 {
                    probe.allow(first + bits.trailing_zeros() as u8, index);
                    bits &= bits - 1;
                }
            }
            let halves = |table: [u8; 16]| {
                (0..16).filter(move |&half| table[usize::from(half)] >> index & 1 == 1)
            };
            let passing = halves(probe.high)
                .flat_map(|high| halves(probe.low).map(move |low| 16 * high + low));
            shares[index] = passing.map(|byte| frequencies.share(byte)).sum::<f64>().min(1.0);
        }
        Self { probe, shares }
    }
}

/// The best probes for these openings, the rarest first.
pub(crate) fn probes(mut all: Vec<Opening>, frequencies: &Frequencies) -> Option<Fingerprint> {
    let depth = all.iter().map(|opening| opening.bytes.len()).min().filter(|&depth| depth > 0)?;
    all.iter_mut().for_each(|opening| opening.bytes.truncate(depth));
    let buckets = merged(cut(all), BUCKETS);
    let mut left =
        (0..depth).map(|offset| Candidate::new(&buckets, offset, frequencies)).collect_vec();

    // For each bucket: the share that passes so far, and the same in a text in which no byte is rare.
    let (mut passing, mut at_worst) = (vec![1.0; buckets.len()], vec![1.0; buckets.len()]);
    let (mut chosen, mut scouts, mut scouted) = (Vec::new(), 0, 1.0);
    while !left.is_empty() && (chosen.is_empty() || at_worst.iter().sum::<f64>() > FEW_FALSE_HITS) {
        let with = |candidate: &Candidate| {
            let both = |(&so_far, share)| {
                if chosen.is_empty() { share } else { together([so_far, share].into_iter()) }
            };
            passing.iter().zip(candidate.shares).map(both).collect_vec()
        };
        let rates = left.iter().map(|candidate| with(candidate).iter().sum::<f64>()).collect_vec();
        let best = (0..left.len()).min_by(|&a, &b| rates[a].total_cmp(&rates[b]))?;
        let candidate = left.remove(best);
        passing = with(&candidate);
        at_worst.iter_mut().zip(candidate.shares).for_each(|(all, share)| *all *= share.max(0.25));
        let is_plain =
            chosen.iter().chain([&candidate.probe]).all(|probe: &Probe| probe.only.is_some());
        let worth = if is_plain { WORTH_A_PLAIN_SCOUT } else { WORTH_A_SCOUT };
        if scouts == 0
            || scouts == chosen.len() && scouts < MOST_SCOUTS && scouted - rates[best] > worth
        {
            (scouts, scouted) = (scouts + 1, rates[best]);
        }
        chosen.push(candidate.probe);
    }
    Some(Fingerprint { probes: Probes::new(chosen, scouts), scouted, hits: passing.iter().sum() })
}

/// Probes for every byte of a word, so that each hit is the word. `None` if `memchr` would do better.
pub(crate) fn of_word(word: &[u8], frequencies: Frequencies) -> Option<Probes> {
    if !(2..=DEEPEST).contains(&word.len()) || !has_vectors() {
        return None;
    }
    // A byte says little if the word has it already, as the text may have a run of it.
    let share = |offset: usize| {
        if word[..offset].contains(&word[offset]) { 1.0 } else { frequencies.share(word[offset]) }
    };
    let rarest = indices_by_key(word.len(), &|offset| (1e6 * share(offset)) as usize);
    let is_pair_common = together(rarest[..2].iter().map(|&offset| share(offset))) > WORTH_A_SCOUT;
    let probe = |&offset: &usize| {
        let mut probe = Probe::at(offset);
        probe.allow(word[offset], 0);
        probe
    };
    Some(Probes::new(
        rarest.iter().map(probe).collect_vec(),
        word.len().min(2 + usize::from(is_pair_common)),
    ))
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
