//! A `~` in the graph: a state for each place of its unfolded machine.

use super::builder::{Builder, Entry};
use super::{DEAD, State, StateId};
use crate::expr::NodeId;
use crate::expr::near::net::{Order, Step};
use crate::prelude::*;

impl Builder<'_> {
    /// A word has a path for each way to edit it, so the caller must not let those add up.
    pub(super) fn near(&mut self, id: NodeId, next: StateId) -> Entry {
        let Some(machine) = self.tree.machine(id) else { return Entry::of(DEAD) };
        let net = &machine.unfolded;
        let states: Vec<_> = net.iter().map(|_| self.fresh(State::Accept)).collect();
        // The same places before the first symbol, where they may not accept.
        let (mut is_first, mut first) = (vec![false; net.len()], vec![DEAD; net.len()]);
        let order = Order::new(net, Step::is_silent).places;
        is_first[0] = true;
        for &place in order.iter().rev() {
            for step in net[place].steps.iter().filter(|step| step.is_silent()) {
                is_first[step.to] |= is_first[place];
            }
        }
        for place in order {
            let mut edges = |silent: &[StateId]| -> Vec<_> {
                let edge = |step: &Step| {
                    let to = step
                        .class
                        .as_ref()
                        .map_or(silent[step.to], |class| self.symbol(class, states[step.to]));
                    (self.graph.constants.cost(step.cost), to)
                };
                net[place].steps.iter().map(edge).collect()
            };
            let (mut all, own) = (edges(&states), is_first[place].then(|| edges(&first)));
            first[place] = self.sum(own.unwrap_or_default());
            if net[place].accept.is_finite() {
                all.push((self.graph.constants.cost(net[place].accept), next));
            }
            self.graph.states[states[place]] = State::Sum(all);
        }
        Entry { all: states[0], non_empty: first[0] }
    }
}
