//! All that the accelerators need to know of an expression, but for the values of its scalars.
//!
//! For `_* [k]*>"Holmes" _*` that is its circuit, and the probes for an `H` with an `m` three bytes on. It is the
//! same plan whatever `k` is, so the macro makes it while compiling, from the circuit that it writes as a loop.

use super::Planned;
use super::lanes::rows::RowPlan;
use super::skip::probes;
use crate::expr::Tree;
use crate::plan::analysis::Analysis;
use crate::plan::blocks::Blocks;
use crate::plan::circuit::Circuit;
use crate::prelude::*;
use crate::simd::probes::Probes;

pub struct AccelPlan {
    /// Those that the circuit tells apart.
    pub(super) blocks: Blocks,
    /// The circuit, with zero for what is not linear in its result.
    pub(super) circuit: Circuit,
    /// Whether that left the result as it was.
    pub(super) has_linear_result: bool,
    pub(super) probes: Planned<Probes>,
    pub(super) rows: Planned<RowPlan>,
}

impl AccelPlan {
    /// For a circuit without ports.
    pub fn new(
        circuit: &Circuit,
        tree: &Tree,
        analysis: &Analysis,
        limits: &Limits,
    ) -> Planned<Self> {
        if tree.facts(tree.root).has_weighted {
            return Err("the symbols have weights of their own");
        }
        let linear = circuit.linear_part().ok_or("a step has a call or an assertion")?;
        Ok(Self {
            blocks: Blocks::new(tree.alphabet, &linear.guards)
                .map_err(|_| "there are too many patterns")?,
            circuit: linear,
            has_linear_result: circuit.is_linear(),
            probes: probes(tree, analysis),
            rows: RowPlan::new(tree, analysis, limits),
        })
    }
}
