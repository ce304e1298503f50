//! Anchors, look-around, and patterns pasted from elsewhere.

use crate::compile;
use monexp::monad::Set;
use monexp::{Expr, Limit, Limits, Monexp, Parser, PlanKind, Semiring, Syntax, monexp};

fn spans<W: Semiring, G>(e: &Monexp<W, str, G>, text: &str) -> Vec<(usize, usize)> {
    e.find_iter(text).map(|found| (found.start(), found.end())).collect()
}

fn read(syntax: Syntax, pattern: &str) -> Monexp<bool> {
    Parser::new().syntax(syntax).parse(pattern).unwrap().compile().unwrap()
}

#[test]
fn a_pasted_pattern_means_what_it_meant() {
    for (expression, text, expected) in [
        (r#"Re("^The")"#, "The The", &[(0, 3)][..]),
        (r#"Re("a$") + (Re("^b"))_x?"#, "bab", &[(0, 1), (2, 2), (3, 3)]),
        (r#"Re("^a$") ',' Re("^b$")"#, "a,b", &[(0, 3)]),
        (r#"Re("<.+?>")"#, "<a><b>", &[(0, 3), (3, 6)]),
        (r#"Re(r"(?m)^a\n")"#, "a\nba\n", &[(0, 2)]),
        (r#"Re(r"\bcat\b")"#, "cat concat écat", &[(0, 3)]),
    ] {
        assert_eq!(spans(&compile::<bool>(expression), text), expected, "{expression}");
        let counted = compile::<u64>(expression);
        assert_eq!(spans(&counted, text), expected, "{expression}");
        assert_eq!(spans(&compile::<u64>(&counted.to_string()), text), expected, "{counted}");
    }
    assert_eq!(spans(&monexp!(Re("<.+?>")), "<a><b>"), [(0, 3), (3, 6)]);
    assert_eq!(spans(&monexp!(bool: Re("^a")), "aa"), [(0, 1)]);
}

#[test]
fn a_splice_decides_whether_a_pattern_is_first() {
    let part = monexp!(bool: Re("^a"));
    assert_eq!(spans(&monexp!(bool: #part b?), "aab"), [(0, 1)]);
    assert_eq!(spans(&monexp!(bool: b #part), "aba"), [(1, 3)]);
}

#[test]
fn laziness_in_a_larger_expression_is_refused_where_it_matters() {
    let e = monexp!(bool: Re("<.+?>") '!'?);
    assert!(e.is_match("<a><b>") && e.contains("x<a>"));
    let error = e.try_find("<a><b>").unwrap_err();
    assert!(error.message().contains("lazy") && error.help().unwrap().contains('!'), "{error:?}");
}

#[test]
fn named_groups_of_a_pattern_come_after_the_expressions_own() {
    let e = monexp!(bool: Re(r"(?<year>\d{4})") '-' (Re(r"\d\d"))_month);
    let found = e.captures("due 2031-04").unwrap();
    assert_eq!(found.iter().map(|pair| pair.0).collect::<Vec<_>>(), ["month", "year"]);
    assert_eq!(e.replace_all("due 2031-04", "$month/$year"), "due 04/2031");
    assert_eq!(e.final_contexts("2031-04").unwrap()[0].context.iter().count(), 1);
}

#[test]
fn each_syntax_has_its_own_preference() {
    assert_eq!(spans(&read(Syntax::Regex, "a|ab"), "ab"), [(0, 1)]);
    assert_eq!(spans(&read(Syntax::Posix, "a|ab"), "ab"), [(0, 2)]);
    assert_eq!(
        spans(&read(Syntax::Posix, r"\<a|b\>|\Bc\b"), "aa bb c cc"),
        [(0, 1), (4, 5), (9, 10)]
    );
    assert_eq!(spans(&read(Syntax::Literal, "a|("), "a|("), [(0, 3)]);
}

#[test]
fn anchors_keep_the_fixed_plans() {
    assert_eq!(monexp!(#[constant_memory] Start() a*).plan(), PlanKind::Registers);
    assert_eq!(monexp!(bool: _* Re(r"\bcat\b") _*).plan(), PlanKind::Table);
    assert_eq!(monexp!(#[constant_memory] _* Re(r"\b\w") _*).weight("one, två 3"), 3);
}

#[test]
fn what_cannot_honour_an_assertion_names_it() {
    let error = Expr::<bool>::parse("a (?=b)").unwrap().automaton::<Set>().map(drop).unwrap_err();
    assert!(error.message().contains("(?=b)"), "{error}");
    let error = Expr::<bool>::parse("(a)_x (?=$x)").unwrap_err();
    assert!(error.message().contains("back-reference"), "{error}");
}

#[test]
fn the_work_limit_bounds_a_whole_search() {
    let limits = Limits::DEFAULT.with(Limit::Work, 100_000);
    let e = compile::<i64>("gat _* + [-1]*>(gat _*) + gat").with_limits(limits);
    let text = "gat".repeat(20_000);
    let error = e.try_find_iter(&text).find_map(Result::err).unwrap();
    assert_eq!(error.limit(), Some(Limit::Work));
}
