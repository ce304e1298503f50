//! What one group captured.

use crate::capture::record::{CaptureRecord, Last};
use crate::capture::tagged::matcher::TaggedMatcher;
use crate::input::Word;
use crate::prelude::*;
use core::str::FromStr;
use once_cell::race::OnceBox;

/// What one variable captured. As text, it is its last capture, or empty if it is unset.
// It has plain fields and no enum, so that the compiler builds each of a match's groups in its place.
pub struct Group<'t, I: ?Sized = str> {
    text: &'t I,
    last: Range<usize>,
    is_made: bool,
    /// It may have captures and yet be unset, once a group around it has gone on to another iteration.
    is_set: bool,
    /// If there are several captures, they are `listed`, or the `replayer` can list them.
    listed: OnceBox<List>,
    replayer: Option<Arc<TaggedMatcher>>,
    index: u32,
    /// The part of `text` that has the match and the symbol on each side, and the lengths of those two symbols.
    around: &'t [u8],
    margins: [u8; 2],
}

/// The captures of a group. They may be many, so a field and an index share them.
pub(super) type List = Arc<Vec<Range<usize>>>;

/// What the groups of one match are made from.
pub(super) struct GroupMaker<'a, 't, I: ?Sized> {
    pub text: &'t I,
    pub record: &'a CaptureRecord,
    /// The offset in the text from which those of the record count.
    pub origin: usize,
    /// Every capture of each group, unless there is a `replayer`.
    pub lists: &'a [List],
    pub replayer: Option<&'a Arc<TaggedMatcher>>,
    pub around: &'t [u8],
    pub margins: [u8; 2],
}

impl<'t, I: ?Sized> GroupMaker<'_, 't, I> {
    /// Any index past the named groups gives one that is unset.
    #[inline(always)]
    pub fn group(&self, index: usize) -> Group<'t, I> {
        let (around, margins, last) = (self.around, self.margins, self.record.last(index));
        let (mut listed, mut replayer) = (OnceBox::new(), None);
        if last.is_repeated {
            cold_path();
            match self.lists.get(index) {
                Some(list) => listed = OnceBox::with_value(Box::new(list.clone())),
                None => replayer = self.replayer.cloned(),
            }
        }
        Group {
            listed,
            replayer,
            index: index as u32,
            around,
            margins,
            ..Group::once(self.text, last, self.origin)
        }
    }
}

impl<'t, I: ?Sized> Group<'t, I> {
    /// A group that has captured at most once. The offsets of `last` count from `origin`.
    #[inline(always)]
    pub(super) fn once(
        text: &'t I,
        Last { start, end, is_made, is_set, .. }: Last,
        origin: usize,
    ) -> Self {
        let (last, listed) = (origin + start..origin + end, OnceBox::new());
        Self {
            text,
            last,
            is_made,
            is_set,
            listed,
            replayer: None,
            index: 0,
            around: &[],
            margins: [0; 2],
        }
    }

    fn spans(&self) -> &[Range<usize>] {
        match (self.listed.get(), &self.replayer) {
            (Some(list), _) => list,
            (None, Some(replayer)) => self.listed.get_or_init(|| Box::new(self.replay(replayer))),
            (None, None) if self.is_made => core::slice::from_ref(&self.last),
            (None, None) => &[],
        }
    }

    /// Finds the match's way again.
    fn replay(&self, replayer: &TaggedMatcher) -> List {
        // `around` is a part of the text.
        let offset = self.around.as_ptr().addr() - core::ptr::from_ref(self.text).addr();
        let span = self.margins[0].into()..self.around.len() - usize::from(self.margins[1]);
        shifted(replayer.captures(self.around, span, self.index as usize), offset)
    }
}

/// `spans`, with `offset` added to each.
pub(super) fn shifted(mut spans: Vec<Range<usize>>, offset: usize) -> List {
    spans.iter_mut().for_each(|span| *span = offset + span.start..offset + span.end);
    Arc::new(spans)
}

impl<'t, I: ?Sized + Word> Group<'t, I> {
    /// The last capture, unless the variable is unset.
    #[inline]
    pub fn get(&self) -> Option<&'t I> {
        self.range().map(|range| self.text.slice(range))
    }

    #[inline]
    pub(crate) fn or_empty(&self) -> &'t I {
        self.text.slice(self.range().unwrap_or(0..0))
    }

    /// The span of the last capture, unless the variable is unset.
    #[inline]
    pub fn range(&self) -> Option<Range<usize>> {
        self.is_set.then(|| self.last.clone())
    }

    /// Every capture of a repeated group, in order.
    pub fn all(&self) -> impl ExactSizeIterator<Item = &'t I> {
        self.ranges().iter().map(|range| self.text.slice(range.clone()))
    }

    /// The span of every capture, in order. If there are several, the first call may read the match again.
    pub fn ranges(&self) -> &[Range<usize>] {
        self.spans()
    }
}

impl Group<'_> {
    /// Parses the last capture. An unset group is parsed as the empty text.
    pub fn parse<T: FromStr>(&self) -> Result<T, T::Err> {
        self.or_empty().parse()
    }
}

impl fmt::Display for Group<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.or_empty())
    }
}

impl<I: ?Sized + fmt::Debug> fmt::Debug for Group<'_, I> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Group")
            .field("text", &self.text)
            .field("ranges", &self.spans())
            .field("is_set", &self.is_set)
            .finish()
    }
}

impl<I: ?Sized + PartialEq> PartialEq for Group<'_, I> {
    fn eq(&self, other: &Self) -> bool {
        (self.is_set, self.text) == (other.is_set, other.text) && self.spans() == other.spans()
    }
}

impl<I: ?Sized + Eq> Eq for Group<'_, I> {}

impl<I: ?Sized> Clone for Group<'_, I> {
    fn clone(&self) -> Self {
        Self {
            last: self.last.clone(),
            listed: self.listed.clone(),
            replayer: self.replayer.clone(),
            ..*self
        }
    }
}
