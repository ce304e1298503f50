//! The operations that the derivative is written in.

use crate::algebra::Operator;
use crate::expr::{Symbol, Term};
use crate::prelude::*;
use crate::support::gradmod::GradMod;
use crate::support::monad::Monad;

/// An expressive support (the paper's Section 4): the operations on `M(Exp)` that the
/// [`derivative`](super::derivative::derivative) is written in.
pub trait Support: Clone + 'static {
    /// The semiring `M(1)`.
    type Weight: Semiring;

    /// How many times as long as in a linear combination a derivative takes, for the work limit.
    #[doc(hidden)]
    const __WORK: u64 = 1;

    /// `pure`, on a term.
    fn unit(term: Term<Self::Weight>) -> Self;
    /// The unit of `±`.
    fn zero() -> Self;
    /// `self ± other`.
    fn plus(self, other: Self) -> Self;
    /// `self ⋉ rest`.
    fn then(self, rest: &Term<Self::Weight>) -> Self;
    /// `k ▷ self`.
    fn scale_left(self, k: &Self::Weight) -> Self;
    /// `self ◁ k`.
    fn scale_right(self, k: &Self::Weight) -> Self;
    /// `toExp`: one term with the same series.
    fn to_exp(&self) -> Term<Self::Weight>;

    /// `function ⋇ arguments`.
    fn apply(function: &Operator<Self::Weight>, arguments: Vec<Self>) -> Self {
        Self::unit(Term::call(function, arguments.iter().map(Self::to_exp).collect_vec()))
    }

    /// `±` over any number of values.
    fn sum(parts: Vec<Self>) -> Self {
        parts.into_iter().reduce(Self::plus).unwrap_or_else(Self::zero)
    }

    /// The value as an operation on terms: the paper's `toOp` and `α`. An automaton has a state
    /// for each of those terms.
    fn to_op(&self) -> GradMod<Self::Weight, Term<Self::Weight>> {
        let term = self.to_exp();
        if term.is_zero() { GradMod::zero() } else { GradMod::pure(term) }
    }

    /// `self >>= weight`, read as a weight. `m.weigh(Term::null)` is the paper's `m >>= Null`.
    fn weigh(&self, weight: impl FnMut(&Term<Self::Weight>) -> Self::Weight) -> Self::Weight {
        self.to_op().evaluate(weight)
    }

    /// `Null(before) ▷ self`. Only a support with contexts needs its own.
    fn after(self, before: &Term<Self::Weight>) -> Self {
        self.scale_left(&before.null())
    }

    /// Puts each term in the group `name`, which has read `captured`. A support without contexts
    /// forgets the group.
    fn capture(self, name: &Arc<str>, captured: Arc<[u8]>) -> Self {
        let _ = (name, captured);
        self
    }

    /// The derivative of `$name`. In a support without contexts every variable is unset.
    fn recall(name: &Arc<str>, symbol: Symbol) -> Self {
        let _ = (name, symbol);
        Self::zero()
    }
}

/// A term of a derivative, as the pair of an expression and a context if it has captures.
pub(super) struct Shown<'a, W: Semiring>(pub &'a Term<W>);

impl<W: Semiring + fmt::Display> fmt::Display for Shown<'_, W> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if !self.0.is_contextual() {
            return self.0.fmt(f);
        }
        let (term, context) = self.0.split_context();
        write!(f, "({}, {context})", term.as_written())
    }
}
