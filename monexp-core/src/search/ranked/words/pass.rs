//! The ends that bit vectors have found in a batch of text, and the choice of those to follow back.

use super::{HEIGHT, WordSearcher};
use crate::expr::assertion::LONGEST_CHARACTER;
use crate::input::{Haystack, Input};
use crate::prelude::*;
use crate::search::ranked::pass::{Pass, PausedPass, Span};

/// The units whose ends are found at a time, unless the words are long.
const BATCH: usize = 1 << 11;
/// A match within a few edits has no more ends than this.
const USUAL_ENDS: usize = 16;

/// An offset at which a match may end, and a floor under its edits.
#[derive(Clone, Copy)]
struct End {
    at: usize,
    edits: usize,
}

/// All that the rank of a span depends on, beside one that ends later.
#[derive(Clone, Copy)]
struct Rank {
    edits: usize,
    start: usize,
}

/// Which span is to be given next.
#[derive(Clone, Copy)]
struct Wanted {
    /// It must be able to lead this.
    rival: Option<Rank>,
    /// Of so many ends from the first that can, it has the one with the fewest edits.
    among: usize,
}

pub(crate) struct WordPass<'p> {
    searcher: &'p WordSearcher,
    /// The end of the search, if more text follows.
    open_end: Option<usize>,
    /// Whether only the first span in rank is wanted, so that an end makes all with more edits needless.
    wants_best: bool,
    most: usize,
    /// No span starts before this offset.
    from: usize,
    at: usize,
    horizon: usize,
    /// The text whose `ends` are known. They stay floors when spans must start later.
    batch: Range<usize>,
    /// The earliest start that those floors count on.
    floors_from: usize,
    is_last_batch: bool,
    /// The most units in a symbol there.
    width: usize,
    ends: Vec<End>,
    passed_over: Option<Range<usize>>,
    /// Only text that is read again counts as work, so that length alone never reaches the limit.
    furthest: usize,
}

impl<'p> WordPass<'p> {
    #[inline]
    pub(super) fn new(
        searcher: &'p WordSearcher,
        most: usize,
        wants_best: bool,
        open_end: Option<usize>,
    ) -> Self {
        Self {
            searcher,
            open_end,
            wants_best,
            most,
            from: 0,
            at: 0,
            horizon: 0,
            batch: 0..0,
            is_last_batch: false,
            width: LONGEST_CHARACTER,
            ends: Vec::new(),
            passed_over: None,
            furthest: 0,
            floors_from: 0,
        }
    }

    /// Finds the first ends in `range`, and tells whether that shows there to be no match in all of it.
    #[inline]
    pub fn rules_out(&mut self, text: &Haystack<'_>, range: Range<usize>) -> bool {
        (self.from, self.at) = (range.start, range.start);
        self.fill(text, range.end);
        self.ends.is_empty() && self.batch.end >= range.end
    }

    /// The most symbols in a span.
    fn reach(&self) -> usize {
        self.searcher.vectors.longest + self.most
    }

    fn earliest_start(&self, text: &Input<'_>, end: usize) -> usize {
        match end - self.from > self.reach() {
            true => text.back(end, self.reach()).unwrap_or(0).max(self.from),
            false => self.from,
        }
    }

    /// Finds the next ends. It looks past `limit` for those that may be rivals of one before it.
    fn fill(&mut self, text: &Haystack<'_>, limit: usize) {
        let (at, after) = (self.at, &self.searcher.after);
        let wanted = limit.min(at + BATCH.max(8 * self.reach())) + self.reach() + LONGEST_CHARACTER;
        let read = self.earliest_start(text, at)
            ..text.floor(wanted.min(self.open_end.unwrap_or(text.len())));
        let ends = &mut self.ends;
        ends.clear();
        self.floors_from = self.from;
        let (most, tightens) = (self.most, self.wants_best && self.searcher.before.is_empty());
        let mut least = most;
        self.searcher.vectors.ends(text, read.clone(), most, |end, edits| {
            if end > at && after.iter().all(|test| test.holds(text.position(end))) {
                // An end past the limit may not be given, so it must hide no other.
                if tightens && edits < least && end <= limit {
                    ends.clear();
                    least = edits;
                }
                ends.reserve(USUAL_ENDS);
                ends.push(End { at: end, edits });
            }
            least
        });
        (self.batch, self.is_last_batch) =
            (at..read.end, read.end == text.len() && self.open_end.is_none());
        let is_idle = self.is_last_batch && self.ends.is_empty();
        let is_narrow =
            is_idle || !matches!(**text, Input::Text(_)) || text.bytes()[read].is_ascii();
        self.width = if is_narrow { 1 } else { LONGEST_CHARACTER };
    }

