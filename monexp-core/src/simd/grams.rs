//! Finds the offsets at which one of many short words may end: Shift-Or over hashed q-grams (Salmela, Tarhio and Kytöjoki,
//! 2006). The bytes of one machine word are its lanes.
//!
//! The words are of eight *kinds*, and each kind has one length. With grams of three bytes, `Holmes` may end where the last four
//! grams are `Hol`, `olm`, `lme` and `mes`. A table says for each gram at which *places* some word of each kind has it. So one
//! lookup for each byte tests up to eight grams of any number of words. The case of ASCII letters is ignored.
//!
//! With a `STRIDE` of two, as in Hyperscan's FDR, the grams are pairs and only every other is looked up: `Ho`, `lm` and `es`, or
//! else `_H`, `ol`, `me` and `s_`. That is twice as fast, and lets far more pass.

use crate::prelude::*;
use core::ops::ControlFlow::{self, Continue};

pub(crate) const KINDS: usize = 8;
const PLACES: usize = size_of::<u64>();
const LONGEST_GRAM: usize = size_of::<u64>();

/// The loop takes so many grams for each test of the bytes that are left.
const UNROLLED: usize = 8;

/// Leaves out the bit of each byte in which the two cases of a letter differ.
const CASELESS: u64 = u64::from_le_bytes([!0x20; 8]);
/// A pair is its own index, but for those bits and the highest. Under a hash, the pairs that have any byte on one side would meet
/// others, and let several times as much pass.
const ASCII_PAIR: u64 = 0x5f5f;
const PAIRS: usize = ASCII_PAIR as usize + 1;
/// For Fibonacci hashing.
pub(crate) const GOLDEN: u64 = 0x9e37_79b9_7f4a_7c15;

/// The entries of a table that fits the fastest cache, and of one for more words than suit that. With a size that is known, no
/// index needs a test.
const SMALL: usize = 1 << 12;
const LARGE: usize = 1 << 16;
pub(crate) const MOST_WORDS_IN_SMALL: usize = SMALL / 8;

pub(crate) struct GramFilter<const STRIDE: usize> {
    /// An entry has a byte for each place, counted from the end. That has a bit for each kind, which is set if the gram *cannot*
    /// stand there.
    table: Vec<u64>,
    gram: usize,
    /// The bits of a gram that count.
    mask: u64,
}

/// How far a scan has come.
#[derive(Clone, Copy)]
struct Position {
    /// The start of the next gram.
    at: usize,
    /// What the grams so far rule out, as in an entry.
    state: u64,
}

impl<const STRIDE: usize> GramFilter<STRIDE> {
    /// The bytes by which a gram may reach past either end of a word.
    const OVERHANG: usize = STRIDE - 1;
    /// The places of a state that no later gram changes.
    const DECIDED: u64 = u64::MAX >> (8 * (PLACES - STRIDE));

    /// One that lets nothing pass yet, with room for so many `words`. A kind with no length will get no word.
    pub fn new(lengths: [Option<usize>; KINDS], words: usize) -> Self {
        let longest = if STRIDE == 1 { LONGEST_GRAM } else { 2 };
        let gram = lengths.into_iter().flatten().fold(longest, usize::min);
        let mut blank = 0;
        for (kind, length) in lengths.into_iter().enumerate() {
            let places = length.map_or(STRIDE, |length| Self::places(length, gram));
            (0..places).for_each(|place| blank |= 1 << (KINDS * place + kind));
        }
        let entries = match words {
            _ if STRIDE == 2 => PAIRS,
            0..=MOST_WORDS_IN_SMALL => SMALL,
            _ => LARGE,
        };
        Self { table: vec![blank; entries], gram, mask: CASELESS >> (8 * (LONGEST_GRAM - gram)) }
    }

    fn places(length: usize, gram: usize) -> usize {
        PLACES.min(length + 2 * Self::OVERHANG + 1 - gram)
    }

