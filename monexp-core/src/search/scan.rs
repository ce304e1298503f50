//! The leftmost matches of an expression's Boolean image: forward once for the end, and back for the
//! start.
//!
//! One automaton follows the threads from all starts at once, so no symbol is read again for a later
//! start. In `abcd`, `abx + bcd` is seen to end at 4, and the reversed expression, run back from
//! there, finds the start at 1. That run is spared if the match began as the search left its idle
//! state, as most do.
//!
//! An [outline](super::outline) may spare a run, and a [prefilter](super::prefilter) most of the text.

use super::overshoot::Overshoot;
use super::scanner::{Caches, Glance, Method, Scanner, Source};
use crate::engine::interface::Want;
use crate::engine::pool::Lease;
use crate::engine::table::lazy_dfa::{Cursor, DfaCache, LazyDfa, PausedRun};
use crate::engine::table::subset::{IDLE, MATCHED};
use crate::input::Haystack;
use crate::plan::analysed::Analysed;
use crate::prelude::*;

/// Until there is a match, a run that must not overshoot pauses this often to look for one.
const STRIDE: usize = 256;
/// Guarding against overshooting takes, for each unit of text, as long as reading so many. So until the runs have read
/// that much in vain, they go unguarded.
const COST_OF_A_GUARD: usize = 256;

impl Want {
    /// The flags at which a run has found what is wanted.
    #[inline(always)]
    fn stop(self) -> u32 {
        if self == Self::Any { MATCHED } else { 0 }
    }
}

/// What a search finds in a text of which more is to come.
pub(crate) enum SoFar {
    /// The leftmost match, which no later text can change.
    Settled(Range<usize>),
    Waiting(PausedRun),
    /// No match can come any more.
    Ended,
}

/// What a search from some starts finds.
pub(super) enum FromStarts {
    /// The leftmost match from the first of them on, which may start after them all.
    Match(Range<usize>),
    /// From the first of them on, no match starts before this offset.
    NoneBefore(usize),
    /// None does in all the rest of the text.
    None,
}

/// What finds the matches of a Boolean image in one text, from left to right.
pub(crate) trait Spans {
    /// The leftmost match that starts at `from` or later. If any is wanted, its span is of no use.
    fn next(&mut self, text: &Haystack<'_>, from: usize, want: Want) -> Option<Range<usize>>;

    /// The units that the automata have read since this was last asked.
    fn take_read(&mut self) -> u64;
}

/// One search through one text.
pub(crate) struct Scan<'p> {
    scanner: &'p Scanner,
    source: Source<'p>,
    caches: Option<Lease<'p, Caches>>,
    /// The first hit of the first prefilter, if a glance has found it and it has not been used.
    glanced: Option<usize>,
}

impl Spans for Scan<'_> {
    #[inline(always)]
    fn next(&mut self, text: &Haystack<'_>, from: usize, want: Want) -> Option<Range<usize>> {
        let (scanner, outline) = (self.scanner, &self.scanner.outline);
        if let Some(caches) = &mut self.caches
            && let found @ Some(_) = caches.batch.next(from)
        {
            return found;
        }
        if !outline.fits(from, text.len()) {
            return None;
        }
        match scanner.method {
            Method::Word => {
                let word = scanner.prefilters()?.first()?;
                let start =
                    self.take_glanced(from).or_else(|| word.next_hit(text.bytes(), from))?;
                Some(start..start + outline.lengths.min)
            }
            Method::FromStart => self.at_start(text, want),
            Method::FromEnd => {
                Some(self.start_of(text, text.ceiling(from)..text.len(), want)?..text.len())
            }
            Method::Anywhere => self.anywhere(text, text.ceiling(from), want),
        }
    }

    fn take_read(&mut self) -> u64 {
        self.caches.as_mut().map_or(0, |caches| core::mem::take(&mut caches.read) as u64)
    }
}

impl<'p> Scan<'p> {
    /// The scanner must have been made from this `source`. No step may start before the `glance` did.
    #[inline(always)]
    pub fn new<W>(scanner: &'p Scanner, source: &'p Analysed<W>, glance: Glance) -> Self {
        Self { scanner, source: Source::of(source), caches: None, glanced: glance.hit }
    }

    /// Whether every match starts the text.
    #[inline(always)]
    pub fn is_anchored(&self) -> bool {
        self.scanner.outline.starts_text
    }

    /// The hit that a glance found, unless the search has moved past it, as a lexer's does.
    #[inline(always)]
    fn take_glanced(&mut self, from: usize) -> Option<usize> {
        self.glanced.take().filter(|&hit| hit >= from)
    }

