//! The expectation semiring: a probability, and the mean of a value that adds up along a path.

use crate::algebra::weights::float;
use crate::algebra::{Laws, Literal};
use crate::prelude::*;

/// The total probability of the ways to match, and the sum of probability × value over them.
///
/// A literal number is a probability with the value zero; `(p, total)` gives both fields.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Expectation {
    /// The sum of the probabilities.
    pub probability: f64,
    /// The sum of each probability times its value.
    pub total: f64,
}

impl Expectation {
    /// A step that is taken with `probability` and adds `value`.
    pub const fn new(probability: f64, value: f64) -> Self {
        Self { probability, total: probability * value }
    }

    /// The expected value given that the word matches, if it can.
    pub fn mean(self) -> Option<f64> {
        (self.probability != 0.0).then(|| self.total / self.probability)
    }
}

impl Semiring for Expectation {
    const NAME: &'static str = "expectation";
    const LAWS: Laws = Laws::NONE.commutative();
    const OVERFLOW_HELP: &'static str = float::OVERFLOW_HELP;

    #[inline]
    fn zero() -> Self {
        Self::default()
    }
    #[inline]
    fn one() -> Self {
        Self::new(1.0, 0.0)
    }
    #[inline]
    fn plus(&self, other: &Self) -> Self {
        Self { probability: self.probability + other.probability, total: self.total + other.total }
    }
    #[inline]
    fn times(&self, other: &Self) -> Self {
        let total = self.probability.times(&other.total) + self.total.times(&other.probability);
        Self { probability: self.probability.times(&other.probability), total }
    }
    fn __magnitude(&self) -> Self {
        Self { probability: self.probability.abs(), total: self.total.abs() }
    }
    fn __cycle_star(&self) -> Option<Self> {
        self.probability.__cycle_star().and(self.star())
    }
    fn star(&self) -> Option<Self> {
        let probability = self.probability.star()?;
        Some(Self { probability, total: probability * self.total * probability })
    }
    #[inline]
    fn from_literal(literal: &Literal) -> Option<Self> {
        let Some((probability, total)) = literal.as_pair() else {
            return Some(Self::new(f64::from_literal(literal)?, 0.0));
        };
        Some(Self {
            probability: f64::from_literal(&probability)?,
            total: f64::from_literal(&total)?,
        })
    }
    fn is_positive(&self) -> bool {
        self.probability > 0.0
    }
    #[inline]
    fn is_overflow(&self) -> bool {
        self.probability.is_overflow() || self.total.is_overflow()
    }
    fn hash_weight(&self, hasher: &mut dyn Hasher) {
        self.probability.hash_weight(hasher);
        self.total.hash_weight(hasher);
    }
}

impl fmt::Display for Expectation {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "({}, {})", self.probability + 0.0, self.total + 0.0)
    }
}
