//! The states and arcs that one thread has met.

use super::carry::{Carry, Registers};
use crate::engine::general::sparse::{Scratch, SparseCircuit};
use crate::expr::{Input, Position};
use crate::plan::blocks::Blocks;
use crate::prelude::*;

/// What all threads share.
pub(super) struct Source<W> {
    pub circuit: SparseCircuit<W>,
    pub carry: Carry<W>,
    pub blocks: Blocks,
    pub limits: Limits,
    /// The symbols that the table must read to pay for one new arc.
    pub price: usize,
}

/// An arc that was never taken.
const UNKNOWN: usize = usize::MAX;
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

pub(super) struct Cache<W> {
    states: OrderedSet<Key<W>>,
    /// A row for each state, named by its offset. Each block has the next row and the weight carried,
    /// and one more column has the state's result. The first row is the start.
    arcs: Vec<(usize, W)>,
    /// What is carried before the first symbol.
    initial: W,
    bytes: usize,
    scratch: Scratch<W>,
    /// In symbols.
    credit: usize,
}

impl<W: Semiring> Cache<W> {
    pub fn new(source: &Source<W>) -> Self {
        let (scratch, credit) =
            (Scratch::new(source.circuit.circuit.ops.len()), MOST_CREDIT * source.price / 4);
        Self {
            states: OrderedSet::default(),
            arcs: Vec::new(),
            initial: W::zero(),
            bytes: 0,
            scratch,
            credit,
        }
    }

    /// The weight of `word`, unless its arcs are too often new.
    #[inline]
    pub fn weigh(&mut self, source: &Source<W>, word: &Input<'_>) -> Option<W> {
        let weight = match source.carry {
            Carry::Factor => self.run(source, word, W::times),
            _ => self.run(source, word, W::plus),
        };
        // A word that is left to the registers pays a little, so that the table is tried again in time.
        self.earn(source, if weight.is_some() { 0 } else { word.len() / 256 + 1 });
        weight
    }

    #[inline]
    fn earn(&mut self, source: &Source<W>, symbols: usize) {
        self.credit = (self.credit + symbols).min(MOST_CREDIT * source.price);
    }

    #[inline]
    fn run(
        &mut self,
        source: &Source<W>,
        word: &Input<'_>,
        join: impl Fn(&W, &W) -> W,
    ) -> Option<W> {
        if self.arcs.is_empty() {
            self.restart(source)?;
        }
        let (bytes, blocks) = (word.bytes(), &source.blocks);
        let (mut row, mut carried, mut at, mut paid) = (0, self.initial.clone(), 0, 0);
        loop {
            while let Some(&byte @ ..0x80) = bytes.get(at)
                && let (next @ ..UNKNOWN, weight) = &self.arcs[row + blocks.of_byte(byte)]
            {
                (row, carried, at) = (*next, join(&carried, weight), at + 1);
            }
            let Some((symbol, after)) = word.next(at) else { break };
            let block = blocks.of(symbol);
            if self.arcs[row + block].0 == UNKNOWN {
                self.earn(source, at - core::mem::replace(&mut paid, at));
                row = self.add_arc(source, row, block).or_else(|| self.give_way(at))?;
            }
            let (next, weight) = &self.arcs[row + block];
            (row, carried, at) = (*next, join(&carried, weight), after);
        }
        self.earn(source, at - paid);
        Some(source.carry.finish(&carried, &self.arcs[row + blocks.count()].1))
    }

    /// States that did not recur in a long word would only lead the next one as far in vain.
    #[cold]
    fn give_way(&mut self, read: usize) -> Option<usize> {
        const LONG: usize = 1 << 10;
        if read > LONG {
            (self.states, self.arcs, self.bytes) = Default::default();
        }
        None
    }

    fn restart(&mut self, source: &Source<W>) -> Option<()> {
        (self.states, self.arcs, self.bytes) = Default::default();
        let mut registers = source.circuit.initial.clone();
        self.initial = source.carry.take(&mut registers);
        self.row_of(source, registers).map(drop)
    }

    /// Fills one arc, and gives its row, which is another if the cache had to be emptied.
    #[cold]
    fn add_arc(&mut self, source: &Source<W>, mut row: usize, block: usize) -> Option<usize> {
        self.credit = self.credit.checked_sub(source.price)?;
        let registers = self.states[row / (source.blocks.count() + 1)].0.clone();
        // Each of its vectors may be half empty.
        if self.bytes > source.limits.cache / 2 {
            self.restart(source)?;
            row = self.row_of(source, registers.clone())?;
        }
        let mut next = Vec::new();
        self.evaluate(source, &registers)?;
        source.circuit.step(source.blocks.sample(block), &mut self.scratch, &mut next);
        let carried = source.carry.take(&mut next);
        self.arcs[row + block] = (self.row_of(source, next)?, carried);
        Some(row)
    }

    fn evaluate(&mut self, source: &Source<W>, registers: &[(usize, W)]) -> Option<()> {
        let (ports, anywhere) = (core::iter::empty(), Position::default());
        source.circuit.evaluate(registers, ports, anywhere, &mut self.scratch, &source.limits).ok()
    }

    fn row_of(&mut self, source: &Source<W>, registers: Registers<W>) -> Option<usize> {
        let (key, width) = (Key(registers), source.blocks.count() + 1);
        if let Some(index) = self.states.get_index_of(&key) {
            return Some(index * width);
        }
        self.evaluate(source, &key.0)?;
        let (row, result) =
            (self.arcs.len(), self.scratch.ops.weights[source.circuit.circuit.result].clone());
        self.arcs.resize(row + width - 1, (UNKNOWN, W::zero()));
        self.arcs.push((UNKNOWN, result));
        self.bytes += (key.0.len() + width) * size_of::<(usize, W)>() + 48;
        self.states.insert(key);
        Some(row)
    }
}
