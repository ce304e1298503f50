//! What one group captured.

use crate::capture::record::Last;
use crate::capture::tagged::matcher::TaggedMatcher;
use crate::input::Word;
use crate::prelude::*;
use core::str::FromStr;
use once_cell::race::OnceBox;

/// What one variable captured. As text, it is its last capture, or empty if it is unset.
pub struct Group<'t, I: ?Sized = str> {
    text: &'t I,
    last: Range<usize>,
    is_set: bool,
    all: All<'t>,
}

#[derive(Clone)]
pub(crate) enum All<'t> {
    None,
    OnlyTheLast,
    Listed(Arc<Vec<Range<usize>>>),
    Unlisted(Replay<'t>),
}

/// All that it takes to find a way again, for the captures of one group.
#[derive(Clone)]
pub(crate) struct Replay<'t> {
    pub tagged_matcher: Arc<TaggedMatcher>,
    pub group: u32,
    /// The match and the symbol on each side, the offset of those bytes, and the lengths of the two symbols.
    pub bytes: &'t [u8],
    pub offset: usize,
    pub margins: [u8; 2],
    pub found: OnceBox<Vec<Range<usize>>>,
}

impl Replay<'_> {
    fn ranges(&self) -> &[Range<usize>] {
        self.found.get_or_init(|| {
            let span = self.margins[0].into()..self.bytes.len() - usize::from(self.margins[1]);
            let mut all = self.tagged_matcher.captures(self.bytes, span, self.group as usize);
            all.iter_mut().for_each(|own| *own = own.start + self.offset..own.end + self.offset);
            Box::new(all)
        })
    }
}

impl<'t, I: ?Sized> Group<'t, I> {
    /// The offsets of `last` count from `origin`. `several` is asked only if there was more than one capture.
    #[inline(always)]
    pub(crate) fn new(
        text: &'t I,
        last: Last,
        origin: usize,
        several: impl FnOnce() -> All<'t>,
    ) -> Self {
        let all = match last {
            Last { is_repeated: true, .. } => several(),
            Last { is_made: true, .. } => All::OnlyTheLast,
            _ => All::None,
        };
        Self { text, last: origin + last.start..origin + last.end, is_set: last.is_set, all }
    }

    fn spans(&self) -> &[Range<usize>] {
        match &self.all {
            All::None => &[],
            All::OnlyTheLast => core::slice::from_ref(&self.last),
            All::Listed(all) => all,
            All::Unlisted(replay) => replay.ranges(),
        }
    }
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
        Self { last: self.last.clone(), all: self.all.clone(), ..*self }
    }
}
