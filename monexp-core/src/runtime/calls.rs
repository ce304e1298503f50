//! How rustc checks a call of a user's function. Nothing here is public API.
//!
//! For `Gap(a)` the macro writes `<_ as TakesButOne<_>>::check(function::<Gap, u64, _, _>())`. The trait
//! is named in the call, not in a bound, so rustc adds no notes on where it was required. `Self` is left
//! to inference, so rustc learns the function's arity before it looks for an `impl`. There is a trait
//! for each way to word the error.

use crate::algebra::Operator;
use crate::algebra::function::{Function, apply};
use crate::algebra::operad::{Arity, Count};
use crate::prelude::*;
use core::marker::PhantomData;
use typenum::{B0, B1, IsEqual, U1};

/// The function `F`, of arity `TAKES`.
pub struct Callable<F, W, const TAKES: usize, IsUnary> {
    operator: fn() -> Operator<W>,
    apply: fn(&[W]) -> W,
    types: PhantomData<(F, IsUnary)>,
}

#[inline(always)]
pub const fn function<F, W: Semiring, const TAKES: usize, IsUnary>()
-> Callable<F, W, TAKES, IsUnary>
where
    F: Function<W, Arity: Count<Number = Arity<TAKES>> + IsEqual<U1, Output = IsUnary>>,
{
    Callable { operator: Operator::of::<F>, apply: apply::<F, W>, types: PhantomData }
}

// With no bound here, a function of other weights is one error, not one for each use.
impl<F, W, const TAKES: usize, IsUnary> Callable<F, W, TAKES, IsUnary> {
    pub fn operator(self) -> Operator<W> {
        (self.operator)()
    }

    #[inline(always)]
    pub fn apply(self, arguments: &[W]) -> W {
        (self.apply)(arguments)
    }
}

#[diagnostic::on_unimplemented(
    message = "`{Self}` takes {TAKES} arguments, but 1 was given",
    label = "call it with exactly {TAKES}"
)]
pub trait TakesButOne<const TAKES: usize>: Sized {
    fn check<W, IsUnary>(_: Callable<Self, W, TAKES, IsUnary>) {}
}
#[diagnostic::do_not_recommend]
impl<F> TakesButOne<1> for F {}

#[diagnostic::on_unimplemented(
    message = "`{Self}` takes 1 argument, but {GIVEN} were given",
    label = "call it with exactly 1"
)]
pub trait TakesOne<const GIVEN: usize, IsUnary>: Sized {
    fn check<W, const TAKES: usize>(_: Callable<Self, W, TAKES, IsUnary>) {}
}
#[diagnostic::do_not_recommend]
impl<F, const GIVEN: usize> TakesOne<GIVEN, B0> for F {}

#[diagnostic::on_unimplemented(
    message = "`{Self}` takes {TAKES} arguments, but {GIVEN} were given",
    label = "call it with exactly {TAKES}"
)]
pub trait Takes<const TAKES: usize, const GIVEN: usize, IsUnary>: Sized {
    fn check<W>(_: Callable<Self, W, TAKES, IsUnary>) {}
}
#[diagnostic::do_not_recommend]
impl<F, const N: usize> Takes<N, N, B0> for F {}
#[diagnostic::do_not_recommend]
impl<F, const GIVEN: usize> Takes<1, GIVEN, B1> for F {}
