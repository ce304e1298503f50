//! A weight seen as a number, which is how the built-in functions see it.

use core::cmp::Ordering;

/// The numeric operations that a weight type offers to the built-in functions. They are the
/// usual ones on numbers, whatever the semiring's own sum and product are.
#[derive(Debug)]
#[must_use]
pub struct Arithmetic<W> {
    pub(crate) compare: Option<fn(&W, &W) -> Ordering>,
    pub(crate) difference: Option<fn(&W, &W) -> W>,
    pub(crate) product: Option<fn(&W, &W) -> W>,
    pub(crate) mean: Option<fn(&[W]) -> W>,
    pub(crate) geometric_mean: Option<fn(&[W]) -> W>,
}

impl<W> Clone for Arithmetic<W> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<W> Copy for Arithmetic<W> {}

impl<W> Default for Arithmetic<W> {
    fn default() -> Self {
        Self::NONE
    }
}

impl<W> Arithmetic<W> {
    /// Offers no numeric function.
    pub const NONE: Self =
        Self { compare: None, difference: None, product: None, mean: None, geometric_mean: None };

    /// Offers `Max` and `Min`.
    pub const fn ordered(compare: fn(&W, &W) -> Ordering) -> Self {
        Self { compare: Some(compare), ..Self::NONE }
    }

    /// Adds `Spread` and `ExtDist` to an order. The larger weight is passed first.
    pub const fn with_difference(self, difference: fn(&W, &W) -> W) -> Self {
        Self { difference: Some(difference), ..self }
    }

    /// Adds `ExtMult` to an order.
    pub const fn with_product(self, product: fn(&W, &W) -> W) -> Self {
        Self { product: Some(product), ..self }
    }

    /// Adds `Mean`. The slice is never empty.
    pub const fn with_mean(self, mean: fn(&[W]) -> W) -> Self {
        Self { mean: Some(mean), ..self }
    }

    /// Adds `GeoMean`. The slice is never empty.
    pub const fn with_geometric_mean(self, mean: fn(&[W]) -> W) -> Self {
        Self { geometric_mean: Some(mean), ..self }
    }
}
