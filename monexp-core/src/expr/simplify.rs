//! The constructors of terms. Each keeps the normal form, by the semiring axioms and by the laws
//! that the weight type declares.

use super::assertion::Assertion;
use super::class::Class;
use super::context::Context;
use super::cover::covered;
use super::term::{Kind, Term};
use crate::algebra::semiring::is_boolean;
use crate::algebra::{Builtin, Operator};
use crate::prelude::*;

impl<W: Semiring> Term<W> {
    /// `0`, the empty series.
    pub fn zero() -> Self {
        Self::new(Kind::Zero)
    }

    /// `1`, the empty word.
    pub fn one() -> Self {
        Self::new(Kind::One)
    }

    pub(crate) fn class(class: Class) -> Self {
        if class.is_empty() { Self::zero() } else { Self::new(Kind::Class(class)) }
    }

    pub(crate) fn weighted(index: usize, class: Class) -> Self {
        Self::new(Kind::Weighted(index, class))
    }

    /// `_*`.
    pub(crate) fn everything() -> Self {
        Self::class(Class::ANY).star()
    }

    /// The sum of `terms`.
    pub fn sum(terms: impl IntoIterator<Item = Self>) -> Self {
        Self::sum_of_non_zero(terms.into_iter().filter(|term| !term.is_zero()).collect_vec())
    }

    fn sum_of_non_zero(mut terms: Vec<Self>) -> Self {
        if terms.len() > 1 {
            let mut merged = Map::<&Self, W>::default();
            for term in terms.iter().flat_map(Self::summands) {
                let (k, body) = match term.kind() {
                    Kind::Left(k, body) => (k.clone(), body),
                    _ => (W::one(), term),
                };
                merged.entry(body).and_modify(|sum| *sum = sum.plus(&k)).or_insert(k);
            }
            if is_boolean::<W>()
                && let Some(&all) = merged.keys().find(|term| term.is_everything())
                && !merged.keys().any(|term| term.is_contextual())
            {
                return all.clone();
            }
            if is_boolean::<W>() {
                let covered = covered(merged.keys().copied());
                merged.retain(|term, _| !covered.contains(term));
            }
            let scaled = merged.into_iter().map(|(body, k)| body.clone().scale_left(&k));
            let scaled: Vec<Self> = scaled.filter(|term| !term.is_zero()).collect_vec();
            // Coefficients that add up to one can uncover a sum.
            if scaled.iter().any(|term| matches!(term.kind(), Kind::Sum(_))) {
                return Self::sum_of_non_zero(scaled);
            }
            terms = scaled;
        }
        match terms.len() {
            0 | 1 => terms.pop().unwrap_or_else(Self::zero),
            _ => Self::new(Kind::Sum(terms)),
        }
    }

    /// `self · rest`.
    pub fn product(self, rest: &Self) -> Self {
        match (self.kind(), rest.kind()) {
            (Kind::Zero, _) | (_, Kind::One) => self,
            (_, Kind::Zero) | (Kind::One, _) => rest.clone(),
            (Kind::Product(..), _) => {
                let factors: Vec<&Self> = self.factors().collect_vec();
                factors.into_iter().rfold(rest.clone(), |rest, first| first.clone().product(&rest))
            }
            _ => Self::new(Kind::Product(self, rest.clone())),
        }
    }

    /// `[k]*>self`.
    pub fn scale_left(self, k: &W) -> Self {
        match self.kind() {
            _ if *k == W::one() || self.is_zero() => self,
            _ if k.is_zero() => Self::zero(),
            Kind::Left(inner, body) => body.clone().scale_left(&k.times(inner)),
            _ => Self::new(Kind::Left(k.clone(), self)),
        }
    }

