//! A weighted table, built on demand: Mohri's weighted determinisation, as a memo of a linear step.
//!
//! Most circuits come back to the same register values again and again, once the part that only grows is
//! [carried](super::carry) outside them. Without its count, `_* ab _*` has two such vectors: after an `a`, and
//! not. Each vector is a state, and a symbol costs one lookup and one semiring operation, however many registers
//! there are. Where the vectors do not recur, the table gives way.
//!
//! Taking a thread's [cache](super::cache) from the pool takes as long as a short word does. So from time to time
//! its arcs are copied to a snapshot, which all threads read freely.

use super::arcs::{IDLE, MemoCursor, Snapshot};
use super::cache::{Idle, MemoCache, VectorAutomaton};
use super::carry::Carry;
use crate::engine::accel::LONG;
use crate::engine::accel::skip::plan::SkipPlan;
use crate::engine::accel::skip::{AWAKE, Skip};
use crate::engine::cache::TransitionTable;
use crate::engine::general::sparse::SparseCircuit;
use crate::engine::pool::Pool;
use crate::engine::vector::Registers;
use crate::input::Input;
use crate::plan::blocks::Blocks;
use crate::prelude::*;
use core::sync::atomic::{AtomicUsize, Ordering::Relaxed};
use once_cell::race::OnceBox;

pub(crate) struct WeightedTable<W> {
    automaton: VectorAutomaton<W>,
    /// The block of each byte that is a symbol. Any other has the last column, which leads nowhere.
    columns: [u32; 256],
    /// The bytes that a cache may hold, with the snapshots.
    capacity: usize,
    caches: Pool<MemoCache<W>>,
    snapshots: [OnceBox<Snapshot<W>>; 16],
    latest: AtomicUsize,
}

impl<W: Semiring> WeightedTable<W> {
    /// A new arc takes as long as the engine does for `price` symbols.
    pub fn new(
        circuit: Arc<SparseCircuit<W>>,
        carry: Carry<W>,
        blocks: Blocks,
        capacity: usize,
        price: usize,
        skip: Option<&SkipPlan>,
    ) -> Self {
        let idle = skip.map(|skip| {
            let is_steady = circuit.circuit.steady_registers();
            let mut steady =
                circuit.initial.iter().filter(|pair| is_steady[pair.0]).cloned().collect_vec();
            carry.take(&mut steady);
            Idle { steady, shallow: skip.shallow.clone() }
        });
        Self {
            columns: blocks.by_byte(),
            automaton: VectorAutomaton { circuit, carry, blocks, price, idle },
            capacity,
            caches: Pool::new(),
            snapshots: Default::default(),
            latest: AtomicUsize::new(0),
        }
    }

    pub fn blocks(&self) -> &Blocks {
        &self.automaton.blocks
    }

    /// The register that only adds up, if one is carried.
    pub fn total(&self) -> Option<usize> {
        if let Carry::Total(register, _) = self.automaton.carry { Some(register) } else { None }
    }

    #[inline(always)]
    fn latest(&self) -> Option<&Snapshot<W>> {
        self.snapshots[self.latest.load(Relaxed) % self.snapshots.len()].get()
    }

    #[inline]
    fn with_cache<R>(&self, work: impl FnOnce(&mut MemoCache<W>) -> R) -> R {
        // The rest is for room to grow, and for the snapshots.
        self.caches.with(|| MemoCache::new(&self.automaton, self.capacity / 2), work)
    }

    /// The weight of a short word, if each symbol is one byte and its arc is in the snapshot.
    #[inline(always)]
    pub fn weigh_short(&self, word: &Input<'_>) -> Option<W> {
        let (snapshot, bytes @ [..0x80, ..]) = (self.latest()?, word.bytes()) else { return None };
        let cursor = match self.automaton.carry {
            _ if bytes.len() >= LONG => None,
            Carry::Factor(_) => snapshot.read_bytes(&self.columns, bytes, W::__times_non_zero),
            _ => snapshot.read_bytes(&self.columns, bytes, W::plus),
        };
        self.finish(&snapshot.table, &cursor?)
    }

