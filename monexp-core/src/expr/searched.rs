//! An expression as a search sees it.
//!
//! The `^` that opens a `Re` adds nothing to the weight of a whole word, so the tree only notes it.
//! In a search it means the start of the text, provided that the `Re` stands first in the whole
//! expression: `Re("^a$") ',' Re("^b$")` is searched as `Start() "a,b" End()`.

use super::assertion::Anchor;
use super::tree::{Node, NodeId, Note, Tree};
use crate::prelude::*;
use regex_syntax::hir::Look;

/// Whether a node stands first in the whole expression, and whether it stands last.
type Ends = (bool, bool);

impl Tree {
    /// The same tree, with each noted edge that anchors a search made an anchor.
    pub(crate) fn with_edges_anchored(&self) -> Self {
        let mut tree = self.clone();
        tree.root = tree.anchor(self.root, (true, true), &mut Map::default());
        if self.is_searched_by_priority() {
            tree.push(Node::Note(Note::Priority, tree.root), None);
        }
        tree
    }

    fn anchor(&mut self, id: NodeId, ends: Ends, done: &mut Map<(NodeId, Ends), NodeId>) -> NodeId {
        if !self.facts(id).has_edge || ends == (false, false) {
            return id;
        }
        if let Some(&copy) = done.get(&(id, ends)) {
            return copy;
        }
        let (mut node, (first, last)) = (self.node(id).clone(), ends);
        match node {
            Node::Note(Note::Edge(edge), _)
                if [last, first][usize::from(edge == Anchor::START)] =>
            {
                node = Node::Anchor(edge)
            }
            Node::Note(Note::WholeWords, body) => {
                let [before, after] = [Look::WordStartHalfUnicode, Look::WordEndHalfUnicode]
                    .map(|look| self.push(Node::Anchor(Anchor::of(look)), None));
                node = Node::Product(vec![before, self.anchor(body, ends, done), after]);
            }
            Node::Repeat { max, .. } if max != Some(1) => return id,
            _ => {
                let (is_product, count) = (matches!(node, Node::Product(_)), node.children().len());
                for (index, child) in node.children_mut().iter_mut().enumerate() {
                    let own = (first && index == 0, last && index + 1 == count);
                    *child = self.anchor(*child, if is_product { own } else { ends }, done);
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
