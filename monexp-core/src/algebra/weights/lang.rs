//! Finite sets of strings, which make an expression a transducer.

use crate::algebra::meter::Meter;
use crate::algebra::weights::rope::Rope;
use crate::algebra::{Laws, Literal};
use crate::prelude::*;

/// What a string costs beyond its bytes.
const OVERHEAD: usize = 24;
/// One product can square the size of a set, so it is refused before it is built.
const LARGEST_PRODUCT: usize = 64 << 20;
/// Copying and sorting one string takes about so many steps. The first few are not charged.
const STRING_WORK: u64 = 32;
const FREE_STRINGS: usize = 256;

/// A finite set of strings: the sum is union and the product is concatenation, which does not
/// commute. It prints as a sorted JSON array.
#[derive(Clone, Default, PartialEq, Eq, Hash)]
pub struct Lang {
    /// In order, and each once.
    words: Vec<Rope>,
    bytes: usize,
}

impl Lang {
    const OVERFLOW: Self = Self { words: Vec::new(), bytes: usize::MAX };

    /// The strings, in order.
    pub fn words(&self) -> impl ExactSizeIterator<Item = &str> {
        self.words.iter().map(Rope::as_str)
    }

    fn of(mut words: Vec<Rope>, meter: &mut Meter) -> Self {
        meter.charge(STRING_WORK * words.len().saturating_sub(FREE_STRINGS) as u64);
        words.sort();
        words.dedup();
        Self { bytes: words.iter().map(|word| word.len() + OVERHEAD).sum(), words }
    }
}

impl<S: Into<String>> FromIterator<S> for Lang {
    fn from_iter<I: IntoIterator<Item = S>>(words: I) -> Self {
        let words = words.into_iter().map(|word| word.into().as_str().into());
        Self::of(words.collect_vec(), &mut Meter::endless())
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
        Meter::endless().plus(self, other)
    }
    fn times(&self, other: &Self) -> Self {
        self.__times(other, &mut Meter::endless())
    }
    fn __add(&mut self, other: &Self, meter: &mut Meter) {
        if self.is_overflow() || other.is_overflow() {
            *self = Self::OVERFLOW;
            return;
        }
        let mut words = core::mem::take(&mut self.words);
        words.extend_from_slice(&other.words);
        *self = Self::of(words, meter);
    }
    fn __times(&self, other: &Self, meter: &mut Meter) -> Self {
        if self.is_zero() || other.is_zero() {
            return Self::zero();
        }
        let share = |a: &Self, b: &Self| a.bytes.saturating_mul(b.words.len().max(1));
        if share(self, other).saturating_add(share(other, self)) > LARGEST_PRODUCT {
            return Self::OVERFLOW;
        }
        let pairs =
            self.words.iter().flat_map(|left| other.words.iter().map(move |right| (left, right)));
        let words = pairs.map(|(left, right)| left.concat(right, meter));
        Self::of(words.collect_vec(), meter)
    }
    fn star(&self) -> Option<Self> {
        (!self.is_overflow() && self.words.iter().all(Rope::is_empty)).then(Self::one)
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

struct AsSet<'a, T>(&'a [T]);

impl<T: fmt::Debug> fmt::Debug for AsSet<'_, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_set().entries(self.0).finish()
    }
}

impl fmt::Debug for Lang {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Lang").field(&AsSet(&self.words)).finish()
    }
}

impl fmt::Display for Lang {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("[")?;
        write_list(f, self.words().map(Json), ",")?;
        f.write_str("]")
    }
}
