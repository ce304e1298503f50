//! Takes the cycles that read nothing out of an ordered graph, which makes it a tagged NFA.
//!
//! In `(a*)*` a way can go round the outer star without reading. POSIX lets it do so once at an offset, so a state has
//! one copy for before that and one for after. The `regex` crate lets it visit each state once, so where there is a
//! cycle, each such path is written out.

use super::state::{Tag, TaggedId, TaggedState};
use crate::expr::{Assertion, Class, Tree};
use crate::plan::constants::ONE;
use crate::plan::graph::{Graph, State, StateId};
use crate::prelude::*;

/// The state that leads nowhere.
const DEAD: TaggedId = 0;

/// A state of the graph, and whether an iteration has begun at this offset.
#[derive(Clone, Copy)]
struct Occurrence {
    id: StateId,
    has_turned: bool,
}

/// The graph may be deep, so it is walked with a stack of these.
enum Visit {
    /// Lists what follows an occurrence.
    Enter(Occurrence),
    /// Makes its state, once those of what follows it are in the list of results, from this index on.
    Leave(Occurrence, usize),
}

#[derive(Clone, Copy, Default)]
enum Mark {
    #[default]
    New,
    /// It is on the present path.
    Open,
    Made(TaggedId),
}

#[derive(Default)]
pub(super) struct Unfolded {
    pub states: Vec<TaggedState>,
    pub entries: Vec<TaggedId>,
    pub classes: OrderedSet<Class>,
    pub tests: OrderedSet<Assertion>,
    /// The state of the graph for each entry.
    targets: OrderedSet<StateId>,
}

/// It gives up after `most` visits. If it `shares` a state among all the paths that lead there, a cycle with no
/// `Again` rules it out too.
pub(super) fn unfold(
    tree: &Tree,
    graph: &Graph,
    is_zero: &[bool],
    shares: bool,
    most: usize,
) -> Option<Unfolded> {
    let mut all = Unfolded::default();
    all.states.push(TaggedState::Choice(Vec::new()));
    all.targets.insert(graph.start);
    let (mut statuses, mut visits) = (vec![[Mark::New; 2]; graph.states.len()], 0);
    while let Some(&target) = all.targets.get_index(all.entries.len()) {
        let mut pending = vec![Visit::Enter(Occurrence { id: target, has_turned: false })];
        let mut results = Vec::new();
        while let Some(visit) = pending.pop() {
            visits += 1;
            if visits >= most {
                return None;
            }
            let (Visit::Enter(here) | Visit::Leave(here, _)) = visit;
            let state = &graph.states[here.id];
            // Nothing follows such a state at this offset, so it needs only one copy.
            let is_last = matches!(state, State::Symbol(..) | State::Accept);
            let turns = matches!(state, State::Again(_));
            let status = &mut statuses[here.id][usize::from(here.has_turned && !is_last)];
            match (visit, *status) {
                (Visit::Leave(_, first), _) => {
                    let made = all.make(tree, graph, here.id, results.split_off(first), is_zero)?;
                    results.push(made);
                    *status = if shares || is_last { Mark::Made(made) } else { Mark::New };
                }
                (_, Mark::Made(made)) => results.push(made),
                (_, Mark::Open) if shares => return None,
                (_, Mark::Open) => results.push(DEAD),
                _ if turns && here.has_turned => results.push(DEAD),
                _ => {
                    *status = Mark::Open;
                    pending.push(Visit::Leave(here, results.len()));
                    let (successors, has_turned) = (
                        if is_last { Vec::new() } else { state.successors() },
                        here.has_turned || turns,
                    );
                    pending.extend(
                        successors
                            .into_iter()
                            .rev()
                            .map(|id| Visit::Enter(Occurrence { id, has_turned })),
                    );
                }
            }
        }
        all.entries.push(results[0]);
    }
    Some(all)
}

impl Unfolded {
    /// The state for the graph's `id`, given those of its successors. `None` if it can have none.
    fn make(
        &mut self,
        tree: &Tree,
        graph: &Graph,
        id: StateId,
        nexts: Vec<TaggedId>,
        is_zero: &[bool],
    ) -> Option<TaggedId> {
        let state = match graph.states[id] {
            State::Accept => TaggedState::Accept,
            State::Symbol(ref class, next) => TaggedState::Read(
                self.classes.insert_full(class.clone()).0,
                self.targets.insert_full(next).0,
            ),
            State::Sum(ref edges) => {
                let edges = edges.iter().map(|&(k, _)| k).zip(nexts);
                TaggedState::Choice(
                    edges.filter(|&(k, to)| !is_zero[k] && to != DEAD).collect_vec(),
                )
            }
            State::Again(_) => return Some(nexts[0]),
            State::Assert(test, _) => TaggedState::Test(self.tests.insert_full(test).0, nexts[0]),
            State::Enter(_) => TaggedState::Enter(nexts[0]),
            State::Leave(_) => TaggedState::Leave(nexts[0]),
            _ => TaggedState::Tag(Tag::of(tree, &graph.states, id)?, nexts[0]),
        };
        Some(match state {
            TaggedState::Choice(edges) if edges.is_empty() => DEAD,
            TaggedState::Choice(edges) if matches!(edges[..], [(ONE, _)]) => edges[0].1,
            TaggedState::Test(_, DEAD)
            | TaggedState::Tag(_, DEAD)
            | TaggedState::Enter(DEAD)
            | TaggedState::Leave(DEAD) => DEAD,
            state => {
                self.states.push(state);
                self.states.len() - 1
            }
        })
    }
}
