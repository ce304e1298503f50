//! Calls in the graph, and the static test of whether they fit in constant memory.
//!
//! A call fits if it has a weighted automaton of its own (`Re`; `!` and `->` where weights cannot
//! cancel; `&` over a commutative semiring), or if it starts at boundedly many offsets, each of
//! which then gets a copy of its arguments' registers. Any other call becomes a port.

use super::budget::MOST_PAIRS;
use super::builder::{Builder, Entry, Paths, Starts};
use super::{Application, Obstacle, State, StateId};
use crate::algebra::Builtin;
use crate::expr::{Callee, Class, Node, NodeId};
use crate::plan::analysis::Lengths;
use crate::plan::constants::ONE;
use crate::prelude::*;

impl Builder<'_> {
    pub fn call(&mut self, id: NodeId, next: StateId, starts: Starts) -> Entry {
        // A function is given the sums of its arguments' ways, even where one way outside it is chosen.
        let outer = core::mem::replace(&mut self.paths, Paths::Summed);
        let entry = match outer {
            // If weights may cancel, a way through the automaton need not be a match.
            Paths::Posix { inlines_calls } if !(inlines_calls && self.analysis.is_exact(id)) => {
                self.in_context(id, next)
            }
            _ => self.summed_call(id, next, starts),
        };
        self.paths = outer;
        entry
    }

    fn summed_call(&mut self, id: NodeId, next: StateId, starts: Starts) -> Entry {
        let Lengths { min, max } = starts.offsets;
        let is_language = matches!(self.tree.node(id), Node::Language(_) | Node::Near(..));
        if (is_language || max != Some(min))
            && let Some(entry) = self.linear(id, next)
        {
            return entry;
        }
        if self.tracked.is_some() {
            return self.in_context(id, next);
        }
        let copies = |max: usize| max.saturating_sub(min).saturating_mul(self.tree.facts(id).size);
        let reason = match max {
            _ if starts.under_star => "is under a star",
            None => "follows a part of unbounded length",
            Some(max) if copies(max) > self.budget.spare => "can start at too many offsets",
            Some(max) => {
                self.budget.spare -= copies(max);
                return Entry::of(self.at_offsets(id, next, min, max));
            }
        };
        self.obstacle = Some(Obstacle { call: id, reason });
        let port = self.shared(State::Port { call: id, next });
        self.with_empty_word(id, port, next)
    }

    fn with_empty_word(&mut self, id: NodeId, non_empty: StateId, next: StateId) -> Entry {
        let null = self.null(id);
        Entry { non_empty, all: self.sum([(ONE, non_empty), (null, next)]) }
    }

    /// The call's function, and the entry and `Accept` of each argument.
    fn arguments(
        &mut self,
        id: NodeId,
        starts: Starts,
    ) -> (Option<Callee>, Vec<StateId>, Vec<StateId>) {
        let node = self.tree.node(id);
        let callee = if let Node::Call(callee, _) = *node { Some(callee) } else { None };
        (self.is_logical, self.in_language) = (callee.is_none(), callee.is_none());
        let argument = |&argument: &NodeId| {
            let accept = self.fresh(State::Accept);
            let entry = if let Node::Near(..) = node {
                self.near(id, accept)
            } else {
                self.build(argument, accept, starts)
            };
            (entry.all, accept)
        };
        let (entries, accepts) = node.children().iter().map(argument).unzip();
        (self.is_logical, self.in_language) = (false, false);
        (callee, entries, accepts)
    }

    /// A call for the `contexts` plan, which matches the arguments afresh from each start.
    fn in_context(&mut self, id: NodeId, next: StateId) -> Entry {
        let (callee, entries, _) = self.arguments(id, Starts::ANYWHERE);
        let allows_empty = self.tree.facts(id).reads_context();
        let call = Box::new(Application { callee, arguments: entries });
        let call = self.fresh(State::Call { call, allows_empty, next });
        if allows_empty { Entry::of(call) } else { self.with_empty_word(id, call, next) }
    }

    /// For each offset: a latch keeps the weight that arrived then, the clock starts a copy of the
    /// arguments, and from then on the latch times the function flows into `next`.
    fn at_offsets(&mut self, id: NodeId, next: StateId, min: usize, max: usize) -> StateId {
        let mut gates = Vec::new();
        for offset in min..=max {
            let starts =
                Starts { offsets: Lengths { min: offset, max: Some(offset) }, under_star: false };
            let (callee, entries, arguments) = self.arguments(id, starts);
            let clock = self.clock(offset);
            entries.into_iter().for_each(|entry| self.connect(clock, entry));

            let latch = self.fresh(State::Sum(Vec::new()));
            let keep = self.symbol(&Class::ANY, latch);
            let apply = self
                .fresh(State::Apply { call: Box::new(Application { callee, arguments }), next });
            [keep, apply].into_iter().for_each(|to| self.connect(latch, to));
            let gate =
                if min == max { latch } else { self.fresh(State::Gate { clock, next: latch }) };
            gates.push((ONE, gate));
        }
        self.sum(gates)
    }

    fn connect(&mut self, from: StateId, to: StateId) {
        if let State::Sum(edges) = &mut self.graph.states[from] {
            edges.push((ONE, to));
        }
    }

    fn clock(&mut self, offset: usize) -> StateId {
        while self.graph.clock.len() <= offset {
            let tick = self.fresh(State::Sum(Vec::new()));
            if let Some(&before) = self.graph.clock.last() {
                let step = self.symbol(&Class::ANY, tick);
                self.connect(before, step);
            }
            self.graph.clock.push(tick);
        }
        self.graph.clock[offset]
    }

    /// The call as a plain weighted automaton, if it has a small one.
    fn linear(&mut self, id: NodeId, next: StateId) -> Option<Entry> {
        if self.nonlinear.contains(&id)
            || self.tracked.is_some() && self.tree.facts(id).reads_context()
        {
            return None;
        }
        let (tree, laws) = (self.tree, self.analysis.laws);
        let entry = match tree.node(id) {
            // Here 1 + 1 = 1, so ambiguity does no harm.
            &Node::Language(body) if laws.is_idempotent() => {
                self.in_language = true;
                let entry = self.build(body, next, Starts::ANYWHERE);
                self.in_language = false;
                Some(entry)
            }
            Node::Near(..) if laws.is_idempotent() => Some(self.near(id, next)),
            Node::Call(Callee::Builtin(Builtin::And), parts) if laws.is_commutative() => {
                let obstacle = self.obstacle;
                let product = self.pointwise_product(parts, next);
                self.obstacle = obstacle;
                product.map(|non_empty| self.with_empty_word(id, non_empty, next))
            }
            Node::Language(_)
            | Node::Near(..)
            | Node::Call(Callee::Builtin(Builtin::Not | Builtin::Impl), _) => {
                self.deterministic(id, next)
            }
            _ => None,
        };
        self.nonlinear.extend(entry.is_none().then_some(id));
        entry
    }

    /// The entry for the non-empty words of `E & F & …`: a state for each tuple of states.
    fn pointwise_product(&mut self, parts: &[NodeId], next: StateId) -> Option<StateId> {
        // Groups inside a call capture nothing that is seen outside it.
        let tracked = self.tracked.take();
        let accept = self.fresh(State::Accept);
        let entries = parts
            .iter()
            .map(|&part| self.build(part, accept, Starts::ANYWHERE).non_empty)
            .collect_vec();
        self.tracked = tracked;
        let (&last, others) = entries.split_last()?;
        let (&first, middle) = others.split_first()?;
        let left = middle.iter().try_fold(first, |left, &right| self.pairs(left, right, accept))?;
        self.pairs(left, last, next)
    }

    /// Runs two automata side by side. The left takes its silent moves first, so that each pair
    /// of paths is counted once.
    fn pairs(&mut self, left: StateId, right: StateId, next: StateId) -> Option<StateId> {
        let (first, mut pairs) = (self.graph.states.len(), OrderedSet::from_iter([(left, right)]));
        let mut built = Vec::new();
        while let Some(&(p, q)) = pairs.get_index(built.len()) {
            self.budget.spend(1, built.len() + 1, MOST_PAIRS)?;
            let (states, mut pair) =
                (&self.graph.states, |p, q| first + pairs.insert_full((p, q)).0);
            built.push(match (&states[p], &states[q]) {
                (State::Sum(edges), other) => {
                    let edges = edges.iter().filter(|edge| !are_apart(&states[edge.1], other));
                    State::Sum(edges.map(|&(k, p)| (k, pair(p, q))).collect_vec())
                }
                (other, State::Sum(edges)) => {
                    let edges = edges.iter().filter(|edge| !are_apart(other, &states[edge.1]));
                    State::Sum(edges.map(|&(k, q)| (k, pair(p, q))).collect_vec())
                }
                (&State::Weigh(index, p), _) => State::Weigh(index, pair(p, q)),
                (_, &State::Weigh(index, q)) => State::Weigh(index, pair(p, q)),
                (State::Symbol(a, p), State::Symbol(b, q)) => match a.intersection(b) {
                    both if both.is_empty() => State::Sum(Vec::new()),
                    both => State::Symbol(both, pair(*p, *q)),
                },
                (State::Accept, State::Accept) => State::Sum(vec![(ONE, next)]),
                (State::Accept | State::Symbol(..), State::Accept | State::Symbol(..)) => {
                    State::Sum(Vec::new())
                }
                _ => return None,
            });
        }
        for state in built {
            self.fresh(state);
        }
        Some(first)
    }
}

/// Whether it is plain that two states have no word in common. Most pairs are of this kind.
fn are_apart(a: &State, b: &State) -> bool {
    match (a, b) {
        (State::Symbol(a, _), State::Symbol(b, _)) => a.intersection(b).is_empty(),
        (State::Symbol(..), State::Accept) | (State::Accept, State::Symbol(..)) => true,
        _ => false,
    }
}
