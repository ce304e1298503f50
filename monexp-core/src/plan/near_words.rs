//! An expression that is the plain edit distance to a list of words, perhaps between assertions.
//!
//! `Re(r"\b") ("cat"~ + "dog"~)` is one, and `"cat"~ s` is not. Such an expression needs no automaton.

use crate::expr::near::words::{ClassWord, EqualCosts};
use crate::expr::{Assertion, Node, NodeId, Tree};
use crate::prelude::*;

pub(crate) struct NearWords<'t> {
    pub words: Vec<&'t ClassWord>,
    pub costs: EqualCosts,
    /// Whether a word weighs its cost. If not, it weighs one.
    pub is_weighted: bool,
    /// What must hold at the start of a match, and at its end.
    pub before: Vec<Assertion>,
    pub after: Vec<Assertion>,
}

impl<'t> NearWords<'t> {
    /// For a node that has a `~`.
    pub fn of(tree: &'t Tree, id: NodeId) -> Option<Self> {
        match *tree.node(id) {
            _ if !tree.facts(id).has_near => None,
            Node::Near(..) => {
                let (near, list) =
                    tree.near(id).and_then(|near| Some((near, near.words.as_ref()?)))?;
                let words = list.words.iter().collect_vec();
                Some(Self {
                    words,
                    costs: list.costs,
                    is_weighted: near.is_weighted,
                    before: Vec::new(),
                    after: Vec::new(),
                })
            }
            Node::Group { body, .. } | Node::Note(_, body) => Self::of(tree, body),
            Node::Sum(ref parts) => {
                let mut each = parts.iter().map(|&part| Self::of(tree, part));
                // Only the sum of costs is the least of them.
                let first = each.next()?.filter(|first| first.is_weighted)?;
                each.try_fold(first, |all, more| all.or(more?))
            }
            Node::Product(ref parts) => {
                let middle = parts.iter().position(|&part| tree.facts(part).has_near)?;
                let mut inner = Self::of(tree, parts[middle])?;
                for (tests, parts) in [
                    (&mut inner.before, &parts[..middle]),
                    (&mut inner.after, &parts[middle + 1..]),
                ] {
                    parts.iter().try_for_each(|&part| add_assertions(tree, part, tests))?;
                }
                Some(inner)
            }
            _ => None,
        }
    }

    fn or(mut self, other: Self) -> Option<Self> {
        let are_alike =
            (self.costs, &self.before, &self.after) == (other.costs, &other.before, &other.after);
        self.words.extend(other.words);
        are_alike.then_some(self)
    }
}

/// `None` unless the node is a product of assertions.
fn add_assertions(tree: &Tree, id: NodeId, tests: &mut Vec<Assertion>) -> Option<()> {
    match tree.node(id) {
        node @ (Node::Product(_) | Node::Language(_)) => {
            node.children().iter().try_for_each(|&part| add_assertions(tree, part, tests))
        }
        _ => tree.assertion(id).map(|test| tests.push(test)),
    }
}
