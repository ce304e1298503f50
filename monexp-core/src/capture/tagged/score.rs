//! How good a way is, for weights whose sum is the better of two.

use crate::algebra::weights::cost::{cost_of, is_exact};
use crate::algebra::weights::tropical::Viterbi;
use crate::prelude::*;
use core::any::Any;

/// Greater is better. A cost has only the second number, which is minus itself. A probability is that
/// number times a power of two, which rounds as a float does but never underflows.
#[derive(Clone, Copy, Default, PartialEq, PartialOrd)]
pub(super) struct Score(pub i64, pub f64);

/// The score of each constant.
pub(super) enum Scores {
    Equal,
    Costs { all: Vec<f64>, is_exact: bool },
    Probabilities(Vec<Score>),
}

fn probability(value: f64, exponent: i64) -> Score {
    let (fraction, more) = libm::frexp(value);
    Score(exponent + i64::from(more), fraction)
}

impl Scores {
    /// `None` if the weights choose among the ways by an order of their own.
    pub fn of<W: Semiring>(constants: &[W]) -> Option<Self> {
        if !W::LAWS.is_selective() || constants.iter().all(|k| k.is_zero() || *k == W::one()) {
            return Some(Self::Equal);
        }
        let viterbi =
            |k: &W| (k as &dyn Any).downcast_ref().map(|k: &Viterbi| probability(k.value(), 0));
        let all: Vec<f64> = constants
            .iter()
            .map(|k| cost_of(k).filter(|_| !k.is_overflow()))
            .collect::<Option<_>>()?;
        let costs = Self::Costs { is_exact: all.iter().all(|&cost| is_exact(cost)), all };
        Some(
            constants.iter().map(viterbi).collect::<Option<_>>().map_or(costs, Self::Probabilities),
        )
    }

    /// That of the empty way.
    pub fn one(&self) -> Score {
        if let Self::Probabilities(_) = self { probability(1.0, 0) } else { Score::default() }
    }

    /// That of the constant `k`, and then a way of this score.
    #[inline]
    pub fn times(&self, k: usize, rest: Score) -> Score {
        match self {
            Self::Equal => rest,
            Self::Costs { all, .. } => Score(0, rest.1 - all[k]),
            Self::Probabilities(all) => probability(all[k].1 * rest.1, all[k].0 + rest.0),
        }
    }

    /// Takes as much of `best` out of `score` as changes no comparison, so that states recur.
    pub fn less(&self, score: Score, best: Score) -> Score {
        match self {
            Self::Costs { is_exact: true, .. } => Score(0, score.1 - best.1),
            _ => Score(score.0 - best.0, score.1),
        }
    }
}
