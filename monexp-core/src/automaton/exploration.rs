//! The part of an automaton that lies within some number of states, as plain data.

use crate::algebra::operation::AnyOperation;
use crate::algebra::semiring::checked;
use crate::automaton::Automaton;
use crate::expr::{Alphabet, Class, Term};
use crate::prelude::*;
use crate::support::gradmod::GradMod;
use crate::support::{Monad, MonadicSupport};

/// The first states of an [`Automaton`], breadth first. State 0 is initial, and there is no sink
/// state, so the expression `0` has none at all.
#[derive(Clone, Debug, PartialEq)]
pub struct Exploration<W: Semiring> {
    pub(super) states: Vec<State<W>>,
    pub(super) transitions: Vec<Transition<W>>,
    pub(super) alphabet: Alphabet,
    pub(super) limits: Limits,
}

/// A state of an [`Exploration`].
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct State<W: Semiring> {
    /// The derived term.
    pub term: Term<W>,
    /// Its `Null`.
    pub final_weight: W,
    /// Whether some of its transitions lead past the last state, and were left out.
    pub is_cut: bool,
}

/// One summand of a state's derivative.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Transition<W: Semiring> {
    /// The state that it leaves.
    pub from: usize,
    /// The symbols that take it.
    pub class: Class,
    /// Its coefficient.
    pub weight: W,
    /// An operation on states. Outside `GradComb` it is always the identity on one state.
    pub target: GradMod<W, usize>,
}

impl<W: Semiring> Transition<W> {
    /// The state that it leads to, unless it leads to a function of states.
    pub fn to(&self) -> Option<usize> {
        (self.target.operation == AnyOperation::Identity).then(|| self.target.items[0])
    }
}

impl<W: Semiring> Exploration<W> {
    /// The states, by number.
    pub fn states(&self) -> &[State<W>] {
        &self.states
    }

    /// The transitions, by the state that they leave.
    pub fn transitions(&self) -> &[Transition<W>] {
        &self.transitions
    }

    /// Whether this is the whole automaton.
    pub fn is_complete(&self) -> bool {
        !self.states.iter().any(|state| state.is_cut)
    }
}

impl<M: MonadicSupport> Automaton<M> {
    /// The first `max_states` states (at least one), and the transitions between them.
    ///
    /// # Errors
    /// At a limit, or if a weight among them overflows.
    pub fn explore(&mut self, max_states: usize) -> Result<Exploration<M::Weight>> {
        let (alphabet, limits) = (self.alphabet, self.limits);
        let mut part =
            Exploration { states: Vec::new(), transitions: Vec::new(), alphabet, limits };
        let mut found: OrderedSet<_> = self.initial().to_op().items.into_iter().collect();
        let max_states = max_states.max(1);
        while let Some(term) =
            found.get_index(part.states.len()).filter(|_| part.states.len() < max_states)
        {
            let (from, term, mut is_cut) = (part.states.len(), term.clone(), false);
            limits.check_states(from + 1)?;
            term.check_overflow()?;
            let mut leaving = Map::<_, Vec<Transition<M::Weight>>>::default();
            for (class, value) in self.transitions(&term)? {
                let value = value.to_op().map(|state| found.insert_full(state.clone()).0);
                for (weight, target) in summands(value) {
                    if target.items.iter().any(|&state| state >= max_states) {
                        is_cut = true;
                        continue;
                    }
                    let transition =
                        Transition { from, class: class.clone(), weight: checked(weight)?, target };
                    merge(
                        leaving.entry(transition.target.items.clone()).or_default(),
                        transition,
                        alphabet,
                    );
                }
            }
            part.transitions.extend(leaving.into_values().flatten());
            part.states.push(State { final_weight: self.final_weight(&term)?, term, is_cut });
        }
        Ok(part)
    }
}

/// The summands of `value`, each without its coefficient.
fn summands<W: Semiring>(value: GradMod<W, usize>) -> Vec<(W, GradMod<W, usize>)> {
    let mut items = value.items.into_iter();
    let parts = match value.operation {
        AnyOperation::Sum(parts) => parts,
        only => vec![only],
    };
    let split = |operation: AnyOperation<W>| {
        let items = items.by_ref().take(operation.arity()).collect_vec();
        match operation {
            AnyOperation::Sum(_) => summands(GradMod { operation, items }),
            AnyOperation::Left(k, body) => vec![(k, GradMod { operation: *body, items })],
            _ => vec![(W::one(), GradMod { operation, items })],
        }
    };
    parts.into_iter().flat_map(split).collect_vec()
}

/// Adds `new`, or widens the transition that differs from it only in its class.
fn merge<W: Semiring>(known: &mut Vec<Transition<W>>, new: Transition<W>, alphabet: Alphabet) {
    match known.iter_mut().find(|old| (&old.weight, &old.target) == (&new.weight, &new.target)) {
        Some(old)
            if alphabet != Alphabet::Tokens && old.class.intersection(&new.class).is_empty() =>
        {
            old.class = Class::union(alphabet, [&old.class, &new.class]);
        }
        _ => known.push(new),
    }
}
