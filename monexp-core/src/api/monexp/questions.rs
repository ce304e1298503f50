//! Questions about an expression as a whole: emptiness, inclusion, equivalence, its first words.

use super::compiled::Monexp;
use crate::decide::choose;
use crate::expr::{Alphabet, Formula, Symbol};
use crate::input::word::Text;
use crate::prelude::*;
use core::borrow::Borrow;

/// The answer to a question about all words.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Verdict<T = String> {
    /// It holds for every word.
    Holds,
    /// It fails for this word, and for no shorter one.
    Fails(T),
}

impl<T> Verdict<T> {
    /// Whether this is [`Holds`](Self::Holds).
    pub fn holds(&self) -> bool {
        matches!(self, Self::Holds)
    }
}

pub(crate) fn spell<I: ?Sized + Text>(symbols: &[Symbol]) -> I::Owned {
    I::from_bytes(Symbol::bytes_of(symbols))
}

fn verdict<I: ?Sized + Text>(witness: Option<Vec<Symbol>>) -> Verdict<I::Owned> {
    witness.map_or(Verdict::Holds, |word| Verdict::Fails(spell::<I>(&word)))
}

/// A question that cannot be decided gives an error of kind [`ErrorKind::Unsupported`], or of
/// kind [`ErrorKind::Limit`] if only for its size.
impl<W: Semiring, I: ?Sized + Text, G> Monexp<W, I, G> {
    /// The formula, if its symbols can be spelt. Those of an alias of `u8` are tokens.
    fn spelt(&self) -> Result<&Formula<W>> {
        let formula = self.try_expr()?.formula()?;
        if formula.tree.alphabet == Alphabet::Tokens
            || formula.tree.facts(formula.tree.root).has_weighted
        {
            let error = Error::new(ErrorKind::Unsupported, "cannot decide this of `Sym` patterns");
            return Err(error.with_help("write `over u8`, with quotes and ranges"));
        }
        Ok(formula)
    }

    /// Whether every word weighs zero.
    pub fn emptiness(&self) -> Result<Verdict<I::Owned>> {
        choose::any_word(self.spelt()?).map(verdict::<I>)
    }

    /// Whether `other` matches every word that this matches. It is decided for `bool`, and for
    /// other weights where they cannot cancel.
    pub fn inclusion<H>(&self, other: &Monexp<W, I, H>) -> Result<Verdict<I::Owned>> {
        choose::only_in_first(self.spelt()?, other.spelt()?).map(verdict::<I>)
    }

    /// Whether `other` gives every word the same weight. It is decided for `bool`; with the feature
    /// `num` it is decided exactly for `u64`, `i64`, `BigInt` and `BigRational` without functions.
    pub fn equivalence<H>(&self, other: &Monexp<W, I, H>) -> Result<Verdict<I::Owned>> {
        choose::difference(self.spelt()?, other.spelt()?).map(verdict::<I>)
    }

    /// The first `count` words of non-zero weight, by length and then by symbol, or all of them if
    /// they are fewer.
    pub fn first_words(&self, count: usize) -> Result<Vec<(I::Owned, W)>> {
        self.spelt()?;
        let mut found = Vec::new();
        self.core.program()?.decider.first_words(count, &mut |word| {
            let word = spell::<I>(word);
            let weight = Some(self.try_weight(word.borrow())?).filter(|weight| !weight.is_zero());
            let own = size_of::<(I::Owned, W)>() + size_of_val::<I>(word.borrow());
            let held = weight.as_ref().map(|weight| own + weight.heap_size());
            found.extend(weight.map(|weight| (word, weight)));
            Ok(held)
        })?;
        Ok(found)
    }
}
