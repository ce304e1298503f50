//! The graph of a node's Boolean image, which lazy DFAs run.
//!
//! Its choices are ordered as the `regex` crate orders them, so `a|ab` tries `a` first and `a*?` tries to stop
//! first. A call such as `!(ab)` has no such automaton. It is one state, and what is left of the call travels with
//! each thread as a Brzozowski derivative.

use super::builder::{Builder, Fidelity, Paths, Starts};
use super::{Direction, Graph, State, StateId};
use crate::algebra::Builtin;
use crate::expr::weighted_nfa::reachable;
use crate::expr::{Alphabet, Assertion, Callee, Class, Node, NodeId, Sides, Tree};
use crate::plan::analysis::Analysis;
use crate::plan::blocks::Blocks;
use crate::plan::constants::ONE;
use crate::prelude::*;

/// Counts around a part of varying length, as in `(a{1,99}){1,99}`, keep most of their states alive
/// at once. Past this size they run as derivatives, which keep only the highest counts.
const LARGEST_NESTED_COUNT: usize = 2000;

/// Such a graph, and all that it can tell of an offset: the columns of its table.
pub struct BooleanNfa {
    pub(crate) graph: Graph,
    pub(crate) direction: Direction,
    pub(crate) alphabet: Alphabet,
    pub(crate) sides: Sides,
    /// The look-arounds that it tests.
    pub(crate) marks: Vec<u32>,
    /// `None` if there are too many `Sym` patterns to list the blocks.
    pub(crate) blocks: Option<Blocks>,
}

impl Graph {
    /// The graph of a pattern, with its groups, and every choice in its order. It has no [`State::Switch`].
    pub fn by_priority(tree: &Tree, analysis: &Analysis) -> Self {
        let mut builder = Builder::of_image(tree, analysis, Direction::Forward, Fidelity::Choices);
        builder.has_switches = false;
        builder.build_root(tree.root, Starts::ANYWHERE);
        builder.graph
    }

    /// The states that can be reached in a graph with no term.
    fn reached(&self) -> Vec<StateId> {
        reachable([self.start], |id| self.states[id].successors()).order
    }

    /// Makes a path start at any of these states.
    fn start_at(&mut self, states: impl IntoIterator<Item = StateId>) {
        self.start = self.states.len();
        self.states.push(State::Sum(states.into_iter().map(|state| (ONE, state)).collect_vec()));
        self.is_logical.push(false);
    }
}

impl BooleanNfa {
    pub(crate) fn new(tree: &Tree, analysis: &Analysis, id: NodeId, direction: Direction) -> Self {
        Builder::of_image(tree, analysis, direction, Fidelity::Words).finish_image(id)
    }

    /// That of a pattern, with every choice in its order.
    pub(crate) fn by_priority(tree: &Tree, analysis: &Analysis) -> Self {
        Builder::of_image(tree, analysis, Direction::Forward, Fidelity::Choices)
            .finish_image(tree.root)
    }

    /// Matches the words of the expression, and perhaps more, with no assertion and no term.
    pub(crate) fn loose(tree: &Tree, analysis: &Analysis, direction: Direction) -> Self {
        Builder::of_image(tree, analysis, direction, Fidelity::Loose).finish_image(tree.root)
    }

    /// Matches the words of any of several expressions, which must be at least one, have one alphabet and need no marks. The
    /// accepting state of each is that of the graph plus its index.
    pub(crate) fn of_each(all: &[(&Tree, &Analysis)]) -> Self {
        let mut builder =
            Builder::of_image(all[0].0, all[0].1, Direction::Forward, Fidelity::Words);
        all[1..].iter().for_each(|_| _ = builder.fresh(State::Accept));
        let (mut entries, mut roots) = (Vec::new(), Vec::new());
        for (accept, &(tree, analysis)) in (builder.graph.accept..).zip(all) {
            (builder.tree, builder.analysis) = (tree, analysis);
            entries.push(builder.build(tree.root, accept, Starts::ANYWHERE).all);
            roots.push((tree, tree.root));
        }
        builder.graph.start_at(entries);
        Self::over(builder, &roots)
    }

    /// Reads backward every prefix of a word of these products, which must hold no calls.
    pub(crate) fn of_prefixes(tree: &Tree, analysis: &Analysis, products: &[Vec<NodeId>]) -> Self {
        let mut builder = Builder::of_image(tree, analysis, Direction::Backward, Fidelity::Choices);
        let accept = builder.graph.accept;
        let whole = Vec::from_iter(
            products.iter().map(|parts| builder.product(parts, accept, Starts::ANYWHERE).all),
        );
        builder.graph.start_at(whole.into_iter().chain([accept]));
        builder.graph.start_at(builder.graph.reached());
        Self::over(builder, &products.iter().flatten().map(|&id| (tree, id)).collect_vec())
    }

