//! Machine integers that never wrap. Each gives up one extreme value to stand for overflow:
//! `u64::MAX` and `i64::MIN`. Only a product with zero gets rid of it.

use crate::algebra::arithmetic::Arithmetic;
use crate::algebra::{Laws, Literal};
use crate::prelude::*;

const USE_BIGINT: &str = "use bigint weights, which in Rust is `BigInt` with the feature `num`";

impl Semiring for u64 {
    const NAME: &'static str = "nat (`u64`)";
    const LAWS: Laws = Laws::NONE.commutative().positive();
    const ARITHMETIC: Arithmetic<Self> =
        Arithmetic::ordered(Self::cmp).with_difference(|a, b| a - b).with_product(Self::times);
    const OVERFLOW_HELP: &'static str = USE_BIGINT;

    #[inline]
    fn zero() -> Self {
        0
    }
    #[inline]
    fn one() -> Self {
        1
    }
    #[inline]
    fn plus(&self, other: &Self) -> Self {
        self.saturating_add(*other)
    }
    #[inline]
    fn times(&self, other: &Self) -> Self {
        self.saturating_mul(*other)
    }
    #[inline]
    fn from_literal(literal: &Literal) -> Option<Self> {
        literal.as_integer()?.try_into().ok()
    }
    #[inline]
    fn is_overflow(&self) -> bool {
        *self == Self::MAX
    }
    fn hash_weight(&self, hasher: &mut dyn Hasher) {
        hasher.write_u64(*self);
    }
}

impl Semiring for i64 {
    const NAME: &'static str = "int (`i64`)";
    const LAWS: Laws = Laws::NONE.commutative();
    const ARITHMETIC: Arithmetic<Self> = Arithmetic::ordered(Self::cmp)
        .with_difference(|a, b| a.checked_sub(*b).unwrap_or(Self::MIN))
        .with_product(Self::times);
    const OVERFLOW_HELP: &'static str = USE_BIGINT;

    #[inline]
    fn zero() -> Self {
        0
    }
    #[inline]
    fn one() -> Self {
        1
    }
    #[inline]
    fn plus(&self, other: &Self) -> Self {
        let (sum, wrapped) = self.overflowing_add(*other);
        if wrapped | self.is_overflow() | other.is_overflow() { Self::MIN } else { sum }
    }
    #[inline]
    fn times(&self, other: &Self) -> Self {
        // `MIN` times one is `MIN`, and times anything else but zero overflows again.
        self.checked_mul(*other).unwrap_or(Self::MIN)
    }
    #[inline]
    fn from_literal(literal: &Literal) -> Option<Self> {
        literal.as_integer()?.try_into().ok()
    }
    #[inline]
    fn is_positive(&self) -> bool {
        *self > 0
    }
    #[inline]
    fn is_overflow(&self) -> bool {
        *self == Self::MIN
    }
    fn hash_weight(&self, hasher: &mut dyn Hasher) {
        hasher.write_i64(*self);
    }
}
