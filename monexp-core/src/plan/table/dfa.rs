//! A deterministic automaton on blocks of symbols, as plain data.

use crate::plan::blocks::Blocks;
use crate::prelude::*;

/// Whether a state accepts inside the text, and at its end. They differ only by anchors.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub(crate) struct Accepts {
    pub inside: bool,
    pub at_end: bool,
}

/// A deterministic automaton. State 0 is dead.
#[derive(Clone)]
pub(crate) struct Dfa {
    pub blocks: Blocks,
    /// A row for each state, with a column for each block.
    pub next: Vec<u32>,
    pub accepts: Vec<Accepts>,
    /// The states at the start of the text, and at a later offset.
    pub starts: [u32; 2],
}

impl Dfa {
    pub fn row(&self, state: usize) -> &[u32] {
        &self.next[state * self.blocks.count()..][..self.blocks.count()]
    }
}
