//! The playground's answer for one expression and a whole word.

use super::job::{Job, Part, Question, check_length, or_error, shown};
use super::search::{failure_json, match_json};
use crate::erased::compiled::{Compiled, explanation_json};
use crate::erased::derived::{self, Derived};
use crate::weights::{Via, Weights, name};
use serde::Deserialize;
use serde_json::{Value, json};

const LONGEST_WORD: usize = 200;
const MOST_STATES: usize = 24;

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
    fn choice(&self) -> (Via, Weights) {
        let via = self.via.unwrap_or(Via::Gradcomb);
        (via, self.weights.unwrap_or(if via.is_boolean() { Weights::Bool } else { Weights::Nat }))
    }
}

impl Question for Query {
    fn check(&self) -> Result<(), String> {
        check_length("word", self.word.chars().count(), LONGEST_WORD)?;
        match self.choice() {
            (via, weights) if via.is_boolean() && weights != Weights::Bool => {
                Err(format!("{} needs bool weights", name(&via)))
            }
            _ => Ok(()),
        }
    }

    fn answer(&self) -> Value {
        let (work, (via, weights)) =
            (Evaluation { query: self, job: Job::new(&self.expr) }, self.choice());
        let mut answer = work.job.answer(weights, |compiled| Ok(work.overview(compiled, weights)));
        if answer.get("error").is_none() {
            answer["walk"] = or_error(work.walk(via, weights));
        }
        let cell = |(via, weights): (Via, Weights)| {
            let mut cell = or_error(work.cell(via, weights));
            (cell["via"], cell["weights"]) = (name(&via).into(), name(&weights).into());
            cell
        };
        answer["monads"] = MONADS.into_iter().map(cell).collect();
        answer
    }
}

struct Evaluation<'a> {
    query: &'a Query,
    job: Job<'a>,
}

impl Evaluation<'_> {
    /// What does not depend on a monad.
    fn overview(&self, compiled: &dyn Compiled, weights: Weights) -> Value {
        let word = &self.query.word;
        let weight = self.job.timely(compiled.weight(word)).map(|k| json!({ "weight": shown(&k) }));
        let contexts = compiled.has_groups().then(|| {
            or_error(self.job.timely(compiled.final_contexts(word)).map(|all| {
                let first = all.iter().take(50).map(|(context, weight)| {
                    json!({ "context": context.to_string(), "weight": shown(weight) })
                });
                json!({ "count": all.len(), "first": first.collect::<Value>() })
            }))
        });
        let code = format!("monexp!({}: {})", weights.rust_type(), compiled.print());
        let plan = explanation_json(&compiled.explain());
        let mut captures = Value::Null;
        if compiled.has_groups() {
            let visited = compiled.captures_whole(word, &mut |found| {
                captures = match_json(word, &found);
                Ok(())
            });
            captures = or_error(visited.map(|()| captures).map_err(failure_json));
        }
        json!({ "result": or_error(weight), "macro": code, "plan": plan, "contexts": contexts, "captures": captures })
    }

    fn step(&self, value: &dyn derived::Value) -> Part {
        self.job.timely(value.check_overflow())?;
        let weight = value.weight().map_or_else(|| "overflow".into(), |weight| shown(&weight));
        Ok(json!({ "value": shown(value), "weight": weight }))
    }

    /// The derivative by the whole word, in one of the eight monads.
    fn cell(&self, via: Via, weights: Weights) -> Part {
        let expr = self.job.timely(self.job.text().derive(via, weights))?;
        let mut values = expr.derivatives(&self.query.word);
        let last = values.try_fold(None, |_, value| self.job.timely(value).map(Some))?;
        last.map_or(Ok(Value::Null), |last| self.step(&*last))
    }

    /// The chosen monad in full: its value after each symbol, and its automaton.
    fn walk(&self, via: Via, weights: Weights) -> Part {
        let expr = self.job.timely(self.job.text().derive(via, weights))?;
        let steps =
            expr.derivatives(&self.query.word).map(|value| self.step(&*self.job.timely(value)?));
        let steps: Vec<Value> = steps.collect::<Part<_>>()?;
        Ok(json!({ "steps": steps, "automaton": or_error(self.automaton(&*expr)) }))
    }

    fn automaton(&self, expr: &dyn Derived) -> Part {
        let mut automaton = self.job.timely(expr.automaton())?;
        self.job.timely(automaton.explore(MOST_STATES))?;
        if !automaton.part().is_complete() {
            // The start of a pattern shows as much in half the states, and stays readable.
            self.job.timely(automaton.explore(MOST_STATES / 2))?;
        }
        let svg = loop {
            match (automaton.part().svg(), automaton.part().states()) {
                (Err(_), states @ 2..) => self.job.timely(automaton.explore(states / 2))?,
                (svg, _) => break self.job.timely(svg)?,
            }
        };
        let mut live = vec![automaton.live()];
        for symbol in self.query.word.chars() {
            let Ok(()) = self.job.timely(automaton.step(symbol)) else { break };
            live.push(automaton.live());
        }
        let (states, complete) = (automaton.part().states(), automaton.part().is_complete());
        let dot = automaton.part().dot();
        Ok(json!({ "states": states, "complete": complete, "svg": svg, "dot": dot, "live": live }))
    }
}
