//! The one place that picks an engine for a plan, and keeps those of one expression.

use super::accel::methods::{Accelerated, Pace, is_machine_number, may_be_accelerated};
use super::accel::plan::AccelPlan;
use super::any::AnyEngine;
use super::contexts::engine::ContextEngine;
use super::dynamic::DynEngine;
use super::general::engine::InstanceEngine;
use super::interface::{Description, RegisterEngine};
use super::lookaround::engine::MarkedEngine;
use super::lookaround::marker::Marker;
use super::registers::bytecode::Bytecode;
use super::table::lazy::LazyTable;
use crate::input::Haystack;
use crate::plan::analysed::Analysed;
use crate::plan::circuit::Circuit;
use crate::plan::dfa::derivatives::Scope;
use crate::plan::{Plan, PlanKind};
use crate::prelude::*;
use once_cell::race::OnceBox;

/// A new arc of a weighted table takes two sparse steps and a hash. Bytecode reads so many symbols in that time, and
/// the sparse engine so many.
const BYTECODE_PACE: Pace = Pace { symbols_per_arc: 64, matches_table: false };
const SPARSE_PACE: Pace = Pace { symbols_per_arc: 4, matches_table: false };

/// An engine, and what there is to say of it.
pub(crate) struct Chosen<W: 'static> {
    pub engine: AnyEngine<W>,
    pub kind: PlanKind,
    pub description: Description,
    /// How the `registers` plan steps.
    pub method: Option<String>,
}

/// The engines of one expression. Each is built at its first use.
pub(crate) struct Engines<W: 'static> {
    source: Arc<Analysed<W>>,
    for_words: OnceBox<Result<Chosen<W>>>,
    for_spans: OnceBox<Result<Chosen<W>>>,
    marker: OnceBox<Result<Marker>>,
}

impl<W: Semiring> Engines<W> {
    pub fn new(source: Arc<Analysed<W>>) -> Self {
        Self {
            source,
            for_words: OnceBox::new(),
            for_spans: OnceBox::new(),
            marker: OnceBox::new(),
        }
    }

    /// The engine for whole words and streams. It marks the look-arounds itself.
    #[inline]
    pub fn for_words(&self) -> Result<&Chosen<W>> {
        once(&self.for_words, || {
            let source = &*self.source;
            let plan = Plan::new(source.tree(), &source.analysis, source.limits());
            let reads_marks = match &plan {
                Plan::Circuits(circuits, None) => circuits[0].reads_marks(),
                _ => source.facts.has_look,
            };
            let chosen = for_plan(plan, source)?;
            if reads_marks { behind_marker(chosen, source) } else { Ok(chosen) }
        })
    }

    /// That engine if it has been built, for a caller that must not compile the planner in.
    #[inline]
    pub fn built(&self) -> Option<&AnyEngine<W>> {
        Some(&self.for_words.get()?.as_ref().ok()?.engine)
    }

    /// The engine for any span of a text that has its marks.
    pub fn for_spans(&self) -> Result<&AnyEngine<W>> {
        Ok(&once(&self.for_spans, || for_spans(&self.source))?.engine)
    }

    /// `text`, with the marks of the look-arounds.
    #[inline]
    pub fn marked<'a>(&self, text: Haystack<'a>) -> Result<Haystack<'a>> {
        if !self.source.facts.has_look {
            return Ok(text);
        }
        once(&self.marker, || marker(&self.source))?.marked(text)
    }
}

/// Where a search finds an engine, should it need one: the macro's own code if that fits, or else an interpreter.
pub(crate) struct EngineSource<'e, W: 'static> {
    pub compiled: Option<&'e AnyEngine<W>>,
    pub engines: &'e Engines<W>,
}

impl<'e, W: Semiring> EngineSource<'e, W> {
    #[inline]
    pub fn get(self) -> Result<&'e AnyEngine<W>> {
        match self.compiled {
            // A plan for whole words takes their ends for those of the text.
            _ if self.engines.source.facts.has_assertion => self.engines.for_spans(),
            Some(compiled) => Ok(compiled),
            None => Ok(&self.engines.for_words()?.engine),
        }
    }
}

