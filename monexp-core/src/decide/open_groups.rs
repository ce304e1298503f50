//! The groups in which the next symbol of a word would be read.
//!
//! After `1`, `(('1'{1,})_n '-')_all` reads a `1` inside both groups and a `-` inside `all` alone, so only `all` is
//! certain. Each state of Thompson's automaton lies inside a fixed list of groups, and a lazy table tells which states
//! are reached.

use crate::engine::table::lazy::LazyTable;
use crate::expr::{Class, Tree};
use crate::input::Input;
use crate::plan::analysis::Analysis;
use crate::plan::graph::image::BooleanNfa;
use crate::plan::graph::{State, StateId};
use crate::prelude::*;

/// A place in the automaton where a group is open.
struct Opening {
    group: usize,
    around: Option<usize>,
}

pub(crate) struct OpenGroups {
    table: LazyTable,
    openings: Vec<Opening>,
    /// The innermost opening around each state.
    innermost: Vec<Option<usize>>,
}

impl OpenGroups {
    pub fn new(tree: &Tree, analysis: &Analysis, limits: &Limits) -> Self {
        let nfa = BooleanNfa::by_priority(&tree.with_groups_as_notes(), analysis);
        let states = &nfa.graph.states;
        let (mut openings, mut innermost) = (Vec::<Opening>::new(), vec![None; states.len()]);
        let mut is_seen = vec![false; states.len()];
        let mut pending: Vec<(StateId, Option<usize>)> = vec![(nfa.graph.start, None)];
        while let Some((id, around)) = pending.pop() {
            if core::mem::replace(&mut is_seen[id], true) {
                continue;
            }
            innermost[id] = around;
            match states[id] {
                State::Save(slot, next) if slot.is_multiple_of(2) => {
                    pending.push((next, Some(openings.len())));
                    openings.push(Opening { group: slot / 2, around });
                }
                State::Save(_, next) => {
                    pending.push((next, around.and_then(|own| openings[own].around)))
                }
                State::StartTerm(_) => pending.push((id + 1, around)),
                ref state => {
                    pending.extend(state.successors().into_iter().map(|next| (next, around)))
                }
            }
        }
        Self { table: LazyTable::new(nfa, limits), openings, innermost }
    }

    /// The innermost name that is open on every way to read one of the `next` blocks after `prefix`. A group is known by what
    /// `name` makes of its index, and passed over if that is nothing.
    pub fn common<'n>(
        &self,
        prefix: &Input<'_>,
        next: &[Class],
        name: &dyn Fn(usize) -> Option<&'n str>,
    ) -> Option<&'n str> {
        let states = self.table.states_after(prefix, next);
        let places: OrderedSet<_> = states.into_iter().map(|state| self.innermost[state]).collect();
        let names_around = |place: Option<usize>| {
            core::iter::successors(place, |&own| self.openings[own].around)
                .filter_map(|own| name(self.openings[own].group))
        };
        let is_everywhere =
            |own: &&str| places.iter().all(|&place| names_around(place).any(|other| other == *own));
        names_around(*places.first()?).find(is_everywhere)
    }
}
