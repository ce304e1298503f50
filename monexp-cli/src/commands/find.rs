//! `monexp find`.

use crate::args::Find;
use crate::erased::compiled::Found;
use crate::failure::{Failure, Result};
use crate::source::refuse_extra;
use crate::weights::Weights;
use serde_json::{Value, json};
use std::io::Write;

/// Tells whether there was a match.
pub fn run(Find { common, text, file }: &Find, out: &mut dyn Write) -> Result<bool> {
    let weights = common.weights(None, Weights::Nat)?;
    let ([source], mut texts) = common.sources(text.clone())?;
    let compiled = source.compile(weights)?;
    let text = match texts.pop() {
        Some(_) if file.is_some() => return Err(Failure::new("give TEXT or `--file`, not both")),
        Some(text) => refuse_extra(&texts).map(|()| text)?,
        None => common
            .open(file.as_deref())?
            .into_string(monexp::Limit::Memory, common.limits().memory)?,
    };
    let mut any = false;
    let print = &mut |Found { span, weight, groups }: Found<'_>| {
        any = true;
        if !common.json {
            return Ok(writeln!(out, "{span:?}\t{weight}\t{}", json!(&text[span.clone()]))?);
        }
        let spans =
            groups.iter().map(|pair| pair.1.range().map(|span| json!([span.start, span.end])));
        let (weight, groups) = (weight.to_string(), spans.collect::<Value>());
        let row =
            json!({ "start": span.start, "end": span.end, "weight": weight, "groups": groups });
        Ok(writeln!(out, "{row}")?)
    };
    if common.json { compiled.captures(&text, print) } else { compiled.find(&text, print) }?;
    Ok(any)
}
