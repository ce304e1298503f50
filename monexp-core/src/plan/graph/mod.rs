//! The *graph* of an expression: its Thompson automaton, with weights on the edges that read nothing.
//!
//! A state stands for what is left to match. In `a? b`, the start is a [`State::Sum`] that leads to the states of
//! `a b` and of `b`. Such a state spreads its weight without reading, so the graph is linear in the expression, where
//! a matrix of derivatives can be quadratic.
//!
//! There is one construction, in [`thompson`]. What a path stands for is its only real choice:
//!
//! | Paths | Constructors | Read by |
//! |---|---|---|
//! | Each way to match once, to be summed | [`variants`] | Circuits, weighted automata, the sweep, back-references |
//! | In POSIX's order of preference | [`variants`] | Captures |
//! | Those of the Boolean image, in the `regex` crate's order | [`image`] | The lazy DFA, and the captures of a pattern |

mod budget;
pub(super) mod builder;
mod calls;
mod conditions;
mod deterministic;
pub(crate) mod image;
mod near;
mod null;
mod thompson;
mod trie;
mod unconditional;
mod variants;

use super::constants::{ConstantId, Constants};
use crate::expr::weighted_nfa::reachable;
use crate::expr::{Assertion, Callee, Class, NodeId, Symbol, Term};
use crate::prelude::*;

pub(crate) type StateId = usize;

/// The state that leads nowhere.
pub(crate) const DEAD: StateId = 0;

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) enum State {
    /// Passes its weight to each state, times a constant. Where order matters, the preferred one is first.
    Sum(Vec<(ConstantId, StateId)>),
    Symbol(Class, StateId),
    /// Passes on its weight times the one that the `Sym` with this index gives the next symbol. Only more
    /// such states stand between it and the state that reads that symbol.
    Weigh(usize, StateId),
    /// Reads a symbol and goes on by its rank. The ranges are sorted and apart. Only a lazy DFA is given this.
    Switch(Box<[(u32, u32, StateId)]>),
    /// The end of the expression, or of an argument.
    Accept,

    /// Passes its weight on at the one offset where `clock` holds one.
    Gate {
        clock: StateId,
        next: StateId,
    },
    /// Passes on its weight times the function of what the arguments' `Accept`s hold.
    Apply {
        call: Box<Application>,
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
        call: Box<Application>,
        allows_empty: bool,
        next: StateId,
    },

    /// In a Boolean image, starts a call as a term. Its progress is in the state after this one.
    StartTerm(Term<bool>),
    /// Reads by a thread's own derivative of that term, and goes on wherever that matches.
    InTerm(StateId),

    /// The bounds of a subexpression whose length POSIX maximises.
    Enter(StateId),
    Leave(StateId),
    /// Reports the start (an even number) or the end of a group inside a pattern.
    Save(usize, StateId),
    /// Starts another iteration of a star.
    Again(StateId),
}

/// A function, and a state for each of its arguments. No callee is the identity. It is boxed, since a list of
/// words has a state for each letter, and that should be small.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Application {
    pub callee: Option<Callee>,
    pub arguments: Vec<StateId>,
}

impl State {
    /// Where a state that reads a symbol goes on `symbol`.
    #[inline]
    pub fn read(&self, symbol: Symbol) -> Option<StateId> {
        match *self {
            Self::Symbol(ref class, next) => class.contains(symbol).then_some(next),
            Self::Switch(ref ranges) => {
                let rank = symbol.rank()?;
                let &(low, _, next) =
                    ranges.get(ranges.partition_point(|&(_, high, _)| high < rank))?;
                (low <= rank).then_some(next)
            }
            _ => None,
        }
    }

    /// The states whose weight it multiplies its own by.
    fn operands(&self) -> Vec<StateId> {
        match self {
            Self::Gate { clock, .. } => vec![*clock],
            Self::Apply { call, .. } => call.arguments.clone(),
            _ => Vec::new(),
        }
    }

    /// The states that weight or control can pass to directly.
    pub fn successors(&self) -> Vec<StateId> {
        match *self {
            Self::Accept | Self::StartTerm(_) => Vec::new(),
            Self::Switch(ref ranges) => ranges.iter().map(|range| range.2).collect_vec(),
            Self::Sum(ref edges) => edges.iter().map(|edge| edge.1).collect_vec(),
            Self::Call { ref call, next, .. } => {
                call.arguments.iter().copied().chain([next]).collect_vec()
            }
            Self::Gate { next, .. } | Self::Apply { next, .. } | Self::Port { next, .. } => {
                vec![next]
            }
            Self::Open { next, .. } | Self::Close { next, .. } => vec![next],
            Self::Symbol(_, next) | Self::Reference(_, next) | Self::Assert(_, next) => vec![next],
            Self::Weigh(_, next) | Self::InTerm(next) => vec![next],
            Self::Enter(next) | Self::Leave(next) | Self::Again(next) | Self::Save(_, next) => {
                vec![next]
            }
        }
    }
}

/// Which end of a word is read first.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Direction {
    Forward,
    Backward,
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
            State::Sum(edges) => {
                State::Sum(edges.iter().map(|&(k, to)| (k, number[to])).collect_vec())
            }
            State::Symbol(class, next) => State::Symbol(class.clone(), number[*next]),
            &State::Weigh(index, next) => State::Weigh(index, number[next]),
            _ => State::Accept,
        };
        (order.iter().map(renumber).collect_vec(), number[self.start])
    }

    /// The reachable states, each after all that pass weight to it without reading.
    pub fn silent_order(&self) -> Vec<StateId> {
        let first = [self.start].into_iter().chain(self.clock.first().copied());
        let reached = reachable(first, |id| {
            [self.states[id].successors(), self.states[id].operands()].concat()
        });

        let mut later = vec![Vec::new(); self.states.len()];
        let mut waits_for = vec![0; self.states.len()];
        for &id in &reached.order {
            let state = &self.states[id];
            let is_silent = !matches!(state, State::Symbol(..) | State::Port { .. });
            let passes = state.successors().into_iter().filter(|_| is_silent).map(|to| (id, to));
            for (from, to) in passes.chain(state.operands().into_iter().map(|from| (from, id))) {
                later[from].push(to);
                waits_for[to] += 1;
            }
        }

        let mut order = reached.order.into_iter().filter(|&id| waits_for[id] == 0).collect_vec();
        let mut done = 0;
        while let Some(&id) = order.get(done) {
            for &to in &later[id] {
                waits_for[to] -= 1;
                order.extend((waits_for[to] == 0).then_some(to));
            }
            done += 1;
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
