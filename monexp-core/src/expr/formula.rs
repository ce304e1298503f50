//! A tree joined to its scalars and functions, and the way between that and a [`Term`].

use super::check::{check, check_references};
use super::class::{Alphabet, Class, Members};
use super::lowering::Lowering;
use super::near::costs::Cost;
use super::near::residual::Residual;
use super::term::{Kind, Term};
use super::tree::{Callee, Node, NodeId, Note, Tree};
use crate::algebra::semiring::checked;
use crate::algebra::weights::tropical::Tropical;
use crate::algebra::{Builtin, Operator};
use crate::prelude::*;
use core::any::Any;

/// An expression, apart from how its words are encoded.
#[derive(Clone)]
pub(crate) struct Formula<W> {
    pub tree: Tree,
    pub scalars: Vec<W>,
    pub functions: Vec<Operator<W>>,
    pub limits: Limits,
}

/// The number that each pattern and each weight of a formula's `Sym`s has in another formula.
#[derive(Default)]
pub(crate) struct SymNumbers {
    pub patterns: Vec<usize>,
    pub weights: Vec<usize>,
}

impl<W: Semiring> Formula<W> {
    pub fn empty(alphabet: Alphabet, limits: Limits) -> Self {
        Self { tree: Tree::new(alphabet), scalars: Vec::new(), functions: Vec::new(), limits }
    }

    /// Refuses an expression that has no meaning, where `star` gives the stars that exist.
    pub fn check(&self, star: fn(&W) -> Option<W>) -> Result<()> {
        self.tree.check_limits(self.tree.root, &self.limits)?;
        check_references(&self.tree)?;
        let scalars = self.scalars.iter().map(|k| checked(k.clone()).map(Some));
        let functions = self.functions.iter().cloned().map(Some).collect_vec();
        check(&self.tree, &scalars.collect::<Result<Vec<_>>>()?, &functions, star, &self.limits)
    }

    /// Checks the expression, and builds what its `~`s need.
    pub fn prepare(&mut self) -> Result<()> {
        self.tree.anchor_inner_branches();
        self.check(W::star)?;
        if !self.tree.facts(self.tree.root).has_near {
            return Ok(());
        }
        let costs = (&self.scalars as &dyn Any).downcast_ref::<Vec<Tropical>>();
        let scalar = costs.map(|costs| |k: usize| costs[k]);
        self.tree.build_machines(scalar.as_ref().map(|scalar| scalar as _), &self.limits)?;
        // Only now is the weight of the empty word known in a `~`.
        self.check(W::star)
    }

    pub fn operator(&self, callee: Callee) -> Operator<W> {
        match callee {
            Callee::Builtin(builtin) => Operator::builtin(builtin),
            Callee::User(index) => self.functions[index].clone(),
        }
    }

    /// The normal form, with or without the groups.
    pub fn term(&self, keep_groups: bool) -> Term<W> {
        let scalar = |k: usize| self.scalars[k].clone();
        let call = |_, callee, arguments| Term::call(&self.operator(callee), arguments);
        let mut lowering = Lowering::new(&self.tree, &scalar, &call, keep_groups);
        lowering.keeps_weights = true;
        lowering.term(self.tree.root)
    }

    /// `term` node for node, even if no group in it binds one of its references.
    pub fn transcribe(term: &Term<W>) -> Self {
        let mut formula = Self::empty(Alphabet::Chars, Limits::DEFAULT);
        formula.tree.root = formula.add(term);
        formula
    }

    /// A formula that denotes `term`, to print or to compile.
    pub fn from_term(term: &Term<W>) -> Self {
        let mut formula = Self::transcribe(term);
        // Deriving can drop the last group of a variable, which then stays unset.
        for id in formula.tree.unbound_references() {
            formula.tree.erase_reference(id);
        }
        formula
    }

    /// Adds a term of these weights, or one of other weights that has no scalar and no user function.
    fn add<K: Semiring>(&mut self, term: &Term<K>) -> NodeId {
        let node = match term.kind() {
            // No term with an assertion is ever shown.
            Kind::Zero | Kind::Assertion(_) => Node::ZERO,
            Kind::One => Node::ONE,
            Kind::Class(class) => Node::Class(class.clone()),
            Kind::Weighted(index, class) => {
                Node::Weighted(*index, self.tree.push(Node::Class(class.clone()), None))
            }
            Kind::Sum(parts) => Node::Sum(self.add_each(parts)),
            Kind::Product(..) => {
                Node::Product(term.factors().map(|part| self.add(part)).collect_vec())
            }
            &Kind::Repeat(ref body, min, max) => {
                Node::Repeat { body: self.add(body), min, max: Some(max) }
            }
            Kind::Star(body) => Node::Repeat { body: self.add(body), min: 0, max: None },
            Kind::Left(k, body) => Node::Left(self.add_scalar(k), self.add(body)),
            Kind::Right(body, k) => Node::Right(self.add(body), self.add_scalar(k)),
            Kind::Call(function, parts) => {
                let callee = self.callee(function);
                Node::Call(callee, self.add_each(parts))
            }
            Kind::Language(words) => self.add_language(words),
            Kind::Near(near) => self.add_near(near),
            Kind::Group(body, name, captured) => {
                let variable = self.tree.variable(name);
                Node::Group { variable, captured: captured.to_vec(), body: self.add(body) }
            }
            Kind::Reference(name) => Node::Reference(self.tree.variable(name)),
            Kind::Enter(context) => {
                let set = |(name, word): (&str, &[u8])| {
                    self.add(&Term::<K>::one().group(&name.into(), &word.into()))
                };
                Node::Product(context.iter().map(set).collect_vec())
            }
        };
        self.tree.push(node, None)
    }

