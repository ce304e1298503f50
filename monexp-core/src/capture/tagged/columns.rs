//! All that a tagged NFA can tell of an offset, as the column of a table.
//!
//! That is the block of its symbol, or the end of the match, and which of a few assertions hold there. `\b(a+)` has
//! six: `a`, any other symbol and the end, each with and without a word boundary.

use crate::expr::{Alphabet, Assertion, Class, Position, Side};
use crate::input::Haystack;
use crate::plan::blocks::Blocks;
use crate::prelude::*;

const MOST_TESTS: usize = 6;

pub(crate) struct Columns {
    pub blocks: Blocks,
    pub tests: Vec<Assertion>,
    /// Whether no test holds between two symbols, as is so for `^` and `$`.
    pub is_plain_inside: bool,
    /// The column of each byte after the first of a text, if the byte alone tells. If not, that of the end.
    pub by_byte: [u32; 256],
}

impl Columns {
    pub fn new(alphabet: Alphabet, classes: &[Class], tests: Vec<Assertion>) -> Option<Self> {
        let blocks = Blocks::new(alphabet, classes).ok().filter(|_| tests.len() <= MOST_TESTS)?;
        let inner = || Side::ALL[1..].iter().copied();
        let mut insides = inner().flat_map(|before| {
            inner().map(move |after| Position { before, after, marks: u64::MAX })
        });
        let is_plain_inside = !insides.any(|inside| tests.iter().any(|test| test.holds(inside)));
        let by_byte = if is_plain_inside { blocks.by_byte() } else { [blocks.count() as u32; 256] };
        Some(Self { blocks, tests, is_plain_inside, by_byte })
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
        let (block, after) =
            if at < end { text.block_at(&self.blocks, at) } else { (self.end(), at) };
        let position = if self.tests.is_empty() { Position::default() } else { text.position(at) };
        let tests =
            self.tests.iter().rfold(0, |bits, test| 2 * bits + usize::from(test.holds(position)));
        (block + (self.end() + 1) * tests, after)
    }
}
