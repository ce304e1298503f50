//! The trait that a weight type implements, and the laws that it may declare.

use crate::algebra::Literal;
use crate::algebra::arithmetic::Arithmetic;
use crate::algebra::meter::Meter;
use crate::algebra::weights::cost::multiplied_float;
use crate::prelude::*;
use core::any::TypeId;

/// A type of weights: [`plus`](Self::plus) joins the ways to match a word, and
/// [`times`](Self::times) chains the parts of one way.
///
/// `plus` must be associative and commutative with `zero` as its unit. `times` must be
/// associative with `one` as its unit, distribute over `plus`, and have `zero` absorb. It need
/// not commute. Only those four methods are required.
pub trait Semiring: Clone + PartialEq + fmt::Debug + Send + Sync + 'static {
    /// The name that messages use.
    const NAME: &'static str = "this weight type";
    /// The further laws that hold. The library rewrites only by these.
    const LAWS: Laws = Laws::NONE;
    /// How `Max`, `Spread` and the other numeric functions see a weight, if they do.
    const ARITHMETIC: Arithmetic<Self> = Arithmetic::NONE;
    /// The remedy that an overflow error offers.
    const OVERFLOW_HELP: &'static str = "use a weight type with a wider range";

    /// Whether a weight holds a fraction, whose lowest terms take time quadratic in its size to find.
    #[doc(hidden)]
    const __HAS_FRACTION: bool = false;

    /// Whether it is, or has as a part, one of the costs that lanes or a scaled step can read.
    #[doc(hidden)]
    const __HAS_COST: bool = false;

    /// The weight of a word that does not match.
    fn zero() -> Self;
    /// The weight of a plain match.
    fn one() -> Self;
    /// The sum.
    fn plus(&self, other: &Self) -> Self;
    /// The product, with `self` on the left.
    fn times(&self, other: &Self) -> Self;

    /// `1 + k + k² + …`, where that sum exists. By default only zero has a star.
    fn star(&self) -> Option<Self> {
        self.is_zero().then(Self::one)
    }

    /// Reads a literal scalar, such as the `2` of `[2]*>a`. By default none is read.
    fn from_literal(literal: &Literal) -> Option<Self> {
        let _ = literal;
        None
    }

    /// Whether this is [`zero`](Self::zero).
    #[inline]
    fn is_zero(&self) -> bool {
        *self == Self::zero()
    }

    /// Whether this weight can never cancel: sums, products and stars of positive weights are
    /// positive, and zero is not.
    #[inline]
    fn is_positive(&self) -> bool {
        Self::LAWS.is_positive() && !self.is_zero()
    }

    /// Whether this value stands for a result that the type cannot hold. Such a value must
    /// survive every operation but a product with zero; weighing reports it as an error.
    #[inline]
    fn is_overflow(&self) -> bool {
        false
    }

    /// Roughly the bytes that this weight owns on the heap, for [`Limits::weight`] and [`Limits::work`].
    #[inline]
    fn heap_size(&self) -> usize {
        0
    }

    /// Feeds the weight to a hasher; equal weights must feed the same. Overriding it only makes
    /// equal terms quicker to find.
    fn hash_weight(&self, hasher: &mut dyn Hasher) {
        hasher.write_u8(u8::from(self.is_zero()));
    }

    /// [`LAWS`](Self::LAWS), for the derivative. The macro derives in a type whose laws are known only as it runs.
    #[doc(hidden)]
    #[inline]
    fn __laws() -> Laws {
        Self::LAWS
    }

    /// The product of two weights of which neither is zero, so that it need not let zero absorb an overflow.
    #[doc(hidden)]
    #[inline]
    fn __times_non_zero(&self, other: &Self) -> Self {
        self.times(other)
    }

    /// A weight whose product with this is one, where that rounds nothing, now or later. Any part that is zero gets one.
    #[doc(hidden)]
    fn __exact_inverse(&self) -> Option<Self> {
        None
    }

    /// Whether the product with `other` is too small for a float, in any part in which neither is zero.
    #[doc(hidden)]
    fn __underflows(&self, other: &Self) -> bool {
        !self.is_zero() && !other.is_zero() && {
            let product = self.times(other);
            product.is_zero() || multiplied_float(&product).is_some_and(f64::is_subnormal)
        }
    }

    /// What `user` makes of the two sides of a pair, if there is a gain in weighing them apart.
    #[doc(hidden)]
    fn __with_sides<U: SidesUser<Self>>(_user: U) -> Option<U::Output> {
        None
    }

    /// Adds `other` in place, and tells `meter` what their sizes cost.
    #[doc(hidden)]
    #[inline]
    fn __add(&mut self, other: &Self, meter: &mut Meter) {
        meter.charge_pass(self.heap_size().saturating_add(other.heap_size()));
        *self = self.plus(other);
    }

    /// The product, likewise.
    #[doc(hidden)]
    #[inline]
    fn __times(&self, other: &Self, meter: &mut Meter) -> Self {
        meter.charge_pass(self.heap_size().saturating_add(other.heap_size()));
        self.times(other)
    }

    /// Does what a meter that defers let [`__add`](Self::__add) leave undone.
    #[doc(hidden)]
    #[inline]
    fn __reduce(&mut self, _: &mut Meter) {}

    /// The weight without its sign, in each of its parts.
    #[doc(hidden)]
    fn __magnitude(&self) -> Self {
        let difference = Self::ARITHMETIC
            .difference
            .filter(|_| !Self::LAWS.is_positive() && !self.is_positive());
        let negated = difference.map(|difference| difference(&Self::zero(), self));
        negated.filter(Self::is_positive).unwrap_or_else(|| self.clone())
    }

    /// The star of a weight that was computed from a cycle, if in each of its parts it can be trusted.
    #[doc(hidden)]
    fn __cycle_star(&self) -> Option<Self> {
        if Self::LAWS.is_selective() {
            return (Self::one().plus(self) == Self::one()).then(Self::one);
        }
        // Where ones cancel, an endless sum of them has no value.
        self.star().filter(|_| !self.is_zero() || Self::one().is_positive())
    }
}

