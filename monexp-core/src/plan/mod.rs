//! From an expression to a program for one step: what to do with one symbol.
//!
//! With `bool` weights, `_* ab` becomes a table of three states. Counted, it becomes a circuit of two registers. A
//! [`Plan`] holds no weight. It is made from the tree and from an [`Analysis`] of the weights, so the planner is compiled
//! once, and the macro and the engines consume the same plans.
//!
//! Four forms are shared by several engines, and each is built in one place: the [`graph`], the [`dfa`], the
//! [`circuit`] and the [`weighted_nfa`]. A layout that only one engine reads lives with that engine.

pub(crate) mod analysed;
pub(crate) mod analysis;
pub(crate) mod blocks;
pub(crate) mod circuit;
pub(crate) mod constants;
pub(crate) mod dfa;
pub(crate) mod graph;
mod indicator;
pub(crate) mod lazy_repeats;
pub(crate) mod near_words;
pub(crate) mod weighted_nfa;

use crate::expr::{Alphabet, Tree};
use crate::prelude::*;
use analysis::Analysis;
use circuit::Circuit;
use dfa::derivatives::{Derivatives, Scope};
use dfa::table::Table;
use graph::image::BooleanNfa;
use graph::{Direction, Obstacle};

/// How a word is weighed, from fastest to most general.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum PlanKind {
    /// A lookup per byte, in fixed memory.
    Table,
    /// A fixed set of weights, updated at each symbol.
    Registers,
    /// Registers for each offset at which a call has started.
    General,
    /// A set of configurations, each with the spans of its captures.
    Contexts,
}

impl fmt::Display for PlanKind {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(["table", "registers", "general", "contexts"][*self as usize])
    }
}

pub enum Plan {
    Table(Table),
    /// A table that is too large to build ahead of the input, or that has look-arounds.
    LazyTable(BooleanNfa),
    /// The circuit of each call that has instances, inner calls first, then the expression's.
    /// One circuit alone is the `registers` plan.
    Circuits(Vec<Circuit>, Option<Obstacle>),
    Contexts,
}

impl Plan {
    /// The plan for whole words.
    pub fn new(tree: &Tree, analysis: &Analysis, limits: &Limits) -> Self {
        Self::for_scope(tree, analysis, limits, Scope::WholeText)
    }

    pub(crate) fn for_scope(
        tree: &Tree,
        analysis: &Analysis,
        limits: &Limits,
        scope: Scope,
    ) -> Self {
        let facts = tree.facts(tree.root);
        if Self::is_table(tree, analysis) {
            // A full table takes the ends of its word for those of the text.
            let may_be_full = scope == Scope::WholeText || !facts.has_assertion;
            let full = || {
                Table::of(
                    &Derivatives::new(tree, analysis, tree.root, Scope::WholeText).ok()?,
                    limits,
                )
            };
            return match may_be_full.then(full).flatten() {
                Some(table) => Self::Table(table),
                None => {
                    Self::LazyTable(BooleanNfa::new(tree, analysis, tree.root, Direction::Forward))
                }
            };
        }
        if facts.has_reference {
            return Self::Contexts;
        }
        let (circuits, obstacle) = circuit::calls::circuits(tree, analysis, limits, scope);
        Self::Circuits(circuits, obstacle)
    }

    /// Whether the plan is a table, full or lazy. That is known without building either.
    pub(crate) fn is_table(tree: &Tree, analysis: &Analysis) -> bool {
        analysis.is_boolean && analysis.is_exact(tree.root) && tree.alphabet != Alphabet::Tokens
    }

    pub fn kind(&self) -> PlanKind {
        match self {
            Self::Table(_) | Self::LazyTable(_) => PlanKind::Table,
            Self::Circuits(_, None) => PlanKind::Registers,
            Self::Circuits(_, Some(_)) => PlanKind::General,
            Self::Contexts => PlanKind::Contexts,
        }
    }
}
