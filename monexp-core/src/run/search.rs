//! Leftmost-longest matches in a text.
//!
//! The table of the expression's Boolean image is tried from each start that a prefilter lets
//! through. A try that fails leaves a note of where it had been, and a later one stops on reaching
//! such a note (Reps's method), so the tries take linear time together. Where the image has more
//! words than the expression, the real plan has the last word.

use super::backtrack::{GaveUp, Tries, Want};
use super::contexts::Search;
use super::instances::{Machine, Run};
use super::lazy::{Cache, LazyTable};
use super::prefilter::{Prefilter, Window};
use super::program::{Engine, Program};
use crate::expr::{Alphabet, Input};
use crate::plan::dfa::{Determinizer, Dfa};
use crate::plan::table::Table;
use crate::prelude::*;
use alloc::rc::Rc;

/// Offsets between two notes.
const STRIDE: usize = 32;

/// What the searches of one expression share.
pub(crate) struct Finder {
    image: Image,
    prefilter: Prefilter,
    is_exact: bool,
}

enum Image {
    Table(Box<Table>),
    Lazy(Box<LazyTable>),
    /// Too many `Sym` patterns for a table.
    Unknown,
}

impl Finder {
    pub fn new<W: Semiring>(program: &Program<W>) -> Self {
        let (tree, limits) = (&program.formula.tree, &program.formula.limits);
        let source = || Determinizer::new(tree, &program.knowledge, tree.root);
        let lazy = |source| Image::Lazy(Box::new(LazyTable::new(source, limits)));
        let image = match &program.engine {
            Engine::Table(table) => Image::Table(Box::new(table.clone())),
            Engine::Lazy(table) => lazy(table.source.clone()),
            _ => source().map_or(Image::Unknown, |source| {
                let dfa = (tree.alphabet != Alphabet::Tokens)
                    .then(|| Dfa::new(&source, limits))
                    .flatten();
                dfa.and_then(|dfa| Table::new(&dfa))
                    .map_or_else(|| lazy(source), |table| Image::Table(Box::new(table)))
            }),
        };
        let table = if let Image::Table(table) = &image { Some(&**table) } else { None };
        let is_exact = program.knowledge.is_exact(tree.root) && !matches!(image, Image::Unknown);
        Self { prefilter: Prefilter::new(tree, table), image, is_exact }
    }

    /// Whether some text that starts with `prefix` might match in full.
    pub fn can_extend(&self, prefix: &Input<'_>) -> bool {
        match &self.image {
            Image::Table(table) => table.run(table.starts[0], prefix.bytes()) != 0,
            Image::Lazy(table) => table.can_accept(&table.run(&table.starts[0], prefix).0),
            Image::Unknown => true,
        }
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
struct Notes {
    failed: OrderedSet<(usize, usize, u32)>,
    trail: Vec<(usize, usize, u32)>,
    /// When there are this many, those behind the search are dropped.
    tidy_at: usize,
}

impl Notes {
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
        // Most tries end before the first note.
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
            let note = (at, walk.numbering(), state);
            if at >= length || self.failed.contains(&note) {
                end = (at >= length && walk.accepts(state, true)).then_some(at).or(end);
                break;
            }
            // Whatever led to a match is not a failure.
            if self.trail.last().is_some_and(|last| end >= Some(last.0)) {
                self.trail.clear();
            }
            self.trail.push(note);
            pause += STRIDE;
        }
        if !self.trail.is_empty() {
            self.keep_trail(start, end);
        }
        end
    }

    #[cold]
    fn keep_trail(&mut self, start: usize, end: Option<usize>) {
        /// Notes only save time, so they can be forgotten.
        const MOST: usize = 1 << 22;
        if self.failed.len() >= self.tidy_at {
            let keep = self.failed.len() < MOST;
            self.failed.retain(|note| keep && note.0 > start);
            self.tidy_at = 2 * self.failed.len() + 64;
        }
        self.failed.extend(self.trail.drain(..).filter(|note| Some(note.0) > end));
    }
}

/// One search through one text.
pub(crate) struct Scan<'p, W> {
    program: &'p Program<W>,
    finder: &'p Finder,
    notes: Notes,
    window: Window,
    cache: Option<Cache>,
    tries: Option<Tries>,
    run: Option<Run<W>>,
    /// Spent since the last match.
    work: u64,
}

