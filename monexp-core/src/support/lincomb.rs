//! The monad of linear combinations, whose derivative is that of Lombardy and Sakarovitch.

use crate::algebra::operad::Operation;
use crate::expr::Term;
use crate::prelude::*;
use crate::support::expressive::Shown;
use crate::support::gradmod::GradMod;
use crate::support::{Element, Monad, Support};

/// A finite sum of items, each with a non-zero coefficient in `K`.
#[derive(Clone, Debug)]
pub struct LinComb<K: Semiring, T = Term<K>>(Map<T, K>);

impl<K: Semiring, T: Element> LinComb<K, T> {
    /// The coefficients and their items, in the order in which the items were first added.
    pub fn iter(&self) -> impl ExactSizeIterator<Item = (&K, &T)> {
        self.0.iter().map(|(item, k)| (k, item))
    }

    /// The paper's `toOp`: `k₁×x₁ + … + kₙ×xₙ`, applied to the items.
    pub fn to_operation(&self) -> GradMod<K, T> {
        GradMod::sum(self.iter().map(|(k, item)| match k {
            _ if *k == K::one() => GradMod::pure(item.clone()),
            _ => GradMod::new(Operation::scale_left(k.clone()), [item.clone()]),
        }))
    }

    /// This and the next stand apart from `from_iter`, so that they are not compiled again for each iterator.
    fn add(&mut self, k: K, item: T) {
        self.0.entry(item).and_modify(|sum| *sum = sum.plus(&k)).or_insert(k);
    }

    fn without_zeros(mut self) -> Self {
        self.0.retain(|_, k| !k.is_zero());
        self
    }

    pub(super) fn pairs(self) -> impl Iterator<Item = (K, T)> {
        self.0.into_iter().map(|(item, k)| (k, item))
    }

    /// The paper's `k ⊗ self`.
    pub(super) fn scaled(self, k: &K) -> Self {
        if *k == K::one() {
            self
        } else {
            self.pairs().map(|(c, item)| (k.times(&c), item)).collect()
        }
    }
}

impl<K: Semiring, T> Default for LinComb<K, T> {
    fn default() -> Self {
        Self(Map::default())
    }
}

impl<K: Semiring, T: Element> FromIterator<(K, T)> for LinComb<K, T> {
    fn from_iter<I: IntoIterator<Item = (K, T)>>(pairs: I) -> Self {
        let mut sum = Self::default();
        for (k, item) in pairs {
            sum.add(k, item);
        }
        sum.without_zeros()
    }
}

impl<K: Semiring, T: Element> PartialEq for LinComb<K, T> {
    fn eq(&self, other: &Self) -> bool {
        self.0 == other.0
    }
}

impl<K: Semiring, T: Element> Eq for LinComb<K, T> {}

impl<K: Semiring, T: Element> Hash for LinComb<K, T> {
    fn hash<H: Hasher>(&self, hasher: &mut H) {
        let pair = |(k, item): (&K, &T)| {
            hash_with(|mut hasher| {
                k.hash_weight(hasher);
                item.hash(&mut hasher);
            })
        };
        hasher.write_u64(self.iter().map(pair).fold(0, u64::wrapping_add));
    }
}

impl<K: Semiring, T: Element> Monad for LinComb<K, T> {
    type Item = T;
    type With<U: Element> = LinComb<K, U>;

    fn pure(item: T) -> Self {
        Self::from_iter([(K::one(), item)])
    }

    fn bind<U: Element>(&self, mut f: impl FnMut(&T) -> LinComb<K, U>) -> LinComb<K, U> {
        self.iter().flat_map(|(k, item)| f(item).scaled(k).pairs()).collect()
    }
}

impl<K: Semiring> Support for LinComb<K> {
    type Weight = K;

    fn unit(term: Term<K>) -> Self {
        if term.is_zero() { Self::zero() } else { Self::pure(term) }
    }
    fn zero() -> Self {
        Self::default()
    }
    fn plus(self, other: Self) -> Self {
        Self::sum(vec![self, other])
    }
    fn sum(parts: Vec<Self>) -> Self {
        parts.into_iter().flat_map(Self::pairs).collect()
    }
    fn then(self, rest: &Term<K>) -> Self {
        self.bind(|term| Self::unit(term.clone().product(rest)))
    }
    fn scale_left(self, k: &K) -> Self {
        self.scaled(k)
    }
    fn scale_right(self, k: &K) -> Self {
        self.bind(|term| Self::unit(term.clone().scale_right(k)))
    }
    fn to_exp(&self) -> Term<K> {
        Term::sum(self.iter().map(|(k, term)| term.clone().scale_left(k)))
    }
    fn to_op(&self) -> GradMod<K, Term<K>> {
        self.to_operation()
    }
}

impl<K: Semiring + fmt::Display> fmt::Display for LinComb<K> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.0.is_empty() {
            return f.write_str("0");
        }
        write_list(f, self.iter().map(|(k, term)| format!("({k}, {})", Shown(term))), " ⊞ ")
    }
}
