//! Bounds on size and work, so that no input can exhaust the machine.

use crate::prelude::*;

/// Bounds on size and work. Past one, the answer is an error of kind [`ErrorKind::Limit`].
///
/// Start from the defaults, and set fields or call [`with`](Self::with):
///
/// ```
/// # use monexp_core::{Limit, Limits, Parser};
/// let parser = Parser::<u64>::new().limits(Limits::DEFAULT.with(Limit::Size, 100));
/// assert_eq!(parser.parse("a{200}").unwrap_err().limit(), Some(Limit::Size));
/// ```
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
    /// Bytes in each thread's cache of a lazily built table, and in the memo of each lookup.
    pub cache: usize,
    /// Steps, of a few nanoseconds each, spent on one word by the `general` and `contexts` plans, on
    /// captures, and on large weights. The `general` plan gets some more for each symbol, so that length
    /// alone never reaches this.
    pub work: u64,
    /// Bytes held for one word by the `general` and `contexts` plans, for captures and their edits, and
    /// by large weights.
    pub memory: usize,
    /// Bytes in one `bigint`, `rat` or `lang` weight.
    pub weight: usize,
}

/// The name of one of the [`Limits`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Limit {
    /// [`Limits::length`].
    Length,
    /// [`Limits::depth`].
    Depth,
    /// [`Limits::size`].
    Size,
    /// [`Limits::states`].
    States,
    /// [`Limits::cache`]. A full cache is emptied, so no error names it.
    Cache,
    /// [`Limits::work`].
    Work,
    /// [`Limits::memory`].
    Memory,
    /// [`Limits::weight`].
    Weight,
}

use Limit::*;

impl Limit {
    /// Every limit.
    pub const ALL: &[Self] = &[Length, Depth, Size, States, Cache, Work, Memory, Weight];

    /// The name that messages use, which is that of its field.
    pub const fn name(self) -> &'static str {
        ["length", "depth", "size", "states", "cache", "work", "memory", "weight"][self as usize]
    }

    /// The error for passing this limit, which stands at `most`.
    #[cold]
    pub(crate) fn passed(self, most: impl fmt::Display) -> Error {
        let (problem, unit) = match self {
            Length => ("the expression is too long", "bytes"),
            Depth => ("the expression is nested too deeply", "levels"),
            Size => ("the expression is too large once expanded", "symbols and operators"),
            States => ("the automaton is too large", "states"),
            Work => ("this takes too much work", "steps"),
            Cache | Memory => ("this takes too much memory", "bytes"),
            Weight => ("a weight is too large", "bytes"),
        };
        Error::at_limit(self, format!("{problem}: the {self} limit is {most} {unit}"))
    }

    #[inline]
    fn check<N: PartialOrd + fmt::Display>(self, amount: N, most: N) -> Result<()> {
        if amount <= most { Ok(()) } else { Err(self.passed(most)) }
    }
}

impl fmt::Display for Limit {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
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

    /// The same limits, with one of them set to `value`.
    #[must_use]
    pub const fn with(mut self, limit: Limit, value: u64) -> Self {
        let size = if value > usize::MAX as u64 { usize::MAX } else { value as usize };
        match limit {
            Length => self.length = size,
            Depth => self.depth = size,
            Size => self.size = size,
            States => self.states = size,
            Cache => self.cache = size,
            Work => self.work = value,
            Memory => self.memory = size,
            Weight => self.weight = size,
        }
        self
    }

    pub(crate) fn check_length(&self, length: usize) -> Result<()> {
        Length.check(length, self.length)
    }

    #[doc(hidden)]
    pub fn check_depth(&self, depth: usize) -> Result<()> {
        Depth.check(depth, self.depth)
    }

    pub(crate) fn check_size(&self, size: usize) -> Result<()> {
        Size.check(size, self.size)
    }

    pub(crate) fn check_states(&self, states: usize) -> Result<()> {
        States.check(states, self.states)
    }

    pub(crate) fn check_work(&self, work: u64) -> Result<()> {
        Work.check(work, self.work)
    }

    pub(crate) fn check_memory(&self, bytes: usize) -> Result<()> {
        Memory.check(bytes, self.memory)
    }

    #[inline]
    pub(crate) fn check_weight(&self, weight: &impl Semiring) -> Result<()> {
        self.check_weight_size(weight.heap_size())
    }

    #[inline]
    pub(crate) fn check_weight_size(&self, bytes: usize) -> Result<()> {
        Weight.check(bytes, self.weight)
    }
}

impl Default for Limits {
    fn default() -> Self {
        Self::DEFAULT
    }
}
