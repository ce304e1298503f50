//! The weighted table, on words too long for the reference. A stream steps the registers, which the
//! reference checks on short words.

use crate::compile;
use monexp::{Arctic, ErrorKind, Limit, Limits, Monexp, Tropical, Viterbi};
use monexp_reference::agree;
use monexp_reference::generate::Choices;
use monexp_reference::model::Model;

fn same_as_a_stream<W: Model>(e: &Monexp<W>, word: &str) {
    match (e.try_weight(word), e.weight_of_iter(word.chars())) {
        (Ok(whole), Ok(streamed)) => {
            assert!(whole.close(&streamed), "`{e}` on {word:?}: {whole}, not {streamed}")
        }
        (whole, streamed) => assert!(streamed.is_err(), "`{e}` on {word:?}: {whole:?}"),
    }
}

fn check<W: Model>() {
    for seed in 0..40 {
        let choices = &mut Choices::seeded(seed);
        let Some((ast, _)) = agree::proper::<W>(choices, 3, false) else { continue };
        for (text, cache) in [
            (format!("_* {ast} _*"), 1 << 20),
            (format!("{ast} _*"), 1 << 20),
            (format!("_* {ast}"), 500),
        ] {
            let e = compile::<W>(&text).with_limits(Limits::DEFAULT.with(Limit::Cache, cache));
            if e.explain().cost.contains("one lookup") {
                (0..3).for_each(|_| same_as_a_stream(&e, &choices.word(100)));
            }
        }
    }
}

#[test]
fn it_agrees_with_the_registers() {
    check::<u64>();
    check::<i64>();
    check::<f64>();
    check::<Tropical>();
    check::<Arctic>();
    check::<Viterbi>();
}

#[test]
fn it_carries_what_grows_and_gives_way_to_what_never_recurs() {
    let word = "gattacaé".repeat(10_000);
    assert_eq!(compile::<u64>("_* ([2]*>(at) + [3]*>(ca)) _* <*[5]").weight(&word), 250_000);
    assert_eq!(compile::<u64>("_* gat _* aca _*").weight(&word), 10_000 * 10_001 / 2);
    assert_eq!(
        compile::<Tropical>(r#""cat"~{insert = 0.5}"#).weight(&word).value(),
        79_997.0 / 2.0
    );
    same_as_a_stream(&compile::<Tropical>(r#""cat"~{insert = 0.1}"#), &word);
    assert_eq!(
        compile::<u64>("([2]*>_)*").try_weight(&word).unwrap_err().kind(),
        ErrorKind::Overflow
    );
}

#[test]
fn explain_says_what_rules_it_out() {
    assert!(compile::<u64>("_* a _*").explain().cost.contains("one lookup in a weighted table"));
    assert!(
        compile::<u64>("Max(a*, _*)")
            .explain()
            .cost
            .contains("no weighted table, as a step has a call")
    );
}
