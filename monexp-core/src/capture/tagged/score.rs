//! How good a way to match is, where the semiring is selective: its sum is the better of two weights.
//!
//! Under `Tropical`, `([2]*>a)_x + ([1]*>a)_y` captures `a` in `y`, since that way costs less. The capture engines
//! are compiled once for all weights, so they compare such ways by a [`Score`].

use crate::algebra::weights::cost::{cost_of, is_exact};
use crate::algebra::weights::tropical::Viterbi;
use crate::prelude::*;
use core::any::Any;

/// Greater is better. A probability is `number` times two to the `exponent`, which rounds as a float does but
/// never underflows. A cost has only the `number`, which is minus itself.
#[derive(Clone, Copy, Default, PartialEq, PartialOrd)]
pub(super) struct Score {
    exponent: i64,
    number: f64,
}

impl Score {
    pub fn pack(self) -> [u64; 2] {
        [self.exponent as u64, self.number.to_bits()]
    }

    pub fn unpack([exponent, number]: [u64; 2]) -> Self {
        Self { exponent: exponent as i64, number: f64::from_bits(number) }
    }
}

/// The score of each constant.
pub(super) enum Scores {
    Equal,
    Costs { all: Vec<f64>, is_exact: bool },
    Probabilities(Vec<Score>),
}

fn probability(value: f64, exponent: i64) -> Score {
    let (fraction, more) = libm::frexp(value);
    Score { exponent: exponent + i64::from(more), number: fraction }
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
            Self::Costs { all, .. } => Score { exponent: 0, number: rest.number - all[k] },
            Self::Probabilities(all) => {
                probability(all[k].number * rest.number, all[k].exponent + rest.exponent)
            }
        }
    }

    /// Takes as much of `best` out of `score` as changes no comparison, so that states recur.
    pub fn less(&self, score: Score, best: Score) -> Score {
        match self {
            Self::Costs { is_exact: true, .. } => {
                Score { exponent: 0, number: score.number - best.number }
            }
            _ => Score { exponent: score.exponent - best.exponent, ..score },
        }
    }
}
