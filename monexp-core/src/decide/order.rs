//! The order of the weights of words, where floats round.
//!
//! `0.3 + (0.5 + 0.1)` and `(0.3 + 0.5) + 0.1` differ in their last bit. A search adds the costs of a word in
//! both orders, so it must take the two for a tie, or rounding would decide which word comes first.

use super::net::Net;
use crate::algebra::weights::cost::{PARTS, cost_of, multiplied_float};
use crate::prelude::*;
use core::cmp::Ordering;

/// Rounding moves a sum or a product of thousands of floats by less than this share of itself.
const ROUNDING: f64 = 1e-12;

#[derive(Clone, Copy)]
pub(super) struct WeightOrder {
    /// Whether every cost is a multiple of a power of two that floats add without rounding.
    is_exact: bool,
    /// The size of the costs that can cancel, whose rounding outlasts them.
    cancelling: f64,
}

impl WeightOrder {
    pub fn of<W: Semiring>(net: &Net<W>) -> Self {
        let costs = || net.edges().filter_map(|edge| cost_of(&edge.weight));
        let (gain, loss) = (-costs().fold(0.0, f64::min), costs().fold(0.0, f64::max));
        let is_exact = costs().all(|cost| libm::fmod(cost * PARTS, 1.0) == 0.0);
        Self { is_exact, cancelling: gain.min(loss) }
    }

    /// The better weight is the lesser.
    pub fn compare<W: Semiring>(self, a: &W, b: &W) -> Ordering {
        match a == b || self.differ_by_rounding(a, b) {
            true => Ordering::Equal,
            false if a.plus(b) == *a => Ordering::Less,
            false => Ordering::Greater,
        }
    }

    fn differ_by_rounding<W: Semiring>(self, a: &W, b: &W) -> bool {
        let are_close = |(a, b): (f64, f64), least: f64| {
            (a - b).abs() <= ROUNDING * a.abs().min(b.abs()).max(least)
        };
        match multiplied_float(a).zip(multiplied_float(b)) {
            _ if self.is_exact => false,
            Some(probabilities) => are_close(probabilities, 0.0),
            None => {
                cost_of(a).zip(cost_of(b)).is_some_and(|costs| are_close(costs, self.cancelling))
            }
        }
    }
}
