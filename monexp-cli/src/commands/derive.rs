//! `monexp derive`.

use crate::args::Derive;
use crate::failure::Result;
use crate::weights::{Monad, Weights, WithMonad};
use serde_json::json;
use std::io::Write;

pub fn run(args: &Derive, out: &mut dyn Write) -> Result<()> {
    args.via.run(args.common.weights(Some(args.via), Weights::Nat)?, (args, out))
}

impl WithMonad for (&Derive, &mut dyn Write) {
    type Output = Result<()>;

    fn run<M: Monad>(self) -> Result<()> {
        let (args, out) = self;
        let (source, word) = args.common.source_and_word(args.word.clone())?;
        let expr = source.parse::<M::Weight>()?;
        let ends = word.char_indices().map(|(at, _)| at).chain([word.len()]).filter(|_| args.steps);
        for (end, value) in ends.zip(expr.derivatives::<M>(&word)) {
            let (prefix, value) = (&word[..end], value?);
            value.to_exp().check_overflow()?;
            if args.common.json {
                writeln!(out, "{}", json!({ "word": prefix, "value": value.to_string() }))?;
            } else {
                writeln!(out, "{}: {value}", json!(prefix))?;
            }
        }
        let derivative = expr.derive::<M>(&word)?.to_exp().to_string();
        if args.common.json {
            return Ok(writeln!(out, "{}", json!({ "word": word, "derivative": derivative }))?);
        }
        Ok(writeln!(out, "{derivative}")?)
    }
}
