//! Arithmetic on large fractions, where nearly all the time would go into greatest common divisors.
//!
//! `num` reduces every result by a gcd that takes a pass over the numbers for each bit. Here sums and products
//! take only the small gcds that they need (Henrici's method), a gcd takes a pass for each machine word
//! (Lehmer's), and a long computation can leave the one large gcd of each sum to its end. Knuth gives both
//! methods, in sections 4.5.1 and 4.5.2 of *The Art of Computer Programming*.

use crate::algebra::meter::Meter;
use core::cmp::Ordering;
use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{One, Signed, ToPrimitive, Zero};

/// Numbers with at most so many bits have their gcd taken by machine arithmetic.
const SMALL: u64 = 126;
/// The steps of a round of Lehmer's method, besides those for each machine word of its numbers.
const ROUND_WORK: u64 = 400;
const WORD_WORK: u64 = 6;
/// A gcd of numbers with fewer bits is not charged, as small weights never are.
const FREE_BITS: u64 = 1024;
/// Dividing takes as long as multiplying so many times.
const DIVISION_WORK: usize = 4;

pub(super) fn bytes(n: &BigInt) -> usize {
    usize::try_from(n.bits() / 8).unwrap_or(usize::MAX)
}

pub(super) fn multiply(a: &BigInt, b: &BigInt, meter: &mut Meter) -> BigInt {
    meter.charge_product(bytes(a), bytes(b));
    a * b
}

fn charge_division(a: &BigInt, b: &BigInt, meter: &mut Meter) {
    let quotient = bytes(a).saturating_sub(bytes(b));
    meter.charge_product(DIVISION_WORK * (quotient + 1), DIVISION_WORK * bytes(b));
}

fn divide(a: &BigInt, b: &BigInt, meter: &mut Meter) -> BigInt {
    if b.is_one() {
        return a.clone();
    }
    charge_division(a, b, meter);
    a / b
}

/// The greatest common divisor, or else one if the meter runs out.
fn gcd(a: &BigInt, b: &BigInt, meter: &mut Meter) -> BigInt {
    if a.is_one() || b.is_one() {
        return BigInt::one();
    }
    let (mut a, mut b) =
        if a.magnitude() < b.magnitude() { (b.abs(), a.abs()) } else { (a.abs(), b.abs()) };
    while a.bits() > SMALL && !b.is_zero() {
        if meter.is_spent() {
            return BigInt::one();
        }
        if b.bits() > FREE_BITS {
            meter.charge(ROUND_WORK + WORD_WORK * (a.bits() / 64));
        }
        (a, b) = match leading_steps(&a, &b) {
            Some([p, q, r, s]) => (&a * p + &b * q, a * r + b * s),
            None => {
                charge_division(&a, &b, meter);
                let rest = a % &b;
                (b, rest)
            }
        };
    }
    let Some((mut x, mut y)) = a.to_u128().zip(b.to_u128()) else { return a };
    while y != 0 {
        (x, y) = (y, x % y);
    }
    x.into()
}

/// The matrix of as many steps of Euclid's algorithm on `a ≥ b` as their leading bits decide, if that is any.
fn leading_steps(a: &BigInt, b: &BigInt) -> Option<[i128; 4]> {
    let shift = a.bits() - SMALL;
    let (mut x, mut y) = ((a >> shift).to_i128()?, (b >> shift).to_i128()?);
    let [mut p, mut q, mut r, mut s] = [1, 0, 0, 1];
    // The true quotient lies between those of the two ways to round.
    while y + r != 0 && y + s != 0 {
        let quotient = (x + p) / (y + r);
        if quotient != (x + q) / (y + s) {
            break;
        }
        [p, q, r, s] = [r, s, p - quotient * r, q - quotient * s];
        (x, y) = (y, x - quotient * y);
    }
    (q != 0).then_some([p, q, r, s])
}

/// The sum, which is in lowest terms if both are and the meter does not defer. Deferring lets no denominator grow
/// past the least common multiple of the true ones, since each product still cancels what its factor brings.
pub(super) fn sum(a: &BigRational, b: &BigRational, meter: &mut Meter) -> BigRational {
    if a.is_zero() || b.is_zero() {
        let other = if a.is_zero() { b } else { a };
        meter.charge_pass(bytes(other.numer()) + bytes(other.denom()));
        return other.clone();
    }
    let shared = gcd(a.denom(), b.denom(), meter);
    let (only_a, only_b) = (divide(a.denom(), &shared, meter), divide(b.denom(), &shared, meter));
    let numerator = multiply(a.numer(), &only_b, meter) + multiply(b.numer(), &only_a, meter);
    if numerator.is_zero() {
        return BigRational::zero();
    }
    if meter.defers && shared.bits() > SMALL {
        return BigRational::new_raw(numerator, multiply(&only_a, b.denom(), meter));
    }
    let common = gcd(&numerator, &shared, meter);
    let rest = divide(b.denom(), &common, meter);
    BigRational::new_raw(divide(&numerator, &common, meter), multiply(&only_a, &rest, meter))
}

/// The product, which is in lowest terms if both are.
pub(super) fn product(a: &BigRational, b: &BigRational, meter: &mut Meter) -> BigRational {
    if a.is_zero() || b.is_zero() {
        return BigRational::zero();
    }
    let mut cancelled = |top: &BigInt, bottom: &BigInt| {
        let common = gcd(top, bottom, meter);
        (divide(top, &common, meter), divide(bottom, &common, meter))
    };
    let ((a_top, b_bottom), (b_top, a_bottom)) =
        (cancelled(a.numer(), b.denom()), cancelled(b.numer(), a.denom()));
    BigRational::new_raw(multiply(&a_top, &b_top, meter), multiply(&a_bottom, &b_bottom, meter))
}

pub(super) fn reduce(fraction: &mut BigRational, meter: &mut Meter) {
    let (top, bottom) = (fraction.numer(), fraction.denom());
    let common = gcd(top, bottom, meter) * bottom.signum();
    if !common.is_one() {
        *fraction =
            BigRational::new_raw(divide(top, &common, meter), divide(bottom, &common, meter));
    }
}

/// By cross products. `num`'s own order recurses once for each term that two continued fractions share.
pub(super) fn compare(a: &BigRational, b: &BigRational) -> Ordering {
    let order = (a.numer() * b.denom()).cmp(&(b.numer() * a.denom()));
    if a.denom().sign() == b.denom().sign() { order } else { order.reverse() }
}
