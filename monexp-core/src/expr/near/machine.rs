//! The automaton of a `~`: that of its body, with an edge for each edit.
//!
//! Where the body reads `c` from one state to another, the machine may also read any symbol (a
//! replacement) or none (a deletion), and at each state it may read a symbol and stay (an insertion).

use super::costs::{Cost, Costs, Label};
use super::moves::{Body, moves};
use super::paths::{CostEdge, CostNfa, CostVertex, distances};
use crate::by_pointer::DroppedByPointer;
use crate::expr::class::{Alphabet, Class};
use crate::expr::term::Kind;
use crate::prelude::*;
use alloc::collections::VecDeque;

pub(crate) struct Machine {
    pub costs: Arc<Costs>,
    /// Whether a word weighs its cost. If not, it weighs one.
    pub is_weighted: bool,
    pub nfa: CostNfa,
    /// What is left of the body at each of the first states. The others are in the middle of an edit.
    pub terms: DroppedByPointer<OrderedSet<Body>>,
    /// For each state, the least cost of any word, and that of the empty word.
    pub least: Vec<f64>,
    pub null: Vec<f64>,
    /// The same words and costs, with `max` applied and no cycle that reads nothing.
    pub unfolded: CostNfa,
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
        let (mut terms, mut plain, mut size) =
            (OrderedSet::from_iter([body]), CostNfa { states: Vec::new() }, 0);
        while let Some(term) = terms.get_index(plain.states.len()).cloned() {
            let edge =
                |(class, cost, left)| CostEdge::new(Some(class), cost, terms.insert_full(left).0);
            let edges = moves(&term, alphabet, limits)?.into_iter().map(edge).collect_vec();
            size += edges.len()
                + if matches!(term.kind(), Kind::Call(..)) { term.breadth() } else { 0 };
            limits.check_size(size)?;
            plain.states.push(CostVertex {
                edges,
                accept: Some(term.null().value()).filter(|cost| cost.is_finite()),
            });
        }
        let nfa = with_edits(&plain, costs, limits)?;
        let mut machine = Self::over(nfa, terms, costs.clone(), is_weighted).ok_or_else(|| {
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
        nfa: CostNfa,
        terms: OrderedSet<Body>,
        costs: Arc<Costs>,
        is_weighted: bool,
    ) -> Option<Self> {
        let silent = |edge: &CostEdge| if edge.is_silent() { edge.weight } else { f64::INFINITY };
        distances(&nfa, |_| 0.0, silent)?;
        let null = distances(&nfa, |state| state.end_cost(), silent)?;
        let least = distances(&nfa, |state| state.end_cost(), |edge| edge.weight);
        let least = least.unwrap_or_else(|| vec![f64::NEG_INFINITY; nfa.states.len()]);
        Some(Self {
            costs,
            is_weighted,
            nfa,
            terms: DroppedByPointer::new(terms),
            least,
            null,
            unfolded: CostNfa { states: Vec::new() },
        })
    }

    /// A machine that tells whether a word matches, reading it from its end.
    pub fn reversed(&self) -> Self {
        Self::over(
            self.unfolded.reversed(0.0),
            OrderedSet::default(),
            Arc::new(Costs::DEFAULT),
            false,
        )
        .expect("every cost is zero")
    }

    /// The weight of a way that costs so much. Only `Tropical` can tell.
    pub fn weight<W: Semiring>(&self, cost: f64) -> W {
        if self.is_weighted { Cost(cost).as_weight() } else { W::one() }
    }

    /// The least cost of each state that deletions lead to, if `budget` can pay for a word from there.
    pub fn closure(&self, from: usize, budget: Cost) -> Map<usize, f64> {
        let (mut reached, mut pending) =
            (Map::from_iter([(from, 0.0)]), VecDeque::from([(from, 0.0)]));
        while let Some((state, cost)) = pending.pop_front() {
            for edge in self.nfa.states[state].edges.iter().filter(|edge| edge.is_silent()) {
                let total = cost + edge.weight;
                let is_better =
                    reached.get(&edge.to).is_none_or(|&known| !Cost(total).covers(known));
                if is_better
                    && cost == reached[&state]
                    && budget.covers(total + self.least[edge.to])
                {
                    reached.insert(edge.to, total);
                    pending.push_back((edge.to, total));
                }
            }
        }
        reached
    }
}

fn with_edits(plain: &CostNfa, costs: &Costs, limits: &Limits) -> Result<CostNfa> {
    let (mut nfa, mut size) = (plain.clone(), 0);
    let class = |edge: &CostEdge| edge.class.clone().unwrap_or(Class::ANY);
    for (from, state) in plain.states.iter().enumerate() {
        let mut add = |label: Label, text: &[Class], cost: f64, mut to: usize| {
            let cost = cost + costs.of(&label);
            if cost < f64::INFINITY {
                for class in text.iter().skip(1).rev() {
                    nfa.states.push(CostVertex::new(vec![CostEdge::new(
                        Some(class.clone()),
                        0.0,
                        to,
                    )]));
                    to = nfa.states.len() - 1;
                }
                nfa.states[from].edges.push(CostEdge {
                    class: text.first().cloned(),
                    weight: cost,
                    to,
                    label,
                });
                size += text.len().max(1);
            }
            limits.check_size(size)
        };
        for edge in &state.edges {
            add(Label::Replace(class(edge)), &[Class::ANY], edge.weight, edge.to)?;
            add(Label::Delete(class(edge)), &[], edge.weight, edge.to)?;
            for second in plain.states[edge.to]
                .edges
                .iter()
                .take_while(|_| costs.of(&Label::Swap).is_finite())
            {
                add(
                    Label::Swap,
                    &[class(second), class(edge)],
                    edge.weight + second.weight,
                    second.to,
                )?;
            }
        }
        add(Label::Insert, &[Class::ANY], 0.0, from)?;
        for (index, rule) in costs.rules.iter().enumerate() {
            let mut ends = Map::from_iter([(from, 0.0)]);
            for wanted in &rule.from {
                for (state, cost) in core::mem::take(&mut ends) {
                    for edge in
                        plain.states[state].edges.iter().filter(|edge| class(edge).overlaps(wanted))
                    {
                        let least = ends.entry(edge.to).or_insert(f64::INFINITY);
                        *least = least.min(cost + edge.weight);
                    }
                }
            }
            ends.into_iter()
                .try_for_each(|(to, cost)| add(Label::Rule(index), &rule.to, cost, to))?;
        }
    }
    Ok(nfa)
}
