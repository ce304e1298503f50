//! State elimination on an automaton of least costs, for as few states as simple rules leave.
//!
//! A state with one edge in or one edge out is bypassed. Of the four states for each letter of a word with `~`,
//! that leaves one: the cell of the textbook's table of edit distances.

use crate::expr::Class;
use crate::expr::weighted_nfa::{Edge, Vertex, WeightedNfa, reachable};
use crate::plan::blocks::Blocks;
use crate::plan::constants::ConstantId;
use crate::prelude::*;
use alloc::collections::BTreeSet;

/// A cost for each block. They are all the same for an edge that reads nothing.
pub(crate) type BlockCosts = Vec<f64>;

pub(super) const START: usize = 0;

/// The state at the other end of an edge, and whether the edge reads a symbol.
type Neighbour = (usize, bool);

pub(super) struct Reduced {
    /// A state has at most one edge to each neighbour, and they are in that order. An edge that reads has the
    /// class of all symbols, since its costs tell them apart.
    pub nfa: WeightedNfa<BlockCosts>,
    sources: Vec<BTreeSet<Neighbour>>,
    /// The one state at which paths end. Nothing leaves it, and nothing enters the start.
    pub end: usize,
}

fn target(edge: &Edge<BlockCosts>) -> Neighbour {
    (edge.to, !edge.is_silent())
}

impl Reduced {
    pub fn new(source: &WeightedNfa<ConstantId>, constants: &[f64], blocks: &Blocks) -> Self {
        let end = source.states.len();
        let nfa = WeightedNfa { states: vec![Vertex::new(Vec::new()); end + 1] };
        let mut reduced = Self { nfa, sources: vec![BTreeSet::new(); end + 1], end };
        let costs = |class: Option<&Class>, k: ConstantId| -> BlockCosts {
            let is_open = |block| class.is_none_or(|class| blocks.is_in(block, class));
            (0..blocks.count())
                .map(|block| if is_open(block) { constants[k] } else { f64::INFINITY })
                .collect_vec()
        };
        for (from, state) in source.states.iter().enumerate() {
            for edge in &state.edges {
                reduced.add(
                    from,
                    (edge.to, !edge.is_silent()),
                    costs(edge.class.as_ref(), edge.weight),
                );
            }
            if let Some(k) = state.accept {
                reduced.add(from, (end, false), costs(None, k));
            }
        }
        // The states that read go first, so that parallel edges are one before any is copied.
        let inner = (START + 1..end).rev();
        let reads =
            |&state: &usize| source.states[state].edges.iter().any(|edge| !edge.is_silent());
        for state in inner.clone().filter(reads).chain(inner.clone()).chain(inner) {
            reduced.bypass(state);
        }
        reduced
    }

    fn add(&mut self, from: usize, (to, reads): Neighbour, costs: BlockCosts) {
        if !costs.iter().any(|cost| cost.is_finite()) {
            return;
        }
        let edges = &mut self.nfa.states[from].edges;
        match edges.binary_search_by_key(&(to, reads), target) {
            Ok(known) => {
                edges[known].weight.iter_mut().zip(costs).for_each(|(old, new)| *old = old.min(new))
            }
            Err(place) => edges.insert(place, Edge::new(reads.then_some(Class::ANY), costs, to)),
        }
        self.sources[to].insert((from, reads));
    }

    fn remove(&mut self, from: usize, (to, reads): Neighbour) -> Option<BlockCosts> {
        self.sources[to].remove(&(from, reads));
        let edges = &mut self.nfa.states[from].edges;
        let place = edges.binary_search_by_key(&(to, reads), target).ok()?;
        Some(edges.remove(place).weight)
    }

    fn targets(&self, state: usize) -> Vec<Neighbour> {
        self.nfa.states[state].edges.iter().map(target).collect_vec()
    }

    /// Joins each edge into `state` with each edge out of it, unless that gives more edges or reads two symbols.
    fn bypass(&mut self, state: usize) {
        let (ins, outs) =
            (Vec::from_iter(self.sources[state].iter().copied()), self.targets(state));
        let any_reads = |all: &[Neighbour]| all.iter().any(|&(_, reads)| reads);
        // A loop is both an edge in and an edge out, and always reads.
        if ins.len().min(outs.len()) > 1 || any_reads(&ins) && any_reads(&outs) {
            return;
        }
        let seconds = Vec::from_iter(
            outs.into_iter().filter_map(|out| Some((out, self.remove(state, out)?))),
        );
        for (from, reads_in) in ins {
            let Some(first) = self.remove(from, (state, reads_in)) else { continue };
            for ((to, reads_out), second) in &seconds {
                let costs = first.iter().zip(second).map(|(a, b)| a + b).collect_vec();
                self.add(from, (*to, reads_in | reads_out), costs);
            }
        }
    }

    /// Turns `_* E _*` into `E`, and tells whether there was such a loop at each end. A way may pass by either,
    /// as in `(1 + _* \W) E _*`, and is then dropped unless it is to be kept.
    pub fn trim_free_ends(&mut self, keeps_others: bool) -> bool {
        // Each such state has just its loop, and the edge from the start or to the end.
        let (mut firsts, mut lasts) =
            (self.targets(START), self.sources[self.end].iter().copied().collect_vec());
        firsts.retain(|&(state, reads)| {
            !reads && self.sources[state].len() == 2 && self.has_free_loop(state)
        });
        lasts.retain(|&(state, reads)| {
            !reads && self.nfa.states[state].edges.len() == 2 && self.has_free_loop(state)
        });
        if !keeps_others {
            for other in self.targets(START).into_iter().filter(|state| !firsts.contains(state)) {
                self.remove(START, other);
            }
            for (from, reads) in
                self.sources[self.end].clone().into_iter().filter(|state| !lasts.contains(state))
            {
                self.remove(from, (self.end, reads));
            }
        }
        let outer = firsts.iter().chain(&lasts).map(|&(state, _)| state).collect_vec();
        outer.iter().for_each(|&state| _ = self.remove(state, (state, true)));
        outer.iter().for_each(|&state| self.bypass(state));
        !firsts.is_empty() && !lasts.is_empty()
    }

    fn has_free_loop(&self, state: usize) -> bool {
        let is_free = |edge: &Edge<BlockCosts>| edge.weight.iter().all(|&cost| cost == 0.0);
        self.nfa.states[state].edges.iter().any(|edge| edge.to == state && is_free(edge))
    }

    /// The states that the start leads to, each after those with an edge to it. A cycle other than a loop
    /// rules that out, and so does an end that is never reached.
    pub fn sorted(&self) -> Option<Vec<usize>> {
        let onward = |from: usize| {
            self.nfa.states[from].edges.iter().map(|edge| edge.to).filter(move |&to| to != from)
        };
        let (reached, mut waits_for) = (reachable([START], onward), vec![0; self.end + 1]);
        reached.order.iter().flat_map(|&from| onward(from)).for_each(|to| waits_for[to] += 1);
        let mut order = vec![START];
        for index in 0..reached.order.len() {
            for to in onward(*order.get(index)?) {
                waits_for[to] -= 1;
                order.extend((waits_for[to] == 0).then_some(to));
            }
        }
        reached.contains(self.end).then_some(order)
    }
}
