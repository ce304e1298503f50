//! Tells when a search that cannot be paused is worth repeating on a text that has grown.
//!
//! `Max(a b* c, d)` is searched start by start, and after `abbb` the start at 0 is still open. More `b`s settle
//! nothing. So two runs of a plain automaton watch the new text alone: one sees the open start die, and the
//! other sees a match end.

use crate::engine::pool::Pool;
use crate::engine::table::lazy_dfa::{DfaCache, LazyDfa, PausedRun};
use crate::engine::table::subset::MatchKind;
use crate::expr::Tree;
use crate::input::Haystack;
use crate::plan::analysis::Analysis;
use crate::plan::graph::Direction;
use crate::plan::graph::image::BooleanNfa;
use crate::prelude::*;

pub(crate) struct Watcher {
    dfa: LazyDfa,
    caches: Pool<DfaCache>,
}

/// What was seen in one text so far.
pub(crate) struct Watch {
    /// The run from the first open start, until no match from there can grow.
    from_open: Option<PausedRun>,
    /// The run from every start.
    from_all: Option<PausedRun>,
    /// The last offset at which a match may end.
    pub last_end: Option<usize>,
}

impl Watch {
    /// Whether a match may have been settled.
    pub fn has_settled(&self) -> bool {
        self.from_open.is_none() && self.last_end.is_some()
    }
}

impl Watcher {
    pub fn new(tree: &Tree, analysis: &Analysis, limits: &Limits) -> Self {
        let nfa = BooleanNfa::loose(tree, analysis, Direction::Forward);
        Self { dfa: LazyDfa::new(nfa, MatchKind::All, limits.cache / 4), caches: Pool::new() }
    }

    /// Watches the matches that start at `from` or later, of which none before `open` can grow.
    pub fn watch(&self, text: &Haystack<'_>, from: usize, open: usize) -> Watch {
        self.caches.with(
            || self.dfa.cache(),
            |cache| {
                let mut start = |at, restarts| {
                    let cursor = self.dfa.start(cache, text, at, restarts);
                    Some(self.dfa.pause(cache, cursor))
                };
                Watch { from_open: start(open, false), from_all: start(from, true), last_end: None }
            },
        )
    }

    /// Reads on, up to `limit`.
    pub fn read(&self, watch: &mut Watch, text: &Haystack<'_>, limit: usize) {
        let (dfa, text) = (&self.dfa, &Haystack::new(text.slice(0..limit)));
        self.caches.with(
            || self.dfa.cache(),
            |cache| {
                let go_on = |cache: &mut DfaCache, run| {
                    let mut cursor = dfa.unpause(cache, run);
                    dfa.run(cache, &mut cursor, text, limit, 0);
                    cursor
                };
                if let Some(cursor) = watch.from_open.take().map(|run| go_on(cache, run)) {
                    watch.from_open =
                        (!dfa.is_decided(cache, cursor)).then(|| dfa.pause(cache, cursor));
                }
                if let Some(mut cursor) = watch.from_all.take().map(|run| go_on(cache, run)) {
                    watch.from_all = Some(dfa.pause(cache, cursor));
                    // A match at the limit is seen only in the step after it.
                    dfa.step(cache, &mut cursor, text);
                    watch.last_end = cursor.end();
                }
            },
        );
    }
}
