//! Arithmetic through a [`Meter`], which the weights charge for their size.

use crate::algebra::meter::Meter;
use crate::algebra::{Builtin, Operator};
use crate::prelude::*;
use core::mem::needs_drop;

impl Meter {
    /// How many times as long a plain operation on small weights takes as one on machine numbers, where each
    /// has some bookkeeping around it.
    pub(crate) const fn overhead<W: Semiring>() -> u64 {
        match (W::__HAS_FRACTION, needs_drop::<W>()) {
            (true, _) => 8,
            (_, true) => 4,
            _ => 1,
        }
    }

    /// The steps of a few operations that no meter saw, on weights of up to so many bytes.
    pub(crate) fn estimate<W: Semiring>(bytes: usize) -> u64 {
        let passes = if W::__HAS_FRACTION { 24 + bytes / 5 } else { 16 };
        let mut meter = Self::endless();
        meter.charge_pass(bytes.saturating_mul(passes));
        meter.steps
    }

    #[inline]
    pub(crate) fn add<W: Semiring>(&mut self, sum: &mut W, weight: &W) {
        sum.__add(weight, self);
    }

    #[inline]
    pub(crate) fn plus<W: Semiring>(&mut self, a: &W, b: &W) -> W {
        let mut sum = a.clone();
        self.add(&mut sum, b);
        sum
    }

    #[inline]
    pub(crate) fn times<W: Semiring>(&mut self, a: &W, b: &W) -> W {
        a.__times(b, self)
    }

    /// Puts a weight in lowest terms.
    #[inline]
    pub(crate) fn reduce<W: Semiring>(&mut self, weight: &mut W) {
        weight.__reduce(self);
    }

    #[inline]
    pub(crate) fn apply<'a, W: Semiring>(
        &mut self,
        function: &Operator<W>,
        arguments: impl ExactSizeIterator<Item = &'a W>,
    ) -> W {
        match function.as_builtin() {
            _ if !needs_drop::<W>() => function.apply_to(arguments),
            Some(Builtin::And) => arguments.fold(W::one(), |product, k| self.times(&product, k)),
            Some(Builtin::Not | Builtin::Impl) => function.apply_to(arguments),
            builtin => {
                // Reducing fractions costs about as much as a function does on them.
                let mut arguments = Vec::from_iter(arguments.cloned());
                for argument in &mut arguments {
                    self.reduce(argument);
                    self.charge_pass(argument.heap_size());
                }
                if builtin == Some(Builtin::ExtMult) {
                    let sizes = || arguments.iter().map(W::heap_size);
                    self.charge_product(sizes().min().unwrap_or(0), sizes().max().unwrap_or(0));
                }
                if self.is_spent() { W::zero() } else { function.apply(&arguments) }
            }
        }
    }
}
