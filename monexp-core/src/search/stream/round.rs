//! One round of a search on a stream: the matches that the text so far settles, and where the search then stands.
//!
//! Most searches pause at the end of the text, and later read only what is new. One that weighs each start
//! by itself cannot. It is repeated whenever a [`Watch`] has seen that a match may be settled.

use super::watch::Watch;
use crate::engine::choose::EngineSource;
use crate::engine::table::lazy_dfa::PausedRun;
use crate::input::Haystack;
use crate::prelude::*;
use crate::search::choose::Searcher;
use crate::search::ranked::pass::Span;
use crate::search::ranked::select::{PausedRanking, Search};
use crate::search::scan::SoFar;
use core::panic::AssertUnwindSafe;

/// The units that may be searched again for each chunk, and for each of its units. Without a bound, a long
/// text in which every symbol may end a match would be searched again at each.
const CREDIT_FOR_A_CHUNK: usize = 256;
const CREDIT_FOR_A_UNIT: usize = 4;

enum Paused<W> {
    Scan(PausedRun),
    Ranking(PausedRanking<W>),
    /// With the offset up to which the last search read.
    Watch(Watch, usize),
}

/// Where a search stands in the text that is held.
pub(crate) struct StreamCursor<W> {
    /// No match that is yet to be given starts before this offset.
    pub from: usize,
    paused: AssertUnwindSafe<Option<Paused<W>>>,
    /// The units that may still be searched again.
    credit: usize,
}

impl<W> StreamCursor<W> {
    pub fn new() -> Self {
        Self { from: 0, paused: AssertUnwindSafe(None), credit: 0 }
    }

    /// Notes a chunk of this length.
    pub fn earn(&mut self, units: usize) {
        let earned = units.saturating_mul(CREDIT_FOR_A_UNIT).saturating_add(CREDIT_FOR_A_CHUNK);
        self.credit = self.credit.saturating_add(earned);
    }

    /// Pays for searching so many units again, if it can.
    fn affords(&mut self, units: usize) -> bool {
        self.credit.checked_sub(units).map(|left| self.credit = left).is_some()
    }

    /// Makes the next round search all from `from` on.
    pub fn start_afresh(&mut self) {
        *self.paused = None;
    }

    /// Notes that so many units at the start of the text are gone.
    pub fn forget(&mut self, units: usize) {
        self.from -= units;
        self.start_afresh();
    }
}

type Give<'a, W> = &'a mut dyn FnMut(Span<W>);

pub(crate) struct Round<'a, W: 'static> {
    pub searcher: &'a Searcher<W>,
    pub engine: EngineSource<'a, W>,
    pub haystack: &'a Haystack<'a>,
    /// The last offset at which it is known what the assertions say.
    pub limit: usize,
    /// Whether more text follows.
    pub is_open: bool,
}

