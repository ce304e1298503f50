//! The operad of the n-ary functions over a semiring, with every arity in a type.
//!
//! `typenum` does the arithmetic, and [`Count`] turns each result back into a plain number, so
//! that types and errors read `Operation<u64, 5>`.

use crate::algebra::function::Function;
use crate::algebra::operation::AnyOperation;
use crate::algebra::{Builtin, Operator};
use crate::prelude::*;

use core::ops::{Add, Sub};
use generic_array::{ArrayLength, GenericArray};
// Errors quote the bounds below, and should not seem to be about `typenum`'s own types.
use typenum::ToUInt as HasNumber;
use typenum::{B1, Const, IsLess, Le, Sub1, Sum, U, U0, Unsigned};

/// A function of `N` weights, kept as data so that it can be compared and printed.
///
/// ```
/// # use monexp_core::{graded, operad::Operation};
/// let parts = graded![Operation::plus(), Operation::identity(), Operation::plus()];
/// let composed: Operation<u64, 5> = Operation::ext_dist().compose(parts);
/// assert_eq!(composed.to_string(), "ExtDist∘(+, id, +)");
/// assert_eq!(composed.apply([1, 1, 1, 1, 3]), 3);
/// ```
#[derive(Clone, Debug, PartialEq)]
pub struct Operation<W: Semiring, const N: usize>(pub(crate) AnyOperation<W>);

impl<W: Semiring> Operation<W, 0> {
    /// The constant zero.
    pub fn zero() -> Self {
        Self::sum()
    }
}

impl<W: Semiring> Operation<W, 1> {
    /// The operad's unit.
    pub fn identity() -> Self {
        Self(AnyOperation::Identity)
    }

    /// `x ↦ k × x`.
    pub fn scale_left(k: W) -> Self {
        Self(AnyOperation::Left(k, Box::new(AnyOperation::Identity)))
    }

    /// `x ↦ x × k`.
    pub fn scale_right(k: W) -> Self {
        Self(AnyOperation::Right(Box::new(AnyOperation::Identity), k))
    }
}

impl<W: Semiring> Operation<W, 2> {
    /// The semiring's sum.
    pub fn plus() -> Self {
        Self::sum()
    }

    /// The semiring's product.
    pub fn times() -> Self {
        Self::calling(Operator::builtin(Builtin::And))
    }
}

impl<W: Semiring> Operation<W, 3> {
    /// The paper's `ExtDist`. It does not compile for weights that lack it.
    pub fn ext_dist() -> Self {
        const { assert!(Builtin::ExtDist.is_offered_by::<W>(), "these weights have no `ExtDist`") };
        Self::calling(Operator::builtin(Builtin::ExtDist))
    }
}

impl<W: Semiring, const N: usize> Operation<W, N> {
    /// The function `F`.
    pub fn of<F: Function<W, Arity: Count<Number = Arity<N>>>>() -> Self {
        Self::calling(Operator::of::<F>())
    }

    /// The semiring's sum of `N` weights.
    pub fn sum() -> Self {
        Self(AnyOperation::sum(N))
    }

    /// A built-in function of `N` arguments.
    ///
    /// # Errors
    /// If it takes another number of arguments, or `W` does not offer it.
    pub fn builtin(builtin: Builtin) -> Result<Self> {
        builtin.check_arity(N)?;
        builtin.check_offered::<W>()?;
        Ok(Self::calling(Operator::builtin(builtin)))
    }

    fn calling(operator: Operator<W>) -> Self {
        Self(AnyOperation::Call(operator, vec![AnyOperation::Identity; N]))
    }

    /// The value on `N` weights.
    pub fn apply(&self, arguments: [W; N]) -> W {
        self.0.apply(&mut arguments.into_iter())
    }

    /// The value on the arguments of a [`Function`].
    pub fn apply_array<L>(&self, arguments: GenericArray<W, L>) -> W
    where
        L: ArrayLength + Count<Number = Arity<N>>,
    {
        self.0.apply(&mut arguments.into_iter())
    }

