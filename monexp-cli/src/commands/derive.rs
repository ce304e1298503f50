//! `monexp derive`.

use crate::args::Derive;
use crate::failure::Result;
use crate::weights::Weights;
use serde_json::json;
use std::io::Write;

pub fn run(args: &Derive, out: &mut dyn Write) -> Result<()> {
    let weights = args.common.weights(Some(args.via), Weights::Nat)?;
    let (source, word) = args.common.source_and_word(args.word.clone())?;
    let expr = source.derive(args.via, weights)?;
    let ends = word.char_indices().map(|(at, _)| at).chain([word.len()]);
    for (end, value) in ends.zip(expr.derivatives(&word)) {
        let (prefix, value) = (&word[..end], value?);
        if args.steps {
            value.check_overflow()?;
            match args.common.json {
                true => writeln!(out, "{}", json!({ "word": prefix, "value": value.to_string() }))?,
                false => writeln!(out, "{}: {value}", json!(prefix))?,
            }
        }
        if end == word.len() {
            value.check_overflow()?;
            let derivative = value.expression();
            match args.common.json {
                true => writeln!(out, "{}", json!({ "word": word, "derivative": derivative }))?,
                false => writeln!(out, "{derivative}")?,
            }
        }
    }
    Ok(())
}
