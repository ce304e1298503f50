//! The states and arcs of a weighted table that one thread has met.
//!
//! A new arc costs a step of the whole circuit, so it only pays if it is taken again. Each symbol that is read earns
//! a little *credit*, and each new arc spends its price. In `_* a _* b _*` the count of `a`s makes a new state at
//! every `a`, so the credit runs out, and the table gives way to another method.

use super::arcs::{Arcs, IDLE, MemoCursor};
use super::carry::Carry;
use crate::engine::accel::LONG;
use crate::engine::cache::{StateCache, TransitionTable, UNKNOWN};
use crate::engine::general::sparse::{Scratch, SparseCircuit};
use crate::engine::vector::{Registers, Vector};
use crate::input::Input;
use crate::plan::blocks::Blocks;
use crate::prelude::*;

/// The most new arcs that can be paid for in advance. A new cache has a quarter of that.
const MOST_CREDIT: usize = 1 << 16;
/// So many symbols that are left to the engine earn as much as one that the table reads.
const SYMBOLS_LEFT: usize = 256;

/// So many comparisons of vectors take as long as a new arc.
const COMPARISONS_PER_ARC: usize = 16;

/// The automaton that a table is the memo of: its states are the vectors of registers, less what is carried.
pub(super) struct VectorAutomaton<W> {
    pub circuit: Arc<SparseCircuit<W>>,
    pub carry: Carry<W>,
    pub blocks: Blocks,
    /// The symbols that the table must read to pay for one new arc.
    pub price: usize,
    /// Given if the table may skip.
    pub idle: Option<Idle<W>>,
}

/// What the states in which no match is under way have in common.
pub(super) struct Idle<W> {
    /// They all have these.
    pub steady: Registers<W>,
    /// They have no other registers than these, which are in order.
    pub shallow: Vec<usize>,
}

impl<W: Semiring> Idle<W> {
    fn holds_of(&self, registers: &Registers<W>) -> bool {
        registers.iter().all(|pair| self.shallow.binary_search(&pair.0).is_ok())
            && self.steady.iter().all(|pair| registers.contains(pair))
    }
}

impl<W> VectorAutomaton<W> {
    fn first_credit(&self) -> usize {
        MOST_CREDIT * self.price / 4
    }

    /// The columns of a row: one for each block, and one for the result.
    pub fn width(&self) -> usize {
        self.blocks.count() + 1
    }
}

impl<W: Semiring> VectorAutomaton<W> {
    /// Whether ways only get worse, and some do so without end. Where they are short, as in a score matrix, the states that are
    /// left after pruning are still too many to pay.
    fn gains_by_pruning(&self, scratch: &mut Scratch<W>) -> bool {
        const MOST_TRIED: usize = 64;
        let (circuit, one) = (&*self.circuit, W::one());
        let mut worsens = |register: usize, block: usize| {
            let after =
                circuit.after(&[(register, one.clone())], self.blocks.sample(block), scratch);
            after.iter().any(|(to, weight)| *to == register && *weight != one)
        };
        let mut tried = 0..circuit.circuit.registers.len().min(MOST_TRIED);
        matches!(self.carry, Carry::Total(..))
            && self.idle.is_none()
            && circuit.constants.iter().all(|k| one.plus(k) == one)
            && tried.any(|register| (0..self.blocks.count()).any(|block| worsens(register, block)))
    }
}

pub(super) struct MemoCache<W> {
    states: StateCache<Vector<W>, W, 2>,
    /// The row of the start, and what is carried there.
    pub start: MemoCursor<W>,
    /// The row in which only the steady registers are in use, where a skip lands.
    pub landing: usize,
    scratch: Scratch<W>,
    /// Whether a state holds the total, and no way that cannot beat it. That is decided when the credit first runs out.
    prunes: Option<bool>,
    /// In symbols.
    credit: usize,
    /// The symbols of short words that it has read since its last snapshot.
    pub since_snapshot: usize,
}

impl<W: Semiring> MemoCache<W> {
    #[cold]
    pub fn new(automaton: &VectorAutomaton<W>, capacity: usize) -> Self {
        let mut cache = Self {
            states: StateCache::new(automaton.width(), capacity),
            start: MemoCursor { row: 0, carried: W::zero(), at: 0 },
            landing: 0,
            scratch: Scratch::new(automaton.circuit.circuit.ops.len()),
            prunes: None,
            credit: automaton.first_credit(),
            since_snapshot: 0,
        };
        cache.restart(automaton);
        cache
    }

    #[inline]
    pub fn table(&self) -> &TransitionTable<W> {
        &self.states.table
    }

    pub fn registers(&self, row: usize) -> Registers<W> {
        self.states.state(row as u32).0.clone()
    }

