//! The groups of one match, in as little room as they need.
//!
//! Only those from the first that captured to the last are kept. One more, which is unset, stands for all the others. So a lexer's
//! pattern with a hundred groups keeps two, and up to four need no allocation. A `SmallVec` would keep a text borrowed until its
//! captures are dropped, and could not be built in place.

use super::group::{Group, GroupMaker};
use crate::prelude::*;

const FEW: usize = 4;

pub(super) struct GroupList<'t, I: ?Sized> {
    /// The index of the first that is kept.
    from: usize,
    kept: Kept<Group<'t, I>>,
}

#[derive(Clone)]
enum Kept<T> {
    Few([T; FEW]),
    Many(Box<[T]>),
}

impl<'t, I: ?Sized> GroupList<'t, I> {
    #[inline(always)]
    pub fn new(maker: &GroupMaker<'_, 't, I>) -> Self {
        let (count, touched) = (maker.record.named, maker.record.touched());
        let from = if count <= FEW { 0 } else { touched.start };
        let kept = if count <= FEW || touched.len() < FEW {
            Kept::Few([
                maker.group(from),
                maker.group(from + 1),
                maker.group(from + 2),
                maker.group(from + 3),
            ])
        } else {
            Kept::Many(many(maker, from..touched.end + 1))
        };
        Self { from, kept }
    }

    #[inline(always)]
    pub fn get(&self, index: usize) -> &Group<'t, I> {
        let kept = match &self.kept {
            Kept::Few(few) => &few[..],
            Kept::Many(many) => many,
        };
        &kept[index.wrapping_sub(self.from).min(kept.len() - 1)]
    }
}

#[inline(never)]
fn many<'t, I: ?Sized>(
    maker: &GroupMaker<'_, 't, I>,
    indices: Range<usize>,
) -> Box<[Group<'t, I>]> {
    indices.map(|index| maker.group(index)).collect()
}

impl<I: ?Sized> Clone for GroupList<'_, I> {
    fn clone(&self) -> Self {
        Self { from: self.from, kept: self.kept.clone() }
    }
}
