//! The preferred way to match, by two passes: Frisch and Cardelli's greedy matching, with POSIX's order too.
//!
//! The best weight wins, and ties go by POSIX's order or the `regex` crate's. An *entry* is a state of the tagged NFA
//! that the start or a symbol leads to, and a state of the table lists those from which the end can be reached.
//!
//! In `(a*)_x (ab)?` on `aab`, the second `a` may go into `x` or not, and only the `b` tells. So the first pass
//! reads the match [backward](super::backward), by a lazily built table, and leaves a *trail* of the transitions that
//! it took. Each says how the preferred way goes on from every entry. The second pass follows the trail from the
//! start, and records the tags.
//!
//! When the table and the trail fill the cache, only the state is kept as a checkpoint, and that stretch is read
//! once more when the second pass comes to it.

use super::backward::{BackwardNfa, BackwardState, BackwardStep, has_start};
use super::columns::Columns;
use super::nfa::TaggedNfa;
use super::score::Scores;
use super::state::{Tag, Tagger};
use crate::engine::cache::{StateCache, TransitionTable, UNKNOWN};
use crate::engine::pool::Pool;
use crate::input::Haystack;
use crate::prelude::*;

/// In the trail, an offset inside a character of several bytes.
const INSIDE: u32 = u32::MAX;
/// The row of the state with no entries: before the end of the match is read, and where no way leads to it.
const EMPTY: u32 = 0;
/// The trail grows by at most so many offsets between two looks at its size.
const STRIDE: usize = 1 << 12;
/// The steps for each offset that do not count against the work limit.
const FREE_WORK: u64 = 1024;
/// What a set keeps for a list of tags, besides the tags.
const LIST_BYTES: usize = 48;

pub(super) struct TwoPass {
    backward: BackwardNfa,
    caches: Pool<TwoPassCache>,
}

/// How the preferred way goes on from one entry of a state, over one symbol.
#[derive(Clone, Copy)]
struct Link {
    /// The index of the entry that it leads to, in the state after the symbol.
    entry_index: u32,
    /// The index of the list of tags that it passes.
    tags: u32,
}

struct TwoPassCache {
    /// A transition carries the index of its first link.
    states: StateCache<BackwardState, u32>,
    /// For each transition, one for each entry of the state that it leads to.
    links: Vec<Link>,
    /// The first list is empty.
    tags: OrderedSet<Vec<Tag>>,
    /// The first link of the transition at each offset, from the last offset back.
    trail: Vec<u32>,
    step: BackwardStep,
    /// Room for a new state, and for the tags of a new link.
    new_state: BackwardState,
    new_tags: Vec<Tag>,
}

/// One match.
struct Job<'a> {
    nfa: &'a TaggedNfa,
    backward: &'a BackwardNfa,
    limits: &'a Limits,
    text: &'a Haystack<'a>,
    end: usize,
}

/// A part of the match whose trail was dropped, and the state after it.
struct Checkpoint {
    stretch: Range<usize>,
    after: BackwardState,
}

impl TwoPass {
    pub fn new(nfa: &TaggedNfa, scores: Scores) -> Self {
        Self { backward: BackwardNfa::new(nfa, scores), caches: Pool::new() }
    }

    pub fn is_weighted(&self) -> bool {
        !matches!(self.backward.scores, Scores::Equal)
    }

    /// Records the preferred way to match all of `span`, and tells whether there is one.
    pub fn find(
        &self,
        nfa: &TaggedNfa,
        limits: &Limits,
        text: &Haystack<'_>,
        span: Range<usize>,
        record: &mut impl Tagger,
    ) -> Result<bool> {
        let job = Job { nfa, backward: &self.backward, limits, text, end: span.end };
        self.caches.with(|| TwoPassCache::new(&job), |cache| cache.find(&job, span.start, record))
    }
}

impl Job<'_> {
    /// The bytes for the table and the trail together. As many again are left for vectors to grow in.
    fn capacity(&self) -> usize {
        self.limits.cache.min(self.limits.memory).min(UNKNOWN as usize) / 2
    }
}

impl TwoPassCache {
    fn new(job: &Job<'_>) -> Self {
        let mut cache = Self {
            // The other half is for the trail.
            states: StateCache::new(job.nfa.columns.width(), job.capacity() / 2),
            links: Vec::new(),
            tags: OrderedSet::default(),
            trail: Vec::new(),
            step: BackwardStep::default(),
            new_state: BackwardState::new(),
            new_tags: Vec::new(),
        };
        cache.restart(&[]);
        cache
    }

    fn find(&mut self, job: &Job<'_>, start: usize, record: &mut impl Tagger) -> Result<bool> {
        if self.states.is_full() {
            self.restart(&[]);
        }
        self.step.work = 0;
        // The end of the match is read as one more symbol.
        let (mut end, mut row, mut after) = (job.end + 1, EMPTY, BackwardState::new());
        let (mut checkpoints, mut held) = (Vec::new(), 0);
        loop {
            let reached;
            (reached, row) = self.read_back(job, row, start..end, job.capacity())?;
            if row == EMPTY || reached == start {
                break;
            }
            let state = self.states.state(row).clone();
            held += 2 * (size_of_val(&state[..]) + size_of::<Checkpoint>());
            job.limits.check_memory(held)?;
            row = self.restart(&state);
            checkpoints.push(Checkpoint {
                stretch: reached..end,
                after: core::mem::replace(&mut after, state),
            });
            end = reached;
        }
        if !has_start(self.states.state(row)) {
            return Ok(false);
        }
        let mut entry_index = self.walk(0, start, record);
        for Checkpoint { stretch, after } in checkpoints.into_iter().rev() {
            let row = self.restart(&after);
            self.read_back(job, row, stretch.clone(), usize::MAX)?;
            entry_index = self.walk(entry_index, stretch.start, record);
        }
        Ok(true)
    }

