//! Monads, as Rust can have them: each seen from one of its types.

use crate::prelude::*;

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
