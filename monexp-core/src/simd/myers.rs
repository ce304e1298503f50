//! The edit distance by bit vectors (Myers, 1999), with swaps as Hyyrö (2003) added them.
//!
//! Two cells that are neighbours in the table of edit distances differ by at most one. So a column is two words, with a bit for each
//! row that costs one more than the row above, and for each that costs one less. For `cat` the column after `ca` is 2, 1, 0, 1:
//! two rows fall and one rises. A symbol then takes a dozen operations, whatever the number of rows.

use core::array::from_fn;
use core::ops::{BitAnd, BitOr, BitXor, Not};

/// A word with a bit for each row.
pub(crate) trait Bits:
    Copy
    + Ord
    + From<bool>
    + Into<u64>
    + BitAnd<Output = Self>
    + BitOr<Output = Self>
    + BitXor<Output = Self>
    + Not<Output = Self>
{
    const NONE: Self;

    fn truncating(bits: u64) -> Self;
    fn plus(self, other: Self) -> Self;
    fn minus(self, other: Self) -> Self;
}

macro_rules! bits {
    ($($word:ty)*) => {$(
        impl Bits for $word {
            const NONE: Self = 0;

            #[inline(always)]
            fn truncating(bits: u64) -> Self {
                bits as Self
            }
            #[inline(always)]
            fn plus(self, other: Self) -> Self {
                self.wrapping_add(other)
            }
            #[inline(always)]
            fn minus(self, other: Self) -> Self {
                self.wrapping_sub(other)
            }
        }
    )*};
}

bits!(u16 u32 u64);

#[derive(Clone, Copy)]
pub(crate) struct Column<B> {
    /// The rows that cost one more than the row above, and those that cost one less.
    rises: B,
    falls: B,
    /// The rows that cost as much as the row above did in the column before.
    same: B,
}

/// What a symbol did to each row.
#[derive(Clone, Copy)]
pub(crate) struct Change<B> {
    pub rose: B,
    pub fell: B,
    /// The rows from which a swap can go on to the row below.
    pub swaps: B,
}

impl<B: Bits> Change<B> {
    /// That of the row above the first, which counts the symbols unless a match may start anywhere.
    #[inline(always)]
    pub fn of_top(counts: bool) -> Self {
        Self { rose: counts.into(), fell: B::NONE, swaps: B::NONE }
    }
}

impl<B: Bits> Column<B> {
    /// Before the first symbol, each row costs one more deletion.
    #[inline(always)]
    pub fn first() -> Self {
        Self { rises: !B::NONE, falls: B::NONE, same: !B::NONE }
    }

    /// Reads a symbol that `matches` these rows, after one that `matched` those. The change `above` is in its lowest bits.
    #[inline(always)]
    pub fn step<const SWAPS: bool>(
        &mut self,
        matches: B,
        matched: B,
        above: Change<B>,
    ) -> Change<B> {
        let down = |rows: B, first: B| rows.plus(rows) | first;
        let (free, swaps) =
            (matches | above.fell, if SWAPS { !self.same & matches } else { B::NONE });
        let swapped = if SWAPS { down(swaps, above.swaps) & matched } else { B::NONE };
        // The carry of this sum takes a match down through the rows that rise.
        let same =
            ((free & self.rises).plus(self.rises) ^ self.rises) | (free | self.falls | swapped);
        let (rose, fell) = (self.falls | !(same | self.rises), same & self.rises);
        let rose_above = down(rose, above.rose);
        *self = Self {
            rises: down(fell, above.fell) | !(same | rose_above),
            falls: rose_above & same,
            same,
        };
        Change { rose, fell, swaps }
    }

    /// Shows `visit` the cost of each row above the last of so many `rows`, going up, if that one has this `cost`. The row above
    /// them all comes last.
    pub fn each_above(&self, rows: usize, mut cost: usize, visit: &mut dyn FnMut(usize)) {
        let bit = |bits: B, row: usize| (bits.into() >> row & 1) as usize;
        for row in (0..rows).rev() {
            cost = cost + bit(self.falls, row) - bit(self.rises, row);
            visit(cost);
        }
    }
}

/// All of a column that can still lead to a cost within some bound. Two prefixes with the same key go on alike.
#[derive(PartialEq, Eq, Hash)]
pub(crate) struct ColumnKey {
    /// That of the row above the first, where a cost past the bound counts as one more than that.
    top: usize,
    /// Those of the column with its costs cut off in the same way.
    rises: u64,
    falls: u64,
    /// The rows within the bound from which the next symbol may finish a swap.
    swaps: u64,
}

