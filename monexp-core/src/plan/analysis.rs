//! What the planner may assume about the weights, and what follows for each node.
//!
//! In `[2]*>(ab) + c` over `u64`, no weights can cancel, so the words of non-zero weight are
//! exactly those of `ab + c`, its *Boolean image*, and they have one or two symbols.

use crate::algebra::semiring::is_boolean;
use crate::algebra::{Builtin, Laws, Operator};
use crate::expr::assertion::LONGEST_CHARACTER;
use crate::expr::lowering::Lowering;
use crate::expr::{Callee, Formula, Node, NodeId, Term, Tree};
use crate::prelude::*;
use core::any::Any;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum KnownScalar {
    Zero,
    One,
    /// Equal to the scalar with this index, which may be itself.
    Like {
        index: usize,
        is_positive: bool,
    },
}

/// Bounds on the length of the words with a non-zero weight.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Lengths {
    pub min: usize,
    pub max: Option<usize>,
}

impl Lengths {
    pub const EMPTY: Self = Self { min: 0, max: Some(0) };
    pub const ANY: Self = Self { min: 0, max: None };

    pub fn then(self, other: Self) -> Self {
        let max = self.max.zip(other.max).map(|(a, b)| a.saturating_add(b));
        Self { min: self.min.saturating_add(other.min), max }
    }

    pub fn repeated(self, min: usize, max: Option<usize>) -> Self {
        let max = match (self.max, max) {
            (Some(0), _) | (_, Some(0)) => Some(0),
            (a, b) => a.zip(b).map(|(a, b)| a.saturating_mul(b)),
        };
        Self { min: self.min.saturating_mul(min), max }
    }

    pub fn or(self, other: Self) -> Self {
        Self { min: self.min.min(other.min), max: self.max.zip(other.max).map(|(a, b)| a.max(b)) }
    }

    fn and(self, other: Self) -> Self {
        Self { min: self.min.max(other.min), max: self.max.into_iter().chain(other.max).min() }
    }
}

#[derive(Clone, Copy)]
struct NodeFacts {
    lengths: Lengths,
    /// Whether the Boolean image has exactly the words of non-zero weight.
    is_exact: bool,
    /// For a call, whether `f(0, …, 0) = 0` is known.
    preserves_zero: bool,
}

#[derive(Clone)]
pub struct Analysis {
    pub(crate) laws: Laws,
    pub(crate) is_boolean: bool,
    /// Whether sums of ones never cancel.
    pub(super) one_is_positive: bool,
    pub(super) scalars: Vec<KnownScalar>,
    /// The user functions, where they are known and over `bool`.
    predicates: Vec<Option<Operator<bool>>>,
    nodes: Vec<NodeFacts>,
}

impl Analysis {
    /// What is known of a tree over `W`. `None` is a value that only rustc can see.
    pub fn new<W: Semiring>(
        tree: &Tree,
        scalars: &[Option<W>],
        functions: &[Option<Operator<W>>],
    ) -> Self {
        let mut seen = Map::<u64, usize>::default();
        let scalar = |(index, k): (usize, &Option<W>)| match k {
            Some(k) if k.is_zero() => KnownScalar::Zero,
            Some(k) if *k == W::one() => KnownScalar::One,
            Some(k) => {
                let first = *seen.entry(hash_with(|hasher| k.hash_weight(hasher))).or_insert(index);
                let index = if scalars[first].as_ref() == Some(k) { first } else { index };
                KnownScalar::Like { index, is_positive: k.is_positive() }
            }
            None => KnownScalar::Like { index, is_positive: false },
        };
        let predicate = |f: &Option<Operator<W>>| (f as &dyn Any).downcast_ref().cloned().flatten();
        let analysis = Self {
            laws: W::LAWS,
            is_boolean: is_boolean::<W>(),
            one_is_positive: W::one().is_positive(),
            scalars: scalars.iter().enumerate().map(scalar).collect_vec(),
            predicates: functions.iter().map(predicate).collect_vec(),
            nodes: Vec::new(),
        };
        analysis.analyse(tree, |callee, arity| match callee {
            Callee::Builtin(f) => {
                f.is_offered_by::<W>() && Operator::<W>::builtin(f).preserves_zero(arity)
            }
            Callee::User(index) => functions[index]
                .as_ref()
                .is_some_and(|f| f.check_arity(arity).is_ok() && f.preserves_zero(arity)),
        })
    }

    /// What holds in every semiring.
    pub fn of_any_weight(tree: &Tree, scalars: usize, functions: usize) -> Self {
        let analysis = Self {
            laws: Laws::NONE,
            is_boolean: false,
            one_is_positive: false,
            scalars: (0..scalars)
                .map(|index| KnownScalar::Like { index, is_positive: false })
                .collect_vec(),
            predicates: vec![None; functions],
            nodes: Vec::new(),
        };
        analysis.analyse(tree, |callee, _| {
            matches!(callee, Callee::Builtin(Builtin::And | Builtin::Max | Builtin::Min))
        })
    }

    pub(crate) fn of<W: Semiring>(formula: &Formula<W>) -> Self {
        let scalars = formula.scalars.iter().cloned().map(Some).collect_vec();
        let functions = formula.functions.iter().cloned().map(Some).collect_vec();
        Self::new(&formula.tree, &scalars, &functions)
    }

    fn analyse(mut self, tree: &Tree, preserves_zero: impl Fn(Callee, usize) -> bool) -> Self {
        for (id, node) in tree.nodes().enumerate() {
            let preserves_zero =
                matches!(node, Node::Call(callee, parts) if preserves_zero(*callee, parts.len()));
            let near =
                tree.near(id).map(|near| near.lengths()).map(|(min, max)| Lengths { min, max });
            let (lengths, is_exact) = (
                near.unwrap_or_else(|| self.measure(node, preserves_zero)),
                self.is_exact_at(node),
            );
            self.nodes.push(NodeFacts { lengths, is_exact, preserves_zero });
        }
        self
    }

