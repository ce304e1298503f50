//! Search, in the `regex` crate's idiom: `find`, `find_iter`, `contains` and `split`.

use super::compiled::{Monexp, expect};
use crate::algebra::semiring::{checked, is_boolean};
use crate::engine::interface::Want;
use crate::expr::{Input, Word};
use crate::prelude::*;
use crate::search::confirm::Search;

/// A part of a text whose weight is not zero. Offsets count bytes, or tokens.
#[derive(Debug, PartialEq, Eq, Hash)]
pub struct Match<'t, W, I: ?Sized = str> {
    word: &'t I,
    range: Range<usize>,
    weight: W,
}

impl<'t, W, I: ?Sized + Word> Match<'t, W, I> {
    pub(super) fn new(text: &'t I, range: Range<usize>, weight: W) -> Self {
        Self { word: text.slice(range.clone()), range, weight }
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

/// The matches in a text. It ends after an error.
pub(super) struct Matches<'m, 't, W: Semiring, I: ?Sized + Word, G> {
    monexp: &'m Monexp<W, I, G>,
    text: &'t I,
    pub input: Input<'t>,
    search: Option<Result<Search<'m, W>>>,
    from: usize,
    last_end: Option<usize>,
}

impl<'t, W: Semiring, I: ?Sized + Word, G> Matches<'_, 't, W, I, G> {
    /// The next span, and its weight if that is known already.
    #[inline]
    fn next_span(&mut self) -> Option<Result<(Range<usize>, Option<W>)>> {
        loop {
            let found = match self.search.as_mut()? {
                Ok(search) => search.next(&self.input, self.from, Want::Longest),
                Err(error) => Err(error.clone()),
            };
            let Ok(Some((span, weight))) = found else {
                self.search = None;
                return found.transpose();
            };
            self.from = span.end + usize::from(span.is_empty());
            // An empty match may not touch the match before it.
            if self.last_end.replace(span.end) != Some(span.end) {
                return Some(Ok((span, weight)));
            }
        }
    }

    #[inline]
    fn weigh(&self, span: Range<usize>) -> Result<W> {
        if is_boolean::<W>() {
            return Ok(W::one());
        }
        self.monexp.engine()?.0.weigh_span(&self.input, span)
    }
}

impl<'t, W: Semiring, I: ?Sized + Word, G> Iterator for Matches<'_, 't, W, I, G> {
    type Item = Result<Match<'t, W, I>>;

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        Some(self.next_span()?.and_then(|(span, weight)| {
            let weight = weight.map_or_else(|| self.weigh(span.clone()), Ok).and_then(checked);
            Ok(Match::new(self.text, span, weight.inspect_err(|_| self.search = None)?))
        }))
    }
}

impl<W: Semiring, I: ?Sized + Word, G> Monexp<W, I, G> {
    #[inline]
    fn search(&self) -> Result<Search<'_, W>> {
        Search::new(self.program()?.finder(), || Ok(self.engine()?.0), self.limits())
    }

    pub(super) fn matches<'m, 't>(&'m self, text: &'t I) -> Matches<'m, 't, W, I, G> {
        let input = self.try_expr().map_or(Input::EMPTY, |expr| expr.encode(text));
        let search = Some(self.search());
        Matches { monexp: self, text, input, search, from: 0, last_end: None }
    }

    /// Whether some part of `text` has a non-zero weight.
    #[track_caller]
    pub fn contains(&self, text: &I) -> bool {
        expect(self.try_contains(text))
    }

    /// As [`contains`](Self::contains), with errors returned.
    pub fn try_contains(&self, text: &I) -> Result<bool> {
        let text = self.try_expr()?.encode(text);
        match self.search()?.next(&text, 0, Want::Any)? {
            Some((_, Some(weight))) if !weight.is_positive() => checked(weight).map(|_| true),
            found => Ok(found.is_some()),
        }
    }

    /// The leftmost part of `text` with a non-zero weight, and of those the longest.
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
    pub fn find_iter<'m, 't>(
        &'m self,
        text: &'t I,
    ) -> impl Iterator<Item = Match<'t, W, I>> + use<'m, 't, W, I, G> {
        self.matches(text).map(expect)
    }

    /// As [`find_iter`](Self::find_iter). An error is the last item.
    pub fn try_find_iter<'m, 't>(
        &'m self,
        text: &'t I,
    ) -> impl Iterator<Item = Result<Match<'t, W, I>>> + use<'m, 't, W, I, G> {
        self.matches(text)
    }

    /// The parts of `text` between the matches.
    pub fn split<'m, 't>(
        &'m self,
        text: &'t I,
    ) -> impl Iterator<Item = &'t I> + use<'m, 't, W, I, G> {
        self.try_split(text).map(expect)
    }

    /// As [`split`](Self::split). An error is the last item.
    pub fn try_split<'m, 't>(
        &'m self,
        text: &'t I,
    ) -> impl Iterator<Item = Result<&'t I>> + use<'m, 't, W, I, G> {
        let (mut matches, mut from) = (self.matches(text), Some(0));
        core::iter::from_fn(move || {
            let start = from.take()?;
            Some(matches.next_span().transpose().map(|found| {
                from = found.as_ref().map(|(span, _)| span.end);
                text.slice(start..found.map_or(text.units(), |(span, _)| span.start))
            }))
        })
    }
}
