//! The semirings whose sum keeps the better of two numbers.
//!
//! In each, overflow is the infinity that beats every number, so that no sum can lose it.

use crate::algebra::weights::float;
use crate::algebra::weights::float::{float_items, float_weight, has_exact_sums};
use crate::algebra::{Laws, Semiring};

const LAWS: Laws = Laws::NONE.commutative().selective().positive();

/// The items of `Semiring` that follow from a product that is `+`.
macro_rules! summed_items {
    () => {
        #[inline]
        fn __times_non_zero(&self, other: &Self) -> Self {
            Self(self.0 + other.0)
        }
        fn __exact_inverse(&self) -> Option<Self> {
            if self.is_zero() {
                Some(Self::one())
            } else {
                has_exact_sums(self.0).then(|| Self::new(-self.0))
            }
        }
    };
}

float_weight! {
    /// The least cost: the sum is `min`, the product is `+`, and no match costs `inf`.
    Tropical, |value| value > f64::NEG_INFINITY, f64::NEG_INFINITY
}

impl Semiring for Tropical {
    const NAME: &'static str = "tropical";
    const LAWS: Laws = LAWS;
    float_items!(zero = f64::INFINITY, one = 0.0);

    #[inline]
    fn plus(&self, other: &Self) -> Self {
        if other.0 < self.0 { *other } else { *self }
    }
    #[inline]
    fn times(&self, other: &Self) -> Self {
        Self(float::cost_sum(self.0, other.0))
    }
    summed_items!();
    #[inline]
    fn star(&self) -> Option<Self> {
        (self.0 >= 0.0).then(Self::one)
    }
}

float_weight! {
    /// The greatest score: the sum is `max`, the product is `+`, and no match scores `-inf`.
    Arctic, |value| value < f64::INFINITY, f64::INFINITY
}

impl Semiring for Arctic {
    const NAME: &'static str = "arctic";
    const LAWS: Laws = LAWS;
    float_items!(zero = f64::NEG_INFINITY, one = 0.0);

    #[inline]
    fn plus(&self, other: &Self) -> Self {
        if other.0 > self.0 { *other } else { *self }
    }
    #[inline]
    fn times(&self, other: &Self) -> Self {
        Self(0.0 - float::cost_sum(-self.0, -other.0))
    }
    summed_items!();
    #[inline]
    fn star(&self) -> Option<Self> {
        (self.0 <= 0.0).then(Self::one)
    }
}

float_weight! {
    /// The likeliest way: the sum is `max` and the product is `×`, on numbers from zero up.
    Viterbi, |value| value >= 0.0, f64::INFINITY
}

impl Semiring for Viterbi {
    const NAME: &'static str = "viterbi";
    const LAWS: Laws = LAWS;
    float_items!(zero = 0.0, one = 1.0);

    #[inline]
    fn plus(&self, other: &Self) -> Self {
        if other.0 > self.0 { *other } else { *self }
    }
    #[inline]
    fn times(&self, other: &Self) -> Self {
        Self(float::product(self.0, other.0))
    }
    #[inline]
    fn star(&self) -> Option<Self> {
        (self.0 <= 1.0).then(Self::one)
    }
}
