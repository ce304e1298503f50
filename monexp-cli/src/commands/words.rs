//! The commands about all the words of an expression: `words` and `total`.

use crate::args::{Total, Words};
use crate::erased::compiled::TOO_MUCH;
use crate::failure::Result;
use crate::weights::Weights;
use rand::SeedableRng;
use rand::rngs::Xoshiro256PlusPlus;
use serde_json::json;
use std::hash::{BuildHasher, RandomState};
use std::io::Write;

pub fn list(args: &Words, out: &mut dyn Write) -> Result<()> {
    let compiled = args.common.only_source()?.compile(args.common.weights(None, Weights::Nat)?)?;
    let mut show = |(word, weight): (String, String)| match args.common.json {
        true => writeln!(out, "{}", json!({ "word": word, "weight": weight })),
        false => writeln!(out, "{}\t{weight}", json!(word)),
    };
    if !args.sample {
        let words = if args.best {
            compiled.best_words(args.count)
        } else {
            compiled.first_words(args.count)
        };
        return Ok(words?.into_iter().try_for_each(show)?);
    }
    let seed = args.seed.unwrap_or_else(|| RandomState::new().hash_one(()));
    let mut rng = Xoshiro256PlusPlus::seed_from_u64(seed);
    for _ in 0..args.count {
        let word = compiled.sample(&mut rng, args.length.clone().unwrap_or(0..=usize::MAX))?;
        let weight = compiled.weight(&word).unwrap_or_else(|_| TOO_MUCH.into());
        show((word, weight))?;
    }
    Ok(())
}

pub fn total(args: &Total, out: &mut dyn Write) -> Result<()> {
    let compiled = args.common.only_source()?.compile(args.common.weights(None, Weights::Nat)?)?;
    let total = compiled.total(args.length)?;
    Ok(match args.common.json {
        true => writeln!(out, "{}", json!({ "weight": total })),
        false => writeln!(out, "{total}"),
    }?)
}
