//! Anchors, look-around, and patterns pasted from elsewhere.

use crate::compile;
use monexp::monad::{LinComb, Set};
use monexp::{
    Expr, Limit, Limits, Monexp, Parser, PlanKind, Search, Semiring, Syntax, Tropical, monexp,
};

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
fn an_anchor_that_only_some_ways_pass_is_the_texts() {
    let words = ["xay", "a,a", "banana"];
    let counts = |e: &Monexp<u64>| words.map(|word| e.weight(word));
    let (field, parsed) =
        (monexp!(Re("(^|,)a(,|$)")), Expr::parse(r#"Re("(^|,)a(,|$)")"#).unwrap());
    assert_eq!(counts(&compile(r#"_* Re("(^|,)a(,|$)") _*"#)), [0, 2, 0]);
    assert_eq!(counts(&monexp!(_* Re("(^|,)a(,|$)") _*)), [0, 2, 0]);
    assert_eq!(counts(&monexp!(_* #field _*)), [0, 2, 0]);
    assert_eq!(
        counts(&(Expr::any().star() * parsed * Expr::any().star()).compile().unwrap()),
        [0, 2, 0]
    );
    for (text, word, weight) in [
        (r#"_* Re("^a|b")"#, "ca", 0),
        (r#"_* Re("(^a)?b")"#, "ab", 2),
        (r#"_* Re("(^a)?b")"#, "cab", 1),
        (r#"Re("^a|b")*"#, "ab", 1),
        (r#"Re("^a|b")*"#, "ba", 0),
        (r#"let r = Re("^a|b"); #r #r"#, "aa", 0),
        (r#"_* (?<=Re("^|,")) a _*"#, "a,aa", 2),
        (r#"_* (Re("a$|b") & _) _*"#, "aba", 2),
        (r#"Re("^a$|^b$") ',' Re("^(a$|b$)")"#, "a,b", 1),
        (r#"_* Re("^a|(^b|^c)d") _*"#, "-a-cd", 2),
    ] {
        let e = compile::<u64>(text);
        assert_eq!(
            (e.weight(word), compile::<u64>(&e.to_string()).weight(word)),
            (weight, weight),
            "{text}"
        );
    }
    // Alone it holds on every whole word, so the pattern still has derivatives.
    assert_eq!(field.expr().weight_via::<LinComb<u64>>("a,"), Ok(1));
    assert_eq!(spans(&field, "a,ba,,a"), [(0, 2), (5, 7)]);
}

#[test]
fn posix_syntax_has_the_anchors_and_the_refusal_of_gnu_grep() {
    assert_eq!(spans(&read(Syntax::Posix, r"\`a|b\'"), "aa`ab'b"), [(0, 1), (6, 7)]);
    let parse = |pattern| Parser::<bool>::new().syntax(Syntax::Posix).parse(pattern);
    for (pattern, meant) in [("[:digit:]", "[[:digit:]]"), ("x[^:é:]+", "[^[:é:]]")] {
        assert!(parse(pattern).unwrap_err().message().contains(meant));
    }
    for pattern in ["[:]", "[:::]", "[:a-z:]", "[a:b:]", "[:a]", "[:[:digit:]:]"] {
        assert!(parse(pattern).unwrap().compile().unwrap().is_match(":"), "{pattern}");
    }
}

#[test]
fn a_search_by_weight_refuses_a_lazy_repeat_that_could_change_it() {
    let (text, one) = ("<b>x</b> <b>y</b>", Tropical::new(1.0));
    let near = Parser::new()
        .syntax(Syntax::Regex)
        .near(true)
        .parse("<b>.*?</b>")
        .unwrap()
        .compile()
        .unwrap();
    for e in [near, compile(r#"Re("<b>.*?</b>")"#), compile(r#"[1]*>Re("<b>.*?</b>")"#)] {
        let errors = [
            e.try_find_best(text).unwrap_err(),
            e.try_find_within(text, one).next().unwrap().unwrap_err(),
            e.try_find_overlapping(text, one).next().unwrap().unwrap_err(),
            e.search_stream(Search::Within(one)).unwrap_err(),
        ];
        assert!(errors.iter().all(|error| error.message().contains("lazy")), "{errors:?}");
        assert_eq!([text, "<b>"].map(|text| e.contains_within(text, one)), [Ok(true), Ok(false)]);
    }
    let no_choice = compile::<Tropical>(r#"Re("<[a-z]*?>")"#);
    assert_eq!(no_choice.find_within(text, one).count(), 2);
}

#[test]
fn a_template_tries_the_ascii_start_of_a_name() {
    let date = read(Syntax::Regex, r"(\d{4})-(?<月>\d\d)");
    for (template, expected) in [
        ("$1年$2月", "2031年04月"),
        ("$月/$0é", "04/2031-04é"),
        ("$1a年 $3年 ${1年} $$1", "$1a年 $3年 ${1年} $1"),
    ] {
        assert_eq!(date.replace_all("2031-04", template), expected);
    }
    let bytes = monexp!(bool over u8: ('0'..='9')_n);
    assert_eq!(bytes.replace_all(b"7", "$n年".as_bytes()), "7年".as_bytes());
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