impl Column<u64> {
    /// Its key for a bound of `most`, if the last of so many `rows` has this `cost`. The last symbol `matched` these rows, or none if
    /// there are no swaps.
    pub fn key(&self, rows: usize, mut cost: usize, matched: u64, most: usize) -> ColumnKey {
        // The rows that are within the bound, and those whose row above is.
        let (mut within, mut above_within) = (0, 0);
        for row in (0..rows).rev() {
            within |= u64::from(cost <= most) << row;
            cost = cost + (self.falls >> row & 1) as usize - (self.rises >> row & 1) as usize;
            above_within |= u64::from(cost <= most) << row;
        }
        ColumnKey {
            top: cost.min(most + 1),
            rises: self.rises & above_within,
            falls: self.falls & within,
            swaps: !self.same << 1 & matched & above_within,
        }
    }

    /// The cost of the last of so many `rows`, if the row above them costs `top`.
    #[inline(always)]
    pub fn last(&self, rows: usize, top: usize) -> usize {
        // Not every processor counts bits in one instruction, so where they fit, both are counted at once.
        let (used, steady_or_rising) = (u64::MAX >> (64 - rows), !self.falls);
        let (rises, others) = (self.rises & used, steady_or_rising & used);
        let count = if rows <= 32 {
            (rises | others << 32).count_ones()
        } else {
            rises.count_ones() + others.count_ones()
        };
        top + count as usize - rows
    }
}

/// So many words are stepped at once.
pub(crate) const LANES: usize = 16;
/// A score is a cost less that of the top row, plus this. No word in a lane is longer.
const BIAS: usize = 64;

pub(crate) type Lanes<B> = [B; LANES];

/// The columns of [`LANES`] words, laid out for the compiler to vectorise.
#[derive(Clone)]
pub(crate) struct Columns<B> {
    rises: Lanes<B>,
    falls: Lanes<B>,
    same: Lanes<B>,
    /// The bit of each word's last row, and the score there.
    last: Lanes<B>,
    scores: Lanes<B>,
}

impl<B: Bits> Columns<B> {
    /// For words of these lengths, none of them zero.
    pub fn first(lengths: Lanes<usize>) -> Self {
        let Column { rises, falls, same } = Column::first();
        Self {
            rises: [rises; LANES],
            falls: [falls; LANES],
            same: [same; LANES],
            last: lengths.map(|length| B::truncating(1 << (length - 1))),
            scores: lengths.map(|length| B::truncating((BIAS + length) as u64)),
        }
    }

    #[inline(always)]
    fn column(&self, lane: usize) -> Column<B> {
        Column { rises: self.rises[lane], falls: self.falls[lane], same: self.same[lane] }
    }

    /// Shows `visit` the cost of each row in each lane, if the `top` row costs so much. The last can go on only by an insertion,
    /// so it counts one more.
    pub fn each_row(&self, top: usize, visit: &mut dyn FnMut(usize)) {
        for lane in 0..LANES {
            let rows = self.last[lane].into().ilog2() as usize + 1;
            let last = top + self.scores[lane].into() as usize - BIAS;
            visit(last + 1);
            self.column(lane).each_above(rows, last, visit);
        }
    }

    #[inline(always)]
    fn step<const SWAPS: bool>(
        &mut self,
        matches: &Lanes<B>,
        matched: &Lanes<B>,
        above: Change<B>,
    ) {
        for lane in 0..LANES {
            let mut column = self.column(lane);
            let change = column.step::<SWAPS>(matches[lane], matched[lane], above);
            (self.rises[lane], self.falls[lane]) = (column.rises, column.falls);
            if SWAPS {
                self.same[lane] = column.same;
            }
            let kept = |rows: B| B::from(rows & self.last[lane] == B::NONE);
            self.scores[lane] = self.scores[lane]
                .plus(kept(change.fell))
                .minus(kept(change.rose))
                .minus(above.rose);
        }
    }
}

/// Reads a symbol in `all` the lanes, and gives the least cost of a last row. The `top` row then costs so much, and `matched` is
/// given if there are swaps.
pub(crate) fn step_lanes<B: Bits>(
    all: &mut [Columns<B>],
    matches: &[Lanes<B>],
    matched: Option<&[Lanes<B>]>,
    top: usize,
) -> usize {
    let above = Change::of_top(top > 0);
    let score = dispatch!(|_| match matched {
        Some(matched) => step_each::<B, true>(all, matches, matched, above),
        None => step_each::<B, false>(all, matches, matches, above),
    });
    top + score.into() as usize - BIAS
}

#[inline(always)]
fn step_each<B: Bits, const SWAPS: bool>(
    all: &mut [Columns<B>],
    matches: &[Lanes<B>],
    matched: &[Lanes<B>],
    above: Change<B>,
) -> B {
    let mut least = [!B::NONE; LANES];
    for (columns, (matches, matched)) in all.iter_mut().zip(matches.iter().zip(matched)) {
        columns.step::<SWAPS>(matches, matched, above);
        least = from_fn(|lane| least[lane].min(columns.scores[lane]));
    }
    least.into_iter().fold(!B::NONE, B::min)
}
