//! An expression as it was written, apart from its weights: scalars and user functions are
//! indices. The macro and the run-time library therefore share everything that reads one.

use super::assertion::{Anchor, Assertion, Sides};
use super::class::{Alphabet, Class};
use super::near::build::NearPart;
use super::near::costs::Costs;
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
    /// The class in its body, where each symbol has the weight that the `Sym` with this index gives it.
    Weighted(usize, NodeId),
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
    /// `(?=E)` and its kind.
    Look {
        is_ahead: bool,
        is_negated: bool,
        body: NodeId,
    },
    /// `E~`.
    Near(Arc<Costs>, NodeId),
    /// Its body, with a remark for searches and captures. No weight of a whole word depends on it.
    Note(Note, NodeId),
    /// A Rust variable, in a tree that the macro made.
    Splice(usize),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Note {
    /// The body is a repeat that prefers fewer copies.
    Lazy,
    /// The body is a group of a pattern, with this index in [`Tree::pattern_groups`].
    Group(usize),
    /// The body is the empty word, which stands for a `^` or `$` that every way passes at an end of a pattern.
    Edge(Anchor),
    /// The same for one that only some ways pass, in a pattern at that end of the whole expression.
    BranchEdge(Anchor),
    /// The body is a whole pattern in the `regex` crate's syntax.
    Priority,
    /// A match of the body may have no word character beside it.
    WholeWords,
}

/// The marks of an offset are the bits of one word.
const MOST_LOOKS: usize = u64::BITS as usize;

impl Node {
    pub const ZERO: Self = Self::Sum(Vec::new());
    pub const ONE: Self = Self::Product(Vec::new());

    /// Whether it has its meaning only at an end of its own pattern, and only in a search.
    pub(crate) fn is_edge(&self) -> bool {
        matches!(self, Self::Note(Note::Edge(_) | Note::BranchEdge(_) | Note::WholeWords, _))
    }

    /// Whether it is a group, of the expression or of a pattern.
    pub fn is_group(&self) -> bool {
        matches!(self, Self::Group { .. } | Self::Note(Note::Group(_), _))
    }

    pub fn children(&self) -> &[NodeId] {
        match self {
            Self::Sum(parts) | Self::Product(parts) | Self::Call(_, parts) => parts,
            Self::Repeat { body, .. }
            | Self::Group { body, .. }
            | Self::Look { body, .. }
            | Self::Near(_, body)
            | Self::Weighted(_, body)
            | Self::Note(_, body) => core::slice::from_ref(body),
            Self::Left(_, body) | Self::Right(body, _) | Self::Language(body) => {
                core::slice::from_ref(body)
            }
            Self::Class(_) | Self::Reference(_) | Self::Anchor(_) | Self::Splice(_) => &[],
        }
    }

