//! The commands that need no word: `explain`, `equiv` and `words`.

use crate::args::{Common, Equiv, Explain, Words};
use crate::failure::Result;
use crate::source::refuse_extra;
use crate::weights::{Weight, Weights, WithWeight};
use monexp::{Explanation, Monexp, Verdict};
use serde_json::{Value, json};
use std::io::Write;

fn compile<W: Weight>(common: &Common) -> Result<Monexp<W>> {
    let ([source], extra) = common.sources([])?;
    refuse_extra(&extra).and_then(|()| source.compile())
}

pub fn explanation_json(explanation: &Explanation) -> Value {
    let Explanation { plan, size, cost, memory, reason, .. } = explanation;
    json!({ "plan": plan.to_string(), "size": size, "cost": cost, "memory": memory, "reason": reason })
}

pub fn explain(args: &Explain, out: &mut dyn Write) -> Result<()> {
    let explanation = args.common.weights(args.via, Weights::Nat)?.run(args)?;
    Ok(if args.common.json {
        writeln!(out, "{}", explanation_json(&explanation))
    } else {
        writeln!(out, "{explanation}")
    }?)
}

impl WithWeight for &Explain {
    type Output = Result<Explanation>;

    fn run<W: Weight>(self) -> Self::Output {
        Ok(compile::<W>(&self.common)?.explain())
    }
}

/// Tells whether the two are equivalent.
pub fn equiv(args: &Equiv, out: &mut dyn Write) -> Result<bool> {
    let difference = args.common.weights(None, Weights::Nat)?.run(args)?;
    match (&difference, args.common.json) {
        (None, false) => writeln!(out, "equivalent"),
        (None, true) => writeln!(out, "{}", json!({ "equivalent": true })),
        (Some((word, [a, b])), false) => {
            writeln!(out, "{}\nweighs {a} in the first and {b} in the second", json!(word))
        }
        (Some((word, weights)), true) => {
            writeln!(out, "{}", json!({ "equivalent": false, "word": word, "weights": weights }))
        }
    }?;
    Ok(difference.is_none())
}

impl WithWeight for &Equiv {
    /// A word that tells the two apart, and its weight in each.
    type Output = Result<Option<(String, [String; 2])>>;

    fn run<W: Weight>(self) -> Self::Output {
        let ([first, second], extra) = self.common.sources(self.second.clone())?;
        refuse_extra(&extra)?;
        let both = [first.compile::<W>()?, second.compile::<W>()?];
        let Verdict::Fails(word) = both[0].equivalence(&both[1])? else { return Ok(None) };
        let weights = both.map(|e| {
            e.try_weight(&word).map_or_else(|_| "too much for its type".into(), |k| k.to_string())
        });
        Ok(Some((word, weights)))
    }
}

pub fn words(args: &Words, out: &mut dyn Write) -> Result<()> {
    for (word, weight) in args.common.weights(None, Weights::Nat)?.run(args)? {
        match args.common.json {
            true => writeln!(out, "{}", json!({ "word": word, "weight": weight }))?,
            false => writeln!(out, "{}\t{weight}", json!(word))?,
        }
    }
    Ok(())
}

impl WithWeight for &Words {
    type Output = Result<Vec<(String, String)>>;

    fn run<W: Weight>(self) -> Self::Output {
        let words = compile::<W>(&self.common)?.first_words(self.count)?;
        Ok(words.into_iter().map(|(word, weight)| (word, weight.to_string())).collect())
    }
}
