//! How an expression sees a word of its own type.
//!
//! Text and bytes are read as they are. A token is read as the patterns that it matches: for `Sym(Open) Sym(Close)`,
//! the word `[Open, Close]` is `[0b01, 0b10]`. Either may come with the weights that `Sym`s give the symbols.

use super::haystack::{AnyWeights, Haystack};
use super::symbols::{Input, token_width};
use super::syms::{Chunk, Findings, Observer, Syms};
use super::word::{View, Word};
use crate::expr::formula::SymNumbers;
use crate::prelude::*;
use core::mem::ManuallyDrop;

/// A token's patterns are the bits of one word.
const MOST_PATTERNS: usize = u64::BITS as usize;

pub(crate) struct Reader<W, I: ?Sized + Word> {
    pub view: View<I::Symbol>,
    /// The expression's own, and those of each that was spliced into it.
    pub syms: Vec<Arc<Syms<W, I>>>,
}

impl<W, I: ?Sized + Word> Reader<W, I> {
    pub fn new(view: View<I::Symbol>) -> Self {
        Self { view, syms: Vec::new() }
    }

    /// The word, if the engines need nothing else.
    #[inline(always)]
    pub fn plain<'a>(&self, word: &'a I) -> Option<Input<'a>> {
        word.view(self.view).filter(|_| self.syms.is_empty())
    }

    /// Its bytes, in that case.
    #[inline(always)]
    pub fn plain_bytes<'a>(&self, word: &'a I) -> Option<&'a [u8]> {
        self.plain(word).map(|plain| ManuallyDrop::new(plain).bytes())
    }

    pub fn token_width(&self) -> usize {
        token_width(self.syms.iter().map(|syms| syms.patterns).sum())
    }

    /// The number of weights that the `Sym`s give each symbol.
    pub fn weights(&self) -> usize {
        self.syms.iter().map(|syms| syms.weights).sum()
    }

    pub fn looks_back(&self) -> bool {
        self.syms.iter().any(|syms| syms.keep.is_some())
    }

    pub fn has_same_syms(&self, other: &Self) -> bool {
        self.syms.len() == other.syms.len()
            && self.syms.iter().zip(&other.syms).all(|(a, b)| are_same(a, b))
    }

    /// Adds those of `more` that are new, and gives the numbers that they now have.
    pub fn share(&mut self, more: &[Arc<Syms<W, I>>]) -> Result<SymNumbers> {
        let mut numbers = SymNumbers::default();
        for new in more.iter().filter(|syms| syms.patterns + syms.weights > 0) {
            let place =
                self.syms.iter().position(|known| are_same(known, new)).unwrap_or_else(|| {
                    self.syms.push(new.clone());
                    self.syms.len() - 1
                });
            let earlier = self.syms[..place].iter();
            let (pattern, weight) =
                earlier.fold((0, 0), |(p, w), syms| (p + syms.patterns, w + syms.weights));
            check_patterns((pattern + new.patterns).max(weight + new.weights))?;
            numbers.patterns.extend(pattern..pattern + new.patterns);
            numbers.weights.extend(weight..weight + new.weights);
        }
        Ok(numbers)
    }
}

impl<W: Semiring, I: ?Sized + Word> Reader<W, I> {
    /// A whole text, with no marks yet.
    #[inline(always)]
    pub fn haystack<'a>(&self, text: &'a I) -> Result<Haystack<'a>> {
        match self.plain(text) {
            Some(input) => Ok(Haystack::new(input)),
            None => self.haystack_of(&Chunk::whole(text), text),
        }
    }

    /// The same for a chunk, whose word is `text`.
    #[inline(never)]
    pub fn haystack_of<'a>(&self, chunk: &Chunk<'_, I>, text: &'a I) -> Result<Haystack<'a>> {
        let view = text.view(self.view);
        let width = self.token_width();
        let mut bits = vec![0; if view.is_some() { 0 } else { text.units() * width }];
        let mut rows = vec![W::zero(); self.weights() * text.units()];
        self.see(chunk, &mut bits, &mut rows)?;
        Ok(Haystack {
            weights: AnyWeights::of_rows(rows, self.weights()),
            ..Haystack::new(view.unwrap_or(Input::Tokens { bits: bits.into(), width }))
        })
    }

    /// Fills in the patterns of each token, and a row of weights for each symbol.
    pub fn see(&self, chunk: &Chunk<'_, I>, patterns: &mut [u8], rows: &mut [W]) -> Result<()> {
        let width = self.weights();
        let (token_width, mut first_pattern, mut first_weight) = (self.token_width(), 0, 0);
        for syms in &self.syms {
            let weights = rows.get_mut(first_weight..).unwrap_or_default();
            syms.observer
                .see(chunk, Findings { patterns, token_width, first_pattern, weights, width })?;
            (first_pattern, first_weight) =
                (first_pattern + syms.patterns, first_weight + syms.weights);
        }
        Ok(())
    }
}

fn are_same<W, I: ?Sized + Word>(a: &Arc<Syms<W, I>>, b: &Arc<Syms<W, I>>) -> bool {
    Arc::ptr_eq(a, b) || a.kind.zip(b.kind).is_some_and(|(a, b)| a() == b())
}

impl<W, I: ?Sized + Word> Clone for Reader<W, I> {
    fn clone(&self) -> Self {
        Self { view: self.view, syms: self.syms.clone() }
    }
}

#[doc(hidden)]
pub fn check_patterns(count: usize) -> Result<()> {
    if count <= MOST_PATTERNS {
        return Ok(());
    }
    let message = format!("too many `Sym` patterns: the limit is {MOST_PATTERNS} different ones");
    Err(Error::new(ErrorKind::Limit, message))
}
