//! From an automaton on blocks of symbols to one on the bytes of their UTF-8.
//!
//! Text is always valid UTF-8, so a character's transition is taken as soon as its block is known, and its remaining
//! bytes are ignored. `a _` thus gains no state at all. `'é'` gains one, after the byte `c3`, where `è` is still possible.

use super::automaton::{Accepts, Dfa};
use crate::expr::Alphabet;
use crate::expr::class::rank;
use crate::plan::blocks::Blocks;
use crate::prelude::*;

/// The least code point of two, three and four bytes.
const LEAST: [u32; 3] = [0x80, 0x800, 0x10000];

/// What a byte tells of the character being read.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum ByteStep {
    Block(u32),
    /// The next byte decides, by this node of the [`ByteClassifier`].
    Node(usize),
    /// The byte continues a character whose block is known.
    Ignore,
}

/// Finds a character's block from its bytes.
struct ByteClassifier {
    root: [ByteStep; 256],
    /// A step for each continuation byte. A node comes after those it leads to.
    nodes: OrderedSet<[ByteStep; 64]>,
}

impl ByteClassifier {
    fn new(blocks: &Blocks) -> Self {
        let mut classifier =
            Self { root: blocks.low.map(ByteStep::Block), nodes: OrderedSet::default() };
        if blocks.alphabet == Alphabet::Chars {
            classifier.root[0x80..].fill(ByteStep::Ignore);
            for byte in 0xc2..=0xf4u32 {
                let rest = (byte << 24).leading_ones() - 1;
                let first = (byte & 0x3f >> rest) << (6 * rest);
                classifier.root[byte as usize] =
                    classifier.step(blocks, first, rest, LEAST[rest as usize - 1]);
            }
        }
        classifier
    }

    /// The step for the code points from `first` that `rest` more bytes tell apart. Those below
    /// `least` have a shorter form, so they never come here.
    fn step(&mut self, blocks: &Blocks, first: u32, rest: u32, least: u32) -> ByteStep {
        let run = |code: u32| {
            let nearest = char::from_u32(code.clamp(least, char::MAX.into())).unwrap_or('\u{d7ff}');
            blocks.run_of(rank(nearest))
        };
        if run(first) == run(first + (1 << (6 * rest)) - 1) {
            return ByteStep::Block(blocks.runs[run(first)].1);
        }
        let part = |byte: usize| first + ((byte as u32) << (6 * (rest - 1)));
        let node = core::array::from_fn(|byte| self.step(blocks, part(byte), rest - 1, least));
        ByteStep::Node(self.nodes.insert_full(node).0)
    }
}

/// A deterministic automaton on classes of bytes. State 0 is dead.
pub(super) struct ByteDfa {
    pub class_of: [u8; 256],
    pub width: usize,
    pub next: Vec<u32>,
    pub accepts: Vec<Accepts>,
}

/// The states of `dfa` keep their numbers. Gives up past `most_entries`.
pub(super) fn to_bytes(dfa: &Dfa, most_entries: usize) -> Option<ByteDfa> {
    let classifier = ByteClassifier::new(&dfa.blocks);
    let mut columns = Map::default();
    let class_of: [u8; 256] = core::array::from_fn(|byte| {
        let inner =
            classifier.nodes.iter().filter(|_| byte & 0xc0 == 0x80).map(|node| node[byte & 0x3f]);
        let entry = columns.entry((classifier.root[byte], inner.collect_vec()));
        let class = entry.index() as u8;
        entry.or_insert(byte);
        class
    });
    let (states, bytes): (_, Vec<usize>) = (dfa.accepts.len(), columns.into_values().collect_vec());

    let (mut next, mut inner_rows) = (Vec::new(), OrderedSet::<Vec<u32>>::default());
    for state in 0..states {
        let mut node_states = Vec::new();
        let target = |step: ByteStep, node_states: &[u32]| match step {
            ByteStep::Block(block) => dfa.row(state)[block as usize],
            ByteStep::Node(node) => node_states[node],
            ByteStep::Ignore => state as u32,
        };
        for node in &classifier.nodes {
            let first = target(node[0], &node_states);
            // Only continuation bytes can come here.
            let column = |&byte: &usize| {
                if byte & 0xc0 == 0x80 { target(node[byte & 0x3f], &node_states) } else { 0 }
            };
            let row: Vec<u32> = bytes.iter().map(column).collect_vec();
            let settled = (first as usize) < states
                && node.iter().all(|&step| target(step, &node_states) == first);
            node_states.push(if settled {
                first
            } else {
                (states + inner_rows.insert_full(row).0) as u32
            });
        }
        next.extend(bytes.iter().map(|&byte| target(classifier.root[byte], &node_states)));
        if (states * classifier.nodes.len()).max(states + inner_rows.len()) * bytes.len()
            > most_entries
        {
            return None;
        }
    }
    let mut accepts = dfa.accepts.clone();
    accepts.resize(states + inner_rows.len(), Accepts::default());
    next.extend(inner_rows.into_iter().flatten());
    Some(ByteDfa { class_of, width: bytes.len(), next, accepts })
}
