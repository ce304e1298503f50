//! An expression as it was written, apart from its weights: scalars and user functions are
//! indices. The macro and the run-time library therefore share everything that reads one.

use super::class::{Alphabet, Anchor, Class};
use crate::algebra::Builtin;
use crate::prelude::*;

pub type NodeId = usize;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Callee {
    Builtin(Builtin),
    User(usize),
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Node {
    Class(Class),
    /// With no parts, zero.
    Sum(Vec<NodeId>),
    /// With no parts, one.
    Product(Vec<NodeId>),
    /// From `min` to `max` copies. The star is from zero to `None`.
    Repeat {
        body: NodeId,
        min: usize,
        max: Option<usize>,
    },
    Left(usize, NodeId),
    Right(NodeId, usize),
    Call(Callee, Vec<NodeId>),
    /// `Re(…)`: one on each word of a plain regular expression, which is read over `bool`.
    Language(NodeId),
    /// `captured` is the paper's `u`: what the group had read before this word began.
    Group {
        variable: usize,
        captured: Vec<u8>,
        body: NodeId,
    },
    Reference(usize),
    Anchor(Anchor),
    /// A Rust variable, in a tree that the macro made.
    Splice(usize),
}

impl Node {
    pub const ZERO: Self = Self::Sum(Vec::new());
    pub const ONE: Self = Self::Product(Vec::new());

    pub fn children(&self) -> &[NodeId] {
        match self {
            Self::Sum(parts) | Self::Product(parts) | Self::Call(_, parts) => parts,
            Self::Repeat { body, .. } | Self::Group { body, .. } => core::slice::from_ref(body),
            Self::Left(_, body) | Self::Right(body, _) | Self::Language(body) => {
                core::slice::from_ref(body)
            }
            Self::Class(_) | Self::Reference(_) | Self::Anchor(_) | Self::Splice(_) => &[],
        }
    }

    pub fn children_mut(&mut self) -> &mut [NodeId] {
        match self {
            Self::Sum(parts) | Self::Product(parts) | Self::Call(_, parts) => parts,
            Self::Repeat { body, .. } | Self::Group { body, .. } => core::slice::from_mut(body),
            Self::Left(_, body) | Self::Right(body, _) | Self::Language(body) => {
                core::slice::from_mut(body)
            }
            Self::Class(_) | Self::Reference(_) | Self::Anchor(_) | Self::Splice(_) => &mut [],
        }
    }
}

/// What is known of a node and everything under it.
#[derive(Clone, Copy, Debug, Default)]
pub struct Facts {
    pub depth: usize,
    /// Nodes, once repetitions and shared parts are expanded.
    pub size: usize,
    pub has_group: bool,
    pub has_reference: bool,
    pub has_anchor: bool,
}

impl Facts {
    /// Whether a word's weight depends on more than its own symbols.
    pub fn reads_context(self) -> bool {
        self.has_reference || self.has_anchor
    }

    pub fn is_contextual(self) -> bool {
        self.has_group || self.reads_context()
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Variable {
    pub name: String,
    /// How many of the following variables are unset, in reports, each time this one opens.
    /// This is how `regexec` treats inner groups.
    pub inner: usize,
}

/// Nodes, each after its children. A `let` shares one node between several parents.
#[derive(Clone, Debug, Default)]
pub struct Tree {
    nodes: Vec<(Node, Facts, Option<Range<usize>>)>,
    classes: Map<Class, NodeId>,
    pub root: NodeId,
    pub alphabet: Alphabet,
    /// In the order in which their groups first open.
    pub variables: Vec<Variable>,
    /// Whether a reference matches its word in any letter case.
    pub ignore_case: bool,
}

impl Tree {
    pub fn new(alphabet: Alphabet) -> Self {
        Self { alphabet, ..Self::default() }
    }

    /// Adds a node, which becomes the root.
    pub fn push(&mut self, node: Node, span: Option<Range<usize>>) -> NodeId {
        self.root = self.nodes.len();
        if let Node::Class(class) = &node {
            self.root = *self.classes.entry(class.clone()).or_insert(self.root);
        }
        if self.root == self.nodes.len() {
            self.nodes.push((node.clone(), self.facts_of(&node), span));
        }
        self.root
    }

    /// Adds a node, unless that passes a limit.
    pub fn add(&mut self, node: Node, span: Range<usize>, limits: &Limits) -> Result<NodeId> {
        let id = self.push(node, Some(span.clone()));
        self.check_limits(id, limits).map_err(|error| error.at(span))?;
        Ok(id)
    }

    pub fn check_limits(&self, id: NodeId, limits: &Limits) -> Result<()> {
        limits.check_depth(self.facts(id).depth)?;
        limits.check_size(self.facts(id).size)
    }

    fn facts_of(&self, node: &Node) -> Facts {
        let mut facts = Facts {
            has_group: matches!(node, Node::Group { .. }),
            has_reference: matches!(node, Node::Reference(_)),
            has_anchor: matches!(node, Node::Anchor(_)),
            ..Facts::default()
        };
        for child in node.children().iter().map(|&child| self.facts(child)) {
            facts.depth = facts.depth.max(child.depth + 1);
            facts.size = facts.size.saturating_add(child.size);
            facts.has_group |= child.has_group;
            facts.has_reference |= child.has_reference;
            facts.has_anchor |= child.has_anchor;
        }
        if let Node::Repeat { min, max, .. } = *node {
            facts.size = facts.size.saturating_mul(max.unwrap_or(min.saturating_add(1)).max(1));
        }
        facts.size = facts.size.saturating_add(1);
        facts
    }

    pub fn node(&self, id: NodeId) -> &Node {
        &self.nodes[id].0
    }

    pub fn facts(&self, id: NodeId) -> Facts {
        self.nodes[id].1
    }

    pub fn span(&self, id: NodeId) -> Option<Range<usize>> {
        self.nodes[id].2.clone()
    }

    pub fn nodes(&self) -> impl ExactSizeIterator<Item = &Node> + DoubleEndedIterator {
        self.nodes.iter().map(|entry| &entry.0)
    }

    pub fn classes_under(&self, id: NodeId) -> Vec<Class> {
        let class =
            |id| if let Node::Class(class) = self.node(id) { Some(class.clone()) } else { None };
        self.under(id).into_iter().filter_map(class).collect()
    }

    /// The index of the variable called `name`, which is added if it is new.
    pub fn variable(&mut self, name: &str) -> usize {
        self.variables.iter().position(|variable| variable.name == name).unwrap_or_else(|| {
            self.variables.push(Variable { name: name.into(), inner: 0 });
            self.variables.len() - 1
        })
    }

    /// Puts the variables in the order of `key`.
    pub fn sort_variables(&mut self, key: impl Fn(usize) -> usize) {
        let mut order: Vec<usize> = (0..self.variables.len()).collect();
        order.sort_by_key(|&variable| key(variable));
        self.variables = order.iter().map(|&old| self.variables[old].clone()).collect();
        let order: OrderedSet<usize> = order.into_iter().collect();
        for (node, ..) in &mut self.nodes {
            if let Node::Group { variable, .. } | Node::Reference(variable) = node {
                *variable = order.get_index_of(variable).unwrap_or(*variable);
            }
        }
    }

    /// The node `id` and all that it leads to, each once.
    pub fn under(&self, id: NodeId) -> Vec<NodeId> {
        let (mut found, mut done) = (OrderedSet::from_iter([id]), 0);
        while let Some(&id) = found.get_index(done) {
            found.extend(self.node(id).children().iter().copied());
            done += 1;
        }
        found.into_iter().collect()
    }

    /// The references whose variable no group binds.
    pub fn unbound_references(&self) -> Vec<NodeId> {
        if !self.facts(self.root).has_reference {
            return Vec::new();
        }
        let (mut found, mut bound) = (self.under(self.root), vec![false; self.variables.len()]);
        for &id in &found {
            if let Node::Group { variable, .. } = *self.node(id) {
                bound[variable] = true;
            }
        }
        found.retain(|&id| matches!(*self.node(id), Node::Reference(variable) if !bound[variable]));
        found
    }

    /// Makes a reference match nothing.
    pub fn erase_reference(&mut self, id: NodeId) {
        self.nodes[id].0 = Node::ZERO;
    }
}
