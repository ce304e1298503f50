//! The real numbers, as finite `f64`s. An infinity or a NaN is an overflow.

use crate::algebra::arithmetic::Arithmetic;
use crate::algebra::weights::float;
use crate::algebra::{Laws, Literal};
use crate::prelude::*;

impl Semiring for f64 {
    const NAME: &'static str = "real (`f64`)";
    const LAWS: Laws = Laws::NONE.commutative();
    const ARITHMETIC: Arithmetic<Self> = float::arithmetic();
    const OVERFLOW_HELP: &'static str = float::OVERFLOW_HELP;

    #[inline]
    fn zero() -> Self {
        0.0
    }
    #[inline]
    fn one() -> Self {
        1.0
    }
    #[inline]
    fn plus(&self, other: &Self) -> Self {
        self + other
    }
    #[inline]
    fn times(&self, other: &Self) -> Self {
        float::product(*self, *other)
    }
    #[inline]
    fn __cycle_star(&self) -> Option<Self> {
        self.star().filter(|&star| star <= float::LARGEST_STAR)
    }
    fn star(&self) -> Option<Self> {
        (self.abs() < 1.0).then(|| 1.0 / (1.0 - self))
    }
    #[inline]
    fn from_literal(literal: &Literal) -> Option<Self> {
        literal.as_f64().filter(|number| number.is_finite())
    }
    #[inline]
    fn is_positive(&self) -> bool {
        *self > 0.0
    }
    #[inline]
    fn is_overflow(&self) -> bool {
        !self.is_finite()
    }
    fn hash_weight(&self, hasher: &mut dyn Hasher) {
        float::hash(*self, hasher);
    }
}
