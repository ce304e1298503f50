//! The `Set` monad, whose derivative is Antimirov's.

use crate::expr::Term;
use crate::prelude::*;
use crate::support::expressive::Shown;
use crate::support::gradmod::GradMod;
use crate::support::lincomb::LinComb;
use crate::support::{Element, Monad, Support};

/// A finite set. Its weights are `bool`, and its automaton is nondeterministic.
#[derive(Clone, Debug)]
pub struct Set<T = Term<bool>>(OrderedSet<T>);

impl<T> Set<T> {
    /// The items, in the order in which they were first added.
    pub fn iter(&self) -> impl ExactSizeIterator<Item = &T> {
        self.0.iter()
    }
}

impl<T> Default for Set<T> {
    fn default() -> Self {
        Self(OrderedSet::default())
    }
}

impl<T: Element> FromIterator<T> for Set<T> {
    fn from_iter<I: IntoIterator<Item = T>>(items: I) -> Self {
        Self(items.into_iter().collect())
    }
}

impl<T: Element> PartialEq for Set<T> {
    fn eq(&self, other: &Self) -> bool {
        self.0 == other.0
    }
}

impl<T: Element> Eq for Set<T> {}

impl<T: Element> Monad for Set<T> {
    type Item = T;
    type With<U: Element> = Set<U>;

    fn pure(item: T) -> Self {
        Self::from_iter([item])
    }

    fn bind<U: Element>(&self, mut f: impl FnMut(&T) -> Set<U>) -> Set<U> {
        self.iter().flat_map(|item| f(item).0).collect()
    }
}

impl Support for Set {
    type Weight = bool;

    fn unit(term: Term<bool>) -> Self {
        if term.is_zero() { Self::zero() } else { Self::pure(term) }
    }
    fn zero() -> Self {
        Self::default()
    }
    fn plus(mut self, other: Self) -> Self {
        self.0.extend(other.0);
        self
    }
    fn then(self, rest: &Term<bool>) -> Self {
        self.0.into_iter().map(|term| term.product(rest)).filter(|term| !term.is_zero()).collect()
    }
    fn scale_left(self, &k: &bool) -> Self {
        if k { self } else { Self::zero() }
    }
    fn scale_right(self, k: &bool) -> Self {
        self.scale_left(k)
    }
    fn to_exp(&self) -> Term<bool> {
        Term::sum(self.iter().cloned())
    }
    fn to_op(&self) -> GradMod<bool, Term<bool>> {
        self.iter().map(|term| (true, term.clone())).collect::<LinComb<bool>>().to_op()
    }
}

impl fmt::Display for Set {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("{")?;
        write_list(f, self.iter().map(Shown), ", ")?;
        f.write_str("}")
    }
}
