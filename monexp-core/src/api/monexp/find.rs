//! Search, in the `regex` crate's idiom: `find`, `find_iter`, `contains` and `split`.

use super::compiled::{Monexp, expect};
use super::iter::{Expecting, Matches, Split};
use crate::input::{Haystack, Word};
use crate::prelude::*;
use crate::program::parts::Program;
use crate::search::leftmost::{Found, Leftmost};

use core::marker::PhantomData;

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

/// A search that is under way.
pub(crate) struct Searching<'m, 't, W: 'static> {
    pub program: &'m Program<W>,
    pub haystack: Haystack<'t>,
    pub search: Leftmost<'m, W>,
}

/// From [`try_find_iter`](Monexp::try_find_iter).
#[must_use]
pub struct TryMatches<'m, 't, W: Semiring, I: ?Sized + Word = str, G = ()> {
    pub(crate) text: &'t I,
    /// `None` once the search has ended.
    pub(crate) searching: Option<Result<Searching<'m, 't, W>>>,
    monexp: PhantomData<&'m Monexp<W, I, G>>,
}

impl<'t, W: Semiring, I: ?Sized + Word, G> TryMatches<'_, 't, W, I, G> {
    /// The match of a span that this search has found.
    #[inline(always)]
    pub(crate) fn weighed(&mut self, found: Found<W>) -> Result<Match<'t, W, I>> {
        let Some(Ok(Searching { haystack, search, .. })) = &self.searching else {
            unreachable!("a search that gives a span goes on")
        };
        let span = found.0.clone();
        let weight = search.weight(haystack, found).inspect_err(|_| self.searching = None)?;
        Ok(Match::new(self.text, span, weight))
    }

    #[inline]
    fn next_span(&mut self) -> Option<Result<Found<W>>> {
        let found = match self.searching.as_mut()? {
            Ok(Searching { haystack, search, .. }) => search.next(haystack),
            Err(error) => Err(error.clone()),
        };
        if !matches!(found, Ok(Some(_))) {
            self.searching = None;
        }
        found.transpose()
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
    fn searching<'m, 't>(&'m self, text: &'t I) -> Result<Searching<'m, 't, W>> {
        let program = self.core.program()?.searched();
        program.searcher.check_spans(true)?;
        let haystack = self.core.haystack(program, text)?;
        Ok(Searching {
            program,
            haystack,
            search: program.searcher.leftmost(self.core.engine_of(program))?,
        })
    }

    pub(crate) fn matches<'m, 't>(&'m self, text: &'t I) -> TryMatches<'m, 't, W, I, G> {
        TryMatches { text, searching: Some(self.searching(text)), monexp: PhantomData }
    }

    /// Whether some part of `text` has a non-zero weight.
    #[track_caller]
    pub fn contains(&self, text: &I) -> bool {
        expect(self.try_contains(text))
    }

    /// As [`contains`](Self::contains), with errors returned.
    pub fn try_contains(&self, text: &I) -> Result<bool> {
        let program = self.core.program()?.searched();
        if let Some(input) = self.core.reader()?.plain(text)
            && let Some(answer) = program.searcher.quickly_contains(input)
        {
            return Ok(answer);
        }
        let haystack = self.core.haystack(program, text)?;
        program.searcher.leftmost(self.core.engine_of(program))?.any(&haystack)
    }

    /// The leftmost part of `text` with a non-zero weight, and of those the longest. A
    /// pattern in [`Syntax::Regex`](crate::Syntax::Regex), or one `Re` with a lazy repeat, gives the
    /// `regex` crate's match instead. With a `~`, the longest is seldom the nearest: see [`find_within`](Self::find_within).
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
