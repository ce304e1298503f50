//! A circuit: the straight-line program of the `registers` and `general` plans.
//!
//! At each offset the operations are evaluated in order, from the registers. The weight of the
//! word so far is one of them. A symbol then sets each register to a sum of them. `_* ab _*` has
//! two registers, and the second is its weight:
//!
//! ```text
//! after_a = [symbol is a]
//! count   = count + after_a × [symbol is b]
//! ```

pub(crate) mod arguments;
pub(super) mod calls;
mod from_graph;
mod prune;
pub(crate) mod wiring;

use super::blocks::Blocks;
use super::constants::{ConstantId, Constants, ONE};
use crate::expr::{Alphabet, Assertion, Callee, Class, Sides};
use crate::prelude::*;

pub type OpId = usize;

/// The first operation of every circuit.
pub const UNIT: OpId = 0;

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Op {
    One,
    Register(usize),
    /// What the instances started at this port give now.
    Port(usize),
    /// A sum of operations, each times a constant on its right.
    Linear(Vec<(OpId, ConstantId)>),
    Times(OpId, OpId),
    Apply(Callee, Vec<OpId>),
    /// One if any operand is not zero.
    Any(Vec<OpId>),
    /// One if the assertion holds at this offset.
    Holds(Assertion),
    /// The weight that the `Sym` with this index gives the next symbol. Only a step needs it.
    Weight(usize),
}

impl Op {
    pub fn is_linear(&self) -> bool {
        matches!(self, Self::One | Self::Register(_) | Self::Linear(_))
    }

    pub fn operands(&self) -> Vec<OpId> {
        match self {
            Self::One | Self::Register(_) | Self::Port(_) | Self::Holds(_) | Self::Weight(_) => {
                Vec::new()
            }
            Self::Linear(parts) => parts.iter().map(|part| part.0).collect_vec(),
            Self::Times(a, b) => vec![*a, *b],
            Self::Apply(_, operands) | Self::Any(operands) => operands.clone(),
        }
    }
}

/// `value × weight`, if the symbol is in the class `guard`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Feed {
    pub value: OpId,
    pub guard: Option<usize>,
    pub weight: ConstantId,
}

#[derive(Clone, Debug)]
pub struct Register {
    pub initial: ConstantId,
    /// Sorted, so that the feeds from one value are together.
    pub feeds: Vec<Feed>,
}

/// Where the weight `input` starts an instance of another circuit.
#[derive(Clone, Debug)]
pub struct Port {
    pub input: OpId,
    pub circuit: usize,
}

#[derive(Clone, Debug)]
pub struct Circuit {
    pub constants: Constants,
    pub guards: Vec<Class>,
    pub ops: Vec<Op>,
    pub registers: Vec<Register>,
    pub ports: Vec<Port>,
    pub result: OpId,
}

impl Circuit {
    /// Which operations `roots` depend on at one offset.
    pub fn needed_by(&self, roots: impl IntoIterator<Item = OpId>) -> Vec<bool> {
        let mut needed = vec![false; self.ops.len()];
        roots.into_iter().for_each(|root| needed[root] = true);
        for (id, op) in self.ops.iter().enumerate().rev() {
            if needed[id] {
                op.operands().into_iter().for_each(|operand| needed[operand] = true);
            }
        }
        needed
    }

    pub fn assertions(&self) -> impl Iterator<Item = Assertion> {
        self.ops.iter().filter_map(|op| if let Op::Holds(test) = op { Some(*test) } else { None })
    }

    /// One more than the highest index of a `Sym` whose weight it reads, or zero.
    pub(crate) fn symbol_weights(&self) -> usize {
        self.ops
            .iter()
            .map(|op| if let Op::Weight(index) = op { index + 1 } else { 0 })
            .max()
            .unwrap_or(0)
    }

    /// Whether it needs a pass over the text for a look-around.
    pub fn reads_marks(&self) -> bool {
        self.assertions().any(|test| test.mark().is_some())
    }

    pub fn sides(&self) -> Sides {
        Sides::told_apart_by(self.assertions())
    }

    /// The blocks of symbols that a step cannot tell apart.
    pub fn blocks(&self, alphabet: Alphabet) -> Result<Blocks> {
        Blocks::new(alphabet, &[&self.guards[..], &self.sides().classes(alphabet)].concat())
    }

    pub fn feeds(&self) -> impl Iterator<Item = &Feed> {
        self.registers.iter().flat_map(|register| &register.feeds)
    }

    /// Which operations a step needs.
    pub fn needed_by_step(&self) -> Vec<bool> {
        let inputs = self.ports.iter().map(|port| port.input);
        self.needed_by(self.feeds().map(|feed| feed.value).chain(inputs))
    }

    /// Whether all operations are sums.
    pub fn is_linear(&self) -> bool {
        self.ops.iter().all(Op::is_linear)
    }

    /// Whether those of a step are, and no assertion reads the text around.
    pub fn has_linear_step(&self) -> bool {
        let mut ops = self.ops.iter().zip(self.needed_by_step());
        ops.all(|(op, is_needed)| op.is_linear() || !is_needed)
            && self.assertions().next().is_none()
    }

    pub(crate) fn reads_unit(&self) -> bool {
        self.needed_by(self.feeds().map(|feed| feed.value).chain([self.result]))[UNIT]
    }

    /// If a step is linear, the same circuit with zero for what is not linear in its result.
    pub(crate) fn linear_part(&self) -> Option<Self> {
        let mut part = self.has_linear_step().then(|| self.clone())?;
        part.ops
            .iter_mut()
            .filter(|op| !op.is_linear())
            .for_each(|op| *op = Op::Linear(Vec::new()));
        Some(part)
    }

    /// A linear circuit with its constant one as a last register, so that a sum of two vectors of registers steps to
    /// the sum of their steps. With it, that register, if it is needed.
    pub(crate) fn homogeneous(mut self) -> (Self, Option<usize>) {
        let unit = self.reads_unit().then_some(self.registers.len());
        if let Some(unit) = unit {
            self.ops[UNIT] = Op::Register(unit);
            let stays = Feed { value: UNIT, guard: None, weight: ONE };
            self.registers.push(Register { initial: ONE, feeds: vec![stays] });
        }
        (self, unit)
    }

    /// Which registers keep their initial weights, as that of a leading `_*` does.
    pub(crate) fn steady_registers(&self) -> Vec<bool> {
        let is_steady = |(index, register): (usize, &Register)| matches!(register.feeds[..], [Feed { value, guard: None, weight: ONE }] if self.ops[value] == Op::Register(index));
        self.registers.iter().enumerate().map(is_steady).collect_vec()
    }

    /// Roughly the semiring operations in one step.
    pub fn cost(&self) -> usize {
        let needed = self.ops.iter().zip(self.needed_by_step()).filter(|pair| pair.1);
        needed.map(|(op, _)| op.operands().len()).sum::<usize>() + self.feeds().count()
    }
}
