//! Search, in the `regex` crate's idiom: `find`, `find_iter`, `contains` and `split`.

use super::compiled::{Monexp, expect};
use super::iter::{Expecting, Matches, Split};
use crate::algebra::semiring::{checked, is_boolean};
use crate::engine::interface::Want;
use crate::input::{Haystack, Word};
use crate::prelude::*;
use crate::program::parts::Program;
use crate::search::leftmost::Leftmost;
use crate::search::scan::Scan;
use core::any::TypeId;

/// A part of a text whose weight is not zero. Offsets count bytes, or tokens.
#[derive(Debug, PartialEq, Eq, Hash)]
pub struct Match<'t, W, I: ?Sized = str> {
    word: &'t I,
    range: Range<usize>,
    weight: W,
}

impl<'t, W, I: ?Sized + Word> Match<'t, W, I> {
    pub(crate) fn new(text: &'t I, range: Range<usize>, weight: W) -> Self {
        Self { word: text.slice(range.clone()), range, weight }
    }

    pub(crate) fn is_part_of(&self, text: &I) -> bool {
        text.has_span(self.range())
    }

    /// The offset of the first symbol.
    pub fn start(&self) -> usize {
        self.range.start
    }

    /// The offset after the last symbol.
    pub fn end(&self) -> usize {
        self.range.end
    }

    /// From the start to the end.
    pub fn range(&self) -> Range<usize> {
        self.range.clone()
    }

    /// The symbols that matched.
    pub fn word(&self) -> &'t I {
        self.word
    }

    /// Their weight.
    pub fn weight(&self) -> &W {
        &self.weight
    }
}

impl<'t, W> Match<'t, W> {
    /// The text that matched.
    pub fn as_str(&self) -> &'t str {
        self.word
    }
}

impl<W: Clone, I: ?Sized> Clone for Match<'_, W, I> {
    fn clone(&self) -> Self {
        Self { word: self.word, range: self.range.clone(), weight: self.weight.clone() }
    }
}

/// Counts are the default weights, so whoever searches with them may not have wanted any.
#[cold]
fn in_search<W: Semiring>(error: Error) -> Error {
    if error.kind() != ErrorKind::Overflow || TypeId::of::<W>() != TypeId::of::<u64>() {
        return error;
    }
    let only_spans = "to find matches without counting their ways, write `bool:` in the macro, or pass `-w bool`";
    error.with_help(format!("{only_spans}; to count them, {}", W::OVERFLOW_HELP))
}

/// A search that is under way.
pub(crate) struct Searching<'m, 't, W> {
    pub program: &'m Program<W>,
    pub haystack: Haystack<'t>,
    search: Leftmost<'m, W>,
}

/// From [`try_find_iter`](Monexp::try_find_iter).
#[must_use]
pub struct TryMatches<'m, 't, W: Semiring, I: ?Sized + Word = str, G = ()> {
    monexp: &'m Monexp<W, I, G>,
    pub(crate) text: &'t I,
    pub(crate) searching: Option<Result<Searching<'m, 't, W>>>,
    /// Where the next match may start.
    pub(crate) from: usize,
    last_end: Option<usize>,
}

impl<'t, W: Semiring, I: ?Sized + Word, G> TryMatches<'_, 't, W, I, G> {
    /// The next match, if it starts before `until`. If not, `from` stays where it was.
    pub(crate) fn next_before(&mut self, until: usize) -> Result<Option<Match<'t, W, I>>> {
        let from = self.from;
        match self.next_span().transpose()? {
            Some(found) if found.0.start < until => self.weighed(found).map(Some),
            _ => {
                self.from = from;
                Ok(None)
            }
        }
    }

    #[inline(always)]
    pub(crate) fn weighed(
        &mut self,
        (span, weight): (Range<usize>, Option<W>),
    ) -> Result<Match<'t, W, I>> {
        let weight = match (weight, &self.searching) {
            (None, Some(Ok(Searching { program, haystack, .. }))) => {
                self.monexp.weigh_match(program, haystack, span.clone())
            }
            (weight, _) => checked(weight.unwrap_or_else(W::one)).map_err(in_search::<W>),
        };
        let weight = weight.inspect_err(|_| self.searching = None)?;
        Ok(Match::new(self.text, span, weight))
    }

    /// The next span, and its weight if that is known already.
    #[inline]
    fn next_span(&mut self) -> Option<Result<(Range<usize>, Option<W>)>> {
        loop {
            let found = match self.searching.as_mut()? {
                Ok(Searching { haystack, search, .. }) => {
                    search.next(haystack, self.from, Want::Longest)
                }
                Err(error) => Err(error.clone()),
            };
            let Ok(Some((span, weight))) = found else {
                self.searching = None;
                return found.transpose();
            };
            self.from = span.end + usize::from(span.is_empty());
            // An empty match may not touch the match before it.
            if self.last_end.replace(span.end) != Some(span.end) {
                return Some(Ok((span, weight)));
            }
        }
    }
}

impl<'t, W: Semiring, I: ?Sized + Word, G> Iterator for TryMatches<'_, 't, W, I, G> {
    type Item = Result<Match<'t, W, I>>;

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        Some(self.next_span()?.and_then(|found| self.weighed(found)))
    }
}

