//! A weight with a bound on how far rounding has moved it: a running error analysis.
//!
//! `0.3 + (0.5 + 0.1)` and `(0.3 + 0.5) + 0.1` differ in their last bit. A search adds the costs of a word in
//! both orders, so it must take the two for a tie, or rounding would decide which word comes first.

use crate::algebra::weights::cost::{cost_of, multiplied_float};
use crate::prelude::*;
use core::cmp::Ordering;

/// A weight of a selective semiring.
#[derive(Clone, Debug, PartialEq)]
pub(super) struct Rounded<W> {
    weight: W,
    /// Zero unless the weight is a float.
    error: f64,
}

/// The float in a weight, up to its sign.
fn number<W: Semiring>(weight: &W) -> Option<f64> {
    multiplied_float(weight).or_else(|| cost_of(weight)).filter(|number| number.is_finite())
}

impl<W: Semiring> Rounded<W> {
    /// A weight that was rounded once, and had that `error` before.
    pub fn new(weight: W, error: f64) -> Self {
        let error = number(&weight).map_or(0.0, |number| error + f64::EPSILON * number.abs());
        Self { weight, error }
    }

    /// The better weight is the lesser. Two are equal if rounding could be all that parts them.
    pub fn compare(&self, other: &Self) -> Ordering {
        let (a, b) = (&self.weight, &other.weight);
        let are_close = |(a, b): (f64, f64)| (a - b).abs() <= self.error + other.error;
        match a == b || number(a).zip(number(b)).is_some_and(are_close) {
            true => Ordering::Equal,
            false if a.plus(b) == *a => Ordering::Less,
            false => Ordering::Greater,
        }
    }
}

impl<W: Semiring> Semiring for Rounded<W> {
    fn zero() -> Self {
        Self { weight: W::zero(), error: 0.0 }
    }
    fn one() -> Self {
        Self { weight: W::one(), error: 0.0 }
    }
    fn plus(&self, other: &Self) -> Self {
        match self.compare(other) {
            Ordering::Less => self.clone(),
            Ordering::Greater => other.clone(),
            Ordering::Equal => {
                Self { weight: self.weight.plus(&other.weight), error: self.error.max(other.error) }
            }
        }
    }
    fn times(&self, other: &Self) -> Self {
        let error = match multiplied_float(&self.weight).zip(multiplied_float(&other.weight)) {
            Some((a, b)) => a * other.error + b * self.error,
            None => self.error + other.error,
        };
        Self::new(self.weight.times(&other.weight), error)
    }
    fn is_zero(&self) -> bool {
        self.weight.is_zero()
    }
}
