//! An operation as data, with its arity hidden: what an [`Operation`](super::operad::Operation)
//! holds, and what is left of one when arities grow as a word is read.

use crate::algebra::{Operator, semiring};
use crate::prelude::*;

/// A tree of functions. Its `Identity` leaves, from left to right, are its arguments.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum AnyOperation<W: Semiring> {
    Identity,
    Sum(Vec<Self>),
    Left(W, Box<Self>),
    Right(Box<Self>, W),
    Call(Operator<W>, Vec<Self>),
}

use AnyOperation::*;

impl<W: Semiring> AnyOperation<W> {
    pub fn sum(arity: usize) -> Self {
        Sum(vec![Identity; arity])
    }

    /// Full composition: each argument in turn is replaced by the next of `inner`.
    pub fn compose(&self, inner: &mut dyn Iterator<Item = Self>) -> Self {
        match self {
            Identity => inner.next().expect("one operation for each argument"),
            Sum(parts) => Sum(parts.iter().map(|part| part.compose(inner)).collect_vec()),
            Left(k, body) => Left(k.clone(), Box::new(body.compose(inner))),
            Right(body, k) => Right(Box::new(body.compose(inner)), k.clone()),
            Call(f, parts) => Call(f.clone(), parts.iter().map(|p| p.compose(inner)).collect_vec()),
        }
    }

    pub fn apply(&self, arguments: &mut dyn Iterator<Item = W>) -> W {
        match self {
            Identity => arguments.next().expect("one weight for each argument"),
            Sum(parts) => semiring::sum(parts.iter().map(|part| part.apply(arguments))),
            Left(k, body) => k.times(&body.apply(arguments)),
            Right(body, k) => body.apply(arguments).times(k),
            Call(f, parts) => {
                f.apply(&parts.iter().map(|part| part.apply(arguments)).collect_vec())
            }
        }
    }

    pub fn arity(&self) -> usize {
        if *self == Identity { 1 } else { self.children().iter().map(Self::arity).sum() }
    }

    pub fn children(&self) -> &[Self] {
        match self {
            Identity => &[],
            Sum(parts) | Call(_, parts) => parts,
            Left(_, body) | Right(body, _) => core::slice::from_ref(body),
        }
    }

    /// The outermost function, in the paper's notation.
    pub fn label(&self) -> String
    where
        W: fmt::Display,
    {
        match self {
            Identity => "id".into(),
            Sum(parts) => if parts.is_empty() { "0" } else { "+" }.into(),
            Left(k, _) => format!("{k}×"),
            Right(_, k) => format!("×{k}"),
            Call(f, _) => f.name().into(),
        }
    }
}

impl<W: Semiring + fmt::Display> fmt::Display for AnyOperation<W> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.label())?;
        let wide_sum = matches!(self, Sum(parts) if parts.len() > 2);
        if !wide_sum && self.children().iter().all(|child| *child == Identity) {
            return Ok(());
        }
        f.write_str("∘(")?;
        write_list(f, self.children(), ", ")?;
        f.write_str(")")
    }
}
