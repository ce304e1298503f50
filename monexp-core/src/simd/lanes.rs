//! Lanes: least costs as saturating bytes, in 64 stretches of a text at once.
//!
//! The stretches overlap by the length of a match, and are transposed so that one vector has a symbol
//! of each. Then each [`Row`] is one short loop over a tile of steps, with a byte shuffle for the
//! symbols' costs. A row that is past the limit in a whole tile spares those after it, as in Ukkonen's
//! cut-off.

use super::vectors::Vectors;
use alloc::vec;
use alloc::vec::Vec;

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
pub(crate) struct Source {
    pub row: usize,
    pub reads: bool,
}

/// The least of up to three moves. A `Table` has a cost for each symbol. Row 0 has no moves and costs
/// nothing, so a span may start anywhere.
#[derive(Clone)]
pub(crate) struct Row<Cost, Table> {
    pub first: (Source, Table),
    pub second: Option<(Source, Cost)>,
    /// Reads a symbol and stays in this row.
    pub stay: Option<Table>,
}

impl<Cost, Table> Row<Cost, Table> {
    pub fn sources(&self) -> impl Iterator<Item = Source> {
        [self.first.0].into_iter().chain(self.second.as_ref().map(|second| second.0))
    }
}

/// Rows 1 and on, and room to run them.
pub(crate) struct Lanes {
    pub rows: Vec<Row<u8, [u8; SYMBOLS]>>,
    /// The costs of a row before a tile, and after each of its steps. Rows that are not needed together
    /// share a track. The first is all zero, and the second is for any row that is past the limit.
    tracks: Vec<Vec<Aligned>>,
    track_of: Vec<usize>,
}

const PAST: usize = 1;

impl Lanes {
    pub fn new(rows: Vec<Row<u8, [u8; SYMBOLS]>>) -> Self {
        let mut last_use = vec![0; rows.len() + 1];
        for (index, row) in (1..).zip(&rows) {
            row.sources().for_each(|source| last_use[source.row] = index);
        }
        let (mut track_of, mut busy_until) = (vec![0], vec![usize::MAX; 2]);
        for (index, &until) in last_use.iter().enumerate().skip(1) {
            let track =
                busy_until.iter().position(|&until| until < index).unwrap_or(busy_until.len());
            busy_until.resize(busy_until.len().max(track + 1), 0);
            busy_until[track] = until;
            track_of.push(track);
        }
        let mut tracks = vec![vec![NEVER; TILE + 1]; busy_until.len()];
        tracks[0].fill(Aligned([[0; 32]; 2]));
        Self { rows, tracks, track_of }
    }

    /// Calls `found`, in no order, with each symbol after which the last row is within `limit`, and
    /// with its cost, while that gives `true`. It may miss a span that has `overlap` symbols or more, or the very first symbol.
    pub fn run(&mut self, symbols: &mut Vec<u8>, overlap: usize, limit: u8, found: Found<'_>) {
        dispatch!(|vectors| self.run_by(vectors, symbols, (overlap, limit), found));
    }

    #[inline(always)]
    fn run_by(
        &mut self,
        v: impl Vectors,
        symbols: &mut Vec<u8>,
        (overlap, limit): (usize, u8),
        found: Found<'_>,
    ) {
        let length = symbols.len();
        let steps =
            (length.saturating_sub(overlap).div_ceil(LANES).max(1) + overlap).next_multiple_of(16);
        let stretch = steps - overlap;
        symbols.resize((LANES - 1) * stretch + steps, 0);
        let (mut tile, mut last) = ([NEVER; TILE], vec![NEVER; self.track_of.len()]);
        let mut places = vec![0; self.track_of.len()];
        for step in (0..steps).step_by(TILE) {
            let tile = &mut tile[..TILE.min(steps - step)];
            transpose(v, &symbols[step..], stretch, tile);
            for (index, row) in (1..).zip(&self.rows) {
                let is_fed = row.sources().any(|source| places[source.row] != PAST);
                places[index] = PAST;
                if is_fed || any_within(v, &last[index..=index], limit) {
                    let mut track = core::mem::take(&mut self.tracks[self.track_of[index]]);
                    let costs = |source: Source| {
                        &self.tracks[places[source.row]][usize::from(!source.reads)..]
                    };
                    let (first, second) =
                        (costs(row.first.0), row.second.map_or(&[][..], |pair| costs(pair.0)));
                    track[0] = last[index];
                    let all = (&*tile, first, second, &mut track[..]);
                    match (row.second.is_some(), row.stay.is_some()) {
                        (false, false) => fill::<false, false>(v, row, all),
                        (false, true) => fill::<false, true>(v, row, all),
                        (true, false) => fill::<true, false>(v, row, all),
                        (true, true) => fill::<true, true>(v, row, all),
                    }
                    last[index] = track[tile.len()];
                    if any_within(v, &track[..=tile.len()], limit) {
                        places[index] = self.track_of[index];
                    }
                    self.tracks[self.track_of[index]] = track;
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

type Found<'a> = &'a mut dyn FnMut(usize, u8) -> bool;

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

/// Fills a row's track after its first entry, from the symbols and from the tracks of its two sources.
#[inline(always)]
fn fill<const HAS_SECOND: bool, const STAYS: bool>(
    v: impl Vectors,
    row: &Row<u8, [u8; SYMBOLS]>,
    (tile, first, second, track): (&[Aligned], &[Aligned], &[Aligned], &mut [Aligned]),
) {
    let (table, stay) = (v.table(&row.first.1), v.table(&row.stay.unwrap_or_default()));
    let flat = v.splat(row.second.map_or(0, |pair| pair.1));
    let mut costs = [v.load(&track[0].0[0]), v.load(&track[0].0[1])];
    let sources = first.iter().zip(if HAS_SECOND { second } else { first });
    for ((out, symbols), (first, second)) in track[1..].iter_mut().zip(tile).zip(sources) {
        for (half, cost) in costs.iter_mut().enumerate() {
            let symbols = v.load(&symbols.0[half]);
            let mut least = v.add(v.load(&first.0[half]), v.look_up(table, symbols));
            if HAS_SECOND {
                least = v.min(least, v.add(v.load(&second.0[half]), flat));
            }
            *cost =
                if STAYS { v.min(least, v.add(*cost, v.look_up(stay, symbols))) } else { least };
            out.0[half] = v.store(*cost);
        }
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
            first: (Source { row, reads: true }, core::array::from_fn(|i| u8::from(i != letter))),
            second: Some((Source { row, reads: false }, 1)),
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
        lanes.run_by(Portable, &mut symbols.clone(), (7, 1), &mut |at, cost| {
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
