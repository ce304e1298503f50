//! The first words of a series in shortlex order: by length and then by symbol.
//!
//! Those of `a* b?` are the empty word, `a`, `b`, `aa` and `ab`. Each length is searched depth first through the automaton
//! of the Boolean image, never entering a state that is too far from accepting.

use super::refusals::refuse_looks;
use crate::expr::{Symbol, Tree};
use crate::plan::analysis::Analysis;
use crate::plan::dfa::automaton::Dfa;
use crate::plan::dfa::derivatives::{Derivatives, Scope};
use crate::prelude::*;
use alloc::collections::VecDeque;

/// Weighing a candidate costs about so many steps for each symbol.
const SYMBOL_WORK: u64 = 256;

/// A state on the present path.
struct PathState {
    state: usize,
    /// The next symbol to try.
    rank: u32,
    /// The blocks of symbols that were tried here and led to no word.
    barren: Vec<usize>,
    /// How many words were known on entering.
    known: usize,
}

/// Tells the bytes that it keeps for a word, or `None` if the word's weight is zero.
pub(crate) type WeighWord<'a> = &'a mut dyn FnMut(&[Symbol]) -> Result<Option<usize>>;

/// Shows words to `weigh` until `count` have a non-zero weight. The words were asked for, so the work limit bounds
/// the search for each alone.
pub(crate) fn first(
    tree: &Tree,
    analysis: &Analysis,
    limits: &Limits,
    count: usize,
    weigh: WeighWord<'_>,
) -> Result<()> {
    refuse_looks(tree)?;
    let dfa = Dfa::within_limits(
        &Derivatives::new(tree, analysis, tree.root, Scope::WholeText)?,
        limits,
    )?;
    let (blocks, distance, start) = (&dfa.blocks, distances(&dfa), dfa.starts[0] as usize);
    // A reference can tell two symbols of one block apart.
    let by_block = !tree.facts(tree.root).has_reference;
    let (mut found, mut next_length, mut work, mut bytes) = (0, distance[start], 0, 0);
    while let Some(length) = next_length.take() {
        let (mut word, mut path) =
            (Vec::new(), vec![PathState { state: start, rank: 0, barren: Vec::new(), known: 0 }]);
        while let Some(frame) = path.last_mut().filter(|_| found < count) {
            work += 8;
            limits.check_work(work)?;
            if frame.rank == 0 && word.len() == length {
                work += SYMBOL_WORK * (length as u64 + 1);
                if let Some(held) = weigh(&word)? {
                    (found, work, bytes) = (found + 1, 0, bytes + held);
                    limits.check_memory(bytes)?;
                }
            }
            if frame.rank > tree.alphabet.last_rank() {
                let is_barren = by_block && frame.known == found;
                path.pop();
                if let Some((symbol, parent)) =
                    word.pop().zip(path.last_mut()).filter(|_| is_barren)
                {
                    parent.barren.push(blocks.of(symbol));
                }
                continue;
            }
            let run = blocks.run_of(frame.rank);
            let block = blocks.runs[run].1 as usize;
            let state = dfa.row(frame.state)[block] as usize;
            let needed = distance[state].map(|distance| word.len() + 1 + distance);
            if needed.is_some_and(|needed| needed <= length) && !frame.barren.contains(&block) {
                word.push(tree.alphabet.symbol(frame.rank));
                frame.rank += 1;
                path.push(PathState { state, rank: 0, barren: Vec::new(), known: found });
            } else {
                next_length =
                    needed.filter(|&needed| needed > length).into_iter().chain(next_length).min();
                frame.rank = blocks.runs.get(run + 1).map_or(u32::MAX, |next| next.0);
            }
        }
    }
    Ok(())
}

/// The length of the shortest word that each state accepts.
fn distances(dfa: &Dfa) -> Vec<Option<usize>> {
    let mut sources = vec![Vec::new(); dfa.accepts.len()];
    for (entry, &target) in dfa.next.iter().enumerate() {
        sources[target as usize].push(entry / dfa.blocks.count());
    }
    let mut distances = vec![None; sources.len()];
    let mut pending: VecDeque<_> =
        (0..sources.len()).filter(|&s| dfa.accepts[s].at_end()).map(|s| (s, 0)).collect();
    while let Some((state, distance)) = pending.pop_front() {
        if distances[state].is_none() {
            distances[state] = Some(distance);
            pending.extend(sources[state].iter().map(|&source| (source, distance + 1)));
        }
    }
    distances
}
