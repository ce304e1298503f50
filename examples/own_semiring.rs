//! A semiring of your own: arithmetic modulo 97, which checks an IBAN in one pass.

use monexp::{Laws, Literal, Semiring, monexp};

#[derive(Clone, Copy, Debug, PartialEq)]
struct Mod97(u32);

impl Semiring for Mod97 {
    const LAWS: Laws = Laws::NONE.commutative();

    fn zero() -> Self {
        Self(0)
    }
    fn one() -> Self {
        Self(1)
    }
    fn plus(&self, other: &Self) -> Self {
        Self((self.0 + other.0) % 97)
    }
    fn times(&self, other: &Self) -> Self {
        Self(self.0 * other.0 % 97)
    }
    fn from_literal(literal: &Literal) -> Option<Self> {
        Some(Self(literal.as_integer()?.rem_euclid(97) as u32))
    }
}

fn main() {
    // A number is the sum of its digits, each times ten for every digit after it.
    let value = monexp!(Mod97:
        let digit = '1' + [2]*>'2' + [3]*>'3' + [4]*>'4' + [5]*>'5' + [6]*>'6' + [7]*>'7' + [8]*>'8' + [9]*>'9';
        _* #digit ([10]*>_)*
    );
    // GB82 WEST 1234 5698 7654 32 in the digits that its check reads, and the same with a slip.
    for digits in ["3214282912345698765432161182", "3214282912345698765423161182"] {
        println!(
            "{digits}: {}",
            if value.weight(digits) == Mod97(1) { "valid" } else { "invalid" }
        );
        assert_eq!(
            Ok(value.weight(digits).0),
            digits.parse::<u128>().map(|number| (number % 97) as u32)
        );
    }
}
