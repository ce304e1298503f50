//! Builds the graph from right to left, as Thompson's construction does: each node is given the
//! state that follows it, and returns the state that enters it.

use super::budget::Budget;
use super::{DEAD, Graph, Obstacle, State, StateId};
use crate::expr::{Class, Node, NodeId, Tree};
use crate::plan::analysis::{Analysis, Lengths};
use crate::plan::constants::{ConstantId, Constants, ONE, ZERO};
use crate::plan::dfa::automaton::Dfa;
use crate::prelude::*;

/// The ways into a node's states.
#[derive(Clone, Copy)]
pub(in crate::plan) struct Entry {
    /// For all of its words.
    pub all: StateId,
    /// For its non-empty words. Only a star needs this, and `&` inside one.
    pub non_empty: StateId,
}

impl Entry {
    pub fn of(state: StateId) -> Self {
        Self { all: state, non_empty: state }
    }
}

/// Where a node stands.
#[derive(Clone, Copy)]
pub(in crate::plan) struct Place {
    /// The offsets at which it can start.
    pub offsets: Lengths,
    pub under_star: bool,
}

impl Place {
    pub const START: Self = Self { offsets: Lengths::EMPTY, under_star: false };
    pub const ANYWHERE: Self = Self { offsets: Lengths::ANY, under_star: false };

    fn after(self, lengths: Lengths) -> Self {
        Self { offsets: self.offsets.then(lengths), ..self }
    }
}

pub(in crate::plan) struct Builder<'a> {
    pub tree: &'a Tree,
    pub analysis: &'a Analysis,
    pub graph: Graph,
    /// For the `contexts` plan, the variables whose groups are kept.
    pub tracked: Option<&'a [bool]>,
    /// Whether an ordered graph has the automata of its calls in their place, where it can.
    pub inlines_calls: bool,
    /// Whether new states are logical, and whether a `Re` is being built in place.
    pub is_logical: bool,
    pub in_language: bool,
    /// What may still be spent on keeping calls out of the `general` plan.
    pub budget: Budget,
    /// The calls known to have no small weighted automaton.
    pub nonlinear: OrderedSet<NodeId>,
    pub automata: Map<NodeId, Arc<Dfa>>,
    pub obstacle: Option<Obstacle>,
    known: Map<(State, bool), StateId>,
    nulls: Map<NodeId, ConstantId>,
}

impl Graph {
    /// The graph for the `contexts` plan, with the groups of the `tracked` variables. An
    /// `ordered` one lists each choice by POSIX's priority.
    pub fn with_contexts(
        tree: &Tree,
        analysis: &Analysis,
        limits: &Limits,
        tracked: &[bool],
        ordered: bool,
    ) -> Self {
        let mut builder = Builder::new(tree, analysis, limits);
        builder.tracked = Some(tracked);
        let accept = builder.graph.accept;
        builder.graph.start = match ordered {
            true => builder.ordered(tree.root, accept),
            false => builder.build(tree.root, accept, Place::ANYWHERE).all,
        };
        builder.graph
    }

    /// An ordered graph with every group, and with no state for a call that has an automaton.
    pub fn ordered(tree: &Tree, analysis: &Analysis, limits: &Limits) -> Self {
        let tracked = vec![true; tree.variables.len()];
        let mut builder = Builder {
            tracked: Some(&tracked),
            inlines_calls: true,
            ..Builder::new(tree, analysis, limits)
        };
        builder.graph.start = builder.ordered(tree.root, builder.graph.accept);
        builder.graph
    }

    /// A graph of sums and symbols alone, which a word may enter at any offset, if there is one.
    pub fn linear(tree: &Tree, analysis: &Analysis, limits: &Limits) -> Option<Self> {
        let mut builder = Builder::new(tree, analysis, limits);
        builder.graph.start = builder.build(tree.root, builder.graph.accept, Place::ANYWHERE).all;
        (builder.obstacle.is_none() && !tree.facts(tree.root).has_reference)
            .then_some(builder.graph)
    }

