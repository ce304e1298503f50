//! All that a tagged NFA can tell of an offset, as the column of a table.
//!
//! That is the block of its symbol, or the end of the match, and which of a few assertions hold there. `\b(a+)` has
//! six: `a`, any other symbol and the end, each with and without a word boundary.

use crate::expr::{Alphabet, Assertion, Class, Position, Side, Sides};
use crate::input::Haystack;
use crate::plan::blocks::Blocks;
use crate::prelude::*;

const MOST_TESTS: usize = 6;

pub(crate) struct Columns {
    pub blocks: Blocks,
    pub tests: Vec<Assertion>,
    sides: Sides,
    /// For each pair of sides, a bit for each test that holds where there is no mark.
    holding: [[u8; 6]; 6],
    has_marks: bool,
    /// The column of each byte after the first of a text, if the byte alone tells. If not, that of the end.
    pub by_byte: [u32; 256],
}

impl Columns {
    pub fn new(alphabet: Alphabet, classes: &[Class], tests: Vec<Assertion>) -> Option<Self> {
        let blocks = Blocks::new(alphabet, classes).ok().filter(|_| tests.len() <= MOST_TESTS)?;
        let holding = Side::ALL.map(|before| {
            Side::ALL.map(|after| bits(&tests, Position { before, after, marks: 0 }))
        });
        let (sides, has_marks) =
            (Sides::told_apart_by(tests.clone()), tests.iter().any(|test| test.mark().is_some()));
        let by_byte = blocks.by_byte();
        let mut columns = Self { blocks, tests, sides, holding, has_marks, by_byte };
        if columns.tests_inside() != [0] {
            columns.by_byte = [columns.end() as u32; 256];
        }
        Some(columns)
    }

    /// The sets of tests that may hold between two symbols. For `^` and `$` that is only the empty one.
    pub fn tests_inside(&self) -> Vec<usize> {
        let is_possible = |&tests: &usize| {
            self.has_marks
                || self.holding[1..].iter().any(|afters| afters[1..].contains(&(tests as u8)))
        };
        (0..1 << self.tests.len()).filter(is_possible).collect_vec()
    }

    #[inline]
    pub fn end(&self) -> usize {
        self.blocks.count()
    }

    #[inline]
    pub fn width(&self) -> usize {
        (self.end() + 1) << self.tests.len()
    }

    /// The block of a column, and a bit for each test that holds.
    pub fn split(&self, column: usize) -> (usize, usize) {
        (column % (self.end() + 1), column / (self.end() + 1))
    }

    /// The column for the end of a match, where the tests of this one hold.
    #[inline(always)]
    pub fn of_end(&self, column: usize) -> usize {
        let blocks = self.end() as u32 + 1;
        if self.tests.is_empty() {
            self.end()
        } else {
            (column as u32 / blocks * blocks) as usize + self.end()
        }
    }

    /// The column at `at` in a match that ends at `end`, and the offset after its symbol.
    #[inline(always)]
    pub fn at(&self, text: &Haystack<'_>, at: usize, end: usize) -> (usize, usize) {
        let block = text
            .bytes()
            .get(at)
            .map_or(self.end(), |&byte| self.by_byte[usize::from(byte)] as usize);
        match (at < end, self.tests.is_empty()) {
            (false, true) => (self.end(), at),
            (true, has_no_test) if block != self.end() && (has_no_test || at > 0) => {
                (block, at + 1)
            }
            _ => self.look_closely(text, at, end),
        }
    }

    #[inline(never)]
    fn look_closely(&self, text: &Haystack<'_>, at: usize, end: usize) -> (usize, usize) {
        let (block, after) = match text.bytes().get(at) {
            _ if at >= end => (self.end(), at),
            Some(&byte @ ..0x80) => (self.blocks.of_byte(byte), at + 1),
            _ => text.block_at(&self.blocks, at),
        };
        let tests = match self.has_marks {
            _ if self.tests.is_empty() => 0,
            true => bits(&self.tests, text.position(at)),
            false => {
                self.holding[text.simple_side_before(self.sides, at) as usize]
                    [text.simple_side_after(self.sides, at) as usize]
            }
        };
        (block + (self.end() + 1) * usize::from(tests), after)
    }
}

/// A bit for each test that holds.
fn bits(tests: &[Assertion], position: Position) -> u8 {
    tests.iter().rfold(0, |bits, test| 2 * bits + u8::from(test.holds(position)))
}
