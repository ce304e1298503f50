//! A `~` whose body is a list of words and whose edits all cost the same: the plain edit distance.
//!
//! `("cat" + "dog" s?)~` is the list `cat`, `dog` and `dogs`. Bit vectors need no more than that, so the machine of such a `~`
//! is built only if something asks for it.

use super::costs::{Cost, Costs, Label};
use crate::algebra::weights::cost::is_exact;
use crate::expr::tree::{Node, NodeId, Tree};
use crate::prelude::*;

/// A node for the class of each symbol.
pub(crate) type ClassWord = Vec<NodeId>;

/// Choices multiply, so a body is spelt out only up to so many letters for each of its nodes.
const MOST_GROWTH: usize = 4;

/// What one edit costs, and how many there may be.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct EqualCosts {
    pub each: f64,
    pub has_swaps: bool,
    pub max: Cost,
}

impl EqualCosts {
    pub fn of(costs: &Costs) -> Option<Self> {
        let ([max, insert, delete, replace, swap], each) =
            (costs.options, costs.of(&Label::Insert));
        let are_equal =
            insert == delete && insert == replace && (swap == insert || swap == Cost::NEVER);
        let adds_up = each > 0.0 && each.is_finite() && is_exact(each);
        (are_equal && adds_up && costs.rules.is_empty()).then_some(Self {
            each,
            has_swaps: swap == insert,
            max,
        })
    }

    /// The most edits that `max` allows.
    pub fn most_edits(self) -> usize {
        ((self.max.0 + Cost::FINEST / 2.0) / self.each) as usize
    }

    /// The weight of so many edits.
    #[inline(always)]
    pub fn weight_of<W: Semiring>(self, edits: usize) -> W {
        // A signed number becomes a float in one instruction.
        Cost(edits as i64 as f64 * self.each).as_weight()
    }
}

#[derive(Debug)]
pub(crate) struct WordList {
    /// There is at least one.
    pub words: Vec<ClassWord>,
    pub costs: EqualCosts,
}

impl WordList {
    pub(super) fn new(tree: &Tree, body: NodeId, costs: &Costs) -> Option<Self> {
        let costs = EqualCosts::of(costs)?;
        let words = spell_out(tree, body, tree.facts(body).size.saturating_mul(MOST_GROWTH))?;
        (!words.is_empty()).then_some(Self { words, costs })
    }

    pub fn shortest(&self) -> usize {
        self.words.iter().map(Vec::len).min().unwrap_or(0)
    }

    pub fn longest(&self) -> usize {
        self.words.iter().map(Vec::len).max().unwrap_or(0)
    }

    /// No machine of this list has more edges, once it is unfolded.
    pub(super) fn most_edges(&self) -> usize {
        /// A match, a replacement, a deletion, an insertion and the two halves of a swap.
        const FOR_A_LETTER: usize = 6;
        let budgets = if self.costs.max == Cost::NEVER {
            1
        } else {
            self.costs.most_edits().saturating_add(1)
        };
        (size_of_list(&self.words) * FOR_A_LETTER).saturating_mul(budgets)
    }
}

/// The letters, and one for each word.
fn size_of_list(words: &[ClassWord]) -> usize {
    words.iter().map(|word| word.len() + 1).sum()
}

/// All the words of a node, unless it has a weight or a call, or they are larger than `most`.
fn spell_out(tree: &Tree, id: NodeId, most: usize) -> Option<Vec<ClassWord>> {
    let mut words = Vec::new();
    match *tree.node(id) {
        Node::Class(ref class) => words.extend((!class.is_empty()).then(|| vec![id])),
        Node::Group { body, .. } | Node::Note(_, body) | Node::Language(body) => {
            return spell_out(tree, body, most);
        }
        Node::Sum(ref parts) => {
            let mut size = 0;
            for &part in parts {
                let more = spell_out(tree, part, most.checked_sub(size)?)?;
                size += size_of_list(&more);
                words.extend(more);
            }
        }
        Node::Product(ref parts) => {
            words.push(Vec::new());
            for &part in parts {
                match (tree.node(part), &mut words[..]) {
                    (Node::Class(class), [only]) if !class.is_empty() => only.push(part),
                    _ => words = joined(words, &spell_out(tree, part, most)?, most)?,
                }
            }
        }
        Node::Repeat { body, min, max: Some(max) } => {
            let (once, mut copies, mut size) = (spell_out(tree, body, most)?, vec![Vec::new()], 0);
            for count in 0..=max {
                if count > 0 {
                    copies = joined(copies, &once, most)?;
                }
                if count >= min {
                    size = Some(size + size_of_list(&copies)).filter(|&size| size <= most)?;
                    words.extend_from_slice(&copies);
                }
            }
        }
        _ => return None,
    }
    Some(words)
}

/// Each of the `firsts` followed by each of the `lasts`.
fn joined(mut firsts: Vec<ClassWord>, lasts: &[ClassWord], most: usize) -> Option<Vec<ClassWord>> {
    let size = size_of_list(&firsts)
        .saturating_mul(lasts.len())
        .saturating_add((size_of_list(lasts) - lasts.len()).saturating_mul(firsts.len()));
    match lasts {
        _ if size > most => None,
        [only] => {
            firsts.iter_mut().for_each(|first| first.extend(only));
            Some(firsts)
        }
        _ => Some(
            firsts
                .iter()
                .flat_map(|first| lasts.iter().map(move |last| [&first[..], last].concat()))
                .collect_vec(),
        ),
    }
}