impl<W: Semiring> Round<'_, W> {
    /// A search for the best may skip all that is worse than `floor`.
    pub fn run(
        &self,
        search: &Search<W>,
        floor: Option<W>,
        cursor: &mut StreamCursor<W>,
        give: Give<'_, W>,
    ) -> Result<()> {
        if self.is_open && self.limit < cursor.from || !self.is_due(search, cursor) {
            return Ok(());
        }
        if const { W::LAWS.is_selective() } && *search != Search::Leftmost {
            return self.by_weight(search, floor, cursor, give);
        }
        match (self.is_open, cursor.paused.take()) {
            (false, _) => self.leftmost_before(usize::MAX, cursor, give),
            (true, Some(Paused::Scan(run))) => self.leftmost_so_far(Some(run), cursor, give),
            (true, _) => self.leftmost_afresh(cursor, give),
        }
    }

    /// Whether the round could give a match. Only a watch can tell that it could not.
    fn is_due(&self, search: &Search<W>, cursor: &mut StreamCursor<W>) -> bool {
        let Some(Paused::Watch(watch, searched)) = &mut *cursor.paused else { return true };
        self.searcher.watcher().read(watch, self.haystack, self.limit);
        let has_news = match search {
            Search::Overlapping(_) => watch.last_end > Some(*searched),
            _ => watch.has_settled(),
        };
        has_news && cursor.affords(self.limit - cursor.from)
    }

    /// The first offset from the cursor's on at which a match may still be under way.
    fn first_open(&self, cursor: &StreamCursor<W>) -> usize {
        self.searcher
            .open_matches()
            .open(self.haystack, self.haystack.floor(cursor.from)..self.limit)
    }

    fn start_watching(&self, cursor: &mut StreamCursor<W>) {
        let (from, open) = (self.haystack.floor(cursor.from), self.first_open(cursor));
        let watch = self.searcher.watcher().watch(self.haystack, from, open);
        *cursor.paused = Some(Paused::Watch(watch, self.limit));
    }

    fn leftmost_afresh(&self, cursor: &mut StreamCursor<W>, give: Give<'_, W>) -> Result<()> {
        let mut open = self.first_open(cursor);
        self.leftmost_before(open, cursor, give)?;
        if self.searcher.source.is_exact {
            return self.leftmost_so_far(None, cursor, give);
        }
        // A match that covers the open start rules it out.
        while self.haystack.floor(cursor.from) > open && cursor.affords(self.limit - cursor.from) {
            open = self.first_open(cursor);
            self.leftmost_before(open, cursor, give)?;
        }
        self.start_watching(cursor);
        Ok(())
    }

    /// Gives the matches that start before `open`, as in a whole text.
    fn leftmost_before(
        &self,
        open: usize,
        cursor: &mut StreamCursor<W>,
        give: Give<'_, W>,
    ) -> Result<()> {
        if open <= cursor.from {
            return Ok(());
        }
        let mut matches = self.searcher.leftmost(self.engine);
        matches.from = cursor.from;
        while let Some(found) = matches.next(self.haystack)?.filter(|(span, _)| span.start < open) {
            give(Span { range: found.0.clone(), weight: matches.weight(self.haystack, found)? });
            cursor.from = matches.from;
        }
        cursor.from = cursor.from.max(open.min(self.limit));
        Ok(())
    }

    /// Gives the matches that are settled although a start before them looked open, and pauses.
    fn leftmost_so_far(
        &self,
        mut run: Option<PausedRun>,
        cursor: &mut StreamCursor<W>,
        give: Give<'_, W>,
    ) -> Result<()> {
        let Self { searcher, haystack, limit, .. } = *self;
        // To read a symbol, only the assertions before it need be known.
        let readable = haystack.next(limit).map_or(limit, |(_, after)| after);
        let (mut scan, weigher) = (searcher.scan(), searcher.leftmost(self.engine));
        while cursor.from < readable {
            match scan.so_far(haystack, cursor.from..readable, run.take()) {
                SoFar::Settled(range) => {
                    cursor.from = range.end + usize::from(range.is_empty());
                    give(Span { weight: weigher.weight(haystack, (range.clone(), None))?, range });
                }
                SoFar::Waiting(run) => {
                    cursor.from = run.origin();
                    *cursor.paused = Some(Paused::Scan(run));
                    break;
                }
                SoFar::Ended => cursor.from = readable,
            }
        }
        Ok(())
    }

    fn by_weight(
        &self,
        search: &Search<W>,
        floor: Option<W>,
        cursor: &mut StreamCursor<W>,
        give: Give<'_, W>,
    ) -> Result<()> {
        let range = cursor.from..self.limit;
        let ranked = self.searcher.ranked(
            self.engine.engines,
            self.haystack,
            search.clone(),
            range,
            self.is_open,
        )?;
        let Some(mut ranked) = ranked else { return Ok(()) };
        floor.iter().for_each(|floor| ranked.raise_floor(floor));
        if let Some(Paused::Ranking(paused)) = cursor.paused.take() {
            ranked.unpause(paused);
        }
        while let Some(span) = ranked.next(self.haystack)? {
            give(span);
        }
        cursor.from = ranked.resume;
        if self.is_open && *search != Search::Best {
            match ranked.pause() {
                Some(paused) => *cursor.paused = Some(Paused::Ranking(paused)),
                None => self.start_watching(cursor),
            }
        }
        Ok(())
    }
}
