//! The [seeds](super::seeds) of many words, or of long ones, found in one pass by a hash of the last few symbols.
//!
//! A thousand words of 23 letters within 2 edits have 3,000 seeds of 7 letters, of the 16,384 that DNA has. So about every fifth
//! offset asks for one word to be compared there, where lanes would step all thousand at each.

use super::letters::Letters;
use super::seeds::{HIT, pieces, rarity};
use crate::input::Input;
use crate::prelude::*;

/// Most offsets should find their bucket empty.
const BUCKETS_FOR_A_SEED: usize = 8;
const FEWEST_BUCKETS: usize = 1 << 10;

#[derive(Clone, Copy)]
struct Seed {
    /// Its blocks, as the digits of a number.
    key: u64,
    word: u32,
    /// The letters of the word up to its end.
    end: u32,
}

pub(super) struct SeedIndex {
    /// In the order of their buckets.
    seeds: Vec<Seed>,
    /// Where each bucket starts among those, and where the last ends.
    starts: Vec<u32>,
    /// The bits of a block, of a key and of a bucket's number.
    block_bits: u32,
    key_mask: u64,
    bucket_bits: u32,
    edits: usize,
}

impl SeedIndex {
    /// `None` if it is not expected to take less than half of so many `steps` for each symbol, or if some piece has no seed whose
    /// letters each match one block.
    pub fn new(letters: &Letters, edits: usize, steps: usize) -> Option<Self> {
        let (words, block_bits) = (letters.words(), letters.blocks.count().ilog2() + 1);
        let pieces_of = |word: &Vec<usize>| pieces(word.len(), edits, letters.has_swaps);
        let shortest = words.iter().flat_map(pieces_of).map(|piece| piece.len()).min()?;
        let length = shortest.min((u64::BITS / block_bits) as usize);
        let windows: usize =
            words.iter().map(|word| (edits + 1) * (word.len() + 2 * edits + HIT)).sum();
        (length > 0 && 2 * windows / rarity(length, letters.blocks.count()) < steps)
            .then_some(())?;

        let mut seeds = Vec::new();
        for (index, word) in words.iter().enumerate() {
            for piece in pieces_of(word) {
                let digit = |key: u64, &letter: &usize| {
                    Some(key << block_bits | letters.only_block(letter)? as u64)
                };
                let ending = |end: usize| {
                    Some(Seed {
                        key: word[end - length..end].iter().try_fold(0, digit)?,
                        word: index as u32,
                        end: end as u32,
                    })
                };
                seeds.push((piece.start + length..=piece.end).find_map(ending)?);
            }
        }
        let buckets = (BUCKETS_FOR_A_SEED * seeds.len()).max(FEWEST_BUCKETS).next_power_of_two();
        let key_mask = u64::MAX >> (u64::BITS - length as u32 * block_bits);
        let mut index = Self {
            seeds: Vec::new(),
            starts: Vec::new(),
            block_bits,
            key_mask,
            bucket_bits: buckets.ilog2(),
            edits,
        };
        seeds.sort_unstable_by_key(|seed| index.bucket(seed.key));
        index.starts = (0..=buckets)
            .map(|bucket| seeds.partition_point(|seed| index.bucket(seed.key) < bucket) as u32)
            .collect_vec();
        Some(Self { seeds, ..index })
    }

    /// By Fibonacci hashing.
    #[inline(always)]
    fn bucket(&self, key: u64) -> usize {
        (key.wrapping_mul(0x9e37_79b9_7f4a_7c15) >> (u64::BITS - self.bucket_bits)) as usize
    }

    /// The parts of `range` in which each word may match, or `None` if reading those would take more steps than the `budget`.
    pub fn windows(
        &self,
        letters: &Letters,
        text: &Input<'_>,
        range: Range<usize>,
        mut budget: usize,
    ) -> Option<Vec<(usize, Range<usize>)>> {
        let (text, mut windows, mut key) = (&text.narrowed(range.clone()), Vec::new(), 0);
        for (block, at) in letters.symbols::<true>(text, range.clone()) {
            key = (key << self.block_bits | block as u64) & self.key_mask;
            let bucket = self.bucket(key);
            let (first, end) = (self.starts[bucket] as usize, self.starts[bucket + 1] as usize);
            if first == end {
                continue;
            }
            for seed in self.seeds[first..end].iter().filter(|seed| seed.key == key) {
                let (word, before) = (seed.word as usize, seed.end as usize);
                let start = text.back(at, before + self.edits).unwrap_or(0).max(range.start);
                let end = text
                    .ahead(at, letters.words()[word].len() - before + self.edits)
                    .min(range.end);
                // The windows of one match overlap, and are read once.
                budget = budget.checked_sub(HIT + (end - start) / 2)?;
                windows.push((word, start..end));
            }
        }
        windows.sort_unstable_by_key(|(word, window)| (*word, window.start));
        windows.dedup_by(|next, kept| {
            let overlaps = next.0 == kept.0 && next.1.start < kept.1.end;
            if overlaps {
                kept.1.end = kept.1.end.max(next.1.end);
            }
            overlaps
        });
        Some(windows)
    }
}
