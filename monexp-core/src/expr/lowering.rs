//! From a tree to a [`Term`].

use super::near::residual::Residual;
use super::term::Term;
use super::tree::{Callee, Node, NodeId, Tree};
use crate::prelude::*;

type LowerCall<'a, W> = dyn Fn(NodeId, Callee, Vec<Term<W>>) -> Term<W> + 'a;

/// Turns nodes into terms, given a meaning for scalars and calls.
pub(crate) struct Lowering<'a, W: Semiring> {
    tree: &'a Tree,
    scalar: &'a dyn Fn(usize) -> W,
    call: &'a LowerCall<'a, W>,
    keep_groups: bool,
    /// What stands for each reference, if not itself.
    pub reference: Option<Term<W>>,
    /// Whether the term is to read words from their ends.
    pub is_backward: bool,
    /// Whether a `Re` is read as any other part, which is right where `1 + 1 = 1`.
    pub opens_languages: bool,
    /// Whether symbols keep the weights that a `Sym` gives them.
    pub keeps_weights: bool,
    terms: Map<NodeId, Term<W>>,
}

impl<'a, W: Semiring> Lowering<'a, W> {
    pub fn new(
        tree: &'a Tree,
        scalar: &'a dyn Fn(usize) -> W,
        call: &'a LowerCall<'a, W>,
        keep_groups: bool,
    ) -> Self {
        Self {
            tree,
            scalar,
            call,
            keep_groups,
            reference: None,
            is_backward: false,
            opens_languages: false,
            keeps_weights: false,
            terms: Map::default(),
        }
    }

    pub fn term(&mut self, id: NodeId) -> Term<W> {
        if let Some(term) = self.terms.get(&id) {
            return term.clone();
        }
        let tree = self.tree;
        let name = |variable: usize| Arc::from(tree.variables[variable].name.as_str());
        let term = match *tree.node(id) {
            Node::Class(ref class) => Term::class(class.clone()),
            Node::Weighted(index, body) => match tree.node(body) {
                Node::Class(class) if self.keeps_weights => Term::weighted(index, class.clone()),
                _ => self.term(body),
            },
            Node::Sum(ref parts) => Term::sum(parts.iter().map(|&part| self.term(part))),
            Node::Product(ref parts) if self.is_backward => {
                parts.iter().fold(Term::one(), |rest, &last| self.term(last).product(&rest))
            }
            Node::Product(ref parts) => {
                parts.iter().rfold(Term::one(), |rest, &first| self.term(first).product(&rest))
            }
            Node::Repeat { body, min, max: Some(max) } => self.term(body).repeat(min, max),
            Node::Repeat { body, min, max: None } => {
                self.term(body).repeat(min, min).product(&self.term(body).star())
            }
            Node::Left(k, body) => self.term(body).scale_left(&(self.scalar)(k)),
            Node::Right(body, k) => self.term(body).scale_right(&(self.scalar)(k)),
            Node::Call(callee, ref parts) => {
                (self.call)(id, callee, parts.iter().map(|&part| self.term(part)).collect_vec())
            }
            Node::Near(..) => tree.machine(id).map_or_else(Term::zero, |machine| {
                let near = Residual::whole(if self.is_backward {
                    Arc::new(machine.reversed())
                } else {
                    machine.clone()
                });
                // Each way to edit a word is a derivative of its own, and they must not add up.
                if W::__laws().is_idempotent() { near.term() } else { Term::language(near.term()) }
            }),
            Node::Language(body) if self.opens_languages => self.term(body),
            Node::Language(body) => {
                let mut inner = Lowering::new(tree, &|_| true, &|_, _, _| Term::zero(), false);
                inner.is_backward = self.is_backward;
                Term::language(inner.term(body))
            }
            Node::Group { variable, ref captured, body } if self.keep_groups => {
                self.term(body).group(&name(variable), &captured[..].into())
            }
            Node::Group { body, .. } | Node::Note(_, body) => self.term(body),
            Node::Reference(variable) => {
                self.reference.clone().unwrap_or_else(|| Term::reference(name(variable)))
            }
            Node::Anchor(_) | Node::Look { .. } => {
                tree.assertion(id).map_or_else(Term::zero, Term::assertion)
            }
            // Splices are grafted in before anything is derived.
            Node::Splice(_) => Term::zero(),
        };
        self.terms.insert(id, term.clone());
        term
    }
}
