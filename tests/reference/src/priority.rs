//! `Syntax::Regex` beside the `regex` crate, whose matches and groups it must give.

use crate::agree::earn_prefilters;
use crate::generate::Choices;
use monexp_core::{Captures, ErrorKind, Limit, Limits, Monexp, Parser, Search, Settled, Syntax};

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
        texts.iter().for_each(|text| same_matches(&ours, &theirs, text));
        earn_prefilters(&ours);
        texts.iter().for_each(|text| same_matches(&ours, &theirs, text));
    }
}

fn same_matches(ours: &Monexp<bool>, theirs: &regex::Regex, text: &str) {
    let spans = |found: Captures<'_, bool>| {
        let groups = found.iter().map(|pair| pair.1.range());
        Vec::from_iter([Some(found.whole().range())].into_iter().chain(groups))
    };
    let their_spans = |found: regex::Captures<'_>| {
        Vec::from_iter(found.iter().map(|group| group.map(|group| group.range())))
    };
    let expected = Vec::from_iter(theirs.captures_iter(text).map(their_spans));
    assert_eq!(
        Vec::from_iter(ours.captures_iter(text).map(spans)),
        expected,
        "{theirs} in {text:?}"
    );
    assert_eq!(ours.contains(text), theirs.is_match(text), "{theirs} in {text:?}");

    let mut locations = ours.capture_locations();
    for start in
        [0, 1, text.len() / 2, text.len()].into_iter().filter(|&at| text.is_char_boundary(at))
    {
        let expected = theirs.captures_at(text, start).map(their_spans);
        assert_eq!(
            ours.captures_at(text, start).unwrap().map(spans),
            expected,
            "{theirs} in {text:?} from {start}"
        );
        let found = ours.captures_read_at(&mut locations, text, start).unwrap();
        let read =
            (0..locations.len()).map(|number| locations.get(number).map(|(start, end)| start..end));
        assert_eq!(
            found.map(|_| Vec::from_iter(read)),
            expected,
            "{theirs} in {text:?} from {start}"
        );
    }
}

/// Checks one pattern over bytes, whole and in a stream, on texts that need not be UTF-8.
pub fn check_bytes(pattern: &str, texts: &[Vec<u8>]) {
    let ours = Parser::<bool>::new()
        .syntax(Syntax::Regex)
        .parse_bytes(pattern)
        .and_then(|expr| expr.compile());
    let (Ok(ours), Ok(theirs)) = (ours, regex::bytes::Regex::new(pattern)) else {
        panic!("{pattern} is refused")
    };
    let whole = regex::bytes::Regex::new(&format!(r"\A(?:{pattern})\z")).unwrap();
    for text in texts {
        let context = format!("{pattern} in {}", text.escape_ascii());
        let expected = Vec::from_iter(theirs.find_iter(text).map(|found| found.range()));
        let found = ours.captures_iter(text).map(|found| found.whole().range());
        assert_eq!(Vec::from_iter(found), expected, "{context}");
        let mut streamed = Vec::new();
        let mut keep = |found: Settled<'_, bool, [u8]>| {
            streamed.push(found.range().start as usize..found.range().end as usize)
        };
        let (mut search, mut stream) =
            (ours.search_stream(Search::Leftmost).unwrap(), ours.stream());
        for byte in text.chunks(1) {
            search.feed(byte, &mut keep).and(stream.feed(byte)).unwrap();
        }
        search.finish(keep).unwrap();
        assert_eq!(streamed, expected, "{context}");
        assert_eq!(
            [ours.is_match(text), stream.finish().unwrap()],
            [whole.is_match(text); 2],
            "{context}"
        );
    }
}

/// Makes a pattern and texts, and checks them.
pub fn everything(choices: &mut Choices) {
    let depth = 2 + choices.below(3);
    check(&pattern(choices, depth), &[(); 4].map(|()| text(choices)));
}
