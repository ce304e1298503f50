//! `collect` and `sort`, for less of the compiler's work.
//!
//! The standard ones instantiate dozens of functions for each type, to be as fast as can be. The algebra and the planner
//! have hundreds of such types, many of them once for each weight, and every user's debug build compiles them.

use alloc::collections::BinaryHeap;
use alloc::vec::Vec;

pub(crate) trait CollectVec: Iterator + Sized {
    fn collect_vec(self) -> Vec<Self::Item> {
        let mut items = Vec::with_capacity(self.size_hint().0);
        for item in self {
            items.push(item);
        }
        items
    }
}

impl<I: Iterator> CollectVec for I {}

/// Heapsort, for lists that are short or are sorted once.
pub(crate) fn sorted<T: Ord>(items: Vec<T>) -> Vec<T> {
    BinaryHeap::from(items).into_sorted_vec()
}

/// The indices below `count`, in a stable order of their keys.
pub(crate) fn indices_by_key(count: usize, key: &dyn Fn(usize) -> usize) -> Vec<usize> {
    let keyed = sorted((0..count).map(|index| (key(index), index)).collect_vec());
    keyed.into_iter().map(|(_, index)| index).collect_vec()
}
