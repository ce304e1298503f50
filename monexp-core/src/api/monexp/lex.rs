//! Cutting a text into the matches of a sum of groups.

use super::captures::Groups;
use super::compiled::Monexp;
use super::find::Match;
use super::iter::{Expecting, Lexemes, TryMatches};
use crate::capture::tagged::lexer::{Lexing, Munch};
use crate::input::Word;
use crate::prelude::*;

/// A match, and [which](crate::Captures::which) group it is.
#[derive(Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Lexeme<'m, 't, W, I: ?Sized = str> {
    /// The name of the group.
    pub name: &'m str,
    /// Its place among the groups, in the order of [`Captures::iter`](crate::Captures::iter).
    pub index: usize,
    /// The whole match.
    pub found: Match<'t, W, I>,
}

impl<W: Clone, I: ?Sized> Clone for Lexeme<'_, '_, W, I> {
    fn clone(&self) -> Self {
        Self { found: self.found.clone(), ..*self }
    }
}

/// From [`try_lex`](Monexp::try_lex).
#[must_use]
pub struct TryLexemes<'m, 't, W: Semiring, I: ?Sized + Word = str, G = ()> {
    matches: TryMatches<'m, 't, W, I, G>,
    lexing: Lexing<'m>,
}

impl<'m, 't, W: Semiring, I: ?Sized + Word, G> Iterator for TryLexemes<'m, 't, W, I, G> {
    type Item = Result<Lexeme<'m, 't, W, I>>;

    #[inline(always)]
    fn next(&mut self) -> Option<Self::Item> {
        loop {
            if let Some(searching) = &mut self.matches.searching {
                let munch = searching.with_input(
                    self.matches.text,
                    #[inline(always)]
                    |from, input| {
                        let munch = self.lexing.next(input, from);
                        if let Munch::Nothing = munch {
                            *from = input.ceiling(*from + 1);
                        }
                        munch
                    },
                );
                match munch {
                    Munch::Match(span, group) => {
                        let index = usize::from(group);
                        let name = searching.program.source.tree().group_name(index);
                        let found = self.matches.weighed((span, None));
                        return Some(found.map(|found| Lexeme { name, index, found }));
                    }
                    Munch::Nothing => continue,
                    Munch::End => return None,
                    Munch::Unknown => {}
                }
            }
            if let lexeme @ Some(_) = self.search()?.transpose() {
                return lexeme;
            }
        }
    }
}

impl<'m, 't, W: Semiring, I: ?Sized + Word, G> TryLexemes<'m, 't, W, I, G> {
    /// The next match by a search, unless it is of no group.
    #[inline(never)]
    fn search(&mut self) -> Option<Result<Option<Lexeme<'m, 't, W, I>>>> {
        let captures = match self.matches.next_captures::<()>()? {
            Ok(captures) => captures,
            Err(error) => return Some(Err(error)),
        };
        let program = self.matches.searching.as_ref()?.program;
        let lexeme = |index| Lexeme {
            name: program.source.tree().group_name(index),
            index,
            found: captures.whole().clone(),
        };
        Some(Ok(captures.first.map(lexeme)))
    }
}

impl<W: Semiring, I: ?Sized + Word, G: Groups> Monexp<W, I, G> {
    /// The matches of [`find_iter`](Self::find_iter), each with [which](crate::Captures::which) group it
    /// is. Those of no group are left out. For a sum of groups this is a lexer, and far quicker than
    /// [`captures_iter`](Self::captures_iter): the longest match wins, and then the first alternative.
    ///
    /// ```
    /// # use monexp_core::Monexp;
    /// let tokens: Monexp<bool> = r#"("if")_keyword + (Re("[a-z]+"))_name + ' ' + (_)_error"#.parse()?;
    /// let kinds: Vec<_> = tokens.lex("if iffy?").map(|token| token.name).collect();
    /// assert_eq!(kinds, ["keyword", "name", "error"]);
    /// # Ok::<(), monexp_core::Error>(())
    /// ```
    pub fn lex<'m, 't>(&'m self, text: &'t I) -> Lexemes<'m, 't, W, I, G> {
        Expecting(self.try_lex(text))
    }

    /// As [`lex`](Self::lex). An error is the last item.
    pub fn try_lex<'m, 't>(&'m self, text: &'t I) -> TryLexemes<'m, 't, W, I, G> {
        let lexer =
            self.core.program().ok().and_then(|program| program.searched().capturer.lexer());
        let lexing = Lexing::new(lexer.filter(|lexer| !lexer.matches_empty), text.units());
        TryLexemes { matches: self.matches(text), lexing }
    }
}
