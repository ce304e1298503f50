//! `GradComb`, the paper's new monad (Section 7): functions stay in the operation, so they never
//! multiply the terms.

use crate::algebra::Operator;
use crate::algebra::operad::Operation;
use crate::algebra::operation::AnyOperation;
use crate::expr::Term;
use crate::prelude::*;
use crate::support::expressive::Shown;
use crate::support::gradmod::GradMod;
use crate::support::lincomb::LinComb;
use crate::support::{Element, Monad, Support};

/// An operation applied to linear combinations: `GradMod(LinComb(T))`.
///
/// A value is always in normal form: scalars are spread over sums, equal summands are merged
/// into a coefficient, and a call that can only give zero is dropped.
#[derive(Clone, Debug)]
pub struct GradComb<K: Semiring, T = Term<K>>(GradMod<K, LinComb<K, T>>);

/// The normal form, as a sum whose summands can be compared and merged.
type Summands<K, T> = LinComb<K, Summand<K, T>>;

#[derive(Clone, PartialEq)]
enum Summand<K: Semiring, T: Element> {
    Item(T),
    Call(Operator<K>, Vec<Summands<K, T>>),
    Right(Box<Self>, K),
}

// Not derived, because weights need be neither `Eq` nor `Hash`.
impl<K: Semiring, T: Element> Eq for Summand<K, T> {}

impl<K: Semiring, T: Element> Hash for Summand<K, T> {
    fn hash<H: Hasher>(&self, hasher: &mut H) {
        match self {
            Self::Item(item) => item.hash(hasher),
            Self::Call(function, parts) => (function, parts).hash(hasher),
            Self::Right(body, k) => {
                body.hash(hasher);
                k.hash_weight(hasher);
            }
        }
    }
}

impl<K: Semiring, T: Element> GradComb<K, T> {
    /// The normal form of `value`.
    pub fn new(value: GradMod<K, LinComb<K, T>>) -> Self {
        Self(rebuild(&Self(value).summands()))
    }

    /// The paper's `α`: each linear combination becomes part of the operation.
    pub fn alpha(&self) -> GradMod<K, T> {
        self.0.bind(LinComb::to_operation)
    }

    fn summands(&self) -> Summands<K, T> {
        expand(&self.0.operation, &mut self.0.items.iter())
    }
}

fn expand<'a, K: Semiring, T: Element + 'a>(
    operation: &AnyOperation<K>,
    items: &mut impl Iterator<Item = &'a LinComb<K, T>>,
) -> Summands<K, T> {
    match operation {
        AnyOperation::Identity => {
            let pairs = items.next().into_iter().flat_map(LinComb::iter);
            pairs.map(|(k, item)| (k.clone(), Summand::Item(item.clone()))).collect()
        }
        AnyOperation::Sum(parts) => parts.iter().flat_map(|p| expand(p, items).pairs()).collect(),
        AnyOperation::Left(k, body) => expand(body, items).scaled(k),
        AnyOperation::Right(body, k) if K::__laws().is_commutative() => {
            expand(body, items).scaled(k)
        }
        AnyOperation::Right(body, k) => expand(body, items).bind(|summand| {
            let (body, k) = match summand {
                Summand::Right(body, inner) => (&**body, inner.times(k)),
                _ => (summand, k.clone()),
            };
            let scaled = match k {
                _ if k.is_zero() => None,
                _ if k == K::one() => Some(body.clone()),
                _ => Some(Summand::Right(Box::new(body.clone()), k)),
            };
            scaled.map(|summand| (K::one(), summand)).into_iter().collect()
        }),
        AnyOperation::Call(function, parts) => {
            let parts = parts.iter().map(|part| expand(part, items)).collect_vec();
            let dead = parts.iter().all(|part| part.iter().len() == 0);
            let alive = !(dead && function.preserves_zero(parts.len()));
            alive.then(|| (K::one(), Summand::Call(function.clone(), parts))).into_iter().collect()
        }
    }
}

