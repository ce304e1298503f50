//! Finds all the occurrences of many seeds in one pass. A [`GramFilter`] rules out most offsets, and at the others a hash table
//! names the seeds to be compared.
//!
//! A thousand words of 23 letters within 2 edits have 3,000 seeds of 7 or 8 letters. In DNA, about every ninth offset then asks for
//! one word to be compared there.

use super::{CASE_BIT, LENGTHS, Seed, first_bytes};
use crate::prelude::*;
use crate::simd::grams::{GOLDEN, GramFilter, MOST_WORDS_IN_SMALL};
use core::ops::ControlFlow::{self, Break, Continue};
use once_cell::race::OnceBox;

/// Most false alarms of the filter should find their bucket empty.
const BUCKETS_FOR_A_SEED: usize = 4;
/// Ends the list of a bucket.
const NONE: u32 = u32::MAX;

/// A text of so many bytes tries the coarse filter first. That is given up once it has had so many false alarms, and one more for
/// each stretch of bytes on which it saves as much time as an alarm takes.
const LONG_TEXT: usize = 1 << 12;
const FIRST_ALARMS: usize = 16;
const BYTES_FOR_AN_ALARM: usize = 64;

pub(crate) struct SeedIndex {
    seeds: Vec<Seed>,
    fine: GramFilter<1>,
    coarse: OnceBox<GramFilter<2>>,
    /// The first seed of each bucket, and for each seed the next in its bucket.
    firsts: Vec<u32>,
    nexts: Vec<u32>,
}

fn filter_of<const STRIDE: usize>(seeds: &[Seed]) -> GramFilter<STRIDE> {
    let is_used = |&length: &usize| seeds.iter().any(|seed| seed.length == length);
    let mut filter =
        GramFilter::new(LENGTHS.map(|length| Some(length).filter(is_used)), seeds.len());
    for seed in seeds {
        let kind = LENGTHS.partition_point(|&length| length < seed.length);
        filter.allow(&seed.bytes.to_le_bytes()[..seed.length], kind);
    }
    filter
}

impl SeedIndex {
    /// Each of the `seeds` must be [`sought`](Seed::sought).
    pub fn new(seeds: Vec<Seed>) -> Self {
        let mut index = Self {
            fine: filter_of(&seeds),
            coarse: OnceBox::new(),
            firsts: vec![NONE; (BUCKETS_FOR_A_SEED * (seeds.len() + 1)).next_power_of_two()],
            nexts: Vec::with_capacity(seeds.len()),
            seeds,
        };
        for (number, seed) in (0..).zip(&index.seeds) {
            let bucket = index.bucket(seed.bytes, seed.length);
            index.nexts.push(core::mem::replace(&mut index.firsts[bucket], number));
        }
        index
    }

    /// It is the same for these bytes in any case.
    #[inline(always)]
    fn bucket(&self, bytes: u128, length: usize) -> usize {
        let folded = bytes | u128::from_le_bytes([CASE_BIT; Seed::LONGEST]) & first_bytes(length);
        let key = folded as u64 ^ ((folded >> 64) as u64).wrapping_mul(GOLDEN).rotate_left(32);
        (key.wrapping_mul(GOLDEN) >> (u64::BITS - self.firsts.len().trailing_zeros())) as usize
    }

    /// Shows `visit` the number of each seed that lies in `range`, and its start, in the order of their ends.
    pub fn scan(&self, bytes: &[u8], range: Range<usize>, visit: Visit<'_>) -> ControlFlow<()> {
        let mut done = range.start;
        if range.len() >= LONG_TEXT && self.seeds.len() <= MOST_WORDS_IN_SMALL {
            let (coarse, mut alarms) =
                (self.coarse.get_or_init(|| Box::new(filter_of(&self.seeds))), 0);
            let scan = coarse.scan(&bytes[range.clone()], |end, kinds| {
                let before = range.start..range.start + end;
                let is_hit = self.confirm(bytes, before, kinds, visit).map_break(|()| None)?;
                alarms += usize::from(!is_hit);
                if alarms > FIRST_ALARMS + end / BYTES_FOR_AN_ALARM {
                    Break(Some(end))
                } else {
                    Continue(())
                }
            });
            match scan {
                Break(Some(end)) => done += end,
                _ => return scan.map_break(drop),
            }
        }
        let from = done.saturating_sub(Seed::LONGEST).max(range.start);
        self.fine.scan(&bytes[from..range.end], |end, kinds| {
            if from + end > done {
                self.confirm(bytes, from..from + end, kinds, visit)?;
            }
            Continue(())
        })
    }

