//! Finite sets of strings, which make an expression a transducer.

use crate::algebra::{Laws, Literal};
use crate::prelude::*;
use alloc::collections::BTreeSet;

/// What a string costs beyond its bytes.
const OVERHEAD: usize = 24;
/// One product can square the size of a set, so it is refused before it is built.
const LARGEST_PRODUCT: usize = 64 << 20;

/// A finite set of strings: the sum is union and the product is concatenation, which does not
/// commute. It prints as a sorted JSON array.
#[derive(Clone, Default, PartialEq, Eq, Hash)]
pub struct Lang {
    words: BTreeSet<String>,
    bytes: usize,
}

impl Lang {
    const OVERFLOW: Self = Self { words: BTreeSet::new(), bytes: usize::MAX };

    /// The strings, in order.
    pub fn words(&self) -> impl ExactSizeIterator<Item = &str> {
        self.words.iter().map(String::as_str)
    }
}

impl<S: Into<String>> FromIterator<S> for Lang {
    fn from_iter<I: IntoIterator<Item = S>>(words: I) -> Self {
        let words: BTreeSet<String> = words.into_iter().map(Into::into).collect();
        Self { bytes: words.iter().map(|word| word.len() + OVERHEAD).sum(), words }
    }
}

impl From<&str> for Lang {
    fn from(word: &str) -> Self {
        Self::from_iter([word])
    }
}

impl Semiring for Lang {
    const NAME: &'static str = "lang";
    const LAWS: Laws = Laws::NONE.idempotent().positive();
    const OVERFLOW_HELP: &'static str = "a set of strings has passed the weight limit";

    fn zero() -> Self {
        Self::default()
    }
    fn one() -> Self {
        Self::from("")
    }
    fn plus(&self, other: &Self) -> Self {
        if self.is_overflow() || other.is_overflow() {
            return Self::OVERFLOW;
        }
        self.words.union(&other.words).collect()
    }
    fn times(&self, other: &Self) -> Self {
        if self.is_zero() || other.is_zero() {
            return Self::zero();
        }
        let share = |a: &Self, b: &Self| a.bytes.saturating_mul(b.words.len().max(1));
        if share(self, other).saturating_add(share(other, self)) > LARGEST_PRODUCT {
            return Self::OVERFLOW;
        }
        self.words()
            .flat_map(|left| other.words().map(move |right| [left, right].concat()))
            .collect()
    }
    fn star(&self) -> Option<Self> {
        (!self.is_overflow() && self.words().all(str::is_empty)).then(Self::one)
    }
    fn from_literal(literal: &Literal) -> Option<Self> {
        Some(literal.as_words()?.iter().collect())
    }
    fn is_zero(&self) -> bool {
        self.bytes == 0
    }
    fn is_overflow(&self) -> bool {
        self.bytes == usize::MAX
    }
    fn heap_size(&self) -> usize {
        self.bytes
    }
    fn hash_weight(&self, mut hasher: &mut dyn Hasher) {
        self.hash(&mut hasher);
    }
}

impl fmt::Debug for Lang {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Lang").field(&self.words).finish()
    }
}

impl fmt::Display for Lang {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("[")?;
        write_list(f, self.words().map(Json), ",")?;
        f.write_str("]")
    }
}
