//! Matrices of a size that the compiler knows, and the loop that multiplies a vector by them.
//!
//! Each product waits for the one before. So the matrices of each few symbols in a row are multiplied ahead: with the five
//! blocks of DNA, one of 625 matrices reads four letters.

use crate::input::Input;
use crate::plan::blocks::Blocks;
use crate::prelude::*;
use once_cell::race::OnceBox;

/// The matrices of a stride fit the first level of a processor's cache.
const MOST_BYTES: usize = 32 << 10;
const LONGEST_STRIDE: usize = 8;
/// A shorter text does not pay for multiplying ahead.
const SHORTEST_TEXT: usize = 16;

type Matrix<W, const N: usize> = [[W; N]; N];

pub(super) struct Square<W, const N: usize> {
    by_block: Vec<Matrix<W, N>>,
    strides: OnceBox<Strides<W, N>>,
}

/// A matrix for each word of `length` blocks, which are the digits of its index.
struct Strides<W, const N: usize> {
    length: usize,
    matrices: Vec<Matrix<W, N>>,
}

impl<W: Semiring, const N: usize> Square<W, N> {
    pub fn new(by_block: Vec<Matrix<W, N>>) -> Self {
        Self { by_block, strides: OnceBox::new() }
    }

    #[inline(always)]
    pub fn after(&self, mut vector: [W; N], blocks: &Blocks, text: &Input<'_>) -> [W; N] {
        let (length, matrices) = match text.len() {
            ..SHORTEST_TEXT => (1, &self.by_block),
            _ => {
                let strides = self.strides.get_or_init(|| Box::new(Strides::new(&self.by_block)));
                (strides.length, &strides.matrices)
            }
        };
        let (codes, mut at) = (text.codes(), 0);
        while at < text.len() {
            // This loop makes no call, so floats stay in the processor's registers.
            while let Some(index) =
                codes.get(at..at + length).and_then(|stride| self.index_of(stride, blocks))
            {
                (vector, at) = (product(&vector, &matrices[index]), at + length);
            }
            if at < text.len() {
                let (block, after) = text.block_at(blocks, at);
                (vector, at) = (product(&vector, &self.by_block[block]), after);
            }
        }
        vector
    }

    /// `None` unless each of these codes is a symbol.
    #[inline(always)]
    fn index_of(&self, stride: &[u8], blocks: &Blocks) -> Option<usize> {
        let digit = |index: usize, &code: &u8| {
            code.is_ascii().then(|| index * self.by_block.len() + blocks.of_byte(code))
        };
        stride.iter().try_fold(0, digit)
    }
}

impl<W: Semiring, const N: usize> Strides<W, N> {
    #[cold]
    fn new(by_block: &[Matrix<W, N>]) -> Self {
        let mut strides = Self { length: 1, matrices: by_block.to_vec() };
        while strides.length < LONGEST_STRIDE
            && size_of_val(&strides.matrices[..]) * by_block.len() <= MOST_BYTES
            && let Some(longer) = strides
                .matrices
                .iter()
                .flat_map(|first| by_block.iter().map(|last| both(first, last)))
                .collect()
        {
            strides = Self { length: strides.length + 1, matrices: longer };
        }
        strides
    }
}

/// The product of two matrices, unless a part of it is too small for a float. The vector that it meets might have made up for that.
fn both<W: Semiring, const N: usize>(
    first: &Matrix<W, N>,
    last: &Matrix<W, N>,
) -> Option<Matrix<W, N>> {
    let mut terms = first.iter().flat_map(|row| row.iter().zip(last));
    let is_safe = terms.all(|(a, onward)| !onward.iter().any(|b| a.__underflows(b)));
    is_safe.then(|| first.each_ref().map(|row| product(row, last)))
}

#[inline(always)]
fn product<W: Semiring, const N: usize>(vector: &[W; N], matrix: &Matrix<W, N>) -> [W; N] {
    let mut sums: [W; N] = core::array::from_fn(|to| vector[0].times(&matrix[0][to]));
    for from in 1..N {
        for to in 0..N {
            sums[to] = sums[to].plus(&vector[from].times(&matrix[from][to]));
        }
    }
    sums
}
