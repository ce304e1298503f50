//! Bounds on size and work, so that no input can exhaust the machine.

use crate::prelude::*;

/// Bounds on size and work. Past one, the answer is an error of kind [`ErrorKind::Limit`].
///
/// Start from [`Limits::default`] and set the fields that you need.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Limits {
    /// Bytes in the text of an expression.
    pub length: usize,
    /// Levels of nesting. The library recurses once per level, so raise the stack with it.
    pub depth: usize,
    /// Symbols and operators once repetitions and `let`s are expanded, or in one derivative.
    pub size: usize,
    /// States explored to draw an automaton or to answer a question about an expression.
    pub states: usize,
    /// Bytes in each thread's cache of a lazily built table.
    pub cache: usize,
    /// Steps spent on one word by the `general` and `contexts` plans, and on captures. The
    /// `general` plan gets a few more for each symbol, so that length alone never reaches this.
    pub work: u64,
    /// Bytes held for one word by the `general` and `contexts` plans, and for captures.
    pub memory: usize,
    /// Bytes in one `bigint`, `rat` or `lang` weight.
    pub weight: usize,
}

impl Limits {
    /// The defaults, as a constant.
    pub const DEFAULT: Self = Self {
        length: 4 << 20,
        depth: 200,
        size: 1_000_000,
        states: 100_000,
        cache: 16 << 20,
        work: 1_000_000_000,
        memory: 256 << 20,
        weight: 1 << 20,
    };

    pub(crate) fn check_length(&self, length: usize) -> Result<()> {
        within(length, self.length, "length", "the expression is too long", "bytes")
    }

    pub(crate) fn check_depth(&self, depth: usize) -> Result<()> {
        within(depth, self.depth, "depth", "the expression is nested too deeply", "levels")
    }

    pub(crate) fn check_size(&self, size: usize) -> Result<()> {
        let problem = "the expression is too large once expanded";
        within(size, self.size, "size", problem, "symbols and operators")
    }

    pub(crate) fn check_states(&self, states: usize) -> Result<()> {
        within(states, self.states, "states", "the automaton is too large", "states")
    }

    pub(crate) fn check_work(&self, work: u64) -> Result<()> {
        within(work, self.work, "work", "this takes too much work", "steps")
    }

    pub(crate) fn check_memory(&self, bytes: usize) -> Result<()> {
        within(bytes, self.memory, "memory", "this takes too much memory", "bytes")
    }

    #[inline]
    pub(crate) fn check_weight(&self, weight: &impl Semiring) -> Result<()> {
        self.check_weight_size(weight.heap_size())
    }

    #[inline]
    pub(crate) fn check_weight_size(&self, bytes: usize) -> Result<()> {
        within(bytes, self.weight, "weight", "a weight is too large", "bytes")
    }
}

impl Default for Limits {
    fn default() -> Self {
        Self::DEFAULT
    }
}

#[inline]
fn within<N: PartialOrd + fmt::Display>(
    amount: N,
    limit: N,
    name: &str,
    problem: &str,
    unit: &str,
) -> Result<()> {
    if amount <= limit {
        return Ok(());
    }
    Err(Error::new(ErrorKind::Limit, format!("{problem}: the {name} limit is {limit} {unit}")))
}