impl<W> Clone for EngineSource<'_, W> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<W> Copy for EngineSource<'_, W> {}

fn behind_marker<W: Semiring>(mut chosen: Chosen<W>, source: &Analysed<W>) -> Result<Chosen<W>> {
    // A reference may look back to the start, so nothing can be let go.
    let delay = source
        .analysis
        .look_ahead(source.tree())
        .ok()
        .filter(|_| chosen.kind != PlanKind::Contexts);
    chosen.description.cost += ", after a pass for each look-around";
    if delay.is_none() {
        chosen.description.memory =
            "grows with the word: a look-around may depend on all of it".into();
    }
    let marked = MarkedEngine {
        inner: chosen.engine,
        marker: marker(source)?,
        delay,
        limits: *source.limits(),
    };
    Ok(Chosen { engine: AnyEngine::new(marked), ..chosen })
}

fn marker<W: Semiring>(source: &Analysed<W>) -> Result<Marker> {
    let engine_of = |body| Ok(for_spans(&source.part(body))?.engine);
    Marker::new(&source.formula, &source.analysis, &engine_of)
}

fn for_spans<W: Semiring>(source: &Analysed<W>) -> Result<Chosen<W>> {
    for_plan(
        Plan::for_scope(source.tree(), &source.analysis, source.limits(), Scope::AnySpan),
        source,
    )
}

/// The engine for a text that has its marks.
fn for_plan<W: Semiring>(plan: Plan, source: &Analysed<W>) -> Result<Chosen<W>> {
    let kind = plan.kind();
    let (description, engine) = match plan {
        Plan::Table(table) => (table.describe(), AnyEngine::Table(Cow::Owned(table))),
        Plan::LazyTable(nfa) => {
            let table = LazyTable::new(nfa, source.limits());
            (table.describe(), AnyEngine::new(table))
        }
        Plan::Circuits(circuits, None) => return for_registers(circuits, source),
        Plan::Circuits(circuits, Some(obstacle)) => (
            Description::of_instances(&circuits, obstacle),
            AnyEngine::new(InstanceEngine::new(circuits, &source.formula)?),
        ),
        Plan::Contexts => {
            let engine = ContextEngine::new(&source.formula, &source.analysis)?;
            (engine.describe(), AnyEngine::new(engine))
        }
    };
    Ok(Chosen { engine, kind, description, method: None })
}

/// The engine for one circuit with no ports.
fn for_registers<W: Semiring>(circuits: Vec<Circuit>, source: &Analysed<W>) -> Result<Chosen<W>> {
    let (formula, limits) = (&*source.formula, source.limits());
    let mut description = Description::of_registers(&circuits[0], source.tree());
    let plan = match is_machine_number::<W>() {
        true => AccelPlan::new(&circuits[0], source.tree(), &source.analysis, limits),
        false => Err("the weights are not machine numbers"),
    };
    let (plain, pace): (Arc<dyn RegisterEngine<W>>, _) = match Bytecode::new(&circuits[0], formula)?
    {
        Some(bytecode) => (Arc::new(bytecode), BYTECODE_PACE),
        None => (Arc::new(InstanceEngine::new(circuits, formula)?), SPARSE_PACE),
    };
    let accelerated = match plan {
        Ok(plan) if const { may_be_accelerated::<W>() } => {
            Accelerated::new(plan, formula, plain.clone(), pace).map(|accelerated| {
                if accelerated.has_cache() {
                    description.memory += &format!(
                        ", with a cache of at most {} bytes for each thread",
                        limits.cache
                    );
                }
                (accelerated.describe(), DynEngine::accelerated(accelerated))
            })
        }
        other => Err(other.err().unwrap_or_default()),
    };
    let (method, engine) = accelerated.unwrap_or_else(|reason| {
        let method =
            format!("each register in turn; no lanes, masks or weighted table, as {reason}");
        (method, DynEngine::new(plain))
    });
    Ok(Chosen {
        engine: AnyEngine::Dyn(engine),
        kind: PlanKind::Registers,
        description,
        method: Some(method),
    })
}