fn rebuild<K: Semiring, T: Element>(summands: &Summands<K, T>) -> GradMod<K, LinComb<K, T>> {
    let (mut linear, mut parts) = (Vec::new(), Vec::new());
    for (k, summand) in summands.iter() {
        let part = match summand {
            Summand::Item(item) => {
                linear.push((k.clone(), item.clone()));
                continue;
            }
            Summand::Call(function, parts) => {
                GradMod::call(function, parts.iter().map(rebuild).collect_vec())
            }
            Summand::Right(body, right) => {
                let body = rebuild(&LinComb::pure((**body).clone()));
                GradMod::compose(Operation::scale_right(right.clone()), [body])
            }
        };
        let scale = Operation::scale_left(k.clone());
        parts.push(if *k == K::one() { part } else { GradMod::compose(scale, [part]) });
    }
    parts.extend((!linear.is_empty()).then(|| GradMod::pure(linear.into_iter().collect())));
    GradMod::sum(parts)
}

fn to_exp<K: Semiring>(summand: &Summand<K, Term<K>>) -> Term<K> {
    match summand {
        Summand::Item(term) => term.clone(),
        Summand::Call(function, parts) => {
            Term::call(function, parts.iter().map(|part| part.map(to_exp).to_exp()).collect_vec())
        }
        Summand::Right(body, k) => to_exp(body).scale_right(k),
    }
}

impl<K: Semiring, T: Element> PartialEq for GradComb<K, T> {
    fn eq(&self, other: &Self) -> bool {
        self.summands() == other.summands()
    }
}

impl<K: Semiring, T: Element> Eq for GradComb<K, T> {}

impl<K: Semiring, T: Element> Monad for GradComb<K, T> {
    type Item = T;
    type With<U: Element> = GradComb<K, U>;

    fn pure(item: T) -> Self {
        Self(GradMod::pure(LinComb::pure(item)))
    }

    fn bind<U: Element>(&self, mut f: impl FnMut(&T) -> GradComb<K, U>) -> GradComb<K, U> {
        GradComb::new(self.alpha().bind(|item| f(item).0))
    }
}

impl<K: Semiring> Support for GradComb<K> {
    type Weight = K;
    const __WORK: u64 = 4;

    fn unit(term: Term<K>) -> Self {
        if term.is_zero() { Self::zero() } else { Self::pure(term) }
    }
    fn zero() -> Self {
        Self(GradMod::zero())
    }
    fn plus(self, other: Self) -> Self {
        Self::new(GradMod::compose(Operation::plus(), [self.0, other.0]))
    }
    fn sum(parts: Vec<Self>) -> Self {
        Self::new(GradMod::sum(parts.into_iter().map(|part| part.0)))
    }
    /// The paper's `pure(toExp(m)·F)`, taken summand by summand: only a call needs folding into a
    /// term, and this keeps expressions without calls finite.
    fn then(self, rest: &Term<K>) -> Self {
        if rest.is_one() {
            return self;
        }
        Self::new(GradMod::pure(self.summands().map(to_exp).then(rest)))
    }
    fn scale_left(self, k: &K) -> Self {
        Self::new(GradMod::compose(Operation::scale_left(k.clone()), [self.0]))
    }
    fn scale_right(self, k: &K) -> Self {
        Self::new(GradMod::compose(Operation::scale_right(k.clone()), [self.0]))
    }
    fn apply(function: &Operator<K>, arguments: Vec<Self>) -> Self {
        Self::new(GradMod::call(function, arguments.into_iter().map(|part| part.0).collect_vec()))
    }
    fn to_exp(&self) -> Term<K> {
        self.summands().map(to_exp).to_exp()
    }
    fn to_op(&self) -> GradMod<K, Term<K>> {
        self.alpha()
    }
}

impl<K: Semiring + fmt::Display> fmt::Display for GradComb<K> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.alpha().map(|term| Shown(term).to_string()).fmt(f)
    }
}
