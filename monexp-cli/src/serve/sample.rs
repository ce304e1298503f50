//! The playground's answer to a draw: random words of one length, and what all of that length weigh.

use super::job::{Draft, Job, LONGEST_WORD, Part, Question, check_length, late, or_error, shown};
use crate::erased::compiled::{Compiled, TOO_MUCH};
use crate::weights::Weights;
use rand::SeedableRng;
use rand::rngs::Xoshiro256PlusPlus;
use serde::{Deserialize, Serialize};
use serde_json::{Value, json};

const DRAWS: usize = 12;

#[derive(Deserialize, Serialize)]
#[serde(deny_unknown_fields)]
pub struct Query {
    expr: String,
    length: usize,
    #[serde(default)]
    seed: u64,
    weights: Option<Weights>,
}

impl Question for Query {
    const ROUTE: &str = "sample";

    fn check(&self) -> Result<(), String> {
        check_length("word", self.length, LONGEST_WORD)
    }

    fn answer(&self, draft: &Draft) {
        let (job, mut rng) = (Job::new(&self.expr), Xoshiro256PlusPlus::seed_from_u64(self.seed));
        job.answer(draft, self.weights.unwrap_or(Weights::Nat), |compiled| {
            let draw = |_| {
                let word = job.part(compiled.sample(&mut rng, self.length..=self.length))?;
                let weight = compiled
                    .weight(&word)
                    .map_or_else(|_| TOO_MUCH.into(), |weight| shown(&weight));
                Ok(json!({ "word": word, "weight": weight }))
            };
            let words = (0..DRAWS).map(draw).collect::<Part<Vec<_>>>();
            let words = words.map_err(|error| self.with_other_length(error, compiled, draft))?;
            self.warn_of_rare_symbols(&words, draft);
            draft.open(json!({ "words": words, "total": late() }));
            let total = job
                .part(compiled.total(Some(self.length)))
                .map(|total| json!({ "weight": shown(&total) }));
            draft.set("/total", or_error(total));
            Ok(())
        });
    }
}

impl Query {
    /// The `error` of a draw, which now names the nearest length that has a word, if it finds one in time.
    fn with_other_length(&self, mut error: Value, compiled: &dyn Compiled, draft: &Draft) -> Value {
        if error["kind"] == "limit" {
            return error;
        }
        draft.set("/error", error.clone());
        let (mut lengths, rng) =
            (Vec::from_iter(0..=LONGEST_WORD), &mut Xoshiro256PlusPlus::seed_from_u64(0));
        lengths.sort_by_key(|length| length.abs_diff(self.length));
        if let Some(length) =
            lengths.into_iter().find(|&length| compiled.sample(rng, length..=length).is_ok())
        {
            error["help"] = format!("the nearest length that has one is {length}").into();
        }
        error
    }

    /// A class such as `\w` has far more symbols than it has common ones, and few fonts have them.
    fn warn_of_rare_symbols(&self, words: &[Value], draft: &Draft) {
        let symbols = || words.iter().filter_map(|row| row["word"].as_str()).flat_map(str::chars);
        let rare = symbols().filter(|&c| c > '\u{7ff}').count();
        let names_them = self.expr.contains(r"\p")
            || self.expr.contains(r"\u")
            || self.expr.chars().any(|c| c > '\u{7ff}');
        if rare >= DRAWS / 2 && !names_them {
            let message = r"`_`, `.`, `\w`, `\d` and negated classes draw from all of Unicode, so many symbols may show as boxes";
            let help = r#"for ASCII alone, write `(?-u:\w)` in a pattern, or add `& Re("[ -~]*")`"#;
            draft.warn(message, Some(help), None);
        }
    }
}
