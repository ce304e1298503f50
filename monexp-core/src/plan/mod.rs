//! From an expression to a program for one symbol step.
//!
//! The planner never holds a weight. It works on the tree and on [`Knowledge`] of the weights,
//! so the macro and the interpreters consume the same plans.

pub(crate) mod blocks;
mod calls;
pub(crate) mod circuit;
pub(crate) mod constants;
pub(crate) mod dfa;
pub(crate) mod graph;
pub(crate) mod knowledge;
mod minimize;
mod ordered;
mod schedule;
pub(crate) mod table;
mod utf8;

use crate::expr::{Alphabet, NodeId, Tree};
use crate::prelude::*;
use circuit::Circuit;
use dfa::{Determinizer, Dfa};
use knowledge::Knowledge;
use table::Table;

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
    /// A table that is too large to build ahead of the input.
    LazyTable(Determinizer),
    /// The circuit of each call that has instances, inner calls first, then the expression's.
    /// One circuit alone is the `registers` plan.
    Circuits(Vec<Circuit>, Option<Obstacle>),
    Contexts,
}

/// The call that rules out constant memory.
#[derive(Clone, Copy, Debug)]
pub struct Obstacle {
    pub call: NodeId,
    /// Completes "this call …".
    pub reason: &'static str,
}

impl Plan {
    pub fn new(tree: &Tree, knowledge: &Knowledge, limits: &Limits) -> Self {
        let facts = tree.facts(tree.root);
        if knowledge.is_boolean
            && knowledge.is_exact(tree.root)
            && tree.alphabet != Alphabet::Tokens
            && let Ok(determinizer) = Determinizer::new(tree, knowledge, tree.root)
        {
            let table = Dfa::new(&determinizer, limits).and_then(|dfa| Table::new(&dfa));
            return table.map_or(Self::LazyTable(determinizer), Self::Table);
        }
        if facts.reads_context() {
            return Self::Contexts;
        }
        let (circuits, obstacle) = circuit::plan(tree, knowledge, limits);
        Self::Circuits(circuits, obstacle)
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
