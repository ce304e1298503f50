//! Partial evaluation of one step of a circuit: what is known beforehand is computed here, once.
//!
//! It is given a block of symbols, what assertions see, and which registers are known to be zero or one. It gives the
//! instructions that are left, and what is known after them.
//!
//! A step of `_* ab _*` is `count += after_a × [symbol is b]`. If the symbol is a `b` and `after_a`
//! is known to be one, that leaves `count += 1`. In any other case it leaves nothing.

use crate::algebra::Operator;
use crate::algebra::semiring::indicator;
use crate::expr::{Formula, Position};
use crate::plan::blocks::Blocks;
use crate::plan::circuit::{Circuit, Op, OpId};
use crate::prelude::*;

/// After the two constants come the registers, then the weights that `Sym`s give the next symbol, and then temporaries.
pub(super) type SlotId = usize;
pub(super) const ZERO_SLOT: SlotId = 0;
pub(super) const ONE_SLOT: SlotId = 1;
pub(super) const FIRST_REGISTER: SlotId = 2;

/// For each register, whether it is known to be zero or one.
pub(super) type KnownBits = Vec<Option<bool>>;

pub(super) enum Instruction<W> {
    /// `add + from × by`.
    MultiplyAdd {
        from: SlotId,
        by: W,
        add: SlotId,
    },
    Nonlinear(Nonlinear<W>),
}

pub(super) enum Nonlinear<W> {
    Times(SlotId, SlotId),
    Apply(Operator<W>, Vec<SlotId>),
    Any(Vec<SlotId>),
}

/// Pairs of a destination and an instruction.
pub(super) type Code<W> = Vec<(SlotId, Instruction<W>)>;

/// A sum of different slots, each times a weight that is not zero.
type LinearForm<W> = Vec<(SlotId, W)>;

#[derive(Clone, Copy)]
pub(super) struct Specializer<'a, W> {
    pub circuit: &'a Circuit,
    pub formula: &'a Formula<W>,
    pub constants: &'a [W],
    pub blocks: &'a Blocks,
    /// Whether to note which registers are zero or one.
    pub tracks_bits: bool,
}

fn constant<W: Semiring>(weight: W) -> LinearForm<W> {
    Vec::from_iter((!weight.is_zero()).then_some((ONE_SLOT, weight)))
}

fn value_of<W: Semiring>(form: &LinearForm<W>) -> Option<W> {
    match &form[..] {
        [] => Some(W::zero()),
        [(ONE_SLOT, weight)] => Some(weight.clone()),
        _ => None,
    }
}

impl<W: Semiring> Specializer<'_, W> {
    pub fn classify(&self, weight: Option<W>) -> Option<bool> {
        let weight = weight.filter(|_| self.tracks_bits)?;
        [false, true].into_iter().find(|&bit| weight == indicator(bit))
    }

    /// The code of a step, which updates the registers in place, and what is known after it.
    pub fn step(
        &self,
        known: &KnownBits,
        position: Position,
        block: usize,
    ) -> (Code<W>, KnownBits) {
        let (mut writer, values) = self.evaluate(known, position);
        let is_open = |guard: usize| self.blocks.is_in(block, &self.circuit.guards[guard]);
        let (mut pending, mut after) = (Vec::new(), Vec::new());
        for (slot, register) in (FIRST_REGISTER..).zip(&self.circuit.registers) {
            let feeds = register.feeds.iter().filter(|feed| feed.guard.is_none_or(is_open));
            let form = self.combine(feeds.map(|feed| (feed.value, feed.weight)), &values);
            after.push(self.classify(value_of(&form)));
            if after.last() == Some(&None) && form != [(slot, W::one())] {
                pending.push((slot, form));
            }
        }
        let written: Vec<SlotId> = pending.iter().map(|pair| pair.0).collect();
        writer.assign_together(pending);
        (writer.finish(written), after)
    }

    /// The code for the weight so far, and the slot that it leaves it in.
    pub fn finish(&self, known: &KnownBits, position: Position) -> (Code<W>, SlotId) {
        let (mut writer, values) = self.evaluate(known, position);
        let result = writer.store(&values[self.circuit.result]);
        (writer.finish(vec![result]), result)
    }

    fn combine(
        &self,
        parts: impl Iterator<Item = (OpId, usize)>,
        values: &[LinearForm<W>],
    ) -> LinearForm<W> {
        let mut sum = Map::<SlotId, W>::default();
        for (op, k) in parts {
            for (slot, weight) in &values[op] {
                let weight = weight.times(&self.constants[k]);
                sum.entry(*slot).and_modify(|sum| *sum = sum.plus(&weight)).or_insert(weight);
            }
        }
        sum.into_iter().filter(|pair| !pair.1.is_zero()).collect()
    }

    fn evaluate(
        &self,
        known: &KnownBits,
        position: Position,
    ) -> (CodeWriter<W>, Vec<LinearForm<W>>) {
        let mut writer = CodeWriter {
            code: Vec::new(),
            free: FIRST_REGISTER + known.len() + self.circuit.symbol_weights(),
        };
        let mut values: Vec<LinearForm<W>> = Vec::new();
        for op in &self.circuit.ops {
            let fixed: Option<Vec<W>> =
                op.operands().iter().map(|&op| value_of(&values[op])).collect();
            let form = match (op, fixed) {
                (Op::One, _) => constant(W::one()),
                (&Op::Weight(index), _) => vec![(FIRST_REGISTER + known.len() + index, W::one())],
                (Op::Holds(assertion), _) => constant(indicator(assertion.holds(position))),
                (&Op::Register(index), _) => known[index]
                    .map_or(vec![(FIRST_REGISTER + index, W::one())], |bit| {
                        constant(indicator(bit))
                    }),
                (Op::Linear(parts), _) => match self.combine(parts.iter().copied(), &values) {
                    // A sum of slots is computed once, for all that use it.
                    form if form.iter().filter(|pair| pair.0 != ONE_SLOT).count() > 1 => {
                        vec![(writer.store(&form), W::one())]
                    }
                    form => form,
                },
                (Op::Times(..), Some(fixed)) => constant(fixed[0].times(&fixed[1])),
                (&Op::Times(a, b), _) if values[a].is_empty() || values[b].is_empty() => Vec::new(),
                (&Op::Times(a, b), _) if value_of(&values[b]) == Some(W::one()) => {
                    values[a].clone()
                }
                (&Op::Times(a, b), _) if value_of(&values[a]) == Some(W::one()) => {
                    values[b].clone()
                }
                (Op::Apply(callee, _), Some(fixed)) => {
                    constant(self.formula.operator(*callee).apply(&fixed))
                }
                (Op::Any(_), Some(fixed)) => {
                    constant(indicator(fixed.iter().any(|weight| !weight.is_zero())))
                }
                _ => {
                    let slots: Vec<SlotId> =
                        op.operands().iter().map(|&op| writer.store(&values[op])).collect();
                    let (slot, other) = (
                        writer.temporary(),
                        match op {
                            Op::Times(..) => Nonlinear::Times(slots[0], slots[1]),
                            Op::Apply(callee, _) => {
                                Nonlinear::Apply(self.formula.operator(*callee), slots)
                            }
                            _ => Nonlinear::Any(slots),
                        },
                    );
                    writer.code.push((slot, Instruction::Nonlinear(other)));
                    vec![(slot, W::one())]
                }
            };
            values.push(form);
        }
        (writer, values)
    }
}

