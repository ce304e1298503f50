//! `Tropical` and `Arctic` on machine integers, for generated code whose scalars are all small
//! whole numbers. Integers add and compare in a quarter of the time of floats.

use crate::algebra::Literal;
use crate::algebra::semiring::overflow;
use crate::algebra::weights::tropical::{Arctic, Tropical};
use crate::prelude::*;
use core::any::Any;

/// The longest word, and the most that a value may change in a step. Together they keep finite
/// values below half of `INFINITY`, and infinite ones above that and within range.
pub const LONGEST_WHOLE_WORD: usize = 1 << 18;
/// See [`LONGEST_WHOLE_WORD`].
pub const LARGEST_WHOLE_STEP: f64 = (1 << 20) as f64;
const INFINITY: i64 = 1 << 41;

#[inline]
fn value(weight: &dyn Any) -> f64 {
    let tropical = weight.downcast_ref().copied().map(Tropical::value);
    tropical.or(weight.downcast_ref().copied().map(Arctic::value)).unwrap_or(f64::NAN)
}

/// A cost, which is the weight times `SIGN`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Whole<const SIGN: i64>(i64);

impl<const SIGN: i64> Whole<SIGN> {
    /// `open` where `mask` is all ones, and `shut` where it is zero.
    #[inline]
    pub fn pick(mask: i64, open: Self, shut: Self) -> Self {
        Self(shut.0 + (mask & (open.0 - shut.0)))
    }

    /// The same cost as the `Tropical` or `Arctic` weight.
    #[inline]
    pub fn of(weight: &impl Semiring) -> Self {
        let value = value(weight);
        Self(if value.is_finite() { SIGN * value as i64 } else { INFINITY })
    }

    /// Whether a word of the longest length can be read on from this weight.
    #[inline]
    pub fn holds(weight: &impl Semiring) -> bool {
        let value = value(weight);
        value.abs() <= (INFINITY / 8) as f64 || value == SIGN as f64 * f64::INFINITY
    }

    /// The `Tropical` or `Arctic` weight that this stands for.
    #[inline]
    pub fn weight<W: Semiring>(self) -> Result<W> {
        let value = SIGN as f64 * if self.is_zero() { f64::INFINITY } else { self.0 as f64 };
        // It owns nothing, and dropping it would be a call for each word.
        let literal = core::mem::ManuallyDrop::new(Literal::number("", None, Some(value)));
        W::from_literal(&literal).ok_or_else(overflow::<W>)
    }
}

impl<const SIGN: i64> Semiring for Whole<SIGN> {
    #[inline]
    fn zero() -> Self {
        Self(INFINITY)
    }
    #[inline]
    fn one() -> Self {
        Self(0)
    }
    #[inline]
    fn plus(&self, other: &Self) -> Self {
        Self(core::hint::select_unpredictable(other.0 < self.0, other.0, self.0))
    }
    #[inline]
    fn times(&self, other: &Self) -> Self {
        Self(self.0 + other.0)
    }
    #[inline]
    fn star(&self) -> Option<Self> {
        (self.0 >= 0).then(Self::one)
    }
    #[inline]
    fn from_literal(literal: &Literal) -> Option<Self> {
        Some(Self(SIGN * literal.as_f64()? as i64))
    }
    #[inline]
    fn is_zero(&self) -> bool {
        self.0 > INFINITY / 2
    }
}
