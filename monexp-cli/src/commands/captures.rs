//! `monexp captures`.

use crate::args::Captures;
use crate::failure::Result;
use crate::weights::{Weight, Weights, WithWeight};
use serde_json::{Value, json};
use std::io::Write;

pub fn run(args: &Captures, out: &mut dyn Write) -> Result<()> {
    let rows = args.common.weights(None, Weights::Nat)?.run(args)?;
    Ok(rows.iter().try_for_each(|row| writeln!(out, "{row}"))?)
}

impl WithWeight for &Captures {
    type Output = Result<Vec<Value>>;

    fn run<W: Weight>(self) -> Result<Vec<Value>> {
        let (source, word) = self.common.source_and_word(self.word.clone())?;
        let compiled = source.compile::<W>()?;
        if self.best {
            let row = |captures: monexp::Captures<'_, W>| {
                let context: Value = captures
                    .iter()
                    .filter_map(|(name, group)| Some((name, group.get()?)))
                    .collect();
                let all: Value = captures
                    .iter()
                    .map(|(name, group)| (name, group.all().collect::<Value>()))
                    .collect();
                json!({ "weight": captures.whole().weight().to_string(), "context": context, "all": all })
            };
            return Ok(compiled.try_captures_whole(&word)?.map(row).into_iter().collect());
        }
        let row = |found: monexp::FinalContext<'_, W>| {
            let context: Value = found
                .context
                .iter()
                .map(|(name, word)| (name, String::from_utf8_lossy(word)))
                .collect();
            json!({ "weight": found.weight.to_string(), "context": context })
        };
        Ok(compiled.final_contexts(&word)?.into_iter().map(row).collect())
    }
}
