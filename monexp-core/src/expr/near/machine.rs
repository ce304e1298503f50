//! The automaton of a `~`: that of its body, with a step for each edit.
//!
//! Where the body reads `c` from one place to another, the machine may also read any symbol (a
//! replacement) or none (a deletion), and at each place it may read a symbol and stay (an insertion).

use super::costs::{Cost, Costs, Label};
use super::moves::{Body, moves};
use super::net::{Place, Step, distances, reversed};
use crate::expr::class::{Alphabet, Class};
use crate::expr::term::Kind;
use crate::prelude::*;
use alloc::collections::VecDeque;

pub(crate) struct Machine {
    pub costs: Arc<Costs>,
    /// Whether a word weighs its cost. If not, it weighs one.
    pub is_weighted: bool,
    pub net: Vec<Place>,
    /// What is left of the body at each of the first places. The others are in the middle of an edit.
    pub terms: OrderedSet<Body>,
    /// For each place, the least cost of any word, and that of the empty word.
    pub least: Vec<f64>,
    pub null: Vec<f64>,
    /// The same words and costs, with `max` applied and no cycle that reads nothing.
    pub unfolded: Vec<Place>,
}

impl fmt::Debug for Machine {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Machine").field("costs", &self.costs).finish_non_exhaustive()
    }
}

impl Machine {
    pub(super) fn new(
        body: Body,
        costs: &Arc<Costs>,
        is_weighted: bool,
        alphabet: Alphabet,
        limits: &Limits,
    ) -> Result<Self> {
        let (mut terms, mut plain, mut size) = (OrderedSet::from_iter([body]), Vec::new(), 0);
        while let Some(term) = terms.get_index(plain.len()).cloned() {
            let step =
                |(class, cost, left)| Step::new(Some(class), cost, terms.insert_full(left).0);
            let steps: Vec<_> = moves(&term, alphabet, limits)?.into_iter().map(step).collect();
            size += steps.len()
                + if matches!(term.kind(), Kind::Call(..)) { term.breadth() } else { 0 };
            limits.check_size(size)?;
            plain.push(Place { steps, accept: term.null().value() });
        }
        let net = with_edits(&plain, costs, limits)?;
        let mut machine = Self::over(net, terms, costs.clone(), is_weighted).ok_or_else(|| {
            Error::new(
                ErrorKind::Improper,
                "improper `~`: deleting more and more of its words costs less and less",
            )
            .with_help("make `delete` cost at least what a symbol of a starred part gains")
        })?;
        if machine.least[0] == f64::NEG_INFINITY && costs.max() != Cost::NEVER {
            let message =
                "with `max`, a `~` whose words can cost less and less has no finite automaton";
            return Err(Error::new(ErrorKind::Unsupported, message)
                .with_help("leave out `max`, or the negative costs under its stars"));
        }
        machine.unfolded = machine.unfold(limits).map_err(|error| {
            error.with_help("the automaton has a state for each cost up to `max`: use a lower `max`, or coarser costs")
        })?;
        Ok(machine)
    }

    /// `None` if some cycle that reads nothing has a negative cost.
    fn over(
        net: Vec<Place>,
        terms: OrderedSet<Body>,
        costs: Arc<Costs>,
        is_weighted: bool,
    ) -> Option<Self> {
        let silent = |step: &Step| if step.is_silent() { step.cost } else { f64::INFINITY };
        distances(&net, |_| 0.0, silent)?;
        let null = distances(&net, |place| place.accept, silent)?;
        let least = distances(&net, |place| place.accept, |step| step.cost);
        let least = least.unwrap_or_else(|| vec![f64::NEG_INFINITY; net.len()]);
        Some(Self { costs, is_weighted, net, terms, least, null, unfolded: Vec::new() })
    }

    /// A machine that tells whether a word matches, reading it from its end.
    pub fn reversed(&self) -> Self {
        Self::over(reversed(&self.unfolded), OrderedSet::default(), Arc::new(Costs::DEFAULT), false)
            .expect("every cost is zero")
    }

    /// The weight of a way that costs so much. Only `Tropical` can tell.
    pub fn weight<W: Semiring>(&self, cost: f64) -> W {
        if self.is_weighted { Cost(cost).as_weight() } else { W::one() }
    }

    /// The least cost of each place that deletions lead to, if `budget` can pay for a word from there.
    pub fn closure(&self, from: usize, budget: Cost) -> Map<usize, f64> {
        let (mut reached, mut pending) =
            (Map::from_iter([(from, 0.0)]), VecDeque::from([(from, 0.0)]));
        while let Some((place, cost)) = pending.pop_front() {
            for step in self.net[place].steps.iter().filter(|step| step.is_silent()) {
                let total = cost + step.cost;
                let is_better =
                    reached.get(&step.to).is_none_or(|&known| !Cost(total).covers(known));
                if is_better
                    && cost == reached[&place]
                    && budget.covers(total + self.least[step.to])
                {
                    reached.insert(step.to, total);
                    pending.push_back((step.to, total));
                }
            }
        }
        reached
    }
}

fn with_edits(plain: &[Place], costs: &Costs, limits: &Limits) -> Result<Vec<Place>> {
    let (mut net, mut size) = (plain.to_vec(), 0);
    let class = |step: &Step| step.class.clone().unwrap_or(Class::ANY);
    for (from, place) in plain.iter().enumerate() {
        let mut add = |label: Label, text: &[Class], cost: f64, mut to: usize| {
            let cost = cost + costs.of(&label);
            if cost < f64::INFINITY {
                for class in text.iter().skip(1).rev() {
                    net.push(Place::new(vec![Step::new(Some(class.clone()), 0.0, to)]));
                    to = net.len() - 1;
                }
                net[from].steps.push(Step { class: text.first().cloned(), cost, to, label });
                size += text.len().max(1);
            }
            limits.check_size(size)
        };
        for step in &place.steps {
            add(Label::Replace(class(step)), &[Class::ANY], step.cost, step.to)?;
            add(Label::Delete(class(step)), &[], step.cost, step.to)?;
            for second in
                plain[step.to].steps.iter().take_while(|_| costs.of(&Label::Swap).is_finite())
            {
                add(
                    Label::Swap,
                    &[class(second), class(step)],
                    step.cost + second.cost,
                    second.to,
                )?;
            }
        }
        add(Label::Insert, &[Class::ANY], 0.0, from)?;
        for (index, rule) in costs.rules.iter().enumerate() {
            let mut ends = Map::from_iter([(from, 0.0)]);
            for wanted in &rule.from {
                for (place, cost) in core::mem::take(&mut ends) {
                    for step in
                        plain[place].steps.iter().filter(|step| class(step).overlaps(wanted))
                    {
                        let least = ends.entry(step.to).or_insert(f64::INFINITY);
                        *least = least.min(cost + step.cost);
                    }
                }
            }
            ends.into_iter()
                .try_for_each(|(to, cost)| add(Label::Rule(index), &rule.to, cost, to))?;
        }
    }
    Ok(net)
}