    /// Lets `word` pass, which must have the length of its `kind`.
    pub fn allow(&mut self, word: &[u8], kind: usize) {
        for place in 0..Self::places(word.len(), self.gram) {
            let end = word.len() + Self::OVERHANG - place;
            let overhangs = end > word.len() || end < self.gram;
            for any in 0..=if overhangs { u8::MAX } else { 0 } {
                let byte = |back: usize| *word.get(end.wrapping_sub(back)).unwrap_or(&any);
                let gram = (1..=self.gram).fold(0, |gram, back| gram << 8 | u64::from(byte(back)));
                let index = self.index(gram, self.table.len());
                self.table[index] &= !(1 << (KINDS * place + kind));
            }
        }
    }

    /// Which of so many `entries` is that of the gram with which these bytes start. The first is the lowest.
    #[inline(always)]
    fn index(&self, bytes: u64, entries: usize) -> usize {
        match STRIDE {
            2 => (bytes & ASCII_PAIR) as usize,
            _ => {
                ((bytes & self.mask).wrapping_mul(GOLDEN) >> (u64::BITS - entries.ilog2())) as usize
            }
        }
    }

    /// Shows `visit` each offset at which a word may end, in order, and a bit for each kind that may. Such a word may reach back
    /// past the start.
    #[inline(always)]
    pub fn scan<B>(
        &self,
        bytes: &[u8],
        mut visit: impl FnMut(usize, u8) -> ControlFlow<B>,
    ) -> ControlFlow<B> {
        let mut position = Position { at: 0, state: 0 };
        loop {
            position = match self.table.len() {
                _ if STRIDE == 2 => self.next::<PAIRS>(bytes, position),
                SMALL => self.next::<SMALL>(bytes, position),
                _ => self.next::<LARGE>(bytes, position),
            };
            if !position.state & Self::DECIDED == 0 {
                return Continue(());
            }
            for place in 0..STRIDE {
                let end = position.at + self.gram + place - STRIDE - Self::OVERHANG;
                let kinds = !(position.state >> (8 * place)) as u8;
                if kinds != 0 && end <= bytes.len() {
                    visit(end, kinds)?;
                }
            }
        }
    }

    /// Goes past the next gram at which anything passes. At the end, the state lets nothing pass.
    #[inline(never)]
    fn next<const ENTRIES: usize>(&self, bytes: &[u8], position: Position) -> Position {
        let (Position { mut at, mut state }, table) = (position, &self.table[..ENTRIES]);
        let mut passes = |gram: u64| {
            state = state >> (8 * STRIDE) | table[self.index(gram, ENTRIES)];
            (state & Self::DECIDED != Self::DECIDED).then_some(state)
        };
        let mut rest = bytes.get(at..).unwrap_or_default();
        while rest.len() >= UNROLLED * STRIDE + LONGEST_GRAM {
            for offset in (0..UNROLLED).map(|count| count * STRIDE) {
                let gram = rest[offset..].first_chunk().expect("the bytes of each gram");
                if let Some(state) = passes(u64::from_le_bytes(*gram)) {
                    return Position { at: at + offset + STRIDE, state };
                }
            }
            (at, rest) = (at + UNROLLED * STRIDE, &rest[UNROLLED * STRIDE..]);
        }
        while at + self.gram <= bytes.len() + Self::OVERHANG {
            let passed = passes(padded(bytes, at));
            at += STRIDE;
            if let Some(state) = passed {
                return Position { at, state };
            }
        }
        Position { at, state: u64::MAX }
    }
}

/// The eight bytes from `at` on, of which those past the end are zero.
#[inline(always)]
fn padded(bytes: &[u8], at: usize) -> u64 {
    let Some(last) = bytes.len().checked_sub(LONGEST_GRAM) else {
        return bytes[at..].iter().rfold(0, |all, &byte| all << 8 | u64::from(byte));
    };
    let start = at.min(last);
    u64::from_le_bytes(*bytes[start..].first_chunk().expect("eight bytes")) >> (8 * (at - start))
}
