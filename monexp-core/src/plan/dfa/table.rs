//! A minimal automaton on bytes, laid out so that a step is one addition and one load: a dense DFA with premultiplied
//! states.
//!
//! With three columns, the third state is named 6, and a byte takes it to `next[6 + columns[byte]]`.

use super::automaton::Dfa;
use super::derivatives::Derivatives;
use super::utf8::to_bytes;
use crate::expr::Alphabet;
use crate::prelude::*;

const MOST_ENTRIES: usize = 1 << 20;

/// A state is the offset of its row. The dead state is 0, and those that accept come last.
///
/// The arrays are bytes so that generated code can hold each as one literal.
#[derive(Clone, Debug)]
pub struct Table {
    /// The column of each byte.
    pub columns: [u8; 256],
    pub width: u32,
    /// The next state, little-endian.
    pub next: Cow<'static, [[u8; 4]]>,
    /// The state after two bytes, or nothing if that table would be too large. Its rows are
    /// `width` times as long, so its states are `width` times as large.
    pub pairs: Cow<'static, [[u8; 2]]>,
    pub start: u32,
    /// The first state that accepts.
    pub accepting: u32,
    /// The state that accepts whatever follows, or else the dead state.
    pub full: u32,
}

impl Table {
    /// The table of all the derivatives, unless it is too large or they read tokens or marks. It
    /// reads whole words.
    pub(crate) fn of(source: &Derivatives, limits: &Limits) -> Option<Self> {
        let dfa = (source.blocks.alphabet != Alphabet::Tokens && source.marks.is_empty())
            .then(|| Dfa::new(source, limits))??;
        let bytes = to_bytes(&dfa, MOST_ENTRIES)?;
        let accepts = |state: usize| bytes.accepts[state].at_end();
        let order = indices_by_key(bytes.accepts.len(), &|state| accepts(state).into());
        let mut offsets = vec![0; order.len()];
        for (place, &state) in order.iter().enumerate() {
            offsets[state] = (place * bytes.width) as u32;
        }
        let row = |state: usize| &bytes.next[state * bytes.width..][..bytes.width];
        let is_full =
            |&state: &usize| accepts(state) && row(state).iter().all(|&t| t as usize == state);
        let targets = order.iter().flat_map(|&state| row(state));
        let has_pairs = bytes.next.len() * bytes.width <= usize::from(u16::MAX);
        let pairs = targets.clone().filter(|_| has_pairs).flat_map(|&middle| row(middle as usize));
        Some(Self {
            pairs: pairs
                .map(|&to| ((offsets[to as usize] as usize * bytes.width) as u16).to_le_bytes())
                .collect(),
            columns: bytes.class_of,
            width: bytes.width as u32,
            next: targets.map(|&target| offsets[target as usize].to_le_bytes()).collect(),
            start: offsets[dfa.starts[0] as usize],
            accepting: (order.partition_point(|&state| !accepts(state)) * bytes.width) as u32,
            full: order.iter().copied().find(is_full).map_or(0, |state| offsets[state]),
        })
    }

    pub fn states(&self) -> usize {
        self.next.len() / self.width as usize
    }
}
