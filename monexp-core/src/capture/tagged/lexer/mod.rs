//! A sum of groups as a lexer, by maximal munch: one table that finds the longest match at an offset, and knows its group.
//!
//! With `("if")_keyword + (Re("[a-z]+"))_name`, the state after `if` is labelled `keyword`, and that after `iff` is
//! labelled `name`. A match is read as far as it can go. Nearly always that state has a label; if not, the text is read
//! again for the last one that had. With `a + a* b` that could take quadratic time, so there is a [budget](Lexing).

mod build;

use super::run::Run;
use crate::input::Input;
use crate::plan::blocks::Blocks;
use crate::prelude::*;

pub(crate) type Label = u16;

/// The label of text that matches, but in no group.
pub(crate) const NO_GROUP: Label = NO_MATCH - 1;
/// The label of a state in which no match ends.
const NO_MATCH: Label = LABELLED - 2;

/// An entry of a row is the next state; or this bit and a label, where the match can go no further; or [`WIDE`].
const LABELLED: u16 = 1 << 15;
/// The entry for a byte that is not a whole symbol.
const WIDE: u16 = u16::MAX;

pub(crate) struct LexerTable {
    /// Whether the expression matches the empty word, which the table never gives.
    pub matches_empty: bool,
    /// The bytes that can be passed over between matches, as spaces mostly can.
    blanks: [bool; 256],
    /// The entries for the first byte of a match. Here a label means that this byte is all of it.
    first: [u16; 256],
    states: Vec<LexerState>,
    /// The same automaton by blocks, for any symbol.
    blocks: Blocks,
    start: usize,
    by_block: Vec<u32>,
}

struct LexerState {
    /// The entry for each byte.
    next: [u16; 256],
    label: Label,
    run: Option<Box<Run>>,
}

impl LexerTable {
    /// Reads a symbol at `start`, and then on for as long as a match may. Gives the offset that it came to, and the label there.
    #[inline(always)]
    fn munch(&self, text: &Input<'_>, start: usize) -> (usize, Label) {
        let bytes = text.codes();
        let (mut entry, mut at) = match bytes.get(start).map(|&byte| self.first[usize::from(byte)])
        {
            Some(entry @ ..LABELLED) => (entry, start + 1),
            Some(entry) if entry != WIDE => return (start + 1, entry - LABELLED),
            _ => self.step(copy(text), self.start, start),
        };
        loop {
            let state = &self.states[usize::from(entry)];
            if let Some(run) = &state.run {
                at = run.end(bytes, at);
            }
            match bytes.get(at).map(|&byte| state.next[usize::from(byte)]) {
                Some(next @ ..LABELLED) => (entry, at) = (next, at + 1),
                Some(entry) if entry != WIDE => return (at, entry - LABELLED),
                _ if at >= text.len() => return (at, state.label),
                _ => {
                    cold_path();
                    match self.step(copy(text), usize::from(entry), at) {
                        (0, _) => return (at, state.label),
                        moved => (entry, at) = moved,
                    }
                }
            }
        }
    }

    /// The state and the offset after any symbol. State 0 leads nowhere.
    #[inline(never)]
    fn step(&self, text: Input<'_>, state: usize, at: usize) -> (u16, usize) {
        let (block, after) = text.wide_block_at(&self.blocks, at);
        (self.by_block[state * self.blocks.count() + block] as u16, after)
    }

    /// The end and the label of the longest match at the start of `span` that is not empty.
    #[cold]
    fn go_back(&self, text: Input<'_>, span: Range<usize>) -> Option<(usize, Label)> {
        let (mut state, mut at, mut longest) = (self.start, span.start, None);
        while at < span.end {
            let (next, after) = self.step(copy(&text), state, at);
            (state, at) = (usize::from(next), after);
            if self.states[state].label != NO_MATCH {
                longest = Some((at, self.states[state].label));
            }
        }
        longest
    }
}

/// For a rare call, so that the caller need not keep its own in memory.
#[inline(always)]
fn copy<'a>(text: &'a Input<'_>) -> Input<'a> {
    text.slice(0..text.len())
}

/// What a lexer finds next.
pub(crate) enum Munch {
    /// The longest match, whose label is not [`NO_GROUP`].
    Match(Range<usize>, Label),
    /// No match starts here, or only an empty one.
    Nothing,
    End,
    /// A search must tell, here and from here on.
    Unknown,
}

/// A lexer's way through one text. Once it has read too much of that in vain, a search takes over, which is slower but linear.
#[derive(Clone, Copy)]
pub(crate) struct Lexing<'l> {
    lexer: Option<&'l LexerTable>,
    /// The offsets that may yet be read in vain.
    budget: usize,
}

impl<'l> Lexing<'l> {
    /// The budget is so many times the text.
    const PASSES: usize = 4;

    #[inline]
    pub fn new(lexer: Option<&'l LexerTable>, length: usize) -> Self {
        Self { lexer, budget: length.saturating_mul(Self::PASSES) }
    }

    /// Goes on in the same text with another table.
    #[inline]
    pub fn switch(self, lexer: Option<&'l LexerTable>) -> Self {
        Self { lexer: lexer.filter(|_| self.budget > 0), ..self }
    }

    /// What comes at the offset `at`. It moves that over all matches of no group, and over one of a group.
    #[inline(always)]
    pub fn next(&mut self, text: &Input<'_>, at: &mut usize) -> Munch {
        while let Some(lexer) = self.lexer {
            let mut start = *at;
            while text.codes().get(start).is_some_and(|&byte| lexer.blanks[usize::from(byte)]) {
                start += 1;
            }
            *at = start;
            if start >= text.len() {
                return Munch::End;
            }
            let (end, label) = match lexer.munch(text, start) {
                (end, NO_MATCH) => {
                    self.budget = self.budget.saturating_sub(end - start);
                    *self = self.switch(self.lexer);
                    match lexer.go_back(copy(text), start..end) {
                        Some(shorter) => shorter,
                        None => return Munch::Nothing,
                    }
                }
                longest => longest,
            };
            *at = end;
            if label != NO_GROUP {
                return Munch::Match(start..end, label);
            }
        }
        Munch::Unknown
    }
}
