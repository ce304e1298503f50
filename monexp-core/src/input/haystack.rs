//! A *haystack*: a text to be searched, with all that assertions need to know of each offset.
//!
//! `\b` needs only the symbols on each side. For `(?=ab)` the haystack has a *mark*, one bit at each offset, from an
//! earlier pass. If `Sym`s give the symbols weights, it has those too.

use super::symbols::{Input, OwnedInput};
use super::word::Word;
use crate::expr::{Position, Side, Sides, Symbol};
use crate::prelude::*;
use core::any::Any;
use core::mem::ManuallyDrop;
use core::panic::AssertUnwindSafe;

/// The weight that each `Sym` gives each symbol: a row for each offset.
#[derive(Clone)]
pub(crate) struct SymbolWeights<W> {
    pub width: usize,
    pub rows: Vec<W>,
}

/// Those weights, if there are any, with their type hidden from the engines that have no use for them.
#[derive(Default)]
pub(crate) struct AnyWeights(AssertUnwindSafe<Option<Arc<dyn Any + Send + Sync>>>);

impl AnyWeights {
    pub fn new<W: Semiring>(weights: Option<Arc<SymbolWeights<W>>>) -> Self {
        Self(AssertUnwindSafe(weights.map(|weights| weights as _)))
    }

    pub fn of_rows<W: Semiring>(rows: Vec<W>, width: usize) -> Self {
        Self::new((width > 0).then(|| SymbolWeights { width, rows }.into()))
    }

    #[inline]
    pub fn get<W: Semiring>(&self) -> Option<&SymbolWeights<W>> {
        self.0.as_deref()?.downcast_ref()
    }

    /// The rows from the offset `at` on, and their width.
    #[inline]
    pub fn rows_from<W: Semiring>(&self, at: usize) -> (&[W], usize) {
        self.get().map_or((&[], 0), |all| (&all.rows[at * all.width..], all.width))
    }

    /// The row of the symbol at `at`. It is empty at the end of the text.
    #[inline]
    pub fn at<W: Semiring>(&self, at: usize) -> &[W] {
        let Some(SymbolWeights { width, rows }) = self.get() else { return &[] };
        rows.get(at * width..(at + 1) * width).unwrap_or_default()
    }
}

impl Clone for AnyWeights {
    fn clone(&self) -> Self {
        Self(AssertUnwindSafe(self.0.clone()))
    }
}

/// A text, or the part of a stream that is still needed, and where its look-arounds hold.
#[derive(Clone)]
pub(crate) struct Haystack<'a> {
    pub input: Input<'a>,
    /// The symbol before the first.
    pub before: Option<Symbol>,
    /// For each look-around that was evaluated, its number and a bit for each offset.
    pub marks: Vec<(u32, Vec<u64>)>,
    pub weights: AnyWeights,
}

impl<'a> Haystack<'a> {
    /// A whole text, with no marks yet.
    #[inline]
    pub fn new(input: Input<'a>) -> Self {
        Self { input, before: None, marks: Vec::new(), weights: AnyWeights::default() }
    }

    /// The same for a text that is read as it is, and has these `bytes`. It owns nothing, and so is spared the tests of a drop.
    #[inline(always)]
    pub fn plain<I: ?Sized + Word>(text: &'a I, bytes: &'a [u8]) -> ManuallyDrop<Self> {
        ManuallyDrop::new(Self::new(text.view(I::PLAINEST).unwrap_or(Input::Bytes(bytes))))
    }

    /// As [`new`](Self::new), for a text that is borrowed.
    #[inline]
    pub fn of(input: &'a Input<'_>) -> Self {
        Self::new(input.slice(0..input.len()))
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

    /// The side before `at`, or one that `sides` does not tell from it. It seldom has to look a character up.
    #[inline(always)]
    pub fn simple_side_before(&self, sides: Sides, at: usize) -> Side {
        match self.bytes().get(at.wrapping_sub(1)) {
            None if at == 0 && self.before.is_none() => Side::Edge,
            byte => {
                byte.and_then(|&byte| sides.of_byte(byte)).unwrap_or_else(|| self.side_before(at))
            }
        }
    }

    /// The same for the side after it.
    #[inline(always)]
    pub fn simple_side_after(&self, sides: Sides, at: usize) -> Side {
        match self.bytes().get(at) {
            None if at == self.len() => Side::Edge,
            byte => {
                byte.and_then(|&byte| sides.of_byte(byte)).unwrap_or_else(|| self.side_after(at))
            }
        }
    }

    pub fn position(&self, at: usize) -> Position {
        Position {
            before: self.side_before(at),
            after: self.side_after(at),
            marks: self.marks_at(at),
        }
    }
}

impl<'a> core::ops::Deref for Haystack<'a> {
    type Target = Input<'a>;

    #[inline]
    fn deref(&self) -> &Input<'a> {
        &self.input
    }
}

/// A text and the weights of its symbols, kept as they arrive.
#[derive(Clone)]
pub(crate) struct OwnedHaystack<W> {
    input: OwnedInput,
    weights: Option<Arc<SymbolWeights<W>>>,
}

impl<W> Default for OwnedHaystack<W> {
    fn default() -> Self {
        Self { input: OwnedInput::default(), weights: None }
    }
}

impl<W: Semiring> OwnedHaystack<W> {
    pub fn push(&mut self, text: &Haystack<'_>, span: Range<usize>) {
        self.input.push(&text.slice(span.clone()));
        if let Some(&SymbolWeights { width, ref rows }) = text.weights.get::<W>() {
            let own = self
                .weights
                .get_or_insert_with(|| SymbolWeights { width, rows: Vec::new() }.into());
            Arc::make_mut(own).rows.extend_from_slice(&rows[span.start * width..span.end * width]);
        }
    }

    /// Drops the first `length` units.
    pub fn forget(&mut self, length: usize) {
        self.input.forget(length);
        if let Some(SymbolWeights { width, rows }) = self.weights.as_mut().map(Arc::make_mut) {
            rows.drain(..length * *width);
        }
    }

    pub fn borrow(&self) -> Haystack<'_> {
        Haystack {
            weights: AnyWeights::new(self.weights.clone()),
            ..Haystack::new(self.input.borrow())
        }
    }

    pub fn bytes(&self) -> usize {
        let (input, rows) = (self.input.borrow(), self.weights.as_ref().map(|all| &all.rows[..]));
        input.size() + rows.map_or(0, size_of_val)
    }
}
