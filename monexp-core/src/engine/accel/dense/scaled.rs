//! `Log` weights as plain floats with one running scale: the scaled forward algorithm (Rabiner, 1989).
//!
//! A sum of two `Log`s takes an exponential and a logarithm. Here the registers are probabilities instead, and every few
//! symbols they are all multiplied by the power of two that brings the largest near one. That rounds nothing. Where another is
//! so much smaller that it might underflow, the kernel gives way.

use super::Kernel;
use super::matrices::Matrices;
use super::square::Square;
use crate::algebra::weights::log::Log;
use crate::engine::accel::Planned;
use crate::input::Input;
use crate::plan::blocks::Blocks;
use crate::prelude::*;
use core::f64::consts::LN_2;

/// How far a register may be below the largest when they are scaled, and how far any may move until the next time, as
/// natural logarithms. The gap and twice the drift stay within the 708 of a normal float.
const WIDEST_GAP: f64 = 300.0;
const WIDEST_DRIFT: f64 = 200.0;
/// That gap as a ratio.
const SMALLEST_SHARE: f64 = 5e-131;
/// The bytes between two scalings. A stretch must hold any character.
const STRETCHES: core::ops::RangeInclusive<usize> = 4..=256;

/// A float that is known to be finite, whose product therefore needs no test.
#[derive(Clone, Copy, Debug, PartialEq)]
struct Probability(f64);

impl Semiring for Probability {
    fn zero() -> Self {
        Self(0.0)
    }
    fn one() -> Self {
        Self(1.0)
    }
    #[inline(always)]
    fn plus(&self, other: &Self) -> Self {
        Self(self.0 + other.0)
    }
    #[inline(always)]
    fn times(&self, other: &Self) -> Self {
        Self(self.0 * other.0)
    }
}

struct Scaled<const N: usize> {
    square: Square<Probability, N>,
    stretch: usize,
}

pub(super) fn kernel(matrices: &Matrices<Log>) -> Planned<Box<dyn Kernel<Log>>> {
    let (mut has_sum, mut steepest) = (false, 0.0);
    for rows in matrices.squares() {
        for to in 0..rows.len() {
            let column = rows.iter().map(|row| row[to]).filter(|k| !k.is_zero()).collect_vec();
            has_sum |= column.len() > 1;
            steepest = column.iter().fold(steepest, |most, k| k.value().abs().max(most));
        }
    }
    // Products of logarithms are quick, and exact for whole numbers.
    if !has_sum {
        return Err("it adds no weights");
    }
    let size = matrices.fed.len();
    let stretch =
        ((WIDEST_DRIFT / (steepest + libm::log(size as f64))) as usize).min(*STRETCHES.end());
    if !STRETCHES.contains(&stretch) {
        return Err("a probability is too far from one");
    }
    let probability = |k: &Log| Probability(libm::exp(-k.value()));
    Ok(match size {
        ..=2 => Box::new(Scaled::<2> { square: matrices.square(probability), stretch }),
        3..=4 => Box::new(Scaled::<4> { square: matrices.square(probability), stretch }),
        _ => Box::new(Scaled::<8> { square: matrices.square(probability), stretch }),
    })
}

impl<const N: usize> Kernel<Log> for Scaled<N> {
    fn read(&self, logs: &mut [Log], blocks: &Blocks, text: &Input<'_>) -> usize {
        let least = logs.iter().fold(f64::INFINITY, |least, k| least.min(k.value()));
        if least == f64::INFINITY {
            return text.len();
        }
        if !logs.iter().all(|k| k.is_zero() || k.value() - least <= WIDEST_GAP) {
            return 0;
        }
        let mut vector = [Probability(0.0); N];
        vector.iter_mut().zip(&*logs).for_each(|(own, k)| own.0 = libm::exp(least - k.value()));
        let (mut at, mut halvings, mut is_close) = (0, 0, true);
        while at < text.len() && is_close {
            let end = text.floor(text.len().min(at + self.stretch));
            (vector, at) = (self.square.after(vector, blocks, &text.slice(at..end)), end);
            halvings += rescale(&mut vector);
            is_close = vector.iter().all(|own| own.0 == 0.0 || own.0 >= SMALLEST_SHARE);
        }
        let scale = least - halvings as f64 * LN_2;
        logs.iter_mut().zip(vector).for_each(|(k, own)| *k = Log::new(scale - libm::log(own.0)));
        at
    }
}

/// Halves all the registers until the largest is between one and two, and gives the number of times, which may be negative.
#[inline(always)]
fn rescale<const N: usize>(vector: &mut [Probability; N]) -> i64 {
    const BIAS: i64 = 1023;
    const FRACTION_BITS: u32 = 52;
    let largest = vector.iter().fold(0.0, |most, own| own.0.max(most));
    if largest == 0.0 {
        return 0;
    }
    let exponent = (largest.to_bits() >> FRACTION_BITS) as i64 - BIAS;
    let factor = f64::from_bits(((BIAS - exponent) as u64) << FRACTION_BITS);
    vector.iter_mut().for_each(|own| own.0 *= factor);
    exponent
}
