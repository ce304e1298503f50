//! The memo of any engine whose progress has a key: an automaton that is determinised on demand, for a walk through many words.
//!
//! `"cat"~1` comes to the same progress after `x` as after `y`, and after `xa` as after `ya`. A dictionary has thousands of prefixes
//! that lead to a few dozen such states, so each step of the engine is taken once, and is a lookup from then on. All progresses from
//! which no match can follow are one dead state.
//!
//! A walk holds rows, so the memo is never emptied. Once it is full, it hands each new progress to its caller.

use super::next::{Continuations, Inquiry, Key};
use crate::engine::cache::{StateCache, UNKNOWN};
use crate::engine::interface::{After, Engine};
use crate::engine::progress::Progress;
use crate::expr::Symbol;
use crate::input::Input;
use crate::prelude::*;

/// The row of the dead state, which has no entries.
pub(crate) const DEAD: u32 = UNKNOWN - 1;

/// The searches that tell whether an `&` or a `!` leaves any match possible may visit so many states. The engine's own test
/// does from then on.
const STATES_TO_SEARCH: usize = 4096;
/// If finding a state takes more comparisons, the keys hash alike, and each new one would slow the next down.
const MOST_COMPARISONS: usize = 64;

pub(crate) struct Memo<'a, W> {
    inquiry: Inquiry<'a, W>,
    states: StateCache<Key<W>>,
    /// In the order of the states.
    known: Vec<Known<W>>,
    /// The progress that is being placed.
    new: Progress<W>,
    is_closed: bool,
}

struct Known<W> {
    progress: Progress<W>,
    /// Once it has been asked for.
    weight: Option<W>,
}

pub(crate) enum Target<W> {
    /// It may be [`DEAD`].
    Row(u32),
    /// It has no key, or there is no room for it.
    Outside(Box<Progress<W>>),
}

impl<'a, W: Semiring> Memo<'a, W> {
    pub(super) fn new(of: &'a Continuations, engine: &'a dyn Engine<W>, limits: &Limits) -> Self {
        Self {
            inquiry: of.inquiry(engine, STATES_TO_SEARCH),
            // The other half is for the vectors to grow in.
            states: StateCache::new(of.blocks.count(), limits.cache / 2),
            known: Vec::new(),
            new: Progress::new(),
            is_closed: false,
        }
    }

    /// Where a word starts, with this `progress`.
    pub fn start(&mut self, progress: Progress<W>) -> Target<W> {
        self.new = progress;
        self.place_new(None)
    }

    /// For each byte that is a whole symbol, the row that it leads to from `row`, if that step has been taken.
    #[inline(always)]
    pub fn known_steps(&self, row: u32) -> impl Fn(u8) -> Option<u32> {
        let (steps, blocks) =
            (&self.states.table.next[row as usize..], &*self.inquiry.of.blocks.low);
        move |byte| {
            steps.get(blocks[usize::from(byte)] as usize).copied().filter(|&next| next != UNKNOWN)
        }
    }

    #[inline]
    pub fn after(&mut self, row: u32, symbol: Symbol) -> Result<Target<W>> {
        let place = row as usize + self.inquiry.of.blocks.of(symbol);
        if let next @ ..UNKNOWN = self.states.table.next[place] {
            return Ok(Target::Row(next));
        }
        self.add_step(row, symbol, place)
    }

    #[inline(never)]
    fn add_step(&mut self, row: u32, symbol: Symbol, place: usize) -> Result<Target<W>> {
        self.new.clone_from(&self.known[self.states.index(row)].progress);
        Input::with_symbol(symbol, |word| self.inquiry.engine.read(&mut self.new, word))?;
        let target = self.place_new(Some(symbol));
        if let Target::Row(next) = target {
            self.states.table.next[place] = next;
        }
        Ok(target)
    }

    /// The weight of the words that lead to `row`, which may be an overflow.
    #[inline]
    pub fn weight(&mut self, row: u32) -> Result<W> {
        let Known { progress, weight } = &mut self.known[self.states.index(row)];
        if let Some(weight) = weight {
            return Ok(weight.clone());
        }
        let new = self.inquiry.engine.weight(progress, After::END)?;
        self.states.charge(new.heap_size());
        Ok(weight.insert(new).clone())
    }

    /// Finds the state of the new progress, whose `last` symbol is this.
    fn place_new(&mut self, last: Option<Symbol>) -> Target<W> {
        let engine = self.inquiry.engine;
        if !engine.is_alive(&self.new) {
            return Target::Row(DEAD);
        }
        let key = if self.is_closed { None } else { engine.state_key(&self.new) };
        let Some(key) = key.map(|key| (key, self.inquiry.of.sides.of(last))) else {
            return Target::Outside(Box::new(self.new.clone()));
        };
        let (row, comparisons) = self.states.row_and_comparisons(&key);
        self.is_closed = comparisons > MOST_COMPARISONS || self.states.is_full();
        if let Some(row) = row {
            return Target::Row(row);
        }
        // A search that fails, as at an overflow, rules nothing out.
        if self.inquiry.budget > 0 && self.inquiry.can_match(&self.new, last) == Ok(false) {
            return Target::Row(DEAD);
        }
        // The progress owns about as much as its key does.
        let spilled =
            size_of_val(&self.new.registers[..]) * usize::from(self.new.registers.spilled());
        self.states.charge(size_of::<Known<W>>() + spilled + 2 * key.0.heap_size());
        self.known.push(Known { progress: self.new.clone(), weight: None });
        Target::Row(self.states.insert(key, 0, ()))
    }
}
