//! The graded module monad of the paper's Section 7.

use crate::algebra::Operator;
use crate::algebra::operad::Operation;
use crate::algebra::operation::AnyOperation;
use crate::prelude::*;
use crate::support::{Element, Monad};

/// An operation and one item for each of its arguments.
///
/// It is the existential of [`TypedGradMod`](super::typed::TypedGradMod): it hides the arity, which may
/// then depend on a word that is read at run time.
#[derive(Clone, Debug, PartialEq)]
pub struct GradMod<W: Semiring, T> {
    pub(crate) operation: AnyOperation<W>,
    pub(crate) items: Vec<T>,
}

impl<W: Semiring, T> GradMod<W, T> {
    /// `(operation, items)`. A wrong number of items does not compile.
    pub fn new<const N: usize>(operation: Operation<W, N>, items: [T; N]) -> Self {
        Self { operation: operation.0, items: items.into() }
    }

    /// The constant zero, of no items.
    pub fn zero() -> Self {
        Self::new(Operation::zero(), [])
    }

    /// `operation ⋇ parts`: composes with the parts' operations, and keeps all their items.
    pub fn compose<const N: usize>(operation: Operation<W, N>, parts: [Self; N]) -> Self {
        Self::join(&operation.0, parts)
    }

    /// [`compose`](Self::compose), once the arity is hidden.
    pub(super) fn join(outer: &AnyOperation<W>, parts: impl IntoIterator<Item = Self>) -> Self {
        let mut items = Vec::new();
        let operation = outer.compose(&mut parts.into_iter().map(|part| {
            items.extend(part.items);
            part.operation
        }));
        Self { operation, items }
    }

    /// One wide sum, where [`Operation::plus`] would nest as deep as the sum is long.
    pub(crate) fn sum(parts: impl IntoIterator<Item = Self>) -> Self {
        let mut parts: Vec<Self> = parts.into_iter().collect_vec();
        match parts.len() {
            0 | 1 => parts.pop().unwrap_or_else(Self::zero),
            n => Self::join(&AnyOperation::sum(n), parts),
        }
    }

    pub(crate) fn call(function: &Operator<W>, parts: Vec<Self>) -> Self {
        let arguments = vec![AnyOperation::Identity; parts.len()];
        Self::join(&AnyOperation::Call(function.clone(), arguments), parts)
    }

    /// The items, one for each argument of the operation.
    pub fn items(&self) -> &[T] {
        &self.items
    }

    /// The operation's value on the weights of the items.
    pub fn evaluate(&self, weight: impl FnMut(&T) -> W) -> W {
        self.operation.apply(&mut self.items.iter().map(weight))
    }
}

impl<W: Semiring, T: Element> Monad for GradMod<W, T> {
    type Item = T;
    type With<U: Element> = GradMod<W, U>;

    fn pure(item: T) -> Self {
        Self::new(Operation::identity(), [item])
    }

    fn bind<U: Element>(&self, f: impl FnMut(&T) -> GradMod<W, U>) -> GradMod<W, U> {
        GradMod::join(&self.operation, self.items.iter().map(f))
    }
}

impl<W: Semiring + fmt::Display, T: fmt::Display> fmt::Display for GradMod<W, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write_pair(f, &self.operation, &self.items)
    }
}

pub(super) fn write_pair(
    f: &mut fmt::Formatter<'_>,
    operation: impl fmt::Display,
    items: &[impl fmt::Display],
) -> fmt::Result {
    write!(f, "({operation}, (")?;
    write_list(f, items, ", ")?;
    f.write_str("))")
}
