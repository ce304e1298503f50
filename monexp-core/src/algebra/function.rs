//! Functions of the user's own, with their arity in their type, and the form in which
//! expressions hold any function.

use super::arity::check_arity;
use super::{Builtin, builtin};
use crate::prelude::*;
use core::any::TypeId;
use generic_array::sequence::GenericSequence;
use generic_array::{ArrayLength, GenericArray};
use typenum::Unsigned;

/// A function of weights, which an expression applies pointwise.
///
/// `#[monexp::function]` implements this for a plain `fn`. The function must be pure: it may
/// be called any number of times, on any weights.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a function of `{W}` weights",
    label = "this expression's weights are `{W}`",
    note = "write the function's weight type first, as in `monexp!(f64: …)`, or define it over `{W}` with `#[monexp::function]`"
)]
pub trait Function<W>: 'static {
    /// The number of arguments, such as `typenum::U2`.
    type Arity: ArrayLength;
    /// The capitalised name by which text calls it, and with which it is printed.
    const NAME: &'static str;
    /// The value of the function.
    fn apply(arguments: GenericArray<W, Self::Arity>) -> W;
}

/// Applies `F` to a slice of its arity. An overflow is passed on, never shown to `F`.
#[inline(always)]
pub(crate) fn apply<F: Function<W>, W: Semiring>(arguments: &[W]) -> W {
    match arguments.iter().find(|weight| weight.is_overflow()) {
        Some(overflow) => overflow.clone(),
        None => F::apply(GenericArray::generate(|index| arguments[index].clone())),
    }
}

/// A function, built in or the user's, whose arity has been checked and then left out of its
/// type.
#[derive(Clone)]
pub struct Operator<W>(Kind<W>);

#[derive(Clone)]
enum Kind<W> {
    Builtin(Builtin),
    User { id: TypeId, name: &'static str, arity: usize, apply: fn(&[W]) -> W },
}

impl<W: Semiring> Operator<W> {
    pub(crate) fn builtin(builtin: Builtin) -> Self {
        Self(Kind::Builtin(builtin))
    }

    pub(crate) fn of<F: Function<W>>() -> Self {
        let (id, arity) = (TypeId::of::<F>(), F::Arity::USIZE);
        Self(Kind::User { id, name: F::NAME, arity, apply: apply::<F, W> })
    }

    /// The function's name.
    pub fn name(&self) -> &'static str {
        match self.0 {
            Kind::Builtin(builtin) => builtin.name(),
            Kind::User { name, .. } => name,
        }
    }

    /// The function's value.
    ///
    /// # Panics
    /// If `arguments` are too few for the call that this operator came from.
    pub fn apply(&self, arguments: &[W]) -> W {
        match self.0 {
            Kind::Builtin(function) => builtin::apply(function, arguments),
            Kind::User { apply, .. } => apply(arguments),
        }
    }

    /// The function's value, with no allocation for a usual number of arguments.
    #[inline]
    pub(crate) fn apply_to<'a>(&self, mut arguments: impl ExactSizeIterator<Item = &'a W>) -> W {
        const FEW: usize = 8;
        match arguments.len() {
            count @ ..=FEW => {
                let few: [W; FEW] =
                    core::array::from_fn(|_| arguments.next().cloned().unwrap_or_else(W::zero));
                self.apply(&few[..count])
            }
            _ => self.apply(&arguments.cloned().collect::<Vec<_>>()),
        }
    }

    pub(crate) fn as_builtin(&self) -> Option<Builtin> {
        match self.0 {
            Kind::Builtin(builtin) => Some(builtin),
            Kind::User { .. } => None,
        }
    }

    /// Whether `f(0, …, 0) = 0`, so that a call dies with its arguments.
    pub(crate) fn preserves_zero(&self, arity: usize) -> bool {
        self.apply(&vec![W::zero(); arity]).is_zero()
    }

    pub(crate) fn check_arity(&self, given: usize) -> Result<()> {
        match self.0 {
            Kind::Builtin(builtin) => builtin.check_arity(given),
            Kind::User { name, arity, .. } => check_arity(name, arity, false, given),
        }
    }
}

impl<W> PartialEq for Operator<W> {
    fn eq(&self, other: &Self) -> bool {
        match (&self.0, &other.0) {
            (Kind::Builtin(a), Kind::Builtin(b)) => a == b,
            (Kind::User { id: a, .. }, Kind::User { id: b, .. }) => a == b,
            _ => false,
        }
    }
}

impl<W> Eq for Operator<W> {}

impl<W: Semiring> Hash for Operator<W> {
    fn hash<H: Hasher>(&self, hasher: &mut H) {
        self.name().hash(hasher);
    }
}

impl<W: Semiring> fmt::Debug for Operator<W> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.name())
    }
}
