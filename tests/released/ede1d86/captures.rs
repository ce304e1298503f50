//! Groups as values, edits, lexers, and replacing in bytes.

use monexp::monad::Symbol;
use monexp::{Captures, Edit, EditKind, Lexeme, Monexp, Replacer, Tropical, monexp};

#[test]
fn groups_are_indexed_parsed_and_shown() {
    let date = monexp!(bool: Re(r"(?<year>\d{4})") '-' (Re(r"\d\d"))_month);
    let found = date.captures("due 2031-04").unwrap();
    assert_eq!(
        [&found[0], &found[1], &found[2], &found["year"]],
        ["2031-04", "04", "2031", "2031"]
    );
    assert_eq!((found.month.parse::<u8>(), format!("{:>3}", found.month)), (Ok(4), " 04".into()));
    assert_eq!(found.which(), Some("year"));
}

#[test]
fn a_near_match_has_edits() {
    let (e, text) = (monexp!(Tropical: ("modern")_word~{swap = 1, "rn" => "m" = 0.25}), "a omdem");
    let found = e.find_within(text, Tropical::new(1.25)).next().unwrap();
    let captures = e.try_captures_of(text, &found).unwrap();
    assert_eq!(captures.edits(), e.captures_of(text, &found).edits());
    let rule @ Edit { kind, range, cost, expected, .. } = &captures.edits()[1];
    assert_eq!((*kind, range, *cost), (EditKind::Rule, &(6..7), 0.25));
    assert_eq!(
        (expected, rule.expected_text()),
        (&vec![Symbol::Char('r'), Symbol::Char('n')], "rn".into())
    );
    use EditKind::*;
    let names = [Insert, Delete, Replace, Swap, Rule].map(|kind| kind.to_string());
    assert_eq!(names, ["insert", "delete", "replace", "swap", "rule"]);
}

#[test]
fn a_sum_of_groups_is_a_lexer() {
    let tokens = monexp!(bool: ("if")_keyword + (Re("[a-z]+"))_name + ' ');
    let kinds =
        tokens.lex("if iffy").map(|Lexeme { name, index, found, .. }| (name, index, found.range()));
    assert_eq!(Vec::from_iter(kinds), [("keyword", 0, 0..2), ("name", 1, 3..7)]);
    assert_eq!(tokens.try_lex("x").next().unwrap().unwrap().name, "name");
}

#[test]
fn bytes_are_replaced() {
    struct Twice;
    impl Replacer<bool, (), [u8]> for Twice {
        fn append(&mut self, captures: &Captures<'_, bool, [u8]>, out: &mut Vec<u8>) {
            out.extend(captures[0].repeat(2));
        }
    }
    let digit: Monexp<bool, [u8]> = monexp!(#[groups(())] bool over u8: ('0'..='9')_n);
    let template = b"<$n>".to_vec();
    for replaced in [
        digit.replace_all(b"a1", b"<$n>"),
        digit.replace_all(b"a1", &template[..]),
        digit.replace_all(b"a1", &template),
        digit.try_replace_all(b"a1", template.clone()).unwrap(),
        digit.replace_all_with(b"a1", |found| [b"<", &found["n"], b">"].concat()),
    ] {
        assert_eq!(*replaced, *b"a<1>");
    }
    assert_eq!(*digit.replace_all(b"a1", Twice), *b"a11");
}