impl<W: Semiring, I: ?Sized + Word, G> Monexp<W, I, G> {
    #[inline]
    fn searching<'m, 't>(&'m self, haystack: Haystack<'t>) -> Result<Searching<'m, 't, W>> {
        let program = self.program()?.searched();
        let scanner = program.scanner();
        let judge =
            if scanner.is_exact { None } else { Some((self.engine_of(program)?, self.limits())) };
        let scan = Scan::new(scanner, (&program.formula.tree, &program.analysis));
        Ok(Searching { program, haystack, search: Leftmost::new(scan, judge) })
    }

    /// The weight of a span that `program` is known to match.
    #[inline]
    pub(crate) fn weigh_match(
        &self,
        program: &Program<W>,
        text: &Haystack<'_>,
        span: Range<usize>,
    ) -> Result<W> {
        if is_boolean::<W>() || program.is_indicator {
            return Ok(W::one());
        }
        self.engine_of(program)?.weigh_span(text, span).and_then(checked).map_err(in_search::<W>)
    }

    pub(crate) fn matches<'m, 't>(&'m self, text: &'t I) -> TryMatches<'m, 't, W, I, G> {
        let program = self.program().map(Program::searched);
        let haystack = program
            .and_then(|program| program.check_spans().and_then(|()| self.haystack(program, text)));
        self.matches_in(text, haystack)
    }

    #[inline]
    pub(crate) fn matches_in<'m, 't>(
        &'m self,
        text: &'t I,
        haystack: Result<Haystack<'t>>,
    ) -> TryMatches<'m, 't, W, I, G> {
        let searching = Some(haystack.and_then(|haystack| self.searching(haystack)));
        TryMatches { monexp: self, text, searching, from: 0, last_end: None }
    }

    /// Whether some part of `text` has a non-zero weight.
    #[track_caller]
    pub fn contains(&self, text: &I) -> bool {
        expect(self.try_contains(text))
    }

    /// As [`contains`](Self::contains), with errors returned.
    pub fn try_contains(&self, text: &I) -> Result<bool> {
        let program = self.program()?.searched();
        // On a short line, setting up a whole search would take longer than the line does.
        if program.is_exact
            && !program.facts().has_look
            && let Some(input) = self.reader()?.plain(text)
        {
            let mut scan = Scan::new(program.scanner(), (&program.formula.tree, &program.analysis));
            return Ok(scan.next(&Haystack::new(input), 0, Want::Any).is_some());
        }
        let haystack = self.haystack(program, text)?;
        let Searching { haystack, search, .. } = &mut self.searching(haystack)?;
        match search.next(haystack, 0, Want::Any)? {
            Some((_, Some(weight))) if !weight.is_positive() => checked(weight).map(|_| true),
            found => Ok(found.is_some()),
        }
    }

    /// The leftmost part of `text` with a non-zero weight, and of those the longest. A
    /// pattern in [`Syntax::Regex`](crate::Syntax::Regex), or one `Re` with a lazy repeat, gives the
    /// `regex` crate's match instead.
    #[track_caller]
    pub fn find<'t>(&self, text: &'t I) -> Option<Match<'t, W, I>> {
        expect(self.try_find(text))
    }

    /// As [`find`](Self::find), with errors returned.
    pub fn try_find<'t>(&self, text: &'t I) -> Result<Option<Match<'t, W, I>>> {
        self.matches(text).next().transpose()
    }

    /// The leftmost-longest matches, from left to right and without overlap. As in the `regex`
    /// crate, an empty match right after another match is left out.
    pub fn find_iter<'m, 't>(&'m self, text: &'t I) -> Matches<'m, 't, W, I, G> {
        Expecting(self.matches(text))
    }

    /// As [`find_iter`](Self::find_iter). An error is the last item.
    pub fn try_find_iter<'m, 't>(&'m self, text: &'t I) -> TryMatches<'m, 't, W, I, G> {
        self.matches(text)
    }

    /// The parts of `text` between the matches.
    pub fn split<'m, 't>(&'m self, text: &'t I) -> Split<'m, 't, W, I, G> {
        Expecting(self.try_split(text))
    }

    /// As [`split`](Self::split). An error is the last item.
    pub fn try_split<'m, 't>(&'m self, text: &'t I) -> TrySplit<'m, 't, W, I, G> {
        TrySplit { matches: self.matches(text), from: Some(0) }
    }
}

/// From [`try_split`](Monexp::try_split).
#[must_use]
pub struct TrySplit<'m, 't, W: Semiring, I: ?Sized + Word = str, G = ()> {
    matches: TryMatches<'m, 't, W, I, G>,
    from: Option<usize>,
}

impl<'t, W: Semiring, I: ?Sized + Word, G> Iterator for TrySplit<'_, 't, W, I, G> {
    type Item = Result<&'t I>;

    fn next(&mut self) -> Option<Self::Item> {
        let (start, text) = (self.from.take()?, self.matches.text);
        Some(self.matches.next_span().transpose().map(|found| {
            self.from = found.as_ref().map(|(span, _)| span.end);
            text.slice(start..found.map_or(text.units(), |(span, _)| span.start))
        }))
    }
}
