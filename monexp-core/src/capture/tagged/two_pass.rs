//! The preferred way by two passes over a match.
//!
//! The first reads [backward](crate::capture::tagged::backward), by a table that is built on demand, and leaves a trail of
//! the arcs that it took. Each arc says, for every entry, how the preferred way goes on. The second pass
//! follows those from the start. When the table and the trail fill the cache, only the state is kept, and
//! that stretch is read once more when the walk comes to it.

use super::backward::{BackwardState, BackwardStep, Sources};
use super::nfa::{Tag, TaggedNfa};
use super::score::Scores;
use crate::capture::record::Record;
use crate::engine::pool::Pool;
use crate::input::Haystack;
use crate::prelude::*;

/// An arc that was never taken, or in the trail, an offset inside a symbol.
const NONE: u32 = u32::MAX;
/// The row of the state with no entries: before the end of the match is read, and where no way leads to it.
const EMPTY: usize = 0;
/// The trail grows by at most so many offsets between two looks at its size.
const STRIDE: usize = 1 << 12;
/// The steps for each offset that do not count against the work limit.
const FREE_WORK: u64 = 1024;

pub(super) struct TwoPass {
    sources: Sources,
    caches: Pool<TwoPassCache>,
}

#[derive(Default)]
struct TwoPassCache {
    states: OrderedSet<BackwardState>,
    /// For each row and column: the row before it, and its first link.
    arcs: Vec<(u32, u32)>,
    /// For each entry of the state that an arc leads to: its place in the state after, and its tags.
    links: Vec<(u32, u32)>,
    /// The first is empty.
    tags: OrderedSet<Vec<Tag>>,
    /// What `states` and `tags` hold.
    bytes: usize,
    /// The first link of the arc at each offset, from the last offset back.
    trail: Vec<u32>,
    stepper: BackwardStep,
    spare: (BackwardState, Vec<Tag>),
}

/// One match.
struct Job<'a> {
    ways: &'a TaggedNfa,
    sources: &'a Sources,
    limits: &'a Limits,
    text: &'a Haystack<'a>,
    end: usize,
}

impl TwoPass {
    pub fn new(ways: &TaggedNfa, scores: Scores) -> Self {
        Self { sources: Sources::new(ways, scores), caches: Pool::new() }
    }

    pub fn is_weighted(&self) -> bool {
        !matches!(self.sources.scores, Scores::Equal)
    }

    pub fn find(
        &self,
        (ways, limits): (&TaggedNfa, &Limits),
        text: &Haystack<'_>,
        span: Range<usize>,
        record: &mut Record,
    ) -> Result<bool> {
        let job = Job { ways, sources: &self.sources, limits, text, end: span.end };
        self.caches.with(TwoPassCache::default, |cache| cache.find(&job, span.start, record))
    }
}

impl TwoPassCache {
    fn find(&mut self, job: &Job<'_>, start: usize, record: &mut Record) -> Result<bool> {
        // Half the room is for vectors to grow in.
        let capacity = job.limits.cache.min(job.limits.memory).min(NONE as usize) / 2;
        if self.states.is_empty() || self.size() > capacity / 2 {
            self.restart(job, &[]);
        }
        // The end of the match is read as one more symbol.
        let (mut stretch, mut row, mut later, mut held) =
            (job.end + 1..job.end + 1, EMPTY, Vec::new(), 0);
        let mut after = BackwardState::new();
        self.stepper.work = 0;
        loop {
            (stretch.start, row) = self.read_back(job, row, start..stretch.end, capacity)?;
            if row == EMPTY || stretch.start == start {
                break;
            }
            let state = self.states[row / job.ways.columns.width()].clone();
            held += 2 * (size_of_val(&state[..]) + size_of::<(Range<usize>, BackwardState)>());
            job.limits.check_memory(held)?;
            row = self.restart(job, &state);
            later.push((stretch.clone(), core::mem::replace(&mut after, state)));
            stretch.end = stretch.start;
        }
        if !Sources::has_start(&self.states[row / job.ways.columns.width()]) {
            return Ok(false);
        }
        let mut place = self.walk(0, start, record);
        for (stretch, after) in later.into_iter().rev() {
            let row = self.restart(job, &after);
            self.read_back(job, row, stretch.clone(), usize::MAX)?;
            place = self.walk(place, stretch.start, record);
        }
        Ok(true)
    }

