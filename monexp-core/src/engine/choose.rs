//! The one place that picks an engine for a plan.

use super::contexts::engine::ContextEngine;
use super::general::engine::InstanceEngine;
use super::handle::Handle;
use super::interface::{Description, Engine};
use super::registers::bytecode::Bytecode;
use super::table::lazy::LazyTable;
use crate::expr::Formula;
use crate::plan::analysis::Analysis;
use crate::plan::table::layout::Table;
use crate::plan::{Plan, PlanKind};
use crate::prelude::*;
use core::panic::AssertUnwindSafe;

/// An engine, and what there is to say of it.
pub(crate) struct Chosen<W> {
    pub kind: PlanKind,
    pub description: Description,
    engine: Owned<W>,
}

/// What a [`Handle`] refers to.
enum Owned<W> {
    Table(Box<Table>),
    Other(AssertUnwindSafe<Box<dyn Engine<W>>>),
}

impl<W> Chosen<W> {
    #[inline]
    pub fn engine(&self) -> Handle<'_, W> {
        match &self.engine {
            Owned::Table(table) => Handle::Table(table),
            Owned::Other(engine) => Handle::Other(&*engine.0),
        }
    }
}

fn boxed<W: Semiring>(engine: impl Engine<W> + 'static) -> Owned<W> {
    Owned::Other(AssertUnwindSafe(Box::new(engine)))
}

pub(crate) fn choose<W: Semiring>(
    formula: &Arc<Formula<W>>,
    analysis: &Analysis,
) -> Result<Chosen<W>> {
    let plan = Plan::new(&formula.tree, analysis, &formula.limits);
    let kind = plan.kind();
    let (description, engine) = match plan {
        Plan::Table(table) => (table.describe(), Owned::Table(table.into())),
        Plan::LazyTable(source) => {
            let table = LazyTable::new(source, &formula.limits);
            (table.describe(), boxed(table))
        }
        Plan::Circuits(circuits, None)
            if let Some(code) = Bytecode::new(&circuits[0], formula)? =>
        {
            (Description::of_registers(&circuits[0], &formula.tree), boxed(code))
        }
        Plan::Circuits(circuits, obstacle) => {
            let description = match obstacle {
                Some(obstacle) => Description::of_instances(&circuits, obstacle),
                None => Description::of_registers(&circuits[0], &formula.tree),
            };
            (description, boxed(InstanceEngine::new(circuits, formula)?))
        }
        Plan::Contexts => {
            let engine = ContextEngine::new(formula, analysis)?;
            (engine.describe(), boxed(engine))
        }
    };
    Ok(Chosen { kind, description, engine })
}
