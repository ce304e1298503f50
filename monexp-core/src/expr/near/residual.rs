//! What is left of a `~` after some symbols.
//!
//! After `x`, `"cat"~2` leaves `"cat"~1` (an insertion), `"at"~1` (a replacement) and `t~0` (a deletion
//! first). Each is again a `~`, with less of the body and a lower `max`.

use super::costs::Cost;
use super::machine::Machine;
use crate::expr::class::Class;
use crate::expr::term::{Kind, Term};
use crate::prelude::*;

#[derive(Clone)]
pub(crate) struct Residual {
    pub machine: Arc<Machine>,
    pub state: usize,
    pub budget: Cost,
}

impl Residual {
    pub fn whole(machine: Arc<Machine>) -> Self {
        Self { state: 0, budget: machine.costs.max(), machine }
    }

    pub fn null<W: Semiring>(&self) -> W {
        let cost = self.machine.null[self.state];
        if self.budget.covers(cost) { self.machine.weight(cost) } else { W::zero() }
    }

    /// This as a term, which starts with the rest of an edit that is under way.
    pub fn term<W: Semiring>(mut self) -> Term<W> {
        let mut rest = Vec::new();
        while (1..=self.state).contains(&self.machine.terms.len()) {
            let edge = &self.machine.nfa.states[self.state].edges[0];
            rest.extend(edge.class.clone());
            self.state = edge.to;
        }
        let near = Term::new(Kind::Near(self));
        rest.into_iter().rfold(near, |after, class| Term::class(class).product(&after))
    }

    /// Each way to read a symbol of a class that is `wanted`: the class, the weight, and what is left.
    pub fn moves<W: Semiring>(
        &self,
        wanted: impl Fn(&Class) -> bool,
    ) -> impl Iterator<Item = (&Class, W, Term<W>)> {
        self.steps(wanted).into_iter().map(|((class, state), cost)| {
            let left =
                Self { machine: self.machine.clone(), state, budget: self.budget.less(cost) };
            (class, self.machine.weight(cost), left.term())
        })
    }

    /// The least cost of each class and state that some deletions and one edge lead to.
    pub fn steps(&self, wanted: impl Fn(&Class) -> bool) -> Map<(&Class, usize), f64> {
        let (machine, mut least) = (&*self.machine, Map::default());
        for (state, spent) in machine.closure(self.state, self.budget) {
            for edge in &machine.nfa.states[state].edges {
                if let Some(class) = edge.class.as_ref().filter(|class| wanted(class))
                    && self.budget.covers(spent + edge.weight + machine.least[edge.to])
                {
                    let known = least.entry((class, edge.to)).or_insert(f64::INFINITY);
                    *known = known.min(spent + edge.weight);
                }
            }
        }
        least
    }

    /// What is left of the body. A reversed machine has no terms.
    pub fn body(&self) -> Option<&super::moves::Body> {
        self.machine.terms.get_index(self.state)
    }
}

impl PartialEq for Residual {
    fn eq(&self, other: &Self) -> bool {
        self.budget == other.budget
            && match Arc::ptr_eq(&self.machine, &other.machine) {
                true => self.state == other.state,
                false => {
                    self.body().is_some_and(|body| Some(body) == other.body())
                        && self.machine.costs.has_same_edits(&other.machine.costs)
                }
            }
    }
}

impl Hash for Residual {
    fn hash<H: Hasher>(&self, hasher: &mut H) {
        (self.budget, self.body().ok_or(self.state)).hash(hasher);
    }
}
