//! The marks of a Unicode word boundary over bytes.
//!
//! The engines test `\b` by the byte on each side, and take one past ASCII for no part of a word. In `café x` that puts a boundary before
//! the `é`, and none after it. So those two offsets get a mark, which turns the answer round, and a text in ASCII gets none.

use crate::expr::assertion::LONGEST_CHARACTER;
use crate::expr::{Anchor, Assertion, Position, Side, Symbol};
use smallvec::SmallVec;

/// The end of the text before a part of a stream: enough for one character.
#[derive(Clone, Default)]
pub(super) struct LastBytes(SmallVec<[u8; 2 * LONGEST_CHARACTER]>);

impl LastBytes {
    pub fn push(&mut self, bytes: &[u8]) {
        self.0.extend_from_slice(&bytes[bytes.len().saturating_sub(LONGEST_CHARACTER)..]);
        self.0.drain(..self.0.len().saturating_sub(LONGEST_CHARACTER));
    }
}

pub(super) struct Boundary {
    anchor: Anchor,
    by_sides: Assertion,
}

impl Boundary {
    pub fn new(anchor: Anchor) -> Self {
        Self { anchor, by_sides: anchor.assertion() }
    }

    /// Sets the bit of each offset of `bytes` at which the two bytes beside it give the wrong answer.
    pub fn mark(&self, earlier: &LastBytes, bytes: &[u8], bits: &mut [u64]) {
        for (first, word) in (0..).step_by(64).zip(bits) {
            let end = bytes.len().min(first + 64);
            let before_first = if first == 0 { earlier.0.last() } else { bytes.get(first - 1) };
            if bytes[first..end].is_ascii() && before_first.is_none_or(u8::is_ascii) {
                continue;
            }
            for at in first..=end.min(first + 63) {
                let (before, after) = bytes.split_at(at);
                let is_wrong = if at < LONGEST_CHARACTER {
                    let mut joined = earlier.clone();
                    joined.push(before);
                    self.is_wrong_between(&joined.0, after)
                } else {
                    self.is_wrong_between(before, after)
                };
                *word |= u64::from(is_wrong) << (at - first);
            }
        }
    }

    #[inline]
    fn is_wrong_between(&self, before: &[u8], after: &[u8]) -> bool {
        let neighbours = [before.last(), after.first()];
        if neighbours.into_iter().flatten().all(u8::is_ascii) {
            return false;
        }
        let [last, next] = neighbours.map(|byte| Side::of(byte.copied().map(Symbol::Byte)));
        let by_bytes = self.by_sides.holds(Position { before: last, after: next, marks: 0 });
        by_bytes != self.anchor.holds_in_utf8(self.by_sides, before, after)
    }
}
