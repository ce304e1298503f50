//! The bodies of the fuzz targets, kept here so that tests can replay what they found.

use crate::generate::Choices;
use crate::{agree, long, preferred, priority};
use monexp_core::monad::{GradComb, LinComb, Maybe, Set, Support};
use monexp_core::{
    Arctic, BigRational, Error, ErrorKind, Gf2, Lang, Limits, Log, Parser, Semiring, Syntax,
    Tropical,
};

const WORDS: [&str; 4] = ["", "a", "abab", "b é\na"];

fn parser<W: Semiring>() -> Parser<W> {
    let mut limits = Limits::default();
    (limits.size, limits.states, limits.work, limits.weight) = (400, 200, 1_000_000, 4096);
    Parser::new().limits(limits)
}

/// An error's span must be one that a caller can slice the text by.
fn accepted<T>(result: Result<T, Error>, text: &str) -> Option<T> {
    result
        .inspect_err(|error| {
            assert!(error.span().is_none_or(|span| text.get(span).is_some()), "{error}")
        })
        .ok()
}

/// Two ways to an answer agree, unless one of them stops at a limit or does not apply.
#[track_caller]
fn same<T: PartialEq + std::fmt::Debug>(a: Result<T, Error>, b: Result<T, Error>, text: &str) {
    match (a, b) {
        (Ok(a), Ok(b)) => assert_eq!(a, b, "{text}"),
        (Err(error), _) | (_, Err(error)) => {
            assert!(
                matches!(
                    error.kind(),
                    ErrorKind::Limit | ErrorKind::Overflow | ErrorKind::Unsupported
                ),
                "{text}: {error}"
            );
        }
    }
}

/// Any text is refused, or weighs the same by its plan and by its derivatives.
pub fn text(data: &[u8]) {
    let text = String::from_utf8_lossy(data);
    if let Some(expr) = accepted(parser::<i64>().parse(&text), &text) {
        let compiled = expr.compile().unwrap();
        for word in WORDS {
            same(compiled.try_weight(word), expr.weight_via::<GradComb<i64>>(word), &text);
            compiled.try_captures_iter(word).for_each(drop);
        }
        if let Ok(part) =
            expr.automaton::<GradComb<i64>>().and_then(|mut automaton| automaton.explore(6))
        {
            let _ = (
                part.to_svg(),
                serde_json::from_str::<serde_json::Value>(&part.to_json()).unwrap(),
            );
        }
    }
    if let Some(expr) = accepted(parser::<bool>().parse_bytes(&text), &text) {
        let (compiled, word) = (expr.compile().unwrap(), b"a\xffb");
        same(compiled.try_weight(word), expr.weight_via::<Maybe>(word), &text);
    }
    accepted(parser::<Lang>().parse(&text), &text);
}

/// Any POSIX pattern is refused, or its search, its captures and its plan agree.
pub fn posix(data: &[u8]) {
    let text = String::from_utf8_lossy(data);
    let parser = parser::<bool>().syntax(Syntax::Posix).ignore_case(data.len().is_multiple_of(4));
    let Some(expr) = accepted(parser.parse(&text), &text) else { return };
    preferred::check(&expr, &text, &WORDS.map(String::from));
    let compiled = expr.compile().unwrap();
    for word in WORDS {
        let first = compiled.try_captures_iter(word).next().transpose();
        same(
            first.map(|first| first.is_some_and(|c| c.whole().as_str() == word)),
            compiled.try_is_match(word),
            &text,
        );
        same(
            compiled.final_contexts(word).map(|all| !all.is_empty()),
            compiled.try_is_match(word),
            &text,
        );
        same(expr.weight_via::<LinComb<bool>>(word), compiled.try_is_match(word), &text);
    }
}

/// `Syntax::Regex` gives what the `regex` crate does, for any text as a pattern and for a random one.
pub fn regex(data: &[u8]) {
    match data.split_first() {
        Some((b'=', pattern)) => {
            priority::check(&String::from_utf8_lossy(pattern), &WORDS.map(String::from))
        }
        _ => priority::everything(&mut Choices::new(data)),
    }
}

/// What is printed parses back, with the same weights: an expression, and its derivative.
pub fn round_trip(data: &[u8]) {
    let text = String::from_utf8_lossy(data);
    let weigh = |text: &str, word| parser::<BigRational>().parse(text)?.compile()?.try_weight(word);
    if let Ok(expr) = parser::<BigRational>().parse(&text) {
        let printed = expr.to_string();
        WORDS.iter().for_each(|word| same(weigh(&text, word), weigh(&printed, word), &printed));
        if let Ok(derivative) = expr.derive::<LinComb<BigRational>>("a") {
            let printed = derivative.to_exp().to_string();
            same(weigh(&text, "abab"), weigh(&printed, "bab"), &printed);
        }
    }
    let weigh = |text: &str, word| parser::<bool>().parse_bytes(text)?.compile()?.try_weight(word);
    if let Ok(expr) = parser::<bool>().parse_bytes(&text) {
        let printed = expr.to_string();
        // The derivative by the first byte of `é` holds half a character.
        let word = "éaé".as_bytes();
        same(weigh(&text, word), weigh(&printed, word), &printed);
        if let Ok(derivative) = expr.derive::<Set>(&word[..1]) {
            let printed = derivative.to_exp().to_string();
            same(weigh(&text, word), weigh(&printed, &word[1..]), &printed);
        }
    }
}

/// Every plan and monad agrees with the reference.
pub fn plans(data: &[u8]) {
    let choices = Choices::new(data);
    let choices = if data.len().is_multiple_of(4) { choices.with_edits() } else { choices };
    let choices =
        &mut if data.len().is_multiple_of(3) { choices.with_assertions() } else { choices };
    let check = choices.pick::<fn(&mut Choices, bool)>(&[
        agree::everything::<bool>,
        agree::everything::<u64>,
        agree::everything::<i64>,
        agree::everything::<Tropical>,
        agree::everything::<Gf2>,
        agree::everything::<Lang>,
        crate::ranked::everything::<Tropical>,
        crate::ranked::everything::<bool>,
        preferred::everything::<bool>,
        preferred::everything::<Tropical>,
        preferred::everything::<i64>,
        |choices, _| long::sums::<u64>(choices, 3000),
        |choices, _| long::sums::<i64>(choices, 3000),
        |choices, _| long::sums::<Arctic>(choices, 3000),
        |choices, _| long::searches::<Tropical>(choices, 1500),
        |choices, _| long::sums::<Gf2>(choices, 3000),
        |choices, _| long::sums::<Log>(choices, 3000),
        |choices, _| long::models::<Log>(choices, 1500),
        |choices, _| long::models::<Tropical>(choices, 1500),
        crate::ranked::everything::<Arctic>,
        |choices, _| crate::distance::everything(choices),
        |choices, _| crate::sets::everything::<i64>(choices),
        |choices, _| crate::sets::within::<Tropical>(choices, &["0", "1", "1.5", "2"]),
    ]);
    let captures = choices.below(2) == 1;
    check(choices, captures);
}
