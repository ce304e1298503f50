//! Runs a [`Table`]. Generated code and the run-time library share these loops.

use crate::plan::table::Table;

/// Bytes between two tests of whether the rest of the word can still matter.
const STRETCH: usize = 64;

impl Table {
    #[inline(always)]
    pub(crate) fn step(&self, state: u32, byte: u8) -> u32 {
        u32::from_le_bytes(self.next[state as usize + usize::from(self.columns[usize::from(byte)])])
    }

    #[inline(always)]
    pub(crate) fn accepts_at_end(&self, state: u32) -> bool {
        state >= self.accepting[0]
    }

    /// The state after `bytes`.
    #[inline]
    pub(crate) fn run(&self, mut state: u32, bytes: &[u8]) -> u32 {
        for stretch in bytes.chunks(STRETCH) {
            state = stretch.iter().fold(state, |state, &byte| self.step(state, byte));
            if state == 0 || state == self.full {
                break;
            }
        }
        state
    }

    #[inline]
    pub(crate) fn matches(&self, word: &[u8]) -> bool {
        self.accepts_at_end(self.run(self.starts[0], word))
    }
}
