//! Skipping: a prefilter in front of the weighted table.
//!
//! In `_* "Holmes" _*` nothing happens between one `Holmes` and the next. So a vector scan finds the next *hit*, an
//! offset that has the rarest bytes of a match, and the table reads on only from there.

use super::Planned;
use super::fingerprint::Openings;
use crate::expr::{Alphabet, Node, NodeId, Tree};
use crate::input::Input;
use crate::plan::analysis::Analysis;
use crate::simd::probes::{DEEPEST, Probes};

/// The share of offsets from which a skip is too short to pay.
const THICK: f64 = 0.01;
/// A text starts with savings for so many hits, and can save for at most so many.
const FIRST_HITS: usize = 16;
const MOST_HITS: usize = 1024;

pub(super) const NO_SUM: &str = "it is not a sum over the matches of one `_* E _*`";

/// What finds the offsets at which the `E` of `_* E _*` may start.
pub(super) fn probes(tree: &Tree, analysis: &Analysis) -> Planned<Probes> {
    if tree.alphabet == Alphabet::Tokens {
        return Err("the symbols are tokens");
    }
    let mut root = tree.root;
    while let Node::Left(_, body) | Node::Right(body, _) = *tree.node(root) {
        root = body;
    }
    let is_everything = |&id: &NodeId| {
        matches!(*tree.node(id), Node::Repeat { body, min: 0, max: None }
            if matches!(tree.node(body), Node::Class(class) if class.is_any()))
    };
    let Node::Product(parts) = tree.node(root) else { return Err(NO_SUM) };
    let [first, inside @ .., _] = &parts[..] else { return Err(NO_SUM) };
    if !is_everything(first) || inside.iter().any(is_everything) {
        return Err(NO_SUM);
    }
    let mut openings = Openings::new(tree, analysis);
    let all = openings.of_product(&parts[1..], false);
    match openings.probes(all) {
        Some((probes, ..THICK)) => Ok(probes),
        _ => Err("a match starts with no rare bytes"),
    }
}

/// The skips through one text, and whether they still pay.
pub(crate) struct Skip<'p> {
    probes: &'p Probes,
    /// A hit takes as long as the next best method does for so many bytes.
    hit_cost: usize,
    /// The bytes skipped so far, less the cost of the hits.
    savings: usize,
}

impl<'p> Skip<'p> {
    pub fn new(probes: &'p Probes, hit_cost: usize) -> Self {
        Self { probes, hit_cost, savings: FIRST_HITS * hit_cost }
    }

    #[inline]
    pub fn pays(&self) -> bool {
        self.savings >= self.hit_cost
    }

    /// The first offset from `from` on at which a match may start. It may be asked only while it pays.
    #[inline]
    pub fn next_hit(&mut self, text: &Input<'_>, from: usize) -> usize {
        // What starts in the last few bytes may pass the probes once there is more text.
        let last = text.floor(text.len().saturating_sub(DEEPEST));
        if from >= last {
            return from;
        }
        let skipped = self.probes.find(&text.bytes()[from..]);
        let hit = skipped.map_or(last, |skipped| text.floor(from + skipped).min(last));
        let saved = self.savings + (hit - from);
        self.savings = saved.min(MOST_HITS * self.hit_cost) - self.hit_cost;
        hit
    }
}
