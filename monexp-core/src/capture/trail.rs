//! A *trail*: each tag on one way to match, in order, with its offset.
//!
//! On `a`, that of `((_)_x)_all` opens `all` and `x` at 0, and closes `x` and `all` at 1. Unlike a list for each group, it tells
//! which capture an empty one lies in.

use super::tagged::state::{PackedTags, Tag, Tagger};
use crate::prelude::*;

/// Some tags at one offset. There is at least one.
#[derive(Clone, Copy)]
pub(crate) struct Step {
    pub tags: PackedTags,
    pub at: usize,
}

/// Its expression may have no more groups than tags can be [packed](PackedTags::MOST_GROUPS) for.
#[derive(Default)]
pub(crate) struct Trail {
    pub steps: Vec<Step>,
}

impl Trail {
    /// A trail that outlives its text keeps no more room than this.
    const MOST_KEPT: usize = 1 << 16;

    #[inline]
    pub fn clear(&mut self) {
        self.steps.clear();
        if self.steps.capacity() > Self::MOST_KEPT {
            *self = Self::default();
        }
    }

    pub fn tags(&self) -> impl Iterator<Item = (Tag, usize)> {
        self.steps.iter().flat_map(|step| step.tags.map(|tag| (tag, step.at)))
    }

    /// Leaves only the tags of the groups that it is to `keep`.
    pub fn retain(&mut self, keep: &dyn Fn(usize) -> bool) {
        self.steps.retain_mut(|step| {
            step.tags = PackedTags::of(step.tags.filter(|tag| keep(tag.group())));
            !step.tags.is_empty()
        });
    }
}

impl Tagger for Trail {
    #[inline(always)]
    fn tag(&mut self, tag: Tag, at: usize) {
        self.apply_packed(PackedTags::of([tag]), at);
    }

    #[inline(always)]
    fn apply_packed(&mut self, tags: PackedTags, at: usize) {
        self.steps.push(Step { tags, at });
    }
}
