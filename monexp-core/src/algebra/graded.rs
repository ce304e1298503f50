//! Graded vectors: lists whose type has the arity of each member, as in the paper's Section 8.
//!
//! `graded![plus, identity, plus]` has length 3 and total 5, and `typenum` computes both.

use crate::algebra::operad::{Arity, Count, Fills, Operation};
use crate::algebra::operation::AnyOperation;
use crate::prelude::*;
use core::convert::Infallible;
use core::ops::Add;
// Errors quote the bounds below, and should not seem to be about `typenum`'s own types.
use typenum::ToUInt as HasNumber;
use typenum::{Add1, B1, Const, Sum, U, U0, Unsigned};

/// The empty graded vector.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Nil;

/// A graded vector: a member of arity `N`, then the rest. [`graded!`](crate::graded) builds one.
#[derive(Clone, Debug, PartialEq)]
pub struct Cons<W: Semiring, const N: usize, Rest, First = Operation<W, N>>(pub First, pub Rest)
where
    First: Member<Weight = W, Number = Arity<N>>;

/// Builds a graded vector of [`Operation`]s, or of [`TypedGradMod`](crate::monad::TypedGradMod)s: a
/// list whose type lists their arities.
#[macro_export]
macro_rules! graded {
    () => { $crate::operad::Nil };
    ($first:expr $(, $rest:expr)* $(,)?) => {
        $crate::operad::Cons($first, $crate::graded!($($rest),*))
    };
}

/// What a graded vector can hold.
#[diagnostic::on_unimplemented(
    message = "a graded vector cannot hold `{Self}`",
    label = "give an `Operation` or a `TypedGradMod`"
)]
pub trait Member {
    /// Its semiring.
    type Weight: Semiring;
    /// Its [`Arity`].
    type Number;
    /// What it has for each argument. An operation has nothing.
    type Item;
    #[doc(hidden)]
    fn add_to(self, parts: &mut Parts<Self::Weight, Self::Item>);
}

impl<W: Semiring, const N: usize> Member for Operation<W, N> {
    type Weight = W;
    type Number = Arity<N>;
    type Item = Infallible;
    fn add_to(self, parts: &mut Parts<W, Infallible>) {
        parts.0.push((self.0, Vec::new()));
    }
}

/// The operation and the items of each member, last first. Only this crate can make one.
#[doc(hidden)]
#[derive(Debug)]
pub struct Parts<W: Semiring, T>(pub(crate) Vec<(AnyOperation<W>, Vec<T>)>);

impl<W: Semiring, T> Parts<W, T> {
    pub(crate) fn in_order(self) -> impl Iterator<Item = (AnyOperation<W>, Vec<T>)> {
        self.0.into_iter().rev()
    }
}

/// A graded vector over `W`: of operations, or of typed values whose items are `T`.
pub trait Graded<W: Semiring, T = Infallible> {
    /// How many members it holds.
    type Length: Unsigned;
    /// The sum of their arities.
    type Total: Unsigned;
    #[doc(hidden)]
    fn parts(self) -> Parts<W, T>;
}

impl<W: Semiring, T> Graded<W, T> for Nil {
    type Length = U0;
    type Total = U0;
    fn parts(self) -> Parts<W, T> {
        Parts(Vec::new())
    }
}

impl<W: Semiring, T, const N: usize, Rest, First> Graded<W, T> for Cons<W, N, Rest, First>
where
    First: Member<Weight = W, Number = Arity<N>, Item = T>,
    Rest: Graded<W, T>,
    Const<N>: HasNumber,
    Rest::Length: Add<B1, Output: Unsigned>,
    Rest::Total: Add<U<N>, Output: Unsigned>,
{
    type Length = Add1<Rest::Length>;
    type Total = Sum<Rest::Total, U<N>>;
    fn parts(self) -> Parts<W, T> {
        let mut parts = self.1.parts();
        self.0.add_to(&mut parts);
        parts
    }
}

impl<W: Semiring, const N: usize> Operation<W, N> {
    /// `self ∘ (q₁, …, qₙ)`, whose arity is the sum of the arities in the graded vector.
    pub fn compose<V, const TOTAL: usize>(&self, inner: V) -> Operation<W, TOTAL>
    where
        V: Graded<W, Length: Count<Number: Fills<N>>, Total: Count<Number = Arity<TOTAL>>>,
    {
        Operation(self.0.compose(&mut inner.parts().in_order().map(|part| part.0)))
    }
}
