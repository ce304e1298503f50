//! Probabilities kept as negative logarithms, so that long products do not underflow.

use crate::algebra::weights::float;
use crate::algebra::weights::float::{float_items, float_weight};
use crate::algebra::{Laws, Semiring};

float_weight! {
    /// A probability `p` held as `−ln p`: the sum is `−ln(e⁻ˣ + e⁻ʸ)` and the product is `+`.
    Log, |value| value > f64::NEG_INFINITY, f64::NEG_INFINITY
}

impl Semiring for Log {
    const NAME: &'static str = "log";
    const LAWS: Laws = Laws::NONE.commutative().positive();
    float_items!(zero = f64::INFINITY, one = 0.0);

    #[inline]
    fn plus(&self, other: &Self) -> Self {
        let (low, high) = if other.0 < self.0 { (other.0, self.0) } else { (self.0, other.0) };
        if high == f64::INFINITY || low == f64::NEG_INFINITY {
            return Self(low);
        }
        Self(low - libm::log1p(libm::exp(low - high)))
    }
    #[inline]
    fn times(&self, other: &Self) -> Self {
        Self(float::cost_sum(self.0, other.0))
    }
    fn __cycle_star(&self) -> Option<Self> {
        self.star().filter(|star| libm::exp(-star.value()) <= float::LARGEST_STAR)
    }
    fn star(&self) -> Option<Self> {
        (self.0 > 0.0).then(|| Self::new(libm::log(-libm::expm1(-self.0))))
    }
}
