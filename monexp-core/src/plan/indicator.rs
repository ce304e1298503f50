//! The *indicator* of a `bool` expression: one over other weights, which gives one to each word that it matches.
//!
//! The same text will not do, since `a + a` counts two. But `Re("a|a")` counts one, so a *plain* part, with nothing but
//! symbols, anchors, sums, products and repeats, becomes a `Re`. Over such parts `&` and `!` keep to zero and one. Any
//! other product has its ways counted, and is then asked whether there are any: `!(!(E F))`. Where counts may cancel, its
//! calls are made plain instead, by way of their automata.

use super::analysis::Analysis;
use super::dfa::automaton::Dfa;
use super::dfa::derivatives::{Derivatives, Scope};
use crate::algebra::function::Closure;
use crate::algebra::semiring::indicator;
use crate::algebra::weights::tropical::Tropical;
use crate::algebra::{Builtin, Operator};
use crate::expr::{Anchor, Callee, Class, Formula, Node, NodeId, Note, Tree};
use crate::prelude::*;
use core::any::TypeId;

impl Formula<bool> {
    /// The indicator. If the whole is plain, its groups become those of a `Re`. If not, they stay inside.
    pub fn indicator<W: Semiring>(&self) -> Result<Formula<W>> {
        let mut rewriter = Rewriter::new::<W>(self);
        rewriter.reports_groups = rewriter.is_plain[self.tree.root];
        let root = rewriter.indicator(self.tree.root)?;
        if rewriter.reports_groups {
            rewriter.tree.variables.clear();
        }
        Ok(rewriter.finish(root))
    }

    /// The same words with the same groups. Only the parts that hold no group become indicators.
    pub fn with_groups_kept<W: Semiring>(&self) -> Result<Formula<W>> {
        let mut rewriter = Rewriter::new::<W>(self);
        rewriter.is_kept = self.tree.anywhere_under(Node::is_group);
        let root = rewriter.part(self.tree.root)?;
        Ok(rewriter.finish(root))
    }
}

/// What a node is rewritten as.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Form {
    Indicator,
    /// A weight for each way to match.
    Ways,
    /// The inside of a `Re`.
    Pattern,
}

struct Rewriter<'a> {
    source: &'a Formula<bool>,
    analysis: Analysis,
    /// The nodes of the source, and then the new ones.
    tree: Tree,
    done: Map<(NodeId, Form), NodeId>,
    is_plain: Vec<bool>,
    /// Whether a node has a finite automaton that asks nothing of the text around its word.
    is_regular: Vec<bool>,
    /// Whether a node holds a group that must be seen from outside it.
    is_kept: Vec<bool>,
    reports_groups: bool,
    /// The weights' name, if a sum of ones may be zero there.
    may_cancel: Option<&'static str>,
    /// Whether a `~` weighs its edits.
    has_costs: bool,
}

impl<'a> Rewriter<'a> {
    fn new<W: Semiring>(source: &'a Formula<bool>) -> Self {
        let tree = &source.tree;
        let has_reference = tree.facts(tree.root).has_reference;
        let is_read = |node: &Node| has_reference && matches!(node, Node::Group { .. });
        let is_opaque = |node: &Node| {
            use Node::{Look, Reference, Splice, Weighted};
            is_read(node) || matches!(node, Look { .. } | Reference(_) | Splice(_) | Weighted(..))
        };
        let nowhere_under = |holds: &dyn Fn(&Node) -> bool| {
            tree.anywhere_under(holds).iter().map(|is| !is).collect()
        };
        Self {
            source,
            analysis: Analysis::of(source),
            tree: tree.clone(),
            done: Map::default(),
            is_plain: nowhere_under(&|node| {
                is_opaque(node) || node.is_edge() || matches!(node, Node::Call(..) | Node::Near(..))
            }),
            is_regular: nowhere_under(&|node| {
                is_opaque(node)
                    || node.is_edge()
                    || matches!(node, Node::Anchor(_))
                    || matches!(node, Node::Class(class) if class.patterns() != (0, 0))
            }),
            is_kept: tree.anywhere_under(is_read),
            reports_groups: false,
            may_cancel: (!W::one().is_positive() && !W::LAWS.is_idempotent()).then_some(W::NAME),
            has_costs: TypeId::of::<W>() == TypeId::of::<Tropical>(),
        }
    }

