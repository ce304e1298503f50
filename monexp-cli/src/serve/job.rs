//! What the playground's answers share: their limits, their clock, and the form of an error.

use crate::erased::Text;
use crate::erased::compiled::Compiled;
use crate::weights::Weights;
use monexp::{ErrorKind, Limit, Limits, Syntax};
use serde::de::DeserializeOwned;
use serde_json::{Value, json};
use std::ops::Range;
use std::time::{Duration, Instant};

/// A longer value is cut: no one would read it.
const LONGEST_TEXT: usize = 4000;
/// The limits count steps, whose cost varies with the weights, so the clock is watched too.
const TIME_LIMIT: Duration = Duration::from_secs(2);

/// The body of a request. `docs/playground.md` describes each, and its answer.
pub trait Question: DeserializeOwned + Send + 'static {
    fn check(&self) -> Result<(), String>;
    fn answer(&self) -> Value;
}

/// A part of an answer, or the error that stands in its place.
pub type Part<T = Value> = Result<T, Value>;

pub fn or_error(part: Part) -> Value {
    part.unwrap_or_else(|error| json!({ "error": error }))
}

pub fn shown(value: &(impl ToString + ?Sized)) -> String {
    let mut text = value.to_string();
    if text.len() > LONGEST_TEXT {
        text.replace_range(text.floor_char_boundary(LONGEST_TEXT).., "…");
    }
    text
}

pub fn check_length(what: &str, length: usize, most: usize) -> Result<(), String> {
    if length <= most {
        Ok(())
    } else {
        Err(format!("the {what} is too long: the limit is {most} symbols"))
    }
}

/// A span of `text` in UTF-16 units, as the page counts.
pub fn units(text: &str, span: Range<usize>) -> [Option<usize>; 2] {
    [span.start, span.end].map(|end| text.get(..end).map(|text| text.encode_utf16().count()))
}

#[derive(Clone, Copy)]
pub struct Job<'a> {
    expr: &'a str,
    deadline: Instant,
}

impl<'a> Job<'a> {
    pub fn new(expr: &'a str) -> Self {
        Self { expr, deadline: Instant::now() + TIME_LIMIT }
    }

    fn describe(&self, error: &monexp::Error) -> Value {
        let span = error.span().map(|span| units(self.expr, span));
        let kind = if error.kind() == ErrorKind::Limit { "limit" } else { "expression" };
        json!({ "kind": kind, "message": error.message(), "help": error.help(), "span": span })
    }

    /// The answer that `work` gives for the compiled expression, or an error, and the warnings.
    pub fn answer(&self, weights: Weights, work: impl FnOnce(&dyn Compiled) -> Part) -> Value {
        let mut answer = or_error(
            self.timely(self.text().compile(weights)).and_then(|compiled| work(&*compiled)),
        );
        answer["warnings"] =
            self.text().warnings().iter().map(|warning| self.describe(warning)).collect();
        answer
    }

    pub fn is_late(&self) -> bool {
        Instant::now() > self.deadline
    }

    /// `result`, unless it is an error or time has run out.
    pub fn timely<T>(&self, result: Result<T, monexp::Error>) -> Part<T> {
        if self.is_late() {
            let message =
                format!("this takes too long: the time limit is {} seconds", TIME_LIMIT.as_secs());
            return Err(json!({ "kind": "limit", "message": message }));
        }
        result.map_err(|error| self.describe(&error))
    }

    pub fn text(&self) -> Text<'_> {
        let mut limits = Limits::default();
        (limits.length, limits.depth, limits.size, limits.states) = (4000, 60, 1000, 2000);
        (limits.work, limits.memory, limits.cache, limits.weight) =
            (5_000_000, 16 << 20, 1 << 20, 4000);
        // A derivative may well be larger than its expression.
        let later_limits = limits.with(Limit::Size, 5000);
        Text {
            text: self.expr,
            syntax: Syntax::Monexp,
            ignore_case: false,
            lines: false,
            whole_words: false,
            near: false,
            limits,
            later_limits,
        }
    }
}
