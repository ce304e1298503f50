//! `Tropical`, `Arctic` and `Viterbi` seen alike: as a cost that adds up, of which less is better.

use crate::algebra::weights::tropical::{Arctic, Tropical, Viterbi};
use crate::prelude::*;
use core::any::Any;

pub(crate) use super::float::PARTS;

/// The cost of a weight of one of those types.
#[inline]
pub(crate) fn cost_of<W: Semiring>(weight: &W) -> Option<f64> {
    let weight: &dyn Any = weight;
    let tropical = weight.downcast_ref().map(|weight: &Tropical| weight.value());
    let arctic = weight.downcast_ref().map(|weight: &Arctic| -weight.value());
    tropical
        .or(arctic)
        .or_else(|| weight.downcast_ref().map(|weight: &Viterbi| -libm::log(weight.value())))
}

/// The weight with just this cost, which a `Viterbi` does not have.
#[inline]
pub(crate) fn weight_of<W: Semiring>(cost: f64) -> Option<W> {
    let both: [&dyn Any; 2] = [&Tropical::new(cost), &Arctic::new(-cost)];
    both[0].downcast_ref().or(both[1].downcast_ref()).cloned()
}

/// Whether floats add and subtract costs like this one without rounding.
pub(crate) fn is_exact(cost: f64) -> bool {
    cost == f64::INFINITY || cost.abs() <= 65_536.0 && super::float::has_exact_sums(cost)
}

/// The number in a weight whose product is that of floats, and so can underflow.
pub(crate) fn multiplied_float<W: Semiring>(weight: &W) -> Option<f64> {
    let weight: &dyn Any = weight;
    weight.downcast_ref().copied().or(weight.downcast_ref().copied().map(Viterbi::value))
}
