//! The `table` plan when the table is too large to build ahead of the input: a [`LazyDfa`], and a
//! cache for each thread.

use super::FINITE;
use super::lazy_dfa::{DfaCache, LazyDfa};
use super::subset::{Determinizer, MatchKind, Subset};
use crate::algebra::semiring::indicator;
use crate::display::count;
use crate::engine::interface::{After, Description, Engine, Reason, StateKey};
use crate::engine::pool::Pool;
use crate::engine::progress::Progress;
use crate::engine::reserve::Reserve;
use crate::expr::{Class, Side, Symbol};
use crate::input::{Haystack, Input};
use crate::plan::graph::StateId;
use crate::plan::graph::image::BooleanNfa;
use crate::prelude::*;

pub(crate) struct LazyTable {
    dfa: LazyDfa,
    caches: Pool<DfaCache>,
}

impl<W: Semiring> Engine<W> for LazyTable {
    fn start(&self, progress: &mut Progress<W>, before: Side) -> Result<()> {
        *progress.memory_or(Subset::default) = Subset::start(&self.dfa.nfa, before, false);
        Ok(())
    }

    fn read(&self, progress: &mut Progress<W>, chunk: &Input<'_>) -> Result<()> {
        self.read_span(progress, &Haystack::of(chunk), 0..chunk.len())
    }

    fn read_span(
        &self,
        progress: &mut Progress<W>,
        text: &Haystack<'_>,
        span: Range<usize>,
    ) -> Result<()> {
        self.advance(progress.memory_or(Subset::default), text, span);
        Ok(())
    }

    fn weight(&self, progress: &Progress<W>, after: After) -> Result<W> {
        Ok(indicator(self.accepts(progress.started(), after)))
    }

    fn state_key(&self, progress: &Progress<W>) -> Option<StateKey<W>> {
        progress.memory().cloned().map(StateKey::Subset)
    }

    fn can_match(&self, progress: &Progress<W>) -> bool {
        progress.memory().is_none_or(|subset| self.can_accept(subset))
    }

    fn is_alive(&self, progress: &Progress<W>) -> bool {
        !progress.memory().is_some_and(Subset::is_dead)
    }

    fn weigh(&self, word: &Input<'_>) -> Result<W> {
        self.weigh_span(&Haystack::of(word), 0..word.len())
    }

    fn weigh_span(&self, text: &Haystack<'_>, span: Range<usize>) -> Result<W> {
        Ok(indicator(self.matches(text, span)))
    }
}

impl LazyTable {
    pub fn new(nfa: BooleanNfa, limits: &Limits) -> Self {
        Self { dfa: LazyDfa::new(nfa, MatchKind::All, limits.cache), caches: Pool::new() }
    }

    pub fn drawing_on(self, reserve: &Reserve) -> Self {
        Self { dfa: self.dfa.drawing_on(reserve), ..self }
    }

    pub fn describe(&self) -> Description {
        let why =
            if self.dfa.nfa.marks.is_empty() { "too many" } else { "with look-arounds too many" };
        Description {
            size: format!(
                "states built on demand, {} of symbols",
                count(self.dfa.blocks, "column")
            ),
            cost: "one lookup, and a step of each live derived term if the transition is new"
                .into(),
            memory: format!(
                "fixed: a cache of at most {} bytes for each thread",
                self.dfa.capacity
            ),
            reason: Reason::Text(format!("{FINITE}, but {why} to list ahead of the input")),
        }
    }

    /// The states of the graph that are reached by `prefix` and then a symbol of any of the `blocks`.
    pub fn states_after(&self, prefix: &Input<'_>, blocks: &[Class]) -> Vec<StateId> {
        let nfa = &self.dfa.nfa;
        let mut subset = Subset::start(nfa, Side::Edge, false);
        self.advance(&mut subset, &Haystack::of(prefix), 0..prefix.len());
        let mut states = Vec::new();
        for block in blocks {
            states.extend(self.step(&subset, Some(block.sample(nfa.alphabet))).states());
        }
        states
    }

    fn matches(&self, text: &Haystack<'_>, span: Range<usize>) -> bool {
        self.caches.with(
            || self.dfa.cache(),
            |cache| {
                let mut cursor = self.dfa.start(cache, text, span.start, false);
                self.dfa.run(cache, &mut cursor, text, span.end, 0);
                self.dfa.step(cache, &mut cursor, text);
                cursor.end() == Some(span.end)
            },
        )
    }

    fn advance(&self, subset: &mut Subset, text: &Haystack<'_>, span: Range<usize>) {
        self.caches.with(
            || self.dfa.cache(),
            |cache| {
                let mut cursor = self.dfa.resume(cache, core::mem::take(subset), span.start);
                self.dfa.run(cache, &mut cursor, text, span.end, 0);
                *subset = self.dfa.subset(cache, cursor).clone();
            },
        );
    }

    fn accepts(&self, subset: &Subset, after: After) -> bool {
        let mut subset = subset.clone();
        subset.marks = after.marks;
        self.step(&subset, after.side.sample()).matched != 0
    }

    fn step(&self, subset: &Subset, symbol: Option<Symbol>) -> Subset {
        self.caches.with(
            || self.dfa.cache(),
            |cache| {
                let determinizer: &mut Determinizer = &mut cache.determinizer;
                determinizer.step(&self.dfa.nfa, MatchKind::All, subset, symbol);
                determinizer.output().clone()
            },
        )
    }

    /// Whether some word leads from `from` to a match, as far as a short search can tell.
    fn can_accept(&self, from: &Subset) -> bool {
        const FARTHEST: usize = 64;
        let Some(blocks) = self.dfa.nfa.blocks.as_ref().filter(|_| self.dfa.nfa.marks.is_empty())
        else {
            return !from.is_dead();
        };
        let (mut reached, mut done) = (OrderedSet::from_iter([from.clone()]), 0);
        while let Some(subset) = reached.get_index(done).cloned() {
            // A span may end before any symbol, not only at the end of the text.
            let accepts = |side| self.accepts(&subset, After { side, marks: 0 });
            if Side::ALL.into_iter().any(accepts) || reached.len() > FARTHEST {
                return true;
            }
            reached.extend(
                (0..blocks.count()).map(|block| self.step(&subset, Some(blocks.sample(block)))),
            );
            done += 1;
        }
        false
    }
}