    /// Empties the table, and gives the row of `state` in it.
    fn restart(&mut self, state: &[u64]) -> u32 {
        self.states.clear();
        self.links.clear();
        self.tags = OrderedSet::from_iter([Vec::new()]);
        self.row_of(&[]);
        self.row_of(state)
    }

    fn row_of(&mut self, state: &[u64]) -> u32 {
        self.states.row_of(state).unwrap_or_else(|| {
            self.states.charge(size_of_val(state));
            self.states.insert(state.to_vec(), 0, 0)
        })
    }

    /// Leaves the trail of `range`, or of as much of its end as there is room or a way for. It gives the
    /// offset and the row that it came to.
    fn read_back(
        &mut self,
        job: &Job<'_>,
        mut row: u32,
        range: Range<usize>,
        capacity: usize,
    ) -> Result<(usize, u32)> {
        let mut at = range.end;
        self.trail.clear();
        loop {
            (at, row) = self.read_any_symbol(job, row, at)?;
            // The first byte of a text may have a column of its own.
            let from = range.start.max(1).max(at.saturating_sub(STRIDE));
            row = self.read_known_bytes(
                &job.nfa.columns,
                row,
                job.text.bytes().get(from..at).unwrap_or_default(),
            );
            at = range.end - self.trail.len();
            let is_full = self.states.bytes() + size_of_val(&self.trail[..]) > capacity;
            if row == EMPTY || at == range.start || is_full {
                return Ok((at, row));
            }
        }
    }

    /// Reads the symbol that ends at `at`, and gives the offset and the row before it.
    #[inline]
    fn read_any_symbol(&mut self, job: &Job<'_>, row: u32, at: usize) -> Result<(usize, u32)> {
        let before = if at > job.end { job.end } else { job.text.floor(at - 1) };
        let column = job.nfa.columns.at(job.text, before, job.end).0;
        let transition = row as usize + column;
        if self.states.table.next[transition] == UNKNOWN {
            self.add_transition(job, row, column);
            let free = FREE_WORK * (job.end - before) as u64;
            job.limits.check_work(self.step.work.saturating_sub(free))?;
        }
        let link = self.states.table.labels[transition];
        self.trail.extend(core::iter::repeat_n(INSIDE, at - before - 1).chain([link]));
        Ok((before, self.states.table.next[transition]))
    }

    /// The inner loop: reads `bytes` from their end while each has a known transition. A byte that tells too
    /// little has the column of the end of a match, in which only the first row has one.
    #[inline]
    fn read_known_bytes(&mut self, columns: &Columns, mut row: u32, bytes: &[u8]) -> u32 {
        let TransitionTable { next, labels } = &self.states.table;
        let labels = &labels[..next.len()];
        self.trail.reserve(bytes.len());
        for &byte in bytes.iter().rev() {
            let transition = row as usize + columns.by_byte[usize::from(byte)] as usize;
            if next[transition] == UNKNOWN || row == EMPTY {
                break;
            }
            row = next[transition];
            self.trail.push(labels[transition]);
        }
        row
    }

    #[cold]
    fn add_transition(&mut self, job: &Job<'_>, row: u32, column: usize) {
        let first_link = self.links.len();
        let mut before = core::mem::take(&mut self.new_state);
        self.step.run(job.nfa, job.backward, self.states.state(row), column, &mut before);
        for (entry_index, passed) in self.step.continuations() {
            self.new_tags.clear();
            self.new_tags.extend(passed);
            let known = if self.new_tags.is_empty() {
                Some(0)
            } else {
                self.tags.get_index_of(&self.new_tags)
            };
            let tags = known.unwrap_or_else(|| {
                self.states.charge(size_of_val(&self.new_tags[..]) + LIST_BYTES);
                self.tags.insert_full(self.new_tags.clone()).0
            });
            self.links.push(Link { entry_index, tags: tags as u32 });
        }
        self.states.charge(size_of_val(&self.links[first_link..]));
        let transition = row as usize + column;
        self.states.table.next[transition] = self.row_of(&before);
        self.states.table.labels[transition] = first_link as u32;
        self.new_state = before;
    }

    /// Follows the trail from the offset `start` and an entry of its state, and gives the entry at its end.
    fn walk(&self, mut entry_index: u32, start: usize, record: &mut impl Tagger) -> u32 {
        for (at, &first_link) in (start..).zip(self.trail.iter().rev()) {
            if first_link == INSIDE {
                continue;
            }
            let link = self.links[(first_link + entry_index) as usize];
            entry_index = link.entry_index;
            if link.tags != 0 {
                record.apply(&self.tags[link.tags as usize], at);
            }
        }
        entry_index
    }
}
