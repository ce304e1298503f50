//! The part of the registers that grows with the word, and so rides on the arcs of the weighted table.
//!
//! That table is a lazy DFA whose states are vectors of registers, so it needs the same few to recur. The count of `_* ab _*` is
//! a new number after each `ab`, but it never changes what happens next. Nor does a cost that is added to every register of
//! the edit distance `"cat"~`. With that part taken out, they do recur.

use crate::engine::vector::Registers;
use crate::plan::circuit::{Circuit, Op};
use crate::prelude::*;

/// Bounds on the search for quotients: the constants that are tried, and their products.
const MOST_FACTORS: usize = 16;
const MOST_QUOTIENTS: usize = 64;

pub(crate) enum Carry<W> {
    /// A register that only adds up, as the count of `_* ab _*` does, and its coefficient in the result.
    Total(usize, W),
    /// The best of the registers, which is taken out of them all, as in Mohri's determinisation. It needs
    /// costs that are exact, so that taking it out loses nothing. It is never zero. Where the weights have no inverse, a
    /// quotient is sought among the products of these constants.
    Factor(Vec<W>),
    Nothing,
}

impl<W: Semiring> Carry<W> {
    /// For a linear circuit. A factor rules out skipping, so none is sought if the table `may_skip`.
    pub fn new(circuit: &Circuit, constants: &[W], may_skip: bool) -> Self {
        /// A total is among the last registers that the result reads, if there is one.
        const CANDIDATES: usize = 4;
        let has_inverse = |k: &W| k.__exact_inverse().is_some();
        if !circuit.reads_unit() && constants.iter().all(has_inverse) {
            return Self::Factor(Vec::new());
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
        match total {
            Some(total) => total,
            None if const { W::LAWS.is_selective() }
                && !circuit.reads_unit()
                && !may_skip
                && !has_inverse(&W::one()) =>
            {
                let mut different = Vec::new();
                for k in constants.iter().filter(|k| !k.is_zero()) {
                    if different.len() < MOST_FACTORS && !different.contains(k) {
                        different.push(k.clone());
                    }
                }
                Self::Factor(different)
            }
            None => Self::Nothing,
        }
    }

    /// Holds if the register feeds only itself, unchanged and on every symbol.
    fn total(circuit: &Circuit, constants: &[W], register: usize) -> Option<Self> {
        // Its coefficient in each operation, or `None` where it has no part.
        let mut coefficients: Vec<Option<W>> = Vec::new();
        for op in &circuit.ops {
            coefficients.push(match op {
                Op::Linear(parts) => {
                    let terms = parts.iter().filter_map(|&(op, k)| {
                        Some(coefficients[op].as_ref()?.times(&constants[k]))
                    });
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
            Some((
                to,
                feed.guard,
                coefficients[feed.value].as_ref()?.times(&constants[feed.weight]),
            ))
        });
        let is_total = fed.next()? == (register, None, W::one()) && fed.next().is_none();
        coefficients[circuit.result]
            .clone()
            .filter(|_| is_total)
            .map(|coefficient| Self::Total(register, coefficient))
    }

    /// Takes the carried part out of `registers`.
    pub fn take(&self, registers: &mut Registers<W>) -> W {
        match self {
            Self::Total(total, _) => {
                let index = registers.binary_search_by_key(total, |pair| pair.0);
                index.map_or_else(|_| W::zero(), |index| registers.remove(index).1)
            }
            Self::Factor(constants) => {
                let best = registers.iter().fold(W::zero(), |best, pair| best.plus(&pair.1));
                let undo = best.__exact_inverse();
                let quotients = if const { W::LAWS.is_selective() } && undo.is_none() {
                    quotients(constants, &best, registers)
                } else {
                    Vec::new()
                };
                let divided = |(register, weight): &(usize, W)| match &undo {
                    Some(undo) => Some((*register, weight.times(undo))),
                    None => Some((
                        *register,
                        quotients.iter().find(|k| best.times(k) == *weight)?.clone(),
                    )),
                };
                match registers.iter().map(divided).collect() {
                    Some(rest) if !best.is_zero() => {
                        *registers = rest;
                        best
                    }
                    _ => W::one(),
                }
            }
            Self::Nothing => W::zero(),
        }
    }

    /// In place of [`take`](Self::take), where ways only get worse: keeps the total, and drops the ways that cannot beat it. In
    /// `_* Start() "cat"~ _*` their costs grow along the text, so the registers would never recur. An engine may count on a
    /// register that holds one, so those stay.
    pub fn prune(&self, registers: &mut Registers<W>) {
        let Self::Total(total, coefficient) = self else { return };
        let Some((_, held)) = registers.iter().find(|pair| pair.0 == *total) else { return };
        let best = held.times(coefficient);
        registers.retain(|(register, weight)| {
            register == total || *weight == W::one() || best.plus(weight) != best
        });
    }

    /// Undoes [`take`](Self::take).
    pub fn put_back(&self, mut registers: Registers<W>, carried: W) -> Registers<W> {
        match *self {
            Self::Total(total, _) if !carried.is_zero() => {
                match registers.binary_search_by_key(&total, |pair| pair.0) {
                    Ok(kept) => registers[kept].1 = carried.plus(&registers[kept].1),
                    Err(place) => registers.insert(place, (total, carried)),
                }
            }
            Self::Factor(_) => {
                registers.iter_mut().for_each(|pair| pair.1 = carried.times(&pair.1));
                registers.retain(|pair| !pair.1.is_zero());
            }
            _ => {}
        }
        registers
    }

    /// The weight of a word, from all that was carried and the result of its last state.
    #[inline]
    pub fn finish(&self, carried: &W, result: &W) -> W {
        match self {
            Self::Total(_, factor) => carried.times(factor).plus(result),
            Self::Factor(_) => carried.times(result),
            Self::Nothing => result.clone(),
        }
    }
}

/// The shortest products of `constants` that lead from `best` no further than some register is. For an edit distance those are the
/// costs 0, 1, 2 and so on.
fn quotients<W: Semiring>(constants: &[W], best: &W, registers: &Registers<W>) -> Vec<W> {
    let is_in_range = |k: &W| {
        let weight = best.times(k);
        best.plus(&weight) == *best && registers.iter().any(|pair| weight.plus(&pair.1) == weight)
    };
    let (mut products, mut done) = (vec![W::one()], 0);
    while let Some(known) = products.get(done).cloned() {
        for product in constants.iter().map(|k| known.times(k)) {
            if products.len() < MOST_QUOTIENTS
                && !products.contains(&product)
                && is_in_range(&product)
            {
                products.push(product);
            }
        }
        done += 1;
    }
    products
}
