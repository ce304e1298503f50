//! What the playground computes for one expression and word. `docs/playground.md` describes the
//! JSON.

use crate::erased::Text;
use crate::erased::compiled::explanation_json;
use crate::erased::derived::{self, Derived};
use crate::weights::{Via, Weights, name};
use monexp::{ErrorKind, Limit, Limits, Syntax};
use serde::Deserialize;
use serde_json::{Value, json};
use std::time::{Duration, Instant};

const LONGEST_WORD: usize = 200;
/// A longer value is cut: no one would read it.
const LONGEST_TEXT: usize = 4000;
const MOST_STATES: usize = 24;
/// The limits count steps, whose cost varies with the weights, so the clock is watched too.
const TIME_LIMIT: Duration = Duration::from_secs(2);

/// The monads of the paper's own application.
const MONADS: [(Via, Weights); 8] = [
    (Via::Maybe, Weights::Bool),
    (Via::Set, Weights::Bool),
    (Via::Lincomb, Weights::Bool),
    (Via::Gradcomb, Weights::Bool),
    (Via::Lincomb, Weights::Int),
    (Via::Gradcomb, Weights::Int),
    (Via::Lincomb, Weights::Real),
    (Via::Gradcomb, Weights::Real),
];

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Query {
    expr: String,
    #[serde(default)]
    word: String,
    weights: Option<Weights>,
    via: Option<Via>,
}

impl Query {
    pub fn check(&self) -> Result<(), String> {
        match self.choice() {
            _ if self.word.chars().count() > LONGEST_WORD => {
                Err(format!("the word is too long: the limit is {LONGEST_WORD} symbols"))
            }
            (via, weights) if via.is_boolean() && weights != Weights::Bool => {
                Err(format!("{} needs bool weights", name(&via)))
            }
            _ => Ok(()),
        }
    }

    fn choice(&self) -> (Via, Weights) {
        let via = self.via.unwrap_or(Via::Gradcomb);
        (via, self.weights.unwrap_or(if via.is_boolean() { Weights::Bool } else { Weights::Nat }))
    }
}

/// A part of the answer, or the error that stands in its place.
type Part<T = Value> = Result<T, Value>;

fn or_error(part: Part) -> Value {
    part.unwrap_or_else(|error| json!({ "error": error }))
}

fn shown(value: &(impl ToString + ?Sized)) -> String {
    let mut text = value.to_string();
    if text.len() > LONGEST_TEXT {
        text.replace_range(text.floor_char_boundary(LONGEST_TEXT).., "…");
    }
    text
}

#[derive(Clone, Copy)]
struct Job<'a> {
    query: &'a Query,
    deadline: Instant,
}

