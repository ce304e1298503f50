//! Picks among prefilters, and sets them aside for a while when their hits come too thick to pay.
//!
//! `[A-Za-z]{8,13}` has a hit every 80 bytes of English, and every dozen in a list of long words. `A.*twain` can skip to an `A` or to a
//! `twain`. Only the text can tell which is rare.

use super::prefilter::Prefilter;

/// A prefilter starts with savings for so many bytes, and can save no more than so many.
const FIRST_SAVINGS: usize = 1 << 8;
const MOST_SAVINGS: usize = 1 << 12;
/// Once each has spent them, they rest while so many bytes are read.
const REST: usize = 1 << 14;

/// One thread's account of the prefilters, over all its searches.
pub(super) struct Skipper {
    /// The index of the one that is in use. Past the last, all are resting.
    turn: usize,
    savings: usize,
    /// The bytes that have been read in this rest.
    rested: usize,
}

impl Skipper {
    pub const NEW: Self = Self { turn: 0, savings: FIRST_SAVINGS, rested: 0 };

    #[inline(always)]
    pub fn choice<'p>(&self, prefilters: &'p [Prefilter]) -> Option<&'p Prefilter> {
        prefilters.get(self.turn)
    }

    /// Counts a hit that `skipped` so many bytes, and took as long as the automaton does for `cost` bytes.
    #[inline(always)]
    pub fn count_hit(&mut self, skipped: usize, cost: usize) {
        match (self.savings + skipped).checked_sub(cost) {
            Some(savings) => self.savings = savings.min(MOST_SAVINGS),
            None => *self = Self { turn: self.turn + 1, ..Self::NEW },
        }
    }

    /// The bytes to be read without a prefilter, before they have another turn.
    #[inline(always)]
    pub fn rest_left(&self) -> usize {
        REST - self.rested
    }

    /// Counts bytes that were read without one.
    #[inline(always)]
    pub fn count_rest(&mut self, bytes: usize) {
        self.rested += bytes;
        if self.rested >= REST {
            *self = Self::NEW;
        }
    }
}
