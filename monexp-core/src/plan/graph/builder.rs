//! A graph under construction: what it is for, and the ways to add a state.
//!
//! The construction itself is in [`thompson`](super::thompson).

use super::budget::Budget;
use super::{DEAD, Direction, Graph, Obstacle, State, StateId};
use crate::expr::{Class, NodeId, Tree};
use crate::plan::analysis::{Analysis, Lengths};
use crate::plan::constants::{ConstantId, Constants, ONE, ZERO};
use crate::plan::dfa::automaton::Dfa;
use crate::prelude::*;

/// What the paths of a graph stand for.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(in crate::plan) enum Paths {
    /// Each way to match is one path, so their weights may be added up. Edges that read nothing form no cycle,
    /// except around a star with captures.
    Summed,
    /// Each sum lists its choices by priority, and each subexpression of varying length lies between an `Enter` and
    /// a `Leave`. A call is one state, unless it has an automaton and that is to be inlined.
    Posix { inlines_calls: bool },
    /// The words of the Boolean image, with each choice in the `regex` crate's order.
    Image(Fidelity),
}

/// How closely the graph of a Boolean image follows the expression.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(in crate::plan) enum Fidelity {
    /// It has just the same words.
    Words,
    /// Also the same order of choices, and the groups of a pattern.
    Choices,
    /// It may have more words, so as to need no assertion and no term.
    Loose,
}

/// The ways into a node's states.
#[derive(Clone, Copy)]
pub(in crate::plan) struct Entry {
    /// For all of its words.
    pub all: StateId,
    /// For its non-empty words. Only a star whose paths are summed needs this, and `&` inside one.
    pub non_empty: StateId,
}

impl Entry {
    pub fn of(state: StateId) -> Self {
        Self { all: state, non_empty: state }
    }
}

/// Where in a text a node can begin.
#[derive(Clone, Copy)]
pub(in crate::plan) struct Starts {
    /// The offsets at which it can start.
    pub offsets: Lengths,
    pub under_star: bool,
}

impl Starts {
    pub const START: Self = Self { offsets: Lengths::EMPTY, under_star: false };
    pub const ANYWHERE: Self = Self { offsets: Lengths::ANY, under_star: false };

    pub fn after(self, lengths: Lengths) -> Self {
        Self { offsets: self.offsets.then(lengths), ..self }
    }
}

pub(in crate::plan) struct Builder<'a> {
    pub tree: &'a Tree,
    pub analysis: &'a Analysis,
    pub graph: Graph,
    pub paths: Paths,
    pub direction: Direction,
    /// Whether a level of a trie is one [`State::Switch`].
    pub has_switches: bool,
    /// Where groups matter, the variables whose groups are kept.
    pub tracked: Option<&'a [bool]>,
    /// Whether new states are logical, and whether a `Re` is being built in place.
    pub is_logical: bool,
    pub in_language: bool,
    /// What may still be spent on keeping calls out of the `general` plan.
    pub budget: Budget,
    /// The calls known to have no small weighted automaton.
    pub nonlinear: OrderedSet<NodeId>,
    pub automata: Map<NodeId, Arc<Dfa>>,
    pub obstacle: Option<Obstacle>,
    pub nulls: Map<NodeId, ConstantId>,
    known: Map<(State, bool), StateId>,
}

impl<'a> Builder<'a> {
    /// For a graph that reads forward, keeps no group, and has a plan's budget.
    pub fn new(tree: &'a Tree, analysis: &'a Analysis, limits: &Limits, paths: Paths) -> Self {
        let graph = Graph {
            states: vec![State::Sum(Vec::new()), State::Accept],
            is_logical: vec![false; 2],
            constants: Constants::new(analysis),
            start: DEAD,
            accept: 1,
            clock: Vec::new(),
        };
        Self {
            tree,
            analysis,
            graph,
            paths,
            direction: Direction::Forward,
            has_switches: false,
            tracked: None,
            is_logical: false,
            in_language: false,
            budget: Budget::for_plan(limits),
            nonlinear: OrderedSet::default(),
            automata: Map::default(),
            obstacle: None,
            nulls: Map::default(),
            known: Map::default(),
        }
    }

    pub fn is_image(&self) -> bool {
        matches!(self.paths, Paths::Image(_))
    }

    /// A state of its own.
    pub fn fresh(&mut self, state: State) -> StateId {
        self.graph.states.push(state);
        self.graph.is_logical.push(self.is_logical);
        self.graph.states.len() - 1
    }

    /// A state that is filled in later, as one on a cycle must be. A trie cannot see through it until then.
    pub fn placeholder(&mut self) -> StateId {
        self.fresh(State::Accept)
    }

    /// A state shared with any equal one: this is what makes equal derived terms one register. An image shares
    /// none, since the `regex` crate's order depends on which states a way has already visited.
    pub fn shared(&mut self, state: State) -> StateId {
        if self.is_image() {
            return self.fresh(state);
        }
        let key = (state, self.is_logical);
        if let Some(&id) = self.known.get(&key) {
            return id;
        }
        let id = self.fresh(key.0.clone());
        self.known.insert(key, id);
        id
    }

    pub fn sum(&mut self, edges: impl IntoIterator<Item = (ConstantId, StateId)>) -> StateId {
        let edges = edges.into_iter().filter(|&(k, to)| k != ZERO && to != DEAD).collect_vec();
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

    /// Two choices, the preferred one first.
    pub fn either(&mut self, first: StateId, second: StateId) -> StateId {
        self.sum([(ONE, first), (ONE, second)])
    }

    /// An image knows of a scalar only whether it is zero.
    pub fn scalar(&mut self, index: usize) -> ConstantId {
        if self.is_image() && !self.analysis.is_zero(index) {
            return ONE;
        }
        self.graph.constants.scalar(self.analysis.scalars[index])
    }

    /// An entry whose two states `make` builds alike. It is given the way to pick the same one of any other entry.
    pub fn entry(
        &mut self,
        mut make: impl FnMut(&mut Self, fn(&Entry) -> StateId) -> StateId,
    ) -> Entry {
        let all = make(self, |entry| entry.all);
        match self.paths {
            Paths::Summed => Entry { all, non_empty: make(self, |entry| entry.non_empty) },
            _ => Entry::of(all),
        }
    }
}
