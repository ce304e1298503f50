//! The edges of a pasted pattern, and an expression as a search sees it.
//!
//! The `^` that opens a `Re` adds nothing to the weight of a whole word, so the tree only notes it.
//! In a search it means the start of the text, provided that the `Re` stands first in the whole
//! expression: `Re("^a$") ',' Re("^b$")` is searched as `Start() "a,b" End()`.
//!
//! The `^` of `(^|,)a` is another matter, since it chooses between two ways. It always means the start
//! of the text. It stays a note only while it stands first, where every whole word passes it.

use super::assertion::Anchor;
use super::tree::{Node, NodeId, Note, Tree};
use crate::prelude::*;
use regex_syntax::hir::Look;

/// Whether a node stands first in the whole expression, and whether it stands last.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct EdgeAnchors {
    first: bool,
    last: bool,
}

impl EdgeAnchors {
    const BOTH: Self = Self { first: true, last: true };
    const NEITHER: Self = Self { first: false, last: false };

    fn and(self, other: Self) -> Self {
        Self { first: self.first && other.first, last: self.last && other.last }
    }

    fn has(self, edge: Anchor) -> bool {
        if edge == Anchor::START { self.first } else { self.last }
    }

    /// Where the child with this index stands, if its `parent` stands here.
    fn of_child(self, parent: &Node, index: usize) -> Self {
        match parent {
            Node::Product(parts) => {
                self.and(Self { first: index == 0, last: index + 1 == parts.len() })
            }
            Node::Repeat { max, .. } if *max != Some(1) => Self::NEITHER,
            Node::Look { .. } => Self::NEITHER,
            _ => self,
        }
    }
}

impl Tree {
    /// Makes an anchor of each [`Note::BranchEdge`] that does not stand at its end of the whole expression.
    pub(crate) fn anchor_inner_branches(&mut self) {
        if !self.nodes().any(|node| matches!(node, Node::Note(Note::BranchEdge(_), _))) {
            return;
        }
        // A node stands at an end only if it does so under every parent, and parents come later.
        let mut ends = vec![None; self.root + 1];
        ends[self.root] = Some(EdgeAnchors::BOTH);
        let mut anchors = Vec::new();
        for id in (0..=self.root).rev() {
            let (Some(own), node) = (ends[id], self.node(id)) else { continue };
            if let Node::Note(Note::BranchEdge(edge), _) = *node
                && !own.has(edge)
            {
                anchors.push((id, Node::Anchor(edge)));
            }
            for (index, &child) in node.children().iter().enumerate() {
                ends[child] =
                    Some(own.of_child(node, index).and(ends[child].unwrap_or(EdgeAnchors::BOTH)));
            }
        }
        self.replace(anchors);
    }

    /// The same tree, with each noted edge that anchors a search made an anchor.
    pub(crate) fn with_edges_anchored(&self) -> Self {
        let mut tree = self.clone();
        tree.root = tree.anchor(self.root, EdgeAnchors::BOTH, &mut Map::default());
        if self.is_searched_by_priority() {
            tree.push(Node::Note(Note::Priority, tree.root), None);
        }
        tree
    }

    fn anchor(
        &mut self,
        id: NodeId,
        ends: EdgeAnchors,
        done: &mut Map<(NodeId, EdgeAnchors), NodeId>,
    ) -> NodeId {
        if !self.facts(id).has_edge || ends == EdgeAnchors::NEITHER {
            return id;
        }
        if let Some(&copy) = done.get(&(id, ends)) {
            return copy;
        }
        let mut node = self.node(id).clone();
        match node {
            Node::Note(Note::Edge(edge) | Note::BranchEdge(edge), _) if ends.has(edge) => {
                node = Node::Anchor(edge)
            }
            Node::Note(Note::WholeWords, body) => {
                let [before, after] = [Look::WordStartHalfUnicode, Look::WordEndHalfUnicode]
                    .map(|look| self.push(Node::Anchor(Anchor::of(look)), None));
                node = Node::Product(vec![before, self.anchor(body, ends, done), after]);
            }
            _ => {
                for (index, child) in node.children_mut().iter_mut().enumerate() {
                    *child = self.anchor(*child, ends.of_child(self.node(id), index), done);
                }
            }
        }
        let copy = self.push(node, self.span(id));
        done.insert((id, ends), copy);
        copy
    }

    /// The root, and the nodes that it only passes on to.
    fn outermost(&self) -> impl Iterator<Item = &Node> {
        core::iter::successors(Some(self.node(self.root)), |node| match **node {
            Node::Note(Note::Priority | Note::WholeWords, body) => Some(self.node(body)),
            _ => None,
        })
    }

    pub(crate) fn is_regex_syntax(&self) -> bool {
        self.outermost().any(|node| matches!(node, Node::Note(Note::Priority, _)))
    }

    /// Whether a search prefers the first alternative to the longest: the expression is a pattern in
    /// the `regex` crate's syntax, or one `Re` with a lazy repeat.
    pub(crate) fn is_searched_by_priority(&self) -> bool {
        self.outermost().any(|node| match *node {
            Node::Language(body) => self.facts(body).has_lazy,
            _ => matches!(node, Node::Note(Note::Priority, _)),
        })
    }
}
