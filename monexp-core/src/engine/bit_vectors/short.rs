//! One word of up to 64 symbols, whose column fits the processor's registers.
//!
//! A search goes by *seeds* first. Cut `detective` into `det`, `ect` and `ive`: two edits leave one of those whole. Shift-And finds
//! all three with the same masks in a third of the time, and the column is computed only around each.

use super::Goal;
use super::letters::Letters;
use crate::input::Input;
use crate::prelude::*;
use crate::simd::myers::{Change, Column};
use core::ops::ControlFlow::{self, Continue};

pub(super) const LONGEST: usize = u64::BITS as usize;

/// Seeds are used if fewer than one in so many places has each, where all blocks are as likely.
const RARITY: usize = 256;

pub(super) struct Short {
    /// The rows that each block matches.
    masks: Vec<u64>,
    length: usize,
    has_swaps: bool,
    /// For each number of edits for which they are rare.
    seeds: Vec<Seeds>,
}

#[derive(Clone, Copy)]
pub(super) struct ShortRun {
    column: Column<u64>,
    /// The rows that the last symbol matched.
    matched: u64,
    top: Change<u64>,
    cost: usize,
}

#[derive(Clone, Copy)]
pub(super) struct Seeds {
    /// The first row of each, and the last.
    firsts: u64,
    lasts: u64,
    edits: usize,
}

impl Seeds {
    /// A swap could spoil two seeds that touch, so there a letter is left between them.
    fn new(length: usize, edits: usize, has_swaps: bool, blocks: usize) -> Option<Self> {
        let (gap, mut seeds) = (usize::from(has_swaps), Self { firsts: 0, lasts: 0, edits });
        let cut = |seed: usize| seed * (length + gap) / (edits + 1);
        (blocks.saturating_pow(cut(1).checked_sub(gap)? as u32) >= RARITY).then_some(())?;
        for seed in 0..=edits {
            seeds.firsts |= 1 << cut(seed);
            seeds.lasts |= 1 << (cut(seed + 1) - gap - 1);
        }
        Some(seeds)
    }

    /// The rows up to which a seed matches, after a symbol that `matches` these.
    #[inline(always)]
    fn step(self, rows: u64, matches: u64) -> u64 {
        (rows << 1 | self.firsts) & matches
    }
}

impl Short {
    pub fn new(letters: &Letters, is_backward: bool) -> Self {
        let (word, mut masks) = (&letters.words()[0], vec![0; letters.blocks.count()]);
        letters.rows(word, is_backward).for_each(|(row, block)| masks[block] |= 1 << row);
        let seeds = (0..)
            .map_while(|edits| Seeds::new(word.len(), edits, letters.has_swaps, masks.len()))
            .collect_vec();
        Self { masks, length: word.len(), has_swaps: letters.has_swaps, seeds }
    }

    #[inline(always)]
    pub fn start(&self, goal: Goal) -> ShortRun {
        ShortRun {
            column: Column::first(),
            matched: 0,
            top: Change::of_top(goal.is_anchored),
            cost: self.length,
        }
    }

    #[inline(always)]
    fn step<const SWAPS: bool>(&self, run: &mut ShortRun, matches: u64) -> usize {
        let change = run.column.step::<SWAPS>(
            matches,
            core::mem::replace(&mut run.matched, matches),
            run.top,
        );
        let last = 1 << (self.length - 1);
        run.cost =
            run.cost + usize::from(change.rose & last != 0) - usize::from(change.fell & last != 0);
        run.cost
    }

    #[inline(always)]
    pub fn read(
        &self,
        run: &mut ShortRun,
        mut symbols: impl Iterator<Item = (usize, usize)>,
        mut visit: impl FnMut(usize, usize) -> ControlFlow<()>,
    ) {
        let mut local = *run;
        _ = match self.has_swaps {
            true => symbols.try_for_each(
                #[inline(always)]
                |(block, at)| visit(at, self.step::<true>(&mut local, self.masks[block])),
            ),
            false => symbols.try_for_each(
                #[inline(always)]
                |(block, at)| visit(at, self.step::<false>(&mut local, self.masks[block])),
            ),
        };
        *run = local;
    }

    #[inline(always)]
    pub fn distance(&self, symbols: impl Iterator<Item = (usize, usize)>) -> usize {
        let mut run = self.start(Goal { is_anchored: true, most: usize::MAX });
        self.read(&mut run, symbols, |_, _| Continue(()));
        run.cost
    }

    /// The least cost of any row.
    pub fn least(&self, run: &ShortRun) -> usize {
        run.column.least(self.length, run.cost)
    }

    #[inline(always)]
    pub fn seeds(&self, edits: usize) -> Option<Seeds> {
        self.seeds.get(edits).copied()
    }

    /// Shows `visit` every offset at which a match within the edits of the `seeds` ends, and some others, with their costs.
    #[inline(always)]
    pub fn read_near_seeds(
        &self,
        seeds: Seeds,
        letters: &Letters,
        text: &Input<'_>,
        range: Range<usize>,
        mut visit: impl FnMut(usize, usize),
    ) {
        let (mut rows, mut at, reach) = (0, range.start, self.length + seeds.edits);
        while let Some(hit) = self.next_seed(seeds, rows, letters, text, at..range.end) {
            let from = text.back(hit, reach).unwrap_or(0).max(range.start);
            let (mut run, mut left) =
                (self.start(Goal { is_anchored: false, most: seeds.edits }), 0);
            rows = 0;
            for (block, after) in letters.forward(text, from..range.end) {
                let matches = self.masks[block];
                let cost = if self.has_swaps {
                    self.step::<true>(&mut run, matches)
                } else {
                    self.step::<false>(&mut run, matches)
                };
                (rows, at) = (seeds.step(rows, matches), after);
                if rows & seeds.lasts != 0 {
                    // So many symbols can follow the first seed that ends here.
                    left = left.max(reach - (rows & seeds.lasts).trailing_zeros() as usize);
                }
                left = left.saturating_sub(1);
                if at >= hit {
                    visit(at, cost);
                    if left == 0 {
                        break;
                    }
                }
            }
        }
    }

    /// The end of the next seed in `range`, where these `rows` are under way.
    #[inline(never)]
    fn next_seed(
        &self,
        seeds: Seeds,
        mut rows: u64,
        letters: &Letters,
        text: &Input<'_>,
        range: Range<usize>,
    ) -> Option<usize> {
        letters.forward(text, range).find_map(|(block, after)| {
            rows = seeds.step(rows, self.masks[block]);
            (rows & seeds.lasts != 0).then_some(after)
        })
    }
}