    fn finish<W: Semiring>(mut self, root: NodeId) -> Formula<W> {
        self.tree.root = root;
        // A group that nothing could read may be gone, and its variable then stays unset.
        for id in self.tree.unbound_references() {
            self.tree.erase_reference(id);
        }
        let functions = self.source.functions.iter().map(|predicate| {
            let own = predicate.clone();
            let apply = move |arguments: &[W]| {
                indicator(own.apply(&arguments.iter().map(|k| !k.is_zero()).collect_vec()))
            };
            let (name, arity) = (predicate.name(), predicate.arity());
            Operator::closure(Closure { name, arity, identity: None, apply: Box::new(apply) })
        });
        let (functions, limits) = (functions.collect(), self.source.limits);
        Formula { tree: self.tree, scalars: Vec::new(), functions, limits }
    }

    fn add(&mut self, node: Node) -> NodeId {
        self.tree.push(node, None)
    }

    fn call(&mut self, builtin: Builtin, mut parts: Vec<NodeId>) -> NodeId {
        match (builtin, parts.len()) {
            (Builtin::And, 1) => parts.remove(0),
            _ => self.add(Node::Call(Callee::Builtin(builtin), parts)),
        }
    }

    fn not(&mut self, part: NodeId) -> NodeId {
        self.call(Builtin::Not, vec![part])
    }

    /// One where any of `parts` is not zero.
    fn any(&mut self, parts: &[NodeId]) -> NodeId {
        let negations = parts.iter().map(|&part| self.not(part)).collect_vec();
        let none = self.call(Builtin::And, negations);
        self.not(none)
    }

    /// The node `id` in this `form`. A `let` shares one node among several parents, and so do its copies.
    fn rewrite(&mut self, id: NodeId, form: Form) -> Result<NodeId> {
        if let Some(&copy) = self.done.get(&(id, form)) {
            return Ok(copy);
        }
        let copy = match (self.source.tree.node(id), form) {
            (&Node::Left(k, body) | &Node::Right(body, k), _) => match self.source.scalars[k] {
                false => self.add(Node::ZERO),
                true if form == Form::Ways => self.part(body)?,
                true => self.rewrite(body, form)?,
            },
            (_, Form::Indicator) => self.new_indicator(id)?,
            (_, Form::Ways) => self.new_ways(id)?,
            (_, Form::Pattern) => self.new_pattern(id)?,
        };
        self.done.insert((id, form), copy);
        Ok(copy)
    }

    fn indicator(&mut self, id: NodeId) -> Result<NodeId> {
        self.rewrite(id, Form::Indicator)
    }

    fn part(&mut self, id: NodeId) -> Result<NodeId> {
        self.rewrite(id, if self.is_kept[id] { Form::Ways } else { Form::Indicator })
    }

    /// The node `id`, with each child as `rewrite` gives it.
    fn with_children(
        &mut self,
        id: NodeId,
        rewrite: fn(&mut Self, NodeId) -> Result<NodeId>,
    ) -> Result<Node> {
        let mut node = self.source.tree.node(id).clone();
        for child in node.children_mut() {
            *child = rewrite(self, *child)?;
        }
        Ok(node)
    }

    fn new_indicator(&mut self, id: NodeId) -> Result<NodeId> {
        let node = match *self.source.tree.node(id) {
            Node::Class(_) | Node::Anchor(_) | Node::Language(_) => return Ok(id),
            Node::Weighted(..) | Node::Reference(_) | Node::Splice(_) => return Ok(id),
            Node::Near(..) => return Ok(if self.has_costs { self.any(&[id]) } else { id }),
            _ if self.is_plain[id] => Node::Language(self.rewrite(id, Form::Pattern)?),
            Node::Group { body, .. } => return self.indicator(body),
            Node::Sum(_) | Node::Call(Callee::Builtin(_), _) => return self.logic(id),
            Node::Call(..) | Node::Look { .. } | Node::Note(..) => {
                self.with_children(id, Self::indicator)?
            }
            _ if self.has_one_way(id) => return self.rewrite(id, Form::Ways),
            _ if self.may_cancel.is_some() => Node::Language(self.rewrite(id, Form::Pattern)?),
            _ => {
                let ways = self.rewrite(id, Form::Ways)?;
                return Ok(self.any(&[ways]));
            }
        };
        Ok(self.add(node))
    }

