//! A weighted table, built on demand.
//!
//! Most circuits come back to the same register values again and again, once the part that only grows
//! is [`carry`]ed outside them. Each such vector is then a state, and a symbol costs one lookup and one
//! semiring operation, however many registers there are. Where the vectors do not recur, the table gives
//! way.
//!
//! Each thread has a [`cache`] behind a lock, which takes as long as a short word does. So from time to
//! time the [`arcs`] are copied to where all threads read them freely.

use super::arcs::{Arcs, MemoCursor};
use super::cache::MemoCache;
use super::carry::Carry;
use crate::engine::accel::methods::{LONG, Planned};
use crate::engine::general::sparse::{Registers, SparseCircuit};
use crate::engine::pool::Pool;
use crate::input::Input;
use crate::plan::blocks::Blocks;
use crate::plan::circuit::Circuit;
use crate::prelude::*;
use crate::simd::probes::{DEEPEST, Probes};
use core::sync::atomic::{AtomicUsize, Ordering::Relaxed};
use once_cell::race::OnceBox;

pub(crate) struct WeightedTable<W> {
    pub circuit: Arc<SparseCircuit<W>>,
    pub carry: Carry<W>,
    pub blocks: Blocks,
    /// The block of each byte that is a symbol. Any other has the last column, which leads nowhere.
    columns: [u32; 256],
    /// The bytes that a cache may hold, with the copies.
    pub capacity: usize,
    /// The symbols that the table must read to pay for one new arc.
    pub price: usize,
    caches: Pool<MemoCache<W>>,
    copies: [OnceBox<Arcs<W>>; 16],
    latest: AtomicUsize,
}

/// How to skip from the start state: to the next offset that passes the probes, while those are on
/// average so many bytes apart.
pub(crate) type Skip<'a> = (&'a Probes, usize);

impl<W: Semiring> WeightedTable<W> {
    pub fn new(
        (circuit, sparse): (&Circuit, &Arc<SparseCircuit<W>>),
        blocks: Blocks,
        capacity: usize,
        price: usize,
    ) -> Planned<Self> {
        if !circuit.is_linear() {
            return Err("the weight is a function of the registers");
        }
        let (carry, (copies, latest)) =
            (Carry::new(circuit, &sparse.constants), Default::default());
        let columns = blocks.by_byte();
        Ok(Self {
            circuit: sparse.clone(),
            carry,
            blocks,
            columns,
            capacity,
            price,
            caches: Pool::new(),
            copies,
            latest,
        })
    }

    /// The register that only adds up, if one is carried.
    pub fn total(&self) -> Option<usize> {
        if let Carry::Total(register, _) = self.carry { Some(register) } else { None }
    }

    #[inline(always)]
    pub fn latest(&self) -> Option<&Arcs<W>> {
        self.copies[self.latest.load(Relaxed) % self.copies.len()].get()
    }

    /// The weight of a short word, if each symbol is one byte and its arc has been copied.
    #[inline(always)]
    pub fn hurry(&self, word: &Input<'_>) -> Option<W> {
        let (arcs, bytes @ [..0x80, ..]) = (self.latest()?, word.bytes()) else { return None };
        let cursor = match self.carry {
            _ if bytes.len() >= LONG => None,
            Carry::Factor => arcs.hurry(&self.columns, bytes, W::times),
            _ => arcs.hurry(&self.columns, bytes, W::plus),
        };
        self.finish(arcs, &cursor?)
    }

    /// The weight of `word`, unless its arcs are too often new. An overflow is left to the engine too.
    pub fn weigh(&self, word: &Input<'_>) -> Option<W> {
        if let Some(arcs) = self.latest().filter(|_| word.len() < LONG) {
            let mut cursor = arcs.start();
            if arcs.follow::<false>((&self.blocks, &self.carry), word, &mut cursor).is_none() {
                return self.finish(arcs, &cursor);
            }
        }
        self.caches.with(
            || MemoCache::new(self),
            |cache| {
                let mut cursor = cache.arcs.start();
                if !cache.run::<false>(self, word, &mut cursor) {
                    cache.give_way(self, cursor.at, word.len());
                    return None;
                }
                cache.uncopied += if word.len() < LONG { word.len() } else { 0 };
                if cache.uncopied > LONG << self.latest.load(Relaxed) {
                    self.copy(cache);
                }
                self.finish(&cache.arcs, &cursor)
            },
        )
    }

    #[inline(always)]
    pub fn finish(&self, arcs: &Arcs<W>, cursor: &MemoCursor<W>) -> Option<W> {
        let weight =
            self.carry.finish(&cursor.carried, arcs.weights.get(cursor.row + self.blocks.count())?);
        (!weight.is_overflow()).then_some(weight)
    }

    /// No copy can be freed, so each waits twice as long as the last.
    #[cold]
    pub fn copy(&self, cache: &mut MemoCache<W>) {
        let held: Vec<_> = self.copies.iter().map_while(OnceBox::get).map(Arcs::bytes).collect();
        cache.uncopied = 0;
        if let Some(copy) = self.copies.get(held.len())
            && held.iter().sum::<usize>() + cache.arcs.bytes() <= self.capacity / 4
            && copy.set(Box::new(cache.arcs.closed(self.blocks.count()))).is_ok()
        {
            self.latest.fetch_max(held.len(), Relaxed);
        }
    }

    /// Steps `registers` over as much of `text` as pays, and gives its length.
    pub fn read(
        &self,
        registers: &mut Registers<W>,
        text: &Input<'_>,
        skip: Option<Skip<'_>>,
    ) -> usize {
        self.caches.with(
            || MemoCache::new(self),
            |cache| {
                let mut first = registers.clone();
                let carried = self.carry.take(&mut first);
                let Some(row) = cache.enter(self, first) else {
                    cache.give_way(self, 0, text.len());
                    return 0;
                };
                let mut cursor = MemoCursor { row, carried, at: 0 };
                let has_credit = match skip {
                    Some(skip) => self.skip(cache, skip, text, &mut cursor),
                    None => cache.run::<false>(self, text, &mut cursor),
                };
                *registers = self.carry.put_back(cache.registers(self, cursor.row), cursor.carried);
                if !has_credit {
                    cache.give_way(self, cursor.at, text.len());
                }
                cursor.at
            },
        )
    }

    pub fn skip(
        &self,
        cache: &mut MemoCache<W>,
        (probes, gap): Skip<'_>,
        text: &Input<'_>,
        cursor: &mut MemoCursor<W>,
    ) -> bool {
        // What starts in the last few bytes may pass the probes once there is more text.
        let (last, mut savings) = (text.floor(text.len().saturating_sub(DEEPEST)), 16 * gap);
        while cursor.at < text.len() && savings >= gap {
            if let (0, from) = (cursor.row, cursor.at)
                && from < last
            {
                cursor.at = probes
                    .find(&text.bytes()[from..])
                    .map_or(last, |skip| text.floor(from + skip).min(last));
                savings = (savings + cursor.at - from).min(1024 * gap) - gap;
            }
            if !cache.run::<true>(self, text, cursor) {
                return false;
            }
        }
        true
    }
}
