//! All starts in one pass, in fixed point: Sellers' dynamic program, one column of the [`Rows`] at a time.
//!
//! For `"cat"~`, the column after each symbol has the least cost of a span that ends there and matches `c`, `ca` and `cat`.
//! A cost and the start of its span are one number, so the least is the cheapest, and of those the leftmost. Only the rows that
//! are within the bound, and those that they feed, are computed (Ukkonen's cut-off).
//!
//! The old column and the new are interleaved: row `r` is at `2r` and `2r + 1`, which change roles at each symbol.

use super::pass::{Pass, PausedPass, Span};
use crate::algebra::weights::cost::{PARTS, cost_of, weight_of};
use crate::engine::accel::lanes::rows::Rows;
use crate::input::{Haystack, Input};
use crate::prelude::*;
use crate::simd::lanes::RowSource;
use core::hint::select_unpredictable;

/// A span so far, with its cost in the high half and its start in the low, so that one comparison ranks two.
type Candidate = u128;

/// The cost of what cannot be. Two of them still add up.
const NEVER: u64 = 1 << 62;
const NO_CANDIDATE: Candidate = candidate(NEVER, 0);

const fn candidate(cost: u64, start: usize) -> Candidate {
    (cost as Candidate) << 64 | start as Candidate
}

const fn cost_in(candidate: Candidate) -> u64 {
    (candidate >> 64) as u64
}

const fn start_in(candidate: Candidate) -> usize {
    candidate as usize
}

/// A row on one block. A source is an index into [`Column::candidates`], for an even step.
#[derive(Clone, Copy)]
struct Cell {
    sources: [u32; 2],
    /// Of those two moves, and of staying.
    costs: [u64; 3],
    /// The row after the last that this one feeds.
    fed_end: usize,
}

/// Rows whose costs are exact.
pub(crate) struct ExactRows {
    /// All rows for the first block, then for the second.
    cells: Vec<Cell>,
    height: usize,
    /// The cost of each row for the empty span, the least first.
    empty: Vec<(u64, usize)>,
}

impl ExactRows {
    pub fn new(Rows { rows, blocks, error, .. }: &Rows) -> Option<Self> {
        if *error != 0.0 {
            return None;
        }
        let whole = |cost: f64| ((cost * PARTS) as u64).min(NEVER);
        let index = |source: RowSource| (2 * source.row + usize::from(source.reads)) as u32;
        let (height, mut empty) = (rows.len() + 1, vec![(0, 0)]);
        let mut fed_end: Vec<usize> = (1..=height).collect();
        for (own, row) in (1..).zip(rows) {
            row.sources().for_each(|source| fed_end[source.row] = own + 1);
            let silent = [(row.first.0, row.first.1[0])]
                .into_iter()
                .chain(row.second)
                .filter(|pair| !pair.0.reads);
            empty.push((
                silent
                    .map(|(source, cost)| empty[source.row].0 + whole(cost))
                    .fold(NEVER, u64::min),
                own,
            ));
        }
        let mut cells = Vec::new();
        for block in 0..blocks.count() {
            cells.push(Cell { sources: [0; 2], costs: [NEVER; 3], fed_end: fed_end[0] });
            cells.extend(rows.iter().zip(&fed_end[1..]).map(|(row, &fed_end)| {
                let (second, cost) = row.second.unwrap_or((row.first.0, f64::INFINITY));
                let stay = row.stay.as_ref().map_or(f64::INFINITY, |costs| costs[block]);
                Cell {
                    sources: [row.first.0, second].map(index),
                    costs: [row.first.1[block], cost, stay].map(whole),
                    fed_end,
                }
            }));
        }
        Some(Self { cells, height, empty: sorted(empty) })
    }
}

pub(crate) struct Column<'p> {
    rows: &'p Rows,
    cells: &'p ExactRows,
    /// For each row, its leading way after an even and after an odd step.
    candidates: Vec<Candidate>,
    parity: usize,
    /// After each of those steps: the row from which all were past the bound, and fed by no other.
    heights: [usize; 2],
    /// The least cost that is past the bound.
    cutoff: u64,
    at: usize,
    /// Only text that is read again counts as work, so that length alone never reaches the limit.
    furthest: usize,
}

impl<'p> Column<'p> {
    pub fn new(rows: &'p Rows, cells: &'p ExactRows) -> Self {
        let candidates = vec![NO_CANDIDATE; 2 * cells.height];
        Self {
            rows,
            cells,
            candidates,
            parity: 0,
            heights: [0; 2],
            cutoff: NEVER,
            at: 0,
            furthest: 0,
        }
    }

