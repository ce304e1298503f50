//! Tables on bytes.

use crate::compile;
use monexp_core::compiler::Plan;
use monexp_core::generated::Table;
use monexp_core::{Parser, Syntax};
use monexp_reference::generate::{Choices, all_words};

fn table(text: &str) -> Table {
    let Plan::Table(table) = crate::plan::<bool>(text) else { panic!("{text}") };
    table
}

/// The first and last characters of each length of UTF-8, and those around a change of one byte.
const EDGES: &str = "\0a\x7f\u{80}\u{bf}\u{c0}\u{ff}\u{100}\u{7ff}\u{800}\u{83f}\u{840}\u{fff}\u{1000}\u{d7ff}\
    \u{e000}\u{e001}\u{ffff}\u{10000}\u{10fff}\u{11000}\u{3ffff}\u{40000}\u{10fffe}\u{10ffff}";

#[test]
fn a_range_ends_exactly_at_any_character() {
    let choices = &mut Choices::seeded(1);
    let edges: Vec<char> = EDGES.chars().collect();
    for &first in &edges {
        let mut ends = [first, choices.pick(&edges)];
        ends.sort_unstable();
        let text = format!("{:?}..={:?} a", ends[0], ends[1]);
        let (table, counted) = (compile::<bool>(&text), compile::<u64>(&text));
        for c in &edges {
            let (word, expected) = (format!("{c}a"), (ends[0]..=ends[1]).contains(c));
            assert_eq!(
                [table.is_match(&word), counted.is_match(&word)],
                [expected; 2],
                "{text} {c:?}"
            );
        }
    }
}

#[test]
fn bytes_are_not_read_as_characters() {
    let e = Parser::<bool>::new().parse_bytes(r"b'\x80'..=b'\xc3' _").unwrap().compile().unwrap();
    for byte in 0..=255 {
        assert_eq!(e.is_match(&[byte, 0xa9]), (0x80..=0xc3).contains(&byte));
    }
}

#[test]
fn a_character_takes_states_only_where_it_is_told_apart() {
    for (text, states, columns) in [
        ("_", 3, 2),
        ("a _", 4, 3),
        ("'é'", 4, 5),
        ("'é' _", 5, 5),
        ("'語'", 5, 6),
        ("'À'..='ÿ'", 3, 3),
        ("('é' + 'è') 'é'", 6, 6),
    ] {
        let table = table(text);
        assert_eq!((table.states(), table.width), (states, columns), "{text}");
    }
}

#[test]
fn a_table_knows_when_the_rest_cannot_matter() {
    let has_full_state = |text| table(text).full != 0;
    assert_eq!(["a _*", "a", "a*", "_* a"].map(has_full_state), [true, false, false, false]);
    let e = compile::<bool>("a _* + b a*");
    assert_eq!(
        ["a", "b"].map(|first| e.is_match(&format!("{first}{}c", "a".repeat(300)))),
        [true, false]
    );
}

#[test]
fn only_a_small_table_reads_two_bytes_at_once() {
    let lengths = ["(abc){800}", "(abc){2000}"].map(|text| table(text).pairs.len());
    assert_eq!(lengths, [2402 * 5 * 5, 0]);
}

#[test]
fn tables_are_minimal() {
    let words = all_words("ab", 6);
    for text in
        ["_* a _{3}", "(aa + aaa)* b", "(a + b)* aba (a + b)* & !(_* bb)", "(a{3})* + (a{2})*"]
    {
        let (text, rests) = (format!("({text}) & (a + b)*"), all_words("ab", 5));
        let e = compile::<bool>(&text);
        let future = |word: &str| {
            Vec::from_iter(rests.iter().map(|rest| e.is_match(&[word, rest].concat())))
        };
        let futures: std::collections::BTreeSet<_> =
            words.iter().map(|word| future(word)).chain([future("c")]).collect();
        assert_eq!(table(&text).states(), futures.len(), "{text}");
    }
}

#[test]
fn anchors_hold_only_at_the_ends_of_the_text() {
    let posix = |text| Parser::<bool>::new().syntax(Syntax::Posix).parse(text).unwrap().compile();
    for (pattern, text, expected) in [
        ("^a", "aa", &[0][..]),
        ("a$", "aa", &[1]),
        ("^^a$$", "a", &[0]),
        ("a$^", "a", &[]),
        ("$^", "", &[0]),
        ("$^", "a", &[]),
        ("^.*$|b", "ab", &[0]),
    ] {
        let e = posix(pattern).unwrap();
        assert_eq!(
            Vec::from_iter(e.find_iter(text).map(|found| found.start())),
            expected,
            "{pattern}"
        );
    }
}
