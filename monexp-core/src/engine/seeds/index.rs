//! Finds all the occurrences of many seeds in one pass. A [`GramFilter`] rules out most offsets, and at the others a hash table
//! names the seeds to be compared.
//!
//! A thousand words of 23 letters within 2 edits have 3,000 seeds of 7 or 8 letters. In DNA, about every ninth offset then asks for
//! one word to be compared there.

use super::{CASE_BIT, LENGTHS, Seed, first_bytes};
use crate::prelude::*;
use crate::simd::grams::{GOLDEN, GramFilter};
use core::ops::ControlFlow::{self, Continue};

/// Most false alarms of the filter should find their bucket empty.
const BUCKETS_FOR_A_SEED: usize = 4;
/// Ends the list of a bucket.
const NONE: u32 = u32::MAX;

pub(crate) struct SeedIndex {
    filter: GramFilter,
    seeds: Vec<Seed>,
    /// The first seed of each bucket, and for each seed the next in its bucket.
    firsts: Vec<u32>,
    nexts: Vec<u32>,
}

impl SeedIndex {
    /// Each of the `seeds` must be [`sought`](Seed::sought).
    pub fn new(seeds: Vec<Seed>) -> Self {
        let is_used = |&length: &usize| seeds.iter().any(|seed| seed.length == length);
        let mut index = Self {
            filter: GramFilter::new(
                LENGTHS.map(|length| Some(length).filter(is_used)),
                seeds.len(),
            ),
            firsts: vec![NONE; (BUCKETS_FOR_A_SEED * (seeds.len() + 1)).next_power_of_two()],
            nexts: Vec::with_capacity(seeds.len()),
            seeds: Vec::new(),
        };
        for (number, seed) in (0..).zip(&seeds) {
            let kind = LENGTHS.partition_point(|&length| length < seed.length);
            index.filter.allow(&seed.bytes.to_le_bytes()[..seed.length], kind);
            let bucket = index.bucket(seed.bytes, seed.length);
            index.nexts.push(core::mem::replace(&mut index.firsts[bucket], number));
        }
        Self { seeds, ..index }
    }

    /// It is the same for these bytes in any case.
    #[inline(always)]
    fn bucket(&self, bytes: u128, length: usize) -> usize {
        let folded = bytes | u128::from_le_bytes([CASE_BIT; Seed::LONGEST]) & first_bytes(length);
        let key = folded as u64 ^ ((folded >> 64) as u64).wrapping_mul(GOLDEN).rotate_left(32);
        (key.wrapping_mul(GOLDEN) >> (u64::BITS - self.firsts.len().trailing_zeros())) as usize
    }

    /// Shows `visit` the number of each seed that lies in `range`, and its start, in the order of their ends.
    #[inline(always)]
    pub fn scan(
        &self,
        bytes: &[u8],
        range: Range<usize>,
        mut visit: impl FnMut(usize, usize) -> ControlFlow<()>,
    ) -> ControlFlow<()> {
        self.filter.scan(&bytes[range.clone()], |end, kind| {
            let length = LENGTHS[kind];
            let Some(start) = end.checked_sub(length).map(|start| range.start + start) else {
                return Continue(());
            };
            let found = load(bytes, start..start + length);
            let mut number = self.firsts[self.bucket(found, length)] as usize;
            while let Some(seed) = self.seeds.get(number) {
                if found | seed.caseless == seed.bytes && seed.length == length {
                    visit(number, start)?;
                }
                number = self.nexts[number] as usize;
            }
            Continue(())
        })
    }
}

/// The bytes in `range`, as a seed holds them.
#[inline(always)]
fn load(bytes: &[u8], range: Range<usize>) -> u128 {
    if let Some(onward) = bytes[range.start..].first_chunk() {
        u128::from_le_bytes(*onward) & first_bytes(range.len())
    } else {
        bytes[range].iter().rfold(0, |all, &byte| all << 8 | u128::from(byte))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn it_finds_what_comparing_at_each_offset_finds() {
        let text = "It is a capital mistake, WATSON. Шерлок знал: it is Watson's\0 \0\0".repeat(2);
        let bytes = text.as_bytes();
        for (shortest, step) in LENGTHS.into_iter().zip([1, 2, 3, 5, 7, 1, 2, 3]) {
            let seed = |(number, start): (usize, usize)| {
                let length = shortest.max(LENGTHS[number % LENGTHS.len()]);
                let case_bits = u128::from_le_bytes([CASE_BIT; Seed::LONGEST]);
                let caseless = if number % 3 == 0 { case_bits & first_bytes(length) } else { 0 };
                Seed { bytes: load(bytes, start..start + length) | caseless, caseless, length }
            };
            let seeds = Vec::from_iter((0..80).step_by(step).enumerate().map(seed));
            let index = SeedIndex::new(seeds.clone());
            for range in (0..20).flat_map(|from| (from..bytes.len()).map(move |to| from..to)) {
                let (mut found, mut expected) = (Vec::new(), Vec::new());
                _ = index.scan(bytes, range.clone(), |number, start| {
                    found.push((number, start));
                    Continue(())
                });
                for (number, seed) in seeds.iter().enumerate() {
                    let fits = |&at: &usize| at + seed.length <= range.end;
                    let is_at = |&at: &usize| {
                        load(bytes, at..at + seed.length) | seed.caseless == seed.bytes
                    };
                    expected
                        .extend(range.clone().filter(fits).filter(is_at).map(|at| (number, at)));
                }
                found.sort_unstable();
                assert_eq!(found, expected, "{range:?}");
            }
        }
    }
}
