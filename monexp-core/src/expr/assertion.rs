//! Assertions: conditions on an offset, which read no symbol.
//!
//! An *anchor* needs only the two symbols around the offset. `\b` holds in `a b` at 1, since a word
//! character is before it and a space after it. A *look-around* needs a pass over the text, which
//! leaves a mark at each offset where it holds.
//!
//! Over bytes, a Unicode `\b` is some of each. Two ASCII bytes decide it, and a pass marks the few offsets, all beside other bytes,
//! at which the answer for those two is wrong.

use super::class::{Alphabet, Class, Symbol, rank};
use crate::prelude::*;
use once_cell::race::OnceBox;
use regex_syntax::hir::{self, HirKind, Look};

/// All that an anchor can tell of what is beside an offset.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub enum Side {
    /// The start or end of the text.
    #[default]
    Edge,
    LineFeed,
    Return,
    AsciiWord,
    OtherWord,
    Other,
}

use Side::*;

/// In bytes.
pub(crate) const LONGEST_CHARACTER: usize = 4;

impl Side {
    pub const ALL: [Self; 6] = [Edge, LineFeed, Return, AsciiWord, OtherWord, Other];

    #[inline]
    pub fn of(symbol: Option<Symbol>) -> Self {
        let byte = match symbol {
            None => return Edge,
            Some(Symbol::Byte(byte)) => byte,
            Some(Symbol::Char(c)) if c.is_ascii() => c as u8,
            Some(Symbol::Char(c)) if regex_syntax::is_word_character(c) => return OtherWord,
            Some(_) => return Other,
        };
        const BY_BYTE: [Side; 256] = {
            let (mut sides, mut byte) = ([Other; 256], 0u8);
            while byte.is_ascii() {
                sides[byte as usize] = match byte {
                    b'\n' => LineFeed,
                    b'\r' => Return,
                    _ if byte == b'_' || byte.is_ascii_alphanumeric() => AsciiWord,
                    _ => Other,
                };
                byte += 1;
            }
            sides
        };
        BY_BYTE[usize::from(byte)]
    }

    /// A symbol on this side.
    pub(crate) fn sample(self) -> Option<Symbol> {
        [None, Some('\n'), Some('\r'), Some('a'), Some('é'), Some(' ')][self as usize]
            .map(Symbol::Char)
    }
}

/// What is around one offset of a text.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub(crate) struct Position {
    pub before: Side,
    pub after: Side,
    /// A bit for each look-around that holds.
    pub marks: u64,
}

/// An anchor as it was written: one of the `regex` crate's.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Anchor(pub(crate) u32);

impl Anchor {
    pub(crate) const START: Self = Self::of(Look::Start);
    pub(crate) const END: Self = Self::of(Look::End);

    pub(crate) const fn of(look: Look) -> Self {
        Self(look.as_repr())
    }

    fn look(self) -> Look {
        Look::from_repr(self.0).expect("made from a look")
    }

    /// Its spelling in a pattern.
    pub(crate) fn pattern(self) -> String {
        match self.look() {
            Look::Start => "^".into(),
            Look::End => "$".into(),
            look => hir::Hir::look(look).to_string(),
        }
    }

    /// Whether it must see more than one symbol on each side, as a Unicode `\b` must over bytes.
    pub(crate) fn needs_mark(self, alphabet: Alphabet) -> bool {
        alphabet == Alphabet::Bytes && hir::LookSet::singleton(self.look()).contains_word_unicode()
    }

    /// Whether a word boundary may hold, given whether the bytes on each side are UTF-8. As in the `regex` crate, one that asks for
    /// no word character on some side does not hold beside other bytes, so that it never splits a character.
    pub(crate) fn can_hold_beside(self, is_valid_before: bool, is_valid_after: bool) -> bool {
        match self.look() {
            Look::WordUnicodeNegate => is_valid_before && is_valid_after,
            Look::WordStartHalfUnicode => is_valid_before,
            Look::WordEndHalfUnicode => is_valid_after,
            _ => true,
        }
    }

    /// What it tests, if each symbol beside it is a whole character.
    pub(crate) fn assertion(self) -> Assertion {
        Assertion::Sides(self.table())
    }

    pub(crate) fn table(self) -> u64 {
        let look = self.look();
        let is_ascii = hir::LookSet::singleton(look).contains_word_ascii();
        table_of(|before, after| {
            let [from, to] = [before, after].map(|s| s == AsciiWord || s == OtherWord && !is_ascii);
            let splits_a_line_end = (before, after) == (Return, LineFeed);
            match look {
                Look::Start => before == Edge,
                Look::End => after == Edge,
                Look::StartLF => matches!(before, Edge | LineFeed),
                Look::EndLF => matches!(after, Edge | LineFeed),
                Look::StartCRLF => matches!(before, Edge | LineFeed | Return) && !splits_a_line_end,
                Look::EndCRLF => matches!(after, Edge | LineFeed | Return) && !splits_a_line_end,
                Look::WordAscii | Look::WordUnicode => from != to,
                Look::WordAsciiNegate | Look::WordUnicodeNegate => from == to,
                Look::WordStartAscii | Look::WordStartUnicode => !from && to,
                Look::WordEndAscii | Look::WordEndUnicode => from && !to,
                Look::WordStartHalfAscii | Look::WordStartHalfUnicode => !from,
                Look::WordEndHalfAscii | Look::WordEndHalfUnicode => !to,
            }
        })
    }
}

