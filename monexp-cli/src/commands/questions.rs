//! The commands that ask about an expression: `explain` and `equiv`.

use crate::args::{Equiv, Explain};
use crate::erased::compiled::{TOO_MUCH, explanation_json};
use crate::failure::Result;
use crate::source::refuse_extra;
use crate::weights::Weights;
use monexp::Verdict;
use serde_json::json;
use std::io::Write;

pub fn explain(args: &Explain, out: &mut dyn Write) -> Result<()> {
    let weights = args.common.weights(args.via, Weights::Nat)?;
    let explanation = args.common.only_source()?.compile(weights)?.explain();
    Ok(match args.common.json {
        true => writeln!(out, "{}", explanation_json(&explanation)),
        false => writeln!(out, "{explanation}"),
    }?)
}

/// Tells whether the two are equivalent.
pub fn equiv(args: &Equiv, out: &mut dyn Write) -> Result<bool> {
    let weights = args.common.weights(None, Weights::Nat)?;
    let ([first, second], extra) = args.common.sources(args.second.clone())?;
    refuse_extra(&extra)?;
    let both = [first.compile(weights)?, second.compile(weights)?];
    let Verdict::Fails(word) = both[0].equivalence(&*both[1])? else {
        match args.common.json {
            true => writeln!(out, "{}", json!({ "equivalent": true }))?,
            false => writeln!(out, "equivalent")?,
        }
        return Ok(true);
    };
    let [a, b] = both.map(|e| e.weight(&word).unwrap_or_else(|_| TOO_MUCH.into()));
    match args.common.json {
        true => {
            writeln!(out, "{}", json!({ "equivalent": false, "word": word, "weights": [a, b] }))?
        }
        false => writeln!(out, "{}\nweighs {a} in the first and {b} in the second", json!(word))?,
    }
    Ok(false)
}
