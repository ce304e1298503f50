//! Lanes: least costs as saturating bytes, in 64 stretches of a text at once.
//!
//! The stretches overlap by the length of a match, and are transposed so that one vector has a symbol
//! of each. Then each [`Row`] is one short loop over a tile of steps, with a byte shuffle for the
//! symbols' costs. A row that is past the limit in a whole tile spares those after it, as in Ukkonen's
//! cut-off.

use crate::simd::vectors::Vectors;
use alloc::vec;
use alloc::vec::Vec;
use core::ops::Range;

pub(crate) const LANES: usize = 64;
/// The symbols are numbers below this.
pub(crate) const SYMBOLS: usize = 16;
const TILE: usize = 64;
const NEVER: Aligned = Aligned([[u8::MAX; 32]; 2]);

/// A byte of each lane. Two vectors hide each other's latency.
#[derive(Clone, Copy)]
#[repr(align(64))]
struct Aligned([[u8; 32]; 2]);

/// An earlier row: its cost before the symbol if the move `reads` one, and otherwise after it.
#[derive(Clone, Copy)]
pub(crate) struct RowSource {
    pub row: usize,
    pub reads: bool,
}

/// The least of up to three moves. A `Table` has a cost for each symbol. Row 0 has no moves and costs
/// nothing, so a span may start anywhere.
#[derive(Clone)]
pub(crate) struct Row<Cost, Table> {
    pub first: (RowSource, Table),
    pub second: Option<(RowSource, Cost)>,
    /// Reads a symbol and stays in this row.
    pub stay: Option<Table>,
}

impl<Cost, Table> Row<Cost, Table> {
    pub fn sources(&self) -> impl Iterator<Item = RowSource> {
        [self.first.0].into_iter().chain(self.second.as_ref().map(|second| second.0))
    }
}

type ByteRow = Row<u8, [u8; SYMBOLS]>;

/// Rows 1 and on, and room to run them.
pub(crate) struct Lanes {
    rows: Vec<ByteRow>,
    /// The rows that each loop computes, and the track for the last of them. There are several if each
    /// only reads a symbol after the one before, which nothing else reads.
    passes: Vec<(Range<usize>, usize)>,
    /// The costs of a row before a tile, and after each of its steps. Rows that are not needed together
    /// share a track. The first is all zero, and the second is for any row that is past the limit.
    tracks: Vec<Vec<Aligned>>,
}

const PAST: usize = 1;
const LONGEST_PASS: usize = 4;

impl Lanes {
    pub fn new(rows: Vec<ByteRow>) -> Self {
        let mut last_use = vec![0; rows.len() + 1];
        for (index, row) in (1..).zip(&rows) {
            row.sources().for_each(|source| last_use[source.row] = index);
        }
        let is_plain =
            |row: &ByteRow| row.first.0.reads && row.second.is_none() && row.stay.is_none();
        let goes_on = |&index: &usize| {
            last_use[index] == index + 1 && rows[index - 1..=index].iter().all(is_plain)
        };
        let (mut passes, mut busy_until, mut first) = (Vec::new(), vec![usize::MAX; 2], 1);
        while first <= rows.len() {
            let last = first + (first..first + LONGEST_PASS - 1).take_while(goes_on).count();
            let track =
                busy_until.iter().position(|&until| until < first).unwrap_or(busy_until.len());
            busy_until.resize(busy_until.len().max(track + 1), 0);
            busy_until[track] = last_use[last];
            passes.push((first..last + 1, track));
            first = last + 1;
        }
        let mut tracks = vec![vec![NEVER; TILE + 1]; busy_until.len()];
        tracks[0].fill(Aligned([[0; 32]; 2]));
        Self { rows, passes, tracks }
    }

    /// Calls `found`, in no order, with each symbol after which the last row is within `limit`, and
    /// with its cost, while that gives `true`. It may miss a span that has `overlap` symbols or more, or the very first symbol.
    pub fn run(&mut self, symbols: &mut Vec<u8>, overlap: usize, limit: u8, found: OnEnd<'_>) {
        dispatch!(|vectors| self.run_by(vectors, symbols, overlap, limit, found));
    }

