//! Functions of the user's own, with their arity in their type, and the form in which
//! expressions hold any function.

use crate::algebra::arity::check_arity;
use crate::algebra::{Builtin, builtin};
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
    unless_overflow(arguments, || {
        F::apply(GenericArray::generate(|index| arguments[index].clone()))
    })
}

#[inline(always)]
pub(crate) fn unless_overflow<W: Semiring>(arguments: &[W], apply: impl FnOnce() -> W) -> W {
    match arguments.iter().find(|weight| weight.is_overflow()) {
        Some(overflow) => overflow.clone(),
        None => apply(),
    }
}

/// How a closure of the user's is printed.
pub(crate) const CLOSURE: &str = "{closure}";

type Apply<W> = dyn Fn(&[W]) -> W + Send + Sync;

/// A function that holds values of its own.
pub(crate) struct Closure<W> {
    pub name: &'static str,
    pub arity: usize,
    /// For one that captures nothing, the type of its macro's closures and its number among them. Any other equals only itself.
    pub identity: Option<(TypeId, usize)>,
    pub apply: Box<Apply<W>>,
}

// It is pure, so a panic leaves nothing half changed.
impl<W> core::panic::RefUnwindSafe for Closure<W> {}

/// A function, built in or the user's, whose arity has been checked and then left out of its
/// type.
#[derive(Clone)]
pub struct Operator<W>(OperatorKind<W>);

#[derive(Clone)]
enum OperatorKind<W> {
    Builtin(Builtin),
    User { id: TypeId, name: &'static str, arity: usize, apply: fn(&[W]) -> W },
    Closure(Arc<Closure<W>>),
}

impl<W: Semiring> Operator<W> {
    pub(crate) fn builtin(builtin: Builtin) -> Self {
        Self(OperatorKind::Builtin(builtin))
    }

    pub(crate) fn of<F: Function<W>>() -> Self {
        let (id, arity) = (TypeId::of::<F>(), F::Arity::USIZE);
        Self(OperatorKind::User { id, name: F::NAME, arity, apply: apply::<F, W> })
    }

    pub(crate) fn closure(closure: Closure<W>) -> Self {
        Self(OperatorKind::Closure(Arc::new(closure)))
    }

    /// The function's name.
    pub fn name(&self) -> &'static str {
        match self.0 {
            OperatorKind::Builtin(builtin) => builtin.name(),
            OperatorKind::User { name, .. } => name,
            OperatorKind::Closure(ref closure) => closure.name,
        }
    }

    /// The function's value.
    ///
    /// # Panics
    /// If `arguments` are too few for the call that this operator came from.
    pub fn apply(&self, arguments: &[W]) -> W {
        match self.0 {
            OperatorKind::Builtin(function) => builtin::apply(function, arguments),
            OperatorKind::User { apply, .. } => apply(arguments),
            OperatorKind::Closure(ref closure) => (closure.apply)(arguments),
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
            _ => self.apply(&arguments.cloned().collect_vec()),
        }
    }

    pub(crate) fn as_builtin(&self) -> Option<Builtin> {
        match self.0 {
            OperatorKind::Builtin(builtin) => Some(builtin),
            OperatorKind::User { .. } | OperatorKind::Closure(_) => None,
        }
    }

    /// Whether `f(0, …, 0) = 0`, so that a call dies with its arguments.
    pub(crate) fn preserves_zero(&self, arity: usize) -> bool {
        self.apply(&vec![W::zero(); arity]).is_zero()
    }

    pub(crate) fn check_arity(&self, given: usize) -> Result<()> {
        match self.0 {
            OperatorKind::Builtin(builtin) => builtin.check_arity(given),
            _ => check_arity(self.name(), self.arity(), false, given),
        }
    }

    /// That of a function of the user's. Most built-in ones have no single arity.
    pub(crate) fn arity(&self) -> usize {
        match self.0 {
            OperatorKind::Builtin(_) => unreachable!("a tree names a built-in function itself"),
            OperatorKind::User { arity, .. } => arity,
            OperatorKind::Closure(ref closure) => closure.arity,
        }
    }
}

impl<W> PartialEq for Operator<W> {
    fn eq(&self, other: &Self) -> bool {
        match (&self.0, &other.0) {
            (OperatorKind::Builtin(a), OperatorKind::Builtin(b)) => a == b,
            (OperatorKind::User { id: a, .. }, OperatorKind::User { id: b, .. }) => a == b,
            (OperatorKind::Closure(a), OperatorKind::Closure(b)) => {
                Arc::ptr_eq(a, b) || a.identity.is_some() && a.identity == b.identity
            }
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
