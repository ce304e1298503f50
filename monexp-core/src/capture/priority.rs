//! The captures of the way that the `regex` crate prefers: the first that backtracking finds.
//!
//! `(a|ab)(b?)` matches `ab` with `a` in its first group. A choice is tried once at each offset, so
//! the time is linear.

use super::tagged::state::{Tag, Tagger};
use crate::expr::Tree;
use crate::input::Haystack;
use crate::plan::graph::{Graph, State};
use crate::prelude::*;

/// Records the first way to match all of `span`.
pub(super) fn first_way(
    graph: &Graph,
    tree: &Tree,
    limits: &Limits,
    text: &Haystack<'_>,
    span: Range<usize>,
    record: &mut dyn Tagger,
) -> Result<()> {
    // A way that is left for later holds its state, its offset, and how many saves it shares.
    let (mut pending, mut saves) = (vec![(graph.start, span.start, 0)], Vec::new());
    let mut tried = Map::<_, u64>::default();
    while let Some((id, at, shared)) = pending.pop() {
        saves.truncate(shared);
        match graph.states[id] {
            State::Accept if at == span.end => break,
            State::Sum(ref choices) => {
                let offsets = tried.entry((id, at / 64)).or_default();
                if core::mem::replace(offsets, *offsets | 1 << (at % 64)) >> (at % 64) & 1 == 0 {
                    pending.extend(choices.iter().rev().map(|&(_, next)| (next, at, shared)));
                    limits.check_memory(
                        size_of_val(&pending[..]) + size_of_val(&saves[..]) + 48 * tried.len(),
                    )?;
                }
            }
            State::Assert(test, next) => {
                pending.extend(test.holds(text.position(at)).then_some((next, at, shared)))
            }
            State::Save(slot, next) => {
                saves.push((slot, at));
                pending.push((next, at, saves.len()));
            }
            ref state => {
                let symbol = text.next(at).filter(|_| at < span.end);
                pending.extend(
                    symbol.and_then(|(symbol, after)| Some((state.read(symbol)?, after, shared))),
                );
            }
        }
    }
    saves.into_iter().for_each(|(slot, at)| record.tag(Tag::of_slot(tree, slot), at));
    Ok(())
}
