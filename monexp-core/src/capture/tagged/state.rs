//! The states of a tagged NFA, and their tags.

use crate::expr::{Node, Tree};
use crate::plan::constants::ConstantId;
use crate::plan::graph::{State, StateId};
use crate::prelude::*;

/// What a way does to the groups: it opens or closes one.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) struct Tag {
    /// Twice the group, and one more if it closes.
    slot: u32,
    /// Opening a group also unsets so many of the following ones.
    pub inner: u32,
}

impl Tag {
    #[inline(always)]
    pub fn group(self) -> usize {
        self.slot as usize / 2
    }

    #[inline(always)]
    pub fn opens(self) -> bool {
        self.slot.is_multiple_of(2)
    }

    /// What `states[id]` does.
    pub fn of(tree: &Tree, states: &[State], id: StateId) -> Option<Self> {
        let variable = |close: StateId| {
            let State::Close { group, .. } = states[close] else { return None };
            let Node::Group { variable, .. } = *tree.node(group) else { return None };
            Some(variable)
        };
        match states[id] {
            State::Open { close, .. } => variable(close)
                .map(|own| Self { slot: 2 * own as u32, inner: tree.variables[own].inner as u32 }),
            State::Close { .. } => {
                variable(id).map(|own| Self { slot: 2 * own as u32 + 1, inner: 0 })
            }
            State::Save(slot, _) => Some(Self::of_slot(tree, slot)),
            _ => None,
        }
    }

    /// The start (an even number) or the end of a group inside a pattern.
    pub fn of_slot(tree: &Tree, slot: usize) -> Self {
        Self { slot: (2 * tree.variables.len() + slot) as u32, inner: 0 }
    }
}

/// Up to four tags that unset nothing, in one word: each is its slot plus one, the first in the lowest bits.
#[derive(Clone, Copy, PartialEq)]
pub(crate) struct PackedTags(u64);

impl PackedTags {
    pub const NONE: Self = Self(0);
    pub const MOST_GROUPS: usize = u16::MAX as usize / 2;

    pub fn can_hold(tags: &[Tag]) -> bool {
        tags.len() <= 4 && tags.iter().all(|tag| tag.inner == 0 && tag.group() < Self::MOST_GROUPS)
    }

    /// It must be able to [hold](Self::can_hold) them.
    #[inline(always)]
    pub fn of(tags: impl IntoIterator<Item = Tag>) -> Self {
        let shifted =
            |(index, tag): (usize, Tag)| (u64::from(tag.slot) + 1) << (u16::BITS as usize * index);
        Self(tags.into_iter().enumerate().map(shifted).sum())
    }

    #[inline(always)]
    pub fn is_empty(self) -> bool {
        self.0 == 0
    }

    /// The slot of the first tag plus one, or zero if there is none.
    #[inline(always)]
    pub fn first_code(self) -> usize {
        usize::from(self.0 as u16)
    }

    #[inline(always)]
    pub fn rest(self) -> Self {
        Self(self.0 >> u16::BITS)
    }
}

impl Iterator for PackedTags {
    type Item = Tag;

    #[inline(always)]
    fn next(&mut self) -> Option<Tag> {
        let slot = self.first_code().checked_sub(1)? as u32;
        *self = self.rest();
        Some(Tag { slot, inner: 0 })
    }
}

/// What a way is written to, tag by tag.
pub(crate) trait Tagger {
    fn tag(&mut self, tag: Tag, at: usize);

    #[inline(always)]
    fn apply(&mut self, tags: &[Tag], at: usize) {
        tags.iter().for_each(|&tag| self.tag(tag, at));
    }

    /// There is at least one.
    #[inline(always)]
    fn apply_packed(&mut self, tags: PackedTags, at: usize) {
        for tag in tags {
            self.tag(tag, at);
        }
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
