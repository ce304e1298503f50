//! The [seeds](crate::engine::seeds) of one short word.
//!
//! Shift-And finds `det`, `ect` and `ive` at once, with the masks that `detective` has anyway and in a quarter of the time that its
//! column takes. The column is then computed only around each.

use crate::engine::seeds::pieces;
use crate::input::Input;
use crate::prelude::*;

#[derive(Clone, Copy)]
pub(super) struct Seeds {
    /// The first row of each, and the last.
    firsts: u64,
    lasts: u64,
    /// The rows of the word.
    length: usize,
    edits: usize,
}

/// A seed that is found takes as long as so many symbols of the column, besides those around it.
pub(super) const HIT: usize = 8;

/// A seed of this length is expected once in so many symbols. Words that tell few `blocks` apart are taken for DNA.
pub(super) fn rarity(length: usize, blocks: usize) -> usize {
    (if blocks <= 5 { 4usize } else { 16 }).saturating_pow(length as u32)
}

impl Seeds {
    /// `None` if they would leave out less than half of a text.
    pub fn new(length: usize, edits: usize, has_swaps: bool, blocks: usize) -> Option<Self> {
        let pieces = pieces(length, edits, usize::from(has_swaps));
        let shortest = pieces.clone().map(|piece| piece.len()).min()?;
        (rarity(shortest, blocks) >= 2 * (edits + 1) * (length + 2 * edits + HIT)).then(|| Self {
            firsts: pieces.clone().map(|piece| 1 << piece.start).sum(),
            lasts: pieces.map(|piece| 1 << (piece.end - 1)).sum(),
            length,
            edits,
        })
    }

    /// The rows up to which a seed matches, after a symbol that `matches` these. No seed may have ended in `rows`, so the sum has
    /// no carry, and is one instruction.
    #[inline(always)]
    pub fn step(self, rows: u64, matches: u64) -> u64 {
        rows.wrapping_mul(2).wrapping_add(self.firsts) & matches
    }

    #[inline(always)]
    pub fn any_ends(self, rows: u64) -> bool {
        rows & self.lasts != 0
    }

    /// Takes the seeds that end at the offset `at` out of `rows`, and gives the text in which their matches lie.
    #[inline]
    pub fn take_window(self, rows: &mut u64, text: &Input<'_>, at: usize) -> Range<usize> {
        let ended = *rows & self.lasts;
        *rows ^= ended;
        let before = ended.ilog2() as usize + 1 + self.edits;
        let after = self.length - 1 - ended.trailing_zeros() as usize + self.edits;
        text.back(at, before).unwrap_or(0)..text.ahead(at, after)
    }
}
