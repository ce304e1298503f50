//! One step of the backward pass: from the preferred way on from each entry after a symbol, to those before it.
//!
//! In `(a + ab)_x (b?)_y` on `ab`, two ways part at the sum. They share all that came before it, so only their
//! scores count, and then where the parts that are open there end: POSIX prefers the `x` that ends later.
//! Only the order of those ends matters, not their offsets. So a [`BackwardState`] holds their ranks, there are
//! finitely many states, and a table can keep the steps.

use super::nfa::TaggedNfa;
use super::score::{Score, Scores};
use super::state::{Tag, TaggedId, TaggedState};
use crate::prelude::*;
use core::cmp::Ordering;

/// A record for each entry from which the end can be reached, in order. It is flat, so that a new state is one
/// allocation and one hash. A record is its [`Head`]; the two numbers of its score, unless all are equal; and the
/// rank of the end of each open part, the outermost first.
pub(super) type BackwardState = Vec<u64>;

struct Head {
    entry: usize,
    open_parts: usize,
}

impl Head {
    fn pack(&self) -> u64 {
        (self.entry as u64) << 32 | self.open_parts as u64
    }

    fn unpack(word: u64) -> Self {
        Self { entry: (word >> 32) as usize, open_parts: word as u32 as usize }
    }
}

/// Whether a state has the entry at which a match starts. It is then its first.
pub(super) fn has_start(state: &[u64]) -> bool {
    state.first().is_some_and(|&head| Head::unpack(head).entry == 0)
}

/// The edges of a [`TaggedNfa`], by their targets.
pub(super) struct BackwardNfa {
    /// For each state: the states that lead to it without reading, and by which of their choices.
    silent: Vec<Vec<(TaggedId, usize)>>,
    /// For each entry, the states that read into it.
    reading: Vec<Vec<TaggedId>>,
    accepting: Vec<TaggedId>,
    /// For each state, the entries that it is.
    entries: Vec<Vec<usize>>,
    pub scores: Scores,
}

impl BackwardNfa {
    pub fn new(nfa: &TaggedNfa, scores: Scores) -> Self {
        let mut silent = vec![Vec::new(); nfa.states.len()];
        let mut reading = vec![Vec::new(); nfa.entries.len()];
        let mut accepting = Vec::new();
        for (id, state) in nfa.states.iter().enumerate() {
            match *state {
                TaggedState::Accept => accepting.push(id),
                TaggedState::Read(_, entry) => reading[entry].push(id),
                TaggedState::Choice(ref edges) => {
                    for (choice, &(_, next)) in edges.iter().enumerate() {
                        silent[next].push((id, choice));
                    }
                }
                TaggedState::Test(_, next)
                | TaggedState::Tag(_, next)
                | TaggedState::Enter(next)
                | TaggedState::Leave(next) => silent[next].push((id, 0)),
            }
        }
        let mut entries = vec![Vec::new(); nfa.states.len()];
        for (entry, &state) in nfa.entries.iter().enumerate() {
            entries[state].push(entry);
        }
        Self { silent, reading, accepting, entries, scores }
    }
}

/// Linked lists that share their tails. A list is named by its first cell, and the empty one is zero.
struct Lists<T>(Vec<(T, u32)>);

impl<T> Default for Lists<T> {
    fn default() -> Self {
        Self(Vec::new())
    }
}

impl<T: Copy> Lists<T> {
    fn push(&mut self, item: T, rest: u32) -> u32 {
        self.0.push((item, rest));
        self.0.len() as u32
    }

    fn rest(&self, list: u32) -> u32 {
        self.0.get((list as usize).wrapping_sub(1)).map_or(0, |cell| cell.1)
    }

    fn items(&self, mut list: u32) -> impl Iterator<Item = T> {
        core::iter::from_fn(move || {
            let (item, rest) = *self.0.get((list as usize).wrapping_sub(1))?;
            list = rest;
            Some(item)
        })
    }
}

/// The preferred way on from a state.
#[derive(Clone, Copy, Default)]
struct Continuation {
    score: Score,
    /// The list of where its open parts end, the innermost first. Zero is this offset, and more is later.
    ends: u32,
    /// The list of the tags that it passes before the symbol.
    tags: u32,
    /// Where it goes on after the symbol, as the index of an entry of the state.
    entry_index: u32,
    /// Which choice it takes here.
    choice: u32,
}

/// Room for one step.
#[derive(Default)]
pub(super) struct BackwardStep {
    /// For each state whose bit in `pending` is set, the best that was offered so far.
    best: Vec<Continuation>,
    pending: Vec<u64>,
    ends: Lists<u64>,
    tags: Lists<Tag>,
    /// The entries before the symbol.
    reached: Vec<(usize, Continuation)>,
    distinct_ends: Vec<u64>,
    pub work: u64,
}

impl BackwardStep {
    /// Writes the state `before` a column, from the one `after` it.
    pub fn run(
        &mut self,
        nfa: &TaggedNfa,
        backward: &BackwardNfa,
        after: &[u64],
        column: usize,
        before: &mut BackwardState,
    ) {
        let (block, tests) = nfa.columns.split(column);
        self.best.resize(nfa.states.len(), Continuation::default());
        self.pending.resize(nfa.states.len().div_ceil(64), 0);
        self.ends.0.clear();
        self.tags.0.clear();
        if block == nfa.columns.end() {
            let done = Continuation { score: backward.scores.one(), ..Continuation::default() };
            backward.accepting.iter().for_each(|&accept| self.offer(accept, done));
        } else {
            self.read(nfa, backward, after, block);
        }
        self.close(nfa, backward, tests);
        self.reached.sort_unstable_by_key(|&(entry, _)| entry);
        self.write(&backward.scores, before);
    }

