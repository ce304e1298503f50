//! Finds the offsets at which one of many short words may end: Shift-Or over hashed q-grams (Salmela, Tarhio and Kytöjoki,
//! 2006), which is also Hyperscan's FDR.
//!
//! The words are of eight *kinds*, and each kind has one length. With grams of three bytes, `Holmes` may end where the last four
//! grams are `Hol`, `olm`, `lme` and `mes`. A table says for each gram at which of those places some word of each kind has it.
//! So one lookup for each byte tests four grams of any number of words. The case of ASCII letters is ignored.

use crate::prelude::*;
use core::ops::ControlFlow::{self, Continue};

pub(crate) const KINDS: usize = 8;
/// The grams of a word that are tested.
const PLACES: usize = 4;
const LONGEST_GRAM: usize = size_of::<u64>();

/// A block is eight offsets, and the bytes that their grams need.
const OFFSETS: usize = 8;
type Block = [u8; OFFSETS + LONGEST_GRAM];

/// The bit of each byte in which the two cases of a letter differ.
const CASE_BITS: u64 = u64::from_le_bytes([0x20; 8]);
/// For Fibonacci hashing.
pub(crate) const GOLDEN: u64 = 0x9e37_79b9_7f4a_7c15;

/// The table has so many entries for each word, within these bounds. The largest takes half a megabyte.
const ENTRIES_FOR_A_WORD: usize = 32;
const FEWEST_ENTRIES: usize = 1 << 11;
const MOST_ENTRIES: usize = 1 << 17;

pub(crate) struct GramFilter {
    /// An entry has a byte for each place, counted from the end. That has a bit for each kind, which is set if the gram *cannot*
    /// stand there.
    table: Vec<u32>,
    gram: usize,
    /// Its low bytes are zero, which drops the bytes that follow a gram from the product.
    multiplier: u64,
    shift: u32,
}

/// How far a scan has come.
#[derive(Clone, Copy)]
struct Position {
    /// The offset of the next block.
    at: usize,
    /// What the grams before it rule out in it.
    carry: u64,
}

impl GramFilter {
    /// One that lets nothing pass yet, with room for so many `words`. A kind with no length will get no word.
    pub fn new(lengths: [Option<usize>; KINDS], words: usize) -> Self {
        let gram = lengths.into_iter().flatten().fold(LONGEST_GRAM, usize::min);
        let mut blank = 0;
        for (kind, length) in lengths.into_iter().enumerate() {
            let places = length.map_or(1, |length| places(length, gram));
            (0..places).for_each(|place| blank |= bit(kind, place));
        }
        let entries = (words * ENTRIES_FOR_A_WORD).clamp(FEWEST_ENTRIES, MOST_ENTRIES);
        let (entries, spare_bits) = (entries.next_power_of_two(), 8 * (LONGEST_GRAM - gram));
        Self {
            table: vec![blank; entries],
            gram,
            multiplier: (GOLDEN >> spare_bits | 1) << spare_bits,
            shift: u64::BITS - entries.ilog2(),
        }
    }

    /// Lets `word` pass, which must have the length of its `kind`.
    pub fn allow(&mut self, word: &[u8], kind: usize) {
        for place in 0..places(word.len(), self.gram) {
            let mut padded = [0; LONGEST_GRAM];
            padded[..self.gram]
                .copy_from_slice(&word[word.len() - self.gram - place..][..self.gram]);
            let index = self.index(&padded);
            self.table[index] &= !bit(kind, place);
        }
    }

    /// The entry of the gram with which these bytes start.
    #[inline(always)]
    fn index(&self, bytes: &[u8; LONGEST_GRAM]) -> usize {
        ((u64::from_le_bytes(*bytes) | CASE_BITS).wrapping_mul(self.multiplier) >> self.shift)
            as usize
    }

    /// Shows `visit` each offset at which a word may end, in order, and that word's kind. The word may reach back past the start.
    #[inline(always)]
    pub fn scan(
        &self,
        bytes: &[u8],
        mut visit: impl FnMut(usize, usize) -> ControlFlow<()>,
    ) -> ControlFlow<()> {
        let position = &mut Position { at: 0, carry: 0 };
        while let mut passed @ 1.. = self.next_block(bytes, position) {
            let first_end = position.at - OFFSETS + self.gram;
            while passed != 0 {
                let bit = passed.trailing_zeros() as usize;
                let end = first_end + bit / KINDS;
                if end <= bytes.len() {
                    visit(end, bit % KINDS)?;
                }
                passed &= passed - 1;
            }
        }
        Continue(())
    }

    /// Goes past the next block in which anything passes, and gives a bit for each offset and kind that does. At the end that is none.
    #[inline(never)]
    fn next_block(&self, bytes: &[u8], position: &mut Position) -> u64 {
        let (Position { mut at, mut carry }, mut passed) = (*position, 0);
        while passed == 0
            && let Some(block) = bytes.get(at..).and_then(<[u8]>::first_chunk)
        {
            (passed, at) = (self.passing_in(block, &mut carry), at + OFFSETS);
        }
        while passed == 0 && at + self.gram <= bytes.len() {
            let mut padded: Block = Default::default();
            padded[..bytes.len() - at].copy_from_slice(&bytes[at..]);
            (passed, at) = (self.passing_in(&padded, &mut carry), at + OFFSETS);
        }
        *position = Position { at, carry };
        passed
    }

    #[inline(always)]
    fn passing_in(&self, block: &Block, carry: &mut u64) -> u64 {
        let entry = |offset: usize| {
            let gram = block[offset..].first_chunk().expect("a block holds each of its grams");
            u64::from(self.table[self.index(gram)]) << (8 * (offset % PLACES))
        };
        let early = *carry | entry(0) | entry(1) | entry(2) | entry(3);
        let late = early >> 32 | entry(4) | entry(5) | entry(6) | entry(7);
        *carry = late >> 32;
        !(u64::from(early as u32) | late << 32)
    }
}

fn places(length: usize, gram: usize) -> usize {
    PLACES.min(length + 1 - gram)
}

fn bit(kind: usize, place: usize) -> u32 {
    1 << (KINDS * place + kind)
}
