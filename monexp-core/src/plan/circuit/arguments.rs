//! A circuit with a linear step, taken apart into the linear values that its result is a function of.
//!
//! `Max(_* a _*, _* b _*)` becomes the circuits of the two counts, and an *outer* one, which takes their maximum.

use super::prune::prune;
use super::{Circuit, Op, OpId, Register};
use crate::plan::constants::ZERO;
use crate::prelude::*;

/// Each argument takes a pass over the text, and a copy of the circuit while it is cut out.
const MOST_ARGUMENTS: usize = 64;

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Degree {
    Constant,
    Linear,
    Nonlinear,
}

pub(crate) struct Argument {
    pub circuit: Circuit,
    /// For each of its registers, the one that it is in the whole circuit.
    pub registers: Vec<usize>,
}

impl Circuit {
    /// The outer circuit, whose registers are the weights of the arguments, and those arguments. `None` if an
    /// operation is not a sum, a product or a call.
    pub(crate) fn arguments(&self) -> Option<(Self, Vec<Argument>)> {
        let mut degrees = Vec::new();
        for op in &self.ops {
            let of_operands = op.operands().into_iter().map(|operand| degrees[operand]).max();
            degrees.push(match (op, of_operands.unwrap_or(Degree::Constant)) {
                (Op::Register(_), _) => Degree::Linear,
                (Op::One | Op::Linear(_), degree) => degree,
                (Op::Times(..) | Op::Apply(..), _) => Degree::Nonlinear,
                _ => return None,
            });
        }
        // Every linear value becomes a register, and pruning leaves those that are read from outside.
        let linear: Vec<OpId> =
            (0..degrees.len()).filter(|&id| degrees[id] == Degree::Linear).collect_vec();
        let mut outer = Self {
            registers: vec![Register { initial: ZERO, feeds: Vec::new() }; linear.len()],
            ..self.clone()
        };
        linear.iter().enumerate().for_each(|(index, &id)| outer.ops[id] = Op::Register(index));
        let (outer, read) = prune(outer);
        let argument = |&index: &usize| {
            let (circuit, registers) = prune(Self { result: linear[index], ..self.clone() });
            Argument { circuit, registers }
        };
        (read.len() <= MOST_ARGUMENTS).then(|| (outer, read.iter().map(argument).collect_vec()))
    }
}
