//! Brzozowski's derivative of a term with assertions.
//!
//! Whether `\b` matches the empty word depends on the offset. So the one derivative is taken in the
//! reader monad over `Maybe`: its value is a function of the [`Position`].

use crate::algebra::Operator;
use crate::expr::term::Kind;
use crate::expr::{Position, Symbol, Term};
use crate::prelude::*;
use crate::support::Support;
use crate::support::derivative::derivative;
use crate::support::maybe::Maybe;
use alloc::rc::Rc;

pub(crate) fn derivative_at(term: &Term<bool>, symbol: Symbol, position: Position) -> Term<bool> {
    match term.is_contextual() {
        true => derivative::<Positional>(term, symbol).0(position).to_exp(),
        false => derivative::<Maybe>(term, symbol).to_exp(),
    }
}

/// Whether `term` matches the empty word at `position`.
pub(crate) fn null_at(term: &Term<bool>, position: Position) -> bool {
    let null = |part| null_at(part, position);
    match term.kind() {
        _ if !term.is_contextual() || !term.can_be_empty() => term.can_be_empty(),
        Kind::Assertion(assertion) => assertion.holds(position),
        Kind::Sum(parts) => parts.iter().any(null),
        Kind::Product(..) => term.factors().all(null),
        Kind::Repeat(body, 1.., _) => null(body),
        Kind::Call(function, parts) => function.apply(&parts.iter().map(null).collect_vec()),
        _ => true,
    }
}

#[derive(Clone)]
struct Positional(Rc<dyn Fn(Position) -> Maybe>);

impl Positional {
    fn new(run: impl Fn(Position) -> Maybe + 'static) -> Self {
        Self(Rc::new(run))
    }

    fn all(parts: Vec<Self>, join: impl Fn(Vec<Maybe>) -> Maybe + 'static) -> Self {
        Self::new(move |position| join(parts.iter().map(|part| part.0(position)).collect_vec()))
    }
}

impl Support for Positional {
    type Weight = bool;

    fn unit(term: Term<bool>) -> Self {
        Self::new(move |_| Maybe::unit(term.clone()))
    }
    fn zero() -> Self {
        Self::new(|_| Maybe::zero())
    }
    fn plus(self, other: Self) -> Self {
        Self::sum(vec![self, other])
    }
    fn sum(parts: Vec<Self>) -> Self {
        Self::all(parts, Maybe::sum)
    }
    fn apply(function: &Operator<bool>, arguments: Vec<Self>) -> Self {
        let function = function.clone();
        Self::all(arguments, move |arguments| Maybe::apply(&function, arguments))
    }
    fn then(self, rest: &Term<bool>) -> Self {
        let rest = rest.clone();
        Self::new(move |position| self.0(position).then(&rest))
    }
    fn scale_left(self, &k: &bool) -> Self {
        if k { self } else { Self::zero() }
    }
    fn scale_right(self, k: &bool) -> Self {
        self.scale_left(k)
    }
    fn to_exp(&self) -> Term<bool> {
        self.0(Position::default()).to_exp()
    }
    fn after(self, before: &Term<bool>) -> Self {
        let before = before.clone();
        Self::new(move |at| if null_at(&before, at) { self.0(at) } else { Maybe::zero() })
    }
}
