//! Leftmost-longest matches of an expression's Boolean image.
//!
//! Its table is run from each start that a prefilter lets through. On `aaa…`, `a + a* b` would run to
//! the end of the text from every start. So the offsets and states from which a run failed are
//! memoised, and a later run stops on reaching one (Reps's method).

use super::prefilter::{Prefilter, Window};
use crate::engine::interface::Want;
use crate::engine::table::lazy::{Cache, LazyTable};
use crate::expr::{Input, Tree};
use crate::plan::analysis::Analysis;
use crate::plan::table::derivatives::Derivatives;
use crate::plan::table::layout::Table;
use crate::prelude::*;

/// Offsets between two failures.
const STRIDE: usize = 32;

/// What the searches of one expression share.
pub(crate) struct Finder {
    image: Image,
    prefilter: Prefilter,
    pub is_exact: bool,
}

enum Image {
    Table(Box<Table>),
    Lazy(Box<LazyTable>),
    /// Too many `Sym` patterns for a table.
    Unknown,
}

impl Finder {
    pub fn new(tree: &Tree, analysis: &Analysis, limits: &Limits) -> Self {
        let image = Derivatives::new(tree, analysis, tree.root).map_or(Image::Unknown, |source| {
            match Table::of(&source, limits) {
                Some(table) => Image::Table(Box::new(table)),
                None => Image::Lazy(Box::new(LazyTable::new(source, limits))),
            }
        });
        let table = if let Image::Table(table) = &image { Some(&**table) } else { None };
        let prefilter = Prefilter::new(tree, table);
        let is_exact = prefilter.whole().is_some()
            || analysis.is_exact(tree.root) && !matches!(image, Image::Unknown);
        Self { prefilter, image, is_exact }
    }
}

/// A deterministic automaton, as a try sees it. State 0 is dead.
trait Walk {
    fn start(&mut self, at: usize) -> u32;
    /// The next state and offset.
    fn step(&mut self, state: u32, at: usize) -> (u32, usize);
    fn accepts(&self, state: u32, at_end: bool) -> bool;
    /// A number that changes whenever the states are renumbered.
    fn numbering(&self) -> usize;
}

impl Walk for (&Table, &[u8]) {
    #[inline(always)]
    fn start(&mut self, at: usize) -> u32 {
        self.0.starts[usize::from(at > 0)]
    }
    #[inline(always)]
    fn step(&mut self, state: u32, at: usize) -> (u32, usize) {
        (self.0.step(state, self.1[at]), at + 1)
    }
    #[inline(always)]
    fn accepts(&self, state: u32, at_end: bool) -> bool {
        state >= self.0.accepting[usize::from(!at_end)]
    }
    fn numbering(&self) -> usize {
        0
    }
}

impl Walk for (&LazyTable, &mut Cache, &Input<'_>) {
    fn start(&mut self, at: usize) -> u32 {
        self.0.intern(self.1, &self.0.starts[usize::from(at > 0)])
    }
    fn step(&mut self, state: u32, at: usize) -> (u32, usize) {
        self.2
            .next(at)
            .map_or((0, at), |(symbol, after)| (self.0.step(self.1, state, symbol), after))
    }
    fn accepts(&self, state: u32, at_end: bool) -> bool {
        if at_end { self.1.accepts(state).at_end } else { self.1.accepts(state).inside }
    }
    fn numbering(&self) -> usize {
        self.1.resets
    }
}

/// The offsets and states from which no match ends.
#[derive(Default)]
struct Failures {
    failed: OrderedSet<(usize, usize, u32)>,
    trail: Vec<(usize, usize, u32)>,
    /// When there are this many, those behind the search are dropped.
    tidy_at: usize,
}

impl Failures {
    /// The end of the first or longest match from `start`.
    #[inline(always)]
    fn end(
        &mut self,
        walk: &mut impl Walk,
        start: usize,
        length: usize,
        want: Want,
    ) -> Option<usize> {
        let (mut state, mut at, mut end) = (walk.start(start), start, None);
        // Most tries end before the first mark.
        let mut pause = (start + STRIDE / 2).next_multiple_of(STRIDE);
        'walk: loop {
            while at < pause.min(length) {
                if walk.accepts(state, false) {
                    end = Some(at);
                    if want == Want::Any {
                        break 'walk;
                    }
                }
                (state, at) = walk.step(state, at);
                if state == 0 {
                    break 'walk;
                }
            }
            let mark = (at, walk.numbering(), state);
            if at >= length || self.failed.contains(&mark) {
                end = (at >= length && walk.accepts(state, true)).then_some(at).or(end);
                break;
            }
            // Whatever led to a match is not a failure.
            if self.trail.last().is_some_and(|last| end >= Some(last.0)) {
                self.trail.clear();
            }
            self.trail.push(mark);
            pause += STRIDE;
        }
        if !self.trail.is_empty() {
            self.keep_trail(start, end);
        }
        end
    }

    #[cold]
    fn keep_trail(&mut self, start: usize, end: Option<usize>) {
        /// Failures only save time, so they can be forgotten.
        const MOST: usize = 1 << 22;
        if self.failed.len() >= self.tidy_at {
            let keep = self.failed.len() < MOST;
            self.failed.retain(|mark| keep && mark.0 > start);
            self.tidy_at = 2 * self.failed.len() + 64;
        }
        self.failed.extend(self.trail.drain(..).filter(|mark| Some(mark.0) > end));
    }
}

/// The spans of one text that the Boolean image matches.
pub(crate) struct Scan<'p> {
    finder: &'p Finder,
    failures: Failures,
    window: Window,
    cache: Option<Cache>,
}

impl<'p> Scan<'p> {
    #[inline]
    pub fn new(finder: &'p Finder) -> Self {
        let cache =
            if let Image::Lazy(table) = &finder.image { Some(table.take_cache()) } else { None };
        Self { finder, failures: Failures::default(), window: Window::default(), cache }
    }

    /// The leftmost such span that starts at `from` or later.
    pub fn next(&mut self, text: &Input<'_>, mut from: usize, want: Want) -> Option<Range<usize>> {
        let (finder, length) = (self.finder, text.len());
        if let Some(literal) = finder.prefilter.whole() {
            let start = from + literal.find(text.bytes().get(from..)?)?;
            return Some(start..start + literal.needle().len());
        }
        loop {
            let start = finder.prefilter.next(text, from, &mut self.window)?;
            let end = match (&finder.image, &mut self.cache) {
                _ if !text.is_boundary(start) => None,
                (Image::Table(table), _) => {
                    self.failures.end(&mut (&**table, text.bytes()), start, length, want)
                }
                (Image::Lazy(table), Some(cache)) => {
                    self.failures.end(&mut (&**table, cache, text), start, length, want)
                }
                _ => Some(start),
            };
            match end {
                Some(end) => return Some(start..end),
                None => from = start + 1,
            }
        }
    }
}

impl Drop for Scan<'_> {
    fn drop(&mut self) {
        if let (Image::Lazy(table), Some(cache)) = (&self.finder.image, self.cache.take()) {
            table.return_cache(cache);
        }
    }
}
