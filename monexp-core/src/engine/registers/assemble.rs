//! Assembles bytecode: lists every pattern of known bits that a word can lead to, and packs the code of its steps.
//!
//! In `_* ab _*` the register "after `a`" is always known to be zero or one, and the count is known only while it is at
//! most one. Each such pattern is a row, with a step for each block of symbols.

use super::bytecode::{Bytecode, MOST_SLOTS, Packed, SHORT};
use super::specialize::{Code, FIRST_REGISTER, Instruction, KnownBits, Specializer, ZERO_SLOT};
use crate::expr::{Formula, Position, Side};
use crate::plan::circuit::Circuit;
use crate::plan::circuit::wiring::Liveness;
use crate::prelude::*;

/// A bound on the rows, times the blocks, times the size of the circuit.
const BUDGET: usize = 1 << 17;

impl<W: Semiring> Bytecode<W> {
    /// The bytecode of `circuit`, unless the circuit or the weights are too large for it.
    pub fn new(circuit: &Circuit, formula: &Formula<W>) -> Result<Option<Self>> {
        // A constant condition spares costly weights the compiling of all this.
        if const { core::mem::needs_drop::<W>() || size_of::<W>() > 64 } {
            return Ok(None);
        }
        if circuit.ops.len() > MOST_SLOTS || circuit.reads_marks() {
            return Ok(None);
        }
        let Ok(blocks) = &circuit.blocks(formula.tree.alphabet) else { return Ok(None) };
        let constants = &circuit.constants.evaluate(formula)?;
        Ok([true, false].into_iter().find_map(|tracks_bits| {
            Self::assemble(Specializer { circuit, formula, constants, blocks, tracks_bits })
        }))
    }

    fn assemble(source: Specializer<'_, W>) -> Option<Self> {
        let (circuit, width) = (source.circuit, source.blocks.count());
        let values: Vec<W> =
            circuit.registers.iter().map(|r| source.constants[r.initial].clone()).collect();
        let known: KnownBits = values.iter().map(|k| source.classify(Some(k.clone()))).collect();
        let (mut rows, sides) = (OrderedSet::default(), circuit.sides());
        let starts =
            Side::ALL.map(|side| rows.insert_full((known.clone(), sides.simplify(side))).0 * width);
        // Without anchors, one way to finish serves for all that may follow.
        let afters = &Side::ALL[..if sides.are_all_alike() { 1 } else { 6 }];
        let (mut steps, mut finishes) = (Vec::new(), Vec::new());
        while let Some((known, before)) = rows.get_index(steps.len() / width).cloned() {
            if rows.len() * width * (circuit.cost() + circuit.ops.len()) > BUDGET {
                return None;
            }
            let position = |after| Position { before, after, marks: 0 };
            for block in 0..width {
                let side = sides.of(Some(source.blocks.sample(block)));
                let (code, after) = source.step(&known, position(side), block);
                steps.push((rows.insert_full((after, side)).0 * width, code));
            }
            finishes.extend(afters.iter().map(|&after| source.finish(&known, position(after))));
        }
        let written = steps
            .iter()
            .map(|step| &step.1)
            .chain(finishes.iter().map(|finish| &finish.0))
            .flatten();
        let slots = written
            .map(|pair| pair.0 + 1)
            .fold(FIRST_REGISTER + values.len() + circuit.symbol_weights(), usize::max);
        let is_linear = steps
            .iter()
            .flat_map(|step| &step.1)
            .all(|pair| matches!(pair.1, Instruction::MultiplyAdd { .. }));
        let length = steps
            .iter()
            .map(|step| step.1.len().max(1))
            .max()
            .filter(|&most| is_linear && most <= SHORT && circuit.symbol_weights() == 0);
        let (blocks, initial) = (source.blocks.clone(), values);
        // The last slot takes the padding's writes.
        let slots = Some(slots + 1).filter(|&slots| slots <= MOST_SLOTS)?;
        let mut bytecode = Self {
            blocks,
            known: rows.into_iter().map(|row| row.0).collect(),
            starts,
            afters: afters.len(),
            liveness: Liveness::new(circuit, source.formula, source.constants),
            steps: Vec::new(),
            finishes: Vec::new(),
            code: Vec::new(),
            others: Vec::new(),
            length,
            slots,
            initial,
            symbol_weights: circuit.symbol_weights(),
        };
        for (row, mut code) in steps {
            let padding = || {
                (
                    slots - 1,
                    Instruction::MultiplyAdd { from: ZERO_SLOT, by: W::zero(), add: ZERO_SLOT },
                )
            };
            code.resize_with(length.unwrap_or(code.len()), padding);
            let Range { start, end } = bytecode.pack(code);
            bytecode.steps.push([row, start, end].map(|number| number as u32));
        }
        bytecode.finishes =
            finishes.into_iter().map(|(code, result)| (result, bytecode.pack(code))).collect();
        Some(bytecode)
    }

    fn pack(&mut self, code: Code<W>) -> Range<usize> {
        let start = self.code.len();
        for (to, instruction) in code {
            let (from, add, by, other) = match instruction {
                Instruction::MultiplyAdd { from, by, add } => (from, add, by, 0),
                Instruction::Nonlinear(other) => {
                    self.others.push(other);
                    (ZERO_SLOT, ZERO_SLOT, W::zero(), self.others.len() as u32)
                }
            };
            self.code.push(Packed {
                to: to as u8,
                from: from as u8,
                add: add as u8,
                other: other.try_into().ok(),
                by,
            });
        }
        start..self.code.len()
    }
}
