//! Derivatives by whole words, in a support that is also a monad.

use crate::expr::{Symbol, Term};
use crate::support::derivative::by_weighted;
use crate::support::expressive::Support;
use crate::support::monad::Monad;
use crate::support::state::StateT;

/// A [`Support`] that is a [`Monad`] on terms, so that it can derive by whole words. Every such
/// type has this trait.
pub trait MonadicSupport:
    Support + Monad<Item = Term<Self::Weight>, With<Term<Self::Weight>> = Self>
{
    /// `self >>= d_symbol`. Terms with captures are derived in [`StateT`] over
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
            by_weighted::<StateT<M>>(term, symbol, weights).run(&Default::default())
        } else {
            by_weighted(term, symbol, weights)
        }
    })
}

impl<M> MonadicSupport for M where
    M: Support + Monad<Item = Term<M::Weight>, With<Term<M::Weight>> = M>
{
}
