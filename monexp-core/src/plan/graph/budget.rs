//! How large the automaton of a call may grow.
//!
//! A plan has another way to run a call, so it gives up early. A question about all words has none, so it goes on
//! as far as the limits allow, and then names the one that it reached.

use crate::limits::Limit;
use crate::plan::dfa::automaton::Dfa;
use crate::plan::dfa::derivatives::Derivatives;
use crate::prelude::*;

/// The states that a plan spends on all its calls, on the pairs of one `&`, and on one deterministic automaton.
const MOST_IN_ALL: usize = 1 << 17;
pub(super) const MOST_PAIRS: usize = 1 << 15;
pub(super) const MOST_DETERMINISTIC: usize = 1 << 13;
/// What a state takes while it is built.
const STATE_BYTES: usize = 160;

pub(in crate::plan) struct Budget {
    /// The states that may still be spent.
    pub spare: usize,
    limits: Limits,
    is_for_question: bool,
    /// The limit that cut an automaton short.
    pub passed: Option<Error>,
}

impl Budget {
    pub fn for_plan(limits: &Limits) -> Self {
        Self { spare: MOST_IN_ALL, limits: *limits, is_for_question: false, passed: None }
    }

    pub fn for_question(limits: &Limits) -> Self {
        Self {
            spare: MOST_IN_ALL.max(limits.states),
            is_for_question: true,
            ..Self::for_plan(limits)
        }
    }

    /// Pays for `more` states, which bring one automaton to `size`. A plan allows that to be `most`.
    pub fn spend(&mut self, more: usize, size: usize, most: usize) -> Option<()> {
        let spare =
            self.spare.checked_sub(more).ok_or_else(|| Limit::States.passed(self.limits.states));
        let spare = spare.and_then(|spare| match size {
            _ if size <= most => Ok(spare),
            _ if !self.is_for_question => Err(Limit::States.passed(most)),
            _ => self
                .limits
                .check_states(size)
                .and(self.limits.check_memory(STATE_BYTES * size))
                .map(|()| spare),
        });
        self.spare = self.noting(spare)?;
        Some(())
    }

    pub fn dfa(&mut self, source: &Derivatives) -> Option<Dfa> {
        match Dfa::new(source, &self.limits) {
            None if self.is_for_question => self.noting(Dfa::within_limits(source, &self.limits)),
            dfa => dfa,
        }
    }

    fn noting<T>(&mut self, result: Result<T>) -> Option<T> {
        result.map_err(|error| self.passed = Some(error)).ok()
    }
}
