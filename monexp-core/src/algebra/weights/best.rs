//! The n best outputs of a weighted transducer.

use crate::algebra::meter::Meter;
use crate::algebra::weights::rope::Rope;
use crate::algebra::{Laws, Literal};
use crate::prelude::*;
use core::cmp::Ordering;

/// Up to `N` different outputs, each with its best weight, best first.
///
/// `W` must be selective, as `Tropical`, `Arctic` and `Viterbi` are. Ties go to the shorter
/// output, then to the first in order. A literal string is an output, and any other literal is a
/// weight, so `[2]*>["x"]*>a` reads `a`, writes `x` and costs 2.
///
/// ```
/// # use monexp_core::{Monexp, NBest, Semiring, Tropical};
/// let e: Monexp<NBest<Tropical, 2>> = r#"([1]*>["k"]*>c + [2]*>["s"]*>c + ["a"]*>a)*"#.parse()?;
/// let readings = e.weight("ca");
/// let (cost, output) = readings.iter().next().unwrap();
/// assert_eq!((cost.value(), output), (1.0, "ka"));
/// assert_eq!(e.weight("aa"), NBest::output("aa"));
/// # Ok::<(), monexp_core::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq)]
pub struct NBest<W, const N: usize>(Vec<(W, Rope)>);

impl<W: Semiring, const N: usize> NBest<W, N> {
    /// One output, with its weight.
    pub fn new(weight: W, output: impl Into<String>) -> Self {
        Self::best_of(vec![(weight, output.into().as_str().into())])
    }

    /// One output, with the weight one: what the literal `["x"]` gives.
    pub fn output(output: impl Into<String>) -> Self {
        Self::new(W::one(), output)
    }

    /// The weights and their outputs, best first.
    pub fn iter(&self) -> impl ExactSizeIterator<Item = (&W, &str)> {
        self.0.iter().map(|(weight, output)| (weight, output.as_str()))
    }

    fn best_of(mut entries: Vec<(W, Rope)>) -> Self {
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
        let mut best: Vec<(W, Rope)> = Vec::new();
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
        Self::output("")
    }
    fn plus(&self, other: &Self) -> Self {
        Self::best_of([&self.0[..], &other.0].concat())
    }
    fn times(&self, other: &Self) -> Self {
        self.__times(other, &mut Meter::endless())
    }
    fn __add(&mut self, other: &Self, _: &mut Meter) {
        let mut entries = core::mem::take(&mut self.0);
        entries.extend_from_slice(&other.0);
        *self = Self::best_of(entries);
    }
    fn __times(&self, other: &Self, meter: &mut Meter) -> Self {
        let pairs = self.0.iter().flat_map(|left| other.0.iter().map(move |right| (left, right)));
        let products = pairs.map(|((a, x), (b, y))| (a.times(b), x.concat(y, meter)));
        Self::best_of(products.collect_vec())
    }
    /// It exists if no repeat makes a way better. The `N` best then take fewer than `N` repeats.
    fn star(&self) -> Option<Self> {
        let converges = self.0.iter().all(|(weight, _)| weight.star() == Some(W::one()));
        converges.then(|| (0..N).fold(Self::one(), |sum, _| Self::one().plus(&self.times(&sum))))
    }
    fn from_literal(literal: &Literal) -> Option<Self> {
        match literal.as_words() {
            Some(outputs) => Some(Self::best_of(
                outputs.iter().map(|text| (W::one(), text.as_str().into())).collect_vec(),
            )),
            None => Some(Self::new(W::from_literal(literal)?, "")),
        }
    }
    fn is_overflow(&self) -> bool {
        self.0.first().is_some_and(|entry| entry.0.is_overflow())
    }
    fn heap_size(&self) -> usize {
        self.0
            .iter()
            .map(|(weight, output)| size_of::<(W, String)>() + weight.heap_size() + output.len())
            .sum()
    }
    fn hash_weight(&self, mut hasher: &mut dyn Hasher) {
        for (weight, output) in &self.0 {
            weight.hash_weight(hasher);
            output.hash(&mut hasher);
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
