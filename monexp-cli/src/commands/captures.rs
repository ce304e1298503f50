//! `monexp captures`.

use crate::args::Captures;
use crate::erased::search::Found;
use crate::failure::Result;
use crate::weights::Weights;
use serde_json::{Value, json};
use std::io::Write;

pub fn run(args: &Captures, out: &mut dyn Write) -> Result<()> {
    let weights = args.common.weights(None, Weights::Nat)?;
    let (source, word) = args.common.source_and_word(args.word.clone())?;
    let compiled = source.compile(weights)?;
    if args.best {
        return compiled.captures_whole(&word, &mut |Found { weight, groups, .. }| {
            let context: Value =
                groups.iter().filter_map(|&(name, group)| Some((name, group.get()?))).collect();
            let all: Value = groups
                .iter()
                .map(|&(name, group)| (name, group.all().collect::<Value>()))
                .collect();
            let row = json!({ "weight": weight.to_string(), "context": context, "all": all });
            Ok(writeln!(out, "{row}")?)
        });
    }
    for (context, weight) in compiled.final_contexts(&word)? {
        let context: Value =
            context.iter().map(|(name, word)| (name, String::from_utf8_lossy(word))).collect();
        writeln!(out, "{}", json!({ "weight": weight, "context": context }))?;
    }
    Ok(())
}
