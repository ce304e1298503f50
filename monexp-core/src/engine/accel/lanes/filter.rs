//! Finds by [lanes](crate::simd::lanes) the few offsets at which a span may end within a bound.
//!
//! For `"Holmes"~` within 1, it passes the end of `Holmez` and not that of `Watson`. Costs are rounded down to bytes, and
//! blocks past sixteen share the least of their costs, so it may pass too much but misses nothing. Whoever asks then
//! weighs the text before each such end exactly, and skips the rest. Where the ends come too thick, it rests.

use super::rows::{ROUNDING, Rows};
use crate::input::Input;
use crate::prelude::*;
use crate::simd::lanes::{LANES, Lanes, Row, RowSource, SYMBOLS};

/// Less text than this is quicker to weigh than to filter.
const SHORTEST: usize = 256;
/// The first batches are small, as a bound often tightens early.
const SMALLEST_BATCH: usize = 1 << 12;
const LARGEST_BATCH: usize = 1 << 16;
/// Weighing the text before one more end takes as long as so many symbols.
const END_COST: usize = 32;
const MOST_SAVINGS: usize = 128 * END_COST;
const LONGEST_REST: usize = 16 * LARGEST_BATCH;
const LONGEST_REACH: usize = 1 << 11;

/// The rows as bytes, for one bound.
struct ByteRows {
    /// What a span may cost in the rows.
    slack: f64,
    /// The number that stands for a cost of one.
    scale: f64,
    limit: u8,
    /// The most symbols in a span within the bound, if that is bounded.
    reach: Option<usize>,
    lanes: Lanes,
}

/// An offset at which a span may end, and a floor under its cost.
struct PossibleEnd {
    at: usize,
    cost: f64,
}

/// Is shown the text in which all spans with one end lie, and may rule that end out.
type IsWanted<'a> = &'a mut dyn FnMut(Range<usize>) -> bool;

/// For one text, and bounds that only tighten.
pub(crate) struct LaneFilter<'r> {
    rows: &'r Rows,
    byte_rows: Option<ByteRows>,
    /// The last batch of text, and the ends in it, in order.
    batch: Range<usize>,
    ends: Vec<PossibleEnd>,
    /// The last text that was not filtered, as its ends came too thick.
    resting: Range<usize>,
    /// What skipping has saved, in symbols, less what the ends have cost.
    savings: usize,
    batch_length: usize,
    symbols: Vec<u8>,
}

impl<'r> LaneFilter<'r> {
    pub fn new(rows: &'r Rows) -> Self {
        Self {
            rows,
            byte_rows: None,
            batch: 0..0,
            ends: Vec::new(),
            resting: 0..0,
            savings: MOST_SAVINGS,
            batch_length: SMALLEST_BATCH,
            symbols: Vec::new(),
        }
    }

    /// The next part of `range` to weigh. A span within `bound` that ends in or after the range starts no
    /// earlier than that part, or else the part starts with the range.
    #[inline]
    pub fn next(
        &mut self,
        text: &Input<'_>,
        range: Range<usize>,
        bound: f64,
        is_wanted: IsWanted<'_>,
    ) -> Range<usize> {
        // Setting out takes each row through a longest span, where weighing takes only the few that are within the bound.
        let set_up =
            if self.byte_rows.is_none() { self.rows.depth.saturating_pow(2) / 3 } else { 0 };
        if range.len() < SHORTEST.max(set_up) {
            range
        } else if self.resting.contains(&range.start) {
            range.start..range.end.min(self.resting.end)
        } else {
            self.skip(text, range, self.slack(bound), is_wanted)
        }
    }

    /// The most symbols in a span within `bound`, if that is bounded.
    pub fn reach(&mut self, bound: f64) -> Option<usize> {
        self.round(self.slack(bound).max(0.0))
    }

    /// Rounds the rows for this slack, and gives their reach.
    fn round(&mut self, slack: f64) -> Option<usize> {
        self.byte_rows.take_if(|old| old.slack != slack);
        self.byte_rows.get_or_insert_with(|| ByteRows::new(self.rows, slack)).reach
    }

    /// What a span may cost in the rows, which leave out the least cost.
    fn slack(&self, bound: f64) -> f64 {
        let error =
            if self.rows.error > 0.0 { self.rows.error + ROUNDING * bound.abs() } else { 0.0 };
        bound - self.rows.least + error
    }

    fn skip(
        &mut self,
        text: &Input<'_>,
        range: Range<usize>,
        slack: f64,
        is_wanted: IsWanted<'_>,
    ) -> Range<usize> {
        if slack < 0.0 {
            return range.end..range.end;
        }
        let mut at = range.start;
        loop {
            if !self.batch.contains(&at) {
                if self.round(slack).is_none() {
                    self.rest(text, at);
                    return range.start..range.end.min(self.resting.end);
                }
                while !self.run_batch(text, at..range.end) {}
            }
            let found = self.next_end(text, at, slack, is_wanted);
            at = found.unwrap_or(self.batch.end).min(range.end);
            if found.is_some() && self.savings == 0 {
                self.rest(text, at);
            }
            if found.is_some() || at == range.end {
                return self.earliest_start(text, at).max(range.start)..at;
            }
        }
    }

    /// The first end of the batch after `at` that is wanted, or at which the savings run out.
    fn next_end(
        &mut self,
        text: &Input<'_>,
        mut at: usize,
        slack: f64,
        is_wanted: IsWanted<'_>,
    ) -> Option<usize> {
        let later = &self.ends[self.ends.partition_point(|end| end.at <= at)..];
        for end in later.iter().filter(|end| end.cost <= slack) {
            let saved = self.savings + (end.at - at);
            self.savings = saved.min(MOST_SAVINGS).saturating_sub(END_COST);
            at = end.at;
            if self.savings == 0 || is_wanted(self.earliest_start(text, at)..at) {
                return Some(at);
            }
        }
        None
    }

