//! The graphs of a whole expression that keep its weights.

use super::Graph;
use super::budget::Budget;
use super::builder::{Builder, Paths, Starts};
use crate::expr::{NodeId, Tree};
use crate::plan::analysis::Analysis;
use crate::prelude::*;

impl Graph {
    /// A graph of sums and symbols alone, which a word may enter at any offset, if there is one.
    pub fn linear(tree: &Tree, analysis: &Analysis, limits: &Limits) -> Option<Self> {
        let mut builder = Builder::new(tree, analysis, limits, Paths::Summed);
        builder.build_root(tree.root, Starts::ANYWHERE);
        (builder.obstacle.is_none() && !tree.facts(tree.root).has_reference)
            .then_some(builder.graph)
    }

    /// The same for a tree with no reference, as large as the limits allow. An error has the call that is in
    /// the way, and the limit if that is why.
    pub fn for_question(
        tree: &Tree,
        analysis: &Analysis,
        limits: &Limits,
    ) -> Result<Self, (NodeId, Option<Error>)> {
        let mut builder = Builder::new(tree, analysis, limits, Paths::Summed);
        builder.budget = Budget::for_question(limits);
        builder.build_root(tree.root, Starts::ANYWHERE);
        match builder.obstacle {
            Some(obstacle) => Err((obstacle.call, builder.budget.passed)),
            None => Ok(builder.graph),
        }
    }

    /// The graph for the `contexts` plan, with the groups of the `tracked` variables. An `ordered` one lists each
    /// choice by POSIX's priority.
    pub fn with_contexts(
        tree: &Tree,
        analysis: &Analysis,
        limits: &Limits,
        tracked: &[bool],
        ordered: bool,
    ) -> Self {
        let paths = if ordered { Paths::Posix { inlines_calls: false } } else { Paths::Summed };
        Self::with_groups(Builder::new(tree, analysis, limits, paths), tracked)
    }

    /// A graph in POSIX's order with every group, and with no state for a call that has an automaton.
    pub fn by_posix(tree: &Tree, analysis: &Analysis, limits: &Limits) -> Self {
        let builder = Builder::new(tree, analysis, limits, Paths::Posix { inlines_calls: true });
        Self::with_groups(builder, &vec![true; tree.variables.len()])
    }

    fn with_groups<'a>(mut builder: Builder<'a>, tracked: &'a [bool]) -> Self {
        builder.tracked = Some(tracked);
        builder.build_root(builder.tree.root, Starts::ANYWHERE);
        builder.graph
    }
}
