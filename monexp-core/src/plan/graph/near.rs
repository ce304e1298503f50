//! A `~` in the graph: a state for each of those of its unfolded automaton.
//!
//! For `"a"~1`, the first has edges that read `a` at no cost, and any symbol or none at a cost of one.

use super::builder::{Builder, Entry, Paths};
use super::{DEAD, Direction, State, StateId};
use crate::expr::NodeId;
use crate::expr::near::paths::{CostEdge, CostNfa, Order};
use crate::plan::constants::{ConstantId, ONE};
use crate::prelude::*;

impl Builder<'_> {
    /// A word has a path for each way to edit it, so the caller must not let those add up.
    pub(super) fn near(&mut self, id: NodeId, next: StateId) -> Entry {
        let Some(machine) = self.tree.machine(id) else { return Entry::of(DEAD) };
        match self.direction {
            Direction::Forward => self.embed(&machine.unfolded, next),
            Direction::Backward => self.embed(&machine.unfolded.reversed(0.0), next),
        }
    }

    fn embed(&mut self, nfa: &CostNfa, next: StateId) -> Entry {
        let states = nfa.states.iter().map(|_| self.placeholder()).collect_vec();
        let order = Order::new(nfa, CostEdge::is_silent).states;
        // For the non-empty words, the states before the first symbol have copies that may not accept.
        let mut needs_copy = vec![false; states.len()];
        needs_copy[0] = self.paths == Paths::Summed;
        for &state in order.iter().rev() {
            for edge in nfa.states[state].edges.iter().filter(|edge| edge.is_silent()) {
                needs_copy[edge.to] |= needs_copy[state];
            }
        }
        let mut copies = vec![DEAD; states.len()];
        for state in order {
            let vertex = &nfa.states[state];
            let mut edges = self.embed_edges(&vertex.edges, &states, &states);
            if needs_copy[state] {
                let edges = self.embed_edges(&vertex.edges, &states, &copies);
                copies[state] = self.sum(edges);
            }
            edges.extend(vertex.accept.map(|cost| (self.cost(cost), next)));
            self.graph.states[states[state]] = State::Sum(edges);
        }
        Entry { all: states[0], non_empty: copies[0] }
    }

    /// Those that read lead to one of the states `after_symbol`, and the others to one of the `silent`.
    fn embed_edges(
        &mut self,
        edges: &[CostEdge],
        after_symbol: &[StateId],
        silent: &[StateId],
    ) -> Vec<(ConstantId, StateId)> {
        let embed = |edge: &CostEdge| {
            let to = match &edge.class {
                Some(class) => self.symbol(class, after_symbol[edge.to]),
                None => silent[edge.to],
            };
            (self.cost(edge.weight), to)
        };
        edges.iter().map(embed).collect_vec()
    }

    fn cost(&mut self, cost: f64) -> ConstantId {
        if self.is_image() { ONE } else { self.graph.constants.cost(cost) }
    }
}
