//! Every engine against the reference, on random expressions.

use monexp_reference::generate::Choices;
use monexp_reference::model::Model;
use monexp_reference::{agree, for_each_model, priority};

fn sample<W: Model>(captures: bool) {
    let count = if ["bool", "nat"].contains(&W::CLI) { 400 } else { 100 };
    for seed in 0..count {
        agree::everything::<W>(&mut Choices::seeded(seed * 16 + W::NAME.len() as u64), captures);
    }
}

#[test]
fn agree_without_captures() {
    for_each_model!(sample(false));
}

#[test]
fn agree_with_captures() {
    for_each_model!(sample(true));
}

#[test]
fn agree_with_assertions() {
    fn sample<W: Model>() {
        for seed in 0..if ["bool", "nat"].contains(&W::CLI) { 400 } else { 60 } {
            let choices = &mut Choices::seeded(seed * 16 + W::NAME.len() as u64).with_assertions();
            agree::everything::<W>(choices, seed % 3 == 0);
        }
    }
    for_each_model!(sample());
}

#[test]
fn regex_syntax_agrees_with_the_regex_crate() {
    (0..400).for_each(|seed| priority::everything(&mut Choices::seeded(seed)));
}