    #[inline(always)]
    fn run_by(
        &mut self,
        v: impl Vectors,
        symbols: &mut Vec<u8>,
        overlap: usize,
        limit: u8,
        found: OnEnd<'_>,
    ) {
        let length = symbols.len();
        let steps =
            (length.saturating_sub(overlap).div_ceil(LANES).max(1) + overlap).next_multiple_of(16);
        let stretch = steps - overlap;
        symbols.resize((LANES - 1) * stretch + steps, 0);
        let (mut tile, mut last) = ([NEVER; TILE], vec![NEVER; self.rows.len() + 1]);
        let mut places = vec![0; self.rows.len() + 1];
        for step in (0..steps).step_by(TILE) {
            let tile = &mut tile[..TILE.min(steps - step)];
            transpose(v, &symbols[step..], stretch, tile);
            for (own, place) in &self.passes {
                let (rows, last) = (&self.rows[own.start - 1..own.end - 1], &mut last[own.clone()]);
                places[own.end - 1] = PAST;
                if rows[0].sources().any(|source| places[source.row] != PAST)
                    || any_within(v, last, limit)
                {
                    let mut track = core::mem::take(&mut self.tracks[*place]);
                    let costs = |source: RowSource| {
                        &self.tracks[places[source.row]][usize::from(!source.reads)..]
                    };
                    let second = rows[0].second.map_or(rows[0].first.0, |pair| pair.0);
                    let all = (&*tile, costs(rows[0].first.0), costs(second), &mut track[..]);
                    match (rows.len(), rows[0].second.is_some(), rows[0].stay.is_some()) {
                        (1, false, false) => fill::<1, false, false>(v, rows, last, all),
                        (1, false, true) => fill::<1, false, true>(v, rows, last, all),
                        (1, true, false) => fill::<1, true, false>(v, rows, last, all),
                        (1, true, true) => fill::<1, true, true>(v, rows, last, all),
                        (2, ..) => fill::<2, false, false>(v, rows, last, all),
                        (3, ..) => fill::<3, false, false>(v, rows, last, all),
                        _ => fill::<LONGEST_PASS, false, false>(v, rows, last, all),
                    }
                    if any_within(v, &track[..=tile.len()], limit) {
                        places[own.end - 1] = *place;
                    }
                    self.tracks[*place] = track;
                }
            }
            let Some(&place) = places.last().filter(|&&place| place != PAST) else { continue };
            for (step, costs) in (step..).zip(&self.tracks[place][1..=tile.len()]) {
                // While a lane overlaps the one before, that one knows better.
                let [low, high] =
                    [within(v, v.load(&costs.0[0]), limit), within(v, v.load(&costs.0[1]), limit)];
                let mut lanes = (u64::from(low) | u64::from(high) << 32)
                    & if step < overlap { 1 } else { u64::MAX };
                while lanes != 0 {
                    let lane = lanes.trailing_zeros() as usize;
                    lanes &= lanes - 1;
                    if lane * stretch + step < length
                        && !found(lane * stretch + step, costs.0.as_flattened()[lane])
                    {
                        return;
                    }
                }
            }
        }
    }
}

type OnEnd<'a> = &'a mut dyn FnMut(usize, u8) -> bool;

#[inline(always)]
fn within<V: Vectors>(v: V, costs: V::Bytes, limit: u8) -> u32 {
    v.equal(v.min(costs, v.splat(limit)), costs)
}

#[inline(always)]
fn any_within(v: impl Vectors, track: &[Aligned], limit: u8) -> bool {
    for group in track.chunks(4) {
        let mut least = v.splat(u8::MAX);
        for Aligned([low, high]) in group {
            least = v.min(least, v.min(v.load(low), v.load(high)));
        }
        if within(v, least, limit) != 0 {
            return true;
        }
    }
    false
}