    /// Shows `visit` the seeds of these `kinds` with which `range` ends, and tells whether there are any.
    #[inline(always)]
    fn confirm(
        &self,
        bytes: &[u8],
        range: Range<usize>,
        mut kinds: u8,
        visit: Visit<'_>,
    ) -> ControlFlow<(), bool> {
        let mut is_hit = false;
        while let Some(&length) = LENGTHS.get(kinds.trailing_zeros() as usize)
            && length <= range.len()
        {
            kinds &= kinds - 1;
            let found = load(bytes, range.end - length..range.end);
            let mut number = self.firsts[self.bucket(found, length)] as usize;
            while let Some(seed) = self.seeds.get(number) {
                if found | seed.caseless == seed.bytes && seed.length == length {
                    visit(number, range.end - length)?;
                    is_hit = true;
                }
                number = self.nexts[number] as usize;
            }
        }
        Continue(is_hit)
    }
}

type Visit<'v> = &'v mut dyn FnMut(usize, usize) -> ControlFlow<()>;

/// The bytes in `range`, as a seed holds them.
#[inline(always)]
fn load(bytes: &[u8], range: Range<usize>) -> u128 {
    let Some(last) = bytes.len().checked_sub(Seed::LONGEST) else {
        return bytes[range].iter().rfold(0, |all, &byte| all << 8 | u128::from(byte));
    };
    let start = range.start.min(last);
    let around = u128::from_le_bytes(*bytes[start..].first_chunk().expect("as many as a seed has"));
    around >> (8 * (range.start - start)) & first_bytes(range.len())
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Takes seeds of each length from the `shortest` on, at every so many bytes of a phrase, and seeks them in `ranges` of a text.
    fn check(text: &str, shortest: usize, step: usize, ranges: impl Iterator<Item = Range<usize>>) {
        let seed = |(number, start): (usize, usize)| {
            let length = shortest.max(LENGTHS[number % LENGTHS.len()]);
            let case_bits = u128::from_le_bytes([CASE_BIT; Seed::LONGEST]);
            let caseless = if number % 3 == 0 { case_bits & first_bytes(length) } else { 0 };
            Seed {
                bytes: load(PHRASE.as_bytes(), start..start + length) | caseless,
                caseless,
                length,
            }
        };
        let seeds =
            Vec::from_iter((0..=PHRASE.len() - Seed::LONGEST).step_by(step).enumerate().map(seed));
        let (index, bytes, mut all) = (SeedIndex::new(seeds.clone()), text.as_bytes(), Vec::new());
        for (number, seed) in seeds.iter().enumerate() {
            let is_at =
                |&at: &usize| load(bytes, at..at + seed.length) | seed.caseless == seed.bytes;
            all.extend((0..=bytes.len() - seed.length).filter(is_at).map(|at| (number, at)));
        }
        for range in ranges {
            let mut found = Vec::new();
            _ = index.scan(bytes, range.clone(), &mut |number, start| {
                found.push((number, start));
                Continue(())
            });
            found.sort_unstable();
            let is_inside = |&(number, at): &(usize, usize)| {
                range.start <= at && at + seeds[number].length <= range.end
            };
            assert_eq!(found, Vec::from_iter(all.iter().copied().filter(is_inside)), "{range:?}");
        }
    }

    const PHRASE: &str =
        "It is a capital mistake, WATSON. Шерлок знал: it is Watson's\0 \0\0 own affair.";

    #[test]
    fn it_finds_what_comparing_at_each_offset_finds() {
        for (shortest, step) in LENGTHS.into_iter().zip([1, 2, 3, 5, 7, 1, 2, 3]) {
            let ranges = (0..10).flat_map(|from| (from..100).map(move |to| from..to));
            check(&PHRASE.repeat(2), shortest, step, ranges);
        }
    }

    #[test]
    fn so_does_the_coarse_filter_whether_or_not_it_is_given_up() {
        let quiet = [PHRASE, &"-".repeat(LONG_TEXT), PHRASE, "-", PHRASE].concat();
        // Clearing a bit that the filter ignores makes false alarms.
        let alarming = (PHRASE.to_ascii_uppercase().replace(' ', "\0") + PHRASE).repeat(30);
        for (text, shortest) in [(&quiet, 2), (&quiet, 5), (&alarming, 3), (&alarming, 4)] {
            check(text, shortest, 1, (0..20).map(|cut| cut % 3..text.len() - cut));
        }
    }
}
