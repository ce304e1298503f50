//! The weight types under test.

#[doc(hidden)]
pub use monexp_core::{Arctic, BigInt, BigRational, Gf2, Lang, Log, Tropical, Viterbi};
use monexp_core::{Literal, Product, Semiring};
use std::fmt::Display;
use std::num::Wrapping;

/// A weight type, with what is needed to make and to judge expressions over it.
pub trait Model: Semiring + Display {
    /// Its name on the command line.
    const CLI: &'static str;
    /// Its name in Rust.
    const RUST: &'static str;
    /// Literal scalars to draw from.
    const SCALARS: &'static [&'static str];
    /// Numeric functions to draw from.
    const FUNCTIONS: &'static [&'static str];

    /// The weight of a literal.
    fn read(text: &str) -> Self {
        Self::from_literal(&Literal::new(text))
            .unwrap_or_else(|| panic!("`{text}` is no {}", Self::CLI))
    }

    /// The weight as a number.
    fn number(&self) -> f64 {
        Literal::new(&self.to_string()).as_f64().unwrap_or(f64::from(*self == Self::one()))
    }

    /// Whether two weights are equal but for rounding.
    fn close(&self, other: &Self) -> bool {
        let is_float = ["real", "tropical", "arctic", "viterbi", "log"].contains(&Self::CLI);
        let (a, b) = (self.number(), other.number());
        self == other || is_float && (a - b).abs() <= 1e-9 * a.abs().min(b.abs()) + 1e-12
    }
}

/// Two-by-two matrices of bytes that wrap. They do not commute, and unlike `Lang` they run on the macro's loops.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Matrix([[Wrapping<u8>; 2]; 2]);

impl Matrix {
    fn of(rows: [[u8; 2]; 2]) -> Self {
        Self(rows.map(|row| row.map(Wrapping)))
    }
}

impl Semiring for Matrix {
    fn zero() -> Self {
        Self::of([[0; 2]; 2])
    }
    fn one() -> Self {
        Self::of([[1, 0], [0, 1]])
    }
    fn plus(&self, Self(other): &Self) -> Self {
        Self([0, 1].map(|i| [0, 1].map(|j| self.0[i][j] + other[i][j])))
    }
    fn times(&self, Self(other): &Self) -> Self {
        Self(self.0.map(|row| [0, 1].map(|j| row[0] * other[0][j] + row[1] * other[1][j])))
    }
    fn from_literal(literal: &Literal) -> Option<Self> {
        Some(Self::of([[literal.as_integer()?.try_into().ok()?, 1], [1, 0]]))
    }
}

impl Display for Matrix {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(f, "{self:?}")
    }
}

macro_rules! models {
    ($($ty:ident $cli:literal $scalars:tt $functions:expr;)*) => {$(
        impl Model for $ty {
            const CLI: &'static str = $cli;
            const RUST: &'static str = stringify!($ty);
            const SCALARS: &'static [&'static str] = &$scalars;
            const FUNCTIONS: &'static [&'static str] = &$functions;
        }
    )*};
}

/// Two counts at once.
pub type Pair = Product<u64, u64>;

const ORDER: [&str; 2] = ["Max", "Min"];
const INTEGER: [&str; 5] = ["Max", "Min", "Spread", "ExtDist", "ExtMult"];

models! {
    bool "bool" ["true", "false", "true"] ["Max", "Min", "Spread"];
    u64 "nat" ["2", "3", "0", "1"] INTEGER;
    i64 "int" ["-1", "2", "-3"] INTEGER;
    BigInt "bigint" ["-1", "7"] INTEGER;
    BigRational "rat" ["1/2", "-1/3", "2"] ORDER;
    f64 "real" ["0.5", "2", "0.25"] ORDER;
    Tropical "tropical" ["1", "0.5", "-2", "inf"] ORDER;
    Arctic "arctic" ["-1", "0.5", "-2"] ORDER;
    Viterbi "viterbi" ["0.5", "0.25", "2"] ORDER;
    Log "log" ["1", "0.5", "2"] ORDER;
    Gf2 "gf2" ["1", "0", "1"] ORDER;
    Lang "lang" ["\"x\"", "\"y\"", "[\"\", \"zx\"]"] [];
    Matrix "matrix" ["2", "3", "5"] [];
    Pair "pair" ["(1, 0)", "(0, 1)", "(2, 3)"] [];
}

/// Calls a generic function once for each of the library's weight types.
#[macro_export]
macro_rules! for_each_model {
    ($function:ident($($argument:expr),*)) => {{
        $function::<bool>($($argument),*);
        $function::<u64>($($argument),*);
        $function::<i64>($($argument),*);
        $function::<$crate::model::BigInt>($($argument),*);
        $function::<$crate::model::BigRational>($($argument),*);
        $function::<f64>($($argument),*);
        $function::<$crate::model::Tropical>($($argument),*);
        $function::<$crate::model::Arctic>($($argument),*);
        $function::<$crate::model::Viterbi>($($argument),*);
        $function::<$crate::model::Log>($($argument),*);
        $function::<$crate::model::Gf2>($($argument),*);
        $function::<$crate::model::Lang>($($argument),*);
    }};
}
