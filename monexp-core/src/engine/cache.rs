//! The state cache of an automaton that is determinised on demand, as in RE2's lazy DFA.
//!
//! `_* a _{24}` has 2²⁵ states, but a text of a thousand symbols visits at most a thousand. Each state gets a
//! row of a table when it is first met, and each transition is computed when it is first taken. From then on a
//! step is one lookup, `next[row + column]`. When the cache is full its owner empties it as a whole, which needs
//! no bookkeeping in that inner loop.
//!
//! Four automata are built this way: the lazy DFA, whose states are sets of threads; the weighted table, whose
//! states are vectors of registers; the backward pass that finds captures; and the memo of a lookup, which is never emptied.

use super::reserve::Reserve;
use crate::prelude::*;
use core::cell::Cell;
use indexmap::Equivalent;

/// Where a transition leads that was never taken. No row has this bit, or the one below it, which is left to the owner.
pub(crate) const UNKNOWN: u32 = 1 << 31;
/// A cache of so many bytes has rows that are far below [`UNKNOWN`].
const MOST_BYTES: usize = 1 << 30;
/// What the map of states keeps for each, besides the state itself.
const ENTRY_BYTES: usize = 32;

/// A row for each state, which is named by its offset.
pub(crate) struct TransitionTable<Label> {
    /// For each row and column, the next row.
    pub next: Vec<u32>,
    /// What each transition carries. It is kept apart, so that a step waits for as small a table as can be.
    pub labels: Vec<Label>,
}

impl<Label> TransitionTable<Label> {
    pub fn bytes(&self) -> usize {
        size_of_val(&self.next[..]) + size_of_val(&self.labels[..])
    }
}

/// The remainder of each row by `FLAG_VALUES` is free for the caller to choose, and so can hold a state's flags.
pub(crate) struct StateCache<State, Label = (), const FLAG_VALUES: usize = 1> {
    pub table: TransitionTable<Label>,
    /// Each state and its row. Its index here is held in the table, after the row's last column.
    states: Map<State, u32>,
    width: usize,
    capacity: usize,
    /// What the states and the labels own.
    owned_bytes: usize,
}

impl<State: Hash + Eq, Label: Clone, const FLAG_VALUES: usize>
    StateCache<State, Label, FLAG_VALUES>
{
    /// For rows of `width` columns, and about `capacity` bytes in all.
    pub fn new(width: usize, capacity: usize) -> Self {
        let table = TransitionTable { next: Vec::new(), labels: Vec::new() };
        Self {
            table,
            states: Map::default(),
            width,
            capacity: capacity.min(MOST_BYTES),
            owned_bytes: 0,
        }
    }

    /// The number of states.
    pub fn count(&self) -> usize {
        self.states.len()
    }

    /// The bytes in use. A vector or a map that grows may have some more to spare.
    pub fn bytes(&self) -> usize {
        let states = self.states.len() * (size_of::<State>() + ENTRY_BYTES);
        self.table.bytes() + states + self.owned_bytes
    }

    /// Whether it should be emptied before it gets more states.
    pub fn is_full(&self) -> bool {
        self.bytes() > self.capacity
    }

    /// Whether it is full even with what the `reserve` can spare.
    pub fn is_full_despite(&mut self, reserve: &Reserve) -> bool {
        while self.is_full() {
            match reserve.grant(self.capacity).min(MOST_BYTES - self.capacity) {
                0 => return true,
                more => self.capacity += more,
            }
        }
        false
    }

    /// Forgets every state, which voids every row.
    pub fn clear(&mut self) {
        self.states.clear();
        self.table.next.clear();
        self.table.labels.clear();
        self.owned_bytes = 0;
    }

    /// Counts memory that a state or a label owns, and that goes when the cache is emptied.
    pub fn charge(&mut self, bytes: usize) {
        self.owned_bytes += bytes;
    }

    #[inline]
    pub fn row_of(&self, state: &(impl ?Sized + Hash + Equivalent<State>)) -> Option<u32> {
        self.states.get(state).copied()
    }

    /// The same, and the number of states with which `state` was compared. A user's weights may all hash alike, and then a lookup
    /// takes as long as many steps.
    #[inline]
    pub fn row_and_comparisons(&self, state: &State) -> (Option<u32>, usize) {
        let sought = Sought(state, Cell::new(0));
        (self.row_of(&sought), sought.1.get())
    }

    /// The number of states that came before the one with this row.
    #[inline]
    pub fn index(&self, row: u32) -> usize {
        self.table.next[row as usize + self.width] as usize
    }

    #[inline]
    pub fn state(&self, row: u32) -> &State {
        self.states.get_index(self.index(row)).expect("each row has its state's index").0
    }

    /// Gives a new state a row, with the remainder `flags`, of unknown transitions that carry `blank`.
    pub fn insert(&mut self, state: State, flags: u32, blank: Label) -> u32 {
        let row = self.table.next.len().next_multiple_of(FLAG_VALUES) + flags as usize;
        self.extend_to(row + self.width + 1, blank);
        self.table.next[row + self.width] = self.states.insert_full(state, row as u32).0 as u32;
        row as u32
    }

    /// Fills the table up to `length` with unknown transitions, and leaves at most a quarter as many to spare.
    pub fn extend_to(&mut self, length: usize, blank: Label) {
        let TransitionTable { next, labels } = &mut self.table;
        if length > next.capacity() {
            let more = length + length / 4 - next.len();
            next.reserve_exact(more);
            labels.reserve_exact(more);
        }
        next.resize(length, UNKNOWN);
        labels.resize(length, blank);
    }
}

/// A state that counts the others with which it is compared.
struct Sought<'a, State>(&'a State, Cell<usize>);

impl<State: Hash> Hash for Sought<'_, State> {
    fn hash<H: Hasher>(&self, hasher: &mut H) {
        self.0.hash(hasher);
    }
}

impl<State: Eq> Equivalent<State> for Sought<'_, State> {
    fn equivalent(&self, other: &State) -> bool {
        self.1.update(|count| count + 1);
        self.0 == other
    }
}
