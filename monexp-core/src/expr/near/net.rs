//! An automaton with a cost on each step, and its shortest paths. Place 0 is the start.

use super::costs::Label;
use crate::expr::class::Class;
use crate::prelude::*;

#[derive(Clone)]
pub(crate) struct Step {
    /// `None` reads nothing.
    pub class: Option<Class>,
    pub cost: f64,
    pub to: usize,
    pub label: Label,
}

impl Step {
    pub fn new(class: Option<Class>, cost: f64, to: usize) -> Self {
        Self { class, cost, to, label: Label::Free }
    }

    pub fn is_silent(&self) -> bool {
        self.class.is_none()
    }
}

#[derive(Clone)]
pub(crate) struct Place {
    pub steps: Vec<Step>,
    /// The cost of ending here.
    pub accept: f64,
}

impl Place {
    pub fn new(steps: Vec<Step>) -> Self {
        Self { steps, accept: f64::INFINITY }
    }
}

/// The places in an order in which each step that is followed leads to an earlier one, except for
/// the steps that close a cycle.
pub(crate) struct Order {
    pub places: Vec<usize>,
    rank: Vec<usize>,
    /// The places that such a step leads to from another.
    pub heads: OrderedSet<usize>,
}

impl Order {
    pub fn new(net: &[Place], follows: impl Fn(&Step) -> bool) -> Self {
        const UNSEEN: usize = usize::MAX;
        const OPEN: usize = usize::MAX - 1;
        let (mut places, mut rank) = (Vec::new(), vec![UNSEEN; net.len()]);
        let (mut heads, mut path) = (OrderedSet::default(), Vec::new());
        for root in 0..net.len() {
            path.extend((rank[root] == UNSEEN).then(|| (root, net[root].steps.iter())));
            while let Some(&mut (place, ref mut steps)) = path.last_mut() {
                rank[place] = OPEN;
                match steps.find(|step| follows(step)).map(|step| step.to) {
                    Some(to) if rank[to] == UNSEEN => path.push((to, net[to].steps.iter())),
                    Some(to) => heads.extend((rank[to] == OPEN && to != place).then_some(to)),
                    None => {
                        rank[place] = places.len();
                        places.extend(path.pop().map(|top| top.0));
                    }
                }
            }
        }
        Self { places, rank, heads }
    }

    pub fn goes_back(&self, from: usize, to: usize) -> bool {
        self.rank[to] >= self.rank[from]
    }
}

/// For each place, the least cost of a path plus `end` of the place where it stops. A step that
/// `cost` makes infinite is not taken. `None` means that a cycle has a negative cost.
pub(crate) fn distances(
    net: &[Place],
    end: impl Fn(&Place) -> f64,
    cost: impl Fn(&Step) -> f64,
) -> Option<Vec<f64>> {
    /// A smaller gain is rounding, as round a cycle whose costs cancel.
    const GAIN: f64 = 1e-11;
    let order = Order::new(net, |step| cost(step) < f64::INFINITY);
    let mut least: Vec<f64> = net.iter().map(end).collect();
    // A path without a cycle goes back to each head at most once.
    for _ in 0..order.heads.len() + 2 {
        let mut is_settled = true;
        for &place in &order.places {
            for step in &net[place].steps {
                let through = cost(step) + least[step.to];
                if through < least[place] - GAIN {
                    (least[place], is_settled) = (through, false);
                }
            }
        }
        if is_settled {
            return Some(least);
        }
    }
    None
}

/// The same words read from their ends, at no cost.
pub(crate) fn reversed(net: &[Place]) -> Vec<Place> {
    let mut back = vec![Place::new(Vec::new()); net.len() + 1];
    for (from, place) in net.iter().enumerate() {
        back[0].steps.extend(place.accept.is_finite().then(|| Step::new(None, 0.0, from + 1)));
        for step in &place.steps {
            back[step.to + 1].steps.push(Step::new(step.class.clone(), 0.0, from + 1));
        }
    }
    back[1].accept = 0.0;
    back
}
