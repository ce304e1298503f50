//! The [openings](crate::engine::accel::fingerprint) of each node of a tree, from which a prefilter picks its bytes.
//!
//! Those of a sum are those of its parts. Those of `a b?` are `a` and `ab`, and more may follow either.

use crate::algebra::Builtin;
use crate::engine::accel::fingerprint::{MOST_OPENINGS, Opening, cut, joined, merged, of_class};
use crate::engine::accel::frequencies::Frequencies;
use crate::expr::{Callee, Node, NodeId, Tree};
use crate::plan::analysis::Analysis;
use crate::prelude::*;
use crate::simd::probes::DEEPEST;

/// Finds the openings of the nodes of one tree, each once.
pub(super) struct Openings<'a> {
    tree: &'a Tree,
    analysis: &'a Analysis,
    known: Map<NodeId, Vec<Opening>>,
    pub frequencies: Frequencies,
}

impl<'a> Openings<'a> {
    pub fn new(tree: &'a Tree, analysis: &'a Analysis) -> Self {
        let frequencies = Frequencies::in_text_for_tree(tree);
        Self { tree, analysis, known: Map::default(), frequencies }
    }

    /// The openings of a product, after a line end if `follows_line_end`.
    pub fn of_product(&mut self, parts: &[NodeId], follows_line_end: bool) -> Vec<Opening> {
        let mut all = vec![if follows_line_end { Opening::line_end() } else { Opening::default() }];
        for &part in parts {
            if all.iter().any(|opening| !opening.is_cut()) {
                all = joined(all, &self.of(part));
            }
        }
        all
    }

    fn of(&mut self, id: NodeId) -> Vec<Opening> {
        if let Some(known) = self.known.get(&id) {
            return known.clone();
        }
        let (tree, analysis) = (self.tree, self.analysis);
        let mut union = |parts: &[NodeId]| {
            merged(parts.iter().flat_map(|&part| self.of(part)).collect_vec(), MOST_OPENINGS)
        };
        let all = match *tree.node(id) {
            Node::Class(ref class) => of_class(class, tree.alphabet),
            Node::Sum(ref parts) => union(parts),
            Node::Repeat { body, min, max } => {
                let (body, copies) = (self.of(body), max.unwrap_or(usize::MAX));
                let last = if copies > DEEPEST { Opening::UNKNOWN } else { Opening::default() };
                (0..copies.min(DEEPEST)).rfold(vec![last], |rest, copy| {
                    let mut taken = joined(body.clone(), &rest);
                    taken.extend((copy >= min).then(Opening::default));
                    taken
                })
            }
            Node::Call(Callee::Builtin(Builtin::And), ref parts) => {
                let depth = |all: &Vec<Opening>| all.iter().map(|opening| opening.depth()).min();
                cut(parts.iter().map(|&part| self.of(part)).max_by_key(depth).unwrap_or_default())
            }
            Node::Call(_, ref parts) if analysis.preserves_zero(id) => union(parts),
            Node::Call(..) | Node::Near(..) | Node::Reference(_) | Node::Splice(_) => {
                vec![Opening::UNKNOWN]
            }
            Node::Look { .. } => vec![Opening::default()],
            ref node => self.of_product(node.children(), false),
        };
        self.known.insert(id, all.clone());
        all
    }
}