    /// A sum or a built-in function, by `&`, `!` and `->` alone. Other weights need not have `Max`, or order zero before one.
    fn logic(&mut self, id: NodeId) -> Result<NodeId> {
        let node = self.with_children(id, Self::indicator)?;
        let parts = node.children().to_vec();
        Ok(match node {
            Node::Call(Callee::Builtin(builtin), _) if builtin.is_logical() => self.add(node),
            Node::Call(Callee::Builtin(Builtin::Min | Builtin::ExtMult), _) => {
                self.call(Builtin::And, parts)
            }
            Node::Call(Callee::Builtin(Builtin::Spread | Builtin::ExtDist), _) => {
                let (some, all) = (self.any(&parts), self.call(Builtin::And, parts));
                let not_all = self.not(all);
                self.call(Builtin::And, vec![some, not_all])
            }
            _ => self.any(&parts),
        })
    }

    /// Whether a [`part`](Self::part) of this shape can be cut in only one way.
    fn has_one_way(&self, id: NodeId) -> bool {
        let lengths = |id| self.analysis.lengths(id);
        let is_fixed = |id| lengths(id).max == Some(lengths(id).min);
        let node = self.source.tree.node(id);
        let own = match *node {
            Node::Product(ref parts) => parts.iter().filter(|&&part| !is_fixed(part)).count() <= 1,
            Node::Repeat { body, .. } => is_fixed(body) && lengths(body).min > 0,
            _ => matches!(node, Node::Group { .. }),
        };
        own && node.children().iter().all(|&part| !self.is_kept[part] || self.has_one_way(part))
    }

    fn new_ways(&mut self, id: NodeId) -> Result<NodeId> {
        let node = match *self.source.tree.node(id) {
            Node::Language(_) => return Ok(id),
            // Empty iterations add no word, and may have no sum.
            Node::Repeat { body, min, max: None }
                if !self.is_kept[body] && self.analysis.lengths(body).min == 0 =>
            {
                let (body, any) = (self.indicator(body)?, self.add(Node::Class(Class::ANY)));
                let some = self.add(Node::Repeat { body: any, min: 1, max: None });
                let non_empty = self.call(Builtin::And, vec![body, some]);
                let first = self.add(Node::Repeat { body, min, max: Some(min) });
                let rest = self.add(Node::Repeat { body: non_empty, min: 0, max: None });
                Node::Product(vec![first, rest])
            }
            Node::Call(callee, _) if callee != Callee::Builtin(Builtin::And) => {
                return self.indicator(id);
            }
            _ => self.with_children(id, Self::part)?,
        };
        Ok(self.add(node))
    }

    fn new_pattern(&mut self, id: NodeId) -> Result<NodeId> {
        let source = &self.source.tree;
        let node = match *source.node(id) {
            Node::Class(_) => return Ok(id),
            // At an end of a `Re`, it would be printed as an edge, which means less.
            Node::Anchor(Anchor::START | Anchor::END) => {
                let one = self.add(Node::ONE);
                Node::Product(vec![one, id, one])
            }
            Node::Anchor(_) => return Ok(id),
            Node::Group { variable, body, .. } if self.reports_groups => {
                let name = source.variables[variable].name.clone();
                let index = self.tree.pattern_groups.insert_full(name).0;
                Node::Note(Note::Group(index), self.rewrite(body, Form::Pattern)?)
            }
            Node::Group { body, .. } if !self.is_kept[id] => {
                return self.rewrite(body, Form::Pattern);
            }
            Node::Language(body) | Node::Note(Note::Priority, body) => {
                return self.rewrite(body, Form::Pattern);
            }
            ref node if node.is_edge() => return Err(self.refusal()),
            Node::Sum(_) | Node::Product(_) | Node::Repeat { .. } | Node::Note(..) => {
                self.with_children(id, |this, part| this.rewrite(part, Form::Pattern))?
            }
            Node::Call(..) | Node::Near(..) if self.is_regular[id] => return self.by_automaton(id),
            _ => return Err(self.refusal()),
        };
        Ok(self.add(node))
    }

    fn by_automaton(&mut self, id: NodeId) -> Result<NodeId> {
        let Formula { tree, limits, .. } = self.source;
        let derivatives = Derivatives::new(tree, &self.analysis, id, Scope::AnySpan)?;
        let dfa = Dfa::new(&derivatives, limits).ok_or_else(|| self.refusal())?;
        dfa.to_expression(&mut self.tree, limits).map_err(|_| self.refusal())
    }

    fn refusal(&self) -> Error {
        let message = format!(
            "this `bool` expression cannot be spliced into {}: its ways to match may cancel there, and it has no small automaton",
            self.may_cancel.unwrap_or_default()
        );
        Error::new(ErrorKind::Unsupported, message).with_help(
            "write it with those weights; if a sum of ones is never zero, declare that in `LAWS`, by `positive` or `idempotent`",
        )
    }
}
