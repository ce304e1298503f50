//! A sum of groups as a lexer, by maximal munch: one table that cuts a text into longest matches and knows the group of
//! each.
//!
//! With `("if")_keyword + (Re("[a-z]+"))_name`, the row after `if` is labelled `keyword`, and that after `iff` is
//! labelled `name`. Where a match can go no further, the same lookup ends it and starts the next, so no branch depends
//! on the text. Where it would have to go back for a shorter match, it stops, and a search takes over for a while.

use super::matcher::{TaggedMatcher, TaggedMethod};
use super::nfa::TaggedNfa;
use super::state::{Tag, TaggedState};
use crate::expr::{Node, NodeId, Note, Tree};
use crate::input::Input;
use crate::plan::blocks::Blocks;
use crate::prelude::*;

const MOST_ARCS: usize = 1 << 20;
const BATCH: usize = 128;

/// The arc that would have to go back, and the label of a state in which no match ends.
const STUCK: u32 = u32::MAX;
/// The label of text that no group matches.
const NO_GROUP: u32 = u32::MAX - 1;

/// An entry of the tagged NFA, and the group that its way opened first.
type LexerThread = (usize, u32);

pub(crate) struct Lexer {
    blocks: Blocks,
    by_byte: [u32; 256],
    /// For each row and block: the next row, and one if a match ends before the symbol. In the first row no
    /// match is under way. One more column is always stuck, and has the row's label.
    arcs: Vec<(u32, u32)>,
}

/// Whether each alternative of the node is a group or has none, so that its order decides the group.
fn is_sum_of_groups(tree: &Tree, id: NodeId) -> bool {
    let is_group =
        |id: NodeId| matches!(tree.node(id), Node::Group { .. } | Node::Note(Note::Group(_), _));
    match tree.node(id) {
        _ if is_group(id) => true,
        node @ (Node::Sum(_) | Node::Left(..) | Node::Right(..) | Node::Language(_)) => {
            node.children().iter().all(|&part| is_sum_of_groups(tree, part))
        }
        _ => !tree.under(id).into_iter().any(is_group),
    }
}

impl Lexer {
    /// For an expression that is searched for its longest matches, and whose weights never cancel.
    pub fn new(
        tree: &Tree,
        TaggedMatcher { nfa, method, groups, .. }: &TaggedMatcher,
    ) -> Option<Self> {
        let is_weighted = matches!(method, TaggedMethod::TwoPass(passes) if passes.is_weighted());
        if is_weighted
            || !nfa.columns.tests.is_empty()
            || groups.named < groups.all
            || !is_sum_of_groups(tree, tree.root)
        {
            return None;
        }
        let (blocks_of_classes, width) = (nfa.blocks_of_classes(), nfa.columns.width());
        let mut states = OrderedSet::<Vec<LexerThread>>::from_iter([vec![(0, NO_GROUP)]]);
        let (mut arcs, mut work) = (Vec::<(u32, u32)>::new(), 0);
        while let Some(threads) = states.get_index(arcs.len() / width) {
            let is_first = arcs.is_empty();
            let (successors, label) = step(nfa, &blocks_of_classes, threads, &mut work);
            // An empty match is no token.
            if work > 4 * MOST_ARCS || arcs.len() > MOST_ARCS || is_first && label.is_some() {
                return None;
            }
            for (block, next) in successors.into_iter().enumerate() {
                let arc = if !next.is_empty() {
                    // The first row means that no match is under way, so none may come back to it.
                    let index = Some(states.insert_full(next).0).filter(|&index| index > 0)?;
                    ((index * width) as u32, is_first.into())
                } else if is_first {
                    (0, 0)
                } else if label.is_some() {
                    // The match ends, and the symbol starts the next as it would from the first row.
                    (arcs[block].0, 1)
                } else {
                    (STUCK, 0)
                };
                arcs.push(arc);
            }
            arcs.push((STUCK, if is_first { NO_GROUP } else { label.unwrap_or(STUCK) }));
        }
        let blocks = nfa.columns.blocks.clone();
        Some(Self { by_byte: blocks.by_byte(), blocks, arcs })
    }
}

