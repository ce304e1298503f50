//! The n best outputs of a weighted transducer.

use crate::algebra::{Laws, Literal};
use crate::prelude::*;
use core::cmp::Ordering;

/// Up to `N` different outputs, each with its best weight, best first.
///
/// `W` must be selective, as `Tropical`, `Arctic` and `Viterbi` are. Ties go to the shorter
/// output, then to the first in order. A literal string is an output, and any other literal is a
/// weight, so `[2]*>["x"]*>a` reads `a`, writes `x` and costs 2.
#[derive(Clone, Debug, PartialEq)]
pub struct NBest<W, const N: usize>(Vec<(W, String)>);

impl<W: Semiring, const N: usize> NBest<W, N> {
    /// One output, with its weight.
    pub fn new(weight: W, output: impl Into<String>) -> Self {
        Self::best_of(vec![(weight, output.into())])
    }

    /// The weights and their outputs, best first.
    pub fn iter(&self) -> impl ExactSizeIterator<Item = (&W, &str)> {
        self.0.iter().map(|(weight, output)| (weight, output.as_str()))
    }

    fn best_of(mut entries: Vec<(W, String)>) -> Self {
        const { assert!(N > 0 && W::LAWS.is_selective(), "`NBest` needs a selective weight, and N > 0") };
        if let Some(overflow) = entries.iter().find(|entry| entry.0.is_overflow()) {
            return Self(vec![overflow.clone()]);
        }
        // Unlike the plain order, this one is kept by concatenation, as distributivity needs.
        entries.sort_by(|(a, x), (b, y)| match a.plus(b) {
            _ if a == b => (x.len(), x).cmp(&(y.len(), y)),
            best if best == *a => Ordering::Less,
            _ => Ordering::Greater,
        });
        let mut best: Vec<(W, String)> = Vec::new();
        for entry in entries {
            if best.len() < N && !entry.0.is_zero() && best.iter().all(|known| known.1 != entry.1) {
                best.push(entry);
            }
        }
        Self(best)
    }
}

impl<W: Semiring, const N: usize> Semiring for NBest<W, N> {
    const NAME: &'static str = "n-best";
    const LAWS: Laws = Laws::NONE.idempotent().positive();
    const OVERFLOW_HELP: &'static str = W::OVERFLOW_HELP;

    fn zero() -> Self {
        Self(Vec::new())
    }
    fn one() -> Self {
        Self::new(W::one(), "")
    }
    fn plus(&self, other: &Self) -> Self {
        Self::best_of([&self.0[..], &other.0].concat())
    }
    fn times(&self, other: &Self) -> Self {
        let pairs = self
            .iter()
            .flat_map(|(a, x)| other.iter().map(move |(b, y)| (a.times(b), [x, y].concat())));
        Self::best_of(pairs.collect())
    }
    /// It exists if no repeat makes a way better. The `N` best then take fewer than `N` repeats.
    fn star(&self) -> Option<Self> {
        let converges = self.iter().all(|(weight, _)| weight.star() == Some(W::one()));
        converges.then(|| (0..N).fold(Self::one(), |sum, _| Self::one().plus(&self.times(&sum))))
    }
    fn from_literal(literal: &Literal) -> Option<Self> {
        match literal.as_words() {
            Some(outputs) => {
                Some(Self::best_of(outputs.iter().map(|text| (W::one(), text.clone())).collect()))
            }
            None => Some(Self::new(W::from_literal(literal)?, "")),
        }
    }
    fn is_overflow(&self) -> bool {
        self.0.first().is_some_and(|entry| entry.0.is_overflow())
    }
    fn heap_size(&self) -> usize {
        self.iter()
            .map(|(weight, output)| size_of::<(W, String)>() + weight.heap_size() + output.len())
            .sum()
    }
    fn hash_weight(&self, hasher: &mut dyn Hasher) {
        for (weight, output) in self.iter() {
            weight.hash_weight(hasher);
            hasher.write(output.as_bytes());
        }
    }
}

impl<W: Semiring + fmt::Display, const N: usize> fmt::Display for NBest<W, N> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("[")?;
        write_list(
            f,
            self.iter().map(|(weight, output)| format!("({weight}, {})", Json(output))),
            ", ",
        )?;
        f.write_str("]")
    }
}