    /// `self ∘ⱼ inner`, written `self.compose_at(Slot::<J>, inner)`. Slots count from one.
    pub fn compose_at<S, const M: usize, const TOTAL: usize>(
        &self,
        _: S,
        inner: Operation<W, M>,
    ) -> Operation<W, TOTAL>
    where
        S: SlotOf<N>,
        Arity<N>: Graft<M, Number = Arity<TOTAL>>,
    {
        let mut operations = vec![AnyOperation::Identity; N];
        operations[S::INDEX] = inner.0;
        Operation(self.0.compose(&mut operations.into_iter()))
    }
}

impl<W: Semiring + fmt::Display, const N: usize> fmt::Display for Operation<W, N> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

/// A number of arguments, as a type.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Arity<const N: usize>;

/// A `typenum` number from 0 to 64, and the plain number that it stands for.
#[diagnostic::on_unimplemented(message = "an arity may be at most 64", label = "too many")]
pub trait Count {
    /// The [`Arity`] of the same value.
    type Number;
}

/// An [`Arity`] from 0 to 64, and the `typenum` number that stands for it.
#[diagnostic::on_unimplemented(message = "an arity may be at most 64", label = "too many")]
pub trait Counted {
    /// The length of a [`GenericArray`] with an item for each argument.
    type Length: ArrayLength;
}

pub(crate) const MOST_ARGUMENTS: usize = 64;

macro_rules! count {
    ($($n:ident)*) => {$(
        impl Count for typenum::$n { type Number = Arity<{ typenum::$n::USIZE }>; }
        #[diagnostic::do_not_recommend]
        impl Counted for Arity<{ typenum::$n::USIZE }> { type Length = typenum::$n; }
    )*};
}
count!(U0 U1 U2 U3 U4 U5 U6 U7 U8 U9 U10 U11 U12 U13 U14 U15 U16 U17 U18 U19 U20 U21 U22 U23 U24
    U25 U26 U27 U28 U29 U30 U31 U32 U33 U34 U35 U36 U37 U38 U39 U40 U41 U42 U43 U44 U45 U46 U47
    U48 U49 U50 U51 U52 U53 U54 U55 U56 U57 U58 U59 U60 U61 U62 U63 U64);

/// The `J`th argument of an operation, counting from one.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Slot<const J: usize>;

pub(crate) use bounds::*;

/// Bounds that exist for their error messages. Each is checked in two steps, so that rustc knows
/// both numbers before it compares them.
mod bounds {
    use super::*;

    pub trait Fills<const N: usize> {}
    impl<const N: usize, const LENGTH: usize> Fills<N> for Arity<LENGTH> where (): Length<N, LENGTH> {}

    #[diagnostic::on_unimplemented(
        message = "an operation of arity {N} cannot be composed with a graded vector of length {LENGTH}",
        label = "give exactly {N}, with `Operation::identity()` or `pure` for an argument to leave as it is"
    )]
    pub trait Length<const N: usize, const LENGTH: usize> {}
    #[diagnostic::do_not_recommend]
    impl<const N: usize> Length<N, N> for () {}

    pub trait SlotOf<const N: usize> {
        const INDEX: usize;
    }
    impl<const J: usize, const N: usize> SlotOf<N> for Slot<J>
    where
        Const<J>: HasNumber,
        Const<N>: HasNumber,
        U0: IsLess<U<J>, Output: InRange<J, N>>,
        U<N>: IsLess<U<J>>,
        Le<U<N>, U<J>>: core::ops::Not<Output: InRange<J, N>>,
    {
        const INDEX: usize = J - 1;
    }

    #[diagnostic::on_unimplemented(
        message = "an operation of arity {N} has no slot {J}",
        label = "slots count from 1 to {N}"
    )]
    pub trait InRange<const J: usize, const N: usize> {}
    #[diagnostic::do_not_recommend]
    impl<const J: usize, const N: usize> InRange<J, N> for B1 {}

    pub trait Graft<const M: usize> {
        type Number;
    }
    impl<const N: usize, const M: usize> Graft<M> for Arity<N>
    where
        Const<N>: HasNumber,
        Const<M>: HasNumber,
        U<N>: Add<U<M>, Output: Sub<B1, Output: Count>>,
    {
        type Number = <Sub1<Sum<U<N>, U<M>>> as Count>::Number;
    }
}
