//! The states and arcs of a weighted table that one thread has met.
//!
//! A new arc costs a step of the whole circuit, so it only pays if it is taken again. Each symbol that is read earns
//! a little *credit*, and each new arc spends its price. In `_* a _* b _*` the count of `a`s makes a new state at
//! every `a`, so the credit runs out, and the table gives way to another method.

use super::arcs::{Arcs, MemoCursor};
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

/// The automaton that a table is the memo of: its states are the vectors of registers, less what is carried.
pub(super) struct VectorAutomaton<W> {
    pub circuit: Arc<SparseCircuit<W>>,
    pub carry: Carry<W>,
    pub blocks: Blocks,
    /// The symbols that the table must read to pay for one new arc.
    pub price: usize,
}

impl<W> VectorAutomaton<W> {
    /// The columns of a row: one for each block, and one for the result.
    pub fn width(&self) -> usize {
        self.blocks.count() + 1
    }
}

pub(super) struct MemoCache<W> {
    states: StateCache<Vector<W>, W>,
    /// What is carried before the first symbol.
    pub initial: W,
    scratch: Scratch<W>,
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
            initial: W::zero(),
            scratch: Scratch::new(automaton.circuit.circuit.ops.len()),
            credit: MOST_CREDIT * automaton.price / 4,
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
    ) -> bool {
        loop {
            let from = cursor.at;
            let arcs = Arcs { table: self.table(), unknown: UNKNOWN };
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
        self.initial = automaton.carry.take(&mut registers);
        self.row_of(automaton, registers);
    }

    /// Fills one arc, and gives its row, which is another if the cache had to be emptied.
    #[cold]
    fn add_arc(
        &mut self,
        automaton: &VectorAutomaton<W>,
        row: usize,
        block: usize,
    ) -> Option<usize> {
        if self.credit < automaton.price {
            return None;
        }
        let before = self.registers(row);
        let mut after =
            automaton.circuit.after(&before, automaton.blocks.sample(block), &mut self.scratch);
        let row = self.enter(automaton, before)?;
        self.states.table.labels[row + block] = automaton.carry.take(&mut after);
        self.states.table.next[row + block] = self.row_of(automaton, after) as u32;
        Some(row)
    }

    fn row_of(&mut self, automaton: &VectorAutomaton<W>, registers: Registers<W>) -> usize {
        let mut state = Vector(registers);
        if let Some(row) = self.states.row_of(&state) {
            return row as usize;
        }
        let result = automaton.circuit.result(&state.0, &mut self.scratch);
        state.0.shrink_to_fit();
        self.states.charge(size_of_val(&state.0[..]));
        let row = self.states.insert(state, 0, W::zero()) as usize;
        self.states.table.labels[row + automaton.blocks.count()] = result;
        row
    }
}