    /// The weight of `word`, unless its arcs are too often new. An overflow is left to the engine too.
    pub fn weigh(&self, word: &Input<'_>) -> Option<W> {
        let (automaton, is_short) = (&self.automaton, word.len() < LONG);
        if let Some(snapshot) = self.latest().filter(|_| is_short) {
            let mut cursor = snapshot.start();
            let unknown_block = snapshot.arcs().follow::<false>(
                &automaton.blocks,
                &automaton.carry,
                word,
                &mut cursor,
            );
            if unknown_block.is_none() {
                return self.finish(&snapshot.table, &cursor);
            }
        }
        self.with_cache(|cache| {
            let mut cursor = cache.start.clone();
            if !cache.run::<false>(automaton, word, &mut cursor, 0..0) {
                cache.give_way(automaton, cursor.at, word.len());
                return None;
            }
            cache.since_snapshot += if is_short { word.len() } else { 0 };
            // No snapshot can be freed, so each waits twice as long as the last.
            if cache.since_snapshot > LONG << self.latest.load(Relaxed) {
                self.take_snapshot(cache);
            }
            self.finish(cache.table(), &cursor)
        })
    }

    #[inline(always)]
    fn finish(&self, table: &TransitionTable<W>, cursor: &MemoCursor<W>) -> Option<W> {
        let result = table.labels.get(cursor.row + self.automaton.blocks.count())?;
        let weight = self.automaton.carry.finish(&cursor.carried, result);
        (!weight.is_overflow()).then_some(weight)
    }

    #[cold]
    fn take_snapshot(&self, cache: &mut MemoCache<W>) {
        cache.since_snapshot = 0;
        let taken = self.snapshots.iter().map_while(OnceBox::get);
        let (count, held) =
            (taken.clone().count(), taken.map(|old| old.table.bytes()).sum::<usize>());
        if let Some(free) = self.snapshots.get(count)
            && held + cache.table().bytes() <= self.capacity / 4
        {
            let snapshot =
                Snapshot::new(cache.table(), cache.start.clone(), self.automaton.width());
            if free.set(Box::new(snapshot)).is_ok() {
                self.latest.fetch_max(count, Relaxed);
            }
        }
    }

    /// Steps `registers` over as much of `text` as pays, and gives its length. With a `skip`, it reads only where
    /// that finds a match may start, and stops when those come too thick.
    pub fn read(
        &self,
        registers: &mut Registers<W>,
        text: &Input<'_>,
        skip: Option<Skip<'_>>,
    ) -> usize {
        let automaton = &self.automaton;
        self.with_cache(|cache| {
            let mut first = registers.clone();
            let carried = cache.take_carried(automaton, &mut first);
            let Some(row) = cache.enter(automaton, first) else {
                cache.give_way(automaton, 0, text.len());
                return 0;
            };
            let mut cursor = MemoCursor { row, carried, at: 0 };
            let has_credit = match skip {
                Some(skip) => self.run_skipping(cache, skip, text, &mut cursor),
                None => cache.run::<false>(automaton, text, &mut cursor, 0..0),
            };
            *registers = automaton.carry.put_back(cache.registers(cursor.row), cursor.carried);
            if !has_credit {
                cache.give_way(automaton, cursor.at, text.len());
            }
            cursor.at
        })
    }

    /// In an idle state no match is under way, so the text up to the next hit changes nothing.
    fn run_skipping(
        &self,
        cache: &mut MemoCache<W>,
        mut skip: Skip<'_>,
        text: &Input<'_>,
        cursor: &mut MemoCursor<W>,
    ) -> bool {
        while cursor.at < text.len() && skip.pays() {
            let mut hit = cursor.at;
            if cursor.row & IDLE as usize == 0 {
                skip.stay_awake();
            } else {
                hit = skip.next_hit(text, cursor.at);
                if let Some(at) = skip.landing(text, cursor.at, hit) {
                    (cursor.row, cursor.at) = (cache.landing, at);
                }
            }
            if !cache.run::<true>(&self.automaton, text, cursor, hit..text.len().min(hit + AWAKE)) {
                return false;
            }
        }
        true
    }
}
