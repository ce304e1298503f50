//! `monexp find`.

use crate::args::Find;
use crate::failure::{Failure, Result};
use crate::source::refuse_extra;
use crate::weights::{Weight, Weights, WithWeight};
use serde_json::{Value, json};
use std::io::Write;

/// Tells whether there was a match.
pub fn run(args: &Find, out: &mut dyn Write) -> Result<bool> {
    args.common.weights(None, Weights::Nat)?.run((args, out))
}

impl WithWeight for (&Find, &mut dyn Write) {
    type Output = Result<bool>;

    fn run<W: Weight>(self) -> Result<bool> {
        let (Find { common, text, file }, out) = self;
        let ([source], mut texts) = common.sources(text.clone())?;
        let compiled = source.compile::<W>()?;
        let text = match texts.pop() {
            Some(_) if file.is_some() => {
                return Err(Failure::new("give TEXT or `--file`, not both"));
            }
            Some(text) => refuse_extra(&texts).map(|()| text)?,
            None => common
                .open(file.as_deref())?
                .into_string(monexp::Limit::Memory, common.limits().memory)?,
        };
        let mut any = false;
        if !common.json {
            for found in compiled.try_find_iter(&text) {
                let found = found?;
                writeln!(
                    out,
                    "{:?}\t{}\t{}",
                    found.range(),
                    found.weight(),
                    json!(found.as_str())
                )?;
                any = true;
            }
            return Ok(any);
        }
        for captures in compiled.try_captures_iter(&text) {
            let captures = captures?;
            let groups: Value = captures
                .iter()
                .map(|(_, group)| group.range().map(|span| json!([span.start, span.end])))
                .collect();
            let found = captures.whole();
            writeln!(
                out,
                "{}",
                json!({ "start": found.start(), "end": found.end(), "weight": found.weight().to_string(), "groups": groups })
            )?;
            any = true;
        }
        Ok(any)
    }
}