/// A closure that is generic in the types of the two sides of the pair `W`.
pub trait SidesUser<W> {
    /// What it makes.
    type Output;

    /// A sum or a product of pairs must be that of their sides.
    fn with<A: Semiring, B: Semiring>(
        self,
        split: fn(&W) -> (A, B),
        join: fn(A, B) -> W,
    ) -> Option<Self::Output>;
}

/// The laws that a [`Semiring`] obeys beyond the definition, as in
/// `Laws::NONE.commutative().idempotent()`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[must_use]
pub struct Laws {
    commutative: bool,
    idempotent: bool,
    selective: bool,
    positive: bool,
}

impl Laws {
    /// No further law.
    pub const NONE: Self =
        Self { commutative: false, idempotent: false, selective: false, positive: false };

    /// Adds `a × b = b × a`.
    pub const fn commutative(self) -> Self {
        Self { commutative: true, ..self }
    }

    /// Adds `a + a = a`.
    pub const fn idempotent(self) -> Self {
        Self { idempotent: true, ..self }
    }

    /// Adds that `a + b` is `a` or `b`, whichever is better. This implies idempotence.
    pub const fn selective(self) -> Self {
        Self { selective: true, ..self.idempotent() }
    }

    /// Adds that no sum or product of non-zero weights is zero.
    pub const fn positive(self) -> Self {
        Self { positive: true, ..self }
    }

    /// Whether [`commutative`](Self::commutative) is declared.
    pub const fn is_commutative(self) -> bool {
        self.commutative
    }

    /// Whether [`idempotent`](Self::idempotent) is declared.
    pub const fn is_idempotent(self) -> bool {
        self.idempotent
    }

    /// Whether [`selective`](Self::selective) is declared.
    pub const fn is_selective(self) -> bool {
        self.selective
    }

    /// Whether [`positive`](Self::positive) is declared.
    pub const fn is_positive(self) -> bool {
        self.positive
    }
}

#[inline]
pub(crate) fn is_boolean<W: Semiring>() -> bool {
    TypeId::of::<W>() == TypeId::of::<bool>()
}

/// One if `holds`, else zero.
#[inline]
pub fn indicator<W: Semiring>(holds: bool) -> W {
    if holds { W::one() } else { W::zero() }
}

pub(crate) fn sum<W: Semiring>(weights: impl IntoIterator<Item = W>) -> W {
    weights.into_iter().reduce(|sum, weight| sum.plus(&weight)).unwrap_or_else(W::zero)
}

/// The sum of `n` copies of `k`, by doubling.
pub(crate) fn multiple<W: Semiring>(k: &W, n: usize) -> W {
    (0..usize::BITS - n.leading_zeros()).rfold(W::zero(), |half, bit| {
        let sum = half.plus(&half);
        if n >> bit & 1 == 1 { sum.plus(k) } else { sum }
    })
}

/// `kⁿ` and `1 + k + … + kⁿ⁻¹`, by doubling.
pub(crate) fn powers<W: Semiring>(k: &W, n: usize) -> (W, W) {
    if n == 0 {
        return (W::one(), W::zero());
    }
    let (half, sum) = powers(k, n / 2);
    let (power, sum) = (half.times(&half), sum.plus(&half.times(&sum)));
    if n.is_multiple_of(2) { (power, sum) } else { (power.times(k), sum.plus(&power)) }
}

/// The weight as a user may see it: never an overflow, and never a negative zero.
#[inline]
pub fn checked<W: Semiring>(weight: W) -> Result<W> {
    if weight.is_overflow() {
        return Err(overflow::<W>());
    }
    Ok(if weight.is_zero() { W::zero() } else { weight })
}

/// Whether a word of this `weight` matches. An overflow is no error where it cannot be zero.
#[inline(always)]
pub(crate) fn is_non_zero<W: Semiring>(weight: W) -> Result<bool> {
    Ok(weight.is_positive() || !checked(weight)?.is_zero())
}

/// The error for a weight that `W` cannot hold.
#[cold]
pub fn overflow<W: Semiring>() -> Error {
    let message = format!("overflow: the weight is outside the range of {}", W::NAME);
    Error::new(ErrorKind::Overflow, message).with_help(W::OVERFLOW_HELP)
}

#[cold]
pub(crate) fn not_selective<W: Semiring>(what: &str) -> Error {
    let message = format!(
        "{what} needs selective weights, and a sum in {} is not the better of two",
        W::NAME
    );
    Error::new(ErrorKind::Unsupported, message).with_help("use tropical, arctic or viterbi weights")
}
