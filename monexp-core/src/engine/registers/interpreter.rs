//! The engine that steps one circuit at run time, and all the accelerators that can stand in front of one.
//!
//! That is bytecode where the circuit and the weights are small, and otherwise the sparse engine. The arguments of a call
//! each get such an engine of their own, even behind a generated loop.

use super::bytecode::Bytecode;
use crate::engine::accel::Planned;
use crate::engine::accel::arguments::{Argument, Arguments};
use crate::engine::accel::methods::{Accelerated, Pace};
use crate::engine::accel::plan::{AccelPlan, CallPlan};
use crate::engine::general::engine::InstanceEngine;
use crate::engine::interface::RegisterEngine;
use crate::expr::Formula;
use crate::plan::circuit::Circuit;
use crate::prelude::*;

/// A new arc of a weighted table takes two sparse steps and a hash. Bytecode reads so many symbols in that time, and
/// the sparse engine so many.
const BYTECODE_PACE: Pace = Pace { symbols_per_arc: 64, matches_table: false };
const SPARSE_PACE: Pace = Pace { symbols_per_arc: 4, matches_table: false };

pub(crate) fn interpreter<W: Semiring>(
    circuit: Circuit,
    formula: &Formula<W>,
) -> Result<(Arc<dyn RegisterEngine<W>>, Pace)> {
    Ok(match Bytecode::new(&circuit, formula)? {
        Some(bytecode) => (Arc::new(bytecode), BYTECODE_PACE),
        None => (Arc::new(InstanceEngine::new(vec![circuit], formula)?), SPARSE_PACE),
    })
}

/// As [`Accelerated::new`], with a dense step and the arguments of a call too.
pub(crate) fn fully_accelerated<W: Semiring>(
    plan: AccelPlan,
    formula: &Formula<W>,
    engine: Arc<dyn RegisterEngine<W>>,
    pace: Pace,
) -> Planned<Accelerated<W>> {
    let arguments = plan.call.and_then(|call| arguments(call, formula));
    let mut accelerated = Accelerated::new(plan.linear, formula, engine, pace)?;
    accelerated.add_dense_step(&[]);
    arguments.into_iter().for_each(|arguments| accelerated.add_arguments(arguments));
    Ok(accelerated)
}

fn arguments<W: Semiring>(call: CallPlan, whole: &Formula<W>) -> Option<Arguments<W>> {
    // They share the cache limit with each other, and with the masks of the whole.
    let mut limits = whole.limits;
    limits.cache /= call.arguments.len() + 1;
    let (scalars, functions) = (whole.scalars.clone(), whole.functions.clone());
    let formula = &Formula { scalars, functions, ..Formula::empty(whole.tree.alphabet, limits) };
    let (mut readers, mut all) = (Map::<usize, usize>::default(), Vec::new());
    for &register in call.arguments.iter().flat_map(|(_, registers)| registers) {
        *readers.entry(register).or_default() += 1;
    }
    for (plan, registers) in call.arguments {
        let (engine, pace) = interpreter(plan.circuit.clone(), formula).ok()?;
        let mut engine = Accelerated::new(plan, formula, engine, pace).ok()?;
        engine.add_dense_step(
            &(0..registers.len()).filter(|&own| readers[&registers[own]] > 1).collect_vec(),
        );
        all.push(Argument { engine, registers });
    }
    Arguments::new(all, call.outer, formula.clone()).ok()
}
