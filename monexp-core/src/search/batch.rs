//! Where matches come thick, finds many in one loop and hands them out one by one.
//!
//! `\w+` matches every few bytes, and setting up a run for each word takes longer than reading it.

use crate::engine::table::lazy_dfa::{DfaCache, LazyDfa};
use crate::input::Haystack;
use crate::prelude::*;

/// The units of text in one batch. A shorter rest of a text gets none.
const LENGTH: usize = 512;
/// The matches that are found alone before the first batch, and again after a thin one.
const PATIENCE: usize = 16;

/// A batch with fewer matches is thin.
const FEWEST_IN_THICK: usize = 16;

/// A list of matches, which lives with a search's caches so that it need not allocate, and that search's place in it.
#[derive(Default)]
pub(super) struct Batch {
    list: Vec<Range<usize>>,
    /// The indices of the matches that are yet to be given.
    left: Range<usize>,
    /// The offset from which the first of them is the leftmost.
    from: usize,
    found_alone: usize,
}

impl Batch {
    /// Makes it ready for another search.
    #[inline(always)]
    pub fn clear(&mut self) {
        (self.left, self.found_alone) = (0..0, 0);
    }

    /// The leftmost match from `from` on, if the batch has it.
    #[inline(always)]
    pub fn next(&mut self, from: usize) -> Option<Range<usize>> {
        let span = self.list.get(self.left.next().filter(|_| from == self.from)?)?.clone();
        self.from = span.end;
        Some(span)
    }

    /// Counts a match that is not in the batch, and tells whether it is time for a new one.
    #[inline(always)]
    pub fn is_due(&mut self, text: &Haystack<'_>, from: usize) -> bool {
        (self.left, self.found_alone) = (0..0, self.found_alone + 1);
        self.found_alone > PATIENCE && from + LENGTH <= text.len()
    }

    /// Finds the next matches, and gives the units that they cover.
    #[inline(never)]
    pub fn fill(
        &mut self,
        dfa: &LazyDfa,
        cache: &mut DfaCache,
        text: &Haystack<'_>,
        from: usize,
    ) -> usize {
        self.list.resize(LENGTH + 1, 0..0);
        let count = dfa.plain_matches(cache, text, from..text.floor(from + LENGTH), &mut self.list);
        (self.left, self.from) = (0..count, from);
        if count < FEWEST_IN_THICK {
            self.found_alone = 0;
        }
        self.list[..count].last().map_or(0, |last| last.end - from)
    }
}
