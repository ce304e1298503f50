//! Every engine against the reference, on random expressions.

use monexp_reference::generate::Choices;
use monexp_reference::model::Model;
use monexp_reference::{agree, for_each_model};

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
