//! Selective semirings as a user writes them: the library knows their laws, and nothing else.

use monexp::{Laws, Literal, Semiring};
use monexp_reference::model::Model;
use std::fmt;

const SELECTIVE: Laws = Laws::NONE.commutative().selective().positive();

/// The widest bottleneck. Its product can make two different weights equal, so the best way into a state is not enough.
#[derive(Clone, Debug, PartialEq)]
pub struct Width(pub u8);

impl Semiring for Width {
    const LAWS: Laws = SELECTIVE;
    fn zero() -> Self {
        Self(0)
    }
    fn one() -> Self {
        Self(u8::MAX)
    }
    fn plus(&self, other: &Self) -> Self {
        Self(self.0.max(other.0))
    }
    fn times(&self, other: &Self) -> Self {
        Self(self.0.min(other.0))
    }
    fn from_literal(literal: &Literal) -> Option<Self> {
        literal.as_integer()?.try_into().ok().map(Self)
    }
}

/// The least whole cost.
#[derive(Clone, Debug, PartialEq)]
pub struct Steps(pub Option<i32>);

impl Semiring for Steps {
    const LAWS: Laws = SELECTIVE;
    fn zero() -> Self {
        Self(None)
    }
    fn one() -> Self {
        Self(Some(0))
    }
    fn plus(&self, other: &Self) -> Self {
        Self(self.0.into_iter().chain(other.0).min())
    }
    fn times(&self, other: &Self) -> Self {
        Self(self.0.zip(other.0).map(|(a, b)| a + b))
    }
    fn from_literal(literal: &Literal) -> Option<Self> {
        Some(Self(Some(literal.as_integer()?.try_into().ok()?)))
    }
}

macro_rules! models {
    ($($weights:ident $scalars:tt;)*) => {$(
        impl fmt::Display for $weights {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                write!(f, "{:?}", self.0)
            }
        }

        impl Model for $weights {
            const CLI: &'static str = stringify!($weights);
            const RUST: &'static str = Self::CLI;
            const SCALARS: &'static [&'static str] = &$scalars;
            const FUNCTIONS: &'static [&'static str] = &[];
        }
    )*};
}

models! {
    Width ["3", "5", "9"];
    Steps ["1", "2", "-1"];
}