    /// Reads backward each word of the [`loose`](Self::loose) automaton without its last symbol, or more.
    pub(crate) fn of_proper_prefixes(tree: &Tree, analysis: &Analysis) -> Self {
        let mut nfa = Self::loose(tree, analysis, Direction::Backward);
        let reached = nfa.graph.reached().into_iter().map(|id| &nfa.graph.states[id]);
        let reading = reached.filter(|state| matches!(state, State::Symbol(..) | State::Switch(_)));
        let after_a_symbol = Vec::from_iter(reading.flat_map(State::successors));
        nfa.graph.start_at(after_a_symbol);
        nfa
    }

    /// The graph that was built from the nodes `roots`.
    fn over(builder: Builder<'_>, roots: &[(&Tree, NodeId)]) -> Self {
        let Builder { tree, mut graph, direction, .. } = builder;
        graph.states.shrink_to_fit();
        let tests: OrderedSet<_> =
            roots.iter().flat_map(|&(tree, id)| tree.assertions_under(id)).collect();
        let marks = tests.iter().filter_map(Assertion::mark).collect_vec();
        let (alphabet, sides) = (tree.alphabet, Sides::told_apart_by(tests));
        let mut classes = roots.iter().flat_map(|&(tree, id)| tree.classes_under(id)).collect_vec();
        // Those of one root include the classes of its sides.
        if roots.len() > 1 {
            let distinct: OrderedSet<_> =
                classes.into_iter().chain(sides.classes(alphabet)).collect();
            classes = distinct.into_iter().collect_vec();
        }
        let blocks = Blocks::new(alphabet, &classes).ok();
        Self { graph, direction, alphabet, sides, marks, blocks }
    }
}

impl<'a> Builder<'a> {
    fn of_image(
        tree: &'a Tree,
        analysis: &'a Analysis,
        direction: Direction,
        fidelity: Fidelity,
    ) -> Self {
        // No call is given an automaton, so no limit is asked about.
        let mut builder = Self::new(tree, analysis, &Limits::DEFAULT, Paths::Image(fidelity));
        builder.direction = direction;
        builder.has_switches = true;
        builder
    }

    fn finish_image(mut self, root: NodeId) -> BooleanNfa {
        self.build_root(root, Starts::ANYWHERE);
        let tree = self.tree;
        BooleanNfa::over(self, &[(tree, root)])
    }

    /// The entry of a node that is another thing in an image than in any other graph.
    pub(super) fn in_image(
        &mut self,
        id: NodeId,
        next: StateId,
        fidelity: Fidelity,
    ) -> Option<StateId> {
        const AND: Callee = Callee::Builtin(Builtin::And);
        let (tree, analysis, is_loose) = (self.tree, self.analysis, fidelity == Fidelity::Loose);
        Some(match *tree.node(id) {
            Node::Repeat { .. }
                if fidelity == Fidelity::Words && self.is_large_nested_count(id) =>
            {
                self.term(id, next)
            }
            Node::Weighted(_, body) => self.build(body, next, Starts::ANYWHERE).all,
            // Such a call can match only where some argument does.
            Node::Call(callee, ref parts)
                if callee != AND && !analysis.is_exact(id) && analysis.preserves_zero(id) =>
            {
                self.alternatives(parts, next, Starts::ANYWHERE).all
            }
            Node::Call(AND, ref parts) if is_loose => {
                self.build(parts[0], next, Starts::ANYWHERE).all
            }
            Node::Call(..) if !is_loose => self.term(id, next),
            Node::Near(..) if tree.near(id).is_some() => self.near(id, next).all,
            Node::Anchor(_) | Node::Look { .. } if is_loose || tree.assertion(id).is_none() => next,
            Node::Call(..) | Node::Near(..) | Node::Reference(_) | Node::Splice(_) => {
                self.anything(next)
            }
            _ => return None,
        })
    }

    fn is_large_nested_count(&self, id: NodeId) -> bool {
        let tree = self.tree;
        let is_count = |&id: &NodeId| matches!(*tree.node(id), Node::Repeat { min, max: Some(max), .. } if max > min + 1);
        let Node::Repeat { body, min, max } = *tree.node(id) else { return false };
        max.unwrap_or(min) > 1
            && tree.facts(id).size > LARGEST_NESTED_COUNT
            && tree.under(body).iter().any(is_count)
    }

    /// `_*`.
    fn anything(&mut self, next: StateId) -> StateId {
        let star = self.placeholder();
        let more = self.symbol(&Class::ANY, star);
        self.graph.states[star] = State::Sum(vec![(ONE, more), (ONE, next)]);
        star
    }

    fn term(&mut self, id: NodeId, next: StateId) -> StateId {
        let term =
            self.analysis.boolean_image(self.tree, id, self.direction == Direction::Backward);
        let start = self.fresh(State::StartTerm(term));
        self.fresh(State::InTerm(next));
        start
    }
}