/// Steps `rows` from their `last` costs over a tile, and fills the track of the last of them. `first` and
/// `second` are the tracks of the first one's sources.
#[inline(always)]
fn fill<const ROWS: usize, const HAS_SECOND: bool, const STAYS: bool>(
    v: impl Vectors,
    rows: &[ByteRow],
    last: &mut [Aligned],
    (tile, first, second, track): (&[Aligned], &[Aligned], &[Aligned], &mut [Aligned]),
) {
    let (flat, stay) = (
        v.splat(rows[0].second.map_or(0, |pair| pair.1)),
        v.table(&rows[0].stay.unwrap_or_default()),
    );
    let (mut tables, mut costs) = ([flat; ROWS], [[flat; ROWS]; 2]);
    for row in 0..ROWS {
        tables[row] = v.table(&rows[row].first.1);
        (costs[0][row], costs[1][row]) = (v.load(&last[row].0[0]), v.load(&last[row].0[1]));
    }
    track[0] = last[ROWS - 1];
    for ((out, symbols), (first, second)) in
        track[1..].iter_mut().zip(tile).zip(first.iter().zip(second))
    {
        for (half, costs) in costs.iter_mut().enumerate() {
            let symbols = v.load(&symbols.0[half]);
            for row in (1..ROWS).rev() {
                costs[row] = v.add(costs[row - 1], v.look_up(tables[row], symbols));
            }
            let mut least = v.add(v.load(&first.0[half]), v.look_up(tables[0], symbols));
            if HAS_SECOND {
                least = v.min(least, v.add(v.load(&second.0[half]), flat));
            }
            costs[0] =
                if STAYS { v.min(least, v.add(costs[0], v.look_up(stay, symbols))) } else { least };
            out.0[half] = v.store(costs[ROWS - 1]);
        }
    }
    for row in 0..ROWS {
        last[row].0 = [v.store(costs[0][row]), v.store(costs[1][row])];
    }
}

/// Gives each step of `tile` a symbol of each lane. Four interleavings transpose a square of sixteen.
#[inline(always)]
fn transpose(v: impl Vectors, symbols: &[u8], stretch: usize, tile: &mut [Aligned]) {
    for half in 0..2 {
        let runs: [&[[u8; 16]]; 32] = core::array::from_fn(|lane| {
            symbols[(32 * half + lane) * stretch..][..tile.len()].as_chunks().0
        });
        for (index, out) in tile.as_chunks_mut::<16>().0.iter_mut().enumerate() {
            let mut square = [v.splat(0); 16];
            for (lane, row) in square.iter_mut().enumerate() {
                *row = v.join(&runs[lane][index], &runs[lane + 16][index]);
            }
            for _ in 0..4 {
                let old = square;
                for row in 0..8 {
                    [square[2 * row], square[2 * row + 1]] = v.interleave(old[row], old[row + 8]);
                }
            }
            for (out, row) in out.iter_mut().zip(square) {
                out.0[half] = v.store(row);
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::super::vectors::Portable;
    use super::*;

    #[test]
    fn both_forms_give_the_edits_to_a_word() {
        let word = [1, 2, 0, 2, 1];
        let symbols: Vec<u8> = (0..5000u32).map(|n| (n * n / 11 % 5 % 3) as u8).collect();
        let row = |(row, &letter): (usize, &usize)| Row {
            first: (
                RowSource { row, reads: true },
                core::array::from_fn(|i| u8::from(i != letter)),
            ),
            second: Some((RowSource { row, reads: false }, 1)),
            stay: Some([1; SYMBOLS]),
        };
        let (mut column, mut expected) = ([0, 1, 2, 3, 4, 5], Vec::new());
        for (at, &symbol) in symbols.iter().enumerate() {
            let old = column;
            for i in 1..6 {
                let replaced = old[i - 1] + u8::from(usize::from(symbol) != word[i - 1]);
                column[i] = replaced.min(old[i] + 1).min(column[i - 1] + 1);
            }
            expected.extend((column[5] <= 1 && at > 7).then_some((at, column[5])));
        }
        let (mut lanes, mut both) =
            (Lanes::new(word.iter().enumerate().map(row).collect()), [vec![], vec![]]);
        lanes.run(&mut symbols.clone(), 7, 1, &mut |at, cost| {
            both[0].push((at, cost));
            true
        });
        lanes.run_by(Portable, &mut symbols.clone(), 7, 1, &mut |at, cost| {
            both[1].push((at, cost));
            true
        });
        for mut found in both {
            found.retain(|pair| pair.0 > 7);
            found.sort_unstable();
            assert!(found == expected && found.len() > 100);
        }
    }
}
