//! Terms: the normalised, shared expressions that derivatives are made of.

use super::class::Symbol;
use super::context::Context;
use super::near::residual::Residual;
use super::{assertion, class};
use crate::algebra::semiring::{indicator, is_boolean};
use crate::algebra::{Operator, semiring};
use crate::prelude::*;

/// An expression in normal form: what the paper's derivatives act on and return.
///
/// Sums are associative and commutative, and equal summands are merged into a coefficient.
/// Cloning is cheap. A term prints as text that [`Expr::parse`](crate::Expr::parse) reads back.
#[derive(Clone)]
pub struct Term<W: Semiring>(Arc<Inner<W>>);

struct Inner<W: Semiring> {
    kind: Kind<W>,
    hash: u64,
    size: usize,
    /// `Null`; for a contextual term, only whether it can be non-zero.
    null: W,
    contextual: bool,
    largest_weight: usize,
    overflow: bool,
}

pub(crate) enum Kind<W: Semiring> {
    Zero,
    One,
    Class(class::Class),
    /// A class whose symbols have the weights that the `Sym` with this index gives them.
    Weighted(usize, class::Class),
    /// Two or more summands, none a sum, and no two equal but for a left scalar.
    Sum(Vec<Term<W>>),
    /// A first factor that is no product, and the rest.
    Product(Term<W>, Term<W>),
    Repeat(Term<W>, usize, usize),
    Star(Term<W>),
    Left(W, Term<W>),
    Right(Term<W>, W),
    Call(Operator<W>, Vec<Term<W>>),
    /// One on each word of a Boolean term.
    Language(Term<bool>),
    /// What is left of a `~`. The weights are idempotent.
    Near(Residual),
    /// The paper's `(F)ₓᵘ`.
    Group(Term<W>, Arc<str>, Arc<[u8]>),
    Reference(Arc<str>),
    /// The empty word, which sets the context. `Enter(c)·E` is the paper's pair `(E, c)`.
    Enter(Context),
    /// The empty word, at the offsets where it holds. Only the planner makes these.
    Assertion(assertion::Assertion),
}

use Kind::*;

impl<W: Semiring> Kind<W> {
    fn for_each_child(&self, mut visit: impl FnMut(&Term<W>)) {
        match self {
            Sum(parts) | Call(_, parts) => parts.iter().for_each(visit),
            Product(first, rest) => [first, rest].into_iter().for_each(visit),
            Repeat(body, ..) | Star(body) | Left(_, body) | Right(body, _) | Group(body, ..) => {
                visit(body);
            }
            Zero | One | Class(_) | Weighted(..) | Language(_) | Near(_) | Reference(_)
            | Enter(_) | Assertion(_) => {}
        }
    }

    fn hash(&self) -> u64 {
        hash_with(|mut hasher| {
            core::mem::discriminant(self).hash(&mut hasher);
            match self {
                // Addition, so that the order of the summands does not count.
                Sum(parts) => {
                    return hasher.write_u64(parts.iter().fold(0, |h, p| h.wrapping_add(p.0.hash)));
                }
                Class(class) => class.hash(&mut hasher),
                Weighted(index, _) => index.hash(&mut hasher),
                Repeat(_, min, max) => (min, max).hash(&mut hasher),
                Left(k, _) | Right(_, k) => k.hash_weight(hasher),
                Call(function, _) => function.hash(&mut hasher),
                Language(words) => words.hash(&mut hasher),
                Near(near) => near.hash(&mut hasher),
                Group(_, name, captured) => (name, captured).hash(&mut hasher),
                Reference(name) => name.hash(&mut hasher),
                Enter(context) => context.hash(&mut hasher),
                Assertion(assertion) => assertion.hash(&mut hasher),
                Zero | One | Product(..) | Star(_) => {}
            }
            self.for_each_child(|child| hasher.write_u64(child.0.hash));
        })
    }

    /// The paper's `Null`, from that of the children.
    fn null(&self) -> W {
        match self {
            Zero | Class(_) | Weighted(..) => W::zero(),
            One => W::one(),
            Sum(parts) => semiring::sum(parts.iter().map(Term::null)),
            Product(first, rest) => first.0.null.times(&rest.0.null),
            Repeat(body, min, _) if body.0.null.is_zero() => indicator(*min == 0),
            Repeat(body, min, max) => {
                let (power, _) = semiring::powers(&body.0.null, *min);
                power.times(&semiring::powers(&body.0.null, max - min + 1).1)
            }
            // Only proper expressions become terms, and deriving makes no new star.
            Star(body) => body.0.null.star().unwrap_or_else(W::one),
            Left(k, body) => k.times(&body.0.null),
            Right(body, k) => body.0.null.times(k),
            Call(function, parts) => function.apply(&parts.iter().map(Term::null).collect_vec()),
            Language(words) => indicator(words.0.null),
            Near(near) => near.null(),
            Group(..) | Reference(_) | Enter(_) | Assertion(_) => W::zero(),
        }
    }

