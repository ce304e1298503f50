//! The engine that steps one circuit at run time, and all the accelerators that can stand in front of one.
//!
//! That is bytecode where the circuit and the weights are small, and otherwise the sparse engine. The arguments of a call
//! and the sides of a pair each get such an engine of their own, even behind a generated loop.

use super::bytecode::Bytecode;
use crate::algebra::semiring::SidesUser;
use crate::engine::accel::Planned;
use crate::engine::accel::arguments::{Argument, Arguments};
use crate::engine::accel::methods::{Accelerated, Pace};
use crate::engine::accel::optional::OptionalMethod;
use crate::engine::accel::plan::{AccelPlan, CallPlan, LinearPlan};
use crate::engine::accel::sides::Sides;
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

/// As [`Accelerated::new`], with a dense step and the parts too.
pub(crate) fn fully_accelerated<W: Semiring>(
    plan: AccelPlan,
    formula: &Formula<W>,
    engine: Arc<dyn RegisterEngine<W>>,
    pace: Pace,
) -> Planned<Accelerated<W>> {
    let parts = match plan.call {
        Some(call) => arguments(call, formula).map(|arguments| Box::new(arguments) as _),
        None => sides(&plan.linear, formula),
    };
    let mut accelerated = Accelerated::new(plan.linear, formula, engine, pace)?;
    accelerated.add_dense_step(&[]);
    accelerated.set_parts(parts);
    Ok(accelerated)
}

/// The engine for one argument or one side. Its `shared` registers are also those of another argument.
fn part<W: Semiring>(
    plan: LinearPlan,
    formula: &Formula<W>,
    shared: &[usize],
) -> Option<Accelerated<W>> {
    let (engine, pace) = interpreter(plan.circuit.clone(), formula).ok()?;
    let mut engine = Accelerated::new(plan, formula, engine, pace).ok()?;
    engine.add_dense_step(shared);
    Some(engine)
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
        let shared = (0..registers.len()).filter(|&own| readers[&registers[own]] > 1).collect_vec();
        all.push(Argument { engine: part(plan, formula, &shared)?, registers });
    }
    Arguments::new(all, call.outer, formula.clone()).ok()
}

/// The two sides, if the weights are a pair and gain by that.
pub(super) fn sides<W: Semiring>(
    plan: &LinearPlan,
    formula: &Formula<W>,
) -> Option<Box<dyn OptionalMethod<W>>> {
    W::__with_sides(WholePair { plan, formula })
}

struct WholePair<'a, W> {
    plan: &'a LinearPlan,
    formula: &'a Formula<W>,
}

impl<W: Semiring> WholePair<'_, W> {
    /// The engine for the same circuit with these values of its constants.
    fn side<S: Semiring>(&self, scalars: Vec<S>) -> Option<Accelerated<S>> {
        let mut limits = self.formula.limits;
        limits.cache /= 3;
        let formula = Formula { scalars, ..Formula::empty(self.plan.blocks.alphabet, limits) };
        part(self.plan.with_scalars_for_constants()?, &formula, &[])
    }
}

impl<W: Semiring> SidesUser<W> for WholePair<'_, W> {
    type Output = Box<dyn OptionalMethod<W>>;

    fn with<A: Semiring, B: Semiring>(
        self,
        split: fn(&W) -> (A, B),
        join: fn(A, B) -> W,
    ) -> Option<Self::Output> {
        let circuit = &self.plan.circuit;
        let (first, second) =
            circuit.constants.evaluate(self.formula).ok()?.iter().map(split).unzip();
        let engines = (self.side(first)?, self.side(second)?);
        let sides = Sides { engines, registers: circuit.registers.len(), split, join };
        sides.pay_on(usize::MAX).then(|| Box::new(sides) as _)
    }
}
