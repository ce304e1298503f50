//! An expression as a graph of its derived terms, with their partial sums shared.
//!
//! A state stands for what is left to match. In `a? b`, the start is a [`State::Sum`] that leads
//! to the states of `a b` and of `b`. Such a state spreads its weight without reading, so the graph
//! is linear in the expression, where a matrix of derivatives can be quadratic. These moves form no
//! cycle, except around a star with captures.

pub(super) mod builder;
mod calls;
mod deterministic;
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

/// The call that rules out constant memory.
#[derive(Clone, Copy, Debug)]
pub struct Obstacle {
    pub call: NodeId,
    /// Completes "this call …".
    pub reason: &'static str,
}
