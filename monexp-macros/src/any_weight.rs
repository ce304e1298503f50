//! A weight of whichever built-in type `derivative!` was asked for.
//!
//! Every user compiles this crate, and the derivative takes a second to compile for each type of weights. So it is
//! compiled once, for [`AnyWeight`], which hands each operation to the weight inside it.

use monexp_core::generated::apply;
use monexp_core::{Arithmetic, Builtin, Laws, Semiring};
use std::any::Any;
use std::cell::RefCell;
use std::cmp::Ordering;
use std::fmt::{self, Debug, Display};
use std::hash::Hasher;
use std::sync::Arc;

#[derive(Clone, Debug)]
pub struct AnyWeight(Arc<dyn DynSemiring>);

thread_local! {
    /// A weight of the type in use. `zero()` and `one()` have no argument that could tell it.
    static EXAMPLE: RefCell<Option<AnyWeight>> = const { RefCell::new(None) };
}

impl AnyWeight {
    pub fn new(weight: impl Semiring + Display) -> Self {
        Self(Arc::new(weight))
    }

    /// The weight inside, if it is a `W`.
    pub fn get<W: Semiring>(&self) -> Option<&W> {
        (&*self.0 as &dyn Any).downcast_ref()
    }

    /// Makes this weight's type the one that `AnyWeight` stands for on this thread.
    pub fn use_its_type(&self) {
        EXAMPLE.set(Some(self.clone()));
    }

    fn example() -> Self {
        EXAMPLE.with_borrow(Clone::clone).expect("a type is in use")
    }

    /// The call must have been checked for the type inside.
    fn call(builtin: Builtin, arguments: &[Self]) -> Self {
        Self::example().0.call(builtin, arguments)
    }

    fn compare(&self, other: &Self) -> Ordering {
        match Self::call(Builtin::Max, &[self.clone(), other.clone()]) {
            _ if self == other => Ordering::Equal,
            greater if greater == *self => Ordering::Greater,
            _ => Ordering::Less,
        }
    }
}

/// What the derivative needs of a [`Semiring`], in a form that can be called through `dyn`.
trait DynSemiring: Any + Debug + Display + Send + Sync {
    fn laws(&self) -> Laws;
    fn zero(&self) -> AnyWeight;
    fn one(&self) -> AnyWeight;
    fn plus(&self, other: &AnyWeight) -> AnyWeight;
    fn times(&self, other: &AnyWeight) -> AnyWeight;
    fn star(&self) -> Option<AnyWeight>;
    fn call(&self, builtin: Builtin, arguments: &[AnyWeight]) -> AnyWeight;
    fn equals(&self, other: &AnyWeight) -> bool;
    fn is_positive(&self) -> bool;
    fn is_overflow(&self) -> bool;
    fn heap_size(&self) -> usize;
    fn hash(&self, hasher: &mut dyn Hasher);
}

const ONE_TYPE: &str = "the weights of one expression have one type";

impl<W: Semiring + Display> DynSemiring for W {
    fn laws(&self) -> Laws {
        W::LAWS
    }
    fn zero(&self) -> AnyWeight {
        AnyWeight::new(<W as Semiring>::zero())
    }
    fn one(&self) -> AnyWeight {
        AnyWeight::new(<W as Semiring>::one())
    }
    fn plus(&self, other: &AnyWeight) -> AnyWeight {
        AnyWeight::new(Semiring::plus(self, other.get().expect(ONE_TYPE)))
    }
    fn times(&self, other: &AnyWeight) -> AnyWeight {
        AnyWeight::new(Semiring::times(self, other.get().expect(ONE_TYPE)))
    }
    fn star(&self) -> Option<AnyWeight> {
        Some(AnyWeight::new(Semiring::star(self)?))
    }
    fn call(&self, builtin: Builtin, arguments: &[AnyWeight]) -> AnyWeight {
        let mut typed = Vec::new();
        for argument in arguments {
            typed.push(argument.get::<W>().expect(ONE_TYPE).clone());
        }
        AnyWeight::new(apply(builtin, &typed))
    }
    fn equals(&self, other: &AnyWeight) -> bool {
        other.get() == Some(self)
    }
    fn is_positive(&self) -> bool {
        Semiring::is_positive(self)
    }
    fn is_overflow(&self) -> bool {
        Semiring::is_overflow(self)
    }
    fn heap_size(&self) -> usize {
        Semiring::heap_size(self)
    }
    fn hash(&self, hasher: &mut dyn Hasher) {
        self.hash_weight(hasher);
    }
}

impl Semiring for AnyWeight {
    const ARITHMETIC: Arithmetic<Self> = Arithmetic::ordered(Self::compare)
        .with_difference(|a, b| Self::call(Builtin::Spread, &[a.clone(), b.clone()]))
        .with_product(|a, b| Self::call(Builtin::ExtMult, &[a.clone(), b.clone()]))
        .with_mean(|all| Self::call(Builtin::Mean, all))
        .with_geometric_mean(|all| Self::call(Builtin::GeoMean, all));

    fn __laws() -> Laws {
        Self::example().0.laws()
    }
    fn zero() -> Self {
        Self::example().0.zero()
    }
    fn one() -> Self {
        Self::example().0.one()
    }
    fn plus(&self, other: &Self) -> Self {
        self.0.plus(other)
    }
    fn times(&self, other: &Self) -> Self {
        self.0.times(other)
    }
    fn star(&self) -> Option<Self> {
        self.0.star()
    }
    fn is_positive(&self) -> bool {
        self.0.is_positive()
    }
    fn is_overflow(&self) -> bool {
        self.0.is_overflow()
    }
    fn heap_size(&self) -> usize {
        self.0.heap_size()
    }
    fn hash_weight(&self, hasher: &mut dyn Hasher) {
        self.0.hash(hasher);
    }
}

impl PartialEq for AnyWeight {
    fn eq(&self, other: &Self) -> bool {
        self.0.equals(other)
    }
}

impl Display for AnyWeight {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        Display::fmt(&self.0, f)
    }
}
