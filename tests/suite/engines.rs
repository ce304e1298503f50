//! Every engine against the reference, on random expressions.

use monexp_reference::generate::Choices;
use monexp_reference::model::Model;
use monexp_reference::series::Ast;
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

/// Scalars of 2³², so that the reference overflows where an engine need not.
#[test]
fn agree_at_the_edge_of_overflow() {
    fn sample<W: Model>() -> usize {
        let (mut overflows, large) = (0, |e: &Ast| Ast::Left("4294967296", e.clone().into()));
        for seed in 0..150 {
            let choices = &mut Choices::seeded(seed);
            let [Some((a, _)), Some((b, _))] =
                [2, 2].map(|depth| agree::proper::<W>(choices, depth, false))
            else {
                continue;
            };
            let huge = Ast::Product(large(&a).into(), large(&b).into());
            let word = choices.word(3);
            for ast in [
                Ast::Call("Min", vec![huge.clone(), b.clone()]),
                Ast::Call("Spread", vec![huge.clone(), huge.clone()]),
                Ast::Sum(vec![huge.clone(), Ast::Left(W::SCALARS[0], huge.clone().into())]),
                huge,
            ] {
                let compiled = crate::compile::<W>(&ast.to_string());
                agree::weight(&compiled, &ast, &word);
                overflows += usize::from(ast.weight::<W>(&word).is_overflow());
            }
        }
        overflows
    }
    assert!(sample::<u64>() > 20 && sample::<i64>() > 20);
}

#[test]
#[should_panic(expected = "the weight of")]
fn a_wrong_weight_fails_where_the_reference_overflows() {
    let large = |e| Ast::Left("4294967296", Box::new(e));
    agree::weight(&crate::compile::<u64>("a"), &large(large(Ast::Atom("a", |w| w == "a"))), "a");
}
