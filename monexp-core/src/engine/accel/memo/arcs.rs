//! The arcs of a weighted table, and the loop that follows them.

use super::carry::Carry;
use crate::input::Input;
use crate::plan::blocks::Blocks;
use crate::prelude::*;
use core::iter::repeat_n;

pub(crate) const UNKNOWN: u32 = u32::MAX;

/// A row for each state, named by its offset. The first is the start.
pub(crate) struct Arcs<W> {
    /// The next row for each block.
    pub next: Vec<u32>,
    /// The weight that each arc carries. One more column has the state's result.
    pub weights: Vec<W>,
    /// What is carried before the first symbol.
    pub initial: W,
    /// Where an arc leads that was never taken.
    pub unknown: u32,
}

pub(crate) struct MemoCursor<W> {
    pub row: usize,
    pub carried: W,
    pub at: usize,
}

impl<W: Semiring> Arcs<W> {
    #[inline]
    pub fn start(&self) -> MemoCursor<W> {
        MemoCursor { row: 0, carried: self.initial.clone(), at: 0 }
    }

    pub fn bytes(&self) -> usize {
        size_of_val(&self.next[..]) + size_of_val(&self.weights[..])
    }

    /// Adds a row, with at most a quarter as many to spare.
    pub fn push(&mut self, blocks: usize, result: W) {
        let length = self.next.len() + blocks + 1;
        if length > self.next.capacity() {
            self.next.reserve_exact(length / 4 + blocks + 1);
            self.weights.reserve_exact(length / 4 + blocks + 1);
        }
        self.next.resize(length, UNKNOWN);
        self.weights.resize(length - 1, W::zero());
        self.weights.push(result);
    }

    /// A copy whose unknown arcs lead to a last row that no arc leaves.
    pub fn closed(&self, blocks: usize) -> Self {
        let unknown = self.next.len() as u32;
        let next =
            self.next.iter().map(|&row| row.min(unknown)).chain(repeat_n(unknown, blocks + 1));
        let weights = self.weights.iter().cloned().chain(repeat_n(W::one(), blocks + 1));
        Self {
            next: next.collect(),
            weights: weights.collect(),
            initial: self.initial.clone(),
            unknown,
        }
    }

    /// Follows closed arcs from the start, with no test but that for the end of `bytes`.
    #[inline(always)]
    pub fn hurry(
        &self,
        columns: &[u32; 256],
        bytes: &[u8],
        join: impl Fn(&W, &W) -> W,
    ) -> Option<MemoCursor<W>> {
        let (next, weights) = (&self.next[..], self.weights.get(..self.next.len())?);
        let (mut row, mut carried) = (0, self.initial.clone());
        for &byte in bytes {
            let arc = (row + columns[usize::from(byte)]) as usize;
            (row, carried) = (*next.get(arc)?, join(&carried, &weights[arc]));
        }
        (row != self.unknown).then_some(MemoCursor { row: row as usize, carried, at: bytes.len() })
    }

    /// Goes on to the end of `text`, or, if it `RESTS`, until it is back at the start. If it stops at an
    /// unknown arc instead, it gives its block.
    #[inline(always)]
    pub fn follow<const RESTS: bool>(
        &self,
        (blocks, carry): (&Blocks, &Carry<W>),
        text: &Input<'_>,
        cursor: &mut MemoCursor<W>,
    ) -> Option<usize> {
        match carry {
            Carry::Factor if !RESTS => self.follow_by::<RESTS>(blocks, text, cursor, W::times),
            _ => self.follow_by::<RESTS>(blocks, text, cursor, W::plus),
        }
    }

    #[inline(always)]
    fn follow_by<const RESTS: bool>(
        &self,
        blocks: &Blocks,
        text: &Input<'_>,
        cursor: &mut MemoCursor<W>,
        join: impl Fn(&W, &W) -> W,
    ) -> Option<usize> {
        let (bytes, next, weights) =
            (text.bytes(), &self.next[..], &self.weights[..self.next.len()]);
        let (mut row, mut carried, mut at, length) =
            (cursor.row, cursor.carried.clone(), cursor.at, text.len());
        let mut unknown = None;
        while at < length {
            let (block, after) = match bytes.get(at) {
                Some(&byte @ ..0x80) => (blocks.of_byte(byte), at + 1),
                _ => text.block_at(blocks, at),
            };
            if next[row + block] == self.unknown {
                unknown = Some(block);
                break;
            }
            (row, carried, at) =
                (next[row + block] as usize, join(&carried, &weights[row + block]), after);
            if RESTS && row == 0 {
                break;
            }
        }
        *cursor = MemoCursor { row, carried, at };
        unknown
    }
}