    /// `self<*[k]`.
    pub fn scale_right(self, k: &W) -> Self {
        match self.kind() {
            _ if *k == W::one() || self.is_zero() => self,
            _ if k.is_zero() => Self::zero(),
            Kind::One => self.scale_left(k),
            Kind::Left(left, body) => body.clone().scale_right(k).scale_left(left),
            Kind::Right(body, inner) => body.clone().scale_right(&inner.times(k)),
            _ => Self::new(Kind::Right(self, k.clone())),
        }
    }

    pub(crate) fn star(self) -> Self {
        match self.kind() {
            Kind::Zero => Self::one(),
            Kind::One | Kind::Star(_) if is_boolean::<W>() => self,
            _ => Self::new(Kind::Star(self)),
        }
    }

    pub(crate) fn repeat(self, min: usize, max: usize) -> Self {
        match (min, max) {
            (_, 0) => Self::one(),
            (1, 1) => self,
            (0, _) if self.is_zero() => Self::one(),
            _ if self.is_zero() => self,
            _ => Self::new(Kind::Repeat(self, min, max)),
        }
    }

    /// `function(arguments…)`, with as many arguments as the call that `function` came from.
    ///
    /// # Panics
    /// If `arguments` are too few.
    pub fn call(function: &Operator<W>, mut arguments: Vec<Self>) -> Self {
        let plain = !arguments.iter().any(Self::is_contextual);
        match (function.as_builtin(), &arguments[..]) {
            (Some(Builtin::And), _) if arguments.iter().any(Self::is_zero) => return Self::zero(),
            (Some(Builtin::And), _) if plain => {
                arguments.retain(|argument| !argument.is_everything());
                if arguments.len() < 2 {
                    return arguments.pop().unwrap_or_else(Self::everything);
                }
            }
            (Some(Builtin::Not), [body]) if body.is_everything() => return Self::zero(),
            (Some(Builtin::Not | Builtin::Impl), [first, ..]) if first.is_zero() => {
                return Self::everything();
            }
            _ => {}
        }
        if arguments.iter().all(Self::is_zero) && function.preserves_zero(arguments.len()) {
            return Self::zero();
        }
        Self::new(Kind::Call(function.clone(), arguments))
    }

    /// One on each word of `words`.
    pub(crate) fn language(words: Term<bool>) -> Self {
        if let Some(same) = (&words as &dyn core::any::Any).downcast_ref::<Self>() {
            return same.clone();
        }
        let class = |term: &Term<bool>| match term.kind() {
            Kind::Class(class) => Some(Self::class(class.clone())),
            _ => None,
        };
        // These few match no word in two ways.
        let plain = match words.kind() {
            Kind::Zero => Some(Self::zero()),
            Kind::One => Some(Self::one()),
            Kind::Star(body) => class(body).map(Self::star),
            _ => class(&words),
        };
        plain.unwrap_or_else(|| Self::new(Kind::Language(words)))
    }

    pub(crate) fn group(self, name: &Arc<str>, captured: &Arc<[u8]>) -> Self {
        if self.is_zero() {
            return self;
        }
        let (body, context) = self.split_context();
        Self::new(Kind::Group(body, name.clone(), captured.clone())).in_context(&context)
    }

    pub(crate) fn assertion(assertion: Assertion) -> Self {
        Self::new(Kind::Assertion(assertion))
    }

    pub(crate) fn reference(name: Arc<str>) -> Self {
        Self::new(Kind::Reference(name))
    }

    /// The pair of this term and `context`, as one term.
    pub(crate) fn in_context(self, context: &Context) -> Self {
        if context.is_empty() {
            self
        } else {
            Self::new(Kind::Enter(context.clone())).product(&self)
        }
    }

    /// The paper's pair of an expression and a context, from a term of a derivative.
    pub fn split_context(&self) -> (Self, Context) {
        match self.kind() {
            Kind::Enter(context) => return (Self::one(), context.clone()),
            Kind::Product(first, rest) => {
                if let Kind::Enter(context) = first.kind() {
                    return (rest.clone(), context.clone());
                }
            }
            _ => {}
        }
        (self.clone(), Context::new())
    }
}