    fn measure(&self, node: &Node, preserves_zero: bool) -> Lengths {
        let parts = node.children().iter().map(|&child| self.lengths(child));
        match *node {
            Node::Class(_) => Lengths { min: 1, max: Some(1) },
            Node::Look { .. } => Lengths::EMPTY,
            Node::Repeat { body, min, max } => self.lengths(body).repeated(min, max),
            Node::Call(Callee::Builtin(Builtin::And), _) => parts.fold(Lengths::ANY, Lengths::and),
            Node::Call(..) if !preserves_zero => Lengths::ANY,
            Node::Sum(_) | Node::Call(..) => parts.reduce(Lengths::or).unwrap_or(Lengths::EMPTY),
            Node::Reference(_) | Node::Splice(_) | Node::Near(..) => Lengths::ANY,
            _ => parts.fold(Lengths::EMPTY, Lengths::then),
        }
    }

    fn is_exact_at(&self, node: &Node) -> bool {
        let own = match *node {
            Node::Language(_) | Node::Look { .. } | Node::Near(..) => return true,
            Node::Left(k, _) | Node::Right(_, k) => {
                !matches!(self.scalars[k], KnownScalar::Like { is_positive: false, .. })
            }
            Node::Call(Callee::Builtin(builtin), _) => builtin.is_logical() || self.is_boolean,
            Node::Call(Callee::User(index), _) => self.predicates[index].is_some(),
            Node::Reference(_) | Node::Splice(_) | Node::Weighted(..) => false,
            _ => true,
        };
        own && self.one_is_positive && node.children().iter().all(|&child| self.is_exact(child))
    }

    pub(crate) fn lengths(&self, id: NodeId) -> Lengths {
        self.nodes[id].lengths
    }

    pub(crate) fn is_exact(&self, id: NodeId) -> bool {
        self.nodes[id].is_exact
    }

    /// Whether the scalar with this index is known to be zero.
    pub(crate) fn is_zero(&self, scalar: usize) -> bool {
        self.scalars[scalar] == KnownScalar::Zero
    }

    /// Whether every weight of the node is zero or one, in any semiring: no word has two ways.
    pub(crate) fn is_indicator(&self, tree: &Tree, id: NodeId) -> bool {
        let varies = |id: NodeId| self.lengths(id).max != Some(self.lengths(id).min);
        match *tree.node(id) {
            Node::Class(_) | Node::Anchor(_) | Node::Look { .. } | Node::Language(_) => true,
            Node::Near(..) => tree.near(id).is_some_and(|near| !near.is_weighted),
            Node::Note(_, body) | Node::Group { body, .. } => self.is_indicator(tree, body),
            Node::Repeat { body, .. } => {
                !varies(body) && self.lengths(body).min > 0 && self.is_indicator(tree, body)
            }
            Node::Product(ref parts) => {
                parts.iter().filter(|&&part| varies(part)).count() <= 1
                    && parts.iter().all(|&part| self.is_indicator(tree, part))
            }
            _ => false,
        }
    }

    /// Whether the Boolean image has just the words of non-zero weight.
    pub(crate) fn has_exact_image(&self, tree: &Tree, id: NodeId) -> bool {
        self.is_exact(id) || self.is_indicator(tree, id)
    }

    /// How many symbols a stream must hold back before it knows where the look-arounds hold. `Err`
    /// is a look-around for which it must hold them all.
    pub fn look_ahead(&self, tree: &Tree) -> Result<usize, NodeId> {
        let mut delays: Vec<Result<usize, NodeId>> = Vec::new();
        for (id, node) in tree.nodes().enumerate() {
            let inner = node
                .children()
                .iter()
                .try_fold(0, |most: usize, &child| Ok(most.max(delays[child]?)));
            delays.push(match *node {
                Node::Look { body, .. } if !self.has_exact_image(tree, body) => Err(id),
                Node::Look { is_ahead: true, body, .. } => {
                    inner.and_then(|inner| Ok(inner + self.lengths(body).max.ok_or(id)?))
                }
                _ if tree.is_marked_anchor(node) => Ok(LONGEST_CHARACTER),
                _ => inner,
            });
        }
        delays[tree.root]
    }

    pub(crate) fn preserves_zero(&self, call: NodeId) -> bool {
        self.nodes[call].preserves_zero
    }

    /// A Boolean term with every word to which the node gives a non-zero weight. It has no other
    /// word if the node [`is_exact`](Self::is_exact).
    pub(super) fn boolean_image(&self, tree: &Tree, id: NodeId, is_backward: bool) -> Term<bool> {
        let scalar = |k: usize| !self.is_zero(k);
        let call = |id, callee, parts: Vec<Term<bool>>| {
            let function = match callee {
                Callee::Builtin(builtin) => Some(Operator::builtin(builtin)),
                Callee::User(index) => self.predicates[index].clone(),
            };
            let is_kept = callee == Callee::Builtin(Builtin::And) || self.is_exact(id);
            match function {
                Some(function) if is_kept => Term::call(&function, parts),
                _ if self.preserves_zero(id) => Term::sum(parts),
                _ => Term::everything(),
            }
        };
        let mut lowering = Lowering::new(tree, &scalar, &call, false);
        (lowering.reference, lowering.is_backward) = (Some(Term::everything()), is_backward);
        lowering.term(id)
    }
}
