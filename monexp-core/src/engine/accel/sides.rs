//! A pair of weights, weighed side by side.
//!
//! Lanes need one number for each cost, and a scaled step one for each probability, so neither reads a `Product<Arctic, Arctic>`.
//! But no sum or product of pairs mixes their sides. So each side gets an engine with methods of its own, for the same circuit.

use super::LONG;
use super::methods::Accelerated;
use super::optional::OptionalMethod;
use crate::engine::interface::Engine;
use crate::engine::vector::Registers;
use crate::input::Input;
use crate::prelude::*;
use alloc::collections::BTreeMap;

pub(crate) struct Sides<W, A, B> {
    pub engines: (Accelerated<A>, Accelerated<B>),
    /// Those of the circuit, which has none for the constant one.
    pub registers: usize,
    pub split: fn(&W) -> (A, B),
    pub join: fn(A, B) -> W,
}

impl<W, A: Semiring, B: Semiring> Sides<W, A, B> {
    /// Whether two passes are faster than one on a text of this length. Logarithms cost more than any second pass, but lanes save nothing if the
    /// other side must step each register.
    pub fn pay_on(&self, length: usize) -> bool {
        let (a, b) = &self.engines;
        let is_vectorised =
            [a.lanes.is_ok() || a.masks.is_ok(), b.lanes.is_ok() || b.masks.is_ok()];
        a.is_scaled
            || b.is_scaled
            || length >= LONG && (a.lanes.is_ok() || b.lanes.is_ok()) && is_vectorised == [true; 2]
    }
}

impl<W: Semiring, A: Semiring, B: Semiring> OptionalMethod<W> for Sides<W, A, B> {
    fn name(&self) -> &'static str {
        "each side of the pair by itself, where that pays"
    }

    fn weigh(&self, word: &Input<'_>) -> Option<W> {
        self.pay_on(word.len()).then_some(())?;
        Some((self.join)(self.engines.0.weigh(word).ok()?, self.engines.1.weigh(word).ok()?))
    }

    fn read(&self, registers: &mut Registers<W>, text: &Input<'_>) -> usize {
        if !self.pay_on(text.len()) {
            return 0;
        }
        let (mut first, mut second) = (Registers::new(), Registers::new());
        for (register, weight) in registers.iter().filter(|pair| pair.0 < self.registers) {
            let (a, b) = (self.split)(weight);
            first.extend((!a.is_zero()).then_some((*register, a)));
            second.extend((!b.is_zero()).then_some((*register, b)));
        }
        let after = (self.engines.0.after(&first, text), self.engines.1.after(&second, text));
        let (Some(first), Some(second)) = after else { return 0 };
        let mut pairs =
            BTreeMap::from_iter(first.into_iter().map(|(register, a)| (register, (a, B::zero()))));
        for (register, b) in second {
            pairs.entry(register).or_insert_with(|| (A::zero(), B::zero())).1 = b;
        }
        *registers =
            pairs.into_iter().map(|(register, (a, b))| (register, (self.join)(a, b))).collect_vec();
        text.len()
    }

    fn skips(&self, text: &Input<'_>) -> bool {
        self.engines.0.skips(text) || self.engines.1.skips(text)
    }
}
