//! A semiring as a user writes one: the library knows its laws, and nothing else.

use monexp::{Laws, Literal, Semiring};
use std::fmt;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Own<W>(pub W);

impl<W: Semiring> Semiring for Own<W> {
    const LAWS: Laws = W::LAWS;

    fn zero() -> Self {
        Self(W::zero())
    }
    fn one() -> Self {
        Self(W::one())
    }
    fn plus(&self, other: &Self) -> Self {
        Self(self.0.plus(&other.0))
    }
    fn times(&self, other: &Self) -> Self {
        Self(self.0.times(&other.0))
    }
    fn from_literal(literal: &Literal) -> Option<Self> {
        W::from_literal(literal).map(Self)
    }
}

impl<W: fmt::Display> fmt::Display for Own<W> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}
