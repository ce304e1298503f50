//! The functions that every expression may call by name.

use crate::algebra::arity::check_arity;
use crate::algebra::semiring::indicator;
use crate::prelude::*;

/// A built-in function.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Builtin {
    /// The product, left weight first: `E & F`.
    And,
    /// One for zero, else zero: `!E`.
    Not,
    /// Zero if the first weight is not zero and the second is, else one: `E -> F`.
    Impl,
    /// The greatest of three weights minus the least.
    ExtDist,
    /// The greatest weight minus the least.
    Spread,
    /// The greatest weight times the least.
    ExtMult,
    /// The greatest weight.
    Max,
    /// The least weight.
    Min,
    /// The arithmetic mean.
    Mean,
    /// The geometric mean.
    GeoMean,
}

use Builtin::*;

impl Builtin {
    pub(crate) const ALL: [Self; 10] =
        [And, Not, Impl, ExtDist, Spread, ExtMult, Max, Min, Mean, GeoMean];

    /// The name that an expression calls it by.
    pub const fn name(self) -> &'static str {
        ["And", "Not", "Impl", "ExtDist", "Spread", "ExtMult", "Max", "Min", "Mean", "GeoMean"]
            [self as usize]
    }

    /// Whether the weight type `W` has this function.
    pub const fn is_offered_by<W: Semiring>(self) -> bool {
        let numbers = W::ARITHMETIC;
        match self {
            And | Not | Impl => true,
            Max | Min => numbers.compare.is_some(),
            ExtDist | Spread => numbers.compare.is_some() && numbers.difference.is_some(),
            ExtMult => numbers.compare.is_some() && numbers.product.is_some(),
            Mean => numbers.mean.is_some(),
            GeoMean => numbers.geometric_mean.is_some(),
        }
    }

    pub(crate) fn named(name: &str) -> Option<Self> {
        Self::ALL.into_iter().find(|builtin| builtin.name() == name)
    }

    /// Whether it is `&`, `!` or `->`, which need nothing but the semiring.
    pub(crate) fn is_logical(self) -> bool {
        matches!(self, And | Not | Impl)
    }

    pub(crate) fn check_arity(self, given: usize) -> Result<()> {
        let (takes, or_more) = match self {
            Not => (1, false),
            Impl => (2, false),
            ExtDist => (3, false),
            And => (2, true),
            _ => (1, true),
        };
        check_arity(self.name(), takes, or_more, given).map_err(|error| match self {
            ExtDist => error.with_help("`Spread` is max − min of any number of arguments"),
            _ => error,
        })
    }

    pub(crate) fn check_offered<W: Semiring>(self) -> Result<()> {
        if self.is_offered_by::<W>() {
            return Ok(());
        }
        let help = match self {
            Mean => "use real (`f64`) or rat (`BigRational`) weights",
            GeoMean => "use real (`f64`) weights",
            _ => "use weights that are numbers, such as nat (`u64`) or real (`f64`)",
        };
        let message = format!("`{}` is not defined for {}", self.name(), W::NAME);
        Err(Error::new(ErrorKind::Weight, message).with_help(help))
    }
}

impl fmt::Display for Builtin {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}

/// Applies a built-in function whose arity and weight type have been checked.
#[inline(always)]
pub fn apply<W: Semiring>(builtin: Builtin, arguments: &[W]) -> W {
    // A positive overflow is known to be non-zero and greater than any other weight.
    let known = |weight: &W| weight.is_positive() && matches!(builtin, Not | Impl | Min | Max);
    if builtin != And
        && let Some(overflow) = arguments.iter().find(|w| w.is_overflow() && !known(w))
    {
        return overflow.clone();
    }
    evaluate(builtin, arguments).expect("calls are checked when an expression is built")
}

#[inline(always)]
fn evaluate<W: Semiring>(builtin: Builtin, arguments: &[W]) -> Option<W> {
    let numbers = W::ARITHMETIC;
    let (first, rest) = arguments.split_first()?;
    let max = || numbers.compare.and_then(|by| arguments.iter().max_by(|a, b| by(a, b)));
    let min = || numbers.compare.and_then(|by| arguments.iter().min_by(|a, b| by(a, b)));
    Some(match builtin {
        And => rest.iter().fold(first.clone(), |product, weight| product.times(weight)),
        Not => indicator(first.is_zero()),
        Impl => indicator(first.is_zero() || !rest.first()?.is_zero()),
        ExtDist | Spread => numbers.difference?(max()?, min()?),
        ExtMult => numbers.product?(max()?, min()?),
        Max => max()?.clone(),
        Min => min()?.clone(),
        Mean => numbers.mean?(arguments),
        GeoMean => numbers.geometric_mean?(arguments),
    })
}
