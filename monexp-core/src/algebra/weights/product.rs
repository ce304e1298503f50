//! Two weights at once.

use crate::algebra::meter::Meter;
use crate::algebra::semiring::SidesUser;
use crate::algebra::{Laws, Literal};
use crate::prelude::*;

/// A weight of `A` beside a weight of `B`, each with its own sum and product.
///
/// The literal `(a, b)` gives both; any other literal is read by each side.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Product<A, B>(pub A, pub B);

impl<A: Semiring, B: Semiring> Semiring for Product<A, B> {
    const NAME: &'static str = "a product of weights";
    const LAWS: Laws = {
        let commutes = A::LAWS.is_commutative() && B::LAWS.is_commutative();
        let laws = if commutes { Laws::NONE.commutative() } else { Laws::NONE };
        if A::LAWS.is_idempotent() && B::LAWS.is_idempotent() { laws.idempotent() } else { laws }
    };
    const __HAS_FRACTION: bool = A::__HAS_FRACTION || B::__HAS_FRACTION;
    const __HAS_COST: bool = A::__HAS_COST || B::__HAS_COST;

    #[inline]
    fn zero() -> Self {
        Self(A::zero(), B::zero())
    }
    #[inline]
    fn one() -> Self {
        Self(A::one(), B::one())
    }
    #[inline]
    fn plus(&self, other: &Self) -> Self {
        Self(self.0.plus(&other.0), self.1.plus(&other.1))
    }
    #[inline]
    fn times(&self, other: &Self) -> Self {
        Self(self.0.times(&other.0), self.1.times(&other.1))
    }
    #[inline]
    fn __add(&mut self, other: &Self, meter: &mut Meter) {
        meter.add(&mut self.0, &other.0);
        meter.add(&mut self.1, &other.1);
    }
    #[inline]
    fn __times(&self, other: &Self, meter: &mut Meter) -> Self {
        Self(meter.times(&self.0, &other.0), meter.times(&self.1, &other.1))
    }
    #[inline]
    fn __reduce(&mut self, meter: &mut Meter) {
        meter.reduce(&mut self.0);
        meter.reduce(&mut self.1);
    }
    fn __exact_inverse(&self) -> Option<Self> {
        Some(Self(self.0.__exact_inverse()?, self.1.__exact_inverse()?))
    }
    fn __with_sides<U: SidesUser<Self>>(user: U) -> Option<U::Output> {
        if const { Self::__HAS_COST } {
            user.with(|pair| (pair.0.clone(), pair.1.clone()), Self)
        } else {
            None
        }
    }
    fn __underflows(&self, other: &Self) -> bool {
        self.0.__underflows(&other.0) || self.1.__underflows(&other.1)
    }
    fn __magnitude(&self) -> Self {
        Self(self.0.__magnitude(), self.1.__magnitude())
    }
    fn __cycle_star(&self) -> Option<Self> {
        Some(Self(self.0.__cycle_star()?, self.1.__cycle_star()?))
    }
    fn star(&self) -> Option<Self> {
        Some(Self(self.0.star()?, self.1.star()?))
    }
    #[inline]
    fn from_literal(literal: &Literal) -> Option<Self> {
        let read = |a: &Literal, b: &Literal| Some(Self(A::from_literal(a)?, B::from_literal(b)?));
        literal.as_pair().map_or_else(|| read(literal, literal), |(a, b)| read(&a, &b))
    }
    fn is_positive(&self) -> bool {
        self.0.is_positive() && self.1.is_positive()
    }
    #[inline]
    fn is_overflow(&self) -> bool {
        self.0.is_overflow() || self.1.is_overflow()
    }
    #[inline]
    fn heap_size(&self) -> usize {
        self.0.heap_size().saturating_add(self.1.heap_size())
    }
    fn hash_weight(&self, hasher: &mut dyn Hasher) {
        self.0.hash_weight(hasher);
        self.1.hash_weight(hasher);
    }
}

impl<A: fmt::Display, B: fmt::Display> fmt::Display for Product<A, B> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "({}, {})", self.0, self.1)
    }
}
