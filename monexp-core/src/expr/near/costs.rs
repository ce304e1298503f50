//! What each edit costs: the options of `E~{…}`.

use crate::algebra::weights::tropical::Tropical;
use crate::expr::class::Class;
use crate::prelude::*;

/// Costs are compared to this many parts of one, so that `0.1 + 0.2` is within `0.3`.
const PARTS: f64 = 1e9;

/// A number that can be hashed. It is never NaN.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Cost(pub f64);

impl Eq for Cost {}

impl Hash for Cost {
    fn hash<H: Hasher>(&self, hasher: &mut H) {
        hasher.write_u64((self.0 + 0.0).to_bits());
    }
}

impl Cost {
    pub(crate) const NEVER: Self = Self(f64::INFINITY);
    /// The least cost above zero.
    pub(crate) const FINEST: f64 = 1.0 / PARTS;

    /// `cost`, or what is wrong with it.
    pub(crate) fn new(cost: f64) -> Result<Self, &'static str> {
        match cost {
            ..0.0 => Err("a cost cannot be negative"),
            0.0 | Self::FINEST.. => Ok(Self(cost + 0.0)),
            0.0.. => Err("this cost is too fine: the least above zero is 1e-9"),
            _ => Err("a cost must be a number or `inf`"),
        }
    }

    /// This as a weight of `Tropical`. Any other semiring sees only that a way exists.
    #[inline]
    pub(crate) fn as_weight<W: Semiring>(self) -> W {
        (&Tropical::new(self.0) as &dyn core::any::Any)
            .downcast_ref()
            .cloned()
            .unwrap_or_else(W::one)
    }

    /// Whether this budget pays for `cost`.
    pub(crate) fn covers(self, cost: f64) -> bool {
        cost < f64::INFINITY && cost <= self.0 + Self::FINEST / 2.0
    }

    /// The worst weight that a tropical `bound` [`covers`](Self::covers). Any other stays as it is.
    #[inline]
    pub(crate) fn loosened<W: Semiring>(bound: &W) -> W {
        bound.times(&Self(Self::FINEST / 2.0).as_weight())
    }

    /// What is left of this budget after `cost`.
    pub(crate) fn less(self, cost: f64) -> Self {
        let left = self.0 - cost;
        Self(if left.abs() < 1e6 { libm::round(left * PARTS) / PARTS + 0.0 } else { left })
    }
}

/// `"rn" => "m" = 0.25`: where the expression has `from`, the text may have `to`.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Rule {
    pub from: Vec<Class>,
    pub to: Vec<Class>,
    pub cost: Cost,
}

impl Rule {
    pub const EMPTY: &str = "both sides of this rule are empty";
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Costs {
    /// In the order of [`Costs::NAMES`].
    pub(crate) options: [Cost; 5],
    pub(crate) rules: Vec<Rule>,
}

impl Costs {
    pub(crate) const NAMES: [&str; 5] = ["max", "insert", "delete", "replace", "swap"];
    pub(crate) const DEFAULT: Self = Self {
        options: [Cost::NEVER, Cost(1.0), Cost(1.0), Cost(1.0), Cost::NEVER],
        rules: Vec::new(),
    };

    pub(crate) fn max(&self) -> Cost {
        self.options[0]
    }

    pub(crate) fn with_max(&self, max: Cost) -> Self {
        let mut costs = self.clone();
        costs.options[0] = max;
        costs
    }

    /// Whether both price each edit alike.
    pub(crate) fn has_same_edits(&self, other: &Self) -> bool {
        self.options[1..] == other.options[1..] && self.rules == other.rules
    }

    pub(crate) fn of(&self, label: &Label) -> f64 {
        match *label {
            Label::Free => 0.0,
            Label::Insert => self.options[1].0,
            Label::Delete(_) => self.options[2].0,
            Label::Replace(_) => self.options[3].0,
            Label::Swap => self.options[4].0,
            Label::Rule(index) => self.rules[index].cost.0,
        }
    }
}

/// The edit that an edge begins. A class is the symbol that the expression has there.
#[derive(Clone, Debug, Default)]
pub(crate) enum Label {
    /// A symbol as it should be, or the rest of a longer edit.
    #[default]
    Free,
    Insert,
    Delete(Class),
    Replace(Class),
    Swap,
    Rule(usize),
}