    /// As [`Arcs::follow`], with new arcs as they are needed. It is false if it ran out of credit.
    #[inline(always)]
    pub fn run<const RESTS: bool>(
        &mut self,
        automaton: &VectorAutomaton<W>,
        text: &Input<'_>,
        cursor: &mut MemoCursor<W>,
        awake: Range<usize>,
    ) -> bool {
        loop {
            let from = cursor.at;
            let arcs = Arcs { table: self.table(), unknown: UNKNOWN, awake: awake.clone() };
            let unknown_block =
                arcs.follow::<RESTS>(&automaton.blocks, &automaton.carry, text, cursor);
            self.earn(automaton, cursor.at - from);
            let Some(block) = unknown_block else { return true };
            let Some(row) = self.add_arc(automaton, cursor.row, block) else { return false };
            cursor.row = row;
        }
    }

    /// The row of a state, which it pays for as for an arc. That may empty the cache.
    pub fn enter(
        &mut self,
        automaton: &VectorAutomaton<W>,
        registers: Registers<W>,
    ) -> Option<usize> {
        self.credit = self.credit.checked_sub(automaton.price)?;
        if self.states.is_full() {
            self.restart(automaton);
        }
        Some(self.row_of(automaton, registers))
    }

    /// States that did not recur in a long word would only lead the next one as far in vain. The text
    /// that is left to the engine pays a little, so that the table is tried again in time.
    #[cold]
    pub fn give_way(&mut self, automaton: &VectorAutomaton<W>, read: usize, length: usize) {
        if read > LONG {
            self.restart(automaton);
        }
        self.earn(automaton, length / SYMBOLS_LEFT + 1);
    }

    #[inline]
    fn earn(&mut self, automaton: &VectorAutomaton<W>, symbols: usize) {
        self.credit = self.credit.saturating_add(symbols).min(MOST_CREDIT * automaton.price);
    }

    fn restart(&mut self, automaton: &VectorAutomaton<W>) {
        self.states.clear();
        let mut registers = automaton.circuit.initial.clone();
        self.start.carried = self.take_carried(automaton, &mut registers);
        self.start.row = self.row_of(automaton, registers);
        self.landing =
            automaton.idle.as_ref().map_or(0, |idle| self.row_of(automaton, idle.steady.clone()));
    }

    /// Makes a state of `registers`, and gives the part that rides on the arcs.
    pub fn take_carried(&self, automaton: &VectorAutomaton<W>, registers: &mut Registers<W>) -> W {
        if const { W::LAWS.is_selective() } && self.prunes == Some(true) {
            automaton.carry.prune(registers);
            return W::zero();
        }
        automaton.carry.take(registers)
    }

    /// Gives the table a second chance, with other states, if it can have one.
    fn start_pruning(&mut self, automaton: &VectorAutomaton<W>) -> Option<()> {
        if const { !W::LAWS.is_selective() } || self.prunes.is_some() {
            return None;
        }
        self.prunes.insert(automaton.gains_by_pruning(&mut self.scratch)).then_some(())?;
        self.credit = automaton.first_credit();
        self.restart(automaton);
        Some(())
    }

    /// Fills one arc, and gives its row, which is another if the cache had to be emptied.
    #[cold]
    fn add_arc(
        &mut self,
        automaton: &VectorAutomaton<W>,
        row: usize,
        block: usize,
    ) -> Option<usize> {
        let before = self.registers(row);
        if self.credit < automaton.price {
            self.start_pruning(automaton)?;
        }
        let mut after =
            automaton.circuit.after(&before, automaton.blocks.sample(block), &mut self.scratch);
        let row = self.enter(automaton, before)?;
        self.states.table.labels[row + block] = self.take_carried(automaton, &mut after);
        self.states.table.next[row + block] = self.row_of(automaton, after) as u32;
        Some(row)
    }

    fn row_of(&mut self, automaton: &VectorAutomaton<W>, registers: Registers<W>) -> usize {
        let mut state = Vector(registers);
        let (found, comparisons) = self.states.row_and_comparisons(&state);
        self.credit =
            self.credit.saturating_sub(comparisons / COMPARISONS_PER_ARC * automaton.price);
        if let Some(row) = found {
            return row as usize;
        }
        let result = automaton.circuit.result(&state.0, &mut self.scratch);
        state.0.shrink_to_fit();
        self.states.charge(size_of_val(&state.0[..]));
        let is_idle = automaton.idle.as_ref().is_some_and(|idle| idle.holds_of(&state.0));
        let row = self.states.insert(state, if is_idle { IDLE } else { 0 }, W::zero()) as usize;
        self.states.table.labels[row + automaton.blocks.count()] = result;
        row
    }
}
