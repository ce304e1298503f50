//! Any list of words, stepped together. Only the least of their costs is kept.
//!
//! Words of up to 16 symbols share vectors of sixteen narrow lanes, and those of up to 32 and 64 have wider ones. So 96 barcodes of
//! 16 letters take six steps of a vector for each symbol.

use super::Goal;
use super::letters::Letters;
use super::long::{Long, LongRun};
use crate::prelude::*;
use crate::simd::myers::{Bits, Columns, LANES, Lanes, step_lanes};

/// The words that fit lanes of one width.
struct Packed<B> {
    first: Vec<Columns<B>>,
    /// For each block, the rows that it matches in each lane.
    masks: Vec<Lanes<B>>,
}

pub(super) struct Several {
    narrow: Packed<u16>,
    middle: Packed<u32>,
    wide: Packed<u64>,
    long: Vec<Long>,
    has_empty_word: bool,
    has_swaps: bool,
}

#[derive(Clone)]
pub(super) struct SeveralRun {
    narrow: Vec<Columns<u16>>,
    middle: Vec<Columns<u32>>,
    wide: Vec<Columns<u64>>,
    long: Vec<LongRun>,
    goal: Goal,
    /// The cost of the top row.
    top: usize,
    /// The block of the last symbol, if there are swaps.
    before: Option<usize>,
}

impl<B: Bits> Packed<B> {
    fn new(
        letters: &Letters,
        lengths: core::ops::RangeInclusive<usize>,
        is_backward: bool,
    ) -> Self {
        let words =
            letters.words().iter().filter(|word| lengths.contains(&word.len())).collect_vec();
        let groups = words.len().div_ceil(LANES);
        let (mut first, mut masks) =
            (Vec::new(), vec![[B::NONE; LANES]; groups * letters.blocks.count()]);
        for (group, words) in words.chunks(LANES).enumerate() {
            // The lanes that are left over repeat a word.
            let words: Lanes<_> = core::array::from_fn(|lane| words[lane % words.len()]);
            first.push(Columns::first(words.map(Vec::len)));
            for (lane, word) in words.into_iter().enumerate() {
                for (row, block) in letters.rows(word, is_backward) {
                    let mask = &mut masks[block * groups + group][lane];
                    *mask = *mask | B::truncating(1 << row);
                }
            }
        }
        Self { first, masks }
    }

    #[inline(always)]
    fn step(
        &self,
        columns: &mut [Columns<B>],
        top: usize,
        block: usize,
        before: Option<usize>,
    ) -> usize {
        let masks = |block: usize| &self.masks[block * self.first.len()..][..self.first.len()];
        if columns.is_empty() {
            usize::MAX
        } else {
            step_lanes(columns, masks(block), before.map(masks), top)
        }
    }
}

impl Several {
    pub fn new(letters: &Letters, is_backward: bool) -> Self {
        let long = letters.words().iter().filter(|word| word.len() > 64);
        Self {
            narrow: Packed::new(letters, 1..=16, is_backward),
            middle: Packed::new(letters, 17..=32, is_backward),
            wide: Packed::new(letters, 33..=64, is_backward),
            long: long.map(|word| Long::new(letters, word, is_backward)).collect_vec(),
            has_empty_word: letters.words().iter().any(Vec::is_empty),
            has_swaps: letters.has_swaps,
        }
    }

    pub fn start(&self, goal: Goal) -> SeveralRun {
        SeveralRun {
            narrow: self.narrow.first.clone(),
            middle: self.middle.first.clone(),
            wide: self.wide.first.clone(),
            long: self.long.iter().map(|word| word.start(goal)).collect_vec(),
            goal,
            top: 0,
            before: None,
        }
    }

    /// Reads a symbol, and gives the least cost of a word.
    #[inline(never)]
    pub fn step(&self, run: &mut SeveralRun, block: usize) -> usize {
        run.top += usize::from(run.goal.is_anchored);
        // No swap can end at the first symbol, so any block will do as the one before it.
        let (top, before) =
            (run.top, self.has_swaps.then(|| run.before.replace(block).unwrap_or(block)));
        let mut least = if self.has_empty_word { top.max(1) } else { usize::MAX };
        least = least.min(self.narrow.step(&mut run.narrow, top, block, before));
        least = least.min(self.middle.step(&mut run.middle, top, block, before));
        least = least.min(self.wide.step(&mut run.wide, top, block, before));
        for (word, own) in self.long.iter().zip(&mut run.long) {
            least = least.min(word.step(own, run.goal, top, block, before));
        }
        least
    }

    /// The least cost of any row of any word.
    pub fn least(&self, run: &SeveralRun) -> usize {
        fn in_lanes<B: Bits>(all: &[Columns<B>], top: usize) -> usize {
            all.iter().map(|columns| columns.least(top)).fold(top, usize::min)
        }
        let long =
            self.long.iter().zip(&run.long).map(|(word, own)| word.least(own, run.goal, run.top));
        long.chain([in_lanes(&run.narrow, run.top), in_lanes(&run.middle, run.top)])
            .fold(in_lanes(&run.wide, run.top), usize::min)
    }
}
