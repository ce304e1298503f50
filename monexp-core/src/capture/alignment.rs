//! A cheapest path through the machine of a `~`, for a text that it matches.
//!
//! A search that tries the most hopeful way first touches little of a large machine. On a long text it would
//! hold too much, so the whole dynamic program is computed instead, a stretch at a time.

use crate::expr::near::costs::{Cost, Label};
use crate::expr::near::machine::Machine;
use crate::expr::near::net::Step;
use crate::input::Input;
use crate::prelude::*;
use alloc::collections::{BinaryHeap, VecDeque};
use core::cmp::Reverse;

/// The steps for each symbol that do not count against the work limit.
const FREE_WORK: u64 = 1024;

/// Is given each step that begins an edit and the offset at which it does, from the last to the first.
pub(super) type EachEdit<'a> = &'a mut dyn FnMut(&Step, usize) -> Result<()>;

/// The path is not kept, as it is as long as the text.
pub(super) fn cheapest_path(
    machine: &Machine,
    text: &Input<'_>,
    limits: &Limits,
    visit: EachEdit<'_>,
) -> Result<()> {
    let visit: EachEdit<'_> =
        &mut |step, at| if matches!(step.label, Label::Free) { Ok(()) } else { visit(step, at) };
    match search(machine, text, limits.cache.min(limits.memory)) {
        Some(path) => path.into_iter().try_for_each(|(step, at)| visit(step, at)),
        None => by_columns(machine, text, limits, visit),
    }
}

/// The A* search, over pairs of a place and an offset, unless it takes more than so many bytes. It gives the
/// steps and their offsets, the last first.
fn search<'m>(
    machine: &'m Machine,
    text: &Input<'_>,
    capacity: usize,
) -> Option<Vec<(&'m Step, usize)>> {
    // For each pair: its cost, and the pair and step that led there.
    let mut ways = Map::from_iter([((0, 0), (0.0, None::<(usize, &Step)>))]);
    let (mut pending, mut best) = (BinaryHeap::from([Reverse((0, 0))]), (f64::INFINITY, 0));
    let mut work = 0;
    while let Some(Reverse((_, id))) = pending.pop()
        && let Some((&(place, at), &(cost, _))) = ways.get_index(id)
        && (best.0 == f64::INFINITY || !Cost(cost + machine.least[place]).covers(best.0))
    {
        if at == text.len() && cost + machine.net[place].accept < best.0 {
            best = (cost + machine.net[place].accept, id);
        }
        let symbol = text.next(at);
        for step in &machine.net[place].steps {
            let after = match (&step.class, symbol) {
                (None, _) => at,
                (Some(class), Some((symbol, after))) if class.contains(symbol) => after,
                _ => continue,
            };
            let (total, hope) = (cost + step.cost, cost + step.cost + machine.least[step.to]);
            let is_better =
                ways.get(&(step.to, after)).is_none_or(|known| !Cost(total).covers(known.0));
            if is_better && machine.costs.max().covers(hope) {
                let index = ways.insert_full((step.to, after), (total, Some((id, step)))).0;
                pending.push(Reverse(((hope / Cost::FINEST) as i128, index)));
            }
        }
        work += machine.net[place].steps.len();
        if work.max(64 * ways.len() + 32 * pending.len()) > capacity {
            return None;
        }
    }
    let path = core::iter::successors(ways[best.1].1, |back| ways[back.0].1);
    path.map(|(from, step)| Some((step, ways.get_index(from)?.0.1))).collect()
}

/// For each place at one offset: its cost, and the place and the step that led there.
type AlignmentColumn<'m> = Vec<(f64, Option<(usize, &'m Step)>)>;

/// Keeps the first column of each stretch, and computes the others again on the way back.
fn by_columns<'m>(
    machine: &'m Machine,
    text: &Input<'_>,
    limits: &Limits,
    visit: EachEdit<'_>,
) -> Result<()> {
    let (net, mut work) = (&machine.net, 0u64);
    let mut column: AlignmentColumn<'m> = vec![(f64::INFINITY, None); net.len()];
    column[0].0 = 0.0;
    delete(machine, &mut column, &mut work);
    let stretch = text.len().isqrt() + 1;
    limits.check_memory(2 * stretch * size_of_val(&column[..]))?;
    let (mut firsts, mut at) = (vec![(0, column.clone())], 0);
    while at < text.len() {
        if at >= firsts.len() * stretch {
            firsts.push((at, column.clone()));
        }
        (at, column) = next_column(machine, (text, at), &column, &mut work);
        limits.check_work(work.saturating_sub(FREE_WORK * at as u64))?;
    }
    let total = |place: &usize| column[*place].0 + net[*place].accept;
    let mut place = (0..net.len()).min_by(|a, b| total(a).total_cmp(&total(b))).unwrap_or(0);
    while let Some(first) = firsts.pop() {
        let (end, mut columns) = (core::mem::replace(&mut at, first.0), vec![first]);
        while let Some((at, column)) = columns.last().filter(|last| last.0 < end) {
            columns.push(next_column(machine, (text, *at), column, &mut work));
        }
        // A first column is also the last of the stretch before, which goes on from there.
        for (index, (offset, column)) in columns.iter().enumerate().skip(usize::from(at > 0)).rev()
        {
            while let Some((from, step)) = column[place].1 {
                place = from;
                if !step.is_silent() {
                    visit(step, columns[index - 1].0)?;
                    break;
                }
                visit(step, *offset)?;
            }
        }
    }
    Ok(())
}

/// The offset after the symbol at `at`, and its column.
fn next_column<'m>(
    machine: &'m Machine,
    (text, at): (&Input<'_>, usize),
    before: &AlignmentColumn<'m>,
    work: &mut u64,
) -> (usize, AlignmentColumn<'m>) {
    let mut column: AlignmentColumn<'m> = vec![(f64::INFINITY, None); before.len()];
    let Some((symbol, after)) = text.next(at) else { return (text.len(), column) };
    for (from, (place, &(cost, _))) in machine.net.iter().zip(before).enumerate() {
        for step in place
            .steps
            .iter()
            .filter(|step| step.class.as_ref().is_some_and(|class| class.contains(symbol)))
        {
            if cost + step.cost < column[step.to].0 {
                column[step.to] = (cost + step.cost, Some((from, step)));
            }
        }
    }
    delete(machine, &mut column, work);
    (after, column)
}

/// Takes the steps that read nothing, until none gains more than rounding could.
fn delete<'m>(machine: &'m Machine, column: &mut AlignmentColumn<'m>, work: &mut u64) {
    let mut pending = VecDeque::from_iter(0..column.len());
    while let Some(from) = pending.pop_front() {
        for step in machine.net[from].steps.iter().filter(|step| step.is_silent()) {
            let total = column[from].0 + step.cost;
            if total + Cost::FINEST * total.abs().max(1.0) / 2.0 < column[step.to].0 {
                column[step.to] = (total, Some((from, step)));
                pending.push_back(step.to);
            }
        }
        *work += machine.net[from].steps.len() as u64 + 1;
    }
}
