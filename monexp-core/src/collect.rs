//! `collect` into a `Vec`, for a fifth of the compiler's work.
//!
//! The standard one instantiates some twenty functions for each iterator type, to be as fast as can be. The algebra and
//! the planner have hundreds of such types, many of them once for each weight, and every user's debug build compiles them.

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
