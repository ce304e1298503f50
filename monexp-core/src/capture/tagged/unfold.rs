//! Takes the cycles that read nothing out of an ordered graph.
//!
//! POSIX lets a way go round once at an offset, so a state has one copy for before that and one for after.
//! The `regex` crate lets it visit each state once, so where there is a cycle, each such path is written out.

use super::state::{Tag, TaggedId, TaggedState};
use crate::expr::{Assertion, Class, Tree};
use crate::plan::constants::ONE;
use crate::plan::graph::{Graph, State, StateId};
use crate::prelude::*;

/// The step that leads nowhere.
const DEAD: TaggedId = 0;

/// A state, and whether an iteration has begun at this offset.
type Occurrence = (StateId, bool);

pub(super) struct Unfolded {
    pub tagged_states: Vec<TaggedState>,
    pub entries: Vec<TaggedId>,
    pub classes: OrderedSet<Class>,
    pub tests: OrderedSet<Assertion>,
}

/// If it `shares` a step among all the paths that lead there, a cycle with no `Again` rules it out.
pub(super) fn unfold(
    tree: &Tree,
    Graph { states, start, .. }: &Graph,
    is_zero: &[bool],
    shares: bool,
    most: usize,
) -> Option<Unfolded> {
    let (entries, classes, tests) = Default::default();
    let mut all =
        Unfolded { tagged_states: vec![TaggedState::Choice(Vec::new())], entries, classes, tests };
    let (mut targets, mut known) = (OrderedSet::from_iter([*start]), vec![[None; 2]; states.len()]);
    let (mut is_open, mut visits) = (vec![[false; 2]; states.len()], 0);
    while let Some(&target) = targets.get_index(all.entries.len()) {
        // A copy is met twice: to list what follows it, and once the steps of those are in `made`.
        let (mut pending, mut made): (Vec<(Occurrence, Option<usize>)>, _) =
            (vec![((target, false), None)], Vec::new());
        while let Some(((id, has_turned), first)) = pending.pop() {
            let is_last = matches!(states[id], State::Symbol(..) | State::Accept);
            let copy = usize::from(has_turned && !is_last);
            visits = Some(visits + 1).filter(|&visits| visits < most)?;
            let Some(first) = first else {
                let turns = matches!(states[id], State::Again(_));
                match known[id][copy] {
                    Some(step) => made.push(step),
                    None if is_open[id][copy] && shares => return None,
                    None if is_open[id][copy] || turns && has_turned => made.push(DEAD),
                    None => {
                        is_open[id][copy] = true;
                        pending.push(((id, has_turned), Some(made.len())));
                        let successors = if is_last { Vec::new() } else { states[id].successors() };
                        pending.extend(
                            successors
                                .into_iter()
                                .rev()
                                .map(|next| ((next, has_turned || turns), None)),
                        );
                    }
                }
                continue;
            };
            let nexts = made.split_off(first);
            let step = match states[id] {
                State::Accept => TaggedState::Accept,
                State::Symbol(ref class, next) => TaggedState::Read(
                    all.classes.insert_full(class.clone()).0,
                    targets.insert_full(next).0,
                ),
                State::Sum(ref edges) => {
                    let edges = edges.iter().map(|edge| edge.0).zip(nexts);
                    TaggedState::Choice(
                        edges.filter(|&(k, to)| !is_zero[k] && to != DEAD).collect(),
                    )
                }
                State::Again(_) => TaggedState::Choice(vec![(ONE, nexts[0])]),
                State::Assert(test, _) => {
                    TaggedState::Test(all.tests.insert_full(test).0, nexts[0])
                }
                State::Enter(_) => TaggedState::Enter(nexts[0]),
                State::Leave(_) => TaggedState::Leave(nexts[0]),
                _ => TaggedState::Tag(Tag::of(tree, states, id)?, nexts[0]),
            };
            let step = all.add(step);
            made.push(step);
            (is_open[id][copy], known[id][copy]) = (false, (shares || is_last).then_some(step));
        }
        all.entries.push(made[0]);
    }
    Some(all)
}

impl Unfolded {
    fn add(&mut self, step: TaggedState) -> TaggedId {
        match step {
            TaggedState::Choice(edges) if edges.is_empty() => DEAD,
            TaggedState::Choice(edges) if let [(ONE, only)] = edges[..] => only,
            TaggedState::Test(_, DEAD)
            | TaggedState::Tag(_, DEAD)
            | TaggedState::Enter(DEAD)
            | TaggedState::Leave(DEAD) => DEAD,
            step => {
                self.tagged_states.push(step);
                self.tagged_states.len() - 1
            }
        }
    }
}