    /// For each entry of the state that was written: the index of its entry in the state after, and the tags on the way.
    pub fn continuations(&self) -> impl Iterator<Item = (u32, impl Iterator<Item = Tag>)> {
        self.reached.iter().map(|(_, way)| (way.entry_index, self.tags.items(way.tags)))
    }

    /// Takes back the symbol: offers each record of `after` to the states that read into its entry.
    fn read(&mut self, nfa: &TaggedNfa, backward: &BackwardNfa, mut after: &[u64], block: usize) {
        let symbol = nfa.columns.blocks.sample(block);
        let mut entry_index = 0;
        while let [head, rest @ ..] = after {
            let Head { entry, open_parts } = Head::unpack(*head);
            let (score, rest) = match backward.scores {
                Scores::Equal => (Score::default(), rest),
                _ => (Score::unpack([rest[0], rest[1]]), &rest[2..]),
            };
            let ranks;
            (ranks, after) = rest.split_at(open_parts);
            let ends = ranks.iter().fold(0, |outer, &rank| self.ends.push(rank + 1, outer));
            for &id in &backward.reading[entry] {
                if let TaggedState::Read(class, _) = nfa.states[id]
                    && nfa.classes[class].contains(symbol)
                {
                    self.offer(
                        id,
                        Continuation { score, ends, entry_index, ..Continuation::default() },
                    );
                }
            }
            entry_index += 1;
            self.work += backward.reading[entry].len() as u64;
        }
    }

    #[inline]
    fn offer(&mut self, id: TaggedId, way: Continuation) {
        let bit = 1 << (id % 64);
        if self.pending[id / 64] & bit == 0 || self.beats(&way, &self.best[id]) {
            self.pending[id / 64] |= bit;
            self.best[id] = way;
        }
    }

    /// The better score wins, then the longer outermost part, and then the earlier choice.
    fn beats(&self, way: &Continuation, other: &Continuation) -> bool {
        let by_score = way.score.partial_cmp(&other.score).unwrap_or(Ordering::Equal);
        // The outermost difference decides, and it comes last.
        let ends = self.ends.items(way.ends).zip(self.ends.items(other.ends));
        let by_ends = || ends.fold(Ordering::Equal, |inner, (a, b)| a.cmp(&b).then(inner));
        by_score.then_with(by_ends).then(other.choice.cmp(&way.choice)) == Ordering::Greater
    }

    /// Takes back every edge that reads nothing. They lead to earlier states, so each state is settled in its turn.
    fn close(&mut self, nfa: &TaggedNfa, backward: &BackwardNfa, tests: usize) {
        self.reached.clear();
        for word in 0..self.pending.len() {
            while let bits @ 1.. = self.pending[word] {
                self.pending[word] = bits & (bits - 1);
                let id = 64 * word + bits.trailing_zeros() as usize;
                let rest = self.best[id];
                self.reached.extend(backward.entries[id].iter().map(|&entry| (entry, rest)));
                for &(source, choice) in &backward.silent[id] {
                    let mut way = Continuation { choice: choice as u32, ..rest };
                    match nfa.states[source] {
                        TaggedState::Choice(ref edges) => {
                            way.score = backward.scores.times(edges[choice].0, rest.score)
                        }
                        TaggedState::Test(test, _) if tests >> test & 1 == 0 => continue,
                        TaggedState::Tag(tag, _) => way.tags = self.tags.push(tag, rest.tags),
                        TaggedState::Enter(_) => way.ends = self.ends.rest(rest.ends),
                        TaggedState::Leave(_) => way.ends = self.ends.push(0, rest.ends),
                        _ => {}
                    }
                    self.offer(source, way);
                }
                self.work += backward.silent[id].len() as u64;
            }
        }
    }

    /// Writes the entries that were reached, with ranks for ends and scores relative to the best.
    fn write(&mut self, scores: &Scores, state: &mut BackwardState) {
        let Self { reached, distinct_ends, ends, .. } = self;
        distinct_ends.clear();
        distinct_ends.extend(reached.iter().flat_map(|(_, way)| ends.items(way.ends)));
        distinct_ends.sort_unstable();
        distinct_ends.dedup();
        let rank = |end: u64| distinct_ends.partition_point(|&other| other < end) as u64;
        let better = |a: Score, b: Score| if a < b { b } else { a };
        let best = reached.iter().map(|(_, way)| way.score).reduce(better).unwrap_or_default();

        state.clear();
        for &(entry, way) in &*reached {
            state.push(Head { entry, open_parts: ends.items(way.ends).count() }.pack());
            if !matches!(scores, Scores::Equal) {
                state.extend(scores.less(way.score, best).pack());
            }
            let first = state.len();
            state.extend(ends.items(way.ends).map(rank));
            state[first..].reverse();
        }
        self.work += state.len() as u64;
    }
}
