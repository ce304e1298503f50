//! The `Maybe` monad, whose derivative is Brzozowski's.

use crate::expr::Term;
use crate::prelude::*;
use crate::support::expressive::Shown;
use crate::support::{Element, Monad, Support};

/// At most one item. Its weights are `bool`, and its automaton is deterministic.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Maybe<T = Term<bool>>(pub Option<T>);

impl<T: Element> Monad for Maybe<T> {
    type Item = T;
    type With<U: Element> = Maybe<U>;

    fn pure(item: T) -> Self {
        Self(Some(item))
    }

    fn bind<U: Element>(&self, mut f: impl FnMut(&T) -> Maybe<U>) -> Maybe<U> {
        Maybe(self.0.as_ref().and_then(|item| f(item).0))
    }
}

impl Support for Maybe {
    type Weight = bool;

    fn unit(term: Term<bool>) -> Self {
        Self(Some(term).filter(|term| !term.is_zero()))
    }
    fn zero() -> Self {
        Self(None)
    }
    fn plus(self, other: Self) -> Self {
        Self::sum(vec![self, other])
    }
    fn sum(parts: Vec<Self>) -> Self {
        Self::unit(Term::sum(parts.into_iter().filter_map(|part| part.0)))
    }
    fn then(self, rest: &Term<bool>) -> Self {
        self.bind(|term| Self::unit(term.clone().product(rest)))
    }
    fn scale_left(self, &k: &bool) -> Self {
        Self(self.0.filter(|_| k))
    }
    fn scale_right(self, k: &bool) -> Self {
        self.scale_left(k)
    }
    fn to_exp(&self) -> Term<bool> {
        self.0.clone().unwrap_or_else(Term::zero)
    }
}

impl fmt::Display for Maybe {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match &self.0 {
            Some(term) => write!(f, "Just({})", Shown(term)),
            None => f.write_str("Nothing"),
        }
    }
}
