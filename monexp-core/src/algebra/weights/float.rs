//! What the semirings built on `f64` have in common.

use crate::algebra::arithmetic::Arithmetic;
use core::cmp::Ordering;
use core::hash::Hasher;

pub(super) const OVERFLOW_HELP: &str =
    "a scalar, a function's result or a total is NaN, infinite or of a sign that it cannot have";

/// The built-in functions, on the number inside a weight.
pub(super) const fn arithmetic<W: Copy + From<f64> + Into<f64>>() -> Arithmetic<W> {
    fn number<W: Copy + Into<f64>>(weight: &W) -> f64 {
        (*weight).into()
    }
    Arithmetic::<W>::ordered(|a, b| number(a).partial_cmp(&number(b)).unwrap_or(Ordering::Equal))
        .with_difference(|a, b| {
            // Equal infinities are no distance apart.
            W::from(if number(a) == number(b) { 0.0 } else { number(a) - number(b) })
        })
        .with_product(|a, b| W::from(product(number(a), number(b))))
        .with_mean(|all| W::from(all.iter().map(number).sum::<f64>() / all.len() as f64))
        .with_geometric_mean(|all| W::from(geometric_mean(all.iter().map(number))))
}

/// A product in which zero absorbs everything, infinities and NaN included.
#[inline]
pub(super) fn product(a: f64, b: f64) -> f64 {
    let product = a * b;
    if product.is_nan() {
        crate::hint::cold_path();
        return if a == 0.0 || b == 0.0 { 0.0 } else { product };
    }
    product
}

/// A sum in which `inf` absorbs everything, `-inf` included. The test is one `min` instruction.
#[inline]
pub(super) fn cost_sum(a: f64, b: f64) -> f64 {
    (a + b).min(f64::INFINITY)
}

/// An exact cost is a whole number of these parts of one.
pub(crate) const PARTS: f64 = 256.0;

/// Whether floats add and subtract numbers like this one without rounding, up to sums thousands of times as large.
pub(super) fn has_exact_sums(number: f64) -> bool {
    number.abs() <= 4e9 && libm::fmod(number * PARTS, 1.0) == 0.0
}

fn geometric_mean(numbers: impl ExactSizeIterator<Item = f64> + Clone) -> f64 {
    let root = 1.0 / numbers.len() as f64;
    let whole = numbers.clone().fold(1.0, product);
    if whole.is_normal() {
        return libm::pow(whole, root);
    }
    // The product is out of range, or zero, but its root may not be.
    numbers.map(|x| libm::pow(x, root)).fold(1.0, product)
}

pub(super) fn hash(number: f64, hasher: &mut dyn Hasher) {
    hasher.write_u64((number + 0.0).to_bits());
}

/// Defines a wrapper of `f64`, in which numbers that are not `$valid` become `$overflow`.
macro_rules! float_weight {
    ($(#[$doc:meta])* $name:ident, |$x:ident| $valid:expr, $overflow:expr) => {
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
        pub struct $name(f64);

        impl $name {
            /// The weight with this value. A number outside the semiring, such as NaN, gives
            /// a weight that is reported as an overflow.
            #[inline]
            pub const fn new($x: f64) -> Self {
                Self(if $valid { $x + 0.0 } else { $overflow })
            }

            /// The number inside.
            #[inline]
            pub const fn value(self) -> f64 {
                self.0
            }

            #[inline]
            fn read(literal: &$crate::algebra::Literal) -> Option<Self> {
                literal.as_f64().filter(|&$x| $valid).map(Self::new)
            }
        }

        impl From<f64> for $name {
            #[inline]
            fn from(value: f64) -> Self {
                Self::new(value)
            }
        }

        impl From<$name> for f64 {
            #[inline]
            fn from(weight: $name) -> f64 {
                weight.0
            }
        }

        impl core::fmt::Display for $name {
            fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
                core::fmt::Display::fmt(&(self.0 + 0.0), f)
            }
        }
    };
}

/// The items of `Semiring` that every `float_weight!` defines alike.
macro_rules! float_items {
    (zero = $zero:expr, one = $one:expr) => {
        const ARITHMETIC: $crate::algebra::arithmetic::Arithmetic<Self> = float::arithmetic();
        const OVERFLOW_HELP: &'static str = float::OVERFLOW_HELP;
        const __HAS_COST: bool = true;

        #[inline]
        fn zero() -> Self {
            Self($zero)
        }
        #[inline]
        fn one() -> Self {
            Self($one)
        }
        #[inline]
        fn from_literal(literal: &$crate::algebra::Literal) -> Option<Self> {
            Self::read(literal)
        }
        #[inline]
        fn is_positive(&self) -> bool {
            !self.is_zero() && !self.is_overflow()
        }
        #[inline]
        fn is_overflow(&self) -> bool {
            self.0 == Self::new(f64::NAN).0
        }
        fn hash_weight(&self, hasher: &mut dyn core::hash::Hasher) {
            float::hash(self.0, hasher);
        }
    };
}

pub(super) use {float_items, float_weight};

/// Rounding can make a cycle of weight one lighter by the inverse of this.
pub(super) const LARGEST_STAR: f64 = 1e13;
