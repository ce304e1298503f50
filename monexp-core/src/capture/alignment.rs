//! A cheapest path through the machine of a `~`, for a text that it matches.
//!
//! A search that tries the most hopeful way first touches little of a large machine. On a long text it would
//! hold too much, so the whole dynamic program is computed instead, a stretch at a time.

use crate::expr::near::costs::{Cost, Label};
use crate::expr::near::machine::Machine;
use crate::expr::near::paths::CostEdge;
use crate::input::Input;
use crate::prelude::*;
use alloc::collections::{BinaryHeap, VecDeque};
use core::cmp::Reverse;

/// The steps for each symbol that do not count against the work limit.
const FREE_WORK: u64 = 1024;

/// Is given each edge that begins an edit and the offset at which it does, from the last to the first.
pub(super) type EachEdit<'a> = &'a mut dyn FnMut(&CostEdge, usize) -> Result<()>;

/// The path is not kept, as it is as long as the text.
pub(super) fn cheapest_path(
    machine: &Machine,
    text: &Input<'_>,
    limits: &Limits,
    visit: EachEdit<'_>,
) -> Result<()> {
    let visit: EachEdit<'_> =
        &mut |edge, at| if matches!(edge.label, Label::Free) { Ok(()) } else { visit(edge, at) };
    match search(machine, text, limits.cache.min(limits.memory)) {
        Some(path) => path.into_iter().try_for_each(|(edge, at)| visit(edge, at)),
        None => by_columns(machine, text, limits, visit),
    }
}

/// The A* search, over pairs of a state and an offset, unless it takes more than so many bytes. It gives the
/// edges and their offsets, the last first.
fn search<'m>(
    machine: &'m Machine,
    text: &Input<'_>,
    capacity: usize,
) -> Option<Vec<(&'m CostEdge, usize)>> {
    // For each pair: its cost, and the pair and edge that led there.
    let mut ways = Map::from_iter([((0, 0), (0.0, None::<(usize, &CostEdge)>))]);
    let (mut pending, mut best) = (BinaryHeap::from([Reverse((0, 0))]), (f64::INFINITY, 0));
    let mut work = 0;
    while let Some(Reverse((_, id))) = pending.pop()
        && let Some((&(state, at), &(cost, _))) = ways.get_index(id)
        && (best.0 == f64::INFINITY || !Cost(cost + machine.least[state]).covers(best.0))
    {
        if at == text.len() && cost + machine.nfa.states[state].end_cost() < best.0 {
            best = (cost + machine.nfa.states[state].end_cost(), id);
        }
        let symbol = text.next(at);
        for edge in &machine.nfa.states[state].edges {
            let after = match (&edge.class, symbol) {
                (None, _) => at,
                (Some(class), Some((symbol, after))) if class.contains(symbol) => after,
                _ => continue,
            };
            let (total, hope) = (cost + edge.weight, cost + edge.weight + machine.least[edge.to]);
            let is_better =
                ways.get(&(edge.to, after)).is_none_or(|known| !Cost(total).covers(known.0));
            if is_better && machine.costs.max().covers(hope) {
                let index = ways.insert_full((edge.to, after), (total, Some((id, edge)))).0;
                pending.push(Reverse(((hope / Cost::FINEST) as i128, index)));
            }
        }
        work += machine.nfa.states[state].edges.len();
        if work.max(64 * ways.len() + 32 * pending.len()) > capacity {
            return None;
        }
    }
    let path = core::iter::successors(ways[best.1].1, |back| ways[back.0].1);
    path.map(|(from, edge)| Some((edge, ways.get_index(from)?.0.1))).collect()
}

/// For each state at one offset: its cost, and the state and the edge that led there.
type AlignmentColumn<'m> = Vec<(f64, Option<(usize, &'m CostEdge)>)>;

/// Keeps the first column of each stretch, and computes the others again on the way back.
fn by_columns<'m>(
    machine: &'m Machine,
    text: &Input<'_>,
    limits: &Limits,
    visit: EachEdit<'_>,
) -> Result<()> {
    let (nfa, mut work) = (&machine.nfa, 0u64);
    let mut column: AlignmentColumn<'m> = vec![(f64::INFINITY, None); nfa.states.len()];
    column[0].0 = 0.0;
    delete(machine, &mut column, &mut work);
    let stretch = text.len().isqrt() + 1;
    limits.check_memory(2 * stretch * size_of_val(&column[..]))?;
    let (mut firsts, mut at) = (vec![(0, column.clone())], 0);
    while at < text.len() {
        if at >= firsts.len() * stretch {
            firsts.push((at, column.clone()));
        }
        (at, column) = next_column(machine, text, at, &column, &mut work);
        limits.check_work(work.saturating_sub(FREE_WORK * at as u64))?;
    }
    let total = |state: &usize| column[*state].0 + nfa.states[*state].end_cost();
    let mut state = (0..nfa.states.len()).min_by(|a, b| total(a).total_cmp(&total(b))).unwrap_or(0);
    while let Some(first) = firsts.pop() {
        let (end, mut columns) = (core::mem::replace(&mut at, first.0), vec![first]);
        while let Some((at, column)) = columns.last().filter(|last| last.0 < end) {
            columns.push(next_column(machine, text, *at, column, &mut work));
        }
        // A first column is also the last of the stretch before, which goes on from there.
        for (index, (offset, column)) in columns.iter().enumerate().skip(usize::from(at > 0)).rev()
        {
            while let Some((from, edge)) = column[state].1 {
                state = from;
                if !edge.is_silent() {
                    visit(edge, columns[index - 1].0)?;
                    break;
                }
                visit(edge, *offset)?;
            }
        }
    }
    Ok(())
}

/// The offset after the symbol at `at`, and its column.
fn next_column<'m>(
    machine: &'m Machine,
    text: &Input<'_>,
    at: usize,
    before: &AlignmentColumn<'m>,
    work: &mut u64,
) -> (usize, AlignmentColumn<'m>) {
    let mut column: AlignmentColumn<'m> = vec![(f64::INFINITY, None); before.len()];
    let Some((symbol, after)) = text.next(at) else { return (text.len(), column) };
    for (from, (state, &(cost, _))) in machine.nfa.states.iter().zip(before).enumerate() {
        for edge in state
            .edges
            .iter()
            .filter(|edge| edge.class.as_ref().is_some_and(|class| class.contains(symbol)))
        {
            if cost + edge.weight < column[edge.to].0 {
                column[edge.to] = (cost + edge.weight, Some((from, edge)));
            }
        }
    }
    delete(machine, &mut column, work);
    (after, column)
}

/// Takes the edges that read nothing, until none gains more than rounding could.
fn delete<'m>(machine: &'m Machine, column: &mut AlignmentColumn<'m>, work: &mut u64) {
    let mut pending = VecDeque::from_iter(0..column.len());
    while let Some(from) = pending.pop_front() {
        for edge in machine.nfa.states[from].edges.iter().filter(|edge| edge.is_silent()) {
            let total = column[from].0 + edge.weight;
            if total + Cost::FINEST * total.abs().max(1.0) / 2.0 < column[edge.to].0 {
                column[edge.to] = (total, Some((from, edge)));
                pending.push_back(edge.to);
            }
        }
        *work += machine.nfa.states[from].edges.len() as u64 + 1;
    }
}
