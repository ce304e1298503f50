//! Runs a table that was built in full, by the macro or at run time: `state = next[state][byte]`.
//!
//! Each lookup waits for the one before, so the loops take two bytes to a lookup, and several
//! words at once where they can.

use super::FINITE;
use crate::algebra::semiring::indicator;
use crate::display::count;
use crate::engine::interface::{After, Description, Engine, Reason, StateKey};
use crate::engine::progress::Progress;
use crate::expr::Side;
use crate::input::Input;
use crate::plan::dfa::table::Table;
use crate::prelude::*;

/// Bytes between two tests of whether the rest of the word can still matter.
const STRETCH: usize = 128;

/// A table is asked only about whole words: a search needs no engine where a table is exact.
impl<W: Semiring> Engine<W> for Table {
    fn start(&self, progress: &mut Progress<W>, _: Side) -> Result<()> {
        progress.state = self.start as usize;
        Ok(())
    }

    fn read(&self, progress: &mut Progress<W>, chunk: &Input<'_>) -> Result<()> {
        progress.state = self.run(progress.state as u32, chunk.bytes()) as usize;
        Ok(())
    }

    fn weight(&self, progress: &Progress<W>, _: After) -> Result<W> {
        Ok(indicator(self.accepts_at_end(progress.state as u32)))
    }

    fn state_key(&self, progress: &Progress<W>) -> Option<StateKey<W>> {
        Some(StateKey::State(progress.state))
    }

    fn can_match(&self, progress: &Progress<W>) -> bool {
        Self::is_live(progress.state)
    }

    fn knows_what_can_match(&self) -> bool {
        true
    }

    #[inline]
    fn weigh(&self, word: &Input<'_>) -> Result<W> {
        Ok(indicator(self.matches(word.bytes())))
    }

    #[cfg(feature = "rayon")]
    fn weigh_on_threads(&self, word: &Input<'_>) -> Result<W> {
        Ok(indicator(self.matches_on_threads(word.bytes())))
    }
}

impl Table {
    #[inline(always)]
    pub(crate) fn is_live(state: usize) -> bool {
        state != 0
    }

    #[inline(always)]
    pub(crate) fn weigh_pair<W: Semiring>(&self, words: &[Input<'_>; 2]) -> [W; 2] {
        let [first, second] = self.match_both([words[0].bytes(), words[1].bytes()]);
        [indicator(first), indicator(second)]
    }

    pub(crate) fn describe(&self) -> Description {
        let (states, columns) =
            (count(self.states(), "state"), count(self.width as usize, "column"));
        Description {
            size: format!("{states}, {columns} of bytes"),
            cost: "one lookup for each UTF-8 byte, or fewer".into(),
            memory: "fixed".into(),
            reason: Reason::Text(FINITE.into()),
        }
    }

    #[inline(always)]
    fn step(&self, state: u32, byte: u8) -> u32 {
        u32::from_le_bytes(self.next[state as usize + usize::from(self.columns[usize::from(byte)])])
    }

    #[inline(always)]
    fn step_twice(&self, state: usize, [first, second]: [u8; 2]) -> usize {
        let column = |byte: u8| usize::from(self.columns[usize::from(byte)]);
        // Slicing first leaves the load as the only work that waits for `state`.
        u16::from_le_bytes(
            self.pairs[column(first) * self.width as usize + column(second)..][state],
        )
        .into()
    }

    #[inline(always)]
    pub(crate) fn accepts_at_end(&self, state: u32) -> bool {
        state >= self.accepting
    }

    #[inline(always)]
    fn accepts_after_pairs(&self, state: usize) -> bool {
        state >= (self.accepting * self.width) as usize
    }

    /// Reads the first byte if their number is odd. Gives the state for `pairs`, and the rest.
    #[inline(always)]
    fn even_out<'a>(&self, state: u32, bytes: &'a [u8]) -> (usize, &'a [[u8; 2]]) {
        let (odd, pairs) = bytes.as_rchunks();
        let stepped = self.step(state, bytes.first().copied().unwrap_or(0));
        (
            core::hint::select_unpredictable(odd.is_empty(), state, stepped) as usize
                * self.width as usize,
            pairs,
        )
    }

    #[inline(always)]
    fn run_pairs(&self, (state, pairs): (usize, &[[u8; 2]])) -> usize {
        pairs.iter().fold(state, |state, &pair| self.step_twice(state, pair))
    }

    /// The state after `bytes`.
    pub(crate) fn run(&self, mut state: u32, bytes: &[u8]) -> u32 {
        for stretch in bytes.chunks(STRETCH) {
            state = match self.pairs.is_empty() {
                true => stretch.iter().fold(state, |state, &byte| self.step(state, byte)),
                false => self.run_pairs(self.even_out(state, stretch)) as u32 / self.width,
            };
            if state == 0 || state == self.full {
                break;
            }
        }
        state
    }

    /// The state after `bytes` from each of `states`, in about the time of one.
    #[cfg(feature = "rayon")]
    pub(crate) fn run_together<const N: usize>(&self, states: [u32; N], bytes: &[u8]) -> [u32; N] {
        let (pairs, rest) =
            if self.pairs.is_empty() { (&[][..], bytes) } else { bytes.as_chunks() };
        let mut wide = states.map(|state| state as usize * self.width as usize);
        for &pair in pairs {
            wide.iter_mut().for_each(|state| *state = self.step_twice(*state, pair));
        }
        let states = wide.map(|state| (state / self.width as usize) as u32);
        rest.iter().fold(states, |states, &byte| states.map(|state| self.step(state, byte)))
    }

    #[inline]
    pub(crate) fn matches(&self, word: &[u8]) -> bool {
        if word.len() > STRETCH || self.pairs.is_empty() {
            return self.accepts_at_end(self.run(self.start, word));
        }
        self.accepts_after_pairs(self.run_pairs(self.even_out(self.start, word)))
    }

    /// Whether each of two words matches, in little more than the time of one.
    #[inline(always)]
    fn match_both(&self, words: [&[u8]; 2]) -> [bool; 2] {
        let is_swapped = words[0].len() > words[1].len();
        let (short, long) = (words[usize::from(is_swapped)], words[usize::from(!is_swapped)]);
        if long.len() > STRETCH || self.pairs.is_empty() {
            return words.map(|word| self.matches(word));
        }
        let ((mut first, short), (mut second, long)) =
            (self.even_out(self.start, short), self.even_out(self.start, long));
        for (&a, &b) in short.iter().zip(long) {
            (first, second) = (self.step_twice(first, a), self.step_twice(second, b));
        }
        let ends = [first, self.run_pairs((second, &long[short.len()..]))];
        [is_swapped, !is_swapped].map(|which| self.accepts_after_pairs(ends[usize::from(which)]))
    }
}
