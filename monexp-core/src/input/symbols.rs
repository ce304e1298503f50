//! A word as the engines read it, whatever its Rust type.

use crate::expr::class::rank;
use crate::expr::{Side, Symbol};
use crate::plan::blocks::Blocks;
use crate::prelude::*;

/// Offsets count bytes, or tokens. A token is a bit for each `Sym` pattern that it matches.
// A tag of its own is quicker to test than one that is hidden in the `Cow`.
#[derive(Clone, Debug)]
#[repr(u8)]
pub enum Input<'a> {
    Text(&'a str),
    Bytes(&'a [u8]),
    /// Each token has `width` bytes, the lowest bits first.
    Tokens {
        bits: Cow<'a, [u8]>,
        width: usize,
    },
}

/// The bytes for each token of an expression with so many patterns.
#[inline]
pub(crate) fn token_width(patterns: usize) -> usize {
    if patterns <= 8 { 1 } else { WIDE }
}

pub(crate) const WIDE: usize = size_of::<u64>();

impl<'a> Input<'a> {
    pub(crate) const EMPTY: Self = Self::Bytes(&[]);

    /// Gives `then` the word of one `symbol`.
    #[inline]
    pub(crate) fn with_symbol<R>(symbol: Symbol, then: impl FnOnce(&Input<'_>) -> R) -> R {
        match symbol {
            Symbol::Char(c) => then(&Input::Text(c.encode_utf8(&mut [0; 4]))),
            Symbol::Byte(byte) => then(&Input::Bytes(&[byte])),
            Symbol::Token(bits) => {
                then(&Input::Tokens { bits: bits.to_le_bytes()[..].into(), width: WIDE })
            }
        }
    }

    /// The text of the word; none for bytes and tokens.
    #[inline]
    pub fn text(&self) -> &'a str {
        if let Self::Text(text) = *self { text } else { "" }
    }

    /// A byte for each offset, by which [`Blocks::of_byte`] knows a symbol below 128. There are none for wide tokens.
    #[inline]
    pub(crate) fn codes(&self) -> &[u8] {
        match self {
            Self::Tokens { bits, width: 1 } => bits,
            _ => self.bytes(),
        }
    }

    /// The bytes that it takes up.
    pub(crate) fn size(&self) -> usize {
        if let Self::Tokens { bits, .. } = self { bits.len() } else { self.bytes().len() }
    }

    #[inline]
    pub(crate) fn slice(&self, range: Range<usize>) -> Input<'_> {
        match self {
            Self::Text(text) => Input::Text(&text[range]),
            Self::Bytes(bytes) => Input::Bytes(&bytes[range]),
            &Self::Tokens { ref bits, width } => {
                Input::Tokens { bits: bits[range.start * width..range.end * width].into(), width }
            }
        }
    }

    #[inline]
    pub(crate) fn len(&self) -> usize {
        match self {
            Self::Text(text) => text.len(),
            Self::Bytes(bytes) => bytes.len(),
            Self::Tokens { bits, width } => bits.len() >> width.trailing_zeros(),
        }
    }

    /// The bytes of the word; none for tokens.
    #[inline]
    pub fn bytes(&self) -> &'a [u8] {
        match *self {
            Self::Text(text) => text.as_bytes(),
            Self::Bytes(bytes) => bytes,
            Self::Tokens { .. } => &[],
        }
    }

    /// The symbol that starts at `at`, and the offset after it.
    #[inline]
    pub(crate) fn next(&self, at: usize) -> Option<(Symbol, usize)> {
        match self {
            Self::Text(text) => {
                text.get(at..)?.chars().next().map(|c| (Symbol::Char(c), at + c.len_utf8()))
            }
            Self::Bytes(bytes) => bytes.get(at).map(|&byte| (Symbol::Byte(byte), at + 1)),
            Self::Tokens { bits, width: WIDE } => {
                Some((Symbol::Token(u64::from_le_bytes(*bits.as_chunks().0.get(at)?)), at + 1))
            }
            Self::Tokens { bits, .. } => Some((Symbol::Token((*bits.get(at)?).into()), at + 1)),
        }
    }

    /// The symbol that ends at `at`, and the offset before it.
    #[inline]
    pub(crate) fn previous(&self, at: usize) -> Option<(Symbol, usize)> {
        match self {
            Self::Text(text) => {
                text.get(..at)?.chars().next_back().map(|c| (Symbol::Char(c), at - c.len_utf8()))
            }
            _ => self.next(at.checked_sub(1)?).map(|pair| (pair.0, at - 1)),
        }
    }

    /// The side of the last symbol, if there is one.
    #[inline]
    pub(crate) fn last_side(&self) -> Option<Side> {
        self.previous(self.len()).map(|(last, _)| Side::of(Some(last)))
    }

    /// The offset so many `symbols` before `at`, if there are that many.
    #[inline]
    pub(crate) fn back(&self, at: usize, symbols: usize) -> Option<usize> {
        if let Self::Text(text) = self
            && !text.as_bytes()[at.saturating_sub(symbols)..at].is_ascii()
        {
            return (0..symbols).try_fold(at, |at, _| Some(self.previous(at)?.1));
        }
        at.checked_sub(symbols)
    }

    /// The offset so many `symbols` after `at`, or else the end.
    #[inline]
    pub(crate) fn ahead(&self, at: usize, symbols: usize) -> usize {
        let end = self.len().min(at + symbols);
        match self {
            Self::Text(text) if !text.as_bytes()[at..end].is_ascii() => {
                text[at..].char_indices().nth(symbols).map_or(text.len(), |(more, _)| at + more)
            }
            _ => end,
        }
    }

    /// The same word as bytes, if `range` is ASCII. Symbols there are then counted with no look at them.
    #[inline]
    pub(crate) fn narrowed(&self, range: Range<usize>) -> Input<'_> {
        match self {
            Self::Text(text) if text.as_bytes()[range].is_ascii() => Input::Bytes(text.as_bytes()),
            _ => self.slice(0..self.len()),
        }
    }

    /// The start of the symbol that holds the offset `at`.
    #[inline]
    pub(crate) fn floor(&self, at: usize) -> usize {
        let Self::Text(text) = self else { return at };
        let mut start = at.min(text.len());
        while !text.is_char_boundary(start) {
            start -= 1;
        }
        start
    }

    /// The first start of a symbol from `at` on, which is no further than the end.
    #[inline]
    pub(crate) fn ceiling(&self, mut at: usize) -> usize {
        while !self.is_boundary(at) {
            at += 1;
        }
        at
    }

    #[inline]
    pub(crate) fn is_boundary(&self, at: usize) -> bool {
        if let Self::Text(text) = self { text.is_char_boundary(at) } else { true }
    }
}

