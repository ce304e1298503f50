//! A call that spans the whole text, weighed argument by argument.
//!
//! In `Max(_* "Holmes" _*, _* "Watson" _*)` the result is no sum, so no table can carry it. But each argument is, and gets
//! an engine with methods of its own. The function is applied once, to their weights.

use super::methods::Accelerated;
use super::optional::OptionalMethod;
use crate::engine::interface::Engine;
use crate::engine::vector::Registers;
use crate::expr::Formula;
use crate::input::Input;
use crate::plan::circuit::{Circuit, Op};
use crate::prelude::*;
use smallvec::SmallVec;

pub(crate) struct Argument<W> {
    pub engine: Accelerated<W>,
    /// For each of its registers, the one that it is in the whole circuit.
    pub registers: Vec<usize>,
}

pub(crate) struct Arguments<W> {
    all: Vec<Argument<W>>,
    outer: Circuit,
    constants: Vec<W>,
    /// Only its functions are read.
    formula: Formula<W>,
}

impl<W: Semiring> Arguments<W> {
    pub fn new(all: Vec<Argument<W>>, outer: Circuit, formula: Formula<W>) -> Result<Self> {
        let constants = outer.constants.evaluate(&formula)?;
        Ok(Self { all, outer, constants, formula })
    }

    /// What the `registers` of the whole circuit become after `text`, unless an engine cannot go on from them.
    fn after(&self, registers: &[(usize, W)], text: &Input<'_>) -> Option<Registers<W>> {
        let mut after = Registers::new();
        for Argument { engine, registers: places } in &self.all {
            let own = places.iter().enumerate().filter_map(|(own, place)| {
                let held = registers.binary_search_by_key(place, |pair| pair.0).ok()?;
                Some((own, registers[held].1.clone()))
            });
            for (own, weight) in engine.after(&own.collect_vec(), text)? {
                match after.binary_search_by_key(&places[own], |pair| pair.0) {
                    Err(place) => after.insert(place, (places[own], weight)),
                    // Arguments that share a register agree on it, unless lanes left out what was too poor for one.
                    Ok(shared) if W::LAWS.is_selective() => {
                        after[shared].1 = after[shared].1.plus(&weight)
                    }
                    Ok(_) => {}
                }
            }
        }
        Some(after)
    }
}

impl<W: Semiring> OptionalMethod<W> for Arguments<W> {
    fn name(&self) -> &'static str {
        "each argument by itself"
    }

    fn weigh(&self, word: &Input<'_>) -> Option<W> {
        let mut values = SmallVec::<[W; 16]>::new();
        for op in &self.outer.ops {
            let value = match *op {
                Op::Register(index) => self.all[index].engine.weigh(word).ok()?,
                Op::Linear(ref parts) => parts.iter().fold(W::zero(), |sum, &(op, k)| {
                    sum.plus(&values[op].times(&self.constants[k]))
                }),
                Op::Times(a, b) => values[a].times(&values[b]),
                Op::Apply(callee, ref operands) => {
                    self.formula.operator(callee).apply_to(operands.iter().map(|&op| &values[op]))
                }
                _ => W::one(),
            };
            values.push(value);
        }
        Some(values.swap_remove(self.outer.result))
    }

    fn read(&self, registers: &mut Registers<W>, text: &Input<'_>) -> usize {
        self.after(registers, text).map_or(0, |after| {
            *registers = after;
            text.len()
        })
    }

    fn skips(&self, text: &Input<'_>) -> bool {
        self.all.iter().any(|argument| argument.engine.skips(text))
    }
}
