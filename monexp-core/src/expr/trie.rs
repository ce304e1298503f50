//! One level of a prefix trie: alternatives, grouped by the class of their first symbol.
//!
//! `car + cat + dog` has two branches: `c`, with the rests `ar` and `at`, and `d`, with `og`. Grouping the rests in
//! their turn gives the whole trie, in which a symbol costs one choice among the next letters, however long the
//! list.

use super::class::{Class, Members};
use crate::prelude::*;
use alloc::collections::BTreeMap;

pub(crate) struct Branches<Rest> {
    rests: Map<Class, Vec<Rest>>,
    /// For the classes that are kept apart: the end of each of their ranges, by its start.
    taken: BTreeMap<u32, u32>,
}

impl<Rest> Branches<Rest> {
    pub fn new() -> Self {
        Self { rests: Map::default(), taken: BTreeMap::new() }
    }

    pub fn add(&mut self, class: &Class, rest: Rest) {
        match self.rests.get_mut(class) {
            Some(rests) => rests.push(rest),
            None => drop(self.rests.insert(class.clone(), vec![rest])),
        }
    }

    /// Makes room for a class of ranges, unless it overlaps one that was let in before without being equal to it.
    /// Alternatives on such branches cannot both match, so they may change places even where order matters.
    pub fn let_in(&mut self, class: &Class) -> bool {
        let Members::Ranges(_, ranges) = &class.0 else { return false };
        if self.rests.contains_key(class) {
            return true;
        }
        let overlaps = |&(low, high): &(u32, u32)| {
            self.taken.range(..=high).next_back().is_some_and(|(_, &end)| end >= low)
        };
        let is_apart = !ranges.iter().any(overlaps);
        if is_apart {
            self.taken.extend(ranges.iter().copied());
        }
        is_apart
    }

    /// Removes each branch, in the order in which they began.
    pub fn take(&mut self) -> impl Iterator<Item = (Class, Vec<Rest>)> + use<Rest> {
        self.taken.clear();
        core::mem::take(&mut self.rests).into_iter()
    }
}
