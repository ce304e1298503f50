//! The alphabet, split into the blocks of symbols that an expression cannot tell apart.
//!
//! `'a'..='z' x` has three: `x`, the other small letters, and everything else.

use crate::expr::class::{blocks_of_runs, partition, runs, unrank};
use crate::expr::{Alphabet, Class, Symbol};
use crate::prelude::*;

const PAGE: u32 = 64;
/// The ranks that may be in pages. The block of any other takes a search.
const PAGED: u32 = 0xd800;

#[derive(Clone, Debug)]
pub struct Blocks {
    pub(crate) alphabet: Alphabet,
    pub(crate) classes: Vec<Class>,
    /// The first rank of each run of symbols that share a block, and that block.
    pub(crate) runs: Vec<(u32, u32)>,
    /// The block of each rank below 256, or of each token whose bits are.
    pub(crate) low: Box<[u32; 256]>,
    /// For each page of ranks up to the last that is named, the index in `entries` at which their blocks start. Pages that
    /// lie in one run share theirs.
    pages: Vec<u32>,
    entries: Vec<u32>,
}

impl Blocks {
    pub fn new(alphabet: Alphabet, classes: &[Class]) -> Result<Self> {
        if alphabet == Alphabet::Tokens {
            return Ok(Self::of_partition(alphabet, partition(alphabet, classes)?));
        }
        let runs = runs(alphabet, classes);
        Ok(Self::of_runs(alphabet, blocks_of_runs(alphabet, &runs), runs))
    }

    /// For `classes` that are apart, and together the whole alphabet.
    pub(crate) fn of_partition(alphabet: Alphabet, classes: Vec<Class>) -> Self {
        let mut runs = Vec::new();
        for (block, class) in classes.iter().enumerate() {
            runs.extend(class.ranges(alphabet).iter().map(|range| (range.0, block as u32)));
        }
        runs.sort_unstable();
        Self::of_runs(alphabet, classes, runs)
    }

    fn of_runs(alphabet: Alphabet, classes: Vec<Class>, runs: Vec<(u32, u32)>) -> Self {
        let mut blocks = Self {
            alphabet,
            classes,
            runs,
            low: Box::new([0; 256]),
            pages: Vec::new(),
            entries: Vec::new(),
        };
        if alphabet != Alphabet::Tokens {
            let mut end = blocks.low.len();
            for &(first, block) in blocks.runs[..=blocks.run_of(0xff)].iter().rev() {
                blocks.low[first as usize..end].fill(block);
                end = first as usize;
            }
            blocks.fill_pages();
        } else {
            *blocks.low = core::array::from_fn(|bits| blocks.of_token(bits as u64) as u32);
        }
        blocks
    }

    fn fill_pages(&mut self) {
        let last_cut = self.runs.last().map_or(0, |run| run.0);
        let (mut run, mut shared) = (0, None);
        for page in 0..if last_cut > 128 { last_cut.min(PAGED).div_ceil(PAGE) } else { 0 } {
            let ends_by =
                |run: usize, rank: u32| self.runs.get(run + 1).is_some_and(|next| next.0 <= rank);
            let ranks = page * PAGE..(page + 1) * PAGE;
            let is_whole = !ends_by(run, ranks.end - 1);
            let first = self.entries.len() as u32;
            match shared {
                Some((same, known)) if is_whole && same == run => {
                    self.pages.push(known);
                    continue;
                }
                _ => shared = is_whole.then_some((run, first)),
            }
            self.pages.push(first);
            for rank in ranks {
                run += usize::from(ends_by(run, rank));
                self.entries.push(self.runs[run].1);
            }
        }
    }

    #[inline]
    pub fn count(&self) -> usize {
        self.classes.len()
    }

    /// The blocks of tokens are in the order of the patterns that they match.
    fn of_token(&self, bits: u64) -> usize {
        let (all, none) = self.classes[0].patterns();
        self.classes.partition_point(|class| class.patterns().0 < bits & (all | none))
    }

    pub(crate) fn run_of(&self, rank: u32) -> usize {
        self.runs.partition_point(|run| run.0 <= rank) - 1
    }

    #[inline]
    pub(crate) fn of(&self, symbol: Symbol) -> usize {
        match (symbol, symbol.rank()) {
            (_, Some(rank @ ..256)) => self.low[rank as usize] as usize,
            (_, Some(rank)) => self.of_wide(rank),
            (Symbol::Token(bits @ ..256), _) => self.low[bits as usize] as usize,
            (Symbol::Token(bits), _) => self.of_token(bits),
            _ => 0,
        }
    }

    /// The block of a character past ASCII, by its rank.
    #[inline(always)]
    pub(crate) fn of_wide(&self, rank: u32) -> usize {
        let block = match (self.pages.get((rank / PAGE) as usize), self.runs.last()) {
            (Some(&first), _) => self.entries[(first + rank % PAGE) as usize],
            (None, Some(&(start, block))) if start <= rank => block,
            _ => self.runs[self.run_of(rank)].1,
        };
        block as usize
    }

    /// Whether the symbols of `block` are in `class`, one of those that made the blocks.
    pub fn is_in(&self, block: usize, class: &Class) -> bool {
        class.contains(self.sample(block))
    }

    #[inline]
    pub fn of_byte(&self, byte: u8) -> usize {
        self.low[usize::from(byte)] as usize
    }

    /// The block of each byte that is a whole symbol, and the number of blocks for any other.
    pub(crate) fn by_byte(&self) -> [u32; 256] {
        let is_symbol = |byte: usize| byte < 0x80 || self.alphabet != Alphabet::Chars;
        core::array::from_fn(
            |byte| if is_symbol(byte) { self.low[byte] } else { self.count() as u32 },
        )
    }

    /// The first code point and the block of each run of characters past ASCII.
    pub fn wide_runs(&self) -> Vec<(u32, u32)> {
        self.runs[self.run_of(0x80)..]
            .iter()
            .map(|&(rank, block)| (unrank(rank).into(), block))
            .collect_vec()
    }

    /// A symbol of `block` that reads well, if it has one.
    pub(crate) fn example(&self, block: usize) -> Symbol {
        let plain = (b'a'..=b'z')
            .chain(b'0'..=b'~')
            .chain(b' '..b'0')
            .find(|&byte| self.of_byte(byte) == block);
        plain.map_or_else(|| self.sample(block), |byte| self.alphabet.symbol(byte.into()))
    }

    pub fn sample(&self, block: usize) -> Symbol {
        self.classes[block].sample(self.alphabet)
    }
}
