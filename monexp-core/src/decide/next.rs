//! The symbols after which a word can still match.
//!
//! An engine's own test may be too hopeful: after `a`, both sides of `a* b & a* c` can still match, but not
//! together. So each symbol that passes it starts a search for a word that does match.

use super::refusals::refuse_irregular;
use crate::algebra::semiring::is_non_zero;
use crate::engine::interface::{After, Engine, StateKey};
use crate::engine::progress::Progress;
use crate::expr::{Class, Node, Side, Sides, Symbol, Tree};
use crate::input::Input;
use crate::plan::analysis::Analysis;
use crate::plan::blocks::Blocks;
use crate::prelude::*;
use alloc::collections::VecDeque;

/// All that the future of a progress depends on.
pub(super) type Key<W> = (StateKey<W>, Side);

pub(crate) struct Continuations {
    pub(super) blocks: Blocks,
    pub(super) sides: Sides,
    /// Whether only being zero or not matters of a weight.
    is_exact: bool,
    /// Whether the engine's own test is right.
    is_simple: bool,
    limits: Limits,
}

impl Continuations {
    pub fn new(tree: &Tree, analysis: &Analysis, limits: &Limits) -> Result<Self> {
        refuse_irregular(tree)?;
        let (blocks, is_exact) = (
            Blocks::new(tree.alphabet, &tree.classes_under(tree.root))?,
            analysis.is_exact(tree.root),
        );
        let may_mislead = |node: &Node| match node {
            Node::Class(class) => class.is_empty(),
            Node::Sum(parts) => parts.is_empty(),
            Node::Left(k, _) | Node::Right(_, k) => analysis.is_zero(*k),
            node => matches!(node, Node::Call(..) | Node::Anchor(_)),
        };
        let (sides, is_simple) = (
            Sides::told_apart_by(tree.assertions_under(tree.root)),
            is_exact && !tree.nodes().any(may_mislead),
        );
        Ok(Self { blocks, sides, is_exact, is_simple, limits: *limits })
    }

    /// A new inquiry, in which the searches may together visit `budget` states. Each also keeps to the limit on states.
    pub(super) fn inquiry<'a, W: Semiring>(
        &'a self,
        engine: &'a dyn Engine<W>,
        budget: usize,
    ) -> Inquiry<'a, W> {
        Inquiry { of: self, engine, known: Map::default(), budget }
    }
}

/// Some questions to one engine, which share what their searches learn.
pub(super) struct Inquiry<'a, W> {
    pub of: &'a Continuations,
    pub engine: &'a dyn Engine<W>,
    /// Whether a match can follow.
    known: Map<Key<W>, bool>,
    pub budget: usize,
}

/// A progress that a search has yet to visit.
struct Lead<W> {
    progress: Progress<W>,
    /// That of the last symbol.
    side: Side,
    /// The index of the key that it came from.
    parent: Option<usize>,
}

impl<W: Semiring> Inquiry<'_, W> {
    /// The blocks after which the word that led to `progress` can still match.
    pub fn next_symbols(&mut self, progress: &Progress<W>) -> Result<Vec<Class>> {
        let mut classes = Vec::new();
        for (block, class) in self.of.blocks.classes.iter().enumerate() {
            if self.can_match(&self.step(progress, block)?, Some(self.of.blocks.sample(block)))? {
                classes.push(class.clone());
            }
        }
        Ok(classes)
    }

    /// Whether the word that led to `progress`, and ends in `last`, can still match.
    pub fn can_match(&mut self, progress: &Progress<W>, last: Option<Symbol>) -> Result<bool> {
        if self.of.is_simple || self.engine.knows_what_can_match() {
            return Ok(self.engine.is_alive(progress));
        }
        let side = self.of.sides.of(last);
        Ok(self.engine.is_alive(progress)
            && self.leads_to_match(Lead { progress: progress.clone(), side, parent: None })?)
    }

    /// The progress after a symbol of `block`.
    fn step(&self, from: &Progress<W>, block: usize) -> Result<Progress<W>> {
        let mut next = from.clone();
        Input::with_symbol(self.of.blocks.sample(block), |word| self.engine.read(&mut next, word))?;
        Ok(next)
    }

    fn key(&self, progress: &Progress<W>, side: Side) -> Option<Key<W>> {
        let key = self.engine.state_key(progress)?;
        Some((if self.of.is_exact { key.support() } else { key }, side))
    }

    fn leads_to_match(&mut self, start: Lead<W>) -> Result<bool> {
        let Continuations { blocks, sides, is_exact, .. } = self.of;
        let (mut pending, mut states) = (VecDeque::from([start]), 0);
        // Each key that was visited, with its parent.
        let mut seen = Map::<Key<W>, Option<usize>>::default();
        while let Some(Lead { progress, side, parent }) = pending.pop_front() {
            let key = self.key(&progress, side);
            let answer = key.as_ref().and_then(|key| self.known.get(key).copied());
            if answer == Some(false) || key.as_ref().is_some_and(|key| seen.contains_key(key)) {
                continue;
            }
            let index = key.map(|key| seen.insert_full(key, parent).0);
            let weight = self.engine.weight(&progress, After::END)?;
            if answer.is_some() || is_non_zero(weight)? {
                self.learn_way(seen, index);
                return Ok(true);
            }
            for block in 0..blocks.count() {
                let (progress, side) =
                    (self.step(&progress, block)?, sides.of(Some(blocks.sample(block))));
                let lead = Lead { progress, side, parent: index };
                match self.engine.is_alive(&lead.progress) {
                    // Depth first reaches a long word sooner, but is sure to end only among finitely many keys.
                    true if *is_exact && index.is_some() => pending.push_front(lead),
                    true => pending.push_back(lead),
                    false => {}
                }
            }
            states += 1;
            self.spend(states, pending.len()).map_err(|error| {
                error.with_help("no short word matches, and longer ones cannot be ruled out")
            })?;
        }
        self.known.extend(seen.into_keys().map(|key| (key, false)));
        Ok(false)
    }

    /// Notes that a match can follow each key on the way to the `last`.
    fn learn_way(&mut self, mut seen: Map<Key<W>, Option<usize>>, mut last: Option<usize>) {
        // A parent comes before its children, so it keeps its index.
        while let Some((key, parent)) = last.and_then(|index| seen.swap_remove_index(index)) {
            self.known.insert(key, true);
            last = parent;
        }
    }

    /// Counts one more state, in a search that has visited so many `states` and has so many `pending`.
    fn spend(&mut self, states: usize, pending: usize) -> Result<()> {
        let spent = || Error::new(ErrorKind::Limit, "too many states to search");
        self.budget = self.budget.checked_sub(1).ok_or_else(spent)?;
        self.of.limits.check_states(states)?;
        self.of.limits.check_memory(pending * 2 * size_of::<Lead<W>>())
    }
}
