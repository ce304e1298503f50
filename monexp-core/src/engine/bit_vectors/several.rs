//! Any list of words, stepped together. Only the least of their costs is kept.
//!
//! Words of up to 16 symbols share vectors of sixteen narrow lanes, and those of up to 32 and 64 have wider ones. So 96 barcodes of
//! 16 letters take six steps of a vector for each symbol.

use super::Goal;
use super::letters::Letters;
use super::long::{Long, LongRun};
use super::short::ShortRun;
use crate::prelude::*;
use crate::simd::myers::{Bits, Columns, LANES, Lanes, step_lanes};

/// The words that fit lanes of one width.
struct Packed<B> {
    /// The index in the list of the word in each lane, and its length.
    words: Vec<(usize, usize)>,
    first: Vec<Columns<B>>,
    /// For each block, the rows that it matches in each lane.
    masks: Vec<Lanes<B>>,
}

pub(super) struct Several {
    narrow: Packed<u16>,
    middle: Packed<u32>,
    wide: Packed<u64>,
    /// Each with its index in the list.
    long: Vec<(usize, Long)>,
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

impl SeveralRun {
    pub fn anchor(&mut self) {
        self.goal.is_anchored = true;
    }
}

impl<B: Bits> Packed<B> {
    fn new(
        letters: &Letters,
        lengths: core::ops::RangeInclusive<usize>,
        is_backward: bool,
    ) -> Self {
        let (indices, words): (Vec<_>, Vec<_>) = letters
            .words()
            .iter()
            .enumerate()
            .filter(|(_, word)| lengths.contains(&word.len()))
            .unzip();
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
        Self {
            words: indices.into_iter().zip(words.into_iter().map(Vec::len)).collect_vec(),
            first,
            masks,
        }
    }

    /// The length of the word with this index in the list, and its mask for each block, if it is here.
    fn one(&self, word: usize) -> Option<(usize, impl Fn(usize) -> u64)> {
        let place = self.words.binary_search_by_key(&word, |own| own.0).ok()?;
        Some((self.words[place].1, move |block: usize| {
            self.masks[block * self.first.len() + place / LANES][place % LANES].into()
        }))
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
        let long = letters.words().iter().enumerate().filter(|(_, word)| word.len() > 64);
        Self {
            narrow: Packed::new(letters, 1..=16, is_backward),
            middle: Packed::new(letters, 17..=32, is_backward),
            wide: Packed::new(letters, 33..=64, is_backward),
            long: long
                .map(|(index, word)| (index, Long::new(letters, word, is_backward)))
                .collect_vec(),
            has_empty_word: letters.words().iter().any(Vec::is_empty),
            has_swaps: letters.has_swaps,
        }
    }

    pub fn start(&self, goal: Goal) -> SeveralRun {
        SeveralRun {
            narrow: self.narrow.first.clone(),
            middle: self.middle.first.clone(),
            wide: self.wide.first.clone(),
            long: self.long.iter().map(|(_, word)| word.start(goal)).collect_vec(),
            goal,
            top: 0,
            before: None,
        }
    }

    /// Reads a symbol, and gives the least cost of a word.
    #[inline(never)]
    pub fn step(&self, run: &mut SeveralRun, block: usize) -> usize {
        run.top += usize::from(run.goal.is_anchored);

        let (top, before) = (run.top, self.block_before(&mut run.before, block));
        let mut least = if self.has_empty_word { top.max(1) } else { usize::MAX };
        least = least.min(self.narrow.step(&mut run.narrow, top, block, before));
        least = least.min(self.middle.step(&mut run.middle, top, block, before));
        least = least.min(self.wide.step(&mut run.wide, top, block, before));
        for ((_, word), own) in self.long.iter().zip(&mut run.long) {
            least = least.min(word.step(own, run.goal, top, block, before));
        }
        least
    }

    /// A symbol takes about as long as so many steps of one short word.
    pub fn steps(&self) -> usize {
        3 + self.narrow.first.len()
            + 2 * self.middle.first.len()
            + 4 * self.wide.first.len()
            + 3 * self.long.len()
    }

    /// Adds to `ends` each offset at which the word with this index ends within `most` edits, with their number.
    pub fn search_one(
        &self,
        word: usize,
        most: usize,
        symbols: impl Iterator<Item = (usize, usize)>,
        ends: &mut Vec<(usize, usize)>,
    ) {
        let mut keep = |at, cost| ends.extend((cost <= most).then_some((at, cost)));
        if let Some(own) = self.narrow.one(word) {
            self.search_short(own, symbols, keep);
        } else if let Some(own) = self.middle.one(word) {
            self.search_short(own, symbols, keep);
        } else if let Some(own) = self.wide.one(word) {
            self.search_short(own, symbols, keep);
        } else if let Ok(place) = self.long.binary_search_by_key(&word, |own| own.0) {
            let (own, goal, mut before) =
                (&self.long[place].1, Goal { is_anchored: false, most }, None);
            let run = &mut own.start(goal);
            symbols.for_each(|(block, at)| {
                keep(at, own.step(run, goal, 0, block, self.block_before(&mut before, block)))
            });
        }
    }

    #[inline(always)]
    fn search_short(
        &self,
        (length, mask): (usize, impl Fn(usize) -> u64),
        symbols: impl Iterator<Item = (usize, usize)>,
        mut keep: impl FnMut(usize, usize),
    ) {
        let mut run = ShortRun::new(length, false);
        for (block, at) in symbols {
            keep(
                at,
                if self.has_swaps {
                    run.step::<true>(mask(block))
                } else {
                    run.step::<false>(mask(block))
                },
            );
        }
    }

    /// With swaps, the block before this one. No swap can end at the first symbol, so there any will do.
    #[inline(always)]
    fn block_before(&self, last: &mut Option<usize>, block: usize) -> Option<usize> {
        self.has_swaps.then(|| last.replace(block).unwrap_or(block))
    }

    /// Shows `visit` the cost of each row of each word, and one more for the last.
    pub fn each_row(&self, run: &SeveralRun, visit: &mut dyn FnMut(usize)) {
        if self.has_empty_word {
            visit(run.top + 1);
        }
        run.narrow.iter().for_each(|columns| columns.each_row(run.top, visit));
        run.middle.iter().for_each(|columns| columns.each_row(run.top, visit));
        run.wide.iter().for_each(|columns| columns.each_row(run.top, visit));
        for ((_, word), own) in self.long.iter().zip(&run.long) {
            word.each_row(own, run.goal, run.top, visit);
        }
    }
}
