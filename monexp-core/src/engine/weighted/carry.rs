//! The part of the registers that grows with the word, and so rides on the arcs of the table.

use crate::algebra::weights::tropical::{Arctic, Tropical};
use crate::plan::circuit::{Circuit, Op, UNIT};
use crate::prelude::*;
use core::any::Any;

/// Registers that are not zero, in order.
pub(super) type Registers<W> = Vec<(usize, W)>;

pub(super) enum Carry<W> {
    /// A register that only adds up, as the count of `_* ab _*` does, and its factor in the result.
    Total(usize, W),
    /// The best of the registers, which is taken out of them all, as in Mohri's determinisation.
    Factor,
    Nothing,
}

/// The number in a weight whose product is `+`.
fn cost<W: Semiring>(weight: &W) -> Option<f64> {
    let weight: &dyn Any = weight;
    weight
        .downcast_ref()
        .copied()
        .map(Tropical::value)
        .or(weight.downcast_ref().copied().map(Arctic::value))
}

/// What undoes a product with `weight`, if that is such a number.
fn inverse<W: Semiring>(weight: &W) -> Option<W> {
    let minus = -cost(weight)?;
    let both: [&dyn Any; 2] = [&Tropical::new(minus), &Arctic::new(minus)];
    both.into_iter().find_map(|weight| weight.downcast_ref().cloned())
}

impl<W: Semiring> Carry<W> {
    /// For a circuit of sums alone.
    pub fn new(circuit: &Circuit, constants: &[W]) -> Self {
        /// A total is among the last registers that the result reads, if there is one.
        const CANDIDATES: usize = 4;
        // Floats add and subtract small multiples of a power of two exactly.
        let is_exact = |k: &W| {
            k.is_zero()
                || cost(k).is_some_and(|x| x.abs() <= 65_536.0 && libm::fmod(x * 256.0, 1.0) == 0.0)
        };
        let has_unit =
            circuit.needed_by(circuit.feeds().map(|feed| feed.value).chain([circuit.result]))[UNIT];
        if !has_unit && constants.iter().all(is_exact) {
            return Self::Factor;
        }
        let read = circuit.ops.iter().zip(circuit.needed_by([circuit.result])).rev();
        let stays = |register: &usize| {
            circuit.registers[*register].feeds.iter().any(|feed| feed.guard.is_none())
        };
        let registers = read.filter_map(|(op, is_read)| match *op {
            Op::Register(register) if is_read => Some(register),
            _ => None,
        });
        let total = registers
            .filter(stays)
            .take(CANDIDATES)
            .find_map(|register| Self::total(circuit, constants, register));
        total.unwrap_or(Self::Nothing)
    }

    /// Holds if the register feeds only itself, unchanged and on every symbol.
    fn total(circuit: &Circuit, constants: &[W], register: usize) -> Option<Self> {
        // Its factor in each operation, or `None` where it has no part.
        let mut factors: Vec<Option<W>> = Vec::new();
        for op in &circuit.ops {
            factors.push(match op {
                Op::Linear(parts) => {
                    let terms = parts
                        .iter()
                        .filter_map(|&(op, k)| Some(factors[op].as_ref()?.times(&constants[k])));
                    terms.reduce(|sum, term| sum.plus(&term))
                }
                op => (*op == Op::Register(register)).then(W::one),
            });
        }
        let all = circuit
            .registers
            .iter()
            .enumerate()
            .flat_map(|(to, own)| own.feeds.iter().map(move |feed| (to, feed)));
        let mut fed = all.filter_map(|(to, feed)| {
            Some((to, feed.guard, factors[feed.value].as_ref()?.times(&constants[feed.weight])))
        });
        let is_total = fed.next()? == (register, None, W::one()) && fed.next().is_none();
        factors[circuit.result]
            .clone()
            .filter(|_| is_total)
            .map(|factor| Self::Total(register, factor))
    }

    /// Takes the carried part out of `registers`.
    pub fn take(&self, registers: &mut Registers<W>) -> W {
        match self {
            Self::Total(total, _) => {
                let index = registers.binary_search_by_key(total, |pair| pair.0);
                index.map_or_else(|_| W::zero(), |index| registers.remove(index).1)
            }
            Self::Factor => {
                let best = registers.iter().fold(W::zero(), |best, pair| best.plus(&pair.1));
                let Some(undo) = inverse(&best).filter(|_| best.is_positive()) else {
                    return W::one();
                };
                registers.iter_mut().for_each(|pair| pair.1 = pair.1.times(&undo));
                best
            }
            Self::Nothing => W::zero(),
        }
    }

    /// The weight of a word, from all that was carried and the result of its last state.
    #[inline]
    pub fn finish(&self, carried: &W, result: &W) -> W {
        match self {
            Self::Total(_, factor) => carried.times(factor).plus(result),
            Self::Factor => carried.times(result),
            Self::Nothing => result.clone(),
        }
    }
}
