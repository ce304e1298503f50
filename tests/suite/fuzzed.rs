//! Inputs that once broke something, through every fuzz target.

use monexp::Parser;
use monexp_reference::fuzz;

const INPUTS: [&str; 3] = [r"b'\é'", r#"b"\xff\u{100}""#, r"(a|^)*\1$"];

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
