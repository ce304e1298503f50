//! Each start on its own, for any engine and any selective semiring.
//!
//! `Max(a*, b)` has no weighted automaton, so ways from different starts cannot be merged. The engine says how far the
//! matches from a start reach, and is then stepped that far beside those of the other starts. So the time is that of the
//! text times the length of its matches.

use super::pass::{Pass, Ranking, Span, is_within};
use crate::engine::any::AnyEngine;
use crate::engine::interface::{After, Want, Work};
use crate::engine::progress::Progress;
use crate::expr::Formula;
use crate::input::Haystack;
use crate::plan::analysed::Analysed;
use crate::prelude::*;
use crate::search::scan::{Scan, Spans};
use crate::search::scanner::{Glance, Scanner};

/// Stepping one start costs about so many semiring operations.
const STEP_WORK: u64 = 32;

pub(crate) struct Starts<'p, W: 'static> {
    engine: &'p AnyEngine<W>,
    scanner: &'p Scanner,
    source: &'p Analysed<W>,
    /// From this offset on, a match may go on into text that is yet to come.
    open: usize,
    at: usize,
    /// Each symbol pays for some work when it is first read.
    furthest: usize,
    /// Finds the next start while none is under way.
    scan: Scan<'p>,
    next_start: Option<usize>,
    probe: Progress<W>,
    /// The longest match from each start that is under way, leftmost first.
    threads: Vec<(Range<usize>, Progress<W>)>,
}

impl<'p, W: Semiring> Starts<'p, W> {
    pub fn new(
        engine: &'p AnyEngine<W>,
        scanner: &'p Scanner,
        source: &'p Analysed<W>,
        open: usize,
    ) -> Self {
        Self {
            engine,
            scanner,
            source,
            open,
            at: 0,
            furthest: 0,
            scan: Scan::new(scanner, source, Glance::default()),
            next_start: None,
            probe: Progress::new(),
            threads: Vec::new(),
        }
    }

    /// The first offset from here on at which a match may start.
    fn next_start(&mut self, text: &Haystack<'_>, work: &mut u64) -> usize {
        let known = self.next_start.filter(|&start| start >= self.at);
        let start = known.unwrap_or_else(|| {
            self.scan.next(text, self.at, Want::Longest).map_or(usize::MAX, |span| span.start)
        });
        self.next_start = Some(start);
        *work += self.scan.take_read();
        start
    }

    /// Reads the symbol in `next`, and gives the first span in rank that ends with it.
    fn step(
        &mut self,
        text: &Haystack<'_>,
        next: Range<usize>,
        work: &mut u64,
    ) -> Result<Option<Span<W>>> {
        let (engine, Formula { tree, limits, .. }) = (self.engine, &*self.source.formula);
        if let Some((end, _)) =
            engine.match_at(&mut self.probe, text, next.start, Want::Longest, work)?
            && end > next.start
        {
            let mut progress = Progress::new();
            engine.start(&mut progress, text.side_before(next.start))?;
            self.threads.push((next.start..end, progress));
            limits.check_memory(size_of_val(&self.threads[..]))?;
        }
        let mut first: Option<Span<W>> = None;
        for (reach, progress) in &mut self.threads {
            let range = reach.start..next.end;
            // A reference reads the text itself, which a progress does not hold in its place.
            let weight = if tree.facts(tree.root).has_reference {
                *work += STEP_WORK * range.len() as u64;
                engine.weigh_span(text, range.clone())?
            } else {
                *work += STEP_WORK + progress.registers.len() as u64;
                engine.read_span(progress, text, next.clone())?;
                engine.weight(progress, After::of(text, next.end))?
            };
            if !weight.is_zero()
                && first
                    .as_ref()
                    .is_none_or(|first| !Ranking::of(tree).is_no_worse(&first.weight, &weight))
            {
                first = Some(Span { range, weight });
            }
        }
        self.threads.retain(|thread| thread.0.end > next.end);
        limits.check_work(*work).map(|()| first)
    }
}

impl<W: Semiring> Pass<W> for Starts<'_, W> {
    fn restart(&mut self, at: usize) {
        *self = Self {
            at,
            furthest: self.furthest,
            ..Self::new(self.engine, self.scanner, self.source, self.open)
        };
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
        loop {
            if self.threads.is_empty() {
                self.at = self.next_start(text, work).min(limit).max(self.at);
            }
            let Some((_, after)) = text.next(self.at).filter(|_| self.at < limit) else {
                return Ok(None);
            };
            if after > self.furthest {
                (*work, self.furthest) = (work.saturating_sub(Work::PER_UNIT), after);
            }
            let next = core::mem::replace(&mut self.at, after)..after;
            if let Some(span) = self
                .step(text, next, work)?
                .filter(|span| is_within(&span.weight, bound) || span.weight.is_overflow())
            {
                return Ok(Some(span));
            }
        }
    }

    fn horizon(&self) -> usize {
        self.threads.first().map_or(self.at, |thread| thread.0.start).min(self.open)
    }
}
