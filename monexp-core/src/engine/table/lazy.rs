//! A table that is filled as the input asks for it, and emptied when it grows too large.
//!
//! `_* a _{24}` has 2²⁵ states, but a word of a thousand symbols visits at most a thousand.

use super::FINITE;
use crate::algebra::semiring::indicator;
use crate::display::count;
use crate::engine::interface::{Description, Engine, Reason};
use crate::engine::pool::Pool;
use crate::engine::progress::Progress;
use crate::expr::{Input, Symbol};
use crate::plan::table::derivatives::{Derivatives, State};
use crate::plan::table::dfa::Accepts;
use crate::prelude::*;

const UNKNOWN: u32 = u32::MAX;
/// Roughly the bytes of a state besides its row, and of each summand of its term.
const STATE_BYTES: usize = 256;
const SUMMAND_BYTES: usize = 160;

pub(crate) struct LazyTable {
    pub source: Derivatives,
    pub starts: [State; 2],
    capacity: usize,
    caches: Box<Pool<Cache>>,
}

/// One thread's share of the table. State 0 is dead.
pub(crate) struct Cache {
    states: Map<State, Accepts>,
    next: Vec<u32>,
    bytes: usize,
    /// How often the cache was emptied, which renumbers the states.
    pub resets: usize,
}

impl<W: Semiring> Engine<W> for LazyTable {
    fn start(&self, progress: &mut Progress<W>) -> Result<()> {
        progress.memory_or(State::dead).clone_from(&self.starts[0]);
        Ok(())
    }

    fn read(&self, progress: &mut Progress<W>, chunk: &Input<'_>) -> Result<()> {
        let state = progress.memory_or(State::dead);
        *state = self.run(state, chunk).0;
        Ok(())
    }

    fn weight(&self, progress: &mut Progress<W>) -> Result<W> {
        Ok(indicator(progress.memory_or(State::dead).accepts().at_end))
    }

    fn can_match(&self, progress: &Progress<W>) -> bool {
        progress.memory().is_none_or(|state| self.can_accept(state))
    }

    fn weigh(&self, word: &Input<'_>) -> Result<W> {
        Ok(indicator(self.run(&self.starts[0], word).1.at_end))
    }
}

impl LazyTable {
    pub fn describe(&self) -> Description {
        let columns = count(self.source.blocks.count(), "column");
        Description {
            size: format!("states built on demand, {columns} of symbols"),
            cost: "one lookup, and one derivative if the transition is new".into(),
            memory: format!("fixed: a cache of at most {} bytes for each thread", self.capacity),
            reason: Reason::Text(format!("{FINITE}, but too many to list ahead of the input")),
        }
    }

    pub fn new(source: Derivatives, limits: &Limits) -> Self {
        Self { starts: source.starts(), source, capacity: limits.cache, caches: Pool::new() }
    }

    fn new_cache(&self) -> Cache {
        let mut cache = Cache { states: Map::default(), next: Vec::new(), bytes: 0, resets: 0 };
        self.intern(&mut cache, &State::dead());
        cache
    }

    pub fn take_cache(&self) -> Cache {
        self.caches.take().unwrap_or_else(|| self.new_cache())
    }

    pub fn return_cache(&self, cache: Cache) {
        self.caches.put(cache);
    }

    /// Whether some word leads from `from` to a match, as far as a short search can tell.
    pub fn can_accept(&self, from: &State) -> bool {
        const FARTHEST: usize = 64;
        let (mut reached, mut done) = (OrderedSet::from_iter([from.clone()]), 0);
        while let Some(state) = reached.get_index(done).cloned() {
            if state.accepts().at_end || reached.len() > FARTHEST {
                return true;
            }
            reached.extend(
                (0..self.source.blocks.count()).map(|block| self.source.next(&state, block)),
            );
            done += 1;
        }
        false
    }

    pub fn intern(&self, cache: &mut Cache, state: &State) -> u32 {
        if let Some(known) = cache.states.get_index_of(state) {
            return known as u32;
        }
        if cache.bytes > self.capacity && cache.states.len() > 1 {
            *cache = Cache { resets: cache.resets + 1, ..self.new_cache() };
        }
        let width = self.source.blocks.count();
        cache.bytes += STATE_BYTES + 4 * width + SUMMAND_BYTES * state.term.breadth();
        cache.next.resize(cache.next.len() + width, UNKNOWN);
        cache.states.insert_full(state.clone(), state.accepts()).0 as u32
    }

    #[inline]
    pub fn step(&self, cache: &mut Cache, state: u32, symbol: Symbol) -> u32 {
        let block = self.source.blocks.of(symbol);
        match cache.next[state as usize * self.source.blocks.count() + block] {
            UNKNOWN => self.fill(cache, state, block),
            next => next,
        }
    }

    #[cold]
    fn fill(&self, cache: &mut Cache, state: u32, block: usize) -> u32 {
        let (resets, target) = (cache.resets, self.source.next(cache.state(state), block));
        let next = self.intern(cache, &target);
        if cache.resets == resets {
            cache.next[state as usize * self.source.blocks.count() + block] = next;
        }
        next
    }

    /// The state after `word`.
    pub fn run(&self, from: &State, word: &Input<'_>) -> (State, Accepts) {
        self.caches.with(
            || self.new_cache(),
            |cache| {
                let mut state = self.intern(cache, from);
                for symbol in word.symbols() {
                    state = self.step(cache, state, symbol);
                    if state == 0 {
                        break;
                    }
                }
                (cache.state(state).clone(), cache.accepts(state))
            },
        )
    }
}

impl Cache {
    fn state(&self, state: u32) -> &State {
        self.states.get_index(state as usize).expect("a state of this cache").0
    }

    #[inline]
    pub fn accepts(&self, state: u32) -> Accepts {
        self.states[state as usize]
    }
}
