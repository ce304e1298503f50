//! Integers and fractions of any size, from the `num` crates.

use crate::algebra::arithmetic::Arithmetic;
use crate::algebra::meter::Meter;
use crate::algebra::semiring::sum;
use crate::algebra::weights::fraction;
use crate::algebra::{Laws, Literal};
use crate::prelude::*;
use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{One, Pow, Signed, Zero};

/// The items of `Semiring` that both rings define alike.
macro_rules! ring_items {
    () => {
        const LAWS: Laws = Laws::NONE.commutative();

        fn zero() -> Self {
            Zero::zero()
        }
        fn one() -> Self {
            One::one()
        }
        fn is_zero(&self) -> bool {
            Zero::is_zero(self)
        }
        fn is_positive(&self) -> bool {
            Signed::is_positive(self)
        }
    };
}

impl Semiring for BigInt {
    const NAME: &'static str = "bigint";
    const ARITHMETIC: Arithmetic<Self> =
        Arithmetic::ordered(Self::cmp).with_difference(|a, b| a - b).with_product(Self::times);
    ring_items!();

    fn plus(&self, other: &Self) -> Self {
        self + other
    }
    fn times(&self, other: &Self) -> Self {
        self * other
    }
    fn __add(&mut self, other: &Self, meter: &mut Meter) {
        meter.charge_pass(self.heap_size().max(other.heap_size()));
        *self += other;
    }
    fn __times(&self, other: &Self, meter: &mut Meter) -> Self {
        fraction::multiply(self, other, meter)
    }
    fn from_literal(literal: &Literal) -> Option<Self> {
        literal.as_integer().map(Self::from).or_else(|| literal.text().parse().ok())
    }
    fn heap_size(&self) -> usize {
        fraction::bytes(self)
    }
    fn hash_weight(&self, mut hasher: &mut dyn Hasher) {
        self.hash(&mut hasher);
    }
}

impl Semiring for BigRational {
    const NAME: &'static str = "rat";
    const ARITHMETIC: Arithmetic<Self> = Arithmetic::ordered(fraction::compare)
        .with_difference(|a, b| a.plus(&-b))
        .with_product(Self::times)
        .with_mean(|all| sum(all.iter().cloned()).times(&Self::new(1.into(), all.len().into())));
    const __HAS_FRACTION: bool = true;
    ring_items!();

    fn plus(&self, other: &Self) -> Self {
        fraction::sum(self, other, &mut Meter::endless())
    }
    fn times(&self, other: &Self) -> Self {
        fraction::product(self, other, &mut Meter::endless())
    }
    fn __add(&mut self, other: &Self, meter: &mut Meter) {
        *self = fraction::sum(self, other, meter);
    }
    fn __times(&self, other: &Self, meter: &mut Meter) -> Self {
        fraction::product(self, other, meter)
    }
    fn __reduce(&mut self, meter: &mut Meter) {
        fraction::reduce(self, meter);
    }
    fn star(&self) -> Option<Self> {
        let one = <Self as One>::one();
        (self.numer().magnitude() < self.denom().magnitude()).then(|| one.plus(&-self).recip())
    }
    fn from_literal(literal: &Literal) -> Option<Self> {
        if let Some(integer) = literal.as_integer() {
            return Some(Self::from_integer(integer.into()));
        }
        let (top, bottom) = literal.text().split_once('/').unwrap_or((literal.text(), "1"));
        Some(decimal(top)? / decimal(bottom).filter(|bottom| !Zero::is_zero(bottom))?)
    }
    fn heap_size(&self) -> usize {
        self.numer().heap_size().saturating_add(self.denom().heap_size())
    }
    fn hash_weight(&self, hasher: &mut dyn Hasher) {
        self.numer().hash_weight(hasher);
        self.denom().hash_weight(hasher);
    }
}

/// The exact value of a decimal such as `-1.25e3`.
fn decimal(text: &str) -> Option<BigRational> {
    let (digits, exponent) = text.split_once(['e', 'E']).unwrap_or((text, "0"));
    let (whole, fraction) = digits.split_once('.').unwrap_or((digits, ""));
    let exponent = i32::from(exponent.parse::<i16>().ok()?) - i32::try_from(fraction.len()).ok()?;
    let digits: BigInt = [whole, fraction].concat().parse().ok()?;
    Some(Pow::pow(BigRational::from_integer(10.into()), exponent) * digits)
}
