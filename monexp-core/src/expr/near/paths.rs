//! Shortest paths in an automaton of costs, by Bellman and Ford's rounds in depth-first order.
//!
//! In the automaton of `"ab"~`, the least cost from the start to an end over the edges that read nothing is 2: the
//! empty word is two deletions away.

use super::costs::Label;
use crate::expr::weighted_nfa::{Edge, Vertex, WeightedNfa};
use crate::prelude::*;

/// An automaton whose weights are costs, and whose edges say which edit they begin.
pub(crate) type CostNfa = WeightedNfa<f64, Label>;
pub(crate) type CostEdge = Edge<f64, Label>;
pub(crate) type CostVertex = Vertex<f64, Label>;

impl CostVertex {
    /// The cost of ending here, which is infinite if no path may.
    pub fn end_cost(&self) -> f64 {
        self.accept.unwrap_or(f64::INFINITY)
    }
}

/// The states in an order in which each edge that is followed leads to an earlier one, except for
/// the edges that close a cycle.
pub(crate) struct Order {
    pub states: Vec<usize>,
    rank: Vec<usize>,
    /// The states that such an edge leads to from another.
    pub heads: OrderedSet<usize>,
}

impl Order {
    pub fn new(nfa: &CostNfa, follows: impl Fn(&CostEdge) -> bool) -> Self {
        const UNSEEN: usize = usize::MAX;
        const OPEN: usize = usize::MAX - 1;
        let (mut states, mut rank) = (Vec::new(), vec![UNSEEN; nfa.states.len()]);
        let (mut heads, mut path) = (OrderedSet::default(), Vec::new());
        for root in 0..nfa.states.len() {
            path.extend((rank[root] == UNSEEN).then(|| (root, nfa.states[root].edges.iter())));
            while let Some(&mut (state, ref mut edges)) = path.last_mut() {
                rank[state] = OPEN;
                match edges.find(|edge| follows(edge)).map(|edge| edge.to) {
                    Some(to) if rank[to] == UNSEEN => path.push((to, nfa.states[to].edges.iter())),
                    Some(to) => heads.extend((rank[to] == OPEN && to != state).then_some(to)),
                    None => {
                        rank[state] = states.len();
                        states.extend(path.pop().map(|top| top.0));
                    }
                }
            }
        }
        Self { states, rank, heads }
    }

    pub fn goes_back(&self, from: usize, to: usize) -> bool {
        self.rank[to] >= self.rank[from]
    }
}

/// For each state, the least cost of a path plus `end` of the state where it stops. An edge that
/// `cost` makes infinite is not taken. `None` means that a cycle has a negative cost.
pub(crate) fn distances(
    nfa: &CostNfa,
    end: impl Fn(&CostVertex) -> f64,
    cost: impl Fn(&CostEdge) -> f64,
) -> Option<Vec<f64>> {
    /// A smaller gain is rounding, as round a cycle whose costs cancel.
    const GAIN: f64 = 1e-11;
    let order = Order::new(nfa, |edge| cost(edge) < f64::INFINITY);
    let mut least: Vec<f64> = nfa.states.iter().map(end).collect_vec();
    // A path without a cycle goes back to each head at most once.
    for _ in 0..order.heads.len() + 2 {
        let mut is_settled = true;
        for &state in &order.states {
            for edge in &nfa.states[state].edges {
                let through = cost(edge) + least[edge.to];
                if through < least[state] - GAIN {
                    (least[state], is_settled) = (through, false);
                }
            }
        }
        if is_settled {
            return Some(least);
        }
    }
    None
}