/// A span that matches, and its weight if finding it gave that.
pub(crate) type Found<W> = (Range<usize>, Option<W>);

impl<'p, W: Semiring> Scan<'p, W> {
    #[inline]
    pub fn new(program: &'p Program<W>, text: &Input<'_>) -> Self {
        let (finder, (notes, window)) = (program.finder(), Default::default());
        let cache =
            if let Image::Lazy(table) = &finder.image { Some(table.take_cache()) } else { None };
        let tries = if let Engine::Contexts(_, Some(quick)) = &program.engine {
            Some(quick.tries(text))
        } else {
            None
        };
        Self { program, finder, notes, window, cache, tries, run: None, work: 0 }
    }

    /// The leftmost match that starts at `from` or later.
    #[inline]
    pub fn next(
        &mut self,
        text: &Input<'_>,
        mut from: usize,
        want: Want,
    ) -> Result<Option<Found<W>>> {
        let (finder, length) = (self.finder, text.len());
        if let Some(literal) = finder.prefilter.whole() {
            let start =
                text.bytes().get(from..).and_then(|rest| literal.find(rest)).map(|at| from + at);
            return Ok(start.map(|start| (start..start + literal.needle().len(), None)));
        }
        self.work = 0;
        while let Some(start) = finder.prefilter.next(text, from, &mut self.window) {
            from = start + 1;
            let image_want = if finder.is_exact { want } else { Want::Any };
            let end = match (&finder.image, &mut self.cache) {
                _ if !text.is_boundary(start) => None,
                (Image::Table(table), _) => {
                    self.notes.end(&mut (&**table, text.bytes()), start, length, image_want)
                }
                (Image::Lazy(table), Some(cache)) => {
                    self.notes.end(&mut (&**table, cache, text), start, length, image_want)
                }
                _ => Some(start),
            };
            match end {
                Some(end) if finder.is_exact => return Ok(Some((start..end, None))),
                Some(_) if let Some((end, weight)) = self.confirm(text, start, want)? => {
                    return Ok(Some((start..end, Some(weight))));
                }
                _ => {}
            }
        }
        Ok(None)
    }

    /// The end and weight of the wanted match from `start`, by the real plan.
    fn confirm(
        &mut self,
        text: &Input<'_>,
        start: usize,
        want: Want,
    ) -> Result<Option<(usize, W)>> {
        match &self.program.engine {
            Engine::Contexts(plan, quick) => {
                if let Some((quick, tries)) = quick.as_ref().zip(self.tries.as_mut()) {
                    match quick.end(plan, tries, (text, start), want) {
                        Ok(end) => return Ok(end.map(|end| (end, W::one()))),
                        Err(GaveUp) => self.tries = None,
                    }
                }
                let mut search = Search::new(plan, text);
                search.work = self.work;
                let ends = search.ends(plan.graph.start, start, &Rc::default())?;
                self.work = search.work;
                Ok(ends.into_iter().rfind(|end| !end.1.is_zero()))
            }
            Engine::Kernel(_, machine) | Engine::Machine(machine, _) => {
                self.weigh_prefixes(machine, text, start, want)
            }
            Engine::Table(_) | Engine::Lazy(_) => unreachable!("a table is its own exact image"),
        }
    }

    fn weigh_prefixes(
        &mut self,
        machine: &Machine<W>,
        text: &Input<'_>,
        mut at: usize,
        want: Want,
    ) -> Result<Option<(usize, W)>> {
        let (run, mut found) = (self.run.get_or_insert_with(|| machine.new_run()), None);
        machine.reset(run, self.work);
        loop {
            let next = text.next(at);
            let weight = machine.pass(run, next.map(|pair| pair.0))?;
            self.work = run.work;
            self.program.formula.limits.check_work(self.work)?;
            if !weight.is_zero() {
                found = Some((at, weight));
            }
            match next {
                Some((_, after))
                    if !machine.is_dead(run) && (found.is_none() || want != Want::Any) =>
                {
                    at = after
                }
                _ => return Ok(found),
            }
        }
    }
}

impl<W> Drop for Scan<'_, W> {
    fn drop(&mut self) {
        if let (Image::Lazy(table), Some(cache)) = (&self.finder.image, self.cache.take()) {
            table.return_cache(cache);
        }
    }
}
