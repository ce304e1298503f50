//! The graded module monad with its arity in its type, as in the paper's Sections 7 and 8.
//!
//! Binding `(+, (x, y))` with `(×, (a, b))` and `(id, (c))` gives `(+∘(×, id), (a, b, c))`, and rustc
//! knows that it has 2 + 1 items. The composition itself is that of [`GradMod`].

use crate::algebra::graded::{Graded, Member, Parts};
use crate::algebra::operad::{Arity, Count, Counted, Fills, Operation};
use crate::prelude::*;
use crate::support::gradmod::{GradMod, write_pair};
use generic_array::GenericArray;

type Items<T, const N: usize> = GenericArray<T, <Arity<N> as Counted>::Length>;

/// An operation of arity `N`, and its `N` items.
///
/// `into` hides the arity in a [`GradMod`], and `try_into` brings it back.
///
/// ```
/// # use monexp_core::{graded, monad::{GradMod, TypedGradMod}, operad::Operation};
/// let pair = TypedGradMod::<u64, u64, 2>::new(Operation::plus(), [2, 3]);
/// let square = |x| TypedGradMod::new(Operation::times(), [x, x]);
/// let three: TypedGradMod<_, _, 3> = pair.bind(|&[x, y]| graded![square(x), TypedGradMod::pure(y)]);
/// assert_eq!(three.evaluate(|&x| x), 2 * 2 + 3);
/// assert!(TypedGradMod::<_, _, 4>::try_from(GradMod::from(three)).is_err());
/// ```
#[derive(Clone, Debug, PartialEq)]
pub struct TypedGradMod<W: Semiring, T, const N: usize>
where
    Arity<N>: Counted,
{
    operation: Operation<W, N>,
    items: Items<T, N>,
}

impl<W: Semiring, T> TypedGradMod<W, T, 0> {
    /// The constant zero.
    pub fn zero() -> Self {
        Self::new(Operation::zero(), [])
    }
}

impl<W: Semiring, T> TypedGradMod<W, T, 1> {
    /// The paper's `pure`.
    pub fn pure(item: T) -> Self {
        Self::new(Operation::identity(), [item])
    }
}

impl<W: Semiring, T, const N: usize> TypedGradMod<W, T, N>
where
    Arity<N>: Counted,
{
    /// `(operation, items)`.
    pub fn new(operation: Operation<W, N>, items: [T; N]) -> Self {
        Self { operation, items: items.into_iter().collect() }
    }

    /// `operation ⋇ parts`, whose arity is the sum of the arities in the graded vector.
    pub fn compose<V, const M: usize>(operation: Operation<W, M>, parts: V) -> Self
    where
        V: Graded<W, T, Length: Count<Number: Fills<M>>, Total: Count<Number = Arity<N>>>,
    {
        let parts = parts.parts().in_order().map(|(operation, items)| GradMod { operation, items });
        Self::reveal(GradMod::join(&operation.0, parts))
    }

    /// The paper's `>>=`. `f` gives a graded vector with a value for each item, so that each may have
    /// an arity of its own.
    pub fn bind<U, V, const TOTAL: usize>(
        &self,
        f: impl FnOnce(&[T; N]) -> V,
    ) -> TypedGradMod<W, U, TOTAL>
    where
        V: Graded<W, U, Length: Count<Number: Fills<N>>, Total: Count<Number = Arity<TOTAL>>>,
        Arity<TOTAL>: Counted,
    {
        let items = self.items.as_slice().try_into().expect("a length is its arity");
        TypedGradMod::compose(self.operation.clone(), f(items))
    }

    /// The functor's action.
    pub fn map<U>(&self, f: impl FnMut(&T) -> U) -> TypedGradMod<W, U, N> {
        TypedGradMod {
            operation: self.operation.clone(),
            items: self.items.iter().map(f).collect(),
        }
    }

    /// The operation.
    pub fn operation(&self) -> &Operation<W, N> {
        &self.operation
    }

    /// The items, one for each argument of the operation.
    pub fn items(&self) -> &Items<T, N> {
        &self.items
    }

    /// The operation's value on the weights of the items.
    pub fn evaluate(&self, weight: impl FnMut(&T) -> W) -> W {
        self.operation.0.apply(&mut self.items.iter().map(weight))
    }

    /// A value that is known to have `N` items.
    fn reveal(GradMod { operation, items }: GradMod<W, T>) -> Self {
        Self { operation: Operation(operation), items: items.into_iter().collect() }
    }
}

impl<W: Semiring, T, const N: usize> From<TypedGradMod<W, T, N>> for GradMod<W, T>
where
    Arity<N>: Counted,
{
    fn from(value: TypedGradMod<W, T, N>) -> Self {
        Self { operation: value.operation.0, items: value.items.into_iter().collect_vec() }
    }
}

impl<W: Semiring, T, const N: usize> TryFrom<GradMod<W, T>> for TypedGradMod<W, T, N>
where
    Arity<N>: Counted,
{
    type Error = Error;

    fn try_from(value: GradMod<W, T>) -> Result<Self> {
        match value.items.len() {
            arity if arity == N => Ok(Self::reveal(value)),
            arity => Err(Error::new(ErrorKind::Arity, format!("its arity is {arity}, not {N}"))),
        }
    }
}

impl<W: Semiring, T, const N: usize> Member for TypedGradMod<W, T, N>
where
    Arity<N>: Counted,
{
    type Weight = W;
    type Number = Arity<N>;
    type Item = T;
    fn add_to(self, parts: &mut Parts<W, T>) {
        let GradMod { operation, items } = self.into();
        parts.0.push((operation, items));
    }
}

impl<W: Semiring + fmt::Display, T: fmt::Display, const N: usize> fmt::Display
    for TypedGradMod<W, T, N>
where
    Arity<N>: Counted,
{
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write_pair(f, &self.operation, &self.items)
    }
}
