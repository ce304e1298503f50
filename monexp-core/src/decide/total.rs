//! The sum of the weights of all words, or of those of one length.
//!
//! Each state's total is a sum over its edges. For `([1/4]*>a + [1/2]*>b)*` that is `x = 1 + 3/4 x`, so
//! `x = (3/4)* = 4`. Gaussian elimination solves such equations in any semiring with a star (Lehmann's
//! algorithm), and a loop that has no star is a sum that diverges.

use super::best::improves_for_ever;
use crate::algebra::meter::Meter;
use crate::algebra::semiring::{checked, multiple};
use crate::expr::Alphabet;
use crate::expr::weighted_nfa::WeightedNfa;
use crate::prelude::*;
use alloc::collections::BTreeMap;

/// A term of an equation, with its share of the bookkeeping, costs about so many steps.
const TERM_WORK: u64 = 32;
/// So does an edge in a row.
const EDGE_WORK: u64 = 2;

/// The same automaton, in which each edge weighs the sum over the symbols of its class.
pub(super) fn by_classes<W: Semiring>(
    nfa: &WeightedNfa<W>,
    alphabet: Alphabet,
) -> Result<WeightedNfa<W>> {
    nfa.try_map(|weight, class| Ok(multiple(weight, class.map_or(1, |class| class.size(alphabet)))))
}

/// For each state, the sum of its paths to an end that read one symbol more than those of `shorter`, or
/// that read none. Each edge counts once, whatever its class.
pub(super) fn row<W: Semiring>(
    nfa: &WeightedNfa<W>,
    shorter: Option<&[W]>,
    meter: &mut Meter,
) -> Vec<W> {
    let mut row = vec![W::zero(); nfa.states.len()];
    for (id, state) in nfa.states.iter().enumerate().rev() {
        let mut sum = state.accept.clone().filter(|_| shorter.is_none()).unwrap_or_else(W::zero);
        for edge in &state.edges {
            if let Some(rest) = if edge.is_silent() { Some(&row[..]) } else { shorter } {
                let paths = meter.times(&edge.weight, &rest[edge.to]);
                meter.add(&mut sum, &paths);
            }
        }
        row[id] = sum;
    }
    row
}

/// For an automaton [`by_classes`].
pub(crate) fn of_length<W: Semiring>(
    nfa: &WeightedNfa<W>,
    length: usize,
    limits: &Limits,
) -> Result<W> {
    if nfa.states.is_empty() {
        return Ok(W::zero());
    }
    let edges = nfa.edges().count() as u64;
    let meter = &mut Meter::deferring(limits);
    meter.charge((EDGE_WORK * Meter::overhead::<W>() * edges).saturating_mul(length as u64));
    let mut sums = row(nfa, None, meter);
    for _ in 0..length {
        meter.check()?;
        sums = row(nfa, Some(&sums), meter);
        sums.iter().try_for_each(|weight| limits.check_weight(weight))?;
        limits.check_memory(2 * sums.iter().map(W::heap_size).sum::<usize>())?;
    }
    meter.reduce(&mut sums[0]);
    meter.check().and_then(|()| checked(sums.swap_remove(0)))
}

/// For an automaton [`by_classes`].
pub(crate) fn of_all<W: Semiring>(nfa: &WeightedNfa<W>, limits: &Limits) -> Result<W> {
    if nfa.states.is_empty() {
        return Ok(W::zero());
    }
    // Terms of both signs have a sum, in any order, only if their magnitudes do.
    if nfa.edges().any(|edge| edge.weight.__magnitude() != edge.weight) {
        solve(&nfa.try_map(|weight, _| Ok(weight.__magnitude()))?, limits).map_err(|error| {
            match error.kind() {
                ErrorKind::Improper => error.with_help(
                    "the magnitudes of the ways to match must have a sum, even where they cancel",
                ),
                _ => error,
            }
        })?;
    }
    checked(solve(nfa, limits)?)
}

/// A total, as a constant plus multiples of those that are solved later.
struct Equation<W> {
    constant: W,
    terms: BTreeMap<usize, W>,
}

impl<W: Semiring> Equation<W> {
    fn add(&mut self, unknown: usize, k: W, meter: &mut Meter) {
        meter.charge(TERM_WORK * Meter::overhead::<W>());
        self.terms.entry(unknown).and_modify(|sum| meter.add(sum, &k)).or_insert(k);
    }
}

/// The total of state 0. With each state after those that it leads to, only cycles make equations grow.
fn solve<W: Semiring>(nfa: &WeightedNfa<W>, limits: &Limits) -> Result<W> {
    let order = post_order(nfa);
    let (mut solved, meter, mut bytes) = (Vec::<Equation<W>>::new(), &mut Meter::new(limits), 0);
    for (own, &state) in order.iter().enumerate() {
        let mut equation = Equation {
            constant: nfa.states[state].accept.clone().unwrap_or_else(W::zero),
            terms: BTreeMap::new(),
        };
        for edge in &nfa.states[state].edges {
            equation.add(
                order.get_index_of(&edge.to).expect("every state is reached"),
                edge.weight.clone(),
                meter,
            );
        }
        while let Some(entry) = equation.terms.first_entry().filter(|entry| *entry.key() < own) {
            let (known, k) = entry.remove_entry();
            let constant = meter.times(&k, &solved[known].constant);
            meter.add(&mut equation.constant, &constant);
            for (&unknown, factor) in &solved[known].terms {
                equation.add(unknown, meter.times(&k, factor), meter);
            }
            meter.check()?;
            limits.check_weight(&k).and(limits.check_weight(&equation.constant))?;
        }
        if let Some(cycle) = equation.terms.remove(&own) {
            let star = repeated(&cycle)?;
            equation
                .terms
                .values_mut()
                .chain([&mut equation.constant])
                .for_each(|k| *k = meter.times(&star, k));
        }
        bytes +=
            equation.terms.values().map(|k| 32 + size_of::<W>() + k.heap_size()).sum::<usize>();
        bytes += equation.constant.heap_size();
        meter.check().and_then(|()| limits.check_memory(bytes))?;
        solved.push(equation);
    }
    Ok(solved.pop().map_or_else(W::zero, |start| start.constant))
}

/// The sum of going round `cycle` any number of times.
fn repeated<W: Semiring>(cycle: &W) -> Result<W> {
    cycle.__cycle_star().ok_or_else(|| {
        if W::LAWS.is_selective() {
            return improves_for_ever();
        }
        Error::new(ErrorKind::Improper, format!("the sum over all words diverges in {}", W::NAME))
            .with_help("sum the words of one length, or make each repeat weigh less than one")
    })
}

/// The states as a depth-first search from state 0 leaves them.
fn post_order<W>(nfa: &WeightedNfa<W>) -> OrderedSet<usize> {
    let (mut order, mut is_seen) = (OrderedSet::default(), vec![false; nfa.states.len()]);
    let mut path = vec![(0, nfa.states[0].edges.iter())];
    is_seen[0] = true;
    while let Some((state, edges)) = path.last_mut() {
        match edges.find(|edge| !core::mem::replace(&mut is_seen[edge.to], true)) {
            Some(edge) => path.push((edge.to, nfa.states[edge.to].edges.iter())),
            None => {
                order.insert(*state);
                path.pop();
            }
        }
    }
    order
}