struct CodeWriter<W> {
    code: Code<W>,
    free: SlotId,
}

impl<W: Semiring> CodeWriter<W> {
    fn temporary(&mut self) -> SlotId {
        self.free += 1;
        self.free - 1
    }

    /// A slot that holds the value of `form`.
    fn store(&mut self, form: &LinearForm<W>) -> SlotId {
        match &form[..] {
            [] => ZERO_SLOT,
            [(slot, weight)] if *weight == W::one() => *slot,
            _ => {
                let slot = self.temporary();
                self.assign(slot, form.clone());
                slot
            }
        }
    }

    fn assign(&mut self, to: SlotId, mut form: LinearForm<W>) {
        // The old value of `to` is read first, and a part with no weight needs no instruction.
        if let Some(own) = form.iter().position(|pair| pair.0 == to) {
            form[..=own].rotate_right(1);
        }
        let plain = form.iter().position(|pair| pair.1 == W::one()).filter(|_| form.len() > 1);
        let mut add = plain.map_or(ZERO_SLOT, |index| form.remove(index).0);
        form.extend(form.is_empty().then(|| (ZERO_SLOT, W::zero())));
        for (from, by) in form {
            self.code.push((to, Instruction::MultiplyAdd { from, by, add }));
            add = to;
        }
    }

    /// Writes each slot only once no other form needs its old value.
    fn assign_together(&mut self, mut pending: Vec<(SlotId, LinearForm<W>)>) {
        while !pending.is_empty() {
            let is_read = |slot: SlotId| {
                pending
                    .iter()
                    .any(|(to, form)| *to != slot && form.iter().any(|pair| pair.0 == slot))
            };
            if let Some(index) = pending.iter().position(|pair| !is_read(pair.0)) {
                let (to, form) = pending.remove(index);
                self.assign(to, form);
                continue;
            }
            let (slot, copy) = (pending[0].0, self.temporary());
            self.assign(copy, vec![(slot, W::one())]);
            let reads = pending.iter_mut().flat_map(|pair| &mut pair.1);
            reads.filter(|read| read.0 == slot).for_each(|read| read.0 = copy);
        }
    }

    /// The code, without what `wanted` do not depend on.
    fn finish(self, wanted: Vec<SlotId>) -> Code<W> {
        let (mut wanted, mut code): (OrderedSet<SlotId>, _) =
            (wanted.into_iter().collect(), Vec::new());
        for (to, instruction) in self.code.into_iter().rev() {
            if wanted.contains(&to) {
                match &instruction {
                    Instruction::MultiplyAdd { from: a, add: b, .. }
                    | Instruction::Nonlinear(Nonlinear::Times(a, b)) => wanted.extend([*a, *b]),
                    Instruction::Nonlinear(Nonlinear::Apply(_, slots) | Nonlinear::Any(slots)) => {
                        wanted.extend(slots)
                    }
                }
                code.push((to, instruction));
            }
        }
        code.reverse();
        code
    }
}