    /// Whether a span with this end may be ranked before one that has ended.
    fn may_lead(&self, end: End, Rank { edits, start }: Rank) -> bool {
        end.edits < edits || end.edits == edits && self.may_start_by(end.at, edits, start)
    }

    /// Whether a span that has this `end` and at most these `edits` may begin at `start` or before.
    fn may_start_by(&self, end: usize, edits: usize, start: usize) -> bool {
        end <= start + self.width * (self.searcher.vectors.longest + edits)
    }

    /// Raises the floors that count on a start before `from`. In `aaaa…` every end just after a match has one.
    #[cold]
    fn raise_floors(&mut self, text: &Input<'_>) {
        let read = self.from..text.ahead(self.from, self.reach()).min(self.batch.end);
        let mut fresh = Vec::new();
        self.searcher.vectors.ends(text, read.clone(), self.most, |at, edits| {
            fresh.push(End { at, edits });
            self.most
        });
        let next = self.next_index();
        for end in self.ends[next..].iter_mut().take_while(|end| end.at <= read.end) {
            let found = fresh.binary_search_by_key(&end.at, |own| own.at);
            end.edits = end.edits.max(found.map_or(self.most + 1, |index| fresh[index].edits));
        }
        self.floors_from = self.from;
    }

    fn rank_of<W: Semiring>(&self, span: &Span<W>) -> Rank {
        Rank {
            edits: self.searcher.edits_within(&span.weight).unwrap_or(0),
            start: span.range.start,
        }
    }

    /// Whether a match that is under way may yet be ranked before a `span` with these edits, and overlap it.
    #[cold]
    fn has_open_rival(&self, text: &Input<'_>, span: Range<usize>, edits: usize) -> bool {
        let read = self.earliest_start(text, self.at)..self.at;
        let rows = |last_start| {
            self.searcher.vectors.rows_under_way(text, read.clone(), last_start, edits)
        };
        // A way that a later one beats in its row never leads, unless an assertion rules that one out.
        let (leading, any_may_lead) = (rows(read.end), !self.searcher.before.is_empty());
        let is_under_way = |last_start, most| {
            let threatens =
                |(own, &best): (usize, &usize)| own <= most && (own <= best || any_may_lead);
            read.start <= last_start && rows(last_start).into_iter().zip(&leading).any(threatens)
        };
        is_under_way(span.start, edits)
            || edits > 0 && is_under_way(text.floor(span.end - 1), edits - 1)
    }

    /// The index of the first end that is yet to come.
    fn next_index(&self) -> usize {
        self.ends.partition_point(|end| end.at <= self.at)
    }

    /// The start of the first span in rank at the end with this index, if that is within the bound. The end gets its true edits.
    fn follow_back(&mut self, text: &Haystack<'_>, index: usize, work: &mut u64) -> Option<usize> {
        let (WordSearcher { vectors, before, size, .. }, end) =
            (self.searcher, self.ends[index].at);
        let is_allowed = |start| before.iter().all(|test| test.holds(text.position(start)));
        let back = |most| vectors.best_start(text, self.from..end, most, is_allowed);
        // Its floor is nearly always right, and the lower the bound, the shorter the way back.
        let floor = self.ends[index].edits;
        let exact_start = || {
            let is_exact = floor == 0 && vectors.shortest == vectors.longest;
            is_exact.then(|| text.back(end, vectors.longest))?.filter(|&start| start >= self.from)
        };
        let found = if !before.is_empty() {
            back(self.most)
        } else if let Some(start) = exact_start() {
            Some((0, start))
        } else {
            back(floor).or_else(|| back(self.most))
        };
        self.ends[index].edits = found.map_or(self.most + 1, |(edits, _)| edits);
        if end <= self.furthest {
            let rows =
                if *size > vectors.longest { *size } else { (*size).min(2 * self.most + HEIGHT) };
            *work += (self.reach().min(end - self.from) * rows.div_ceil(HEIGHT)) as u64;
        }
        self.furthest = self.furthest.max(end);
        found.map(|(_, start)| start)
    }

