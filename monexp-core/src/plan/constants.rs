//! Weights that do not depend on the word, as formulas over the expression's scalars.
//!
//! In `([k]*>1 + 1) a`, the `a` is read with the weight `k + 1`. The planner cannot add those, since it holds no weight
//! and the macro may not know `k`. So it notes the formula, and an engine or the generated code evaluates it once.

use super::analysis::{Analysis, KnownScalar};
use crate::algebra::Builtin;
use crate::algebra::meter::Meter;
use crate::algebra::semiring::indicator;
use crate::expr::check::improper;
use crate::expr::near::costs::Cost;
use crate::expr::{Assertion, Callee, Formula, Position};
use crate::prelude::*;

pub type ConstantId = usize;
pub const ZERO: ConstantId = 0;
pub const ONE: ConstantId = 1;

/// A formula over earlier constants.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Constant {
    Bit(bool),
    Scalar(usize),
    /// A tropical weight inside a `~`.
    Cost(Cost),
    Plus(ConstantId, ConstantId),
    Times(ConstantId, ConstantId),
    Star(ConstantId),
    Apply(Callee, Vec<ConstantId>),
    /// One where the assertion holds. This, and any formula over it, is *positional*: it has no value
    /// of its own, and a circuit computes it at each offset.
    Holds(Assertion),
}

/// Each constant once, with whether it is known to be positive.
#[derive(Clone, Debug)]
pub struct Constants {
    list: Map<Constant, bool>,
    positional: Vec<bool>,
    is_idempotent: bool,
    is_boolean: bool,
}

impl Constants {
    pub(super) fn new(analysis: &Analysis) -> Self {
        let bits = [(Constant::Bit(false), false), (Constant::Bit(true), analysis.one_is_positive)];
        let is_idempotent = analysis.laws.is_idempotent();
        Self {
            list: Map::from_iter(bits),
            positional: vec![false; 2],
            is_idempotent,
            is_boolean: analysis.is_boolean,
        }
    }

    /// The constants that [`iter`](Self::iter) gave, to be evaluated.
    pub(crate) fn listed(constants: Vec<Constant>) -> Self {
        let mut all = Self {
            list: Map::default(),
            positional: Vec::new(),
            is_idempotent: false,
            is_boolean: false,
        };
        constants.into_iter().for_each(|constant| _ = all.add(constant, false));
        all
    }

    pub fn iter(&self) -> impl ExactSizeIterator<Item = &Constant> {
        self.list.keys()
    }

    fn add(&mut self, constant: Constant, is_positive: bool) -> ConstantId {
        let is_positional = match constant {
            Constant::Bit(_) | Constant::Scalar(_) | Constant::Cost(_) => false,
            Constant::Plus(a, b) | Constant::Times(a, b) => {
                self.positional[a] || self.positional[b]
            }
            Constant::Star(k) => self.positional[k],
            Constant::Apply(_, ref arguments) => arguments.iter().any(|&k| self.positional[k]),
            Constant::Holds(_) => true,
        };
        let id = self.list.insert_full(constant, is_positive).0;
        self.positional.resize(self.list.len(), is_positional);
        id
    }

    pub fn is_positional(&self, k: ConstantId) -> bool {
        self.positional[k]
    }

    pub(super) fn is_assertion(&self, k: ConstantId) -> bool {
        matches!(self.get(k), Constant::Holds(_))
    }

    /// The assertions that `k` depends on.
    pub(super) fn assertions_in(&self, k: ConstantId) -> Vec<Assertion> {
        let test = |k: ConstantId| {
            if let Constant::Holds(test) = *self.get(k) { Some(test) } else { None }
        };
        self.positional_parts(k).into_iter().filter_map(test).collect_vec()
    }

    /// The constant that `k` is at this position.
    pub(super) fn at(&mut self, k: ConstantId, position: Position) -> ConstantId {
        let mut values = Map::default();
        for id in self.positional_parts(k) {
            let value = |k: ConstantId| values.get(&k).copied().unwrap_or(k);
            let here = match self.get(id).clone() {
                Constant::Holds(test) => {
                    if test.holds(position) {
                        ONE
                    } else {
                        ZERO
                    }
                }
                Constant::Plus(a, b) => self.plus(value(a), value(b)),
                Constant::Times(a, b) => self.times(value(a), value(b)),
                Constant::Apply(callee, arguments) => {
                    self.apply(callee, arguments.into_iter().map(value).collect_vec())
                }
                _ => unreachable!("no star is positional"),
            };
            values.insert(id, here);
        }
        values.get(&k).copied().unwrap_or(k)
    }

    fn get(&self, k: ConstantId) -> &Constant {
        self.list.get_index(k).expect("a constant of this list").0
    }

