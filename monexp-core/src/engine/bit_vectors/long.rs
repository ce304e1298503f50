//! A word of more than 64 symbols, whose column is cut into strips of that many rows.
//!
//! Only a band of the strips is computed: those in which a row can be within the bound (Ukkonen's cut-off). For a word of 10,000
//! letters within 3 edits that is one or two, not 157. A row outside the band is taken to cost more than it may, which changes no
//! cost that is within the bound.

use super::Goal;
use super::letters::Letters;
use crate::prelude::*;
use crate::simd::myers::{Change, Column};

const HEIGHT: usize = u64::BITS as usize;

pub(super) struct Long {
    /// For each block, the rows that it matches in each strip.
    masks: Vec<u64>,
    length: usize,
    strips: usize,
}

#[derive(Clone, Copy)]
struct Strip {
    column: Column<u64>,
    /// That of its last row.
    cost: usize,
}

#[derive(Clone)]
pub(super) struct LongRun {
    /// Up to the last that is in the band.
    strips: smallvec::SmallVec<[Strip; 4]>,
}

impl Long {
    pub fn new(letters: &Letters, word: &[usize], is_backward: bool) -> Self {
        let strips = word.len().div_ceil(HEIGHT);
        let mut masks = vec![0; strips * letters.blocks.count()];
        for (row, block) in letters.rows(word, is_backward) {
            masks[block * strips + row / HEIGHT] |= 1 << (row % HEIGHT);
        }
        Self { masks, length: word.len(), strips }
    }

    fn rows_in(&self, strip: usize) -> usize {
        HEIGHT.min(self.length - strip * HEIGHT)
    }

    pub fn start(&self, goal: Goal) -> LongRun {
        let mut run = LongRun {
            strips: smallvec::smallvec![Strip { column: Column::first(), cost: HEIGHT }],
        };
        self.widen(&mut run, goal);
        run
    }

    /// Adds the strips that a row within the bound can lead to.
    #[inline(always)]
    fn widen(&self, run: &mut LongRun, goal: Goal) {
        while let Some(&Strip { cost, .. }) = run.strips.last()
            && run.strips.len() < self.strips
            && cost <= goal.most
        {
            run.strips.push(Strip {
                column: Column::first(),
                cost: cost + self.rows_in(run.strips.len()),
            });
        }
    }

    /// The first strip in the band, if the `top` row costs so much. No row costs less than that, less its number.
    #[inline(always)]
    fn first_strip(top: usize, goal: Goal) -> usize {
        // A swap starts two rows up.
        top.saturating_sub(goal.most).saturating_sub(3) / HEIGHT
    }

    /// Reads a symbol of `block`, after one of the block `before` if there are swaps, and gives the cost of the last row.
    #[inline(always)]
    pub fn step(
        &self,
        run: &mut LongRun,
        goal: Goal,
        top: usize,
        block: usize,
        before: Option<usize>,
    ) -> usize {
        let masks = |block: usize| &self.masks[block * self.strips..][..self.strips];
        let first = Self::first_strip(top, goal);
        if first >= run.strips.len() {
            return usize::MAX;
        }
        match before {
            Some(before) => self.step_strips::<true>(run, first, masks(block), masks(before), goal),
            None => self.step_strips::<false>(run, first, masks(block), masks(block), goal),
        }
        let cost = run.strips.get(self.strips - 1).map_or(usize::MAX, |last| last.cost);
        let is_out = |strip: &Strip| strip.cost.saturating_sub(HEIGHT) > goal.most;
        while run.strips.len() > first + 1 && run.strips.last().is_some_and(is_out) {
            run.strips.pop();
        }
        self.widen(run, goal);
        cost
    }

    #[inline(always)]
    fn step_strips<const SWAPS: bool>(
        &self,
        run: &mut LongRun,
        first: usize,
        matches: &[u64],
        matched: &[u64],
        goal: Goal,
    ) {
        let mut above = Change::of_top(goal.is_anchored);
        for (index, strip) in run.strips.iter_mut().enumerate().skip(first) {
            let change = strip.column.step::<SWAPS>(matches[index], matched[index], above);
            let of_last = |rows: u64| rows >> (self.rows_in(index) - 1) & 1;
            above = Change {
                rose: of_last(change.rose),
                fell: of_last(change.fell),
                swaps: of_last(change.swaps),
            };
            strip.cost = strip.cost + above.rose as usize - above.fell as usize;
        }
    }

    /// Shows `visit` the cost of each row, and one more for the last. Outside the band it is the largest number.
    pub fn each_row(&self, run: &LongRun, goal: Goal, top: usize, visit: &mut dyn FnMut(usize)) {
        let in_band =
            |index: usize| run.strips.get(index).filter(|_| index >= Self::first_strip(top, goal));
        visit(in_band(self.strips - 1).map_or(usize::MAX, |last| last.cost + 1));
        for index in 0..self.strips {
            match in_band(index) {
                Some(strip) => strip.column.each_above(self.rows_in(index), strip.cost, visit),
                None => (0..self.rows_in(index)).for_each(|_| visit(usize::MAX)),
            }
        }
    }
}
