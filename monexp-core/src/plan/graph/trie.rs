//! A sum in which the words of a list share their prefixes, as in a trie.
//!
//! `car + cat + dog` becomes `ca(r + t) + dog`. It is done on the states of the alternatives, so it sees through
//! nesting, `let`s and scalars, and works in both directions.

use super::builder::{Builder, Paths};
use super::{State, StateId};
use crate::expr::Class;
use crate::expr::class::Members;
use crate::expr::trie::Branches;
use crate::plan::constants::{ConstantId, ONE};
use crate::prelude::*;

/// Prefixes are shared up to this length, which bounds the recursion.
const DEEPEST: usize = 32;
/// So few alternatives of a circuit do better to share their suffixes, which they do already.
const FEW_TO_SUM: usize = 4;
/// A class of more ranges is not worth keeping apart from the others.
const MOST_RANGES: usize = 8;

/// A weight, and the state that it is passed to.
type Alternative = (ConstantId, StateId);

impl Builder<'_> {
    /// The sum of `alternatives`, all of which lead to `next`.
    pub(super) fn trie(&mut self, alternatives: Vec<Alternative>, next: StateId) -> StateId {
        self.trie_at(alternatives, next, 0)
    }

    fn trie_at(&mut self, alternatives: Vec<Alternative>, next: StateId, depth: usize) -> StateId {
        let fewest = match self.paths {
            Paths::Summed => FEW_TO_SUM + 1,
            Paths::Image(_) => 2,
            // Moving a scalar would round a way's weight differently, which could change the preferred one.
            Paths::Posix { .. } => usize::MAX,
        };
        if alternatives.len() < fewest || depth == DEEPEST {
            return self.sum(alternatives);
        }
        let keeps_order = self.is_image();
        let (mut choices, mut branches) = (Vec::new(), Branches::new());
        let mut after_assertion = Map::<ConstantId, Vec<Alternative>>::default();
        for alternative in alternatives {
            let (k, to) = self.past_scalar(alternative);
            // An assertion is zero or one, so a scalar may change places with it.
            if let Some((holds, rest)) =
                self.only_edge(to).filter(|edge| self.graph.constants.is_assertion(edge.0))
            {
                after_assertion.entry(holds).or_default().push((k, rest));
                continue;
            }

            // An image shares no states, so a trie that went on past the sum would only copy them.
            match self.first_symbol(to).filter(|_| to != next || !keeps_order) {
                Some((class, rest)) => {
                    while keeps_order && !branches.let_in(&class) {
                        self.close_level(&mut branches, &mut choices, next, depth);
                    }
                    branches.add(&class, (k, rest));
                }
                None => {
                    if keeps_order {
                        self.close_level(&mut branches, &mut choices, next, depth);
                    }
                    choices.push((k, to));
                }
            }
        }
        self.close_level(&mut branches, &mut choices, next, depth);
        for (holds, rests) in after_assertion {
            choices.push((holds, self.trie_at(rests, next, depth + 1)));
        }
        self.sum(choices)
    }

    /// The same alternative, with the scalar that it starts with as part of its weight. A positional constant stays, as it
    /// must not move past a symbol.
    fn past_scalar(&mut self, (k, to): Alternative) -> Alternative {
        match self.only_edge(to) {
            Some((inner, target)) if !self.graph.constants.is_positional(inner) => {
                (self.graph.constants.times(k, inner), target)
            }
            _ => (k, to),
        }
    }

    fn only_edge(&self, state: StateId) -> Option<Alternative> {
        if let State::Sum(edges) = &self.graph.states[state]
            && let [only] = edges[..]
        {
            Some(only)
        } else {
            None
        }
    }

    /// The class that an alternative starts with and the state after it, if it may go on a branch.
    fn first_symbol(&self, state: StateId) -> Option<(Class, StateId)> {
        let State::Symbol(class, rest) = &self.graph.states[state] else { return None };
        let fits = match &class.0 {
            _ if !self.is_image() => true,
            Members::Ranges(_, ranges) => ranges.len() <= MOST_RANGES,
            _ => false,
        };
        fits.then(|| (class.clone(), *rest))
    }

    /// Empties `branches` into `choices`, each with the trie of its rests.
    fn close_level(
        &mut self,
        branches: &mut Branches<Alternative>,
        choices: &mut Vec<Alternative>,
        next: StateId,
        depth: usize,
    ) {
        let mut switch = Vec::new();
        for (class, rests) in branches.take() {
            let rest = self.trie_at(rests, next, depth + 1);
            if self.has_switches {
                switch.extend(
                    class.ranges(self.tree.alphabet).iter().map(|&(low, high)| (low, high, rest)),
                );
            } else {
                choices.push((ONE, self.symbol(&class, rest)));
            }
        }
        if !switch.is_empty() {
            choices.push((ONE, self.fresh(State::Switch(sorted(switch).into()))));
        }
    }
}
