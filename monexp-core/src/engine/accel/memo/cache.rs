//! The states and arcs that one thread has met. New arcs are paid for by the symbols read.

use super::arcs::{Arcs, MemoCursor, UNKNOWN};
use super::table::WeightedTable;
use crate::engine::accel::methods::LONG;
use crate::engine::general::sparse::{Registers, Scratch};
use crate::input::Input;
use crate::prelude::*;

/// The most new arcs that can be paid for in advance.
const MOST_CREDIT: usize = 1 << 16;

#[derive(PartialEq)]
struct Key<W>(Registers<W>);

// A NaN is equal to nothing, which only makes its state new each time.
impl<W: Semiring> Eq for Key<W> {}

impl<W: Semiring> Hash for Key<W> {
    fn hash<H: Hasher>(&self, hasher: &mut H) {
        for (register, weight) in &self.0 {
            hasher.write_usize(*register);
            weight.hash_weight(hasher);
        }
    }
}

pub(crate) struct MemoCache<W> {
    pub arcs: Arcs<W>,
    states: OrderedSet<Key<W>>,
    state_bytes: usize,
    scratch: Scratch<W>,
    /// In symbols.
    credit: usize,
    /// The symbols of short words that it has read since its arcs were last copied.
    pub uncopied: usize,
}

impl<W: Semiring> MemoCache<W> {
    #[cold]
    pub fn new(table: &WeightedTable<W>) -> Self {
        let (next, weights, states, state_bytes, uncopied) = Default::default();
        let (scratch, credit) =
            (Scratch::new(table.circuit.circuit.ops.len()), MOST_CREDIT * table.price / 4);
        let arcs = Arcs { next, weights, initial: W::zero(), unknown: UNKNOWN };
        let mut cache = Self { arcs, states, state_bytes, scratch, credit, uncopied };
        cache.restart(table);
        cache
    }

    #[inline]
    fn earn(&mut self, table: &WeightedTable<W>, symbols: usize) {
        self.credit = self.credit.saturating_add(symbols).min(MOST_CREDIT * table.price);
    }

    /// As [`Arcs::follow`], with new arcs as they are needed. It is false if it ran out of credit.
    #[inline(always)]
    pub fn run<const RESTS: bool>(
        &mut self,
        table: &WeightedTable<W>,
        text: &Input<'_>,
        cursor: &mut MemoCursor<W>,
    ) -> bool {
        loop {
            let from = cursor.at;
            let unknown = self.arcs.follow::<RESTS>((&table.blocks, &table.carry), text, cursor);
            self.earn(table, cursor.at - from);
            let Some(block) = unknown else { return true };
            let Some(row) = self.add_arc(table, cursor.row, block) else { return false };
            cursor.row = row;
        }
    }

    /// States that did not recur in a long word would only lead the next one as far in vain. The text
    /// that is left to the engine pays a little, so that the table is tried again in time.
    #[cold]
    pub fn give_way(&mut self, table: &WeightedTable<W>, read: usize, length: usize) {
        if read > LONG {
            self.restart(table);
        }
        self.earn(table, length / 256 + 1);
    }

    fn restart(&mut self, table: &WeightedTable<W>) {
        (self.states, self.arcs.next, self.arcs.weights, self.state_bytes) = Default::default();
        let mut registers = table.circuit.initial.clone();
        self.arcs.initial = table.carry.take(&mut registers);
        self.row_of(table, registers);
    }

    pub fn registers(&self, table: &WeightedTable<W>, row: usize) -> Registers<W> {
        self.states[row / (table.blocks.count() + 1)].0.clone()
    }

    /// The row of a state, which it pays for as for an arc. That may empty the cache.
    pub fn enter(&mut self, table: &WeightedTable<W>, registers: Registers<W>) -> Option<usize> {
        self.credit = self.credit.checked_sub(table.price)?;
        // The rest is for room to grow, and for the copies.
        if self.arcs.bytes() + self.state_bytes > table.capacity.min(UNKNOWN as usize) / 5 * 3 {
            self.restart(table);
        }
        Some(self.row_of(table, registers))
    }

    /// Fills one arc, and gives its row, which is another if the cache had to be emptied.
    #[cold]
    fn add_arc(&mut self, table: &WeightedTable<W>, row: usize, block: usize) -> Option<usize> {
        let registers = (self.credit >= table.price).then(|| self.registers(table, row))?;
        let mut after =
            table.circuit.after(&registers, table.blocks.sample(block), &mut self.scratch);
        let row = self.enter(table, registers)?;
        self.arcs.weights[row + block] = table.carry.take(&mut after);
        self.arcs.next[row + block] = self.row_of(table, after) as u32;
        Some(row)
    }

    fn row_of(&mut self, table: &WeightedTable<W>, mut registers: Registers<W>) -> usize {
        registers.shrink_to_fit();
        let (index, is_new) = self.states.insert_full(Key(registers));
        if let Some(Key(registers)) = self.states.last().filter(|_| is_new) {
            self.arcs
                .push(table.blocks.count(), table.circuit.result(registers, &mut self.scratch));
            self.state_bytes += size_of_val(&registers[..]) + 96;
        }
        index * (table.blocks.count() + 1)
    }
}