/// A word that is kept as it arrives.
#[derive(Clone, Default)]
pub(crate) struct OwnedInput {
    text: String,
    bytes: Vec<u8>,
    /// Each is wide.
    tokens: Vec<u8>,
}

impl OwnedInput {
    pub fn push(&mut self, chunk: &Input<'_>) {
        match chunk {
            Input::Text(text) => self.text.push_str(text),
            Input::Bytes(bytes) => self.bytes.extend(*bytes),
            Input::Tokens { .. } => (0..chunk.len())
                .filter_map(|at| chunk.next(at))
                .for_each(|(token, _)| self.push_symbol(token)),
        }
    }

    pub fn push_symbol(&mut self, symbol: Symbol) {
        match symbol {
            Symbol::Char(c) => self.text.push(c),
            Symbol::Byte(byte) => self.bytes.push(byte),
            Symbol::Token(bits) => self.tokens.extend(bits.to_le_bytes()),
        }
    }

    /// Drops the first `length` units.
    pub fn forget(&mut self, length: usize) {
        self.text.drain(..length.min(self.text.len()));
        self.bytes.drain(..length.min(self.bytes.len()));
        self.tokens.drain(..self.tokens.len().min(length * WIDE));
    }

    pub fn borrow(&self) -> Input<'_> {
        match (&self.bytes[..], &self.tokens[..]) {
            ([], []) => Input::Text(&self.text),
            (bytes, []) => Input::Bytes(bytes),
            (_, tokens) => Input::Tokens { bits: tokens.into(), width: WIDE },
        }
    }
}

impl Input<'_> {
    /// As [`block_at`](Self::block_at), for a loop that meets many characters past ASCII.
    #[inline(always)]
    pub(crate) fn wide_block_at(&self, blocks: &Blocks, at: usize) -> (usize, usize) {
        match self.text().get(at..).and_then(|rest| rest.chars().next()) {
            Some(c) => (blocks.of_wide(rank(c)), at + c.len_utf8()),
            None => self.block_at(blocks, at),
        }
    }

    /// The block of the symbol at the offset `at`, and the offset after it.
    #[inline(never)]
    pub(crate) fn block_at(&self, blocks: &Blocks, at: usize) -> (usize, usize) {
        self.next(at).map_or((0, self.len()), |(symbol, after)| (blocks.of(symbol), after))
    }
}
