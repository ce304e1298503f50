//! Counts the work of arithmetic on large weights.
//!
//! A sum of machine numbers is one step, and whoever asks for it counts that. A sum of two integers of 100 kB
//! takes as long as thousands. So whatever can make a weight grow computes through a [`Meter`], which lets the
//! weights say what their size cost.

use crate::algebra::{Builtin, Operator};
use crate::limits::Limit;
use crate::prelude::*;
use core::mem::needs_drop;

/// A pass over so many bytes, as a sum makes, takes as long as a step of about 4 ns.
const BYTES_IN_A_STEP: usize = 48;
/// A shorter pass costs nothing, so that small weights never reach the limit by the length of a word alone.
const FREE_BYTES: usize = 4096;

/// The steps taken so far.
#[derive(Clone)]
pub struct Meter {
    pub(crate) steps: u64,
    most: u64,
    /// Whether a sum may be left out of lowest terms. It must then be [reduced](Self::reduce) before a user sees it.
    #[cfg_attr(not(feature = "num"), expect(dead_code, reason = "only fractions defer"))]
    pub(crate) defers: bool,
}

impl Meter {
    /// For arithmetic that must finish, whatever it costs.
    pub(crate) fn endless() -> Self {
        Self { steps: 0, most: u64::MAX, defers: false }
    }

    pub(crate) fn new(limits: &Limits) -> Self {
        Self { most: limits.work, ..Self::endless() }
    }

    pub(crate) fn deferring(limits: &Limits) -> Self {
        Self { defers: true, ..Self::new(limits) }
    }

    #[inline]
    pub(crate) fn charge(&mut self, steps: u64) {
        self.steps = self.steps.saturating_add(steps);
    }

    /// Charges one pass over so many bytes.
    #[inline]
    pub(crate) fn charge_pass(&mut self, bytes: usize) {
        self.charge((bytes.saturating_sub(FREE_BYTES) / BYTES_IN_A_STEP) as u64);
    }

    /// Charges a product of integers with so many bytes. Karatsuba's method takes the place of the schoolbook's
    /// once the smaller has 32 machine words.
    pub(crate) fn charge_product(&mut self, a: usize, b: usize) {
        let words = a.min(b) / 8 + 1;
        let passes = 5 * words.min(8 * words.isqrt());
        self.charge_pass(a.max(b).saturating_mul(passes));
    }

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

    /// Whether the limit is passed, after which no result is of use.
    #[inline]
    pub(crate) fn is_spent(&self) -> bool {
        self.steps > self.most
    }

    #[inline]
    pub(crate) fn check(&self) -> Result<()> {
        if self.is_spent() { Err(Limit::Work.passed(self.most)) } else { Ok(()) }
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
