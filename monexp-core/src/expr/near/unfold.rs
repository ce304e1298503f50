//! A machine as plans need it: with no budget to keep, and no cycle that reads nothing.
//!
//! `"ab"~1` gets each place twice, with one edit left and with none. Deletions can go round a star for
//! ever, but a cheapest run of them goes forward, jumps once between two heads of cycles, and goes
//! forward again. So those are three stages, and no step leads back to an earlier one.

use super::costs::Cost;
use super::machine::Machine;
use super::net::{Order, Place, Step, distances};
use crate::prelude::*;

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Stage {
    Before,
    Jump,
    After,
}

impl Machine {
    pub(super) fn unfold(&self, limits: &Limits) -> Result<Vec<Place>> {
        let order = Order::new(&self.net, Step::is_silent);
        let mut keys = OrderedSet::from_iter([(0, Stage::Before, self.costs.max())]);
        let (mut unfolded, mut size) = (Vec::new(), 0);
        while let Some(&(from, stage, budget)) = keys.get_index(unfolded.len()) {
            let mut place = Place::new(Vec::new());
            let paid = |cost: f64| if self.is_weighted { cost } else { 0.0 };
            let mut add = |class, cost: f64, to: usize, stage| {
                if budget.covers(cost + self.least[to]) {
                    let to = keys.insert_full((to, stage, budget.less(cost))).0;
                    place.steps.push(Step::new(class, paid(cost), to));
                }
            };
            if stage == Stage::Jump {
                let reached = self.closure(from, budget);
                size += reached.len();
                let heads = reached.into_iter().filter(|pair| order.heads.contains(&pair.0));
                heads.for_each(|(to, cost)| add(None, cost, to, Stage::After));
            } else {
                for step in &self.net[from].steps {
                    let next = match stage {
                        _ if !step.is_silent() => Stage::Before,
                        _ if !order.goes_back(from, step.to) => stage,
                        Stage::Before if step.to != from => Stage::Jump,
                        _ => continue,
                    };
                    add(step.class.clone(), step.cost, step.to, next);
                }
                if budget.covers(self.net[from].accept) {
                    place.accept = paid(self.net[from].accept);
                }
            }
            size += place.steps.len();
            limits.check_size(size)?;
            unfolded.push(place);
        }
        Ok(unfolded)
    }

    /// The fewest symbols in a word, and the most if there is a bound.
    pub fn lengths(&self) -> (usize, Option<usize>) {
        let end = |place: &Place| if place.accept.is_finite() { 0.0 } else { f64::INFINITY };
        let read = |step: &Step| f64::from(u8::from(!step.is_silent()));
        let min = distances(&self.unfolded, end, read).map_or(0.0, |all| all[0]);
        let is_finite = Order::new(&self.unfolded, |_| true).heads.is_empty();
        let max = is_finite.then(|| distances(&self.unfolded, end, |step| -read(step))).flatten();
        if Cost::NEVER.covers(min) {
            (min as usize, max.map(|all| -all[0] as usize))
        } else {
            (0, Some(0))
        }
    }
}
