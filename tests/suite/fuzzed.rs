//! Inputs that once broke something, through every fuzz target.

use monexp::Parser;
use monexp_reference::fuzz;

const INPUTS: [&str; 4] = [r"b'\é'", r#"b"\xff\u{100}""#, r"(a|^)*\1$", r#""\\u{é"*"#];

#[test]
fn replay() {
    for target in [fuzz::text, fuzz::posix, fuzz::round_trip, fuzz::plans] {
        INPUTS.iter().for_each(|input| target(input.as_bytes()));
    }
}

#[test]
fn a_mistake_in_a_byte_literal_is_blamed_in_full() {
    let blamed = |text: &'static str| {
        &text[Parser::<bool>::new().parse_bytes(text).unwrap_err().span().unwrap()]
    };
    assert_eq!([INPUTS[0], INPUTS[1], "a b'xy'"].map(blamed), [r"\é", INPUTS[1], "'xy'"]);
}

#[test]
fn bytes_and_characters_are_told_apart_by_value_not_by_spelling() {
    let parse = |text| Parser::<bool>::new().parse_bytes(text);
    for (text, word) in [(r#"b"\\u{\xff""#, &b"\\u{\xff"[..]), (r#"b"\u{41}\xff""#, b"A\xff")] {
        assert!(parse(text).unwrap().compile().unwrap().is_match(word), "{text}");
    }
    for mixed in [r#"b"\u0085\xff""#, r#"b"\xff\u{85}""#, r#"b"é\xff""#] {
        let error = parse(mixed).unwrap_err();
        assert!(error.to_string().contains("bytes, not characters"), "{mixed}: {error}");
    }
}