    /// The same for a tree with no reference, as large as the limits allow. An error has the call that is in
    /// the way, and the limit if that is why.
    pub fn for_question(
        tree: &Tree,
        analysis: &Analysis,
        limits: &Limits,
    ) -> Result<Self, (NodeId, Option<Error>)> {
        let mut builder = Builder {
            budget: Budget::for_question(limits),
            ..Builder::new(tree, analysis, limits)
        };
        builder.graph.start = builder.build(tree.root, builder.graph.accept, Place::ANYWHERE).all;
        builder
            .obstacle
            .map_or(Ok(builder.graph), |obstacle| Err((obstacle.call, builder.budget.passed)))
    }
}

impl<'a> Builder<'a> {
    pub fn new(tree: &'a Tree, analysis: &'a Analysis, limits: &Limits) -> Self {
        let graph = Graph {
            states: vec![State::Sum(Vec::new()), State::Accept],
            is_logical: vec![false; 2],
            constants: Constants::new(analysis),
            start: DEAD,
            accept: 1,
            clock: Vec::new(),
        };
        let (nonlinear, automata, known, nulls, tracked, obstacle) = Default::default();
        let (is_logical, in_language, budget) = (false, false, Budget::for_plan(limits));
        Self {
            tree,
            analysis,
            graph,
            tracked,
            inlines_calls: false,
            is_logical,
            in_language,
            budget,
            nonlinear,
            automata,
            obstacle,
            known,
            nulls,
        }
    }

    /// A state of its own, which may be replaced later.
    pub fn fresh(&mut self, state: State) -> StateId {
        self.graph.states.push(state);
        self.graph.is_logical.push(self.is_logical);
        self.graph.states.len() - 1
    }

    /// A state shared with any equal one: this is what makes equal derived terms one.
    pub fn shared(&mut self, state: State) -> StateId {
        let key = (state, self.is_logical);
        if let Some(&id) = self.known.get(&key) {
            return id;
        }
        let id = self.fresh(key.0.clone());
        self.known.insert(key, id);
        id
    }

    pub fn sum(&mut self, edges: impl IntoIterator<Item = (ConstantId, StateId)>) -> StateId {
        let edges: Vec<_> = edges.into_iter().filter(|&(k, to)| k != ZERO && to != DEAD).collect();
        match edges[..] {
            [] => DEAD,
            [(ONE, only)] => only,
            _ => self.shared(State::Sum(edges)),
        }
    }

    pub fn symbol(&mut self, class: &Class, next: StateId) -> StateId {
        if next == DEAD || class.is_empty() {
            return DEAD;
        }
        // A register adds what reaches it, so a logical one must have a single source.
        let next = if self.is_logical { self.fresh(State::Sum(vec![(ONE, next)])) } else { next };
        self.shared(State::Symbol(class.clone(), next))
    }

    pub fn scalar(&mut self, index: usize) -> ConstantId {
        self.graph.constants.scalar(self.analysis.scalars[index])
    }

    /// The paper's `Null`, of a node without references.
    pub fn null(&mut self, id: NodeId) -> ConstantId {
        if let Some(&null) = self.nulls.get(&id) {
            return null;
        }
        let node = self.tree.node(id);
        let null = if let Some(assertion) = self.tree.assertion(id) {
            self.graph.constants.holds(assertion)
        } else if let Some(machine) = self.tree.machine(id) {
            match machine.null[0] {
                cost if !machine.costs.max().covers(cost) => ZERO,
                cost => self.graph.constants.cost(if machine.is_weighted { cost } else { 0.0 }),
            }
        } else if self.in_language || matches!(node, Node::Language(_)) {
            self.language_null(id)
        } else {
            let mut parts: Vec<_> = node.children().iter().map(|&child| self.null(child)).collect();
            match *node {
                Node::Left(k, _) => parts.insert(0, self.scalar(k)),
                Node::Right(_, k) => parts.push(self.scalar(k)),
                _ => {}
            }
            self.combine_nulls(id, parts)
        };
        self.nulls.insert(id, null);
        null
    }