    fn add_each<K: Semiring>(&mut self, terms: &[Term<K>]) -> Vec<NodeId> {
        terms.iter().map(|term| self.add(term)).collect_vec()
    }

    /// A `Re` cannot hold a `~`. A derivative of one is a sum of parts that weigh zero or one, and
    /// `!(!E & !F)` weighs one where either of those does.
    fn add_language(&mut self, words: &Term<bool>) -> Node {
        let body = self.add(words);
        let not = |part| Node::Call(Callee::Builtin(Builtin::Not), vec![part]);
        match self.tree.node(body).clone() {
            _ if !self.tree.facts(body).has_near => Node::Language(body),
            Node::Sum(parts) => {
                let parts =
                    parts.into_iter().map(|part| self.tree.push(not(part), None)).collect_vec();
                not(self.tree.push(Node::Call(Callee::Builtin(Builtin::And), parts), None))
            }
            node => node,
        }
    }

    fn add_near(&mut self, near: &Residual) -> Node {
        let Some(body) = near.body() else { return Node::ZERO };
        // No `max` is negative, so a debt becomes a scalar on both sides of the `~`.
        let debt = (-near.budget.0).max(0.0);
        let costs = Arc::new(near.machine.costs.with_max(Cost(near.budget.0 + debt)));
        let node = Node::Near(costs, self.add(&body.clone().scale_left(&debt.into())));
        if debt == 0.0 {
            node
        } else {
            Node::Left(self.add_scalar(&Tropical::new(-debt)), self.tree.push(node, None))
        }
    }

    /// How the tree calls `function`, which is added if it is the user's.
    pub fn callee<K: Semiring>(&mut self, function: &Operator<K>) -> Callee {
        let add = || {
            self.functions.extend((function as &dyn Any).downcast_ref().cloned());
            Callee::User(self.functions.len() - 1)
        };
        function.as_builtin().map_or_else(add, Callee::Builtin)
    }

    fn add_scalar<K: Semiring>(&mut self, k: &K) -> usize {
        self.scalars.extend((k as &dyn Any).downcast_ref().cloned());
        self.scalars.len() - 1
    }

    /// Copies `other` in, with its `Sym`s renumbered. Each of its
    /// splices is replaced by the node that `spliced` lists.
    pub fn graft(&mut self, other: &Self, numbers: &SymNumbers, spliced: &[NodeId]) -> NodeId {
        let (mut ids, mut copies) = (other.tree.under(other.tree.root), Map::default());
        ids.sort_unstable();
        let variables = other
            .tree
            .variables
            .iter()
            .map(|variable| self.tree.variable(&variable.name))
            .collect_vec();
        for id in ids {
            let mut node = other.tree.node(id).clone();
            node.children_mut().iter_mut().for_each(|child| *child = copies[&*child]);
            match &mut node {
                Node::Splice(index) => {
                    copies.insert(id, spliced[*index]);
                    continue;
                }
                Node::Left(k, _) | Node::Right(_, k) => *k += self.scalars.len(),
                Node::Call(Callee::User(index), _) => *index += self.functions.len(),
                Node::Group { variable, .. } | Node::Reference(variable) => {
                    *variable = variables[*variable];
                }
                Node::Note(Note::Group(index), _) => {
                    let name = other.tree.pattern_groups[*index].clone();
                    *index = self.tree.pattern_groups.insert_full(name).0;
                }
                Node::Class(Class(Members::Tokens { all, .. })) => {
                    *all = 1 << numbers.patterns[all.ilog2() as usize]
                }
                Node::Weighted(index, _) => *index = numbers.weights[*index],
                _ => {}
            }
            let node = self.joined(node, spliced);
            copies.insert(id, self.tree.push(node, None));
        }
        self.scalars.extend_from_slice(&other.scalars);
        self.functions.extend_from_slice(&other.functions);
        self.tree.root = copies[&other.tree.root];
        self.tree.root
    }

    /// `node`, with the parts of each `spliced` sum or product as its own if it is one too, so that
    /// an expression built in a loop stays shallow. Where groups could tell, a product is kept.
    fn joined(&self, node: Node, spliced: &[NodeId]) -> Node {
        let has_group = node.children().iter().any(|&part| self.tree.facts(part).has_group);
        let parts_of = |part: &NodeId| match (&node, self.tree.node(*part)) {
            (Node::Sum(_), Node::Sum(parts)) if spliced.contains(part) => parts.clone(),
            (Node::Product(_), Node::Product(parts)) if spliced.contains(part) => parts.clone(),
            _ => vec![*part],
        };
        match &node {
            Node::Sum(parts) => Node::Sum(parts.iter().flat_map(parts_of).collect_vec()),
            Node::Product(parts) if !has_group => {
                Node::Product(parts.iter().flat_map(parts_of).collect_vec())
            }
            _ => node,
        }
    }
}
