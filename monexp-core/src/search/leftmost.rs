//! The leftmost matches and their real weights, from left to right and without overlap.
//!
//! A [`Scan`] finds those of the Boolean image. That of `a + [-1]*>a` matches `a`, but the weights cancel. Where the
//! image may have more words than the expression, it only proposes starts, and the engine has the last word.

use super::choose::Searcher;
use super::scan::{Scan, Spans};
use crate::algebra::semiring::{checked, is_boolean};
use crate::engine::choose::EngineSource;
use crate::engine::interface::{Want, Work};
use crate::engine::pool::Lease;
use crate::engine::progress::Progress;
use crate::input::Haystack;
use crate::prelude::*;
use core::any::TypeId;

/// A span that matches, and its weight if finding it gave that.
pub(crate) type Found<W> = (Range<usize>, Option<W>);

/// The end of the last match, before there is one.
const NO_END: usize = usize::MAX;

/// One search through one text.
pub(crate) struct Leftmost<'p, W: 'static, S = Scan<'p>> {
    pub scan: S,
    searcher: &'p Searcher<W>,
    engine: EngineSource<'p, W>,
    /// Taken at its first use, unless the image is exact.
    judgement: Option<Judging<'p, W>>,
    /// Where the next match may start.
    pub from: usize,
    last_end: usize,
}

/// All that the engine that confirms each start has done so far.
pub(super) struct Judgement<W> {
    progress: Progress<W>,
    work: Work,
}

impl<W> Judgement<W> {
    fn new() -> Self {
        Self { progress: Progress::new(), work: Work::default() }
    }
}

/// A judgement is large. Taking it from a pool keeps a search small, and yet spares an allocation. It goes back as new.
struct Judging<'p, W>(Lease<'p, Judgement<W>>);

impl<W> Drop for Judging<'_, W> {
    fn drop(&mut self) {
        *self.0 = Judgement::new();
    }
}

impl<W> Leftmost<'_, W> {
    /// Whether every match starts the text, and the search has yet to look there.
    #[inline(always)]
    pub fn is_at_its_only_start(&self) -> bool {
        self.scan.is_anchored() && self.from == 0
    }
}

impl<'p, W: Semiring, S: Spans> Leftmost<'p, W, S> {
    #[inline(always)]
    pub fn new(
        scan: S,
        searcher: &'p Searcher<W>,
        engine: EngineSource<'p, W>,
        from: usize,
    ) -> Self {
        Self { scan, searcher, engine, judgement: None, from, last_end: NO_END }
    }

    /// Goes on after a span, and tells whether it counts: an empty match may not touch the match before it.
    #[inline(always)]
    pub fn pass_over(&mut self, span: Range<usize>) -> bool {
        self.from = span.end + usize::from(span.is_empty());
        core::mem::replace(&mut self.last_end, span.end) != span.end
    }

    /// Whether the text has a match.
    pub fn any(&mut self, text: &Haystack<'_>) -> Result<bool> {
        match self.first(text, Want::Any)? {
            Some((_, Some(weight))) if !weight.is_positive() => checked(weight).map(|_| true),
            found => Ok(found.is_some()),
        }
    }

    #[inline(always)]
    pub fn next(&mut self, text: &Haystack<'_>) -> Result<Option<Found<W>>> {
        while let Some((span, weight)) = self.first(text, Want::Longest)? {
            if self.pass_over(span.clone()) {
                return Ok(Some((span, weight)));
            }
        }
        Ok(None)
    }

    /// The weight of a span that is known to match.
    #[inline(always)]
    pub fn weight(&self, text: &Haystack<'_>, (span, known): Found<W>) -> Result<W> {
        let weight = match known {
            Some(weight) => Ok(weight),
            None if is_boolean::<W>() || self.searcher.source.is_indicator => return Ok(W::one()),
            None => self.engine.get()?.weigh_span(text, span),
        };
        weight.and_then(checked).map_err(with_search_help::<W>)
    }

    /// The leftmost match from here on. If any is wanted, its span is of no use.
    #[inline(always)]
    fn first(&mut self, text: &Haystack<'_>, want: Want) -> Result<Option<Found<W>>> {
        match self.searcher.source.is_exact {
            true => Ok(self.scan.next(text, self.from, want).map(|span| (span, None))),
            false => self.first_confirmed(text, want),
        }
    }

    #[inline(never)]
    fn first_confirmed(&mut self, text: &Haystack<'_>, want: Want) -> Result<Option<Found<W>>> {
        let (engine, pool) = (self.engine.get()?, &self.searcher.judgements);
        let judging = self.judgement.get_or_insert_with(|| Judging(pool.lease(Judgement::new)));
        let Judgement { progress, work } = &mut *judging.0;
        let mut from = self.from;
        while let Some(Range { start, .. }) = self.scan.next(text, from, Want::Longest) {
            work.steps += self.scan.take_read();
            work.move_to(start);
            let found = engine.match_at(progress, text, start, want, &mut work.steps)?;
            self.searcher.source.limits().check_work(work.steps)?;
            match found {
                Some((end, weight)) => return Ok(Some((start..end, Some(weight)))),
                None => from = start + 1,
            }
        }
        Ok(None)
    }
}

/// Counts are the default weights, so whoever searches with them may not have wanted any.
#[cold]
fn with_search_help<W: Semiring>(error: Error) -> Error {
    if error.kind() != ErrorKind::Overflow || TypeId::of::<W>() != TypeId::of::<u64>() {
        return error;
    }
    let only_spans = "to find matches without counting their ways, use bool weights, which in the macro is `bool:`";
    error.with_help(format!("{only_spans}; to count them, {}", W::OVERFLOW_HELP))
}
