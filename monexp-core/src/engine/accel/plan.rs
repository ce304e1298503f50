//! All that the accelerators need to know of an expression, but for the values of its scalars.
//!
//! For `_* [k]*>"Holmes" _*` that is its circuit, and the probes for an `H` with an `m` three bytes on. It is the
//! same plan whatever `k` is, so the macro makes it while compiling, from the circuit that it writes as a loop.

use super::Planned;
use super::skip::plan::SkipPlan;
use crate::expr::Alphabet;
use crate::plan::blocks::Blocks;
use crate::plan::circuit::Circuit;
use crate::plan::circuit::arguments::Argument;
use crate::plan::constants::{Constant, Constants};
use crate::prelude::*;

pub(super) const NOT_LINEAR: &str = "the weight is a function of the registers";

/// A loop of fewer operations for each symbol is as fast as a weighted table.
const SHORT_STEP: usize = 12;

pub struct AccelPlan {
    pub(crate) linear: LinearPlan,
    /// Given if the result is a function of a few linear ones.
    pub(crate) call: Option<CallPlan>,
}

pub(crate) struct LinearPlan {
    /// Those that the circuit tells apart.
    pub(crate) blocks: Blocks,
    /// The circuit, with zero for what is not linear in its result.
    pub(crate) circuit: Circuit,
    /// Whether that left the result as it was.
    pub(super) has_linear_result: bool,
    pub(super) skip: Planned<SkipPlan>,
}

pub(crate) struct CallPlan {
    /// It has a register for each argument.
    pub outer: Circuit,
    /// The plan of each, and for each of its registers, the one that it is in the whole circuit.
    pub arguments: Vec<(LinearPlan, Vec<usize>)>,
}

impl AccelPlan {
    /// For a circuit without ports.
    pub fn new(circuit: &Circuit, alphabet: Alphabet) -> Planned<Self> {
        if circuit.symbol_weights() > 0 {
            return Err("the symbols have weights of their own");
        }
        let linear = circuit.linear_part().ok_or("a step has a call or an assertion")?;
        let blocks =
            Blocks::new(alphabet, &linear.guards).map_err(|_| "there are too many patterns")?;
        let has_linear_result = circuit.is_linear();
        let (skip, call) = match has_linear_result {
            true => (SkipPlan::new(&linear.clone().homogeneous().0, alphabet), None),
            false => (Err(NOT_LINEAR), CallPlan::new(circuit, alphabet)),
        };
        Ok(Self { linear: LinearPlan { blocks, circuit: linear, has_linear_result, skip }, call })
    }

    /// Whether a step of this cost is as fast as the weighted table, or as those of all the arguments together.
    pub fn tables_match(&self, cost: usize) -> bool {
        cost < SHORT_STEP * self.call.as_ref().map_or(1, |call| call.arguments.len())
    }
}

impl LinearPlan {
    /// The same with a scalar in the place of each constant, for one side of a pair. `None` if the pair does better as a
    /// whole, since one skip serves both sides.
    pub fn with_scalars_for_constants(&self) -> Option<Self> {
        let obstacle = self.skip.as_ref().err().filter(|_| self.has_linear_result)?;
        let scalars = (0..self.circuit.constants.iter().len()).map(Constant::Scalar);
        let circuit =
            Circuit { constants: Constants::listed(scalars.collect_vec()), ..self.circuit.clone() };
        Some(Self {
            blocks: self.blocks.clone(),
            circuit,
            has_linear_result: true,
            skip: Err(obstacle),
        })
    }
}

impl CallPlan {
    fn new(circuit: &Circuit, alphabet: Alphabet) -> Option<Self> {
        let ((outer, parts), mut arguments) = (circuit.arguments()?, Vec::new());
        for Argument { circuit, registers } in parts {
            arguments.push((AccelPlan::new(&circuit, alphabet).ok()?.linear, registers));
        }
        Some(Self { outer, arguments })
    }
}
