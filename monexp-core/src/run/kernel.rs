//! Runs a small circuit with no ports, on weights that are cheap to copy.
//!
//! Nearly every instruction has the one shape `a × coefficient + b`, and a symbol only picks the
//! row of coefficients. So no branch depends on the input.

use crate::algebra::Operator;
use crate::algebra::semiring::indicator;
use crate::expr::{Formula, Input, Symbol};
use crate::plan::blocks::Blocks;
use crate::plan::circuit::{Circuit, Op, OpId};
use crate::plan::constants::ConstantId;
use crate::prelude::*;

/// Slots are indexed by a byte, which needs no bounds check.
const SLOTS: usize = 256;
const MOST_INSTRUCTIONS: usize = 512;
const MOST_COEFFICIENTS: usize = 1 << 16;

type Slot = u8;
const ZERO_SLOT: Slot = 0;
const ONE_SLOT: Slot = 1;
const FIRST_REGISTER: usize = 2;

/// `to = from × coefficient + add`.
#[derive(Clone, Copy)]
struct MultiplyAdd {
    to: Slot,
    from: Slot,
    add: Slot,
}

enum Other<W> {
    Times(Slot, Slot),
    Apply(Operator<W>, Vec<Slot>),
    Any(Vec<Slot>),
}

struct Code<W> {
    linear: Vec<MultiplyAdd>,
    /// Each with its destination, and the number of linear instructions before it.
    others: Vec<(usize, Slot, Other<W>)>,
    /// A row for each block of symbols, with an entry for each linear instruction.
    coefficients: Vec<W>,
}

pub(crate) struct Kernel<W> {
    blocks: Blocks,
    pub initial: Vec<W>,
    /// The registers alternate between two banks of slots, so that none is copied.
    steps: [Code<W>; 2],
    finish: Code<W>,
    result: Slot,
}

/// A coefficient: a sum of constants, each under a guard.
type Guarded = Vec<(Option<usize>, ConstantId)>;

struct Assembler<'a, W> {
    circuit: &'a Circuit,
    formula: &'a Formula<W>,
    constants: &'a [W],
    blocks: &'a Blocks,
}

impl<W: Semiring> Assembler<'_, W> {
    fn slot(&self, op: OpId, bank: usize) -> Slot {
        let registers = self.circuit.registers.len();
        let computed = |op: &&Op| !matches!(op, Op::One | Op::Register(_));
        (match self.circuit.ops[op] {
            Op::One => ONE_SLOT.into(),
            Op::Register(index) => FIRST_REGISTER + bank * registers + index,
            _ => FIRST_REGISTER + 2 * registers + self.circuit.ops[..op].iter().filter(computed).count(),
        }) as Slot
    }

    /// Computes the `needed` operations from `bank`, and if `advance`, fills the other bank.
    fn code(&self, needed: &[bool], bank: usize, advance: bool) -> Code<W> {
        let (mut linear, mut others) = (Vec::<(MultiplyAdd, Guarded)>::new(), Vec::new());
        let slots = |ops: &[OpId]| ops.iter().map(|&op| self.slot(op, bank)).collect();
        for (id, op) in self.circuit.ops.iter().enumerate().filter(|&(id, _)| needed[id]) {
            let other = match op {
                Op::One | Op::Register(_) | Op::Port(_) => continue,
                Op::Linear(parts) => {
                    let parts = parts.iter().map(|&(op, k)| (self.slot(op, bank), vec![(None, k)]));
                    self.sum(self.slot(id, bank), parts.collect(), &mut linear);
                    continue;
                }
                &Op::Times(a, b) => Other::Times(self.slot(a, bank), self.slot(b, bank)),
                Op::Apply(callee, ops) => Other::Apply(self.formula.operator(*callee), slots(ops)),
                Op::Any(ops) => Other::Any(slots(ops)),
            };
            others.push((linear.len(), self.slot(id, bank), other));
        }
        let registers = if advance { &self.circuit.registers[..] } else { &[] };
        for (index, register) in registers.iter().enumerate() {
            let parts = register.feeds.chunk_by(|a, b| a.value == b.value).map(|feeds| {
                (self.slot(feeds[0].value, bank), feeds.iter().map(|f| (f.guard, f.weight)).collect())
            });
            let to = FIRST_REGISTER + (1 - bank) * registers.len() + index;
            self.sum(to as Slot, parts.collect(), &mut linear);
        }
        let rows = 0..if advance { self.blocks.count() } else { 1 };
        let row = |block| linear.iter().map(move |(_, guarded)| self.coefficient(guarded, block));
        let coefficients = rows.flat_map(row).collect();
        Code { linear: linear.into_iter().map(|pair| pair.0).collect(), others, coefficients }
    }

    fn sum(&self, to: Slot, mut parts: Vec<(Slot, Guarded)>, out: &mut Vec<(MultiplyAdd, Guarded)>) {
        // A part that is added as it stands needs no instruction of its own.
        let plain = parts.iter().position(|part| part.1 == [(None, crate::plan::constants::ONE)]);
        let mut add = plain.filter(|_| parts.len() > 1).map_or(ZERO_SLOT, |part| parts.remove(part).0);
        if parts.is_empty() {
            parts.push((ZERO_SLOT, Vec::new()));
        }
        for (from, guarded) in parts {
            out.push((MultiplyAdd { to, from, add }, guarded));
            add = to;
        }
    }

    fn coefficient(&self, guarded: &Guarded, block: usize) -> W {
        let holds = |guard: usize| self.blocks.is_in(block, &self.circuit.guards[guard]);
        let taken = guarded.iter().filter(|(guard, _)| guard.is_none_or(holds));
        crate::algebra::semiring::sum(taken.map(|&(_, k)| self.constants[k].clone()))
    }
}

