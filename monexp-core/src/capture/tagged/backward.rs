//! One step back: from the preferred way on from each entry after a symbol, to those before it.
//!
//! Two ways that part at a choice share all that came before it, so only their scores count, and then where
//! the parts that are open at the choice end. Only the order of those ends matters. So a [`BackwardState`] holds their
//! ranks, there are finitely many states, and a table can keep the steps.

use super::nfa::{Tag, TaggedId, TaggedNfa, TaggedState};
use super::score::{Score, Scores};
use crate::prelude::*;
use core::cmp::Ordering;

/// For each entry from which the end can be reached, in order: its index and its number of open parts, the
/// two numbers of its score unless all are equal, and the rank of each part's end, the outermost first.
pub(super) type BackwardState = Vec<u64>;

/// Which step leads to which, read backward.
pub(super) struct Sources {
    /// For each step: the steps that lead to it without reading, and by which of their choices.
    silent: Vec<Vec<(TaggedId, usize)>>,
    /// For each entry, the steps that read into it. The accepting steps come last.
    reading: Vec<Vec<TaggedId>>,
    /// For each step, the entries that it is.
    entries: Vec<Vec<usize>>,
    pub scores: Scores,
}

/// The preferred way on from a step.
#[derive(Clone, Copy, Default)]
struct Continuation {
    score: Score,
    /// Lists, by their first cell. The empty list is zero.
    ends: u32,
    tags: u32,
    /// Where it goes on after the symbol, as a place in the state.
    then: u32,
    choice: u32,
}

/// Room for one step.
#[derive(Default)]
pub(super) struct BackwardStep {
    ways: Vec<Continuation>,
    pending: Vec<u64>,
    /// Cells of lists: an end, innermost first, or a tag; and the rest of the list.
    ends: Vec<(u64, u32)>,
    tags: Vec<(Tag, u32)>,
    reached: Vec<(usize, Continuation)>,
    ranks: Vec<u64>,
    pub work: u64,
}

impl Sources {
    pub fn new(ways: &TaggedNfa, scores: Scores) -> Self {
        let (mut silent, mut entries) =
            (vec![Vec::new(); ways.steps.len()], vec![Vec::new(); ways.steps.len()]);
        let mut reading = vec![Vec::new(); ways.entries.len() + 1];
        for (id, step) in ways.steps.iter().enumerate() {
            match *step {
                TaggedState::Accept => reading[ways.entries.len()].push(id),
                TaggedState::Read(_, entry) => reading[entry].push(id),
                TaggedState::Choice(ref edges) => edges
                    .iter()
                    .enumerate()
                    .for_each(|(choice, edge)| silent[edge.1].push((id, choice))),
                TaggedState::Test(_, next)
                | TaggedState::Tag(_, next)
                | TaggedState::Enter(next)
                | TaggedState::Leave(next) => silent[next].push((id, 0)),
            }
        }
        ways.entries.iter().enumerate().for_each(|(entry, &step)| entries[step].push(entry));
        Self { silent, reading, entries, scores }
    }

    /// Whether a state has the entry at which a match starts. It is then its first.
    pub fn has_start(state: &[u64]) -> bool {
        state.first().is_some_and(|head| head >> 32 == 0)
    }
}

fn push<T>(cells: &mut Vec<(T, u32)>, item: T, rest: u32) -> u32 {
    cells.push((item, rest));
    cells.len() as u32 - 1
}

fn list<T: Copy>(cells: &[(T, u32)], first: u32) -> impl Iterator<Item = T> {
    let rest = |&cell: &u32| Some(cells[cell as usize].1);
    core::iter::successors(Some(first), rest)
        .take_while(|&cell| cell != 0)
        .map(|cell| cells[cell as usize].0)
}

impl BackwardStep {
    /// Writes the state `before` a column, from the one `after` it. For each of its entries, `link` gets
    /// the place in `after` where the preferred way goes on, and the tags that it passes.
    pub fn step(
        &mut self,
        (ways, sources): (&TaggedNfa, &Sources),
        (after, column): (&[u64], usize),
        before: &mut BackwardState,
        link: &mut dyn FnMut(u32, &mut dyn Iterator<Item = Tag>),
    ) {
        let (block, tests) = ways.columns.split(column);
        self.ways.resize(ways.steps.len(), Continuation::default());
        self.pending.resize(ways.steps.len().div_ceil(64), 0);
        self.ends.resize(1, (0, 0));
        self.tags.resize(1, (Tag::Close(0), 0));
        if block == ways.columns.end() {
            let way = Continuation { score: sources.scores.one(), ..Continuation::default() };
            sources.reading[ways.entries.len()].iter().for_each(|&accept| self.offer(accept, way));
        } else {
            self.read((ways, sources), after, block);
        }
        self.spread((ways, sources), tests);
        self.reached.sort_unstable_by_key(|pair| pair.0);
        self.reached.iter().for_each(|(_, way)| link(way.then, &mut list(&self.tags, way.tags)));
        self.write(&sources.scores, before);
    }