/// The threads after each block, and the group of the first that can end here.
fn step(
    nfa: &TaggedNfa,
    blocks_of_classes: &[Vec<usize>],
    threads: &[LexerThread],
    work: &mut usize,
) -> (Vec<Vec<LexerThread>>, Option<u32>) {
    let (mut successors, mut label) = (vec![Vec::new(); nfa.columns.end()], None);
    let seen = &mut OrderedSet::default();
    for &(entry, group) in threads {
        nfa.follow(nfa.entries[entry], 0, seen, &mut |state, tags| {
            let group = match (group, tags) {
                (NO_GROUP, &[Tag::Open { group, .. }, ..]) => group,
                _ => group,
            };
            if let TaggedState::Read(class, entry) = *state {
                blocks_of_classes[class]
                    .iter()
                    .for_each(|&block| successors[block].push((entry, group)));
            } else {
                label = label.or(Some(group));
            }
        });
    }
    *work += seen.len() + successors.iter().map(Vec::len).sum::<usize>() + nfa.columns.width();
    (successors, label)
}

/// A lexer's way through one text.
pub(crate) struct Lexing<'l> {
    lexer: &'l Lexer,
    /// The ends of the pieces that were cut, each with its last row, and those that are yet to be given.
    cuts: [(usize, u32); BATCH + 1],
    ready: Range<usize>,
    row: u32,
    /// How far the text was read, and where the next piece starts.
    at: usize,
    pub from: usize,
}

impl<'l> Lexing<'l> {
    pub fn new(lexer: &'l Lexer) -> Self {
        Self { lexer, cuts: [(0, 0); BATCH + 1], ready: 0..0, row: 0, at: 0, from: 0 }
    }

    /// The next match of a group, or `None` if a search must go on from [`from`](Self::from). The caller has the
    /// text, and so must [`cut`](Self::cut) it when asked.
    #[inline(always)]
    pub fn next(&mut self, mut cut: impl FnMut(&mut Self)) -> Option<(Range<usize>, usize)> {
        loop {
            for index in &mut self.ready {
                let (end, row) = self.cuts[index];
                let start = core::mem::replace(&mut self.from, end);
                if let group @ ..NO_GROUP = self.lexer.label(row) {
                    return Some((start..end, group as usize));
                }
            }
            if self.row == STUCK {
                return None;
            }
            cut(self);
        }
    }

    /// Goes on after a search has come to `from`, unless that would read some text a second time.
    pub fn resume(&mut self, from: usize) {
        self.from = from;
        if from >= self.at {
            (self.at, self.row) = (from, 0);
        }
    }

    /// Reads on, and makes the next matches ready.
    #[inline(never)]
    pub fn cut(&mut self, text: &Input<'_>) {
        let (Lexer { blocks, by_byte, arcs }, bytes) = (self.lexer, text.bytes());
        let (mut row, mut at, mut count, limit) =
            (self.row, self.at, 0, text.len().min(self.at + BATCH));
        while at < limit && row != STUCK {
            let column =
                bytes.get(at).map_or(blocks.count(), |&byte| by_byte[usize::from(byte)] as usize);
            let (mut arc, mut after) = (arcs[row as usize + column], at + 1);
            if arc.0 == STUCK {
                cold_path();
                let block;
                (block, after) = text.block_at(blocks, at);
                arc = arcs[row as usize + block];
            }
            self.cuts[count % BATCH] = (at, row);
            (row, at, count) = (arc.0, after, count + arc.1 as usize);
        }
        if at >= text.len() && row != STUCK {
            self.cuts[count] = (text.len(), row);
            (count, row) = (count + usize::from(self.lexer.label(row) != STUCK), STUCK);
        }
        (self.row, self.at, self.ready) = (row, at, 0..count);
    }
}

impl Lexer {
    #[inline(always)]
    fn label(&self, row: u32) -> u32 {
        self.arcs[row as usize + self.blocks.count()].1
    }
}
