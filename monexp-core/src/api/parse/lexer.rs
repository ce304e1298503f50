//! [`Lexer`]: the tokens of a text, as values of a type that derives `Parse`.

use super::Parse;
use super::compiled::{Compiled, Search, WITH_FIELDS};
use super::cursor::{CLOSES, Cursor, incomplete};
use super::grammar::Purpose;
use crate::api::monexp::mismatch::{Mismatch, Problem};
use crate::capture::tagged::lexer::{Lexing, Munch};
use crate::capture::trail::Trail;
use crate::input::Input;
use crate::prelude::*;
use core::iter::FusedIterator;
use core::marker::PhantomData;

/// From [`Parse::lex`]. It gives each token with its span.
///
/// A character at which no token starts is one error, and lexing goes on after it. So it does after a token that does not
/// convert. If the expression itself fails, as at a limit, that error is the last item.
#[must_use]
pub struct Lexer<'t, T> {
    text: &'t str,
    at: usize,
    compiled: Result<&'static Compiled, &'static Error>,
    lexing: Lexing<'static>,
    /// One for each type that has needed it. A switch keeps them, since a new search may read the whole text.
    searches: Vec<Lookahead<'t>>,
    token: PhantomData<fn() -> T>,
}

type Item<T> = Result<(T, Range<usize>), Mismatch>;

/// A search for the tokens of one type, and the match that it has found last.
struct Lookahead<'t> {
    compiled: &'static Compiled,
    search: Box<dyn Search + 't>,
    /// The outer `None` means that it has yet to look.
    found: Option<Option<Range<usize>>>,
}

impl<'t, T: Parse<'t>> Lexer<'t, T> {
    #[inline]
    pub(super) fn new(text: &'t str) -> Self {
        Self::at(text, 0, Lexing::new(None, text.len()), Vec::new())
    }

    #[inline(always)]
    fn at(text: &'t str, at: usize, lexing: Lexing<'static>, searches: Vec<Lookahead<'t>>) -> Self {
        let compiled = T::__cache().get(T::GRAMMAR, Purpose::Lex);
        let lexing = lexing.switch(compiled.ok().and_then(|compiled| compiled.table.as_ref()));
        Self { text, at, compiled, lexing, searches, token: PhantomData }
    }

    /// Goes on from the same offset with the tokens of another type.
    #[inline]
    pub fn switch<U: Parse<'t>>(self) -> Lexer<'t, U> {
        Lexer::at(self.text, self.at, self.lexing, self.searches)
    }

    /// The offset after all that has been given.
    pub fn offset(&self) -> usize {
        self.at
    }

    /// The token of a variant with fields, in a `span` that the table has found.
    #[inline(never)]
    fn with_fields(compiled: &Compiled, text: &'t str, span: Range<usize>) -> Option<Item<T>> {
        Self::read(compiled, text, span.clone(), |trail| compiled.matcher.trace(text, span, trail))
    }

    /// The token in `span`, by the captures that `trace` finds, unless it is skipped.
    fn read(
        compiled: &Compiled,
        text: &'t str,
        span: Range<usize>,
        trace: impl FnOnce(&mut Trail) -> Result<bool>,
    ) -> Option<Item<T>> {
        compiled.read(text, trace, |cursor| {
            let token = match cursor {
                Ok(Some(mut cursor)) => match cursor.open_variant() {
                    CLOSES => return None,
                    variant => T::__read(variant, &mut cursor),
                },
                Ok(None) => Err(incomplete()),
                Err(error) => Err(Mismatch::undecided(span.start, error)),
            };
            Some(token.map(|token| (token, span)))
        })
    }

    /// Gives a rare `step` this lexer by value. Were it lent, the loop over tokens would have to keep it in memory.
    #[inline(always)]
    fn rarely(&mut self, step: fn(&mut Self) -> Option<Item<T>>) -> Option<Item<T>> {
        let mut moved = Self { searches: core::mem::take(&mut self.searches), ..*self };
        let item = step(&mut moved);
        (self.at, self.searches) = (moved.at, moved.searches);
        item
    }

    /// What a search finds here, unless that is skipped.
    #[inline(never)]
    fn by_search(&mut self) -> Option<Item<T>> {
        let (text, start) = (self.text, self.at);
        let found = self.compiled.map_err(Error::clone).and_then(|compiled| {
            let lookahead = Lookahead::among(&mut self.searches, compiled, text);
            Ok(lookahead.end_of_match(start)?.map(|end| (lookahead, end)))
        });
        match found {
            Ok(Some((Lookahead { compiled, search, .. }, end))) => {
                self.at = end;
                Self::read(compiled, text, start..end, |trail| search.trace(start..end, trail))
            }
            Ok(None) => self.pass_stray(),
            Err(error) => {
                self.at = text.len();
                Some(Err(Mismatch::undecided(start, error)))
            }
        }
    }

    /// Passes over a character at which no token starts.
    #[cold]
    #[inline(never)]
    fn pass_stray(&mut self) -> Option<Item<T>> {
        let (start, stray) = (self.at, self.text[self.at..].chars().next().unwrap_or_default());
        self.at += stray.len_utf8();
        let expected = self.compiled.map_or(&[][..], |compiled| compiled.matcher.first_symbols());
        Some(Err(Mismatch::new(start, Problem::NoToken(stray), None).expecting(expected.into())))
    }
}

