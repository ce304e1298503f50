//! A pass that gives way to another once it has read too much of the text again.
//!
//! In a bottleneck semiring a tie can last, and a [dense sweep](super::dense) then goes back for the start at every end. Nor can it
//! tell that `a _* z` will never end in a text without a `z`. Following each start by itself has neither trouble.

use super::pass::{Pass, PausedPass, Span};
use crate::input::Haystack;
use crate::prelude::*;

/// The first pass may do so much work, and this much more for each unit that it has reached.
const FIRST_ALLOWANCE: u64 = 1 << 16;
const ALLOWANCE_FOR_A_UNIT: u64 = 256;

type AnyPass<'p, W> = Box<dyn Pass<W> + 'p>;

pub(crate) struct Fallback<'p, W, F> {
    pass: AnyPass<'p, W>,
    /// Makes the second pass, unless that has taken over.
    second: Option<F>,
    spent: u64,
    furthest: usize,
}

impl<'p, W, F: FnOnce(&Haystack<'_>) -> Result<AnyPass<'p, W>>> Fallback<'p, W, F> {
    pub fn new(first: AnyPass<'p, W>, second: F) -> Self {
        Self { pass: first, second: Some(second), spent: 0, furthest: 0 }
    }
}

impl<'p, W, F: FnOnce(&Haystack<'_>) -> Result<AnyPass<'p, W>>> Pass<W> for Fallback<'p, W, F> {
    fn restart(&mut self, at: usize) {
        self.pass.restart(at);
    }

    fn at(&self) -> usize {
        self.pass.at()
    }

    fn advance(
        &mut self,
        text: &Haystack<'_>,
        limit: usize,
        bound: &W,
        work: &mut u64,
    ) -> Result<Option<Span<W>>> {
        let at = self.pass.at();
        self.furthest = self.furthest.max(at);
        let is_wasteful =
            self.spent > FIRST_ALLOWANCE + ALLOWANCE_FOR_A_UNIT * self.furthest as u64;
        if let Some(second) = self.second.take_if(|_| is_wasteful) {
            let horizon = self.pass.horizon();
            self.pass = second(text)?;
            self.pass.restart(horizon);
            // The spans up to here have been given.
            while self.pass.advance(text, at, bound, work)?.is_some() {}
        }
        let before = *work;
        let found = self.pass.advance(text, limit, bound, work);
        self.spent += work.saturating_sub(before);
        found
    }

    fn horizon(&self) -> usize {
        self.pass.horizon()
    }

    fn threatens(&self, text: &Haystack<'_>, span: &Span<W>) -> bool {
        self.pass.threatens(text, span)
    }

    fn pause(&mut self) -> Option<PausedPass> {
        self.pass.pause()
    }

    fn unpause(&mut self, paused: PausedPass) {
        self.pass.unpause(paused);
    }
}
