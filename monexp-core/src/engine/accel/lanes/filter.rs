//! Finds by [lanes](crate::simd::lanes) the few offsets at which a span may end within a bound.
//!
//! BlockCosts are rounded down to bytes, and blocks past sixteen share the least of their costs, so no such
//! end is missed. Whoever asks then weighs the text before each one exactly, and skips the rest.

use super::rows::{ROUNDING, Rows};
use crate::input::Input;
use crate::prelude::*;
use crate::simd::lanes::{LANES, Lanes, Row, RowSource, SYMBOLS};

/// Less text than this is quicker to weigh than to sift.
const SHORTEST: usize = 256;
/// The first batches are small, as a bound often tightens early.
const BATCHES: Range<usize> = 1 << 12..1 << 16;
/// Weighing one more part takes as long as so many symbols.
const PART: usize = 32;
const MOST_SAVINGS: usize = 128 * PART;
const LONGEST_REACH: usize = 1 << 11;

/// The rows as bytes, for one bound.
struct ByteRows {
    slack: f64,
    /// The number that stands for a cost of one.
    scale: f64,
    limit: u8,
    /// The most symbols in a span within the bound, if that is bounded.
    reach: Option<usize>,
    lanes: Lanes,
}

/// Is shown the text in which all spans with one end lie, and may rule that end out.
type IsWanted<'a> = &'a mut dyn FnMut(Range<usize>) -> bool;

/// For one text, and bounds that only tighten.
pub(crate) struct LaneFilter<'r> {
    rows: &'r Rows,
    rounded: Option<ByteRows>,
    /// The text that was last sifted, and the ends in it, in order, each with a floor under its cost.
    sifted: Range<usize>,
    ends: Vec<(usize, f64)>,
    /// The last text that was left unsifted, as its ends came too thick.
    thick: Range<usize>,
    /// What skipping has saved, in symbols, less what the ends have cost.
    savings: usize,
    batch: usize,
    symbols: Vec<u8>,
}

impl<'r> LaneFilter<'r> {
    pub fn new(rows: &'r Rows) -> Self {
        let (rounded, sifted, ends, thick, symbols) = Default::default();
        Self {
            rows,
            rounded,
            sifted,
            ends,
            thick,
            savings: MOST_SAVINGS,
            batch: BATCHES.start,
            symbols,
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
        match range.len() {
            ..SHORTEST => range,
            _ if self.thick.contains(&range.start) => range.start..range.end.min(self.thick.end),
            _ => self.skip(text, range, self.slack(bound), is_wanted),
        }
    }

    /// The most symbols in a span within `bound`, if that is bounded.
    pub fn reach(&mut self, bound: f64) -> Option<usize> {
        self.round(self.slack(bound).max(0.0))
    }

    /// Rounds the rows for this slack, and gives their reach.
    fn round(&mut self, slack: f64) -> Option<usize> {
        self.rounded.take_if(|rounded| rounded.slack != slack);
        self.rounded.get_or_insert_with(|| ByteRows::new(self.rows, slack)).reach
    }

    /// What a span may cost in the rows.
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
            if !self.sifted.contains(&at) {
                if self.round(slack).is_none() {
                    self.rest(text, at);
                    return range.start..range.end.min(self.thick.end);
                }
                while !self.sift(text, at..range.end) {}
            }
            let reach = self.rounded.as_ref().and_then(|rounded| rounded.reach);
            let start = |end: usize| reach.and_then(|reach| text.back(end, reach)).unwrap_or(0);
            let later = &self.ends[self.ends.partition_point(|end| end.0 <= at)..];
            let found = later.iter().filter(|end| end.1 <= slack).map(|end| end.0).find(|&end| {
                self.savings = (self.savings + end - at).min(MOST_SAVINGS).saturating_sub(PART);
                at = end;
                self.savings == 0 || is_wanted(start(end)..end)
            });
            at = found.unwrap_or(self.sifted.end).min(range.end);
            if found.is_some() && self.savings == 0 {
                self.rest(text, at);
            }
            if found.is_some() || at == range.end {
                return start(at).max(range.start)..at;
            }
        }
    }

    /// Leaves some text unsifted: twice as much as last time, if that was not long ago.
    fn rest(&mut self, text: &Input<'_>, at: usize) {
        let is_soon = at < self.thick.end + BATCHES.start;
        let length =
            (if is_soon { 2 * self.thick.len() } else { 0 }).clamp(SHORTEST, 16 * BATCHES.end);
        (self.thick, self.savings) =
            (at..text.floor(text.len().min(at + length)), MOST_SAVINGS / 8);
    }

    /// Finds the ends in the first batch of `range`. If they are too many, it makes the batches small instead.
    fn sift(&mut self, text: &Input<'_>, range: Range<usize>) -> bool {
        let Some(ByteRows { scale, limit, reach: Some(reach), lanes, .. }) = &mut self.rounded
        else {
            return true;
        };
        let length = self.batch.max(LANES * *reach);
        let end = if range.len() < length + SHORTEST {
            range.end
        } else {
            text.floor(range.start + length)
        };
        let start = text.back(range.start, *reach).unwrap_or(0);
        // One symbol goes first that is no part of the text, as the lanes see no span that has it.
        let batch = text.slice(start..end);
        self.rows.transcoder.transcode(&batch, &mut self.symbols, 1);
        let (is_one_for_one, ends) = (self.symbols.len() == batch.len() + 1, &mut self.ends);
        let unit = if *scale > 0.0 { scale.recip() } else { 0.0 };
        ends.clear();
        let most = if self.batch > BATCHES.start { batch.len() / PART } else { usize::MAX };
        lanes.run(&mut self.symbols, *reach + 1, *limit, &mut |symbols, cost| {
            ends.push((symbols, f64::from(cost) * unit));
            ends.len() <= most
        });
        self.batch = if ends.len() > batch.len() / PART {
            BATCHES.start
        } else {
            BATCHES.end.min(4 * self.batch)
        };
        if ends.len() > most {
            return false;
        }
        self.sifted = range.start..end;
        ends.sort_unstable_by_key(|end| end.0);
        let (mut rest, mut passed) = (batch.text().chars(), 0);
        for (at, _) in ends.iter_mut() {
            if !is_one_for_one && *at > passed {
                rest.nth(*at - core::mem::replace(&mut passed, *at) - 1);
            }
            *at = if is_one_for_one { start + *at } else { end - rest.as_str().len() };
        }
        true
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
