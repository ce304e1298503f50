//! What is known of every match before any text is read: how long it is, and whether it touches the ends of the text.
//!
//! `^\w{2,5}$` cannot match a text of 100 bytes, nor `\w{10,}` one of 6. `\d+$` ends where the text does, so it is best read
//! from there. And a match of `[a-z]{3}` starts three bytes before its end, which spares the run that looks for its start.

use crate::expr::assertion::LONGEST_CHARACTER;
use crate::expr::class::unrank;
use crate::expr::{Alphabet, Anchor, Node, NodeId, Tree};
use crate::plan::analysis::{Analysis, Lengths};
use crate::prelude::*;

#[derive(Clone, Copy)]
pub(super) struct Outline {
    /// In the units that offsets count.
    pub lengths: Lengths,
    pub starts_text: bool,
    pub ends_text: bool,
}

impl Outline {
    const EMPTY_WORD: Self = Self::floating(Lengths::EMPTY);

    pub fn new(tree: &Tree, analysis: &Analysis) -> Self {
        let mut outlines: Vec<Self> = Vec::with_capacity(tree.root + 1);
        for id in 0..=tree.root {
            outlines.push(Self::of_node(tree, analysis, id, &outlines));
        }
        outlines[tree.root]
    }

    /// Whether a match may start at `from` or later in a text of this length.
    #[inline(always)]
    pub fn fits(&self, from: usize, length: usize) -> bool {
        let is_too_long = self.ends_text && self.lengths.max.is_some_and(|max| length > max);
        let is_ruled_out = self.starts_text && (from > 0 || is_too_long);
        !is_ruled_out && from.saturating_add(self.lengths.min) <= length
    }

    /// The length of every match, if they all have one.
    pub fn only_length(&self) -> Option<usize> {
        self.lengths.max.filter(|&max| max == self.lengths.min)
    }

    const fn floating(lengths: Lengths) -> Self {
        Self { lengths, starts_text: false, ends_text: false }
    }

    /// The `earlier` nodes have their outlines.
    fn of_node(tree: &Tree, analysis: &Analysis, id: NodeId, earlier: &[Self]) -> Self {
        let (node, is_text) = (tree.node(id), tree.alphabet == Alphabet::Chars);
        let parts = node.children().iter().map(|&part| earlier[part]);
        match *node {
            Node::Class(ref class) if is_text => {
                let ranges = class.ranges(tree.alphabet);
                let width = |rank: u32| unrank(rank).len_utf8();
                Self::floating(Lengths {
                    min: ranges.first().map_or(1, |range| width(range.0)),
                    max: Some(ranges.last().map_or(1, |range| width(range.1))),
                })
            }
            Node::Anchor(anchor) => Self {
                starts_text: anchor == Anchor::START,
                ends_text: anchor == Anchor::END,
                ..Self::EMPTY_WORD
            },
            Node::Sum(_) => parts.reduce(Self::or).unwrap_or(Self::EMPTY_WORD),
            Node::Repeat { body, min, max } => {
                let lengths = earlier[body].lengths.repeated(min, max);
                if min == 0 { Self::floating(lengths) } else { Self { lengths, ..earlier[body] } }
            }
            Node::Product(_)
            | Node::Weighted(..)
            | Node::Left(..)
            | Node::Right(..)
            | Node::Language(_)
            | Node::Group { .. }
            | Node::Note(..) => parts.fold(Self::EMPTY_WORD, Self::then),
            _ => {
                let widest = if is_text { LONGEST_CHARACTER } else { 1 };
                Self::floating(analysis.lengths(id).repeated(1, Some(widest)))
            }
        }
    }

    fn or(self, other: Self) -> Self {
        Self {
            lengths: self.lengths.or(other.lengths),
            starts_text: self.starts_text && other.starts_text,
            ends_text: self.ends_text && other.ends_text,
        }
    }

    /// What comes before a `^` or after a `$` can only be empty.
    fn then(self, other: Self) -> Self {
        Self {
            lengths: self.lengths.then(other.lengths),
            starts_text: self.starts_text || other.starts_text,
            ends_text: self.ends_text || other.ends_text,
        }
    }
}
