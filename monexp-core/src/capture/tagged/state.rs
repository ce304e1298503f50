//! The states of a tagged NFA, and their tags.

use crate::expr::{Node, Tree};
use crate::plan::constants::ConstantId;
use crate::plan::graph::{State, StateId};
use crate::prelude::*;

/// What a way does to the groups.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) enum Tag {
    /// It also unsets so many of the following groups.
    Open {
        group: u32,
        inner: u32,
    },
    Close(u32),
}

impl Tag {
    /// What `states[id]` does.
    pub fn of(tree: &Tree, states: &[State], id: StateId) -> Option<Self> {
        let variable = |close: StateId| {
            let State::Close { group, .. } = states[close] else { return None };
            let Node::Group { variable, .. } = *tree.node(group) else { return None };
            Some(variable)
        };
        match states[id] {
            State::Open { close, .. } => variable(close).map(|own| Self::Open {
                group: own as u32,
                inner: tree.variables[own].inner as u32,
            }),
            State::Close { .. } => variable(id).map(|own| Self::Close(own as u32)),
            State::Save(slot, _) => Some(Self::of_slot(tree, slot)),
            _ => None,
        }
    }

    /// The start (an even number) or the end of a group inside a pattern.
    pub fn of_slot(tree: &Tree, slot: usize) -> Self {
        let group = (tree.variables.len() + slot / 2) as u32;
        if slot.is_multiple_of(2) { Self::Open { group, inner: 0 } } else { Self::Close(group) }
    }
}

pub(crate) type TaggedId = usize;

/// Each state that reads nothing leads to earlier ones.
pub(crate) enum TaggedState {
    Accept,
    /// Reads a symbol of the class with this index, and goes on from the entry with that one.
    Read(usize, usize),
    Choice(Vec<(ConstantId, TaggedId)>),
    /// Holds if the columns' test with this index does.
    Test(usize, TaggedId),
    Tag(Tag, TaggedId),
    Enter(TaggedId),
    Leave(TaggedId),
}
