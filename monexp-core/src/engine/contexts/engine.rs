//! The simulation and the backtracker, behind the interface. References look back, so the progress
//! is the word itself.

use super::automaton::{Goal, Weighted};
use super::backtrack::{Backtracker, GaveUp, Workspace};
use super::simulation::Simulation;
use crate::algebra::semiring::indicator;
use crate::display::count;
use crate::engine::interface::{After, Description, End, Engine, Reason, Want};
use crate::engine::progress::Progress;
use crate::engine::table::lazy::LazyTable;
use crate::expr::{Formula, Node, Side, Tree};
use crate::input::haystack::OwnedHaystack;
use crate::input::{Haystack, Input};
use crate::plan::analysis::Analysis;
use crate::plan::graph::Direction;
use crate::plan::graph::image::BooleanNfa;
use crate::prelude::*;
use alloc::rc::Rc;
use core::any::Any;
use once_cell::race::OnceBox;

pub(crate) struct ContextEngine<W> {
    plan: Weighted<W>,
    backtracker: Option<Backtracker>,
    analysis: Analysis,
    /// Matches every word that the expression does, which tells a stream when to give up.
    image: OnceBox<LazyTable>,
}

impl<W: Semiring> ContextEngine<W> {
    pub fn new(formula: &Arc<Formula<W>>, analysis: &Analysis) -> Result<Self> {
        let plan = Weighted::new(formula, analysis, Goal::Weight)?;
        let backtracker = (&plan.constants as &dyn Any)
            .downcast_ref::<Vec<bool>>()
            .and_then(|k| Backtracker::new(&plan.automaton, &formula.tree, k, &formula.limits));
        Ok(Self { plan, backtracker, analysis: analysis.clone(), image: OnceBox::new() })
    }

    pub fn describe(&self) -> Description {
        describe(&self.plan.formula.tree, self.plan.automaton.graph.states.len())
    }
}

impl<W: Semiring> Engine<W> for ContextEngine<W> {
    fn start(&self, progress: &mut Progress<W>, _: Side) -> Result<()> {
        *progress.memory_or(OwnedHaystack::<W>::default) = OwnedHaystack::default();
        Ok(())
    }

    fn read(&self, progress: &mut Progress<W>, chunk: &Input<'_>) -> Result<()> {
        self.read_span(progress, &Haystack::of(chunk), 0..chunk.len())
    }

    fn read_span(
        &self,
        progress: &mut Progress<W>,
        text: &Haystack<'_>,
        span: Range<usize>,
    ) -> Result<()> {
        let word = progress.memory_or(OwnedHaystack::<W>::default);
        word.push(text, span);
        self.plan.formula.limits.check_memory(word.bytes())
    }

    fn weight(&self, progress: &Progress<W>, _: After) -> Result<W> {
        let word = progress.started::<OwnedHaystack<W>>().borrow();
        self.weigh_span(&word, 0..word.len())
    }

    fn can_match(&self, progress: &Progress<W>) -> bool {
        let Formula { tree, limits, .. } = &*self.plan.formula;
        let image: &dyn Engine<bool> = self.image.get_or_init(|| {
            Box::new(LazyTable::new(
                BooleanNfa::new(tree, &self.analysis, tree.root, Direction::Forward),
                limits,
            ))
        });
        let word =
            progress.memory::<OwnedHaystack<W>>().filter(|_| !tree.facts(tree.root).has_look);
        word.is_none_or(|word| {
            let progress = &mut Progress::new();
            let read = image
                .start(progress, Side::Edge)
                .and_then(|()| image.read(progress, &word.borrow()));
            read.is_err() || image.can_match(progress)
        })
    }

    fn weigh(&self, word: &Input<'_>) -> Result<W> {
        self.weigh_span(&Haystack::of(word), 0..word.len())
    }

    fn weigh_span(&self, text: &Haystack<'_>, span: Range<usize>) -> Result<W> {
        if let Some(quick) = self.backtracker.as_ref().filter(|_| span == (0..text.len()))
            && let Ok(end) =
                quick.end(&self.plan.automaton, &mut quick.workspace(text), text, 0, None)
        {
            return Ok(indicator(end.is_some()));
        }
        Simulation::until(&self.plan, text, span.end).weight(span.start)
    }

    fn match_at(
        &self,
        progress: &mut Progress<W>,
        text: &Haystack<'_>,
        start: usize,
        want: Want,
        work: &mut u64,
    ) -> Result<End<W>> {
        if let Some(quick) = &self.backtracker
            && let slot = progress.memory_or::<Option<Workspace>>(|| Some(quick.workspace(text)))
            && let Some(workspace) = slot
        {
            match quick.end(&self.plan.automaton, workspace, text, start, Some(want)) {
                Ok(end) => return Ok(end.map(|end| (end, W::one()))),
                Err(GaveUp) => *slot = None,
            }
        }
        let mut simulation = Simulation::new(&self.plan, text);
        simulation.work = *work;
        let ends = simulation.ends(self.plan.automaton.graph.start, start, &Rc::default())?;
        *work = simulation.work;
        Ok(ends.into_iter().rfind(|end| !end.1.is_zero()))
    }
}

fn describe(tree: &Tree, states: usize) -> Description {
    let reference = tree.under(tree.root).into_iter().find_map(|id| match *tree.node(id) {
        Node::Reference(variable) => Some(&tree.variables[variable].name),
        _ => None,
    });
    Description {
        size: count(states, "state"),
        cost: "one move for each live configuration: polynomial in the length of the word".into(),
        memory: "grows with the word".into(),
        reason: Reason::Text(format!(
            "`${}` refers back to a group",
            reference.map_or("", String::as_str)
        )),
    }
}
