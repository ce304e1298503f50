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
    pub place: usize,
    pub budget: Cost,
}

impl Residual {
    pub fn whole(machine: Arc<Machine>) -> Self {
        Self { place: 0, budget: machine.costs.max(), machine }
    }

    pub fn null<W: Semiring>(&self) -> W {
        let cost = self.machine.null[self.place];
        if self.budget.covers(cost) { self.machine.weight(cost) } else { W::zero() }
    }

    /// This as a term, which starts with the rest of an edit that is under way.
    pub fn term<W: Semiring>(mut self) -> Term<W> {
        let mut rest = Vec::new();
        while (1..=self.place).contains(&self.machine.terms.len()) {
            let step = &self.machine.net[self.place].steps[0];
            rest.extend(step.class.clone());
            self.place = step.to;
        }
        let near = Term::new(Kind::Near(self));
        rest.into_iter().rfold(near, |after, class| Term::class(class).product(&after))
    }

    /// Each way to read a symbol of a class that is `wanted`: the class, the weight, and what is left.
    pub fn moves<W: Semiring>(
        &self,
        wanted: impl Fn(&Class) -> bool,
    ) -> impl Iterator<Item = (&Class, W, Term<W>)> {
        self.steps(wanted).into_iter().map(|((class, place), cost)| {
            let left =
                Self { machine: self.machine.clone(), place, budget: self.budget.less(cost) };
            (class, self.machine.weight(cost), left.term())
        })
    }

    /// The least cost of each class and place that some deletions and one step lead to.
    pub fn steps(&self, wanted: impl Fn(&Class) -> bool) -> Map<(&Class, usize), f64> {
        let (machine, mut least) = (&*self.machine, Map::default());
        for (place, spent) in machine.closure(self.place, self.budget) {
            for step in &machine.net[place].steps {
                if let Some(class) = step.class.as_ref().filter(|class| wanted(class))
                    && self.budget.covers(spent + step.cost + machine.least[step.to])
                {
                    let known = least.entry((class, step.to)).or_insert(f64::INFINITY);
                    *known = known.min(spent + step.cost);
                }
            }
        }
        least
    }

    /// What is left of the body. A reversed machine has no terms.
    pub fn body(&self) -> Option<&super::moves::Body> {
        self.machine.terms.get_index(self.place)
    }
}

impl PartialEq for Residual {
    fn eq(&self, other: &Self) -> bool {
        self.budget == other.budget
            && match Arc::ptr_eq(&self.machine, &other.machine) {
                true => self.place == other.place,
                false => {
                    self.body().is_some_and(|body| Some(body) == other.body())
                        && self.machine.costs.has_same_edits(&other.machine.costs)
                }
            }
    }
}

impl Hash for Residual {
    fn hash<H: Hasher>(&self, hasher: &mut H) {
        (self.budget, self.body().ok_or(self.place)).hash(hasher);
    }
}
