//! What the playground computes for one expression and word. `docs/playground.md` describes the
//! JSON.

use crate::commands::explanation_json;
use crate::weights::{Monad, Via, Weight, Weights, WithMonad, WithWeight, name};
use monexp::monad::Term;
use monexp::{ErrorKind, Expr, Limits, Parser};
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

fn shown(value: &impl ToString) -> String {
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

    fn parse<W: Weight>(&self) -> Part<Expr<W>> {
        let mut limits = Limits::default();
        (limits.length, limits.depth, limits.size, limits.states) = (4000, 60, 1000, 2000);
        (limits.work, limits.memory, limits.cache, limits.weight) =
            (5_000_000, 16 << 20, 1 << 20, 4000);
        let expr = self.timely(Parser::new().limits(limits).parse(&self.query.expr))?;
        // A derivative may well be larger than its expression.
        limits.size *= 5;
        Ok(expr.with_limits(limits))
    }
}

pub fn evaluate(query: &Query) -> Value {
    let (job, (via, weights)) =
        (Job { query, deadline: Instant::now() + TIME_LIMIT }, query.choice());
    let mut answer = or_error(weights.run(Overview(job, weights)));
    if answer.get("error").is_none() {
        answer["walk"] = or_error(via.run(weights, Walk(job)));
    }
    let cell = |(via, weights): (Via, Weights)| {
        let mut cell = or_error(via.run(weights, Cell(job)));
        (cell["via"], cell["weights"]) = (name(&via).into(), name(&weights).into());
        cell
    };
    answer["monads"] = MONADS.into_iter().map(cell).collect();
    answer
}

/// What does not depend on a monad.
struct Overview<'a>(Job<'a>, Weights);

impl WithWeight for Overview<'_> {
    type Output = Part;

    fn run<W: Weight>(self) -> Part {
        let Self(job, weights) = self;
        let (expr, word) = (job.parse::<W>()?, job.query.word.as_str());
        let compiled = job.timely(expr.compile())?;
        let weight =
            job.timely(compiled.try_weight(word)).map(|weight| json!({ "weight": shown(&weight) }));
        let context = |found: &monexp::FinalContext<'_, W>| json!({ "context": found.context.to_string(), "weight": shown(&found.weight) });
        let contexts = (expr.group_names().len() > 0).then(|| {
            let all = job.timely(compiled.final_contexts(word));
            or_error(all.map(|all| json!({ "count": all.len(), "first": all.iter().take(50).map(context).collect::<Value>() })))
        });
        let code = format!("monexp!({}: {expr})", weights.rust_type());
        Ok(
            json!({ "result": or_error(weight), "macro": code, "plan": explanation_json(&compiled.explain()), "contexts": contexts }),
        )
    }
}

/// The derivative by the whole word, in one of the eight monads.
struct Cell<'a>(Job<'a>);

fn step<M: Monad>(job: Job<'_>, value: &M) -> Part {
    let (term, weight) = (value.to_exp(), value.weigh(Term::null));
    job.timely(term.check_overflow())?;
    let weight =
        if monexp::Semiring::is_overflow(&weight) { "overflow".into() } else { shown(&weight) };
    Ok(json!({ "value": shown(value), "weight": weight }))
}

impl WithMonad for Cell<'_> {
    type Output = Part;

    fn run<M: Monad>(self) -> Part {
        let (job, expr) = (self.0, self.0.parse::<M::Weight>()?);
        let last = expr
            .derivatives::<M>(&job.query.word)
            .try_fold(M::zero(), |_, value| job.timely(value))?;
        step(job, &last)
    }
}

/// The chosen monad in full: its value after each symbol, and its automaton.
struct Walk<'a>(Job<'a>);

impl WithMonad for Walk<'_> {
    type Output = Part;

    fn run<M: Monad>(self) -> Part {
        let (job, expr) = (self.0, self.0.parse::<M::Weight>()?);
        let steps =
            expr.derivatives::<M>(&job.query.word).map(|value| step(job, &job.timely(value)?));
        let steps: Vec<Value> = steps.collect::<Part<_>>()?;
        Ok(json!({ "steps": steps, "automaton": or_error(automaton::<M>(job, &expr)) }))
    }
}

fn automaton<M: Monad>(job: Job<'_>, expr: &Expr<M::Weight>) -> Part {
    let mut automaton = job.timely(expr.automaton::<M>())?;
    let mut part = job.timely(automaton.explore(MOST_STATES))?;
    if !part.is_complete() {
        // The start of a pattern shows as much in half the states, and stays readable.
        part = job.timely(automaton.explore(MOST_STATES / 2))?;
    }
    let svg = loop {
        match part.to_svg() {
            Err(_) if part.states().len() > 1 => {
                part = job.timely(automaton.explore(part.states().len() / 2))?
            }
            svg => break job.timely(svg)?,
        }
    };
    // For each step, the number of each live state, or null for one past the cut.
    let live = |value: &M| {
        let number =
            |term: &Term<M::Weight>| part.states().iter().position(|state| state.term == *term);
        value.to_op().items().iter().map(number).collect::<Value>()
    };
    let mut value = automaton.initial();
    let mut steps = vec![live(&value)];
    for symbol in job.query.word.chars() {
        let Ok(next) = job.timely(automaton.step(&value, symbol)) else { break };
        value = next;
        steps.push(live(&value));
    }
    Ok(
        json!({ "states": part.states().len(), "complete": part.is_complete(), "svg": svg, "dot": part.to_dot(), "live": steps }),
    )
}
