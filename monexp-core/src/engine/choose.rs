//! The one place that picks an engine for a plan.

use super::accel::engine::{Interpreter, RegisterEngine};
use super::accel::methods::Accelerators;
use super::contexts::engine::ContextEngine;
use super::general::engine::InstanceEngine;
use super::handle::Handle;
use super::interface::{Description, Engine};
use super::lookaround::engine::MarkedEngine;
use super::lookaround::marker::Marker;
use super::registers::bytecode::Bytecode;
use super::table::lazy::LazyTable;
use crate::expr::Formula;
use crate::limits::Limit;
use crate::plan::analysis::Analysis;
use crate::plan::circuit::Circuit;
use crate::plan::dfa::table::Table;
use crate::plan::{Plan, PlanKind};
use crate::prelude::*;
use core::panic::AssertUnwindSafe;

/// An engine, and what there is to say of it.
pub(crate) struct Chosen<W> {
    pub kind: PlanKind,
    pub description: Description,
    /// How the `registers` plan steps.
    pub method: Option<String>,
    engine: Owned<W>,
}

/// What a [`Handle`] refers to.
enum Owned<W> {
    Table(Box<Table>),
    Interpreter(AssertUnwindSafe<Box<Interpreter<W>>>),
    Other(AssertUnwindSafe<Box<dyn Engine<W>>>),
}

impl<W> Chosen<W> {
    #[inline]
    pub fn engine(&self) -> Handle<'_, W> {
        match &self.engine {
            Owned::Table(table) => Handle::Table(table),
            Owned::Interpreter(engine) => Handle::Interpreter(engine),
            Owned::Other(engine) => Handle::Other(&*engine.0),
        }
    }
}

impl<W: Semiring> Owned<W> {
    fn new(engine: impl Engine<W> + 'static) -> Self {
        Self::Other(AssertUnwindSafe(Box::new(engine)))
    }

    fn boxed(self) -> Box<dyn Engine<W>> {
        match self {
            Self::Table(table) => table,
            Self::Interpreter(engine) => engine.0,
            Self::Other(engine) => engine.0,
        }
    }
}

pub(crate) fn choose<W: Semiring>(
    formula: &Arc<Formula<W>>,
    analysis: &Analysis,
) -> Result<Chosen<W>> {
    let Formula { tree, limits, .. } = &**formula;
    let Chosen { kind, mut description, method, mut engine } = for_plan(formula, analysis)?;
    if tree.facts(tree.root).has_look {
        // A reference may look back to the start, so nothing can be let go.
        let delay = analysis.look_ahead(tree).ok().filter(|_| kind != PlanKind::Contexts);
        let marker = marker(formula, analysis)?;
        description.cost += ", after a pass for each look-around";
        if delay.is_none() {
            description.memory =
                "grows with the word: a look-around may depend on all of it".into();
        }
        engine = Owned::new(MarkedEngine { inner: engine.boxed(), marker, delay, limits: *limits });
    }
    Ok(Chosen { kind, description, method, engine })
}

pub(crate) fn marker<W: Semiring>(
    formula: &Arc<Formula<W>>,
    analysis: &Analysis,
) -> Result<Marker> {
    Marker::new(formula, analysis, &|body| {
        let mut part = Formula::clone(formula);
        part.tree.root = body;
        Ok(for_plan(&Arc::new(part), analysis)?.engine.boxed())
    })
}

/// The engine for any span of a text that has its marks.
pub(crate) fn for_spans<W: Semiring>(
    formula: &Arc<Formula<W>>,
    analysis: &Analysis,
) -> Result<Chosen<W>> {
    // A full table takes the ends of its word for those of the text. With no room, it is lazy.
    if analysis.is_boolean && formula.tree.facts(formula.tree.root).has_assertion {
        let limits = formula.limits.with(Limit::States, 0);
        return for_plan(&Arc::new(Formula { limits, ..Formula::clone(formula) }), analysis);
    }
    for_plan(formula, analysis)
}

/// The engine for a text that has its marks.
fn for_plan<W: Semiring>(formula: &Arc<Formula<W>>, analysis: &Analysis) -> Result<Chosen<W>> {
    let plan = Plan::new(&formula.tree, analysis, &formula.limits);
    let kind = plan.kind();
    let (description, engine) = match plan {
        Plan::Table(table) => (table.describe(), Owned::Table(table.into())),
        Plan::LazyTable(nfa) => {
            let table = LazyTable::new(nfa, &formula.limits);
            (table.describe(), Owned::new(table))
        }
        Plan::Circuits(circuits, None) => return registers(circuits, formula, analysis),
        Plan::Circuits(circuits, Some(obstacle)) => (
            Description::of_instances(&circuits, obstacle),
            Owned::new(InstanceEngine::new(circuits, formula)?),
        ),
        Plan::Contexts => {
            let engine = ContextEngine::new(formula, analysis)?;
            (engine.describe(), Owned::new(engine))
        }
    };
    Ok(Chosen { kind, description, method: None, engine })
}

/// The engine for one circuit with no ports.
fn registers<W: Semiring>(
    circuits: Vec<Circuit>,
    formula: &Formula<W>,
    analysis: &Analysis,
) -> Result<Chosen<W>> {
    let mut description = Description::of_registers(&circuits[0], &formula.tree);
    let bytecode = Bytecode::new(&circuits[0], formula)?;
    // A new arc takes two sparse steps and a hash, and a step of bytecode is far quicker than those.
    let price = if bytecode.is_some() { 64 } else { 4 };
    let shortcuts = Accelerators::new(&circuits[0], formula, analysis, price);
    let method = match &shortcuts {
        Ok(shortcuts) => shortcuts.describe(),
        Err(reason) => {
            format!("each register in turn; no lanes, masks or weighted table, as {reason}")
        }
    };
    if shortcuts.as_ref().is_ok_and(Accelerators::has_cache) {
        description.memory +=
            &format!(", with a cache of at most {} bytes for each thread", formula.limits.cache);
    }
    let stepper: Box<dyn RegisterEngine<W>> = match bytecode {
        Some(bytecode) => Box::new(bytecode),
        None => Box::new(InstanceEngine::new(circuits, formula)?),
    };
    let engine = match shortcuts {
        Ok(shortcuts) => {
            Owned::Interpreter(AssertUnwindSafe(Interpreter::new(shortcuts, stepper).into()))
        }
        Err(_) => Owned::Other(AssertUnwindSafe(stepper)),
    };
    Ok(Chosen { kind: PlanKind::Registers, description, method: Some(method), engine })
}
