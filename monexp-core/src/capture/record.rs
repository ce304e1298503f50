//! What the groups captured on one way to match, as its tags are played back.
//!
//! On `ab`, the way through `((_)_x)*` opens and closes `x` twice. The record has its last capture, `1..2`, and knows
//! that there were more. It lists them all only if asked to.

use super::edits::Edit;
use super::tagged::state::{Tag, Tagger};
use crate::expr::Tree;
use crate::prelude::*;

/// How many groups a record has.
#[derive(Clone, Copy)]
pub(crate) struct GroupCounts {
    pub named: usize,
    /// Those, and one for the spans of each `~`.
    pub all: usize,
}

impl GroupCounts {
    pub fn of(tree: &Tree) -> Self {
        let named = tree.group_names().len();
        Self { named, all: named + tree.nears.len() }
    }
}

/// The last capture of a group.
#[derive(Clone, Copy, Default)]
pub(crate) struct Last {
    pub start: usize,
    pub end: usize,
    pub is_made: bool,
    pub is_repeated: bool,
    /// Whether this is reported as the group's value.
    pub is_set: bool,
    /// How many groups of this name are open, and where the innermost began.
    depth: u32,
    opened: usize,
}

#[derive(Clone, Default)]
pub(crate) struct CaptureRecord {
    /// The named groups come first. After them, each `~` has one for its spans.
    lasts: Vec<Last>,
    /// No group outside these has been opened. A lexer's pattern has a hundred groups, and each match opens one.
    touched: Range<usize>,
    pub named: usize,
    /// Every span of each of the groups from `kept` on, for as many as there are lists.
    pub lists: Vec<Vec<Range<usize>>>,
    kept: usize,
    /// The named group that opened first.
    pub first: Option<usize>,
    /// Whether some group has captured more than once.
    pub has_repeats: bool,
    pub edits: Vec<Edit>,
    /// Where the groups began that are open around another of the same name.
    outer: Vec<usize>,
    /// What the lists and the edits take.
    pub bytes: usize,
    /// Past so many bytes nothing more is listed, and the record is of no use.
    most_bytes: Option<usize>,
}

impl CaptureRecord {
    /// A record that lists every span, within the memory limit. It starts with the `bytes` that others hold.
    pub fn listing(groups: GroupCounts, bytes: usize, limits: &Limits) -> Self {
        let mut record = Self { bytes, most_bytes: Some(limits.memory), ..Self::default() };
        record.prepare(groups, 0..groups.all);
        record
    }

    /// Forgets its captures, and makes room for the groups. It will list every span of those in `kept`. Edits and a bound on memory
    /// stay, but a record has those only from [`listing`](Self::listing), and each listing starts anew.
    #[inline(always)]
    pub fn prepare(&mut self, GroupCounts { named, all }: GroupCounts, kept: Range<usize>) {
        let touched = core::mem::replace(&mut self.touched, Range { start: all, end: 0 });
        self.lasts.get_mut(touched).unwrap_or_default().fill(Last::default());
        if self.lasts.len() != all || !kept.is_empty() || !self.lists.is_empty() {
            self.lasts.resize(all, Last::default());
            self.lists = vec![Vec::new(); kept.len()];
        }
        self.outer.clear();
        (self.named, self.kept, self.first, self.has_repeats) = (named, kept.start, None, false);
    }

    /// Whether the last capture of each group is all that there is to say.
    #[inline(always)]
    pub fn has_only_lasts(&self) -> bool {
        !self.has_repeats && self.lists.is_empty() && self.edits.is_empty()
    }

    /// The last capture of a named group. Any other has none.
    #[inline(always)]
    pub fn last(&self, group: usize) -> Last {
        self.lasts.get(group).filter(|_| group < self.named).copied().unwrap_or_default()
    }

    /// The named groups that may have captured something.
    #[inline(always)]
    pub fn touched(&self) -> Range<usize> {
        let end = self.touched.end.min(self.named);
        self.touched.start.min(end)..end
    }

    #[inline(always)]
    fn touch(&mut self, group: usize) {
        self.touched = self.touched.start.min(group)..self.touched.end.max(group + 1);
    }

    #[inline(always)]
    fn open(&mut self, group: usize, inner: usize, at: usize) {
        if self.first.is_none() && group < self.named {
            self.first = Some(group);
        }
        self.touch(group);
        let last = &mut self.lasts[group];
        if last.depth > 0 {
            cold_path();
            self.outer.push(last.opened);
        }
        (last.depth, last.opened) = (last.depth + 1, at);
        for inner in group + 1..group + 1 + inner {
            self.lasts[inner].is_set = false;
        }
    }

    #[inline(always)]
    fn close(&mut self, group: usize, at: usize) {
        let last = &mut self.lasts[group];
        let start = last.opened;
        last.depth -= 1;
        if last.depth > 0 {
            cold_path();
            last.opened = self.outer.pop().unwrap_or(at);
        }
        self.capture(group, start..at);
    }

    /// Adds a capture that no tags have made.
    pub fn push(&mut self, group: usize, span: Range<usize>) {
        self.touch(group);
        self.capture(group, span);
    }

    #[inline(always)]
    fn capture(&mut self, group: usize, Range { start, end }: Range<usize>) {
        let last = &mut self.lasts[group];
        self.has_repeats |= last.is_made;
        (last.start, last.end, last.is_repeated) = (start, end, last.is_made);
        (last.is_made, last.is_set) = (true, true);
        if let Some(list) = self.lists.get_mut(group.wrapping_sub(self.kept)) {
            cold_path();
            self.bytes += size_of::<Range<usize>>();
            list.extend(
                self.most_bytes.is_none_or(|most| self.bytes <= most).then_some(start..end),
            );
        }
    }

    /// Puts what was added out of turn in its order. All spans must have been listed.
    pub fn sort(&mut self) {
        sort_by_key(&mut self.edits, |edit| (edit.range.start, edit.range.end));
        for (group, list) in self.lists.iter_mut().enumerate() {
            sort_by_key(list, |span| span.end);
            let last = &mut self.lasts[group];
            (last.start, last.end) = list.last().map_or((0, 0), |span| (span.start, span.end));
        }
    }
}

impl Tagger for CaptureRecord {
    #[inline(always)]
    fn tag(&mut self, tag: Tag, at: usize) {
        if tag.opens() {
            self.open(tag.group(), tag.inner as usize, at)
        } else {
            self.close(tag.group(), at)
        }
    }
}

/// A stable sort takes memory even for a list that is in order, as most of these are.
fn sort_by_key<T, K: Ord>(list: &mut [T], key: impl Fn(&T) -> K) {
    if !list.is_sorted_by_key(&key) {
        list.sort_by_key(key);
    }
}
