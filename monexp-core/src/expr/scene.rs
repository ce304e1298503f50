//! A text with all that its assertions need to know.

use super::assertion::{Position, Side};
use super::class::Symbol;
use super::input::Input;
use crate::prelude::*;

/// A text, or the part of a stream that is still needed, and where its look-arounds hold.
pub(crate) struct Scene<'a> {
    pub input: Input<'a>,
    /// The symbol before the first.
    pub before: Option<Symbol>,
    /// For each look-around that was evaluated, its number and a bit for each offset.
    pub marks: Vec<(u32, Vec<u64>)>,
}

impl<'a> Scene<'a> {
    /// A whole text, with no marks yet.
    #[inline]
    pub fn new(input: Input<'a>) -> Self {
        Self { input, before: None, marks: Vec::new() }
    }

    #[inline]
    pub fn marks_at(&self, at: usize) -> u64 {
        self.marks.iter().map(|(index, bits)| (bits[at / 64] >> (at % 64) & 1) << index).sum()
    }

    #[inline]
    pub fn side_before(&self, at: usize) -> Side {
        match self.bytes().get(at.wrapping_sub(1)) {
            Some(&byte @ ..0x80) => Side::of(Some(Symbol::Byte(byte))),
            _ => Side::of(self.symbol_before(at).map(|pair| pair.0)),
        }
    }

    /// The symbol that ends at `at`, and the offset before it, which is never below zero.
    #[inline]
    pub fn symbol_before(&self, at: usize) -> Option<(Symbol, usize)> {
        self.previous(at).or(self.before.map(|symbol| (symbol, 0)))
    }

    #[inline]
    pub fn side_after(&self, at: usize) -> Side {
        Side::of(self.next(at).map(|pair| pair.0))
    }

    pub fn position(&self, at: usize) -> Position {
        Position {
            before: self.side_before(at),
            after: self.side_after(at),
            marks: self.marks_at(at),
        }
    }
}

impl<'a> core::ops::Deref for Scene<'a> {
    type Target = Input<'a>;

    #[inline]
    fn deref(&self) -> &Input<'a> {
        &self.input
    }
}
