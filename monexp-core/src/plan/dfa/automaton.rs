//! A deterministic finite automaton (DFA) on blocks of symbols, as plain data.
//!
//! That of `ab` has a column each for `a`, `b` and all else, and four rows: dead, the start, after `a`, and after `ab`.

use crate::expr::Side;
use crate::plan::blocks::Blocks;
use crate::prelude::*;

/// A bit for each side after an offset, set if the state accepts there.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub(crate) struct Accepts(u8);

impl Accepts {
    pub fn new(mut accepts_before: impl FnMut(Side) -> bool) -> Self {
        Self(Side::ALL.into_iter().map(|side| u8::from(accepts_before(side)) << side as u8).sum())
    }

    pub fn before(self, side: Side) -> bool {
        self.0 >> side as u8 & 1 == 1
    }

    pub fn at_end(self) -> bool {
        self.before(Side::Edge)
    }

    pub fn is_ever(self) -> bool {
        self.0 != 0
    }
}

/// A deterministic automaton. State 0 is dead.
#[derive(Clone)]
pub(crate) struct Dfa {
    pub blocks: Blocks,
    /// The look-arounds. Before a symbol, the column of each one that holds is taken in turn.
    pub marks: Vec<u32>,
    /// A row for each state, with a column for each block and then for each look-around.
    pub next: Vec<u32>,
    pub accepts: Vec<Accepts>,
    /// The first state, for each side before the first symbol.
    pub starts: [u32; 6],
}

impl Dfa {
    pub fn row(&self, state: usize) -> &[u32] {
        &self.next[state * self.width()..][..self.width()]
    }

    pub fn width(&self) -> usize {
        self.blocks.count() + self.marks.len()
    }
}
