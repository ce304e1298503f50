//! A linear step as a matrix for each block of symbols.
//!
//! For `([0.9]*>h + [0.1]*>t)*` each has one entry: 0.9 for `h`, 0.1 for `t`, and zero for all else. A register that only
//! holds an initial weight is zero after the first symbol, so it has a row but no column.

use super::square::Square;
use crate::engine::accel::Planned;
use crate::engine::general::sparse::{Scratch, SparseCircuit};
use crate::plan::blocks::Blocks;
use crate::prelude::*;

pub(super) const MOST_FED: usize = 8;
const MOST_ROWS: usize = 1 << 12;

pub(super) struct Matrices<W> {
    /// The registers that have feeds.
    pub fed: Vec<usize>,
    /// The coefficient of each of those in the result.
    pub result: Vec<W>,
    /// For each block, a row for each register, and a last one for the initial weights together.
    pub rows: Vec<Vec<Vec<W>>>,
}

impl<W: Semiring> Matrices<W> {
    pub fn new(circuit: &SparseCircuit<W>, blocks: &Blocks) -> Planned<Self> {
        let registers = &circuit.circuit.registers;
        let fed =
            (0..registers.len()).filter(|&index| !registers[index].feeds.is_empty()).collect_vec();
        if fed.len() > MOST_FED || registers.len() * blocks.count() > MOST_ROWS {
            return Err("it has too many registers or different symbols");
        }
        let (scratch, mut rows) = (&mut Scratch::new(circuit.circuit.ops.len()), Vec::new());
        let alone = (0..registers.len()).map(|index| vec![(index, W::one())]);
        let starts = alone.chain([circuit.initial.clone()]).collect_vec();
        for block in 0..blocks.count() {
            let row = |start: &Vec<(usize, W)>| {
                let after = circuit.after(start, blocks.sample(block), scratch);
                let entry =
                    |to: &usize| after.iter().find(|pair| pair.0 == *to).map(|pair| pair.1.clone());
                fed.iter().map(|to| entry(to).unwrap_or_else(W::zero)).collect_vec()
            };
            rows.push(starts.iter().map(row).collect_vec());
        }
        let result = fed.iter().map(|&index| circuit.result(&starts[index], scratch)).collect_vec();
        Ok(Self { fed, result, rows })
    }

    /// The fed registers after the first symbol of a word.
    pub fn after_first(&self, block: usize) -> &[W] {
        self.rows[block].last().map_or(&[], |row| row)
    }

    /// The fed registers after any `registers` and one symbol.
    pub fn after(&self, registers: &[(usize, W)], block: usize) -> Vec<W> {
        let mut sums = vec![W::zero(); self.fed.len()];
        for (index, weight) in registers {
            for (sum, k) in sums.iter_mut().zip(&self.rows[block][*index]) {
                *sum = sum.plus(&weight.times(k));
            }
        }
        sums
    }

    /// For each block, the rows of the fed registers.
    pub fn squares(&self) -> impl Iterator<Item = Vec<&[W]>> {
        self.rows.iter().map(|rows| self.fed.iter().map(|&index| &rows[index][..]).collect_vec())
    }

    /// The most entries that are not zero, in any of those.
    pub fn fullest(&self) -> usize {
        let filled = |rows: Vec<&[W]>| {
            rows.iter().map(|row| row.iter().filter(|k| !k.is_zero()).count()).sum()
        };
        self.squares().map(filled).max().unwrap_or(0)
    }

    /// Those rows with each entry converted, and filled up with zeros.
    pub fn square<K: Semiring, const N: usize>(&self, convert: fn(&W) -> K) -> Square<K, N> {
        let filled = |rows: Vec<&[W]>| {
            let entry = |from: usize, to: usize| Some(convert(rows.get(from)?.get(to)?));
            core::array::from_fn(|from| {
                core::array::from_fn(|to| entry(from, to).unwrap_or_else(K::zero))
            })
        };
        Square::new(self.squares().map(filled).collect_vec())
    }
}
