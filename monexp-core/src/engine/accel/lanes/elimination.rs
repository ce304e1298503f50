//! A graph of least costs, with as few states as simple rules leave.
//!
//! A state with one way in or one way out is bypassed. Of the four states for each letter of a word with
//! `~`, that leaves one: the cell of the textbook's table of edit distances.

use crate::plan::blocks::Blocks;
use crate::plan::graph::{State, StateId};
use crate::prelude::*;
use alloc::collections::{BTreeMap, BTreeSet};

/// A cost for each block. They are all the same for a move that reads nothing.
pub(crate) type BlockCosts = Vec<f64>;

/// Two states, and whether a symbol is read between them.
type Ends = (StateId, StateId, bool);

pub(crate) struct Net {
    forward: BTreeMap<Ends, BlockCosts>,
    backward: BTreeSet<Ends>,
    /// Two states of its own, which nothing enters and nothing leaves.
    pub start: StateId,
    pub end: StateId,
}

fn all_from(state: StateId) -> Range<Ends> {
    (state, 0, false)..(state + 1, 0, false)
}

impl Net {
    pub fn new((states, first): (&[State], StateId), constants: &[f64], blocks: &Blocks) -> Self {
        let (start, end) = (states.len(), states.len() + 1);
        let mut net = Self { forward: BTreeMap::new(), backward: BTreeSet::new(), start, end };
        let flat = |cost| vec![cost; blocks.count()];
        net.add((start, first, false), flat(0.0));
        for (from, state) in states.iter().enumerate() {
            match state {
                State::Sum(edges) => {
                    edges.iter().for_each(|&(k, to)| net.add((from, to, false), flat(constants[k])))
                }
                State::Symbol(class, to) => {
                    let cost = |block| if blocks.is_in(block, class) { 0.0 } else { f64::INFINITY };
                    net.add((from, *to, true), (0..blocks.count()).map(cost).collect());
                }
                _ => net.add((from, end, false), flat(0.0)),
            }
        }
        // The symbols go first, so that parallel moves are one before any is copied.
        let is_symbol = |state: &StateId| matches!(states[*state], State::Symbol(..));
        let mut pending: Vec<_> = (0..start).chain((0..start).filter(is_symbol)).collect();
        pending.splice(0..0, 0..start);
        pending.into_iter().rev().for_each(|state| net.bypass(state));
        net
    }

    fn add(&mut self, (from, to, reads): Ends, costs: BlockCosts) {
        if costs.iter().any(|cost| cost.is_finite()) {
            let known = self.forward.entry((from, to, reads)).or_insert_with(|| costs.clone());
            known.iter_mut().zip(costs).for_each(|(known, cost)| *known = known.min(cost));
            self.backward.insert((to, from, reads));
        }
    }

    fn remove(&mut self, (from, to, reads): Ends) -> Option<BlockCosts> {
        self.backward.remove(&(to, from, reads));
        self.forward.remove(&(from, to, reads))
    }

    pub fn leaving(&self, state: StateId) -> impl Iterator<Item = (Ends, &BlockCosts)> {
        self.forward.range(all_from(state)).map(|(ends, costs)| (*ends, costs))
    }

    pub fn entering(&self, state: StateId) -> impl Iterator<Item = Ends> {
        self.backward.range(all_from(state)).map(|&(to, from, reads)| (from, to, reads))
    }

    fn bypass(&mut self, state: StateId) {
        let ins: Vec<_> = self.entering(state).collect();
        let outs: Vec<_> = self.leaving(state).map(|pair| pair.0).collect();
        let reads = |all: &[Ends]| all.iter().any(|ends| ends.2);
        // A loop is both a way in and a way out, and always reads.
        if ins.len().min(outs.len()) > 1 || reads(&ins) && reads(&outs) {
            return;
        }
        let [ins, outs] = [ins, outs].map(|all| {
            Vec::from_iter(all.into_iter().filter_map(|ends| Some((ends, self.remove(ends)?))))
        });
        for ((from, _, reads_in), first) in &ins {
            for ((_, to, reads_out), second) in &outs {
                let costs = first.iter().zip(second).map(|(a, b)| a + b).collect();
                self.add((*from, *to, reads_in | reads_out), costs);
            }
        }
    }

    /// Turns `_* E _*` into `E`. It is false, and leaves nothing of use, for any other net.
    pub fn trim_free_ends(&mut self) -> bool {
        let firsts = self
            .leaving(self.start)
            .map(|((_, to, reads), _)| (to, reads, self.entering(to).count()));
        let lasts = self
            .entering(self.end)
            .map(|(from, _, reads)| (from, reads, self.leaving(from).count()));
        let outer: Vec<_> = firsts.chain(lasts).collect();
        let mut is_free = |state| {
            self.remove((state, state, true)).is_some_and(|all| all.iter().all(|&k| k == 0.0))
        };
        let has_free_ends =
            outer.iter().all(|&(state, reads, moves)| !reads && moves == 2 && is_free(state));
        outer.iter().for_each(|&(state, ..)| self.bypass(state));
        has_free_ends
    }

    /// The states that the start leads to, each after those that move to it. A cycle other than a loop
    /// rules that out, and so does an end that is never reached.
    pub fn sorted(&self) -> Option<Vec<StateId>> {
        let (mut reached, mut waits_for) =
            (OrderedSet::from_iter([self.start]), vec![0; self.end + 1]);
        let onward =
            |from| self.leaving(from).map(|((_, to, _), _)| to).filter(move |&to| to != from);
        for index in 0.. {
            let Some(&from) = reached.get_index(index) else { break };
            for to in onward(from) {
                waits_for[to] += 1;
                reached.insert(to);
            }
        }
        let mut order = vec![self.start];
        for index in 0..reached.len() {
            for to in onward(*order.get(index)?) {
                waits_for[to] -= 1;
                order.extend((waits_for[to] == 0).then_some(to));
            }
        }
        reached.contains(&self.end).then_some(order)
    }
}
