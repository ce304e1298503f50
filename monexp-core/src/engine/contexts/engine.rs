//! The simulation and the backtracker, behind the interface. References look back, so the progress
//! is the word itself.

use super::automaton::{Goal, Weighted};
use super::backtrack::{Backtracker, GaveUp, Workspace};
use super::simulation::Simulation;
use crate::algebra::semiring::indicator;
use crate::display::count;
use crate::engine::interface::{Description, End, Engine, Reason, Want};
use crate::engine::progress::Progress;
use crate::engine::table::lazy::LazyTable;
use crate::expr::input::OwnedInput;
use crate::expr::{Input, Node, Tree};
use crate::plan::analysis::Analysis;
use crate::plan::table::derivatives::Derivatives;
use crate::plan::table::layout::Table;
use crate::prelude::*;
use alloc::rc::Rc;
use core::any::Any;
use once_cell::race::OnceBox;

pub(crate) struct ContextEngine<W> {
    plan: Weighted<W>,
    backtracker: Option<Backtracker>,
    analysis: Analysis,
    /// Matches every word that the expression does, which tells a stream when to give up.
    image: OnceBox<Option<Box<dyn Engine<bool>>>>,
}

impl<W: Semiring> ContextEngine<W> {
    pub fn new(formula: &Arc<crate::expr::Formula<W>>, analysis: &Analysis) -> Result<Self> {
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
    fn start(&self, progress: &mut Progress<W>) -> Result<()> {
        *progress.memory_or(OwnedInput::default) = OwnedInput::default();
        Ok(())
    }

    fn read(&self, progress: &mut Progress<W>, chunk: &Input<'_>) -> Result<()> {
        let word = progress.memory_or(OwnedInput::default);
        word.push(chunk);
        self.plan.formula.limits.check_memory(word.borrow().len())
    }

    fn weight(&self, progress: &mut Progress<W>) -> Result<W> {
        self.weigh(&progress.memory_or(OwnedInput::default).borrow())
    }

    fn can_match(&self, progress: &Progress<W>) -> bool {
        let formula = &self.plan.formula;
        let build = || Box::new(image(&formula.tree, &self.analysis, &formula.limits));
        let image = self.image.get_or_init(build).as_deref();
        image.zip(progress.memory::<OwnedInput>()).is_none_or(|(image, word)| {
            let progress = &mut Progress::new();
            let read = image.start(progress).and_then(|()| image.read(progress, &word.borrow()));
            read.is_err() || image.can_match(progress)
        })
    }

    fn weigh(&self, word: &Input<'_>) -> Result<W> {
        if let Some(quick) = &self.backtracker
            && let Ok(end) =
                quick.end(&self.plan.automaton, &mut quick.workspace(word), (word, 0), None)
        {
            return Ok(indicator(end.is_some()));
        }
        self.weigh_span(word, 0..word.len())
    }

    fn weigh_span(&self, text: &Input<'_>, span: Range<usize>) -> Result<W> {
        Simulation::until(&self.plan, text, span.end).weight(span.start)
    }

    fn match_at(
        &self,
        progress: &mut Progress<W>,
        (text, start): (&Input<'_>, usize),
        want: Want,
        work: &mut u64,
    ) -> Result<End<W>> {
        if let Some(quick) = &self.backtracker
            && let slot = progress.memory_or::<Option<Workspace>>(|| Some(quick.workspace(text)))
            && let Some(workspace) = slot
        {
            match quick.end(&self.plan.automaton, workspace, (text, start), Some(want)) {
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

fn image(tree: &Tree, analysis: &Analysis, limits: &Limits) -> Option<Box<dyn Engine<bool>>> {
    let source = Derivatives::new(tree, analysis, tree.root).ok()?;
    Some(match Table::of(&source, limits) {
        Some(table) => Box::new(table),
        None => Box::new(LazyTable::new(source, limits)),
    })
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
        reason: Reason::Text(reference.map_or_else(
            || "only bool weights have a table for anchors".into(),
            |name| format!("`${name}` refers back to a group"),
        )),
    }
}