    /// The match at the start of the text.
    fn at_start(&mut self, text: &Haystack<'_>, want: Want) -> Option<Range<usize>> {
        let dfa = self.scanner.forward(self.source);
        let Caches { forward, read, .. } = self.scanner.lease(&mut self.caches);
        let cache = dfa.cache_in(forward);
        let mut cursor = dfa.start(cache, text, 0, false);
        dfa.run_forward(cache, &mut cursor, text, text.len(), want.stop());
        dfa.last_step(cache, &mut cursor, text);
        *read += cursor.at;
        Some(0..cursor.end()?)
    }

    fn anywhere(&mut self, text: &Haystack<'_>, from: usize, want: Want) -> Option<Range<usize>> {
        let (scanner, length, glanced) = (self.scanner, text.len(), self.take_glanced(from));
        let prefilters = match scanner.prefilters() {
            Some(prefilters) => prefilters,
            None if self.caches.is_none() => scanner.earn_prefilters(self.source, length - from),
            None => &[],
        };
        let dfa = scanner.forward(self.source);
        let Caches { forward, prefixes, skipper, batch, guard, read, .. } =
            scanner.lease(&mut self.caches);
        let cache = dfa.cache_in(forward);

        let (mut hit, start) = match (glanced.zip(prefilters.first()), skipper.choice(prefilters)) {
            (Some((hit, prefilter)), _) => {
                (hit, prefilter.earliest_start(prefixes, skipper, text, from..hit))
            }
            (None, Some(prefilter)) => prefilter.skip(prefixes, skipper, text, from)?,
            (None, None) => {
                if scanner.has_batches && batch.is_due(text, from) {
                    skipper.count_rest(batch.fill(dfa, cache, text, from));
                    if let found @ Some(_) = batch.next(from) {
                        return found;
                    }
                }
                (from, from)
            }
        };

        let mut cursor = dfa.start(cache, text, start, true);
        loop {
            let (at, skipping) = (cursor.at, skipper.choice(prefilters));
            let is_resting = skipping.is_none() && !prefilters.is_empty();
            let mut pause = if is_resting { length.min(at + skipper.rest_left()) } else { length };
            if guard.is_some() {
                pause = pause.min(at + stride(cursor));
            }
            dfa.run_forward(
                cache,
                &mut cursor,
                text,
                pause,
                want.stop() | if skipping.is_some() { IDLE } else { 0 },
            );
            *read += cursor.at - at;
            if is_resting {
                skipper.count_rest(cursor.at - at);
            }
            if cursor.is_dead() || want == Want::Any && cursor.end().is_some() {
                break;
            } else if cursor.at == length {
                dfa.last_step(cache, &mut cursor, text);
                break;
            } else if let Some(prefilter) = skipping.filter(|_| cursor.is_idle() && cursor.at > hit)
            {
                let start;
                (hit, start) = prefilter.skip(prefixes, skipper, text, cursor.at)?;
                cursor = dfa.start(cache, text, start, true);
            } else if guard.is_some() && is_in_vain(guard, dfa, cache, cursor, text) {
                break;
            }
        }

        self.found_by(cursor, text, from, want)
    }

    /// Reads until no match can have one of these `starts`. Whoever knows those has no use for a prefilter.
    pub(super) fn starting_in(
        &mut self,
        text: &Haystack<'_>,
        starts: Range<usize>,
        want: Want,
    ) -> FromStarts {
        let (scanner, length, from) = (self.scanner, text.len(), text.ceiling(starts.start));
        match (scanner.method, scanner.prefilters()) {
            (Method::Word, Some([word])) => {
                let own = scanner.outline.lengths.min;
                let around = &text.bytes()[..length.min(starts.end - 1 + own)];
                let hit = word.next_hit(around, from.min(around.len()));
                return hit.map_or(FromStarts::NoneBefore(starts.end), |start| {
                    FromStarts::Match(start..start + own)
                });
            }
            (Method::Anywhere, _) => {}
            _ => return self.next(text, from, want).map_or(FromStarts::None, FromStarts::Match),
        }
        let dfa = scanner.forward(self.source);
        let Caches { forward, guard, read, .. } = scanner.lease(&mut self.caches);
        let cache = dfa.cache_in(forward);
        // `.{0,9}key` is never idle, but its matches from those starts have ended by then.
        let longest = scanner.outline.lengths.max.unwrap_or(usize::MAX);
        let latest_end = starts.end.saturating_add(longest);
        let mut cursor = dfa.start(cache, text, from, true);
        loop {
            let at = cursor.at;
            let (mut pause, idle) = match at {
                _ if at < starts.end => (starts.end, 0),
                _ if at < latest_end => (latest_end, IDLE),
                _ => (length, IDLE),
            };
            if guard.is_some() {
                pause = pause.min(at + stride(cursor));
            }
            dfa.run_forward(cache, &mut cursor, text, pause.min(length), want.stop() | idle);
            *read += cursor.at - at;
            if cursor.is_dead() || want == Want::Any && cursor.end().is_some() {
                break;
            } else if cursor.at == length {
                dfa.last_step(cache, &mut cursor, text);
                break;
            } else if cursor.is_idle() && cursor.at >= starts.end {
                return FromStarts::NoneBefore(cursor.at);
            } else if cursor.at >= latest_end && cursor.end().is_none() {
                return FromStarts::NoneBefore(cursor.at - longest);
            } else if guard.is_some() && is_in_vain(guard, dfa, cache, cursor, text) {
                break;
            }
        }
        self.found_by(cursor, text, from, want).map_or(FromStarts::None, FromStarts::Match)
    }