impl<W: Semiring> Kernel<W> {
    /// The kernel of `circuit`, unless the circuit or the weights are too large for one.
    pub fn new(circuit: &Circuit, formula: &Formula<W>, constants: &[W]) -> Option<Self> {
        let fits = FIRST_REGISTER + circuit.registers.len() + circuit.ops.len() <= SLOTS;
        if !fits || core::mem::needs_drop::<W>() || size_of::<W>() > 64 || circuit.cost() > MOST_INSTRUCTIONS {
            return None;
        }
        let blocks = Blocks::new(formula.tree.alphabet, &circuit.guards).ok()?;
        if blocks.count() * circuit.cost() > MOST_COEFFICIENTS {
            return None;
        }
        let assembler = Assembler { circuit, formula, constants, blocks: &blocks };
        Some(Self {
            initial: circuit.registers.iter().map(|r| constants[r.initial].clone()).collect(),
            steps: [0, 1].map(|bank| assembler.code(&circuit.needed_by_step(), bank, true)),
            finish: assembler.code(&circuit.needed_by([circuit.result]), 0, false),
            result: assembler.slot(circuit.result, 0),
            blocks,
        })
    }

    /// Runs `work` on slots that hold `registers` in the first bank.
    #[inline]
    fn with_slots<R>(&self, registers: &[W], work: impl FnOnce(&mut [W; SLOTS]) -> R) -> R {
        let mut slots = core::array::from_fn(|_| W::zero());
        slots[usize::from(ONE_SLOT)] = W::one();
        slots[FIRST_REGISTER..][..registers.len()].clone_from_slice(registers);
        work(&mut slots)
    }

    /// Reads `word`, and leaves the registers in the first bank.
    #[inline]
    fn read(&self, slots: &mut [W; SLOTS], word: &Input<'_>) {
        let mut bank = 0;
        let mut step = |symbol: Symbol| {
            self.steps[bank].run(self.blocks.of(symbol), slots);
            bank ^= 1;
        };
        match word {
            Input::Text(text) => text.chars().for_each(|c| step(Symbol::Char(c))),
            _ => word.symbols().for_each(step),
        }
        if bank == 1 {
            let (first, second) = slots[FIRST_REGISTER..].split_at_mut(self.initial.len());
            first.clone_from_slice(&second[..first.len()]);
        }
    }

    pub fn advance(&self, registers: &mut [W], word: &Input<'_>) {
        let mut slots = self.with_slots(registers, |slots| slots.clone());
        self.read(&mut slots, word);
        registers.clone_from_slice(&slots[FIRST_REGISTER..][..registers.len()]);
    }

    /// The weight once `word` is read from `registers`.
    pub fn weigh(&self, registers: &[W], word: &Input<'_>) -> W {
        self.with_slots(registers, |slots| {
            self.read(slots, word);
            self.finish.run(0, slots);
            slots[usize::from(self.result)].clone()
        })
    }
}

impl<W: Semiring> Code<W> {
    #[inline(always)]
    fn run(&self, block: usize, slots: &mut [W; SLOTS]) {
        let row = &self.coefficients[block * self.linear.len()..][..self.linear.len()];
        let mut done = 0;
        for &(end, to, ref other) in &self.others {
            multiply_add(&self.linear[done..end], &row[done..end], slots);
            slots[usize::from(to)] = other.evaluate(slots);
            done = end;
        }
        multiply_add(&self.linear[done..], &row[done..], slots);
    }
}

#[inline(always)]
fn multiply_add<W: Semiring>(code: &[MultiplyAdd], coefficients: &[W], slots: &mut [W; SLOTS]) {
    for (&MultiplyAdd { to, from, add }, k) in code.iter().zip(coefficients) {
        slots[usize::from(to)] = slots[usize::from(add)].plus(&slots[usize::from(from)].times(k));
    }
}

impl<W: Semiring> Other<W> {
    fn evaluate(&self, slots: &[W; SLOTS]) -> W {
        let at = |slot: &Slot| &slots[usize::from(*slot)];
        match self {
            Self::Times(a, b) => at(a).times(at(b)),
            Self::Any(operands) => indicator(operands.iter().any(|slot| !at(slot).is_zero())),
            Self::Apply(function, operands) => super::sparse::apply(function, operands.iter().map(at)),
        }
    }
}
