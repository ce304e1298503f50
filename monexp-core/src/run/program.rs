//! An expression with its plan, ready to run.

use super::backtrack::{Backtracker, Want};
use super::contexts::{Contexts, Goal, Search};
use super::instances::{Machine, Run};
use super::kernel::Kernel;
use super::lazy::LazyTable;
use super::pool::Pool;
use super::search::Finder;
use crate::algebra::semiring::indicator;
use crate::expr::{Formula, Input};
use crate::plan::knowledge::Knowledge;
use crate::plan::table::Table;
use crate::plan::{Obstacle, Plan, PlanKind};
use crate::prelude::*;
use once_cell::race::OnceBox;

pub(crate) enum Engine<W> {
    Table(Table),
    Lazy(LazyTable),
    /// The kernel runs it; the machine answers questions about it.
    Kernel(Box<Kernel<W>>, Machine<W>),
    Machine(Machine<W>, Box<Pool<Run<W>>>),
    Contexts(Contexts<W>, Option<Backtracker>),
}

pub(crate) struct Program<W> {
    pub formula: Arc<Formula<W>>,
    pub knowledge: Knowledge,
    pub kind: PlanKind,
    pub obstacle: Option<Obstacle>,
    pub engine: Engine<W>,
    /// Built when a search or captures are first asked for.
    finder: OnceBox<Finder>,
    with_groups: [OnceBox<Result<Contexts<W>>>; 2],
}

impl<W: Semiring> Program<W> {
    pub fn new(formula: &Arc<Formula<W>>) -> Result<Self> {
        let knowledge = Knowledge::of(formula);
        let plan = Plan::new(&formula.tree, &knowledge, &formula.limits);
        let (kind, mut obstacle) = (plan.kind(), None);
        let engine = match plan {
            Plan::Table(table) => Engine::Table(table),
            Plan::LazyTable(source) => Engine::Lazy(LazyTable::new(source, &formula.limits)),
            Plan::Circuits(circuits, call) => {
                obstacle = call;
                let machine = Machine::new(circuits, formula)?;
                match machine.only_part().and_then(|(circuit, k)| Kernel::new(circuit, formula, k))
                {
                    Some(kernel) => Engine::Kernel(Box::new(kernel), machine),
                    None => Engine::Machine(machine, Pool::new()),
                }
            }
            Plan::Contexts => {
                let plan = Contexts::new(formula, &knowledge, Goal::Weight)?;
                let quick = Backtracker::new(&plan);
                Engine::Contexts(plan, quick)
            }
        };
        let (finder, with_groups) = Default::default();
        Ok(Self {
            formula: formula.clone(),
            knowledge,
            kind,
            obstacle,
            engine,
            finder,
            with_groups,
        })
    }

    #[inline]
    pub fn finder(&self) -> &Finder {
        self.finder.get_or_init(|| Box::new(Finder::new(self)))
    }

    /// The `contexts` plan with every group kept.
    pub fn contexts(&self, goal: Goal) -> Result<&Contexts<W>> {
        let build = || Box::new(Contexts::new(&self.formula, &self.knowledge, goal));
        self.with_groups[usize::from(goal == Goal::PreferredParse)]
            .get_or_init(build)
            .as_ref()
            .map_err(Error::clone)
    }

    /// The weight of `word`, which may be an overflow.
    #[inline]
    pub fn weigh(&self, word: &Input<'_>) -> Result<W> {
        match &self.engine {
            Engine::Table(table) => Ok(indicator(table.matches(word.bytes()))),
            Engine::Lazy(table) => Ok(indicator(table.run(&table.starts[0], word).1.at_end)),
            Engine::Kernel(kernel, _) => Ok(kernel.weigh(&kernel.initial, word)),
            Engine::Machine(machine, runs) => runs.with(
                || machine.new_run(),
                |run| {
                    machine.reset(run, 0);
                    machine.read(run, word)?;
                    machine.pass(run, None)
                },
            ),
            Engine::Contexts(plan, quick) => {
                match quick
                    .as_ref()
                    .map(|quick| quick.end(plan, &mut quick.tries(word), (word, 0), Want::Whole))
                {
                    Some(Ok(end)) => Ok(indicator(end.is_some())),
                    _ => Search::new(plan, word).weight(0),
                }
            }
        }
    }
}
