//! One word of up to 64 symbols, whose column fits the processor's registers.
//!
//! The loops here take the masks of ASCII symbols straight from their bytes, and make no call while they do.

use super::Goal;
use super::letters::Letters;
use super::seeds::Seeds;
use crate::input::Input;
use crate::prelude::*;
use crate::simd::myers::{Change, Column, ColumnKey};
use core::hint::select_unpredictable;
use core::ops::ControlFlow;

pub(super) const LONGEST: usize = u64::BITS as usize;

pub(super) struct Short {
    /// The rows that each block matches.
    masks: Vec<u64>,
    /// The same for each code. Only those below 128 are symbols.
    by_code: Box<[u64; 256]>,
    length: usize,
    has_swaps: bool,
    /// For each number of edits for which they are rare. Only a search forward has any.
    seeds: Vec<Seeds>,
}

#[derive(Clone, Copy)]
pub(super) struct ShortRun {
    column: Column<u64>,
    /// The rows that the last symbol matched.
    matched: u64,
    top: Change<u64>,
    /// The bit of the last row, and its cost.
    last: u64,
    cost: usize,
}

impl ShortRun {
    #[inline(always)]
    pub fn new(length: usize, is_anchored: bool) -> Self {
        Self {
            column: Column::first(),
            matched: 0,
            top: Change::of_top(is_anchored),
            last: 1 << (length - 1),
            cost: length,
        }
    }

    pub fn anchor(&mut self) {
        self.top = Change::of_top(true);
    }

    /// Reads a symbol that `matches` these rows, and gives the cost of the last.
    #[inline(always)]
    pub fn step<const SWAPS: bool>(&mut self, matches: u64) -> usize {
        let change = self.column.step::<SWAPS>(
            matches,
            core::mem::replace(&mut self.matched, matches),
            self.top,
        );
        self.cost = self.cost + usize::from(change.rose & self.last != 0)
            - usize::from(change.fell & self.last != 0);
        self.cost
    }
}

impl Short {
    pub fn new(letters: &Letters, is_backward: bool) -> Self {
        let (word, mut masks) = (&letters.words()[0], vec![0; letters.blocks.count()]);
        letters.rows(word, is_backward).for_each(|(row, block)| masks[block] |= 1 << row);
        let seeds = (0..)
            .take_while(|_| !is_backward)
            .map_while(|edits| Seeds::new(word.len(), edits, letters.has_swaps, masks.len()))
            .collect_vec();
        let by_code =
            Box::new(core::array::from_fn(|code| masks[letters.blocks.of_byte(code as u8)]));
        Self { masks, by_code, length: word.len(), has_swaps: letters.has_swaps, seeds }
    }

    #[inline(always)]
    pub fn start(&self, goal: Goal) -> ShortRun {
        ShortRun::new(self.length, goal.is_anchored)
    }

    #[inline(always)]
    pub fn read(
        &self,
        run: &mut ShortRun,
        symbols: impl Iterator<Item = (usize, usize)>,
        mut visit: impl FnMut(usize, usize) -> ControlFlow<()>,
    ) {
        let mut local = *run;
        for (block, at) in symbols {
            let matches = self.masks[block];
            let cost = if self.has_swaps {
                local.step::<true>(matches)
            } else {
                local.step::<false>(matches)
            };
            if visit(at, cost).is_break() {
                break;
            }
        }
        *run = local;
    }

    /// The distance to a word, if all its `codes` are below 128. Only the last column is added up.
    #[inline(always)]
    pub fn distance(&self, codes: &[u8]) -> Option<usize> {
        let (mut column, mut matched, mut all) = (Column::first(), 0, 0);
        for &code in codes {
            let matches = self.by_code[usize::from(code)];
            match self.has_swaps {
                true => column.step::<true>(matches, matched, Change::of_top(true)),
                false => column.step::<false>(matches, matched, Change::of_top(true)),
            };
            (matched, all) = (matches, all | code);
        }
        all.is_ascii().then(|| column.last(self.length, codes.len()))
    }

    /// Shows `visit` the cost of each row, and one more for the last.
    pub fn each_row(&self, run: &ShortRun, visit: &mut dyn FnMut(usize)) {
        visit(run.cost + 1);
        run.column.each_above(self.length, run.cost, visit);
    }

    /// The key of an anchored `run`, for a bound of `most` edits.
    pub fn key(&self, run: &ShortRun, most: usize) -> ColumnKey {
        run.column.key(self.length, run.cost, if self.has_swaps { run.matched } else { 0 }, most)
    }

