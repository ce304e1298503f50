//! A *run*: the bytes over which a table stays in one state. No lookup waits for the one before, so it is passed quickly.
//!
//! Inside `"[^"\\]*"` a run ends at a quote or a backslash, and those are sought eight bytes or more at a time.

use crate::expr::Alphabet;
use crate::plan::blocks::Blocks;
use crate::prelude::*;

#[derive(PartialEq, Eq, Hash)]
pub(super) struct Run {
    stays: [bool; 256],
    /// The other bytes, if they are few.
    stops: Option<Stops>,
}

#[derive(PartialEq, Eq, Hash)]
struct Stops {
    count: usize,
    /// Each in every byte of a word. The last is repeated if there are fewer.
    words: [u64; 3],
}

const LOW_BITS: u64 = u64::from_ne_bytes([1; 8]);

impl Run {
    /// That of a state which `stays` as it is on some blocks, if there are any.
    pub fn new(blocks: &Blocks, stays: impl Fn(usize) -> bool) -> Option<Self> {
        if blocks.alphabet == Alphabet::Tokens || !(0..blocks.count()).any(&stays) {
            return None;
        }
        let wide_stay = blocks.runs[blocks.run_of(0x80)..].iter().all(|run| stays(run.1 as usize));
        let stays = blocks.by_byte().map(|block| {
            if block as usize == blocks.count() { wide_stay } else { stays(block as usize) }
        });
        let others = Vec::from_iter((0..=u8::MAX).filter(|&byte| !stays[usize::from(byte)]));
        let word = |index| {
            others.get(index).or(others.last()).map_or(0, |&byte| LOW_BITS * u64::from(byte))
        };
        let stops = (others.len() <= 3)
            .then(|| Stops { count: others.len(), words: core::array::from_fn(word) });
        Some(Self { stays, stops })
    }

    /// Where it ends, if it goes on at `at`.
    #[inline(always)]
    pub fn end(&self, bytes: &[u8], mut at: usize) -> usize {
        let stays = |at: usize| bytes.get(at).is_some_and(|&byte| self.stays[usize::from(byte)]);
        if !stays(at) {
            return at;
        }
        at += 1;
        if let Some(stops) = &self.stops {
            return at + stops.first_in(&bytes[at..]);
        }
        while stays(at) {
            at += 1;
        }
        at
    }
}

impl Stops {
    /// The index of the first stop, or the length. Most fields are so short that calling `memchr` would take longer than they do.
    #[inline(always)]
    fn first_in(&self, bytes: &[u8]) -> usize {
        if let Some(&first) = bytes.first_chunk().filter(|_| self.count > 0) {
            // The lowest byte that is zero gets its high bit set, and none below it does.
            let zeros = |word: u64| word.wrapping_sub(LOW_BITS) & !word;
            let [a, b, c] = self.words.map(|stop| zeros(stop ^ u64::from_le_bytes(first)));
            let found = (a | b | c) & LOW_BITS << 7;
            if found != 0 {
                return found.trailing_zeros() as usize / 8;
            }
        }
        self.by_memchr(bytes)
    }

    #[inline(never)]
    fn by_memchr(&self, bytes: &[u8]) -> usize {
        let [a, b, c] = self.words.map(|word| word as u8);
        let found = match self.count {
            0 => None,
            1 => memchr::memchr(a, bytes),
            _ => memchr::memchr3(a, b, c, bytes),
        };
        found.unwrap_or(bytes.len())
    }
}

/// The different runs of one table, while it is built.
#[derive(Default)]
pub(super) struct Runs(OrderedSet<Run>);

impl Runs {
    /// The index of the [run](Run::new) of a state, if it has one.
    pub fn add(&mut self, blocks: &Blocks, stays: impl Fn(usize) -> bool) -> Option<u32> {
        Run::new(blocks, stays).map(|run| self.0.insert_full(run).0 as u32)
    }

    pub fn into_list(self) -> Vec<Run> {
        self.0.into_iter().collect_vec()
    }
}