    fn size(&self) -> usize {
        self.bytes + size_of_val(&self.arcs[..]) + size_of_val(&self.links[..])
    }

    /// Empties the table, and gives the row of `state` in it.
    fn restart(&mut self, job: &Job<'_>, state: &[u64]) -> usize {
        (self.states, self.tags, self.bytes) =
            (OrderedSet::default(), OrderedSet::from_iter([Vec::new()]), 0);
        self.arcs.clear();
        self.links.clear();
        self.row_of(job, &[]);
        self.row_of(job, state)
    }

    fn row_of(&mut self, job: &Job<'_>, state: &[u64]) -> usize {
        let width = job.ways.columns.width();
        width
            * self.states.get_index_of(state).unwrap_or_else(|| {
                self.bytes += size_of_val(state) + 48;
                self.arcs.resize(self.arcs.len() + width, (NONE, 0));
                self.states.insert_full(state.to_vec()).0
            })
    }

    /// Leaves the trail of `range`, or of as much of its end as there is room or a way for. It gives the
    /// offset and the row that it came to.
    fn read_back(
        &mut self,
        job: &Job<'_>,
        mut row: usize,
        range: Range<usize>,
        capacity: usize,
    ) -> Result<(usize, usize)> {
        let (columns, bytes, mut at) = (&job.ways.columns, job.text.bytes(), range.end);
        self.trail.clear();
        loop {
            let before = if at > job.end { job.end } else { job.text.floor(at - 1) };
            let column = columns.at(job.text, before, job.end).0;
            if self.arcs[row + column].0 == NONE {
                self.add_arc(job, row, column);
                job.limits.check_work(
                    self.stepper.work.saturating_sub(FREE_WORK * (job.end - before) as u64),
                )?;
            }
            let (to, link) = self.arcs[row + column];
            self.trail.extend(core::iter::repeat_n(NONE, at - before - 1).chain([link]));
            (row, at) = (to as usize, before);

            // No row but the first has an arc in the column of a byte that tells too little.
            let plain = bytes
                .get(range.start.max(1).max(at.saturating_sub(STRIDE))..at)
                .unwrap_or_default();
            self.trail.reserve(plain.len());
            for &byte in plain.iter().rev() {
                let (to, link) = self.arcs[row + columns.by_byte[usize::from(byte)] as usize];
                if to == NONE || row == EMPTY {
                    break;
                }
                self.trail.push(link);
                row = to as usize;
            }
            at = range.end - self.trail.len();
            if row == EMPTY
                || at == range.start
                || self.size() + size_of_val(&self.trail[..]) > capacity
            {
                return Ok((at, row));
            }
        }
    }

    #[cold]
    fn add_arc(&mut self, job: &Job<'_>, row: usize, column: usize) {
        let (first, (mut before, mut passed)) =
            (self.links.len() as u32, core::mem::take(&mut self.spare));
        let after = &self.states[row / job.ways.columns.width()];
        self.stepper.step(
            (job.ways, job.sources),
            (after, column),
            &mut before,
            &mut |place, tags| {
                passed.clear();
                passed.extend(tags);
                let tags =
                    if passed.is_empty() { Some(0) } else { self.tags.get_index_of(&passed) }
                        .unwrap_or_else(|| {
                            self.bytes += size_of_val(&passed[..]) + 48;
                            self.tags.insert_full(passed.clone()).0
                        });
                self.links.push((place, tags as u32));
            },
        );
        self.arcs[row + column] = (self.row_of(job, &before) as u32, first);
        self.spare = (before, passed);
    }

    /// Follows the trail from the offset `start` and a place in its state, and gives the place at its end.
    fn walk(&self, mut place: u32, start: usize, record: &mut Record) -> u32 {
        for (at, &first) in (start..).zip(self.trail.iter().rev()).filter(|pair| *pair.1 != NONE) {
            let tags;
            (place, tags) = self.links[(first + place) as usize];
            if tags != 0 {
                record.apply(&self.tags[tags as usize], at);
            }
        }
        place
    }
}
