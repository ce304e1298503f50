//! `Syntax::Regex` beside the `regex` crate, whose matches and groups it must give.

use crate::generate::Choices;
use monexp_core::{ErrorKind, Limit, Limits, Parser, Syntax};

const ATOMS: [&str; 20] = [
    "a",
    "b",
    "a",
    "ab",
    "",
    ".",
    "é",
    "[ab]",
    "[^a]",
    r"\w",
    " ",
    "^",
    "$",
    r"\b",
    r"\B",
    "(?m:^)",
    "(?Rm:$)",
    r"\<",
    r"(?-u:\b{end-half})",
    "(?i:aB)",
];
const REPEATS: [&str; 12] =
    ["*", "+", "?", "*?", "+?", "??", "{2}", "{0,2}", "{1,3}?", "{2,}", "{2,}?", "{0}"];

/// A random pattern.
pub fn pattern(choices: &mut Choices, depth: usize) -> String {
    let Some(depth) = depth.checked_sub(1) else { return choices.pick(&ATOMS).into() };
    let (form, first) = (choices.below(9), pattern(choices, depth));
    match form {
        0 => first,
        1..=3 => first + &pattern(choices, depth),
        4 => format!("(?:{first}|{})", pattern(choices, depth)),
        5 => format!("(?:{first}|{}|{})", pattern(choices, 0), pattern(choices, depth)),
        6 => format!("({first})"),
        _ => format!("({}{first}){}", choices.pick(&["", "?:"]), choices.pick(&REPEATS)),
    }
}

/// A random text, with runs that are long enough for a search to pause in.
pub fn text(choices: &mut Choices) -> String {
    let piece = |choices: &mut Choices| {
        let piece = choices.pick(&["a", "b", "ab", "a", " ", "\n", "\r\n", "é", "語", "B"]);
        piece.repeat(choices.pick(&[1, 1, 1, 1, 1, 1, 1, 2, 2, 3, 1, 1, 90]))
    };
    (0..choices.below(12)).map(|_| piece(choices)).collect()
}

/// Checks one pattern on some texts, with a roomy cache, with one that is soon full, and with none.
pub fn check(pattern: &str, texts: &[String]) {
    let limits = Limits::DEFAULT.with(Limit::Size, 2000);
    let ours = Parser::<bool>::new().syntax(Syntax::Regex).limits(limits).parse(pattern);
    let (ours, theirs) = match (ours, regex::Regex::new(pattern)) {
        (Ok(ours), Ok(theirs)) => (ours, theirs),
        (Err(error), Ok(_)) => return assert_eq!(error.kind(), ErrorKind::Limit, "{pattern}"),
        (_, Err(regex::Error::CompiledTooBig(_))) => return,
        (ours, Err(_)) => return assert!(ours.is_err(), "{pattern}"),
    };
    for limits in [1 << 20, 600, 0].map(|cache| limits.with(Limit::Cache, cache)) {
        let ours = ours.clone().with_limits(limits.with(Limit::States, 50)).compile().unwrap();
        for text in texts {
            let found = ours.captures_iter(text).map(|found| {
                let groups = found.iter().map(|pair| pair.1.range());
                Vec::from_iter([Some(found.whole().range())].into_iter().chain(groups))
            });
            let expected = theirs.captures_iter(text).map(|found| {
                Vec::from_iter(found.iter().map(|group| group.map(|group| group.range())))
            });
            assert_eq!(Vec::from_iter(found), Vec::from_iter(expected), "{pattern} in {text:?}");
            assert_eq!(ours.contains(text), theirs.is_match(text), "{pattern} in {text:?}");
        }
    }
}

/// Makes a pattern and texts, and checks them.
pub fn everything(choices: &mut Choices) {
    let depth = 2 + choices.below(3);
    check(&pattern(choices, depth), &[(); 4].map(|()| text(choices)));
}
