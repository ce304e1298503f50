//! The one preferred way to match a span: the best weight where the semiring is selective, and
//! then POSIX's rule, that each subexpression from the left is as long as it can be.
//!
//! `(a + ab)_x (b?)_y` matches `ab` in two ways, and the one with `ab` in `x` is preferred. Two ways
//! that part at a choice share all that came before it. So the preferred way on from a
//! subproblem depends on nothing else, and each subproblem is solved once.

use super::tagged::state::{Tag, Tagger};
use crate::engine::contexts::automaton::Spans;
use crate::engine::contexts::simulation::Simulation;
use crate::expr::Node;
use crate::plan::graph::{State, StateId};
use crate::prelude::*;
use alloc::rc::Rc;
use core::cmp::Ordering;

#[derive(Clone, PartialEq, Eq, Hash)]
struct Subproblem {
    state: StateId,
    at: usize,
    spans: Rc<Spans>,
    /// Iterations begun at this offset. Bounding them keeps empty ones from going round.
    iterations: usize,
}

/// The preferred way from a subproblem to the end.
#[derive(Clone)]
struct BestSuffix<W> {
    weight: W,
    /// Where the open subexpressions end, as a list in `Solver::ends`.
    ends: usize,
    next: Option<usize>,
}

struct Solver<W> {
    ways: Map<Subproblem, Option<BestSuffix<W>>>,
    /// Lists that share their tails: an end, and the list of the subexpressions around it.
    ends: Vec<(usize, usize)>,
}

/// Records the preferred match from `start` to the simulation's limit.
pub(crate) fn preferred<W: Semiring>(
    simulation: &mut Simulation<'_, W>,
    start: usize,
    record: &mut dyn Tagger,
) -> Result<()> {
    let (plan, tree) = (simulation.plan, &simulation.plan.formula.tree);
    // After the first, an iteration at the same offset is empty. It is of use only if it empties
    // a variable that a reference reads.
    let references = tree.nodes().filter(|node| matches!(node, Node::Reference(_))).count();
    let most_iterations = 1 + references.min(tree.variables.len());

    let first = Subproblem {
        state: plan.automaton.graph.start,
        at: start,
        spans: Rc::default(),
        iterations: 0,
    };
    let mut solver = Solver { ways: Map::from_iter([(first, None)]), ends: vec![(0, 0)] };
    // A subproblem is met twice: to list its moves, and to choose once they are solved.
    let (mut pending, mut moves, mut is_listed) =
        (vec![(0, None)], Vec::<(usize, W)>::new(), vec![false]);
    while let Some((id, first_move)) = pending.pop() {
        let here = solver.subproblem(id).clone();
        let state = &plan.automaton.graph.states[here.state];
        if let Some(first_move) = first_move {
            solver.ways[id] = match state {
                State::Accept if here.at == simulation.limit => {
                    Some(BestSuffix { weight: W::one(), ends: 0, next: None })
                }
                _ => solver.choose(state, here.at, moves.drain(first_move..)),
            };
        } else if !core::mem::replace(&mut is_listed[id], true) {
            pending.push((id, Some(moves.len())));
            let iterations = here.iterations + usize::from(matches!(state, State::Again(_)));
            simulation.moves((here.state, here.at, &here.spans), &mut |state, at, spans, k| {
                if iterations <= most_iterations {
                    let iterations = if at == here.at { iterations } else { 0 };
                    let entry = solver.ways.entry(Subproblem { state, at, spans, iterations });
                    moves.push((entry.index(), k.clone()));
                    pending.push((entry.index(), None));
                    entry.or_default();
                }
            })?;
            is_listed.resize(solver.ways.len(), false);
            let bytes = size_of::<(Subproblem, Option<BestSuffix<W>>)>() + 48;
            plan.formula.limits.check_memory(solver.ways.len() * bytes + pending.len() * 48)?;
        }
    }
    let first = solver.ways[0].as_ref().map(|_| 0);
    for id in core::iter::successors(first, |&id| solver.ways[id].as_ref()?.next) {
        let Subproblem { state, at, .. } = *solver.subproblem(id);
        record.apply(Tag::of(tree, &plan.automaton.graph.states, state).as_slice(), at);
    }
    Ok(())
}

impl<W: Semiring> Solver<W> {
    fn subproblem(&self, id: usize) -> &Subproblem {
        self.ways.get_index(id).expect("an index of this map").0
    }

    fn choose(
        &mut self,
        state: &State,
        at: usize,
        moves: impl Iterator<Item = (usize, W)>,
    ) -> Option<BestSuffix<W>> {
        let ways = moves.filter_map(|(next, k)| {
            let rest = self.ways[next].as_ref()?;
            let weight = if W::LAWS.is_selective() { k.times(&rest.weight) } else { W::one() };
            Some(BestSuffix { weight, ends: rest.ends, next: Some(next) })
        });
        let mut best =
            ways.reduce(|best, other| if self.beats(&other, &best) { other } else { best })?;
        match state {
            State::Enter(_) => best.ends = self.ends[best.ends].1,
            State::Leave(_) => {
                self.ends.push((at, best.ends));
                best.ends = self.ends.len() - 1;
            }
            _ => {}
        }
        Some(best)
    }

    fn beats(&self, way: &BestSuffix<W>, other: &BestSuffix<W>) -> bool {
        if way.weight != other.weight {
            return way.weight.plus(&other.weight) == way.weight;
        }
        // The outermost difference decides, and it comes last.
        let (mut a, mut b, mut order) = (way.ends, other.ends, Ordering::Equal);
        while a != b {
            order = self.ends[a].0.cmp(&self.ends[b].0).then(order);
            (a, b) = (self.ends[a].1, self.ends[b].1);
        }
        order == Ordering::Greater
    }
}