/// An assertion as the plans test it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Assertion {
    /// A truth table, with the bit `6 × before + after` for each pair of sides.
    Sides(u64),
    /// The look-around with this number.
    Mark(u32),
    /// Such a table, but the opposite wherever the mark with this number is.
    Amended(u64, u32),
}

fn table_of(holds: impl Fn(Side, Side) -> bool) -> u64 {
    (0..36).map(|index| u64::from(holds(Side::ALL[index / 6], Side::ALL[index % 6])) << index).sum()
}

impl Assertion {
    pub(crate) fn between(holds: impl Fn(Side, Side) -> bool) -> Self {
        Self::Sides(table_of(holds))
    }

    /// Whether it is an anchor that depends on the symbol after its offset, as `$` does and `^` does not.
    pub(crate) fn sees_next_symbol(self) -> bool {
        let holds = |before, after| self.holds(Position { before, after, marks: 0 });
        let differs =
            |before| Side::ALL.iter().any(|&after| holds(before, after) != holds(before, Edge));
        Side::ALL.into_iter().any(differs)
    }

    pub(crate) fn mark(&self) -> Option<u32> {
        if let Self::Mark(index) | Self::Amended(_, index) = *self { Some(index) } else { None }
    }

    #[inline]
    pub(crate) fn holds(self, Position { before, after, marks }: Position) -> bool {
        let place = 6 * before as u32 + after as u32;
        match self {
            Self::Sides(table) => table >> place & 1 == 1,
            Self::Mark(index) => marks >> index & 1 == 1,
            Self::Amended(table, index) => (table >> place ^ marks >> index) & 1 == 1,
        }
    }
}

/// The sides that some assertions tell apart, so that an automaton spends no state on the others.
#[derive(Clone, Copy, Debug)]
pub struct Sides([Side; 6]);

impl Sides {
    pub(crate) fn told_apart_by(assertions: impl IntoIterator<Item = Assertion>) -> Self {
        let assertions: OrderedSet<_> = assertions.into_iter().collect();
        let holds =
            |test: Assertion, before, after| test.holds(Position { before, after, marks: 0 });
        let are_alike = |a: Side, b: Side| {
            assertions.iter().all(|&test| {
                Side::ALL.into_iter().all(|other| {
                    holds(test, a, other) == holds(test, b, other)
                        && holds(test, other, a) == holds(test, other, b)
                })
            })
        };
        Self(
            Side::ALL
                .map(|side| Side::ALL.into_iter().rfind(|&s| are_alike(s, side)).unwrap_or(side)),
        )
    }

    #[inline]
    pub(crate) fn are_all_alike(self) -> bool {
        self.0 == [Other; 6]
    }

    /// The side that stands for all those like `side`.
    #[inline]
    pub(crate) fn simplify(self, side: Side) -> Side {
        self.0[side as usize]
    }

    /// The side that stands for that of `symbol`.
    #[inline]
    pub fn of(self, symbol: Option<Symbol>) -> Side {
        if self.are_all_alike() { Other } else { self.simplify(Side::of(symbol)) }
    }

    /// A side like that of any symbol that has this byte, if the byte alone tells.
    #[inline(always)]
    pub(crate) fn of_byte(self, byte: u8) -> Option<Side> {
        (byte.is_ascii() || self.simplify(OtherWord) == Other)
            .then(|| Side::of(Some(Symbol::Byte(byte))))
    }

    /// The classes that blocks of symbols must respect, for each block to be on one side.
    pub(crate) fn classes(self, alphabet: Alphabet) -> Vec<Class> {
        let differ = |a, b| alphabet != Alphabet::Tokens && self.simplify(a) != self.simplify(b);
        let class = |ranges: &[(char, char)]| {
            Class::new(alphabet, ranges.iter().map(|&(low, high)| (rank(low), rank(high))))
        };
        let is_text = alphabet == Alphabet::Chars;
        let ascii = differ(AsciiWord, if is_text { OtherWord } else { Other });
        [
            differ(LineFeed, Other).then(|| class(&[('\n', '\n')])),
            differ(Return, Other).then(|| class(&[('\r', '\r')])),
            ascii.then(|| class(&[('0', '9'), ('A', 'Z'), ('_', '_'), ('a', 'z')])),
            (is_text && differ(OtherWord, Other)).then(|| word_characters().clone()),
        ]
        .into_iter()
        .flatten()
        .collect_vec()
    }
}

fn word_characters() -> &'static Class {
    static CLASS: OnceBox<Class> = OnceBox::new();
    CLASS.get_or_init(|| match regex_syntax::parse(r"\w").map(hir::Hir::into_kind) {
        Ok(HirKind::Class(hir::Class::Unicode(class))) => Box::new(Class::new(
            Alphabet::Chars,
            class.iter().map(|range| (rank(range.start()), rank(range.end()))),
        )),
        _ => unreachable!("`\\w` is a class"),
    })
}