    /// Whether `Null` can be non-zero in some context.
    fn can_be_empty(&self) -> bool {
        match self {
            Sum(parts) => parts.iter().any(Term::can_be_empty),
            Product(first, rest) => first.can_be_empty() && rest.can_be_empty(),
            Repeat(body, 1.., _) | Left(_, body) | Right(body, _) | Group(body, ..) => {
                body.can_be_empty()
            }
            _ => true,
        }
    }
}

impl<W: Semiring> Term<W> {
    /// Wraps `kind` as it is. The constructors in `simplify` keep its invariants.
    pub(super) fn new(kind: Kind<W>) -> Self {
        let mut contextual = matches!(kind, Group(..) | Reference(_) | Enter(_) | Assertion(_));
        let mut size = match &kind {
            Language(words) => words.size(),
            Near(near) => near.body().map_or(0, Term::size) + 1,
            _ => 1,
        };
        let (mut largest_weight, mut overflow) = match &kind {
            Left(k, _) | Right(_, k) => (k.heap_size(), k.is_overflow()),
            _ => (0, false),
        };
        kind.for_each_child(|child| {
            largest_weight = largest_weight.max(child.0.largest_weight);
            overflow |= child.0.overflow;
            size = size.saturating_add(child.0.size);
            contextual |= child.0.contextual;
        });
        // Each call can square a weight. Past the default limit the term is marked as too large,
        // and whoever derives it stops there.
        let null = match &kind {
            Call(..) if largest_weight > Limits::DEFAULT.weight => {
                largest_weight = usize::MAX;
                W::one()
            }
            _ if contextual => indicator(kind.can_be_empty()),
            _ => kind.null(),
        };
        largest_weight = largest_weight.max(null.heap_size());
        Self(Arc::new(Inner {
            hash: kind.hash(),
            kind,
            size,
            null,
            contextual,
            largest_weight,
            overflow,
        }))
    }

    pub(crate) fn kind(&self) -> &Kind<W> {
        &self.0.kind
    }

    /// The paper's `Null`: the weight of the empty word. With captures, it is the sum over the
    /// final contexts.
    pub fn null(&self) -> W {
        if self.0.contextual {
            return semiring::sum(self.null_from(&Context::new()).into_iter().map(|pair| pair.1));
        }
        self.0.null.clone()
    }

    /// Whether this is the term `0`.
    pub fn is_zero(&self) -> bool {
        matches!(self.kind(), Zero)
    }

    pub(crate) fn is_one(&self) -> bool {
        matches!(self.kind(), One)
    }

    /// Whether this is `_*`.
    pub(crate) fn is_everything(&self) -> bool {
        matches!(self.kind(), Star(body) if matches!(body.kind(), Class(class) if class.is_any()))
    }

    /// The symbols and operators in the term, written out.
    pub fn size(&self) -> usize {
        self.0.size
    }

    /// Whether it holds a group or a reference, or carries a context.
    pub fn is_contextual(&self) -> bool {
        self.0.contextual
    }

    pub(crate) fn largest_weight(&self) -> usize {
        self.0.largest_weight
    }

    /// Refuses a term that would print an overflowed coefficient as if it were a number.
    pub fn check_overflow(&self) -> Result<()> {
        if self.0.overflow { Err(semiring::overflow::<W>()) } else { Ok(()) }
    }

    pub(crate) fn can_be_empty(&self) -> bool {
        !self.0.null.is_zero()
    }

    pub(crate) fn summands(&self) -> &[Self] {
        match self.kind() {
            Zero => &[],
            Sum(parts) => parts,
            _ => core::slice::from_ref(self),
        }
    }

    /// The places where the next symbol can be read, which bounds what a derivative allocates.
    pub(crate) fn breadth(&self) -> usize {
        let mut first = Vec::new();
        self.first_classes(&mut first);
        first.len()
    }

    pub(crate) fn factors(&self) -> impl Iterator<Item = &Self> {
        let mut next = Some(self);
        core::iter::from_fn(move || {
            let term = next.take()?;
            let Product(first, rest) = term.kind() else { return Some(term) };
            next = Some(rest);
            Some(first)
        })
    }