    /// Reads on to the end of the span that is `wanted`.
    fn next_span(
        &mut self,
        text: &Haystack<'_>,
        limit: usize,
        wanted: Wanted,
        work: &mut u64,
    ) -> Option<Rank> {
        while self.at < limit {
            if !self.batch.contains(&self.at) {
                self.fill(text, limit);
            }
            let last = limit.min(self.batch.end);
            let is_wanted = |end: End| {
                end.edits <= self.most && wanted.rival.is_none_or(|rival| self.may_lead(end, rival))
            };
            let (next, count) =
                (self.next_index(), self.ends.partition_point(|end| end.at <= last));
            let Some(first) = (next..count).find(|&index| is_wanted(self.ends[index])) else {
                self.at = last;
                continue;
            };
            let (index, first_end) =
                (self.fewest_edits(first..count.min(first + wanted.among)), self.ends[first].at);
            let End { at, edits } = self.ends[index];
            match self.follow_back(text, index, work) {
                Some(start) if wanted.among == 1 || self.ends[index].edits == edits => {
                    self.passed_over =
                        (index > first).then(|| self.earliest_start(text, first_end)..first_end);
                    self.at = at;
                    return Some(Rank { edits: self.ends[index].edits, start });
                }
                _ if self.floors_from < self.from => self.raise_floors(text),
                // Another end may now have fewer. Those before the first are of no use.
                _ => {
                    self.at =
                        self.at.max(first.checked_sub(1).map_or(0, |before| self.ends[before].at))
                }
            }
        }
        None
    }

    /// The first of the ends with these indices that has the fewest edits. In a stream, the matches before it wait until it is
    /// settled, so there its span must be sure to overlap that of the first.
    fn fewest_edits(&self, indices: Range<usize>) -> usize {
        let (first, may_jump) = (indices.start, self.open_end.is_none() || self.wants_best);
        let overlaps =
            |end: End| end.at - self.ends[first].at + end.edits < self.searcher.vectors.shortest;
        indices.fold(first, |best, index| {
            let end = self.ends[index];
            if end.edits < self.ends[best].edits && (may_jump || overlaps(end)) {
                index
            } else {
                best
            }
        })
    }

    fn advance_by<W: Semiring>(
        &mut self,
        text: &Haystack<'_>,
        limit: usize,
        bound: &W,
        wanted: Wanted,
        work: &mut u64,
    ) -> Option<Span<W>> {
        let found = self.searcher.edits_within(bound).and_then(|most| {
            self.most = self.most.min(most);
            self.next_span(text, limit, wanted, work)
        });
        self.at = if found.is_some() { self.at } else { self.at.max(limit) };
        self.horizon = self.earliest_start(text, self.at);
        found.map(|Rank { edits, start }| self.searcher.span(edits, start..self.at))
    }
}

impl<W: Semiring> Pass<W> for WordPass<'_> {
    fn restart(&mut self, at: usize) {
        if at < self.from {
            self.batch = 0..0;
        }
        (self.from, self.at, self.horizon) = (at, at, at);
    }

    fn at(&self) -> usize {
        self.at
    }

    fn advance(
        &mut self,
        text: &Haystack<'_>,
        limit: usize,
        bound: &W,
        work: &mut u64,
    ) -> Result<Option<Span<W>>> {
        Ok(self.advance_by(text, limit, bound, Wanted { rival: None, among: 1 }, work))
    }

    fn advance_to_leader(
        &mut self,
        text: &Haystack<'_>,
        limit: usize,
        bound: &W,
        rival: Option<&Span<W>>,
        work: &mut u64,
    ) -> Result<Option<Span<W>>> {
        // Looking at so many ends takes about as long as following one back.
        let wanted =
            Wanted { rival: rival.map(|span| self.rank_of(span)), among: 4 * self.reach() };
        Ok(self.advance_by(text, limit, bound, wanted, work))
    }

    fn passed_over(&self) -> Option<Range<usize>> {
        self.passed_over.clone()
    }

    fn horizon(&self) -> usize {
        self.horizon
    }

    fn threatens(&self, text: &Haystack<'_>, span: &Span<W>) -> bool {
        let rank @ Rank { edits, .. } = self.rank_of(span);
        if self.open_end == Some(self.at) {
            return self.has_open_rival(text, span.range.clone(), edits);
        }
        let overlaps = |end: End| self.may_start_by(end.at, edits, span.range.end - 1);
        let is_rival = |end: End| self.may_lead(end, rank) && overlaps(end);
        // Past the batch, any end may come: a tie that starts no later, or a better one that overlaps.
        let is_known = self.batch.start <= self.at && self.at <= self.batch.end;
        let unseen = if is_known { self.batch.end } else { self.at } + 1;
        let may_come = [edits, edits.saturating_sub(1)]
            .into_iter()
            .any(|edits| is_rival(End { at: unseen, edits }));
        let mut later = self.ends[self.next_index()..].iter().take_while(|end| overlaps(**end));
        may_come && !(is_known && self.is_last_batch) || later.any(|&end| is_rival(end))
    }

    fn pause(&mut self) -> Option<PausedPass> {
        Some(Box::new(self.at))
    }

    fn unpause(&mut self, at: PausedPass) {
        self.at = *at.downcast().expect("an offset");
    }
}
