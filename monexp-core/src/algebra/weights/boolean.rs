//! The two semirings of two elements: `bool`, where 1 + 1 = 1, and `Gf2`, where 1 + 1 = 0.

use crate::algebra::arithmetic::Arithmetic;
use crate::algebra::{Laws, Literal};
use crate::prelude::*;

impl Semiring for bool {
    const NAME: &'static str = "bool";
    const LAWS: Laws = Laws::NONE.commutative().selective().positive();
    const ARITHMETIC: Arithmetic<Self> =
        Arithmetic::ordered(Self::cmp).with_difference(|a, b| a != b).with_product(Self::times);

    #[inline]
    fn zero() -> Self {
        false
    }
    #[inline]
    fn one() -> Self {
        true
    }
    #[inline]
    fn plus(&self, other: &Self) -> Self {
        self | other
    }
    #[inline]
    fn times(&self, other: &Self) -> Self {
        self & other
    }
    #[inline]
    fn star(&self) -> Option<Self> {
        Some(true)
    }
    #[inline]
    fn from_literal(literal: &Literal) -> Option<Self> {
        literal.as_bool()
    }
}

/// The field of two elements: it counts matches modulo two, and prints as `0` or `1`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Gf2(pub bool);

impl Semiring for Gf2 {
    const NAME: &'static str = "gf2";
    const LAWS: Laws = Laws::NONE.commutative();
    const ARITHMETIC: Arithmetic<Self> =
        Arithmetic::ordered(Self::cmp).with_difference(Self::plus).with_product(Self::times);

    #[inline]
    fn zero() -> Self {
        Self(false)
    }
    #[inline]
    fn one() -> Self {
        Self(true)
    }
    #[inline]
    fn plus(&self, other: &Self) -> Self {
        Self(self.0 ^ other.0)
    }
    #[inline]
    fn times(&self, other: &Self) -> Self {
        Self(self.0 & other.0)
    }
    #[inline]
    fn from_literal(literal: &Literal) -> Option<Self> {
        literal.as_bool().map(Self)
    }
}

impl fmt::Display for Gf2 {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        u8::from(self.0).fmt(f)
    }
}
