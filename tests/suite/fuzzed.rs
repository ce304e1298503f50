//! Inputs that once broke something, through every fuzz target.

use monexp::monad::{Set, Support};
use monexp::{Lang, Parser};
use monexp_reference::fuzz;

const INPUTS: [&str; 5] =
    [r"b'\é'", r#"b"\xff\u{100}""#, r"(a|^)*\1$", r#""\\u{é"*"#, "(_*)_x a $x"];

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

#[test]
fn a_high_byte_is_never_read_or_printed_as_a_character() {
    let parse = |text| Parser::<bool>::new().parse_bytes(text);
    let begun = parse(r#"(a)_x^b"\xff" $x"#).unwrap().compile().unwrap();
    assert!(begun.is_match(b"a\xffa") && !begun.is_match("aÿa".as_bytes()));

    let derivative = parse("(_ a)_x $x").unwrap().derive::<Set>(b"\xff").unwrap();
    assert_eq!(derivative.to_exp().to_string(), r#"(a)_x^b"\xff" $x"#);
    let derivative = parse("(_)_x a $x").unwrap().derive::<Set>(b"\xffa").unwrap();
    assert!(derivative.to_string().contains(r#"{x = b"\xff"}"#), "{derivative}");

    let error = parse(r#"Re(b"\xff")"#).unwrap_err();
    assert!(error.to_string().contains("a pattern is text"), "{error}");
    assert!(parse(r#"Re(r"(?-u:\xff)")"#).unwrap().compile().unwrap().is_match(b"\xff"));
    let weight = |text| Parser::<Lang>::new().parse(text);
    assert!(weight(r#"["\xe9"]*>a"#).is_err() && weight(r#"["\u{e9}"]*>a"#).is_ok());
}