    /// No span within the bound that ends at `end` starts before this offset.
    fn earliest_start(&self, text: &Input<'_>, end: usize) -> usize {
        let reach = self.byte_rows.as_ref().and_then(|rows| rows.reach);
        reach.and_then(|reach| text.back(end, reach)).unwrap_or(0)
    }

    /// Leaves some text unfiltered: twice as much as last time, if that was not long ago.
    fn rest(&mut self, text: &Input<'_>, at: usize) {
        let is_soon = at < self.resting.end + SMALLEST_BATCH;
        let length =
            if is_soon { (2 * self.resting.len()).clamp(SHORTEST, LONGEST_REST) } else { SHORTEST };
        self.resting = at..text.floor(text.len().min(at + length));
        self.savings = MOST_SAVINGS / 8;
    }

    /// Finds the ends in the first batch of `range`. If they are too many, it makes the batches small instead.
    fn run_batch(&mut self, text: &Input<'_>, range: Range<usize>) -> bool {
        let Some(ByteRows { scale, limit, reach: Some(reach), lanes, .. }) = &mut self.byte_rows
        else {
            return true;
        };
        let length = self.batch_length.max(LANES * *reach);
        let end = if range.len() < length + SHORTEST {
            range.end
        } else {
            text.floor(range.start + length)
        };
        let start = text.back(range.start, *reach).unwrap_or(0);
        let batch = text.slice(start..end);
        // One symbol goes first that is no part of the text, as the lanes see no span that has it.
        self.rows.transcoder.transcode(&batch, &mut self.symbols, 1);
        let has_wide_symbols = self.symbols.len() != batch.len() + 1;

        let worthwhile = batch.len() / END_COST;
        let most = if self.batch_length > SMALLEST_BATCH { worthwhile } else { usize::MAX };
        let unit = if *scale > 0.0 { scale.recip() } else { 0.0 };
        let ends = &mut self.ends;
        ends.clear();
        lanes.run(&mut self.symbols, *reach + 1, *limit, &mut |symbols, cost| {
            ends.push(PossibleEnd { at: symbols, cost: f64::from(cost) * unit });
            ends.len() <= most
        });
        self.batch_length = if ends.len() > worthwhile {
            SMALLEST_BATCH
        } else {
            LARGEST_BATCH.min(4 * self.batch_length)
        };
        if ends.len() > most {
            return false;
        }

        self.batch = range.start..end;
        ends.sort_unstable_by_key(|end| end.at);
        if has_wide_symbols {
            count_in_bytes(ends, batch.text());
        }
        ends.iter_mut().for_each(|end| end.at += start);
        true
    }
}

/// Turns offsets that count the characters of `text`, in order, into ones that count its bytes.
fn count_in_bytes(ends: &mut [PossibleEnd], text: &str) {
    let (mut rest, mut passed) = (text.chars(), 0);
    for end in ends {
        if end.at > passed {
            rest.nth(end.at - passed - 1);
            passed = end.at;
        }
        end.at = text.len() - rest.as_str().len();
    }
}

impl ByteRows {
    fn new(rows: &Rows, slack: f64) -> Self {
        // A power of two keeps whole costs exact. An endless slack tells only what can match.
        let scale = libm::exp2(libm::floor(libm::log2(254.0 / slack)).min(32.0));
        let round = |cost: f64| if cost.is_finite() { (cost * scale) as u8 } else { u8::MAX };
        let table = |costs: &Vec<f64>| {
            let mut table = [u8::MAX; SYMBOLS];
            for (block, &cost) in costs.iter().enumerate() {
                table[block % SYMBOLS] = round(cost).min(table[block % SYMBOLS]);
            }
            table
        };
        let row = |Row { first, second, stay }: &Row<f64, Vec<f64>>| Row {
            first: (first.0, table(&first.1)),
            second: second.map(|(source, cost)| (source, round(cost))),
            stay: stay.as_ref().map(table),
        };
        let (rows, limit) =
            (Vec::from_iter(rows.rows.iter().map(row)), ((slack * scale) as u8).min(254));
        Self { slack, scale, limit, reach: reach(&rows, limit), lanes: Lanes::new(rows) }
    }
}

/// Follows one span, with the cheapest symbol for each move, until every row is past `limit`.
fn reach(rows: &[Row<u8, [u8; SYMBOLS]>], limit: u8) -> Option<usize> {
    let least = |table: &[u8; SYMBOLS]| table.iter().copied().fold(u8::MAX, u8::min);
    let costs = Vec::from_iter(
        rows.iter().map(|row| (least(&row.first.1), row.stay.as_ref().map_or(u8::MAX, least))),
    );
    let (mut old, mut new) = (vec![u8::MAX; rows.len() + 1], vec![u8::MAX; rows.len() + 1]);
    if costs.iter().any(|pair| pair.1 == 0) {
        return None;
    }
    (0..=LONGEST_REACH).find_map(|read| {
        new[0] = if read == 0 { 0 } else { u8::MAX };
        for (index, (row, &(first, stay))) in (1..).zip(rows.iter().zip(&costs)) {
            let from = |source: RowSource, cost| {
                [&new, &old][usize::from(source.reads)][source.row].saturating_add(cost)
            };
            let second = row.second.map_or(u8::MAX, |(source, cost)| from(source, cost));
            new[index] = from(row.first.0, first).min(second).min(old[index].saturating_add(stay));
        }
        core::mem::swap(&mut old, &mut new);
        old.iter().all(|&cost| cost > limit).then(|| read - 1)
    })
}
