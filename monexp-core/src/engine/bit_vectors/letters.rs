//! The words of a list by the blocks that each of their letters matches, and a text by its blocks.

use crate::engine::seeds::{Seed, spellings};
use crate::expr::{Alphabet, Class, Node, NodeId, Tree};
use crate::input::Input;
use crate::plan::blocks::Blocks;
use crate::plan::near_words::NearWords;
use crate::prelude::*;

pub(super) struct Letters {
    pub blocks: Blocks,
    pub has_swaps: bool,
    alphabet: Alphabet,
    /// Each letter is an index into `classes`.
    words: Vec<Vec<usize>>,
    classes: Vec<Class>,
    /// The blocks of each class.
    members: Vec<Vec<usize>>,
}

impl Letters {
    pub fn new(tree: &Tree, near: &NearWords<'_>) -> Option<Self> {
        let mut nodes = OrderedSet::<NodeId>::default();
        let words = near
            .words
            .iter()
            .map(|word| word.iter().map(|&id| nodes.insert_full(id).0).collect_vec())
            .collect_vec();
        let class = |&id: &NodeId| {
            if let Node::Class(class) = tree.node(id) { Some(class.clone()) } else { None }
        };
        let classes = nodes.iter().filter_map(class).collect_vec();
        let blocks = Blocks::new(tree.alphabet, &classes).ok()?;
        let members = classes.iter().map(|class| match class.only_symbol() {
            Some(symbol) => vec![blocks.of(symbol)],
            None => (0..blocks.count()).filter(|&block| blocks.is_in(block, class)).collect_vec(),
        });
        Some(Self {
            members: members.collect_vec(),
            blocks,
            has_swaps: near.costs.has_swaps,
            alphabet: tree.alphabet,
            words,
            classes,
        })
    }

    pub fn words(&self) -> &[Vec<usize>] {
        &self.words
    }

    /// The seeds of each letter that has few.
    pub fn spellings(&self) -> Vec<Option<Vec<Seed>>> {
        self.classes.iter().map(|class| spellings(class, self.alphabet)).collect_vec()
    }

    /// Roughly the bytes of the masks for one direction.
    pub fn mask_bytes(&self) -> usize {
        let for_a_block: usize =
            self.words.iter().map(|word| word.len().max(16).next_power_of_two() / 8).sum();
        for_a_block * self.blocks.count()
    }

    /// Each row of the table for `word`, with each block that it matches.
    pub fn rows<'a>(
        &'a self,
        word: &'a [usize],
        is_backward: bool,
    ) -> impl Iterator<Item = (usize, usize)> {
        word.iter().enumerate().flat_map(move |(place, &letter)| {
            let row = if is_backward { word.len() - 1 - place } else { place };
            self.members[letter].iter().map(move |&block| (row, block))
        })
    }

    #[inline(always)]
    pub fn symbols<'a, const FORWARD: bool>(
        &'a self,
        text: &'a Input<'a>,
        range: Range<usize>,
    ) -> Symbols<'a, FORWARD> {
        Symbols { blocks: &self.blocks, text, codes: text.codes(), range }
    }
}

/// The block of each symbol in a range, with the offset past it.
pub(super) struct Symbols<'a, const FORWARD: bool> {
    blocks: &'a Blocks,
    text: &'a Input<'a>,
    codes: &'a [u8],
    range: Range<usize>,
}

impl<const FORWARD: bool> Iterator for Symbols<'_, FORWARD> {
    type Item = (usize, usize);

    #[inline(always)]
    fn next(&mut self) -> Option<(usize, usize)> {
        let Range { start, end } = self.range;
        if start >= end {
            return None;
        }
        let (block, past) = match self.codes.get(if FORWARD { start } else { end - 1 }) {
            Some(&byte @ ..0x80) => {
                (self.blocks.of_byte(byte), if FORWARD { start + 1 } else { end - 1 })
            }
            _ => {
                cold_path();
                if FORWARD {
                    self.text.block_at(self.blocks, start)
                } else {
                    block_before(self.text, self.blocks, end)
                }
            }
        };
        self.range = if FORWARD { past..end } else { start..past };
        Some((block, past))
    }
}

#[inline(never)]
fn block_before(text: &Input<'_>, blocks: &Blocks, at: usize) -> (usize, usize) {
    text.previous(at).map_or((0, 0), |(symbol, before)| (blocks.of(symbol), before))
}