    pub fn children_mut(&mut self) -> &mut [NodeId] {
        match self {
            Self::Sum(parts) | Self::Product(parts) | Self::Call(_, parts) => parts,
            Self::Repeat { body, .. }
            | Self::Group { body, .. }
            | Self::Look { body, .. }
            | Self::Near(_, body)
            | Self::Weighted(_, body)
            | Self::Note(_, body) => core::slice::from_mut(body),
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
    /// Whether it has an anchor or a look-around.
    pub has_assertion: bool,
    /// Whether it has an assertion that needs marks.
    pub has_look: bool,
    pub has_near: bool,
    /// Whether it takes weights from symbols.
    pub has_weighted: bool,
    /// These two leave out what is inside a look-around, where neither matters.
    pub has_lazy: bool,
    pub has_edge: bool,
}

impl Facts {
    /// Whether a word's weight depends on more than its own symbols.
    pub fn reads_context(self) -> bool {
        self.has_reference || self.has_assertion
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
    /// The assertions that need marks, in the order of their numbers.
    looks: Vec<NodeId>,
    /// Each `~`, once the weights are known.
    pub(crate) nears: Map<NodeId, Arc<NearPart>>,
    pub root: NodeId,
    pub alphabet: Alphabet,
    /// In the order in which their groups first open.
    pub variables: Vec<Variable>,
    /// The names of the groups inside patterns, which only captures report.
    pub pattern_groups: OrderedSet<String>,
    /// Whether a reference matches its word in any letter case.
    pub ignore_case: bool,
}

impl Tree {
    pub fn new(alphabet: Alphabet) -> Self {
        Self { alphabet, ..Self::default() }
    }

    /// Adds a node, which becomes the root.
    pub fn push(&mut self, node: Node, span: Option<Range<usize>>) -> NodeId {
        let node = self.with_edges_outside(node, &span);
        self.root = self.nodes.len();
        if let Node::Class(class) = &node {
            self.root = *self.classes.entry(class.clone()).or_insert(self.root);
        }
        if self.is_marked_anchor(&node) {
            // Equal ones share a mark.
            let equal = self.looks.iter().copied().find(|&look| *self.node(look) == node);
            self.root = equal.unwrap_or(self.root);
        }
        if self.root == self.nodes.len() {
            self.looks.extend(self.has_mark(&node).then_some(self.root));
            let facts = self.facts_of(&node);
            self.nodes.push((node, facts, span));
        }
        self.root
    }

    /// Whether a pass over the text must mark offsets for this node.
    fn has_mark(&self, node: &Node) -> bool {
        matches!(node, Node::Look { .. }) || self.is_marked_anchor(node)
    }

    pub(crate) fn is_marked_anchor(&self, node: &Node) -> bool {
        matches!(node, Node::Anchor(anchor) if anchor.needs_mark(self.alphabet))
    }

    /// Adds a node, unless that passes a limit.
    pub fn add(&mut self, node: Node, span: Range<usize>, limits: &Limits) -> Result<NodeId> {
        let id = self.push(node, Some(span.clone()));
        self.check_limits(id, limits).map_err(|error| error.at(span))?;
        Ok(id)
    }

    pub fn check_limits(&self, id: NodeId, limits: &Limits) -> Result<()> {
        if self.looks.len() > MOST_LOOKS {
            let message = format!("too many look-arounds: the limit is {MOST_LOOKS}");
            return Err(Error::new(ErrorKind::Limit, message));
        }
        limits.check_depth(self.facts(id).depth)?;
        limits.check_size(self.facts(id).size)
    }

    fn facts_of(&self, node: &Node) -> Facts {
        let mut facts = Facts {
            has_group: matches!(node, Node::Group { .. }),
            has_reference: matches!(node, Node::Reference(_)),
            has_assertion: matches!(node, Node::Anchor(_) | Node::Look { .. }),
            has_look: self.has_mark(node),
            has_near: matches!(node, Node::Near(..)),
            has_weighted: matches!(node, Node::Weighted(..)),
            has_lazy: matches!(node, Node::Note(Note::Lazy, _)),
            has_edge: node.is_edge(),
            ..Facts::default()
        };
        // A note is no level of the text, and no operator.
        let (is_look, own) = (facts.has_look, usize::from(!matches!(node, Node::Note(..))));
        for child in node.children().iter().map(|&child| self.facts(child)) {
            facts.depth = facts.depth.max(child.depth + own);
            facts.size = facts.size.saturating_add(child.size);
            facts.has_group |= child.has_group;
            facts.has_reference |= child.has_reference;
            facts.has_assertion |= child.has_assertion;
            facts.has_look |= child.has_look;
            facts.has_near |= child.has_near;
            facts.has_weighted |= child.has_weighted;
            facts.has_lazy |= child.has_lazy && !is_look;
            facts.has_edge |= child.has_edge && !is_look;
        }
        if let Node::Repeat { min, max, .. } = *node {
            facts.size = facts.size.saturating_mul(max.unwrap_or(min.saturating_add(1)).max(1));
        }
        facts.size = facts.size.saturating_add(own);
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

    /// What the node tests, if it is an anchor or a look-around.
    pub fn assertion(&self, id: NodeId) -> Option<Assertion> {
        let mark = || Some(self.looks.binary_search(&id).ok()? as u32);
        match self.node(id) {
            Node::Anchor(anchor) if anchor.needs_mark(self.alphabet) => {
                Some(Assertion::Amended(anchor.table(), mark()?))
            }
            Node::Anchor(anchor) => Some(anchor.assertion()),
            Node::Look { .. } => Some(Assertion::Mark(mark()?)),
            _ => None,
        }
    }

    /// The names of the variables, and then those of the groups inside patterns.
    #[inline]
    pub fn group_names(&self) -> impl ExactSizeIterator<Item = &str> {
        (0..self.variables.len() + self.pattern_groups.len()).map(|index| self.group_name(index))
    }

    #[inline]
    pub(crate) fn group_name(&self, index: usize) -> &str {
        self.variables.get(index).map_or_else(
            || &self.pattern_groups[index - self.variables.len()],
            |variable| &variable.name,
        )
    }

    /// The different assertions that the node tests, leaving out those inside its look-arounds.
    pub fn assertions_under(&self, id: NodeId) -> Vec<Assertion> {
        let tested =
            self.reached(id, |id| self.facts(id).has_assertion && self.assertion(id).is_none());
        let all: OrderedSet<_> = tested.into_iter().filter_map(|id| self.assertion(id)).collect();
        all.into_iter().collect_vec()
    }

    /// The classes of symbols that the node and its anchors tell apart.
    pub fn classes_under(&self, id: NodeId) -> Vec<Class> {
        let classes = |id| match self.node(id) {
            Node::Class(class) => vec![class.clone()],
            Node::Near(costs, _) => {
                costs.rules.iter().flat_map(|rule| rule.to.clone()).collect_vec()
            }
            _ => Vec::new(),
        };
        let sides = Sides::told_apart_by(self.assertions_under(id)).classes(self.alphabet);
        let read = self.reached(id, |id| !matches!(self.node(id), Node::Look { .. }));
        read.into_iter().flat_map(classes).chain(sides).collect_vec()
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
        let order = indices_by_key(self.variables.len(), &key);
        self.variables = order.iter().map(|&old| self.variables[old].clone()).collect_vec();
        let order: OrderedSet<usize> = order.into_iter().collect();
        for (node, ..) in &mut self.nodes {
            if let Node::Group { variable, .. } | Node::Reference(variable) = node {
                *variable = order.get_index_of(variable).unwrap_or(*variable);
            }
        }
    }

    /// The node `id` and all that it leads to, each once.
    pub fn under(&self, id: NodeId) -> Vec<NodeId> {
        self.reached(id, |_| true)
    }

    /// The same, going below only the nodes that `enters` allows.
    pub fn reached(&self, id: NodeId, enters: impl Fn(NodeId) -> bool) -> Vec<NodeId> {
        let (mut found, mut done) = (OrderedSet::from_iter([id]), 0);
        while let Some(&id) = found.get_index(done) {
            if enters(id) {
                found.extend(self.node(id).children().iter().copied());
            }
            done += 1;
        }
        found.into_iter().collect_vec()
    }

    /// For each node, whether `holds` of it or of one under it.
    pub fn anywhere_under(&self, holds: impl Fn(&Node) -> bool) -> Vec<bool> {
        let mut all = Vec::new();
        for node in self.nodes() {
            all.push(holds(node) || node.children().iter().any(|&child| all[child]));
        }
        all
    }

    /// The same nodes, with each group made one of a pattern, whose index is its place in [`group_names`](Self::group_names).
    pub(crate) fn with_groups_as_notes(&self) -> Self {
        let as_note = |(id, node): (NodeId, &Node)| match *node {
            Node::Group { variable, body, .. } => {
                Some((id, Node::Note(Note::Group(variable), body)))
            }
            Node::Note(Note::Group(index), body) => {
                Some((id, Node::Note(Note::Group(self.variables.len() + index), body)))
            }
            _ => None,
        };
        let mut tree = self.clone();
        tree.replace(self.nodes().enumerate().filter_map(as_note).collect_vec());
        tree
    }

    /// Whether it has a reference that matches in any letter case, which neither its text nor its term can say.
    pub(crate) fn has_caseless_reference(&self) -> bool {
        self.ignore_case && self.facts(self.root).has_reference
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

    /// Puts each new node in the place of an old one, for all the parents that share it.
    pub(super) fn replace(&mut self, replacements: Vec<(NodeId, Node)>) {
        let Some(first) = replacements.iter().map(|pair| pair.0).min() else { return };
        replacements.into_iter().for_each(|(id, node)| self.nodes[id].0 = node);
        self.classes
            .retain(|class, &mut id| matches!(&self.nodes[id].0, Node::Class(own) if own == class));
        for id in first..self.nodes.len() {
            self.nodes[id].1 = self.facts_of(self.node(id));
        }
    }

    /// Makes a reference match nothing.
    pub fn erase_reference(&mut self, id: NodeId) {
        self.nodes[id].0 = Node::ZERO;
    }
}

/// Every configuration of a match holds each variable, so their number is kept modest.
pub(crate) fn check_variables(count: usize) -> Result<()> {
    const MOST: usize = 1000;
    if count <= MOST {
        return Ok(());
    }
    Err(Error::new(ErrorKind::Limit, format!("too many groups: the limit is {MOST} names")))
}