    /// The same for a part of a `Re`, where no word weighs more than one.
    fn language_null(&mut self, id: NodeId) -> ConstantId {
        let node = self.tree.node(id);
        if let Node::Repeat { min: 0, .. } = node {
            return ONE;
        }
        let outer = core::mem::replace(&mut self.in_language, true);
        let parts: Vec<_> = node.children().iter().map(|&child| self.null(child)).collect();
        let constants = &mut self.graph.constants;
        self.in_language = outer;
        match node {
            Node::Class(_) => ZERO,
            Node::Sum(_) => parts.into_iter().fold(ZERO, |sum, k| constants.either(sum, k)),
            _ => parts.into_iter().fold(ONE, |product, k| constants.times(product, k)),
        }
    }

    fn combine_nulls(&mut self, id: NodeId, parts: Vec<ConstantId>) -> ConstantId {
        let constants = &mut self.graph.constants;
        match *self.tree.node(id) {
            Node::Class(_) | Node::Weighted(..) | Node::Reference(_) | Node::Splice(_) => ZERO,
            Node::Sum(_) => parts.into_iter().fold(ZERO, |sum, k| constants.plus(sum, k)),
            Node::Repeat { min, max, .. } => {
                // A star with an assertion is proper only if it adds nothing here.
                let tail = if max.is_some() || constants.is_positional(parts[0]) {
                    ONE
                } else {
                    constants.star(parts[0])
                };
                (0..max.unwrap_or(min)).rfold(tail, |rest, copy| {
                    let taken = constants.times(parts[0], rest);
                    constants.plus(taken, if copy < min { ZERO } else { ONE })
                })
            }
            Node::Call(..)
                if self.analysis.preserves_zero(id) && parts.iter().all(|&k| k == ZERO) =>
            {
                ZERO
            }
            Node::Call(callee, _) => constants.apply(callee, parts),
            _ => parts.into_iter().fold(ONE, |product, k| constants.times(product, k)),
        }
    }

    /// The states of the node `id`, followed by `next`.
    pub fn build(&mut self, id: NodeId, next: StateId, place: Place) -> Entry {
        let tree = self.tree;
        match *tree.node(id) {
            Node::Class(ref class) => Entry::of(self.symbol(class, next)),
            Node::Weighted(index, body) => match self.build(body, next, place).all {
                DEAD => Entry::of(DEAD),
                symbol => Entry::of(self.shared(State::Weigh(index, symbol))),
            },
            Node::Sum(ref parts) => {
                let entries: Vec<_> =
                    parts.iter().map(|&part| self.build(part, next, place)).collect();
                let mut sum = |pick: fn(&Entry) -> StateId| {
                    self.factored(entries.iter().map(|entry| (ONE, pick(entry))).collect(), 0)
                };
                Entry { all: sum(|entry| entry.all), non_empty: sum(|entry| entry.non_empty) }
            }
            Node::Product(ref parts) => {
                let mut after = place;
                let place_of = |&part: &NodeId| {
                    let here = after;
                    after = here.after(self.analysis.lengths(part));
                    (part, here)
                };
                let parts: Vec<_> = parts.iter().map(place_of).collect();
                let end = Entry { all: next, non_empty: DEAD };
                parts.into_iter().rfold(end, |rest, (part, place)| self.prepend(part, rest, place))
            }
            Node::Repeat { body, min, max } => {
                let lengths = self.analysis.lengths(body);
                let end = match max {
                    Some(_) => Entry { all: next, non_empty: DEAD },
                    None => self.star(body, next),
                };
                (0..max.unwrap_or(min)).rfold(end, |rest, copy| {
                    let taken =
                        self.prepend(body, rest, place.after(lengths.repeated(copy, Some(copy))));
                    let skipped = if copy < min { DEAD } else { next };
                    Entry { all: self.sum([(ONE, taken.all), (ONE, skipped)]), ..taken }
                })
            }
            Node::Left(k, body) => {
                let (k, entry) = (self.scalar(k), self.build(body, next, place));
                Entry {
                    all: self.sum([(k, entry.all)]),
                    non_empty: self.sum([(k, entry.non_empty)]),
                }
            }
            Node::Right(body, k) => {
                let k = self.scalar(k);
                let next = self.sum([(k, next)]);
                self.build(body, next, place)
            }
            Node::Near(..) if tree.machine(id).is_some_and(|machine| machine.is_weighted) => {
                self.near(id, next)
            }
            Node::Call(..) | Node::Language(_) | Node::Near(..) => self.call(id, next, place),
            Node::Group { variable, body, .. }
                if self.tracked.is_some_and(|kept| kept[variable]) =>
            {
                let close = self.fresh(State::Close { group: id, next });
                let next = self.build(body, close, place).all;
                Entry::of(self.fresh(State::Open { close, next }))
            }
            Node::Group { body, .. } | Node::Note(_, body) => self.build(body, next, place),
            Node::Reference(variable) => Entry::of(self.shared(State::Reference(variable, next))),
            Node::Anchor(_) | Node::Look { .. } => {
                match tree.assertion(id).filter(|_| self.tracked.is_some()) {
                    Some(assertion) => Entry::of(self.shared(State::Assert(assertion, next))),
                    None => {
                        let holds = self.null(id);
                        Entry { all: self.sum([(holds, next)]), non_empty: DEAD }
                    }
                }
            }
            Node::Splice(_) => Entry::of(DEAD),
        }
    }

