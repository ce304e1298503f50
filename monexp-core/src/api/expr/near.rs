//! [`Near`]: the options of a `~`, as a Rust value.

use super::as_word::{AsWord, classes};
use crate::expr::near::costs::{Cost, Costs, Rule};
use crate::expr::{Alphabet, Class};
use crate::prelude::*;

/// What each edit costs, for [`Expr::near`](crate::Expr::near). A number alone is a `max`.
///
/// ```
/// # use monexp_core::{Expr, Near, Tropical};
/// let e = Expr::<Tropical>::word("modern").near(Near::new().max(2.0).rule("rn", "m", 0.25));
/// assert_eq!(e.to_string(), r#"(modern)~{max = 2, "rn" => 'm' = 0.25}"#);
/// ```
#[derive(Clone, Debug, PartialEq)]
#[must_use]
pub struct Near(Costs);

impl Default for Near {
    fn default() -> Self {
        Self::new()
    }
}

impl Near {
    /// The edit distance: no `max`, no swaps, and one for each other edit.
    pub fn new() -> Self {
        Self(Costs::DEFAULT)
    }

    fn with(mut self, option: usize, cost: f64) -> Self {
        self.0.options[option] = Cost(cost + 0.0);
        self
    }

    /// Sets the most that all the edits together may cost.
    pub fn max(self, cost: f64) -> Self {
        self.with(0, cost)
    }

    /// Sets the cost of a symbol that only the text has.
    pub fn insert(self, cost: f64) -> Self {
        self.with(1, cost)
    }

    /// Sets the cost of a symbol that the text lacks.
    pub fn delete(self, cost: f64) -> Self {
        self.with(2, cost)
    }

    /// Sets the cost of one symbol for another.
    pub fn replace(self, cost: f64) -> Self {
        self.with(3, cost)
    }

    /// Sets the cost of `yx` for `xy`.
    pub fn swap(self, cost: f64) -> Self {
        self.with(4, cost)
    }

    /// Adds a rule: where the expression has `from`, the text may have `to`.
    pub fn rule(mut self, from: impl AsWord, to: impl AsWord, cost: f64) -> Self {
        self.0.rules.push(Rule { from: classes(&from), to: classes(&to), cost: Cost(cost + 0.0) });
        self
    }

    /// The costs, if the grammar would take them in an expression over `alphabet`.
    pub(crate) fn checked(self, alphabet: Alphabet) -> Result<Costs> {
        let Costs { options, rules } = &self.0;
        let mut costs = options.iter().chain(rules.iter().map(|rule| &rule.cost));
        let mut sides = rules.iter().flat_map(|rule| rule.from.iter().chain(&rule.to));
        let problem = if let Some(problem) = costs.find_map(|cost| Cost::new(cost.0).err()) {
            problem
        } else if rules.iter().any(|rule| rule.from.is_empty() && rule.to.is_empty()) {
            Rule::EMPTY
        } else if sides.any(|class: &Class| !class.is_over(alphabet)) {
            "a rule must have the symbols of its expression: text for text, and bytes for bytes"
        } else {
            return Ok(self.0);
        };
        Err(Error::new(ErrorKind::Syntax, problem))
    }
}

impl From<f64> for Near {
    fn from(max: f64) -> Self {
        Self::new().max(max)
    }
}

impl From<u32> for Near {
    fn from(max: u32) -> Self {
        f64::from(max).into()
    }
}
