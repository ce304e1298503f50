//! Counts the work of arithmetic on large weights.
//!
//! A sum of machine numbers is one step, and whoever asks for it counts that. A sum of two integers of 100 kB
//! takes as long as thousands. So whatever can make a weight grow computes through a [`Meter`], which lets the
//! weights say what their size cost.

use crate::limits::Limit;
use crate::prelude::*;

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

    /// Whether the limit is passed, after which no result is of use.
    #[inline]
    pub(crate) fn is_spent(&self) -> bool {
        self.steps > self.most
    }

    #[inline]
    pub(crate) fn check(&self) -> Result<()> {
        if self.is_spent() { Err(Limit::Work.passed(self.most)) } else { Ok(()) }
    }
}