    /// `d(E·F) = d(E) ⋉ F ± Null(E) ▷ d(F)`.
    fn prepend(&mut self, id: NodeId, rest: Entry, place: Place) -> Entry {
        let (entry, mut null) = (self.build(id, rest.all, place), self.null(id));
        // With contexts, a star with an assertion has no use for the non-empty words alone.
        if self.tracked.is_some() && self.graph.constants.is_positional(null) {
            null = ZERO;
        }
        Entry { non_empty: self.sum([(ONE, entry.non_empty), (null, rest.non_empty)]), ..entry }
    }

    /// `d(E*) = k* ▷ d(E) ⋉ E*`.
    fn star(&mut self, body: NodeId, next: StateId) -> Entry {
        // The placeholder must not look like a symbol or a scalar to `factored`.
        let star = self.fresh(State::Accept);
        let entry = self.build(body, star, Place { under_star: true, ..Place::ANYWHERE });
        let (k, again) = if self.tracked.is_some() && self.tree.facts(body).is_contextual() {
            (ONE, entry.all)
        } else if self.in_language || self.tree.facts(body).has_assertion {
            (ONE, entry.non_empty)
        } else {
            let null = self.null(body);
            (self.graph.constants.star(null), entry.non_empty)
        };
        let edges = [(k, again), (k, next)].into_iter().filter(|edge| edge.1 != DEAD).collect();
        self.graph.states[star] = State::Sum(edges);
        Entry { all: star, non_empty: self.sum([(k, again)]) }
    }

    /// A sum in which the many words of a list share their prefixes, as in a trie.
    fn factored(&mut self, edges: Vec<(ConstantId, StateId)>, depth: usize) -> StateId {
        const FEW: usize = 4;
        const DEEPEST: usize = 32;
        if edges.len() <= FEW || depth == DEEPEST {
            return self.sum(edges);
        }
        let (mut others, mut by_class) = (Vec::new(), Map::<Class, Vec<_>>::default());
        for (mut k, mut to) in edges {
            if let State::Sum(scaled) = &self.graph.states[to]
                && let [(inner, target)] = scaled[..]
            {
                (k, to) = (self.graph.constants.times(k, inner), target);
            }
            match &self.graph.states[to] {
                // A positional constant must not move past the symbol.
                State::Symbol(class, next) if !self.graph.constants.is_positional(k) => {
                    by_class.entry(class.clone()).or_default().push((k, *next))
                }
                _ => others.push((k, to)),
            }
        }
        for (class, rests) in by_class {
            let rest = self.factored(rests, depth + 1);
            others.push((ONE, self.symbol(&class, rest)));
        }
        self.sum(others)
    }
}