    fn read(&mut self, (ways, sources): (&TaggedNfa, &Sources), mut after: &[u64], block: usize) {
        let (symbol, mut then) = (ways.columns.blocks.sample(block), 0);
        while let [head, rest @ ..] = after {
            let (score, rest) = match (&sources.scores, rest) {
                (Scores::Equal, _) => (Score::default(), rest),
                (_, rest) => (Score(rest[0] as i64, f64::from_bits(rest[1])), &rest[2..]),
            };
            let ranks;
            (ranks, after) = rest.split_at(*head as u32 as usize);
            let ends = ranks.iter().fold(0, |outer, &rank| push(&mut self.ends, rank + 1, outer));
            for &id in &sources.reading[(head >> 32) as usize] {
                if matches!(ways.steps[id], TaggedState::Read(class, _) if ways.classes[class].contains(symbol))
                {
                    self.offer(id, Continuation { score, ends, then, ..Continuation::default() });
                }
            }
            (then, self.work) =
                (then + 1, self.work + sources.reading[(head >> 32) as usize].len() as u64);
        }
    }

    #[inline]
    fn offer(&mut self, id: TaggedId, way: Continuation) {
        if self.pending[id / 64] >> (id % 64) & 1 == 0 || self.beats(&way, &self.ways[id]) {
            self.pending[id / 64] |= 1 << (id % 64);
            self.ways[id] = way;
        }
    }

    fn beats(&self, way: &Continuation, other: &Continuation) -> bool {
        // The outermost difference decides, and it comes last.
        let ends = list(&self.ends, way.ends).zip(list(&self.ends, other.ends));
        let by_ends = || ends.fold(Ordering::Equal, |inner, (a, b)| a.cmp(&b).then(inner));
        let by_score = way.score.partial_cmp(&other.score).unwrap_or(Ordering::Equal);
        by_score.then_with(by_ends).then(other.choice.cmp(&way.choice)) == Ordering::Greater
    }

    /// Takes back every step that reads nothing, each once all that it leads to are settled.
    fn spread(&mut self, (ways, sources): (&TaggedNfa, &Sources), tests: usize) {
        self.reached.clear();
        for word in 0..self.pending.len() {
            while let bits @ 1.. = self.pending[word] {
                self.pending[word] = bits & (bits - 1);
                let id = 64 * word + bits.trailing_zeros() as usize;
                let rest = self.ways[id];
                sources.entries[id].iter().for_each(|&entry| self.reached.push((entry, rest)));
                for &(source, choice) in &sources.silent[id] {
                    let mut way = Continuation { choice: choice as u32, ..rest };
                    match ways.steps[source] {
                        TaggedState::Choice(ref edges) => {
                            way.score = sources.scores.times(edges[choice].0, rest.score)
                        }
                        TaggedState::Test(test, _) if tests >> test & 1 == 0 => continue,
                        TaggedState::Tag(tag, _) => way.tags = push(&mut self.tags, tag, rest.tags),
                        TaggedState::Enter(_) => way.ends = self.ends[rest.ends as usize].1,
                        TaggedState::Leave(_) => way.ends = push(&mut self.ends, 0, rest.ends),
                        _ => {}
                    }
                    self.offer(source, way);
                }
                self.work += sources.silent[id].len() as u64;
            }
        }
    }

    fn write(&mut self, scores: &Scores, state: &mut BackwardState) {
        let Self { reached, ranks, ends, work, .. } = self;
        ranks.clear();
        reached.iter().for_each(|(_, way)| ranks.extend(list(ends, way.ends)));
        ranks.sort_unstable();
        ranks.dedup();
        let best = reached
            .iter()
            .map(|pair| pair.1.score)
            .reduce(|a, b| if a < b { b } else { a })
            .unwrap_or_default();
        state.clear();
        for (entry, way) in &*reached {
            state.push((*entry as u64) << 32 | list(ends, way.ends).count() as u64);
            if !matches!(scores, Scores::Equal) {
                let Score(exponent, number) = scores.less(way.score, best);
                state.extend([exponent as u64, number.to_bits()]);
            }
            let first = state.len();
            state.extend(
                list(ends, way.ends).map(|end| ranks.partition_point(|&other| other < end) as u64),
            );
            state[first..].reverse();
        }
        *work += state.len() as u64;
    }
}
