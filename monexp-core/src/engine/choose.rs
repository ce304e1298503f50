//! The one place that picks an engine for a plan, and keeps those of one expression.

use super::accel::methods::{Pace, may_be_accelerated};
use super::accel::plan::AccelPlan;
use super::any::AnyEngine;
use super::contexts::engine::ContextEngine;
use super::dynamic::DynEngine;
use super::general::engine::InstanceEngine;
use super::interface::Description;
use super::lookaround::engine::MarkedEngine;
use super::lookaround::marker::Marker;
use super::registers::interpreter::{fully_accelerated, interpreter};
use super::reserve::Reserve;
use super::stand_in::{StandIn, Use};
use super::table::lazy::LazyTable;
use crate::input::Haystack;
use crate::plan::analysed::Analysed;
use crate::plan::circuit::Circuit;
use crate::plan::dfa::derivatives::Scope;
use crate::plan::{Plan, PlanKind};
use crate::prelude::*;

use once_cell::race::OnceBox;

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
    pub reserve: Reserve,
    stand_in: OnceBox<Option<StandIn<W>>>,
    for_words: OnceBox<Result<Chosen<W>>>,
    for_spans: OnceBox<Result<Chosen<W>>>,
    marker: OnceBox<Result<Marker>>,
}

impl<W: Semiring> Engines<W> {
    pub fn new(source: Arc<Analysed<W>>, reserve: Reserve) -> Self {
        Self {
            source,
            reserve,
            stand_in: OnceBox::new(),
            for_words: OnceBox::new(),
            for_spans: OnceBox::new(),
            marker: OnceBox::new(),
        }
    }

    /// Builds what could fail to be built. The rest waits for its first use.
    pub fn check(&self) -> Result<()> {
        let can_wait = StandIn::fits_a_table(&self.source) || self.stand_in().is_some();
        if can_wait { Ok(()) } else { self.for_words().map(drop) }
    }

    /// The engine for whole words and streams.
    #[inline]
    pub fn weighing(&self, wanted: Use) -> Result<&AnyEngine<W>> {
        let stand_in = self.stand_in().and_then(|stand_in| stand_in.unless_paid_by(wanted));
        stand_in.map_or_else(|| Ok(&self.for_words()?.engine), Ok)
    }

    fn stand_in(&self) -> Option<&StandIn<W>> {
        self.stand_in.get_or_init(|| Box::new(StandIn::new(&self.source, &self.reserve))).as_ref()
    }

    /// Whether bit vectors take the place of the plan's engine, as the expression is a plain edit distance.
    pub fn has_bit_vectors(&self) -> bool {
        self.stand_in()
            .is_some_and(|own| own.is_bit_vectors && own.unless_paid_by(Use::Ongoing).is_some())
    }

    /// The kind of the plan for whole words.
    pub fn plan(&self) -> Result<PlanKind> {
        let source = &*self.source;
        if Plan::is_table(source.tree(), &source.analysis) {
            return Ok(PlanKind::Table);
        }
        Ok(self.for_words()?.kind)
    }

    /// The engine of the plan for whole words. It marks the look-arounds itself.
    #[inline]
    pub fn for_words(&self) -> Result<&Chosen<W>> {
        once(&self.for_words, || {
            let source = &*self.source;
            let plan = Plan::new(source.tree(), &source.analysis, source.limits());
            let reads_marks = match &plan {
                Plan::Circuits(circuits, None) => circuits[0].reads_marks(),
                _ => source.facts.has_look,
            };
            let chosen = for_plan(plan, source, &self.reserve)?;
            if reads_marks { behind_marker(chosen, source) } else { Ok(chosen) }
        })
    }

    /// The engine for weighing if it has been built, for a caller that must not compile the planner in.
    #[inline]
    pub fn built(&self, wanted: Use) -> Option<&AnyEngine<W>> {
        let stand_in =
            self.stand_in.get()?.as_ref().and_then(|stand_in| stand_in.unless_paid_by(wanted));
        stand_in.or_else(|| Some(&self.for_words.get()?.as_ref().ok()?.engine))
    }

    /// The engine for any span of a text that has its marks.
    pub fn for_spans(&self) -> Result<&AnyEngine<W>> {
        Ok(&once(&self.for_spans, || for_spans(&self.source, &self.reserve))?.engine)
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
            None => self.engines.weighing(Use::Ongoing),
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
    chosen.description.cost += ", after a pass for each assertion that sees more than two symbols";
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
    let engine_of = |body| Ok(for_spans(&source.part(body), &Reserve::default())?.engine);
    Marker::new(&source.formula, &source.analysis, &engine_of)
}

fn for_spans<W: Semiring>(source: &Analysed<W>, reserve: &Reserve) -> Result<Chosen<W>> {
    let plan = Plan::for_scope(source.tree(), &source.analysis, source.limits(), Scope::AnySpan);
    for_plan(plan, source, reserve)
}

/// The engine for a text that has its marks.
fn for_plan<W: Semiring>(plan: Plan, source: &Analysed<W>, reserve: &Reserve) -> Result<Chosen<W>> {
    let kind = plan.kind();
    let (description, engine) = match plan {
        Plan::Table(table) => (table.describe(), AnyEngine::Table(Cow::Owned(table))),
        Plan::LazyTable(nfa) => {
            let table = LazyTable::new(nfa, source.limits()).drawing_on(reserve);
            (table.describe(), AnyEngine::new(table))
        }
        Plan::Circuits(mut circuits, None) => return for_registers(circuits.remove(0), source),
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
fn for_registers<W: Semiring>(circuit: Circuit, source: &Analysed<W>) -> Result<Chosen<W>> {
    let mut description = Description::of_registers(&circuit, source.tree());
    let (plain, pace) = interpreter(circuit.clone(), &source.formula)?;
    let accelerated = if const { may_be_accelerated::<W>() } {
        AccelPlan::new(&circuit, source.tree().alphabet).and_then(|plan| {
            // Bytecode loses to one table, but not to a pass for each of several small arguments.
            let pace = Pace {
                matches_table: !circuit.is_linear() && plan.tables_match(circuit.cost()),
                ..pace
            };
            let accelerated = fully_accelerated(plan, &source.formula, plain.clone(), pace)?;
            if accelerated.has_cache() {
                let bytes = source.limits().cache;
                description.memory +=
                    &format!(", with a cache of at most {bytes} bytes for each thread");
            }
            Ok((accelerated.describe(), DynEngine::accelerated(accelerated)))
        })
    } else {
        Err("the weights own memory, or are large")
    };
    let (method, engine) = accelerated.unwrap_or_else(|reason| {
        (format!("each register in turn; no faster method, as {reason}"), DynEngine::new(plain))
    });
    Ok(Chosen {
        engine: AnyEngine::Dyn(engine),
        kind: PlanKind::Registers,
        description,
        method: Some(method),
    })
}
