//! Search, in the `regex` crate's idiom: `find`, `find_iter`, `contains`, `split` and their kind.

use super::compiled::{Monexp, expect};
use super::iter::{Expecting, Matches, Split};
use crate::input::{Haystack, Input, Word};
use crate::prelude::*;
use crate::program::parts::Program;
use crate::search::leftmost::{Found, Leftmost};
use crate::search::scanner::Glance;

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
///
/// It is a few plain words. Moving a larger value that was just written takes longer than searching a short line.
pub(crate) struct Searching<'m, 't, W: 'static> {
    pub program: &'m Program<W>,
    pub search: Leftmost<'m, W>,
    /// The text's bytes, and a haystack if the engines need more than those.
    bytes: &'t [u8],
    prepared: Option<Box<Haystack<'t>>>,
}

impl<'m, 't, W> Searching<'m, 't, W> {
    /// Gives `step` the search and the haystack of its `text`.
    #[inline(always)]
    pub fn with<I: ?Sized + Word, R>(
        &mut self,
        text: &'t I,
        step: impl FnOnce(&mut Leftmost<'m, W>, &Haystack<'t>) -> R,
    ) -> R {
        let plain;
        let haystack = match &self.prepared {
            Some(prepared) => &**prepared,
            None => {
                plain = Haystack::plain(text, self.bytes);
                &plain
            }
        };
        step(&mut self.search, haystack)
    }

    /// Gives `step` the offset from which the search goes on, and the symbols alone. For a plain text it is compiled apart, and so
    /// knows their kind.
    #[inline(always)]
    pub fn with_input<I: ?Sized + Word, R>(
        &mut self,
        text: &'t I,
        step: impl FnOnce(&mut usize, &Input<'t>) -> R,
    ) -> R {
        match &self.prepared {
            Some(prepared) => step(&mut self.search.from, prepared),
            None => step(&mut self.search.from, &Haystack::plain(text, self.bytes)),
        }
    }
}

/// From [`try_find_iter`](Monexp::try_find_iter).
#[must_use]
pub struct TryMatches<'m, 't, W: Semiring, I: ?Sized + Word = str, G = ()> {
    pub(crate) text: &'t I,
    /// `None` once the search has ended.
    pub(crate) searching: Option<Searching<'m, 't, W>>,
    /// Why it could not begin.
    error: Option<Error>,
    monexp: PhantomData<&'m Monexp<W, I, G>>,
}

impl<'t, W: Semiring, I: ?Sized + Word, G> TryMatches<'_, 't, W, I, G> {
    /// The match of a span that this search has found.
    #[inline(always)]
    pub(crate) fn weighed(&mut self, found: Found<W>) -> Result<Match<'t, W, I>> {
        let searching = self.searching.as_mut().expect("a search that gives a span goes on");
        let span = found.0.clone();
        let weight = searching.with(
            self.text,
            #[inline(always)]
            |search, haystack| search.weight(haystack, found),
        );
        Ok(Match::new(self.text, span, weight.inspect_err(|_| self.searching = None)?))
    }

    /// The last item of a search that has ended, if it has one.
    #[inline(always)]
    pub(super) fn take_error<T>(&mut self) -> Option<Result<T>> {
        self.error.take().map(Err)
    }

    #[inline(always)]
    pub(crate) fn next_span(&mut self) -> Option<Result<Found<W>>> {
        let Some(searching) = &mut self.searching else { return self.take_error() };
        let found = searching.with(
            self.text,
            #[inline(always)]
            |search, haystack| search.next(haystack),
        );
        if !matches!(found, Ok(Some(_))) {
            self.searching = None;
        }
        found.transpose()
    }
}

impl<'t, W: Semiring, I: ?Sized + Word, G> Iterator for TryMatches<'_, 't, W, I, G> {
    type Item = Result<Match<'t, W, I>>;

    #[inline(always)]
    fn next(&mut self) -> Option<Self::Item> {
        Some(match self.next_span()? {
            Ok(found) => self.weighed(found),
            Err(error) => Err(error),
        })
    }
}

impl<W: Semiring, I: ?Sized + Word, G> Monexp<W, I, G> {
    #[inline(always)]
    pub(crate) fn matches<'m, 't>(&'m self, text: &'t I) -> TryMatches<'m, 't, W, I, G> {
        self.matches_from(text, 0)
    }

    #[inline(always)]
    pub(crate) fn matches_from<'m, 't>(
        &'m self,
        text: &'t I,
        start: usize,
    ) -> TryMatches<'m, 't, W, I, G> {
        let (searching, error) = match self.searching(text, start) {
            Ok(searching) => (searching, None),
            Err(error) => (None, Some(error)),
        };
        TryMatches { text, searching, error, monexp: PhantomData }
    }

    /// `None` if it is seen at once that there is no match.
    #[inline(always)]
    pub(crate) fn searching<'m, 't>(
        &'m self,
        text: &'t I,
        start: usize,
    ) -> Result<Option<Searching<'m, 't, W>>> {
        let program = self.core.program()?.searched();
        program.searcher.check_spans(true)?;
        if start > text.units() {
            return Err(past_the_end(start, text.units()));
        }
        let plain = self.core.reader()?.plain_bytes(text);
        let glance = match plain {
            Some(bytes) => program.searcher.glance(bytes, start),
            None => Some(Glance::default()),
        };
        let Some(glance) = glance else { return Ok(None) };
        let needs_more = plain.is_none() || program.source.facts.has_look;
        let prepared = if needs_more { Some(self.prepared(program, text)?) } else { None };
        let search = program.searcher.leftmost_after(glance, start, self.core.engine_of(program));
        Ok(Some(Searching { program, search, bytes: plain.unwrap_or_default(), prepared }))
    }

