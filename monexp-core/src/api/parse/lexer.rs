//! [`Lexer`]: the tokens of a text, as values of a type that derives `Parse`.

use super::Parse;
use super::compiled::{Compiled, WITH_FIELDS};
use super::cursor::{CLOSES, Cursor, incomplete};
use super::grammar::Purpose;
use super::searches::Searches;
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
    searches: Searches<'t>,
    token: PhantomData<fn() -> T>,
}

type Item<T> = Result<(T, Range<usize>), Mismatch>;

impl<'t, T: Parse<'t>> Lexer<'t, T> {
    #[inline]
    pub(super) fn new(text: &'t str) -> Self {
        Self::at(text, 0, Lexing::new(None, text.len()), Searches::default())
    }

    #[inline(always)]
    fn at(text: &'t str, at: usize, lexing: Lexing<'static>, searches: Searches<'t>) -> Self {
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
            self.searches.with_match(compiled, text, start, |end, search| {
                (
                    end,
                    Self::read(compiled, text, start..end, |trail| search.trace(start..end, trail)),
                )
            })
        });
        match found {
            Ok(Some((end, item))) => {
                self.at = end;
                item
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

impl<T> Clone for Lexer<'_, T> {
    fn clone(&self) -> Self {
        Self { searches: self.searches.clone(), ..*self }
    }
}

impl<T> fmt::Debug for Lexer<'_, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Lexer").field("offset", &self.at).finish_non_exhaustive()
    }
}
