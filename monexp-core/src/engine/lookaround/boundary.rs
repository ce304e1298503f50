//! The marks of a Unicode word boundary over bytes.
//!
//! The engines test `\b` by the byte on each side, and take one past ASCII for no part of a word. In `café x` that puts a boundary before
//! the `é`, and none after it. So those two offsets get a mark, which turns the answer round, and a text in ASCII gets none.

use crate::expr::assertion::LONGEST_CHARACTER;
use crate::expr::{Anchor, Position, Side, Symbol};
use core::array::from_fn;
use smallvec::SmallVec;

/// The end of the text before a part of a stream: enough for one character.
#[derive(Clone, Default)]
pub(super) struct LastBytes(SmallVec<[u8; 2 * LONGEST_CHARACTER]>);

impl LastBytes {
    pub fn push(&mut self, bytes: &[u8]) {
        self.0.extend_from_slice(&bytes[bytes.len().saturating_sub(LONGEST_CHARACTER)..]);
        self.0.drain(..self.0.len().saturating_sub(LONGEST_CHARACTER));
    }

    /// What lies before the offset after them.
    fn neighbour(&self) -> Neighbour {
        let mut suffixes = (0..self.0.len()).map(|start| &self.0[start..]);
        match suffixes
            .find_map(|bytes| first_character(bytes).filter(|c| c.len_utf8() == bytes.len()))
        {
            None if !self.0.is_empty() => INVALID,
            last => Side::of(last.map(Symbol::Char)) as Neighbour,
        }
    }
}

/// What is beside an offset: a [`Side`] as a number, or bytes that are not UTF-8.
type Neighbour = usize;
const INVALID: Neighbour = Side::ALL.len();

pub(super) struct Boundary {
    /// For each two neighbours, whether the nearest byte of each gives the wrong answer.
    is_wrong: [[bool; INVALID + 1]; INVALID + 1],
}

impl Boundary {
    pub fn new(anchor: Anchor) -> Self {
        let by_sides = anchor.assertion();
        let is_wrong = |before: Neighbour, after: Neighbour| {
            let (before, after) = (Side::ALL.get(before).copied(), Side::ALL.get(after).copied());
            let holds = |side: fn(Option<Side>) -> Side| {
                by_sides.holds(Position { before: side(before), after: side(after), marks: 0 })
            };
            let by_characters = anchor.can_hold_beside(before.is_some(), after.is_some())
                && holds(|side| side.unwrap_or(Side::Other));
            by_characters
                != holds(|side| side.filter(|&side| side != Side::OtherWord).unwrap_or(Side::Other))
        };
        Self { is_wrong: from_fn(|before| from_fn(|after| is_wrong(before, after))) }
    }

    /// Sets the bit of each offset of `bytes` at which the two bytes beside it give the wrong answer.
    pub fn mark(&self, earlier: &LastBytes, bytes: &[u8], bits: &mut [u64]) {
        let mut mark = |at: usize, before: Neighbour, after: Neighbour| {
            bits[at / 64] |= u64::from(self.is_wrong[before][after]) << (at % 64)
        };
        let (mut at, mut before, mut known) = (0, earlier.neighbour(), KnownSides::new());
        while at < bytes.len() {
            let (after, length) = match first_character(&bytes[at..]) {
                Some(c) => (known.side_of(c) as Neighbour, c.len_utf8()),
                None => (INVALID, 1),
            };
            mark(at, before, after);
            (at + 1..at + length).for_each(|inside| mark(inside, INVALID, INVALID));
            (at, before) = (at + length, after);
            if after == INVALID {
                // The byte may end a character that began in an earlier part of a stream.
                let mut last = earlier.clone();
                last.push(&bytes[..at]);
                before = last.neighbour();
            } else if length == 1 {
                at += ascii_length(&bytes[at..]);
                before = Side::of(Some(Symbol::Byte(bytes[at - 1]))) as Neighbour;
            }
        }
        mark(at, before, Side::Edge as Neighbour);
    }
}

/// The sides of some recent characters, since looking one up takes a search through the ranges of `\w`.
struct KnownSides([(char, Side); 64]);

impl KnownSides {
    fn new() -> Self {
        Self([('\0', Side::Other); 64])
    }

    #[inline]
    fn side_of(&mut self, c: char) -> Side {
        if c.is_ascii() {
            return Side::of(Some(Symbol::Char(c)));
        }
        let known = &mut self.0[c as usize % 64];
        if known.0 != c {
            *known = (c, Side::of(Some(Symbol::Char(c))));
        }
        known.1
    }
}

#[inline]
fn first_character(bytes: &[u8]) -> Option<char> {
    let length = bytes.first()?.leading_ones().max(1) as usize;
    str::from_utf8(bytes.get(..length)?).ok()?.chars().next()
}

fn ascii_length(bytes: &[u8]) -> usize {
    let most = 32 * bytes.as_chunks::<32>().0.iter().take_while(|chunk| chunk.is_ascii()).count();
    most + bytes[most..].iter().take_while(|byte| byte.is_ascii()).count()
}