    #[inline(never)]
    fn prepared<'t>(&self, program: &Program<W>, text: &'t I) -> Result<Box<Haystack<'t>>> {
        self.core.haystack(program, text).map(Box::new)
    }

    /// Whether some part of `text` has a non-zero weight.
    #[track_caller]
    pub fn contains(&self, text: &I) -> bool {
        expect(self.try_contains(text))
    }

    /// As [`contains`](Self::contains), with errors returned.
    pub fn try_contains(&self, text: &I) -> Result<bool> {
        let program = self.core.program()?.searched();
        if let Some(bytes) = self.core.reader()?.plain_bytes(text) {
            let Some(glance) = program.searcher.glance(bytes, 0) else { return Ok(false) };
            if let Some(answer) =
                program.searcher.quickly_contains(glance, &Haystack::plain(text, bytes))
            {
                return Ok(answer);
            }
        }
        self.contains_by_engine(program, text)
    }

    #[inline(never)]
    fn contains_by_engine(&self, program: &Program<W>, text: &I) -> Result<bool> {
        let haystack = self.core.haystack(program, text)?;
        program.searcher.leftmost(self.core.engine_of(program)).any(&haystack)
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

    /// The first match that starts at the offset `start` or later. Unlike in a slice of the text, assertions see what lies
    /// before it, so `^` does not hold there. An offset past the end is an error.
    ///
    /// ```
    /// # use monexp_core::Monexp;
    /// let word: Monexp<bool> = r#"Re(r"\bchew\b")"#.parse()?;
    /// assert!(word.find(&"eschew"[2..]).is_some());
    /// assert_eq!(word.find_at("eschew", 2)?, None);
    /// # Ok::<(), monexp_core::Error>(())
    /// ```
    pub fn find_at<'t>(&self, text: &'t I, start: usize) -> Result<Option<Match<'t, W, I>>> {
        self.matches_from(text, start).next().transpose()
    }

    /// The leftmost-longest matches, from left to right and without overlap. As in the `regex`
    /// crate, an empty match right after another match is left out.
    #[inline(always)]
    pub fn find_iter<'m, 't>(&'m self, text: &'t I) -> Matches<'m, 't, W, I, G> {
        Expecting(self.matches(text))
    }

    /// As [`find_iter`](Self::find_iter). An error is the last item.
    #[inline(always)]
    pub fn try_find_iter<'m, 't>(&'m self, text: &'t I) -> TryMatches<'m, 't, W, I, G> {
        self.matches(text)
    }

    /// The parts of `text` between the matches.
    pub fn split<'m, 't>(&'m self, text: &'t I) -> Split<'m, 't, W, I, G> {
        Expecting(self.try_split(text))
    }

    /// As [`split`](Self::split). An error is the last item.
    pub fn try_split<'m, 't>(&'m self, text: &'t I) -> TrySplit<'m, 't, W, I, G> {
        self.splitn(text, usize::MAX)
    }

    /// At most `limit` such parts, of which the last is all the rest of the text. An error is the last item.
    ///
    /// ```
    /// # use monexp_core::Monexp;
    /// let gap: Monexp<bool> = "' '{1,}".parse()?;
    /// let parts: Result<Vec<_>, _> = gap.splitn("one  two three", 2).collect();
    /// assert_eq!(parts?, ["one", "two three"]);
    /// # Ok::<(), monexp_core::Error>(())
    /// ```
    pub fn splitn<'m, 't>(&'m self, text: &'t I, limit: usize) -> TrySplit<'m, 't, W, I, G> {
        TrySplit { matches: self.matches(text), from: (limit > 0).then_some(0), left: limit }
    }
}

#[cold]
fn past_the_end(start: usize, length: usize) -> Error {
    let message = format!("a search cannot start at {start}, as the text ends at {length}");
    Error::new(ErrorKind::Unsupported, message)
}

/// From [`try_split`](Monexp::try_split) and [`splitn`](Monexp::splitn).
#[must_use]
pub struct TrySplit<'m, 't, W: Semiring, I: ?Sized + Word = str, G = ()> {
    matches: TryMatches<'m, 't, W, I, G>,
    from: Option<usize>,
    /// The most parts that may yet be given.
    left: usize,
}

impl<'t, W: Semiring, I: ?Sized + Word, G> Iterator for TrySplit<'_, 't, W, I, G> {
    type Item = Result<&'t I>;

    fn next(&mut self) -> Option<Self::Item> {
        let (start, text) = (self.from.take()?, self.matches.text);
        self.left -= 1;
        let found = if self.left > 0 { self.matches.next_span() } else { None };
        Some(found.transpose().map(|found| {
            self.from = found.as_ref().map(|(span, _)| span.end);
            text.slice(start..found.map_or(text.units(), |(span, _)| span.start))
        }))
    }
}
