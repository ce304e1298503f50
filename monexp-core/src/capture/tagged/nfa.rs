//! A tagged NFA: the ways to match, in their order of preference, as an automaton in which every cycle reads a symbol.
//!
//! That of `(a)_x` has a tag that opens `x`, a state that reads `a`, a tag that closes `x`, and the end. Both orders fit
//! it. POSIX's wants each part between an `Enter` and a `Leave` as long as it can be, and only then the first choice.
//! The `regex` crate's has no such parts.

use super::columns::Columns;
use super::state::{Tag, TaggedId, TaggedState};
use super::unfold::{Unfolded, unfold};
use crate::expr::{Class, Tree};
use crate::plan::graph::Graph;
use crate::prelude::*;

pub(crate) struct TaggedNfa {
    pub states: Vec<TaggedState>,
    /// Where the start of a match leads, and then where symbols do.
    pub entries: Vec<TaggedId>,
    pub classes: OrderedSet<Class>,
    pub columns: Columns,
}

impl TaggedNfa {
    /// The ways through an ordered graph, without those whose constant `is_zero`. A reference or a call
    /// rules them out, and so do too many different tests.
    pub fn new(tree: &Tree, graph: &Graph, is_zero: &[bool], limits: &Limits) -> Option<Self> {
        let unfolded =
            |shares| unfold(tree, graph, is_zero, shares, limits.size.saturating_mul(16));
        let Unfolded { states, entries, classes, tests, .. } = unfolded(true)
            .or_else(|| tree.is_searched_by_priority().then(|| unfolded(false))?)?;
        let columns = Columns::new(
            tree.alphabet,
            &Vec::from_iter(classes.iter().cloned()),
            tests.into_iter().collect_vec(),
        )?;
        Some(Self { states, entries, classes, columns })
    }

    /// Calls `reach`, in order of priority, with each `Read` and `Accept` that `from` leads to where these
    /// `tests` hold, and with the tags on the way. A state in `seen` is not taken again, and then the result
    /// is false.
    pub fn follow(
        &self,
        from: TaggedId,
        tests: usize,
        seen: &mut OrderedSet<TaggedId>,
        reach: &mut dyn FnMut(&TaggedState, &[Tag]),
    ) -> bool {
        let (mut pending, mut tags, mut is_unique) = (vec![(from, 0)], Vec::new(), true);
        while let Some((id, shared)) = pending.pop() {
            tags.truncate(shared);
            match self.states[id] {
                TaggedState::Choice(ref edges) if edges.is_empty() => {}
                _ if !seen.insert(id) => is_unique = false,
                TaggedState::Choice(ref edges) => {
                    pending.extend(edges.iter().rev().map(|edge| (edge.1, shared)))
                }
                TaggedState::Test(test, next) => {
                    pending.extend((tests >> test & 1 == 1).then_some((next, shared)))
                }
                TaggedState::Tag(tag, next) => {
                    tags.push(tag);
                    pending.push((next, shared + 1));
                }
                TaggedState::Enter(next) | TaggedState::Leave(next) => pending.push((next, shared)),
                ref state => reach(state, &tags),
            }
        }
        is_unique
    }

    /// The blocks in each class.
    pub fn blocks_of_classes(&self) -> Vec<Vec<usize>> {
        let blocks = &self.columns.blocks;
        let of =
            |class| (0..blocks.count()).filter(|&block| blocks.is_in(block, class)).collect_vec();
        self.classes.iter().map(of).collect_vec()
    }
}
