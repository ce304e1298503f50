//! Assertions at the two ends of the body of a `~`, which stand outside it.
//!
//! No edit can apply to an assertion, and pasted patterns nearly always have some at their edges. So `Re(r"^\bcat$")~1` becomes
//! `Start() Re(r"\b") "cat"~1 End()` as it is added to a tree.

use crate::expr::tree::{Node, NodeId, Note, Tree};
use crate::prelude::*;

#[derive(Clone, Copy, PartialEq)]
enum End {
    First,
    Last,
}

/// The assertions at one end of a node, outermost first, and the rest of it, if there is any.
#[derive(Clone)]
struct Peeled {
    assertions: Vec<NodeId>,
    rest: Option<NodeId>,
}

impl Tree {
    /// Any other node than a `~` with such assertions is given back as it is.
    pub(in crate::expr) fn with_edges_outside(
        &mut self,
        node: Node,
        span: &Option<Range<usize>>,
    ) -> Node {
        let Node::Near(ref costs, body) = node else { return node };
        if !self.asserts(body) {
            return node;
        }
        let first = self.peel(body, End::First, &mut Map::default());
        let last = first.rest.map(|rest| self.peel(rest, End::Last, &mut Map::default()));
        let (after, core) = last.map_or((Vec::new(), None), |last| (last.assertions, last.rest));
        // What is left inside is an error, which should show the `~` as it was written.
        if core.is_some_and(|core| self.asserts(core)) {
            return node;
        }
        let core = core.unwrap_or_else(|| self.push(Node::ONE, None));
        let near = self.push(Node::Near(costs.clone(), core), span.clone());
        Node::Product(
            first.assertions.into_iter().chain([near]).chain(after.into_iter().rev()).collect_vec(),
        )
    }

    pub(crate) fn asserts(&self, id: NodeId) -> bool {
        self.facts(id).has_assertion || self.facts(id).has_edge
    }

    /// A `let` may share a node between many parents, so each that is `done` is remembered.
    fn peel(&mut self, id: NodeId, end: End, done: &mut Map<NodeId, Peeled>) -> Peeled {
        if let Some(known) = done.get(&id) {
            return known.clone();
        }
        let whole = Peeled { assertions: Vec::new(), rest: Some(id) };
        if !self.asserts(id) {
            return whole;
        }
        let peeled = match self.node(id).clone() {
            Node::Anchor(_) | Node::Look { .. } => Peeled { assertions: vec![id], rest: None },
            Node::Note(Note::Edge(anchor), _) => {
                Peeled { assertions: vec![self.push(Node::Anchor(anchor), None)], rest: None }
            }
            Node::Product(mut parts) => {
                let mut assertions = Vec::new();
                if end == End::First {
                    parts.reverse();
                }
                while let Some(outermost) = parts.pop() {
                    let peeled = self.peel(outermost, end, done);
                    assertions.extend(peeled.assertions);
                    if let Some(rest) = peeled.rest {
                        parts.push(rest);
                        break;
                    }
                }
                if end == End::First {
                    parts.reverse();
                }
                let rest =
                    (!parts.is_empty()).then(|| self.push(Node::Product(parts), self.span(id)));
                Peeled { assertions, rest }
            }
            Node::Sum(parts) if !parts.is_empty() => {
                let each = parts.iter().map(|&part| self.peel(part, end, done)).collect_vec();
                let tests = |own: &Peeled| {
                    own.assertions.iter().map(|&id| self.assertion(id)).collect_vec()
                };
                if each.iter().any(|own| tests(own) != tests(&each[0])) {
                    whole
                } else {
                    let rests = each
                        .iter()
                        .map(|own| own.rest.unwrap_or_else(|| self.push(Node::ONE, None)))
                        .collect_vec();
                    Peeled {
                        assertions: each[0].assertions.clone(),
                        rest: Some(self.push(Node::Sum(rests), self.span(id))),
                    }
                }
            }
            mut wrapper @ (Node::Language(_)
            | Node::Group { .. }
            | Node::Note(Note::Group(_) | Note::Priority, _)
            | Node::Left(..)
            | Node::Right(..)) => {
                let inner = self.peel(wrapper.children()[0], end, done);
                let is_needed = !matches!(wrapper, Node::Language(_));
                let rest = inner.rest.or_else(|| is_needed.then(|| self.push(Node::ONE, None)));
                let rest = rest.map(|rest| {
                    wrapper.children_mut()[0] = rest;
                    self.push(wrapper, self.span(id))
                });
                Peeled { rest, ..inner }
            }
            _ => whole,
        };
        done.insert(id, peeled.clone());
        peeled
    }
}
