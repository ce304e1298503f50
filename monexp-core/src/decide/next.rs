//! The symbols after which a word can still match.
//!
//! An engine's own test may be too hopeful: after `a`, both sides of `a* b & a* c` can still match, but not
//! together. So each symbol that passes it starts a search for a word that does match.

use super::refusals::refuse_irregular;
use crate::algebra::semiring::checked;
use crate::engine::interface::{After, Engine, StateKey};
use crate::engine::progress::Progress;
use crate::expr::{Class, Node, Side, Sides, Symbol, Tree};
use crate::input::symbols::OwnedInput;
use crate::plan::analysis::Analysis;
use crate::plan::blocks::Blocks;
use crate::prelude::*;
use alloc::collections::VecDeque;

/// Whether a match can follow, for the keys of earlier searches.
type Answers<W> = Map<(StateKey<W>, Side), bool>;

pub(crate) struct Continuations {
    blocks: Blocks,
    sides: Sides,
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

    pub fn after<W: Semiring>(
        &self,
        engine: &dyn Engine<W>,
        progress: &Progress<W>,
    ) -> Result<Vec<Class>> {
        let (mut classes, mut known) = (Vec::new(), Map::default());
        for (block, class) in self.blocks.classes.iter().enumerate() {
            if let Some(next) = self.step(engine, progress, block)?
                && (self.can_trust(engine) || self.leads_to_match(engine, next, &mut known)?)
            {
                classes.push(class.clone());
            }
        }
        Ok(classes)
    }

    /// Whether the word that led to `progress`, and ends in `last`, can still match.
    pub(super) fn can_match<W: Semiring>(
        &self,
        engine: &dyn Engine<W>,
        progress: &Progress<W>,
        last: Option<Symbol>,
        known: &mut Answers<W>,
    ) -> Result<bool> {
        Ok(engine.can_match(progress)
            && (self.can_trust(engine)
                || self.leads_to_match(engine, (progress.clone(), self.sides.of(last)), known)?))
    }

    fn can_trust<W: Semiring>(&self, engine: &dyn Engine<W>) -> bool {
        self.is_simple || engine.knows_what_can_match()
    }

    /// The progress after a symbol of `block` and that symbol's side, unless the engine rules out a match.
    fn step<W: Semiring>(
        &self,
        engine: &dyn Engine<W>,
        from: &Progress<W>,
        block: usize,
    ) -> Result<Option<(Progress<W>, Side)>> {
        let (symbol, mut word, mut next) =
            (self.blocks.sample(block), OwnedInput::default(), from.clone());
        word.push_symbol(symbol);
        engine.read(&mut next, &word.borrow())?;
        Ok(engine.can_match(&next).then(|| (next, self.sides.of(Some(symbol)))))
    }

    fn leads_to_match<W: Semiring>(
        &self,
        engine: &dyn Engine<W>,
        start: (Progress<W>, Side),
        known: &mut Answers<W>,
    ) -> Result<bool> {
        let (mut pending, mut seen, mut states) =
            (VecDeque::from([start]), OrderedSet::default(), 0);
        while let Some((mut progress, side)) = pending.pop_front() {
            let state_key = engine.state_key(&mut progress).map(|state_key| {
                (if self.is_exact { state_key.support() } else { state_key }, side)
            });
            let answer = state_key.as_ref().and_then(|state_key| known.get(state_key).copied());
            // Depth first reaches a long word sooner, but is sure to end only among finitely many keys.
            let is_deep = self.is_exact && state_key.is_some();
            if answer == Some(false) || state_key.is_some_and(|state_key| !seen.insert(state_key)) {
                continue;
            }
            let weight = engine.weight(&mut progress, After::END)?;
            if answer.is_some() || weight.is_positive() || !checked(weight)?.is_zero() {
                known.extend(seen.into_iter().take(1).map(|start| (start, true)));
                return Ok(true);
            }
            for block in 0..self.blocks.count() {
                match self.step(engine, &progress, block)? {
                    Some(next) if is_deep => pending.push_front(next),
                    next => pending.extend(next),
                }
            }
            states += 1;
            let fits = self
                .limits
                .check_states(states)
                .and(self.limits.check_memory(pending.len() * 2 * size_of::<Progress<W>>()));
            fits.map_err(|error| {
                error.with_help("no short word matches, and longer ones cannot be ruled out")
            })?;
        }
        known.extend(seen.into_iter().map(|state_key| (state_key, false)));
        Ok(false)
    }
}
