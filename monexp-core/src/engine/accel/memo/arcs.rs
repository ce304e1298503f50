//! The arcs of a weighted table, and the inner loops that follow them.
//!
//! For `_* ab _*`, the arc from the row "after `a`" on `b` leads back to the start and carries a count of one.
//! A symbol thus costs one lookup for the row, and one semiring operation on what is carried.

use super::carry::Carry;
use crate::engine::cache::{TransitionTable, UNKNOWN};
use crate::expr::Symbol;
use crate::input::Input;
use crate::plan::blocks::Blocks;
use crate::prelude::*;
use core::iter::repeat_n;
use core::ops::ControlFlow::{self, Break, Continue};

/// The bit that is set in the row of a state in which no match is under way.
pub(super) const IDLE: u32 = 1;

/// Where a run stands.
#[derive(Clone)]
pub(super) struct MemoCursor<W> {
    pub row: usize,
    pub carried: W,
    pub at: usize,
}

/// A table of arcs, in a thread's cache or in a [`Snapshot`]. After the column of each block, a row has one that
/// leads nowhere, and is labelled with the result of the row's state.
pub(super) struct Arcs<'t, W> {
    pub table: &'t TransitionTable<W>,
    /// Where an arc leads that was never taken.
    pub unknown: u32,
    /// A run that rests must get past the start of this, and goes no further than its end.
    pub awake: Range<usize>,
}

impl<W: Semiring> Arcs<'_, W> {
    /// Goes on to the end of `text`, or, if it `RESTS`, until it is idle. If it stops at an
    /// unknown arc instead, it gives its block.
    #[inline(always)]
    pub fn follow<const RESTS: bool>(
        &self,
        blocks: &Blocks,
        carry: &Carry<W>,
        text: &Input<'_>,
        cursor: &mut MemoCursor<W>,
    ) -> Option<usize> {
        match carry {
            Carry::Factor(_) if !RESTS => {
                self.follow_by::<RESTS>(blocks, text, cursor, W::__times_non_zero)
            }
            _ => self.follow_by::<RESTS>(blocks, text, cursor, W::plus),
        }
    }

    #[inline(always)]
    fn follow_by<const RESTS: bool>(
        &self,
        blocks: &Blocks,
        text: &Input<'_>,
        cursor: &mut MemoCursor<W>,
        join: impl Fn(&W, &W) -> W + Copy,
    ) -> Option<usize> {
        let (codes, end) = (text.codes(), if RESTS { self.awake.end } else { text.len() });
        while cursor.at < end {
            let flow = match codes.get(cursor.at) {
                // Between two skips there are too few symbols to pay for a call.
                Some(&byte @ ..0x80) if RESTS => {
                    self.take::<RESTS>((blocks.of_byte(byte), cursor.at + 1), cursor, join)
                }
                Some(..0x80) => self.follow_ascii(blocks, codes, cursor, join),
                _ => match text {
                    Input::Text(text) if !RESTS => {
                        self.follow_characters(blocks, text, cursor, join)
                    }
                    _ => self.take::<RESTS>(text.block_at(blocks, cursor.at), cursor, join),
                },
            };
            if let Break(unknown_block) = flow {
                return unknown_block;
            }
        }
        None
    }

    /// Up to the next byte that is not ASCII. It makes no call, so a float that is carried stays in a register.
    #[inline(never)]
    fn follow_ascii(
        &self,
        blocks: &Blocks,
        bytes: &[u8],
        cursor: &mut MemoCursor<W>,
        join: impl Fn(&W, &W) -> W + Copy,
    ) -> ControlFlow<Option<usize>> {
        let (mut local, mut flow) = (cursor.clone(), Continue(()));
        while flow.is_continue()
            && let Some(&byte @ ..0x80) = bytes.get(local.at)
        {
            flow = self.take::<false>((blocks.of_byte(byte), local.at + 1), &mut local, join);
        }
        *cursor = local;
        flow
    }

    /// The same for some characters of any length, which in most scripts come mixed with ASCII spaces.
    #[inline(never)]
    fn follow_characters(
        &self,
        blocks: &Blocks,
        text: &str,
        cursor: &mut MemoCursor<W>,
        join: impl Fn(&W, &W) -> W + Copy,
    ) -> ControlFlow<Option<usize>> {
        /// One accent must not keep the rest of an English text from the quicker loop.
        const MOST_BYTES: usize = 256;
        let (mut local, end) = (cursor.clone(), Input::Text(text).floor(cursor.at + MOST_BYTES));
        let (mut characters, mut flow) = (text[local.at..end].chars(), Continue(()));
        while flow.is_continue()
            && let Some(c) = characters.next()
        {
            let after = end - characters.as_str().len();
            flow = self.take::<false>((blocks.of(Symbol::Char(c)), after), &mut local, join);
        }
        *cursor = local;
        flow
    }

    /// Takes the arc of a symbol of this block, which ends at `after`. It breaks with the block if that arc is unknown.
    #[inline(always)]
    fn take<const RESTS: bool>(
        &self,
        (block, after): (usize, usize),
        cursor: &mut MemoCursor<W>,
        join: impl Fn(&W, &W) -> W,
    ) -> ControlFlow<Option<usize>> {
        let arc = cursor.row + block;
        let row = self.table.next[arc];
        if row == self.unknown {
            return Break(Some(block));
        }
        let carried = join(&cursor.carried, &self.table.labels[arc]);
        *cursor = MemoCursor { row: row as usize, carried, at: after };
        if RESTS && row & IDLE != 0 && after > self.awake.start {
            Break(None)
        } else {
            Continue(())
        }
    }
}

/// A copy of a thread's arcs, which all threads read with no lock. Its unknown arcs lead to a last row that no
/// arc leaves, so a loop need not test for them.
pub(super) struct Snapshot<W> {
    pub table: TransitionTable<W>,
    start: MemoCursor<W>,
    unknown: u32,
}

impl<W: Semiring> Snapshot<W> {
    pub fn new(table: &TransitionTable<W>, start: MemoCursor<W>, width: usize) -> Self {
        let unknown = table.next.len() as u32;
        let next = table.next.iter().map(|&row| if row == UNKNOWN { unknown } else { row });
        let table = TransitionTable {
            next: next.chain(repeat_n(unknown, width)).collect(),
            labels: table.labels.iter().cloned().chain(repeat_n(W::one(), width)).collect(),
        };
        Self { table, start, unknown }
    }

    #[inline]
    pub fn arcs(&self) -> Arcs<'_, W> {
        Arcs { table: &self.table, unknown: self.unknown, awake: 0..0 }
    }

    #[inline]
    pub fn start(&self) -> MemoCursor<W> {
        self.start.clone()
    }

    /// Reads `bytes` from the start, with no test but that for their end. `None` if an arc was unknown.
    #[inline(always)]
    pub fn read_bytes(
        &self,
        columns: &[u32; 256],
        bytes: &[u8],
        join: impl Fn(&W, &W) -> W,
    ) -> Option<MemoCursor<W>> {
        let next = &self.table.next[..];
        let weights = self.table.labels.get(..next.len())?;
        let (mut row, mut carried) = (self.start.row as u32, self.start.carried.clone());
        for &byte in bytes {
            let arc = (row + columns[usize::from(byte)]) as usize;
            row = *next.get(arc)?;
            carried = join(&carried, &weights[arc]);
        }
        (row != self.unknown).then_some(MemoCursor { row: row as usize, carried, at: bytes.len() })
    }
}