impl Job<'_> {
    fn describe(&self, error: monexp::Error) -> Value {
        let units = |end: usize| self.query.expr.get(..end).map(|text| text.encode_utf16().count());
        let span = error.span().map(|span| [units(span.start), units(span.end)]);
        let kind = if error.kind() == ErrorKind::Limit { "limit" } else { "expression" };
        json!({ "kind": kind, "message": error.message(), "help": error.help(), "span": span })
    }

    /// `result`, unless it is an error or time has run out.
    fn timely<T>(&self, result: Result<T, monexp::Error>) -> Part<T> {
        if Instant::now() > self.deadline {
            let message =
                format!("this takes too long: the time limit is {} seconds", TIME_LIMIT.as_secs());
            return Err(json!({ "kind": "limit", "message": message }));
        }
        result.map_err(|error| self.describe(error))
    }

    fn text(&self) -> Text<'_> {
        let mut limits = Limits::default();
        (limits.length, limits.depth, limits.size, limits.states) = (4000, 60, 1000, 2000);
        (limits.work, limits.memory, limits.cache, limits.weight) =
            (5_000_000, 16 << 20, 1 << 20, 4000);
        // A derivative may well be larger than its expression.
        let later_limits = limits.with(Limit::Size, 5000);
        Text {
            text: &self.query.expr,
            syntax: Syntax::Monexp,
            ignore_case: false,
            lines: false,
            whole_words: false,
            near: false,
            limits,
            later_limits,
        }
    }

    /// What does not depend on a monad.
    fn overview(&self, weights: Weights) -> Part {
        let (compiled, word) = (self.timely(self.text().compile(weights))?, &self.query.word);
        let weight = self.timely(compiled.weight(word)).map(|k| json!({ "weight": shown(&k) }));
        let contexts = compiled.has_groups().then(|| {
            or_error(self.timely(compiled.final_contexts(word)).map(|all| {
                let first = all.iter().take(50).map(|(context, weight)| {
                    json!({ "context": context.to_string(), "weight": shown(weight) })
                });
                json!({ "count": all.len(), "first": first.collect::<Value>() })
            }))
        });
        let code = format!("monexp!({}: {})", weights.rust_type(), compiled.print());
        let plan = explanation_json(&compiled.explain());
        Ok(json!({ "result": or_error(weight), "macro": code, "plan": plan, "contexts": contexts }))
    }

    fn step(&self, value: &dyn derived::Value) -> Part {
        self.timely(value.check_overflow())?;
        let weight = value.weight().map_or_else(|| "overflow".into(), |weight| shown(&weight));
        Ok(json!({ "value": shown(value), "weight": weight }))
    }

    /// The derivative by the whole word, in one of the eight monads.
    fn cell(&self, via: Via, weights: Weights) -> Part {
        let expr = self.timely(self.text().derive(via, weights))?;
        let mut values = expr.derivatives(&self.query.word);
        let last = values.try_fold(None, |_, value| self.timely(value).map(Some))?;
        last.map_or(Ok(Value::Null), |last| self.step(&*last))
    }

    /// The chosen monad in full: its value after each symbol, and its automaton.
    fn walk(&self, via: Via, weights: Weights) -> Part {
        let expr = self.timely(self.text().derive(via, weights))?;
        let steps =
            expr.derivatives(&self.query.word).map(|value| self.step(&*self.timely(value)?));
        let steps: Vec<Value> = steps.collect::<Part<_>>()?;
        Ok(json!({ "steps": steps, "automaton": or_error(self.automaton(&*expr)) }))
    }

    fn automaton(&self, expr: &dyn Derived) -> Part {
        let mut automaton = self.timely(expr.automaton())?;
        self.timely(automaton.explore(MOST_STATES))?;
        if !automaton.part().is_complete() {
            // The start of a pattern shows as much in half the states, and stays readable.
            self.timely(automaton.explore(MOST_STATES / 2))?;
        }
        let svg = loop {
            match (automaton.part().svg(), automaton.part().states()) {
                (Err(_), states @ 2..) => self.timely(automaton.explore(states / 2))?,
                (svg, _) => break self.timely(svg)?,
            }
        };
        let mut live = vec![automaton.live()];
        for symbol in self.query.word.chars() {
            let Ok(()) = self.timely(automaton.step(symbol)) else { break };
            live.push(automaton.live());
        }
        let (states, complete) = (automaton.part().states(), automaton.part().is_complete());
        let dot = automaton.part().dot();
        Ok(json!({ "states": states, "complete": complete, "svg": svg, "dot": dot, "live": live }))
    }
}

pub fn evaluate(query: &Query) -> Value {
    let (job, (via, weights)) =
        (Job { query, deadline: Instant::now() + TIME_LIMIT }, query.choice());
    let mut answer = or_error(job.overview(weights));
    if answer.get("error").is_none() {
        answer["walk"] = or_error(job.walk(via, weights));
    }
    let cell = |(via, weights): (Via, Weights)| {
        let mut cell = or_error(job.cell(via, weights));
        (cell["via"], cell["weights"]) = (name(&via).into(), name(&weights).into());
        cell
    };
    answer["monads"] = MONADS.into_iter().map(cell).collect();
    answer
}
