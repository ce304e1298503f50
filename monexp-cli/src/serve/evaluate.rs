//! The playground's answer for one expression and a whole word.

use super::job::{
    Draft, Job, LONGEST_WORD, Part, Question, check_length, in_macro, late, or_error, shown, units,
};
use super::search::{failure_json, match_json};
use crate::erased::compiled::{Compiled, explanation_json};
use crate::erased::derived::{self, Derived};
use crate::weights::{Via, Weights, name};
use serde::{Deserialize, Serialize};
use serde_json::{Value, json};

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

#[derive(Deserialize, Serialize)]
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
    const ROUTE: &str = "evaluate";

    fn check(&self) -> Result<(), String> {
        check_length("word", self.word.chars().count(), LONGEST_WORD)?;
        match self.choice() {
            (via, weights) if via.is_boolean() && weights != Weights::Bool => {
                Err(format!("{} needs bool weights", name(&via)))
            }
            _ => Ok(()),
        }
    }

    fn answer(&self, draft: &Draft) {
        let (work, (via, weights)) =
            (Evaluation { query: self, job: Job::new(&self.expr), draft }, self.choice());
        work.job.answer(draft, weights, |compiled| {
            work.overview(compiled, weights);
            if let Err(error) = work.walk(via, weights) {
                draft.set("/walk", or_error(Err(error)));
            }
            // Where that cannot be told, the weight says enough.
            if let Ok(Some((offset, message))) = compiled.mismatch(&self.word) {
                let [offset, _] = units(&self.word, offset..offset);
                draft.set("/mismatch", json!({ "offset": offset, "message": shown(&message) }));
            }
            Ok(())
        });
        for (index, (via, weights)) in MONADS.into_iter().enumerate() {
            draft.set(
                &format!("/monads/{index}"),
                labelled(or_error(work.cell(via, weights)), via, weights),
            );
        }
    }

    fn unanswered() -> Value {
        let monads = MONADS.map(|(via, weights)| labelled(late(), via, weights));
        json!({ "error": late()["error"], "warnings": [], "monads": monads })
    }
}

fn labelled(mut cell: Value, via: Via, weights: Weights) -> Value {
    (cell["via"], cell["weights"]) = (name(&via).into(), name(&weights).into());
    cell
}

struct Evaluation<'a> {
    query: &'a Query,
    job: Job<'a>,
    draft: &'a Draft,
}

impl Evaluation<'_> {
    /// Fills in what does not depend on a monad.
    fn overview(&self, compiled: &dyn Compiled, weights: Weights) {
        let (word, of_groups) = (&self.query.word, compiled.has_groups().then(late));
        self.draft.open(json!({
            "result": late(),
            "macro": in_macro(compiled, weights),
            "plan": explanation_json(&compiled.explain()),
            "mismatch": null,
            "contexts": of_groups,
            "captures": of_groups,
            "walk": late(),
        }));
        let weight = self.job.part(compiled.weight(word)).map(|k| json!({ "weight": shown(&k) }));
        self.draft.set("/result", or_error(weight));
        if compiled.has_groups() {
            self.draft.set("/contexts", or_error(self.contexts(compiled)));
            self.draft.set("/captures", or_error(self.captures(compiled)));
        }
    }

    fn contexts(&self, compiled: &dyn Compiled) -> Part {
        let all = self.job.part(compiled.final_contexts(&self.query.word))?;
        let first = all.iter().take(50).map(
            |(context, weight)| json!({ "context": context.to_string(), "weight": shown(weight) }),
        );
        Ok(json!({ "count": all.len(), "first": first.collect::<Value>() }))
    }

    fn captures(&self, compiled: &dyn Compiled) -> Part {
        let (word, mut captures) = (&self.query.word, Value::Null);
        let visited = compiled.captures_whole(word, &mut |found| {
            captures = match_json(word, &found);
            Ok(())
        });
        visited.map(|()| captures).map_err(failure_json)
    }

    fn step(&self, value: &dyn derived::Value) -> Part {
        self.job.part(value.check_overflow())?;
        let weight = value.weight().map_or_else(|| "overflow".into(), |weight| shown(&weight));
        Ok(json!({ "value": shown(value), "weight": weight }))
    }

    /// The derivative by the whole word, in one of the eight monads.
    fn cell(&self, via: Via, weights: Weights) -> Part {
        let expr = self.job.part(self.job.text().derive(via, weights))?;
        let mut values = expr.derivatives(&self.query.word);
        let last = values.try_fold(None, |_, value| self.job.part(value).map(Some))?;
        last.map_or(Ok(Value::Null), |last| self.step(&*last))
    }

    /// Fills in the chosen monad in full: its value after each symbol, and its automaton.
    fn walk(&self, via: Via, weights: Weights) -> Part<()> {
        let expr = self.job.part(self.job.text().derive(via, weights))?;
        let steps =
            expr.derivatives(&self.query.word).map(|value| self.step(&*self.job.part(value)?));
        let steps: Vec<Value> = steps.collect::<Part<_>>()?;
        self.draft.set("/walk", json!({ "steps": steps, "automaton": late() }));
        self.draft.set("/walk/automaton", or_error(self.automaton(&*expr)));
        Ok(())
    }

    fn automaton(&self, expr: &dyn Derived) -> Part {
        let mut automaton = self.job.part(expr.automaton())?;
        self.job.part(automaton.explore(MOST_STATES))?;
        if !automaton.part().is_complete() {
            // The start of a pattern shows as much in half the states, and stays readable.
            self.job.part(automaton.explore(MOST_STATES / 2))?;
        }
        let svg = loop {
            match (automaton.part().svg(), automaton.part().states()) {
                (Err(_), states @ 2..) => self.job.part(automaton.explore(states / 2))?,
                (svg, _) => break self.job.part(svg)?,
            }
        };
        let mut live = vec![automaton.live()];
        for symbol in self.query.word.chars() {
            let Ok(()) = self.job.part(automaton.step(symbol)) else { break };
            live.push(automaton.live());
        }
        let (states, complete) = (automaton.part().states(), automaton.part().is_complete());
        let dot = automaton.part().dot();
        Ok(json!({ "states": states, "complete": complete, "svg": svg, "dot": dot, "live": live }))
    }
}