    /// As [`span_of`](Self::span_of), and once runs have gone far past their matches it sets a guard on the next.
    #[inline(always)]
    fn found_by(
        &mut self,
        cursor: Cursor,
        text: &Haystack<'_>,
        from: usize,
        want: Want,
    ) -> Option<Range<usize>> {
        let end = cursor.end()?;
        let Caches { overshot, guard, .. } = self.scanner.lease(&mut self.caches);
        *overshot += cursor.at - end;
        if *overshot / COST_OF_A_GUARD > end + Overshoot::SHORT {
            guard.get_or_insert_default();
        }
        self.span_of(cursor, text, from, want)
    }

    /// The leftmost match from `from` on, where the text can be read up to `limit` so far. It goes on from
    /// the `paused` run, if there is one. A prefilter could skip a match that is under way, so none is used.
    pub fn so_far(
        &mut self,
        text: &Haystack<'_>,
        Range { start: from, end: limit }: Range<usize>,
        paused: Option<PausedRun>,
    ) -> SoFar {
        let (scanner, dfa) = (self.scanner, self.scanner.forward(self.source));
        let from = text.ceiling(from.min(limit)).min(limit);
        let Caches { forward, guard, .. } = scanner.lease(&mut self.caches);
        let cache = dfa.cache_in(forward);
        // A run that goes on stands far past its match, where no later run could compare itself with it.
        let is_fresh = paused.is_none();
        let mut cursor = match paused {
            Some(run) => dfa.unpause(cache, run),
            None if scanner.outline.starts_text && from > 0 => return SoFar::Ended,
            None => dfa.start(cache, text, from, !scanner.outline.starts_text),
        };
        while !cursor.is_dead() {
            if is_fresh && is_in_vain(guard, dfa, cache, cursor, text) {
                break;
            } else if cursor.at < limit {
                let pause = limit.min(cursor.at + stride(cursor));
                dfa.run(cache, &mut cursor, text, pause, 0);
            } else if dfa.is_decided(cache, cursor) {
                dfa.step(cache, &mut cursor, text);
                break;
            } else {
                return SoFar::Waiting(dfa.pause(cache, cursor));
            }
        }
        self.span_of(cursor, text, from, Want::Longest).map_or(SoFar::Ended, SoFar::Settled)
    }

    /// The last match of a run that began at `from` or later, and has ended.
    #[inline(always)]
    fn span_of(
        &mut self,
        cursor: Cursor,
        text: &Haystack<'_>,
        from: usize,
        want: Want,
    ) -> Option<Range<usize>> {
        let end = cursor.end()?;
        if let Some(guard) = self.caches.as_mut().and_then(|caches| caches.guard.as_mut()) {
            guard.settle(end);
        }
        let only_length = || self.scanner.outline.only_length().filter(|_| self.scanner.is_exact);
        let start = match cursor.start().or_else(|| Some(end - only_length()?)) {
            Some(start) => start,
            None if want == Want::Any => end,
            None => self.start_of(text, from..end, want).expect("a match that ends has a start"),
        };
        Some(start..end)
    }

    /// The least start in `range` of a match that ends where the range does. If any match is wanted, it may be a later one.
    fn start_of(&mut self, text: &Haystack<'_>, range: Range<usize>, want: Want) -> Option<usize> {
        let dfa = self.scanner.backward(self.source);
        let Caches { backward, read, .. } = self.scanner.lease(&mut self.caches);
        let cache = dfa.cache_in(backward);
        let cursor = dfa.run_back_until(cache, text, range.clone(), want.stop());
        *read += range.end - cursor.at;
        cursor.end()
    }
}

/// How far a run goes before it pauses to look at its last match.
#[inline(always)]
fn stride(cursor: Cursor) -> usize {
    cursor.end().map_or(STRIDE, |end| (cursor.at - end).max(Overshoot::SHORT))
}

/// Whether a run is so far past its last match, and so like earlier runs, that it can find no other.
#[inline(always)]
fn is_in_vain(
    overshoot: &mut Option<Box<Overshoot>>,
    dfa: &LazyDfa,
    cache: &DfaCache,
    cursor: Cursor,
    text: &Haystack<'_>,
) -> bool {
    cursor.end().filter(|end| cursor.at - end >= Overshoot::SHORT).is_some_and(|end| {
        let threads = dfa.subset(cache, cursor);
        overshoot.get_or_insert_default().is_in_vain(&dfa.nfa, text, threads, end..cursor.at)
    })
}
