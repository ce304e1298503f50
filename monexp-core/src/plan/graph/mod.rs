//! An expression as a graph of its derived terms, with their partial sums shared.
//!
//! A state stands for what is left to match. In `a? b`, the start is a [`State::Sum`] that leads
//! to the states of `a b` and of `b`. Such a state spreads its weight without reading, so the graph
//! is linear in the expression, where a matrix of derivatives can be quadratic. These moves form no
//! cycle, except around a star with captures.

mod budget;
pub(super) mod builder;
mod calls;
mod deterministic;
mod near;
mod ordered;

use super::constants::{ConstantId, Constants};
use crate::expr::{Assertion, Callee, Class, NodeId};
use crate::prelude::*;

pub(crate) type StateId = usize;

/// The state that leads nowhere.
pub(crate) const DEAD: StateId = 0;

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) enum State {
    /// Passes its weight to each state, times a constant.
    Sum(Vec<(ConstantId, StateId)>),
    Symbol(Class, StateId),
    /// Passes on its weight times the one that the `Sym` with this index gives the next symbol. Only more
    /// such states stand between it and the state that reads that symbol.
    Weigh(usize, StateId),
    /// The end of the expression, or of an argument.
    Accept,

    /// Passes its weight on at the one offset where `clock` holds one.
    Gate {
        clock: StateId,
        next: StateId,
    },
    /// Passes on its weight times the function of what the arguments' `Accept`s hold. No callee
    /// is the identity.
    Apply {
        callee: Option<Callee>,
        arguments: Vec<StateId>,
        next: StateId,
    },
    /// Starts an instance of the node `call`, whose non-empty words lead to `next`.
    Port {
        call: NodeId,
        next: StateId,
    },

    /// Starts the group that the state `close` ends.
    Open {
        close: StateId,
        next: StateId,
    },
    Close {
        group: NodeId,
        next: StateId,
    },
    Reference(usize, StateId),
    Assert(Assertion, StateId),
    /// Matches each argument from its entry state, in the current context.
    Call {
        callee: Option<Callee>,
        entries: Vec<StateId>,
        allows_empty: bool,
        next: StateId,
    },

    /// The bounds of a subexpression whose length POSIX maximises.
    Enter(StateId),
    Leave(StateId),
    /// Reports the start (an even number) or the end of a group inside a pattern.
    Save(usize, StateId),
    /// Starts another iteration of a star.
    Again(StateId),
}

impl State {
    /// The states that weight or control can pass to directly.
    pub fn successors(&self) -> Vec<StateId> {
        match *self {
            Self::Accept => Vec::new(),
            Self::Sum(ref edges) => edges.iter().map(|edge| edge.1).collect(),
            Self::Call { ref entries, next, .. } => entries.iter().copied().chain([next]).collect(),
            Self::Gate { next, .. } | Self::Apply { next, .. } | Self::Port { next, .. } => {
                vec![next]
            }
            Self::Open { next, .. } | Self::Close { next, .. } => vec![next],
            Self::Symbol(_, next) | Self::Reference(_, next) | Self::Assert(_, next) => vec![next],
            Self::Weigh(_, next) => vec![next],
            Self::Enter(next) | Self::Leave(next) | Self::Again(next) | Self::Save(_, next) => {
                vec![next]
            }
        }
    }
}

pub(crate) struct Graph {
    pub states: Vec<State>,
    /// Whether each state only records being reached, as inside a large `Re`.
    pub is_logical: Vec<bool>,
    pub constants: Constants,
    pub start: StateId,
    pub accept: StateId,
    /// The state that holds one at each offset, for those at which a call can start.
    pub clock: Vec<StateId>,
}

impl Graph {
    /// The reachable states of a [`linear`](Self::linear) graph, numbered in silent order, and the start.
    pub fn in_silent_order(&self) -> (Vec<State>, StateId) {
        let (order, mut number) = (self.silent_order(), vec![0; self.states.len()]);
        order.iter().enumerate().for_each(|(new, &old)| number[old] = new);
        let renumber = |&old: &StateId| match &self.states[old] {
            State::Sum(edges) => State::Sum(edges.iter().map(|&(k, to)| (k, number[to])).collect()),
            State::Symbol(class, next) => State::Symbol(class.clone(), number[*next]),
            &State::Weigh(index, next) => State::Weigh(index, number[next]),
            _ => State::Accept,
        };
        (order.iter().map(renumber).collect(), number[self.start])
    }

    /// The reachable states, each after all that pass weight to it without reading.
    pub fn silent_order(&self) -> Vec<StateId> {
        let mut reached =
            OrderedSet::from_iter([self.start].into_iter().chain(self.clock.first().copied()));
        let (mut later, mut waits_for) =
            (vec![Vec::new(); self.states.len()], vec![0; self.states.len()]);
        let mut done = 0;
        while let Some(&id) = reached.get_index(done) {
            let state = &self.states[id];
            let (successors, reads) = match state {
                State::Gate { clock, .. } => (state.successors(), vec![*clock]),
                State::Apply { arguments, .. } => (state.successors(), arguments.clone()),
                _ => (state.successors(), Vec::new()),
            };
            let is_silent = !matches!(state, State::Symbol(..) | State::Port { .. });
            let passes = successors.iter().filter(|_| is_silent).map(|&to| (id, to));
            for (from, to) in passes.chain(reads.iter().map(|&from| (from, id))) {
                later[from].push(to);
                waits_for[to] += 1;
            }
            reached.extend(successors.into_iter().chain(reads));
            done += 1;
        }
        let mut order: Vec<_> = reached.into_iter().filter(|&id| waits_for[id] == 0).collect();
        for index in 0.. {
            let Some(&id) = order.get(index) else { break };
            for &to in &later[id] {
                waits_for[to] -= 1;
                order.extend((waits_for[to] == 0).then_some(to));
            }
        }
        order
    }
}

/// The call that rules out constant memory.
#[derive(Clone, Copy, Debug)]
pub struct Obstacle {
    pub call: NodeId,
    /// Completes "this call …".
    pub reason: &'static str,
}