    /// The ways to read a product or repetition as `before · factor · after`, where `factor`
    /// takes the next symbol. `before` stands for the factors that matched the empty word.
    pub(crate) fn splits(&self) -> impl Iterator<Item = (Self, Self, Self)> {
        let mut next = Some((Self::one(), self.clone()));
        core::iter::from_fn(move || {
            let (before, term) = next.take()?;
            let (factor, after) = match term.kind() {
                Product(first, rest) => (first.clone(), rest.clone()),
                Repeat(body, min, max) => {
                    (body.clone(), body.clone().repeat(min.saturating_sub(1), max - 1))
                }
                _ => (term.clone(), Self::one()),
            };
            // Over `bool`, skipping copies of a repetition reaches no new word.
            let covered =
                is_boolean::<W>() && matches!(term.kind(), Repeat(..)) && !term.0.contextual;
            if factor.can_be_empty() && !after.is_one() && !covered {
                let skipped = if factor.0.contextual {
                    before.clone().product(&factor)
                } else {
                    before.clone().scale_right(&factor.0.null)
                };
                next = Some((skipped, after.clone()));
            }
            Some((before, factor, after))
        })
    }

    /// Collects the classes that decide the derivative of a term without references, once for
    /// each place where they stand.
    pub(crate) fn first_classes(&self, found: &mut Vec<class::Class>) {
        match self.kind() {
            Class(class) | Weighted(_, class) => found.push(class.clone()),
            Product(..) => {
                for factor in self.factors() {
                    factor.first_classes(found);
                    if !factor.can_be_empty() {
                        break;
                    }
                }
            }
            Language(words) => words.first_classes(found),
            Near(near) => found.extend(near.steps(|_| true).keys().map(|step| step.0.clone())),
            kind => kind.for_each_child(|child| child.first_classes(found)),
        }
    }

    /// A quick test: if it fails, the derivative by `symbol` is zero.
    pub(crate) fn can_start_with(&self, symbol: Symbol) -> bool {
        match self.kind() {
            Class(class) => class.contains(symbol),
            Product(first, _) => first.can_be_empty() || first.can_start_with(symbol),
            _ => true,
        }
    }
}

impl<W: Semiring> PartialEq for Term<W> {
    fn eq(&self, other: &Self) -> bool {
        let (mut a, mut b) = (self, other);
        loop {
            if Arc::ptr_eq(&a.0, &b.0) || a.0.hash != b.0.hash {
                return Arc::ptr_eq(&a.0, &b.0);
            }
            return match (a.kind(), b.kind()) {
                (Product(x, xs), Product(y, ys)) if x == y => {
                    (a, b) = (xs, ys);
                    continue;
                }
                (Zero, Zero) | (One, One) => true,
                (Class(x), Class(y)) => x == y,
                (Weighted(i, x), Weighted(j, y)) => (i, x) == (j, y),
                (Sum(xs), Sum(ys)) => same_summands(xs, ys),
                (Repeat(x, a, b), Repeat(y, c, d)) => (a, b, x) == (c, d, y),
                (Star(x), Star(y)) => x == y,
                (Left(j, x), Left(k, y)) | (Right(x, j), Right(y, k)) => (j, x) == (k, y),
                (Call(f, xs), Call(g, ys)) => (f, xs) == (g, ys),
                (Language(x), Language(y)) => x == y,
                (Near(x), Near(y)) => x == y,
                (Group(x, a, b), Group(y, c, d)) => (a, b, x) == (c, d, y),
                (Reference(x), Reference(y)) => x == y,
                (Enter(x), Enter(y)) => x == y,
                (Assertion(x), Assertion(y)) => x == y,
                _ => false,
            };
        }
    }
}

fn same_summands<W: Semiring>(xs: &[Term<W>], ys: &[Term<W>]) -> bool {
    xs.len() == ys.len()
        && (xs == ys || {
            let ys: OrderedSet<_> = ys.iter().collect();
            xs.iter().all(|x| ys.contains(x))
        })
}

impl<W: Semiring> Eq for Term<W> {}

impl<W: Semiring> Hash for Term<W> {
    fn hash<H: Hasher>(&self, hasher: &mut H) {
        hasher.write_u64(self.0.hash);
    }
}

impl<W: Semiring> Drop for Inner<W> {
    /// Frees a product in a loop, since it is as deep as it is long.
    fn drop(&mut self) {
        let mut kind = core::mem::replace(&mut self.kind, Zero);
        while let Product(_, rest) = kind {
            let Some(mut inner) = Arc::into_inner(rest.0) else { break };
            kind = core::mem::replace(&mut inner.kind, Zero);
        }
    }
}
