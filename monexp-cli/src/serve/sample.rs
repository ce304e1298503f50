//! The playground's answer to a draw: random words of one length, and what all of that length weigh.

use super::job::{Draft, Job, LONGEST_WORD, Part, Question, check_length, late, or_error, shown};
use crate::erased::compiled::TOO_MUCH;
use crate::weights::Weights;
use rand::SeedableRng;
use rand::rngs::Xoshiro256PlusPlus;
use serde::{Deserialize, Serialize};
use serde_json::json;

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
            let words = (0..DRAWS).map(draw).collect::<Part>()?;
            draft.open(json!({ "words": words, "total": late() }));
            let total = job
                .part(compiled.total(Some(self.length)))
                .map(|total| json!({ "weight": shown(&total) }));
            draft.set("/total", or_error(total));
            Ok(())
        });
    }
}
