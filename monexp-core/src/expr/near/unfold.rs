//! A machine as plans need it: with no budget to keep, and no cycle that reads nothing.
//!
//! `"ab"~1` gets each state twice, with one edit left and with none. Deletions can go round a star for
//! ever, but a cheapest run of them goes forward, jumps once between two heads of cycles, and goes
//! forward again. So those are three stages, and no edge leads back to an earlier one.

use super::costs::Cost;
use super::machine::Machine;
use super::paths::{CostEdge, CostNfa, CostVertex, Order, distances};
use crate::prelude::*;

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Stage {
    Before,
    Jump,
    After,
}

impl Machine {
    pub(super) fn unfold(&self, limits: &Limits) -> Result<CostNfa> {
        let order = Order::new(&self.nfa, CostEdge::is_silent);
        let mut keys = OrderedSet::from_iter([(0, Stage::Before, self.costs.max())]);
        let (mut unfolded, mut size) = (Vec::new(), 0);
        while let Some(&(from, stage, budget)) = keys.get_index(unfolded.len()) {
            let mut state = CostVertex::new(Vec::new());
            let paid = |cost: f64| if self.is_weighted { cost } else { 0.0 };
            let mut add = |class, cost: f64, to: usize, stage| {
                if budget.covers(cost + self.least[to]) {
                    let to = keys.insert_full((to, stage, budget.less(cost))).0;
                    state.edges.push(CostEdge::new(class, paid(cost), to));
                }
            };
            if stage == Stage::Jump {
                let reached = self.closure(from, budget);
                size += reached.len();
                let heads = reached.into_iter().filter(|pair| order.heads.contains(&pair.0));
                heads.for_each(|(to, cost)| add(None, cost, to, Stage::After));
            } else {
                for edge in &self.nfa.states[from].edges {
                    let next = match stage {
                        _ if !edge.is_silent() => Stage::Before,
                        _ if !order.goes_back(from, edge.to) => stage,
                        Stage::Before if edge.to != from => Stage::Jump,
                        _ => continue,
                    };
                    add(edge.class.clone(), edge.weight, edge.to, next);
                }
                if budget.covers(self.nfa.states[from].end_cost()) {
                    state.accept = Some(paid(self.nfa.states[from].end_cost()));
                }
            }
            size += state.edges.len();
            limits.check_size(size)?;
            unfolded.push(state);
        }
        Ok(CostNfa { states: unfolded })
    }

    /// The fewest symbols in a word, and the most if there is a bound.
    pub fn lengths(&self) -> (usize, Option<usize>) {
        let end =
            |state: &CostVertex| if state.end_cost().is_finite() { 0.0 } else { f64::INFINITY };
        let read = |edge: &CostEdge| f64::from(u8::from(!edge.is_silent()));
        let min = distances(&self.unfolded, end, read).map_or(0.0, |all| all[0]);
        let is_finite = Order::new(&self.unfolded, |_| true).heads.is_empty();
        let max = is_finite.then(|| distances(&self.unfolded, end, |edge| -read(edge))).flatten();
        if Cost::NEVER.covers(min) {
            (min as usize, max.map(|all| -all[0] as usize))
        } else {
            (0, Some(0))
        }
    }
}
