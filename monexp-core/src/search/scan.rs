//! The leftmost matches of an expression's Boolean image: forward once for the end, and back for the
//! start.
//!
//! One automaton follows the threads from all starts at once, so no symbol is read again for a later
//! start. In `abcd`, `abx + bcd` is seen to end at 4, and the reversed expression, run back from
//! there, finds the start at 1. That run is spared if the match began as the search left its idle
//! state, as most do.

use super::batch::Batch;
use super::overshoot::Overshoot;
use super::prefilter::{Prefilter, Skipper};
use crate::engine::interface::Want;
use crate::engine::pool::{Lease, Pool};
use crate::engine::table::lazy_dfa::{Cursor, DfaCache, LazyDfa, PausedRun};
use crate::engine::table::subset::{IDLE, MATCHED, MatchKind};
use crate::expr::Tree;
use crate::input::Haystack;
use crate::plan::analysed::Analysed;
use crate::plan::analysis::Analysis;
use crate::plan::graph::Direction;
use crate::plan::graph::image::BooleanNfa;
use crate::prelude::*;
use once_cell::race::OnceBox;

/// Until there is a match, a run pauses this often to look for one.
const STRIDE: usize = 256;

/// What the searches of one expression share.
pub(crate) struct Scanner {
    is_anchored: bool,
    /// Whether each search goes on from the end of the last match, with nothing to skip by and no assertion.
    has_batches: bool,
    forward: LazyDfa,
    backward: OnceBox<LazyDfa>,
    prefilter: Prefilter,
    caches: Pool<Caches>,
}

/// Those of the forward and the backward automaton, and of the prefilter's. The last two wait for their first use.
struct Caches {
    forward: DfaCache,
    backward: Option<DfaCache>,
    prefixes: Option<DfaCache>,
    /// The matches of a [`Batch`].
    batch: Vec<Range<usize>>,
}

impl Scanner {
    pub fn new(tree: &Tree, analysis: &Analysis, limits: &Limits) -> Self {
        // If the image has more words than the expression, only the starts count.
        let is_exact = analysis.has_exact_image(tree, tree.root);
        let (nfa, kind) = match tree.is_searched_by_priority() {
            true => (BooleanNfa::by_priority(tree, analysis), MatchKind::First),
            false => {
                let kind = if is_exact { MatchKind::Longest } else { MatchKind::Shortest };
                (BooleanNfa::new(tree, analysis, tree.root, Direction::Forward), kind)
            }
        };
        let is_anchored = nfa.is_anchored();
        let prefilter = if is_anchored {
            Prefilter::NONE
        } else {
            Prefilter::new(tree, analysis, limits.cache / 8)
        };
        let forward = LazyDfa::new(nfa, kind, limits.cache - limits.cache / 4);
        let has_batches = is_exact && prefilter.is_none() && !tree.facts(tree.root).has_assertion;
        Self {
            is_anchored,
            has_batches,
            forward,
            backward: OnceBox::new(),
            prefilter,
            caches: Pool::new(),
        }
    }