    /// As [`BitVectors::ends`](super::BitVectors::ends).
    #[inline(always)]
    pub fn ends(
        &self,
        letters: &Letters,
        text: &Input<'_>,
        range: Range<usize>,
        mut most: usize,
        mut found: impl FnMut(usize, usize) -> usize,
    ) {
        let mut search = |window: Range<usize>, most: &mut usize| {
            let mut local = *most;
            self.scan::<true>(letters, text, window, false, |at, cost| {
                if cost <= local {
                    cold_path();
                    local = found(at, cost);
                }
            });
            *most = local;
        };
        let Some(&seeds) = self.seeds.get(most) else { return search(range, &mut most) };
        let (mut rows, mut at, mut window) = (0, range.start, 0..0);
        let (reach, mut narrowed) = (self.length + most, None);
        while let Some(hit) = self.next_seed(seeds, &mut rows, letters, text, at..range.end) {
            let text = narrowed.get_or_insert_with(|| text.narrowed(range.clone()));
            let around = seeds.take_window(&mut rows, text, hit);
            let around = around.start.max(range.start)..around.end.min(range.end);
            // Windows are joined until no later one can reach back into them.
            window = match text.back(hit, reach) {
                _ if window.is_empty() => around,
                Some(earliest) if earliest >= window.end => {
                    search(window, &mut most);
                    around
                }
                _ => window.start.min(around.start)..window.end.max(around.end),
            };
            at = hit;
        }
        if !window.is_empty() {
            search(window, &mut most);
        }
    }

    /// Whether a search within so many edits goes by seeds.
    pub fn has_seeds(&self, edits: usize) -> bool {
        edits < self.seeds.len()
    }

    /// The least cost at any offset of `range` that `is_allowed`, if that is at `most` so much, and the last offset read that has it.
    #[inline(never)]
    pub fn least_in<const FORWARD: bool>(
        &self,
        letters: &Letters,
        text: &Input<'_>,
        range: Range<usize>,
        goal: Goal,
        is_allowed: impl Fn(usize) -> bool,
    ) -> Option<(usize, usize)> {
        let mut best = (goal.most, usize::MAX);
        self.scan::<FORWARD>(letters, text, range, goal.is_anchored, |at, cost| {
            best = select_unpredictable(cost <= best.0 && is_allowed(at), (cost, at), best);
        });
        (best.1 != usize::MAX).then_some(best)
    }

    /// Shows `visit` the offset past each symbol in `range`, and the cost there.
    #[inline(always)]
    fn scan<const FORWARD: bool>(
        &self,
        letters: &Letters,
        text: &Input<'_>,
        range: Range<usize>,
        is_anchored: bool,
        mut visit: impl FnMut(usize, usize),
    ) {
        let mut run = self.start(Goal { is_anchored, most: usize::MAX });
        match self.has_swaps {
            true => self.find::<FORWARD>(
                letters,
                text,
                range,
                #[inline(always)]
                |at, matches| {
                    visit(at, run.step::<true>(matches));
                    false
                },
            ),
            false => self.find::<FORWARD>(
                letters,
                text,
                range,
                #[inline(always)]
                |at, matches| {
                    visit(at, run.step::<false>(matches));
                    false
                },
            ),
        };
    }

    /// The end of the next seed in `range`, where these `rows` are under way.
    #[inline(never)]
    fn next_seed(
        &self,
        seeds: Seeds,
        rows: &mut u64,
        letters: &Letters,
        text: &Input<'_>,
        range: Range<usize>,
    ) -> Option<usize> {
        let (mut local, mut at) = (*rows, range.start);
        // Most stretches have no seed, so each is tested only once.
        for stretch in text.codes().get(range.clone()).unwrap_or_default().as_chunks::<8>().0 {
            let step = |(rows, all): (u64, u64), &code: &u8| {
                let rows = seeds.step(rows, self.by_code[usize::from(code)]);
                (rows, all | rows)
            };
            let (after, all) = stretch.iter().fold((local, 0), step);
            if seeds.any_ends(all)
                || u64::from_le_bytes(*stretch) & u64::from_le_bytes([0x80; 8]) != 0
            {
                break;
            }
            (local, at) = (after, at + stretch.len());
        }
        let found = self.find::<true>(letters, text, at..range.end, |_, matches| {
            local = seeds.step(local, matches);
            seeds.any_ends(local)
        });
        *rows = local;
        found
    }

    /// The offset past the first symbol in `range` that `is_last`, which is shown that offset and the symbol's mask.
    #[inline(always)]
    fn find<const FORWARD: bool>(
        &self,
        letters: &Letters,
        text: &Input<'_>,
        Range { mut start, mut end }: Range<usize>,
        mut is_last: impl FnMut(usize, u64) -> bool,
    ) -> Option<usize> {
        let (codes, by_code) = (text.codes().get(..end).unwrap_or_default(), &*self.by_code);
        loop {
            if FORWARD {
                while let Some(&code @ ..0x80) = codes.get(start) {
                    start += 1;
                    if is_last(start, by_code[usize::from(code)]) {
                        return Some(start);
                    }
                }
            } else {
                let mut left = codes.get(start..end).unwrap_or_default();
                while let [rest @ .., code @ ..0x80] = left {
                    (left, end) = (rest, start + rest.len());
                    if is_last(end, by_code[usize::from(*code)]) {
                        return Some(end);
                    }
                }
            }
            let (block, past) = letters.symbols::<FORWARD>(text, start..end).next()?;
            if is_last(past, self.masks[block]) {
                return Some(past);
            }
            (start, end) = if FORWARD { (past, end) } else { (start, past) };
        }
    }
}
