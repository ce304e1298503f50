//! The paper's monads and supports (Sections 2, 4, 7 and 9), and the one derivative over them.

pub(crate) mod derivative;
pub(crate) mod gradcomb;
pub(crate) mod gradmod;
pub(crate) mod lincomb;
pub(crate) mod maybe;
pub(crate) mod set;
pub(crate) mod state;
pub(crate) mod typed;

use crate::algebra::Operator;
use crate::expr::{Symbol, Term};
use crate::prelude::*;
use crate::support::derivative::by_weighted;
use crate::support::gradmod::GradMod;

/// What a monad can hold: values that can be told apart, so that equal ones are merged.
pub trait Element: Clone + Eq + Hash {}
impl<T: Clone + Eq + Hash> Element for T {}

/// A monad, seen from one of its types: `Self` is `M(Item)`, and `With<U>` is `M(U)`.
pub trait Monad: Sized {
    /// What `Self` holds.
    type Item: Element;
    /// The same monad, holding `U`.
    type With<U: Element>: Monad<Item = U>;

    /// The paper's `pure`.
    fn pure(item: Self::Item) -> Self;

    /// The paper's `>>=`.
    fn bind<U: Element>(&self, f: impl FnMut(&Self::Item) -> Self::With<U>) -> Self::With<U>;

    /// The functor's action.
    fn map<U: Element>(&self, mut f: impl FnMut(&Self::Item) -> U) -> Self::With<U> {
        self.bind(|item| Monad::pure(f(item)))
    }
}

/// An expressive support (the paper's Section 4): the operations on `M(Exp)` that the
/// [`derivative`](derivative::derivative) is written in.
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
        Self::unit(Term::call(function, arguments.iter().map(Self::to_exp).collect()))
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

/// A [`Support`] that is a [`Monad`] on terms, so that it can derive by whole words. Every such
/// type has this trait.
pub trait MonadicSupport:
    Support + Monad<Item = Term<Self::Weight>, With<Term<Self::Weight>> = Self>
{
    /// `self >>= d_symbol`. Terms with captures are derived in [`StateT`](state::StateT) over
    /// this monad.
    fn derive(&self, symbol: impl Into<Symbol>) -> Self {
        derive_weighted(self, symbol.into(), &[])
    }
}

/// `value >>= d_symbol`, for a symbol to which each `Sym` has given a weight.
pub(crate) fn derive_weighted<M: MonadicSupport>(
    value: &M,
    symbol: Symbol,
    weights: &[M::Weight],
) -> M {
    value.bind::<Term<M::Weight>>(|term| {
        if term.is_contextual() {
            by_weighted::<state::StateT<M>>(term, symbol, weights).run(&Default::default())
        } else {
            by_weighted(term, symbol, weights)
        }
    })
}

impl<M> MonadicSupport for M where
    M: Support + Monad<Item = Term<M::Weight>, With<Term<M::Weight>> = M>
{
}

/// A term of a derivative, as the pair of an expression and a context if it has captures.
struct Shown<'a, W: Semiring>(&'a Term<W>);

impl<W: Semiring + fmt::Display> fmt::Display for Shown<'_, W> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if !self.0.is_contextual() {
            return self.0.fmt(f);
        }
        let (term, context) = self.0.split_context();
        write!(f, "({}, {context})", term.as_written())
    }
}