    /// The caches of one search, which it takes at their first use.
    #[inline(always)]
    fn lease<'a, 'p>(&'p self, held: &'a mut Option<Lease<'p, Caches>>) -> &'a mut Caches {
        held.get_or_insert_with(|| {
            self.caches.lease(|| Caches {
                forward: self.forward.cache(),
                backward: None,
                prefixes: None,
                batch: Vec::new(),
            })
        })
    }

    /// A run from the first offset in `range` at which a match can start, if the first hit ends it.
    #[inline(always)]
    fn start_near(&self, caches: &mut Caches, text: &Haystack<'_>, range: Range<usize>) -> Cursor {
        let start = self.prefilter.earliest_start(&mut caches.prefixes, text, range);
        self.forward.start(&mut caches.forward, text, start, !self.is_anchored)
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

/// One search through one text.
pub(crate) struct Scan<'p> {
    scanner: &'p Scanner,
    tree: &'p Tree,
    analysis: &'p Analysis,
    skipper: Skipper,
    batch: Batch,
    overshoot: Option<Box<Overshoot>>,
    caches: Option<Lease<'p, Caches>>,
    /// The units read by the automata.
    pub read: u64,
}

impl<'p> Scan<'p> {
    /// The scanner must have been made from this `source`.
    #[inline]
    pub fn new<W>(scanner: &'p Scanner, source: &'p Analysed<W>) -> Self {
        Self {
            scanner,
            tree: &source.formula.tree,
            analysis: &source.analysis,
            skipper: Skipper::default(),
            batch: Batch::default(),
            overshoot: None,
            caches: None,
            read: 0,
        }
    }

    /// The leftmost match that starts at `from` or later. If any is wanted, only its end is right.
    #[inline(always)]
    pub fn next(&mut self, text: &Haystack<'_>, from: usize, want: Want) -> Option<Range<usize>> {
        match self.scanner.prefilter.whole_word() {
            Some(word) => {
                let start = from + word.find(text.bytes().get(from..)?)?;
                Some(start..start + word.needle().len())
            }
            None => (self.caches.as_ref())
                .and_then(|caches| self.batch.next(&caches.batch, from))
                .or_else(|| self.next_by_automata(text, from, want)),
        }
    }

    /// The same from a new batch, if the matches are found by the forward automaton alone.
    #[inline(never)]
    fn first_of_batch(&mut self, text: &Haystack<'_>, from: usize) -> Option<Range<usize>> {
        let (scanner, caches) = (self.scanner, &mut **self.caches.as_mut()?);
        self.batch.fill(&scanner.forward, &mut caches.forward, text, from, &mut caches.batch);
        self.batch.next(&caches.batch, from)
    }

    fn next_by_automata(
        &mut self,
        text: &Haystack<'_>,
        from: usize,
        want: Want,
    ) -> Option<Range<usize>> {
        let scanner = self.scanner;
        if scanner.has_batches
            && self.batch.is_due(text, from)
            && let found @ Some(_) = self.first_of_batch(text, from)
        {
            return found;
        }
        let from = (from..text.len() + 1).find(|&at| text.is_boundary(at))?;
        if scanner.is_anchored && from > 0 {
            return None;
        }
        // A text with no hit needs no cache.
        let mut hit = self.skipper.next_hit(&scanner.prefilter, text, from)?;
        let caches = scanner.lease(&mut self.caches);
        let (dfa, length) = (&scanner.forward, text.len());
        let mut cursor = scanner.start_near(caches, text, from..hit);
        let stop_at_match = if want == Want::Any { MATCHED } else { 0 };
        loop {
            let (at, skips) = (cursor.at, self.skipper.is_on(&scanner.prefilter, cursor.at));
            let pause = length.min(at + stride(cursor));
            let stop = stop_at_match | if skips { IDLE } else { 0 };
            dfa.run_forward(&mut caches.forward, &mut cursor, text, pause, stop);
            self.read += (cursor.at - at) as u64;
            if cursor.is_dead() || want == Want::Any && cursor.end().is_some() {
                break;
            } else if cursor.at == length {
                dfa.step(&mut caches.forward, &mut cursor, text);
                break;
            } else if skips && cursor.is_idle() && cursor.at > hit {
                hit = self.skipper.next_hit(&scanner.prefilter, text, cursor.at)?;
                cursor = scanner.start_near(caches, text, cursor.at..hit);
            } else if is_in_vain(&mut self.overshoot, dfa, &caches.forward, cursor, text) {
                break;
            }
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
        let (scanner, dfa) = (self.scanner, &self.scanner.forward);
        let from = (from..limit).find(|&at| text.is_boundary(at)).unwrap_or(limit);
        let caches = scanner.lease(&mut self.caches);
        let cache = &mut caches.forward;
        // A run that goes on stands far past its match, where no later run could compare itself with it.
        let is_fresh = paused.is_none();
        let mut cursor = match paused {
            Some(run) => dfa.unpause(cache, run),
            None if scanner.is_anchored && from > 0 => return SoFar::Ended,
            None => dfa.start(cache, text, from, !scanner.is_anchored),
        };
        while !cursor.is_dead() {
            if is_fresh && is_in_vain(&mut self.overshoot, dfa, cache, cursor, text) {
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
        self.overshoot.iter_mut().for_each(|overshoot| overshoot.settle(end));
        match cursor.start() {
            Some(start) => Some(start..end),
            None if want == Want::Any => Some(end..end),
            None => Some(self.start_of(text, from..end)..end),
        }
    }

    /// The least start in `range` of a match that ends where the range does.
    fn start_of(&mut self, text: &Haystack<'_>, range: Range<usize>) -> usize {
        let (tree, analysis, capacity) =
            (self.tree, self.analysis, self.scanner.forward.capacity / 6);
        let dfa = self.scanner.backward.get_or_init(|| {
            Box::new(LazyDfa::new(
                BooleanNfa::new(tree, analysis, tree.root, Direction::Backward),
                MatchKind::All,
                capacity,
            ))
        });
        let cache =
            self.scanner.lease(&mut self.caches).backward.get_or_insert_with(|| dfa.cache());
        let cursor = dfa.run_back(cache, text, range.clone());
        self.read += (range.end - cursor.at) as u64;
        cursor.end().expect("a match that ends has a start")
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
