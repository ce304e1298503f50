//! A value for each group, with no allocation if they are few.
//!
//! A `SmallVec` would keep a text borrowed until its captures are dropped, and could not be built in place.

use crate::prelude::*;

const FEW: usize = 6;

#[derive(Default)]
pub(crate) struct PerGroup<T> {
    first: [T; FEW],
    more: Vec<T>,
}

impl<T> PerGroup<T> {
    /// It may hold more than `count` items, and so ask for more.
    #[inline(always)]
    pub fn new(count: usize, item: impl Fn(usize) -> T + Copy) -> Self {
        let more = if count > FEW { Self::more(count, item) } else { Vec::new() };
        Self { first: [item(0), item(1), item(2), item(3), item(4), item(5)], more }
    }

    #[cold]
    fn more(count: usize, item: impl Fn(usize) -> T) -> Vec<T> {
        (FEW..count).map(item).collect()
    }
}

impl<T: Default> PerGroup<T> {
    #[inline(always)]
    pub fn grow(&mut self, count: usize) {
        if count > FEW {
            self.more.resize_with(count - FEW, T::default);
        }
    }
}

impl<T> core::ops::Index<usize> for PerGroup<T> {
    type Output = T;

    #[inline(always)]
    fn index(&self, index: usize) -> &T {
        if index < FEW { &self.first[index] } else { &self.more[index - FEW] }
    }
}

impl<T> core::ops::IndexMut<usize> for PerGroup<T> {
    #[inline(always)]
    fn index_mut(&mut self, index: usize) -> &mut T {
        if index < FEW { &mut self.first[index] } else { &mut self.more[index - FEW] }
    }
}
