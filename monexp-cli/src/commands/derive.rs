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
        let ends = word.char_indices().map(|(at, _)| at).chain([word.len()]);
        let mut last = M::zero();
        for (end, value) in ends.zip(expr.derivatives::<M>(&word)) {
            last = value?;
            if args.steps {
                last.to_exp().check_overflow()?;
                let (prefix, value) = (&word[..end], last.to_string());
                match args.common.json {
                    true => writeln!(out, "{}", json!({ "word": prefix, "value": value }))?,
                    false => writeln!(out, "{}: {value}", json!(prefix))?,
                }
            }
        }
        let derivative = last.to_exp();
        derivative.check_overflow()?;
        let derivative = derivative.to_string();
        if args.common.json {
            return Ok(writeln!(out, "{}", json!({ "word": word, "derivative": derivative }))?);
        }
        Ok(writeln!(out, "{derivative}")?)
    }
}
