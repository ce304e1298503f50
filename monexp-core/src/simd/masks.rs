//! Masks: a bit for each symbol of a batch, which says whether something ends there.
//!
//! The mask of `ab` is that of `a`, moved on by one, and that of `b`. So one operation on a word tests
//! 64 offsets, as in Parabix (Cameron and others, 2014).

use crate::simd::vectors::Vectors;
use alloc::vec::Vec;

/// Words of zeros before each mask, which a shift brings in.
const MARGIN: usize = 8;
pub(crate) const LONGEST_SHIFT: usize = 64 * MARGIN - 1;

/// How a mask comes from the symbols, or from earlier masks.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) enum MaskOp {
    Any,
    Symbol(u8),
    Either(usize, usize),
    /// The first holds, and so many symbols later the second does.
    Then(usize, usize, usize),
}

/// The mask of each operation.
#[derive(Default)]
pub(crate) struct Masks {
    words: Vec<u64>,
    stride: usize,
}

impl Masks {
    pub fn of(&self, op: usize) -> &[u64] {
        &self.words[op * self.stride..][MARGIN..self.stride]
    }

    pub fn compute(&mut self, ops: &[MaskOp], symbols: &[u8]) {
        dispatch!(|vectors| self.compute_by(vectors, ops, symbols));
    }

    #[inline(always)]
    fn compute_by(&mut self, v: impl Vectors, ops: &[MaskOp], symbols: &[u8]) {
        let ((groups, rest), mut last) = (symbols.as_chunks::<64>(), [0; 64]);
        last[..rest.len()].copy_from_slice(rest);
        let (stride, in_last) = (MARGIN + groups.len() + 1, (1 << rest.len()) - 1);
        self.stride = stride;
        self.words.resize(stride * ops.len(), 0);
        for (index, op) in ops.iter().enumerate() {
            let (earlier, own) = self.words.split_at_mut(index * stride);
            let (margin, out) = own[..stride].split_at_mut(MARGIN);
            let mask = |op: usize, back: usize| &earlier[op * stride + MARGIN - back..];
            margin.fill(0);
            match *op {
                MaskOp::Any => out.fill(u64::MAX),
                MaskOp::Symbol(symbol) => {
                    for (out, group) in out.iter_mut().zip(groups) {
                        *out = equal(v, group, symbol);
                    }
                    out[groups.len()] = equal(v, &last, symbol);
                }
                MaskOp::Either(a, b) => {
                    for ((out, a), b) in out.iter_mut().zip(mask(a, 0)).zip(mask(b, 0)) {
                        *out = a | b;
                    }
                }
                MaskOp::Then(a, shift, b) => {
                    let (words, bits) = (shift / 64, shift % 64);
                    let pairs = mask(a, words).iter().zip(mask(a, words + 1));
                    for ((out, (a, before)), b) in out.iter_mut().zip(pairs).zip(mask(b, 0)) {
                        *out = (a << bits | before >> 1 >> (63 - bits)) & b;
                    }
                }
            }
            out[groups.len()] &= in_last;
        }
    }
}

#[inline(always)]
fn equal(v: impl Vectors, group: &[u8; 64], symbol: u8) -> u64 {
    let (halves, symbol) = (group.as_chunks().0, v.splat(symbol));
    let (low, high) = (v.equal(v.load(&halves[0]), symbol), v.equal(v.load(&halves[1]), symbol));
    u64::from(low) | u64::from(high) << 32
}

pub(crate) fn count(mask: &[u64]) -> usize {
    dispatch!(|_| {
        let mut count = 0;
        for word in mask {
            count += word.count_ones() as usize;
        }
        count
    })
}

/// The offset of each set bit, in `room`.
pub(crate) fn offsets<'a>(mask: &[u64], room: &'a mut Vec<u32>) -> &'a [u32] {
    // A few are written whether they are there or not, so that the processor seldom has to guess.
    const AT_ONCE: usize = 4;
    room.resize(room.len().max(count(mask) + AT_ONCE), 0);
    let (out, mut length) = (&mut room[..], 0);
    dispatch!(|_| for (index, mut word) in mask.iter().copied().enumerate() {
        let mut at = length;
        length += word.count_ones() as usize;
        loop {
            for offset in &mut out[at..at + AT_ONCE] {
                *offset = 64 * index as u32 + word.trailing_zeros();
                word &= word.wrapping_sub(1);
            }
            at += AT_ONCE;
            if word == 0 {
                break;
            }
        }
    });
    &room[..length]
}

/// A set of offsets that tells at once how many of them come before any other: its *rank*.
#[derive(Clone, Default)]
pub(crate) struct Marks {
    pub words: Vec<u64>,
    before: Vec<u32>,
}

impl Marks {
    /// Counts the marks, once they are all in `words`.
    pub fn close(&mut self) -> usize {
        self.before.resize(self.words.len(), 0);
        dispatch!(|_| {
            let mut count = 0;
            for (before, word) in self.before.iter_mut().zip(&self.words) {
                (*before, count) = (count, count + word.count_ones());
            }
            count as usize
        })
    }

    #[inline(always)]
    pub fn rank(&self, offset: usize) -> usize {
        let below = self.words[offset / 64] & ((1 << (offset % 64)) - 1);
        (self.before[offset / 64] + below.count_ones()) as usize
    }

    /// The rank of each offset, once it is moved `back`.
    pub fn ranks<'a>(&self, offsets: &[u32], back: usize, room: &'a mut Vec<u32>) -> &'a [u32] {
        room.resize(offsets.len(), 0);
        dispatch!(|_| for (rank, &offset) in room.iter_mut().zip(offsets) {
            *rank = self.rank(offset as usize - back) as u32;
        });
        room
    }
}

#[cfg(test)]
mod tests {
    use super::super::vectors::Portable;
    use super::*;

    #[test]
    fn both_forms_find_two_symbols_at_a_distance() {
        let symbols: Vec<u8> = (0..700u32).map(|n| (n * n / 7 % 3) as u8).collect();
        for shift in [1, 63, 64, 65, LONGEST_SHIFT] {
            let ops = [
                MaskOp::Symbol(0),
                MaskOp::Symbol(2),
                MaskOp::Either(0, 1),
                MaskOp::Then(0, shift, 2),
            ];
            let holds = |&at: &usize| symbols[at - shift] == 0 && symbols[at] != 1;
            let expected: Vec<_> =
                (shift..symbols.len()).filter(holds).map(|at| at as u32).collect();
            let mut both = [Masks::default(), Masks::default()];
            both[0].compute(&ops, &symbols);
            both[1].compute_by(Portable, &ops, &symbols);
            both.iter()
                .for_each(|masks| assert_eq!(offsets(masks.of(3), &mut Vec::new()), expected));
        }
    }
}
