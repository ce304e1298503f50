//! What the playground's answers share: their limits, and the forms of a part and of an error.

use super::habits::{Habit, habits};
use crate::erased::Text;
use crate::erased::compiled::Compiled;
use crate::weights::Weights;
use monexp::{ErrorKind, Limit, Limits, Syntax};
use serde::Serialize;
use serde::de::DeserializeOwned;
use serde_json::{Value, json};
use std::ops::Range;
use std::sync::{Mutex, PoisonError};
use std::time::Duration;

/// A longer value is cut: no one would read it.
const LONGEST_TEXT: usize = 4000;
/// The longest word that is derived, or drawn.
pub const LONGEST_WORD: usize = 200;
pub const TIME_LIMIT: Duration = Duration::from_secs(2);

/// The body of a request. `docs/command-line.md` describes each, and its answer.
pub trait Question: Serialize + DeserializeOwned + Send + 'static {
    /// The end of its path, after `/api/`.
    const ROUTE: &str;

    fn check(&self) -> Result<(), String>;
    fn answer(&self, draft: &Draft);

    /// The answer if time runs out at once.
    fn unanswered() -> Value {
        json!({ "error": late()["error"], "warnings": [] })
    }
}

/// The answer so far. Each part that is still to come says that time has run out.
pub struct Draft(Mutex<Value>);

impl Draft {
    pub fn new(answer: Value) -> Self {
        Self(Mutex::new(answer))
    }

    fn edit<T>(&self, edit: impl FnOnce(&mut Value) -> T) -> T {
        edit(&mut self.0.lock().unwrap_or_else(PoisonError::into_inner))
    }

    /// Puts `part` at a JSON pointer that the answer has already.
    pub fn set(&self, pointer: &str, part: Value) {
        self.edit(|answer| answer.pointer_mut(pointer).map(|place| *place = part));
    }

    /// Puts the fields of `results` in the place of the answer's own error.
    pub fn open(&self, results: Value) {
        self.edit(|answer| {
            if let (Value::Object(fields), Value::Object(results)) = (answer, results) {
                fields.shift_remove("error");
                fields.extend(results);
            }
        });
    }

    /// Adds a warning, which may be about a `span` of the expression.
    pub fn warn(&self, message: &str, help: Option<&str>, span: Option<[Option<usize>; 2]>) {
        let warning =
            json!({ "kind": "expression", "message": message, "help": help, "span": span });
        self.edit(|answer| answer["warnings"].as_array_mut().map(|all| all.push(warning)));
    }

    pub fn take(&self) -> Value {
        self.edit(Value::take)
    }
}

/// A part that was not done in time.
pub fn late() -> Value {
    let message =
        format!("this takes too long: the time limit is {} seconds", TIME_LIMIT.as_secs());
    json!({ "error": { "kind": "limit", "message": message } })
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

/// The expression as Rust.
pub fn in_macro(compiled: &dyn Compiled, weights: Weights) -> String {
    format!("monexp!({}: {})", weights.rust_type(), compiled.print())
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
}

impl<'a> Job<'a> {
    pub fn new(expr: &'a str) -> Self {
        Self { expr }
    }

    fn describe(&self, error: &monexp::Error) -> Value {
        let span = error.span().map(|span| units(self.expr, span));
        let kind = if error.kind() == ErrorKind::Limit { "limit" } else { "expression" };
        json!({ "kind": kind, "message": error.message(), "help": error.help(), "span": span })
    }

    /// Lets `work` fill in the draft for the compiled expression. Its error is that of the whole answer.
    pub fn answer(
        &self,
        draft: &Draft,
        weights: Weights,
        work: impl FnOnce(&dyn Compiled) -> Part<()>,
    ) {
        for warning in self.text().warnings() {
            draft.warn(
                warning.message(),
                warning.help(),
                warning.span().map(|span| units(self.expr, span)),
            );
        }
        let done = self.part(self.text().compile(weights)).and_then(|compiled| {
            for Habit { message, help, span } in habits(self.expr) {
                draft.warn(message, Some(help), Some(units(self.expr, span)));
            }
            work(&*compiled)
        });
        if let Err(error) = done {
            draft.set("/error", error);
        }
    }

    /// `result`, with its error as an answer gives one.
    pub fn part<T>(&self, result: Result<T, monexp::Error>) -> Part<T> {
        result.map_err(|error| self.describe(&error))
    }

    pub fn text(&self) -> Text<'_> {
        let mut limits = Limits::default();
        (limits.length, limits.depth, limits.size, limits.states) = (4000, 60, 1000, 2000);
        (limits.work, limits.memory, limits.cache, limits.weight) =
            (50_000_000, 16 << 20, 1 << 20, 4000);
        // A derivative may well be larger than its expression.
        let later_limits = limits.with(Limit::Size, 5000);
        Text {
            text: self.expr,
            syntax: Syntax::Monexp,
            ignore_case: false,
            dna: false,
            lines: false,
            whole_words: false,
            near: None,
            limits,
            later_limits,
        }
    }
}
