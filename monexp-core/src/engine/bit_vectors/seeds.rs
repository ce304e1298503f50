//! Seeds: cut a word into one piece more than it may have edits, and every match holds one of the pieces as it is.
//!
//! Two edits to `detective` leave `det`, `ect` or `ive` whole. Shift-And finds all three at once, with the masks that the word has
//! anyway and in a quarter of the time that its column takes. The column is then computed only around each.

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

impl Seeds {
    /// `None` if they would leave out less than half of a text. A word that tells few `blocks` apart is taken for DNA.
    pub fn new(length: usize, edits: usize, has_swaps: bool, blocks: usize) -> Option<Self> {
        /// A seed that is found takes as long as so many symbols of the column, besides those around it.
        const HIT: usize = 8;
        // A swap could spoil two seeds that touch, so there a letter is left between them.
        let (gap, mut seeds) =
            (usize::from(has_swaps), Self { firsts: 0, lasts: 0, length, edits });
        let cut = |seed: usize| seed * (length + gap) / (edits + 1);
        let rarity =
            (if blocks <= 5 { 4usize } else { 16 }).saturating_pow(cut(1).checked_sub(gap)? as u32);
        (rarity >= 2 * (edits + 1) * (length + 2 * edits + HIT)).then_some(())?;
        for seed in 0..=edits {
            seeds.firsts |= 1 << cut(seed);
            seeds.lasts |= 1 << (cut(seed + 1) - gap - 1);
        }
        Some(seeds)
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
