//! *Seeds*: a few bytes of which every match holds some as they are, so that an engine need read only the text around them.
//!
//! Every match of `\w+ (?i:holmes)` holds ` holmes`, in one case or another. Under a `~`, a word is cut into one piece more than it
//! may have edits: two edits to `detective` leave `det`, `ect` or `ive` whole. An [`index`] finds any number of seeds in one pass.

pub(crate) mod index;

use crate::expr::{Alphabet, Class};
use crate::prelude::*;
use crate::simd::grams::KINDS;

/// A seed that is sought has one of these lengths, each of which is a kind for the filter.
const LENGTHS: [usize; KINDS] = [2, 3, 4, 5, 6, 7, 8, Seed::LONGEST];

/// The bit in which the two cases of most letters differ, in their last bytes.
const CASE_BIT: u8 = 0x20;

/// Classes and sums multiply the seeds of one place, up to so many.
pub(crate) const MOST_SPELLINGS: usize = 32;
/// A seed of this length is rare enough not to be multiplied.
const LONG_ENOUGH: usize = 8;
/// A class with more spellings than DNA has letters makes a seed little rarer, so it lengthens only one that is shorter than this.
const MANY_SPELLINGS: usize = 5;
const LONG_ENOUGH_FOR_MANY: usize = 4;

#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
pub(crate) struct Seed {
    /// The first byte is the lowest. One that may have either case has its [`CASE_BIT`] set, here and in `caseless`.
    bytes: u128,
    caseless: u128,
    length: usize,
}

impl Seed {
    pub const LONGEST: usize = size_of::<u128>();

    pub fn len(&self) -> usize {
        self.length
    }

    pub fn bytes(&self) -> impl Iterator<Item = u8> + use<> {
        self.bytes.to_le_bytes().into_iter().take(self.length)
    }

    /// As much of both as a seed can hold.
    fn then(self, more: &Self) -> Self {
        let shifted = |bits: u128| bits.unbounded_shl(8 * self.length as u32);
        Self {
            bytes: self.bytes | shifted(more.bytes),
            caseless: self.caseless | shifted(more.caseless),
            length: Self::LONGEST.min(self.length + more.length),
        }
    }

    /// The longest start of it that an index can seek.
    pub fn sought(self) -> Option<Self> {
        LENGTHS.into_iter().rfind(|&length| length <= self.length).map(|length| self.cut_to(length))
    }

    fn starts(&self, other: &Self) -> bool {
        self.length <= other.length && other.cut_to(self.length) == *self
    }

    fn cut_to(self, length: usize) -> Self {
        let kept = first_bytes(length);
        Self { bytes: self.bytes & kept, caseless: self.caseless & kept, length }
    }
}

/// The mask of so many low bytes, which must be at least one.
#[inline(always)]
fn first_bytes(count: usize) -> u128 {
    u128::MAX >> (8 * (Seed::LONGEST - count))
}

/// A seed for each symbol of a small class, or one for both its cases.
pub(crate) fn spellings(class: &Class, alphabet: Alphabet) -> Option<Vec<Seed>> {
    let ranges = class.ranges(alphabet);
    let is_small = ranges.len() <= MOST_SPELLINGS && class.size(alphabet) <= MOST_SPELLINGS;
    if !is_small || alphabet == Alphabet::Tokens {
        return None;
    }
    let (mut all, mut encoded) = (Vec::<Seed>::new(), Vec::new());
    for rank in ranges.iter().flat_map(|&(low, high)| low..=high) {
        encoded.clear();
        alphabet.symbol(rank).append_to(&mut encoded);
        let bytes = encoded.iter().rfold(0, |bytes, &byte| bytes << 8 | u128::from(byte));
        let case_bit = u128::from(CASE_BIT) << (8 * (encoded.len() - 1));
        let seed = Seed { bytes, caseless: 0, length: encoded.len() };
        match all.iter_mut().find(|other| **other == Seed { bytes: bytes ^ case_bit, ..seed }) {
            Some(other) => *other = Seed { bytes: bytes | case_bit, caseless: case_bit, ..seed },
            None => all.push(seed),
        }
    }
    Some(all)
}

/// The seeds with one of which each word of some product starts, as they grow by one factor after another.
#[derive(Clone)]
pub(crate) struct Prefixes {
    /// Those that spell all the factors so far, and those that were cut short.
    pub growing: Vec<Seed>,
    pub cut: Vec<Seed>,
}

impl Prefixes {
    pub fn new() -> Self {
        Self { growing: vec![Seed::default()], cut: Vec::new() }
    }

    pub fn count(&self) -> usize {
        self.growing.len() + self.cut.len()
    }

    /// Lets them grow no further.
    pub fn stop(&mut self) {
        self.cut.append(&mut self.growing);
    }

    /// Cuts those that are not worth multiplying, before a factor that has several words.
    pub fn stop_the_long(&mut self) {
        self.stop_from(LONG_ENOUGH);
    }

    fn stop_from(&mut self, length: usize) {
        self.cut.extend(self.growing.iter().filter(|seed| seed.length >= length));
        self.growing.retain(|seed| seed.length < length);
    }

    /// Adds a class, which has these [`spellings`].
    pub fn add(&mut self, spellings: Option<&[Seed]>) {
        match spellings {
            None => self.stop(),
            Some([only]) => self.growing.iter_mut().for_each(|seed| *seed = seed.then(only)),
            Some(several) => {
                let are_many = several.len() >= MANY_SPELLINGS;
                self.stop_from(if are_many { LONG_ENOUGH_FOR_MANY } else { LONG_ENOUGH });
                if self.cut.len() + self.growing.len() * several.len() > MOST_SPELLINGS {
                    return self.stop();
                }
                let longer = |&seed: &Seed| several.iter().map(move |more| seed.then(more));
                self.growing = self.growing.iter().flat_map(longer).collect_vec();
            }
        }
        self.stop_from(Seed::LONGEST);
    }

    /// The seeds to be sought, unless one has fewer bytes than the `shortest`.
    pub fn finish(mut self, shortest: usize) -> Option<Vec<Seed>> {
        self.stop();
        for seed in &mut self.cut {
            *seed = seed.sought().filter(|seed| seed.length >= shortest)?;
        }
        // Where `aws` is sought, `aws_key` need not be.
        let mut kept = Vec::<Seed>::new();
        for seed in self.cut {
            if !kept.iter().any(|other| other.starts(&seed)) {
                kept.retain(|other| !seed.starts(other));
                kept.push(seed);
            }
        }
        Some(kept)
    }
}

/// The pieces of a word of this length, of which so many `edits` leave one whole. An edit of several letters, such as a swap, could
/// spoil two that touch, so a `gap` of letters is left between them.
pub(crate) fn pieces(
    length: usize,
    edits: usize,
    gap: usize,
) -> impl Iterator<Item = Range<usize>> + Clone {
    let cut = move |piece: usize| piece * (length + gap) / (edits + 1);
    (0..=edits).map(move |piece| cut(piece)..cut(piece + 1).saturating_sub(gap))
}
