//! An expression together with its [`Analysis`]. Every later layer builds from this, and shares it.

use super::analysis::Analysis;
use crate::expr::tree::Facts;
use crate::expr::{Formula, NodeId, Tree};
use crate::prelude::*;

pub(crate) struct Analysed<W> {
    pub formula: Arc<Formula<W>>,
    pub analysis: Analysis,
    /// Those of the root.
    pub facts: Facts,
    /// Whether every match weighs one.
    pub is_indicator: bool,
    /// Whether the Boolean image has just the words of non-zero weight.
    pub is_exact: bool,
}

impl<W: Semiring> Analysed<W> {
    pub fn new(formula: Arc<Formula<W>>) -> Arc<Self> {
        Self::with(Analysis::of(&formula), formula)
    }

    /// The part of this expression that has the node `root` for its root.
    pub fn part(&self, root: NodeId) -> Arc<Self> {
        let mut formula = Formula::clone(&self.formula);
        formula.tree.root = root;
        Self::with(self.analysis.clone(), Arc::new(formula))
    }

    fn with(analysis: Analysis, formula: Arc<Formula<W>>) -> Arc<Self> {
        let tree = &formula.tree;
        Arc::new(Self {
            facts: tree.facts(tree.root),
            is_indicator: analysis.is_indicator(tree, tree.root),
            is_exact: analysis.has_exact_image(tree, tree.root),
            formula,
            analysis,
        })
    }

    #[inline]
    pub fn tree(&self) -> &Tree {
        &self.formula.tree
    }

    #[inline]
    pub fn limits(&self) -> &Limits {
        &self.formula.limits
    }
}
