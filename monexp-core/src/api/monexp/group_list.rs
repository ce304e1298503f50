//! The groups of one match, in as little room as they need.
//!
//! Only those from the first that captured to the last are kept. One more, which is unset, stands for all the others. So a lexer's
//! pattern with a hundred groups keeps two, and up to four need no allocation. A `SmallVec` would keep a text borrowed until its
//! captures are dropped, and could not be built in place.

use super::group::{Group, GroupMaker};
use crate::capture::record::CaptureRecord;
use crate::prelude::*;

const FEW: usize = 4;

pub(super) struct GroupList<'t, I: ?Sized> {
    pub count: usize,
    /// The index of the first that is kept.
    from: usize,
    kept: Kept<Group<'t, I>>,
}

#[derive(Clone)]
enum Kept<T> {
    Few([T; FEW]),
    Many(Box<[T]>),
    Elsewhere,
}

impl<'t, I: ?Sized> GroupList<'t, I> {
    #[inline(always)]
    pub fn new(maker: &GroupMaker<'_, 't, I>) -> Self {
        let (count, touched) = (maker.record.named, maker.record.touched());
        match Self::first_of_few(maker.record) {
            Some(from) => Self::few(
                count,
                from,
                #[inline(always)]
                |index| maker.group(index),
            ),
            None => Self {
                count,
                from: touched.start,
                kept: Kept::Many(many(maker, touched.start..touched.end + 1)),
            },
        }
    }

    /// The index of the first group to keep, if they are few.
    #[inline(always)]
    pub fn first_of_few(record: &CaptureRecord) -> Option<usize> {
        let touched = record.touched();
        if record.named <= FEW { Some(0) } else { (touched.len() < FEW).then_some(touched.start) }
    }

    #[inline(always)]
    pub fn few(count: usize, from: usize, group: impl Fn(usize) -> Group<'t, I>) -> Self {
        Self {
            count,
            from,
            kept: Kept::Few([group(from), group(from + 1), group(from + 2), group(from + 3)]),
        }
    }

    /// For groups that the owner keeps itself.
    #[inline(always)]
    pub fn elsewhere(count: usize) -> Self {
        Self { count, from: 0, kept: Kept::Elsewhere }
    }

    /// `None` if they are kept elsewhere.
    #[inline(always)]
    pub fn get(&self, index: usize) -> Option<&Group<'t, I>> {
        let kept = match &self.kept {
            Kept::Few(few) => &few[..],
            Kept::Many(many) => many,
            Kept::Elsewhere => return None,
        };
        kept.get(index.wrapping_sub(self.from)).or(kept.last())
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
        Self { kept: self.kept.clone(), ..*self }
    }
}