    /// The least cost in the rows that is worse than `bound`.
    fn cutoff(&self, bound: f64) -> u64 {
        (((bound - self.rows.least) * PARTS + 1.0) as u64).min(NEVER)
    }

    /// Reads until a span within the bound ends, and gives its start and its cost.
    fn read(&mut self, text: &Input<'_>, limit: usize, work: &mut u64) -> Option<(usize, f64)> {
        let (rows, cutoff) = (self.rows, self.cutoff);
        let ExactRows { cells, height, empty } = self.cells;
        let candidates = &mut self.candidates[..];
        while let Some((symbol, after)) = text.next(self.at).filter(|_| self.at < limit) {
            let (old, new) = (self.parity, self.parity ^ 1);
            let cells = &cells[rows.blocks.of(symbol) * height..][..*height];
            let (mut end, mut live, mut row) = (self.heights[0].max(self.heights[1]), 0, 1);
            // A span may start here, but only counts once it has read a symbol.
            for &(cost, row) in empty.iter().take_while(|pair| pair.0 < cutoff) {
                candidates[2 * row + old] = candidates[2 * row + old].min(candidate(cost, self.at));
                (end, live) = (end.max(cells[row].fed_end), live.max(row + 1));
            }
            candidates[new] = NO_CANDIDATE;
            while row < end {
                let Cell { sources: [first, second], costs, fed_end } = cells[row];
                let from = |index: usize, cost: u64| candidates[index ^ new] + candidate(cost, 0);
                let best = from(first as usize, costs[0]).min(from(2 * row + 1, costs[2]));
                let best = best.min(from(second as usize, costs[1]));
                let is_live = cost_in(best) < cutoff;
                candidates[2 * row + new] = select_unpredictable(is_live, best, NO_CANDIDATE);
                live = live.max(select_unpredictable(is_live, fed_end, 0));
                (end, row) = (end.max(live), row + 1);
            }
            *work += if self.at < self.furthest { 4 * end as u64 + 16 } else { 0 };
            (self.parity, self.heights[new]) = (new, live);
            (self.at, self.furthest) = (after, self.furthest.max(after));
            let last = candidates[2 * (height - 1) + new];
            if last < candidate(cutoff, 0) {
                return Some((start_in(last), rows.least + cost_in(last) as i64 as f64 / PARTS));
            }
        }
        None
    }

    /// The ways within the bound that have not ended.
    fn under_way(&self) -> impl Iterator<Item = Candidate> {
        let rows = self.heights[self.parity].min(self.cells.height - 1);
        (0..rows)
            .map(|row| self.candidates[2 * row + self.parity])
            .filter(|&own| own < candidate(self.cutoff, 0))
    }
}

impl<W: Semiring> Pass<W> for Column<'_> {
    fn restart(&mut self, at: usize) {
        self.candidates.fill(NO_CANDIDATE);
        (self.heights, self.at) = ([0; 2], at);
    }

    fn at(&self) -> usize {
        self.at
    }

    fn advance(
        &mut self,
        text: &Haystack<'_>,
        limit: usize,
        bound: &W,
        work: &mut u64,
    ) -> Result<Option<Span<W>>> {
        self.cutoff = cost_of(bound).map_or(NEVER, |bound| self.cutoff(bound));
        let found = self.read(text, limit, work);
        Ok(found.and_then(|(start, cost)| {
            Some(Span { range: start..self.at, weight: weight_of(cost)? })
        }))
    }

    fn horizon(&self) -> usize {
        self.under_way().map(start_in).fold(self.at, usize::min)
    }

    fn threatens(&self, _: &Haystack<'_>, span: &Span<W>) -> bool {
        let cost = cost_of(&span.weight).map_or(NEVER, |cost| self.cutoff(cost) - 1);
        self.under_way()
            .any(|own| start_in(own) < span.range.end && own <= candidate(cost, span.range.start))
    }

    fn pause(&mut self) -> Option<PausedPass> {
        Some(Box::new((core::mem::take(&mut self.candidates), self.parity, self.heights, self.at)))
    }

    fn unpause(&mut self, threads: PausedPass) {
        (self.candidates, self.parity, self.heights, self.at) =
            *threads.downcast().expect("a column's");
    }
}