    /// The positional constants that `k` is made of, each after its own parts.
    fn positional_parts(&self, k: ConstantId) -> Vec<ConstantId> {
        let (mut found, mut done) = (OrderedSet::from_iter([k]), 0);
        while let Some(&k) = found.get_index(done) {
            let parts = match *self.get(k) {
                Constant::Plus(a, b) | Constant::Times(a, b) => vec![a, b],
                Constant::Apply(_, ref arguments) => arguments.clone(),
                _ => Vec::new(),
            };
            found.extend(parts.into_iter().filter(|&part| self.positional[part]));
            done += 1;
        }
        sorted(found.into_iter().collect_vec())
    }

    pub(super) fn holds(&mut self, assertion: Assertion) -> ConstantId {
        match assertion {
            Assertion::Sides(0) => ZERO,
            _ if assertion == Assertion::between(|_, _| true) => ONE,
            _ => self.add(Constant::Holds(assertion), false),
        }
    }

    pub(super) fn not(&mut self, k: ConstantId) -> ConstantId {
        self.apply(Callee::Builtin(Builtin::Not), vec![k])
    }

    /// One if either is, for constants that are zero or one.
    pub(super) fn either(&mut self, a: ConstantId, b: ConstantId) -> ConstantId {
        if a == ZERO || b == ZERO || self.is_idempotent {
            return self.plus(a, b);
        }
        let (not_a, not_b) = (self.not(a), self.not(b));
        let neither = self.times(not_a, not_b);
        self.not(neither)
    }

    pub(super) fn scalar(&mut self, scalar: KnownScalar) -> ConstantId {
        match scalar {
            KnownScalar::Zero => ZERO,
            KnownScalar::One => ONE,
            KnownScalar::Like { index, is_positive } => {
                self.add(Constant::Scalar(index), is_positive)
            }
        }
    }

    pub(super) fn cost(&mut self, cost: f64) -> ConstantId {
        if cost == 0.0 { ONE } else { self.add(Constant::Cost(Cost(cost)), true) }
    }

    pub(super) fn plus(&mut self, a: ConstantId, b: ConstantId) -> ConstantId {
        match (a.min(b), a.max(b)) {
            (ZERO, other) => other,
            _ if a == b && self.is_idempotent => a,
            (a, b) => self.add(Constant::Plus(a, b), self.list[a] && self.list[b]),
        }
    }

    pub(super) fn times(&mut self, a: ConstantId, b: ConstantId) -> ConstantId {
        match (a, b) {
            (ZERO, _) | (_, ZERO) => ZERO,
            (ONE, other) | (other, ONE) => other,
            _ => self.add(Constant::Times(a, b), self.list[a] && self.list[b]),
        }
    }

    pub(super) fn star(&mut self, k: ConstantId) -> ConstantId {
        if k == ZERO || self.is_boolean { ONE } else { self.add(Constant::Star(k), self.list[k]) }
    }

    pub(super) fn apply(&mut self, callee: Callee, arguments: Vec<ConstantId>) -> ConstantId {
        let is_non_zero = |k: ConstantId| k == ONE || self.list[k];
        match (callee, &arguments[..]) {
            (Callee::Builtin(Builtin::And), _) => {
                arguments.into_iter().fold(ONE, |product, k| self.times(product, k))
            }
            (Callee::Builtin(Builtin::Not | Builtin::Impl), &[ZERO, ..]) => ONE,
            (Callee::Builtin(Builtin::Not), &[k]) if is_non_zero(k) => ZERO,
            _ => self.add(Constant::Apply(callee, arguments), false),
        }
    }

    /// The value of every constant that is not positional.
    pub(crate) fn evaluate<W: Semiring>(&self, formula: &Formula<W>) -> Result<Vec<W>> {
        self.evaluate_at(formula, None)
    }

    /// The same, and of the positional ones too if there is a `position`.
    pub(crate) fn evaluate_at<W: Semiring>(
        &self,
        formula: &Formula<W>,
        position: Option<Position>,
    ) -> Result<Vec<W>> {
        let mut values: Vec<W> = Vec::with_capacity(self.list.len());
        let (limits, mut meter, mut bytes) = (&formula.limits, Meter::new(&formula.limits), 0);
        for (id, constant) in self.iter().enumerate() {
            let value = match *constant {
                Constant::Holds(test) => indicator(position.is_some_and(|here| test.holds(here))),
                _ if self.positional[id] && position.is_none() => W::zero(),
                Constant::Cost(cost) => cost.as_weight(),
                Constant::Bit(bit) => indicator(bit),
                Constant::Scalar(index) => formula.scalars[index].clone(),
                Constant::Plus(a, b) => meter.plus(&values[a], &values[b]),
                Constant::Times(a, b) => meter.times(&values[a], &values[b]),
                Constant::Star(k) => values[k].star().ok_or_else(improper::<W>)?,
                Constant::Apply(callee, ref arguments) => {
                    meter.apply(&formula.operator(callee), arguments.iter().map(|&k| &values[k]))
                }
            };
            limits.check_weight(&value)?;
            bytes += value.heap_size();
            meter.check().and_then(|()| limits.check_memory(bytes))?;
            values.push(value);
        }
        Ok(values)
    }
}
