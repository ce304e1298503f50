//! Sums, with the words of a list sharing their prefixes.
//!
//! `car + cat + dog` becomes `ca(r + t) + dog`, so a symbol costs one search among the next letters,
//! however long the list. Only alternatives that cannot both match change places, which keeps the
//! order of priority.

use super::builder::Builder;
use super::{Direction, State, StateId};
use crate::expr::class::Members;
use crate::expr::{Class, Node, NodeId};
use crate::prelude::*;
use alloc::collections::BTreeMap;

/// Prefixes are shared up to this length, which bounds the recursion.
const DEEPEST: usize = 32;
/// A class of more ranges is not worth copying into a switch.
const MOST_RANGES: usize = 8;

/// Alternatives that start with classes that are equal or apart, by their class.
#[derive(Default)]
struct Heads<'a> {
    rests: Map<&'a Class, Vec<&'a [NodeId]>>,
    /// The end of each of their ranges, by its start.
    taken: BTreeMap<u32, u32>,
}

impl<'a> Heads<'a> {
    /// Adds an alternative, unless its class overlaps another.
    fn add(&mut self, class: &'a Class, ranges: &[(u32, u32)], rest: &'a [NodeId]) -> bool {
        let overlaps = |&(low, high): &(u32, u32)| {
            self.taken.range(..=high).next_back().is_some_and(|(_, &end)| end >= low)
        };
        if !self.rests.contains_key(class) {
            if ranges.iter().any(overlaps) {
                return false;
            }
            self.taken.extend(ranges.iter().copied());
        }
        self.rests.entry(class).or_default().push(rest);
        true
    }
}

impl<'a> Builder<'a> {
    pub fn sum(&mut self, parts: &'a [NodeId], next: StateId) -> StateId {
        let factors = |part: &'a NodeId| {
            let mut part = part;
            while let Node::Language(body) | Node::Group { body, .. } = self.tree.node(*part) {
                part = body;
            }
            match self.tree.node(*part) {
                Node::Product(factors) => &factors[..],
                _ => core::slice::from_ref(part),
            }
        };
        let products = parts.iter().map(factors).collect();
        self.trie(products, next)
    }

    fn trie(&mut self, products: Vec<&'a [NodeId]>, next: StateId) -> StateId {
        let (mut choices, mut heads, tree) = (Vec::new(), Heads::default(), self.tree);
        for &factors in &products {
            let head = if self.way == Direction::Forward {
                factors.split_first()
            } else {
                factors.split_last()
            };
            match head.map(|(&first, rest)| (tree.node(first), rest)) {
                Some((Node::Class(class @ Class(Members::Ranges(_, ranges))), rest))
                    if products.len() > 1
                        && self.shared < DEEPEST
                        && ranges.len() <= MOST_RANGES =>
                {
                    while !heads.add(class, ranges, rest) {
                        choices.extend(self.switch(core::mem::take(&mut heads), next));
                    }
                }
                _ => {
                    choices.extend(self.switch(core::mem::take(&mut heads), next));
                    choices.push(self.product(factors, next));
                }
            }
        }
        choices.extend(self.switch(heads, next));
        self.split(choices)
    }

    fn switch(&mut self, heads: Heads<'a>, next: StateId) -> Option<StateId> {
        let mut ranges = Vec::new();
        for (class, rests) in heads.rests {
            self.shared += 1;
            let rest = self.trie(rests, next);
            self.shared -= 1;
            ranges.extend(
                class.ranges(self.tree.alphabet).iter().map(|&(low, high)| (low, high, rest)),
            );
        }
        ranges.sort_unstable();
        (!ranges.is_empty()).then(|| self.add(State::Switch(ranges.into())))
    }
}
