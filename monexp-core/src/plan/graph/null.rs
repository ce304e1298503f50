//! The paper's `Null`, the weight of the empty word, as a constant of the graph.
//!
//! For `[k]*>a? + b*` it is `k + 1`. It stays a formula, since the macro may not know the value of `k`.

use super::builder::Builder;
use crate::expr::{Node, NodeId};
use crate::plan::constants::{ConstantId, ONE, ZERO};
use crate::prelude::*;

impl Builder<'_> {
    /// The paper's `Null`, of a node without references.
    pub fn null(&mut self, id: NodeId) -> ConstantId {
        if let Some(&null) = self.nulls.get(&id) {
            return null;
        }
        let node = self.tree.node(id);
        let null = if let Some(assertion) = self.tree.assertion(id) {
            self.graph.constants.holds(assertion)
        } else if let Some(near) = self.tree.near(id) {
            match near.null_cost() {
                f64::INFINITY => ZERO,
                cost => self.graph.constants.cost(if near.is_weighted { cost } else { 0.0 }),
            }
        } else if self.in_language || matches!(node, Node::Language(_)) {
            self.language_null(id)
        } else {
            let mut parts = node.children().iter().map(|&child| self.null(child)).collect_vec();
            match *node {
                Node::Left(k, _) => parts.insert(0, self.scalar(k)),
                Node::Right(_, k) => parts.push(self.scalar(k)),
                _ => {}
            }
            self.combine_nulls(id, parts)
        };
        self.nulls.insert(id, null);
        null
    }

    /// The same for a part of a `Re`, where no word weighs more than one.
    fn language_null(&mut self, id: NodeId) -> ConstantId {
        let node = self.tree.node(id);
        if let Node::Repeat { min: 0, .. } = node {
            return ONE;
        }
        let outer = core::mem::replace(&mut self.in_language, true);
        let parts = node.children().iter().map(|&child| self.null(child)).collect_vec();
        let constants = &mut self.graph.constants;
        self.in_language = outer;
        match node {
            Node::Class(_) => ZERO,
            Node::Sum(_) => parts.into_iter().fold(ZERO, |sum, k| constants.either(sum, k)),
            _ => parts.into_iter().fold(ONE, |product, k| constants.times(product, k)),
        }
    }

    fn combine_nulls(&mut self, id: NodeId, parts: Vec<ConstantId>) -> ConstantId {
        let constants = &mut self.graph.constants;
        match *self.tree.node(id) {
            Node::Class(_) | Node::Weighted(..) | Node::Reference(_) | Node::Splice(_) => ZERO,
            Node::Sum(_) => parts.into_iter().fold(ZERO, |sum, k| constants.plus(sum, k)),
            Node::Repeat { min, max, .. } => {
                // A star with an assertion is proper only if it adds nothing here.
                let tail = if max.is_some() || constants.is_positional(parts[0]) {
                    ONE
                } else {
                    constants.star(parts[0])
                };
                (0..max.unwrap_or(min)).rfold(tail, |rest, copy| {
                    let taken = constants.times(parts[0], rest);
                    constants.plus(taken, if copy < min { ZERO } else { ONE })
                })
            }
            Node::Call(..)
                if self.analysis.preserves_zero(id) && parts.iter().all(|&k| k == ZERO) =>
            {
                ZERO
            }
            Node::Call(callee, _) => constants.apply(callee, parts),
            _ => parts.into_iter().fold(ONE, |product, k| constants.times(product, k)),
        }
    }
}