impl<'t, T: Parse<'t>> Iterator for Lexer<'t, T> {
    type Item = Result<(T, Range<usize>), Mismatch>;

    #[inline(always)]
    fn next(&mut self) -> Option<Self::Item> {
        let text = self.text;
        loop {
            let item = match self.lexing.next(&Input::Text(text), &mut self.at) {
                Munch::Match(span, WITH_FIELDS) => {
                    Self::with_fields(self.compiled.ok()?, text, span)
                }
                Munch::Match(span, variant) => {
                    let token = T::__read(variant.into(), &mut Cursor::over(text, span.clone()));
                    return Some(token.map(|token| (token, span)));
                }
                Munch::Nothing => self.rarely(Self::pass_stray),
                Munch::Unknown if self.at < text.len() => self.rarely(Self::by_search),
                Munch::Unknown | Munch::End => return None,
            };
            if item.is_some() {
                return item;
            }
        }
    }
}

impl<'t, T: Parse<'t>> FusedIterator for Lexer<'t, T> {}

/// The copy starts its searches anew, if it needs any.
impl<T> Clone for Lexer<'_, T> {
    fn clone(&self) -> Self {
        Self { searches: Vec::new(), ..*self }
    }
}

impl<T> fmt::Debug for Lexer<'_, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Lexer").field("offset", &self.at).finish_non_exhaustive()
    }
}

impl<'t> Lookahead<'t> {
    /// The one for `compiled`, which is added if it is new.
    fn among<'a>(
        all: &'a mut Vec<Self>,
        compiled: &'static Compiled,
        text: &'t str,
    ) -> &'a mut Self {
        let known = all.iter().position(|own| core::ptr::eq(own.compiled, compiled));
        let index = known.unwrap_or_else(|| {
            all.push(Self { compiled, search: compiled.matcher.search(text), found: None });
            all.len() - 1
        });
        &mut all[index]
    }

    /// The end of the longest match at `start`, unless there is none or it is empty.
    fn end_of_match(&mut self, start: usize) -> Result<Option<usize>> {
        let is_behind =
            |found: &Option<Range<usize>>| found.as_ref().is_some_and(|span| span.start < start);
        if self.found.as_ref().is_none_or(is_behind) {
            self.found = Some(self.search.next(start)?);
        }
        let here = self.found.iter().flatten().find(|span| span.start == start && !span.is_empty());
        Ok(here.map(|span| span.end))
    }
}
