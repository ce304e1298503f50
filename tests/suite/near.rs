//! `E~`: its options, its edits, and what it refuses.

use crate::compile;
use monexp::monad::{LinComb, Symbol};
use monexp::{EditKind, Expr, Limit, Monexp, PlanKind, Tropical, monexp};
use monexp_reference::agree;
use monexp_reference::generate::Choices;

#[test]
fn every_plan_and_monad_agrees_with_the_definition() {
    for seed in 0..12 {
        let choices = || Choices::seeded(seed).with_edits();
        agree::everything::<Tropical>(&mut choices(), seed % 4 == 0);
        agree::everything::<bool>(&mut choices(), seed % 4 == 1);
        agree::everything::<u64>(&mut choices(), seed % 4 == 2);
        agree::everything::<monexp::Gf2>(&mut choices(), false);
    }
}

#[test]
fn the_body_may_hold_patterns_calls_and_another_near() {
    for (text, word, cost) in [
        (r#"(Re("[ab]{3}") & !(_* bb _*))~"#, "bbb", 1.0),
        (r#"(([1]*>a)* & ([2]*>_){2,})~"#, "b", 8.0),
        (r#"("abcd"~{max = 2, replace = 0.5, delete = inf})~{delete = 0.25}"#, "xbd", 0.75),
        (r#"(a ("bc"* d)* e)~{insert = inf, replace = inf}"#, "accbe", 4.0),
        (r#""abc"~{max = 0.3, insert = 0.1, delete = 0.2}"#, "xab", 0.1 + 0.2),
        ("(([-1]*>a)*)~", "aab", -2.0),
        ("a~inf", "bb", 2.0),
        ("([-2]*>(ab) + [1]*>b)~0", "xxb", 0.0),
    ] {
        let e = compile::<Tropical>(text);
        assert_eq!(e.weight(word).value(), cost, "{text}");
        assert_eq!(e.expr().weight_via::<LinComb<_>>(word).unwrap().value(), cost, "{text}");
        assert_eq!(compile::<Tropical>(&e.to_string()).weight(word).value(), cost, "{e}");
    }
}

#[test]
fn what_is_printed_parses_back() {
    for text in [
        "(a~){2}",
        "a~ . 1",
        "a~ . inf",
        "a~1 . 0 + b",
        "a b~ -> c",
        "(ab)~{swap = 1/2, '\"' => \"\" = 1e-3}*",
    ] {
        let e = compile::<Tropical>(text);
        assert_eq!(Expr::<Tropical>::parse(&e.to_string()).unwrap().term(), e.expr().term(), "{e}");
    }
}

#[test]
fn a_rule_that_ignores_case_prints_each_case() {
    let e = monexp::Parser::<Tropical>::new()
        .ignore_case(true)
        .parse(r#""m"~{"m" => "rn" = 0.25}"#)
        .unwrap();
    assert_eq!(compile::<Tropical>(&e.to_string()).weight("rN").value(), 0.25);
}

#[test]
fn a_bound_is_not_missed_by_rounding() {
    let e = monexp!(Tropical: "abc"~{replace = 0.1});
    assert_eq!(e.find_within("xyz", Tropical::new(0.3)).count(), 1);
}

#[test]
fn captures_give_the_edits_and_the_groups_inside() {
    let e = monexp!(Tropical: '<' (("mod")_first "ern" ("times")_last)~{swap = 1, "rn" => "m" = 0.25} '>');
    let found = e.captures_whole("<omdemtimés>").unwrap();
    assert_eq!((found.first.get(), found.last.get()), (Some("omd"), Some("timés")));
    let edits: Vec<_> = found.edits().iter().map(|edit| (edit.kind, edit.cost)).collect();
    assert_eq!(edits[..2], [(EditKind::Swap, 1.0), (EditKind::Rule, 0.25)]);
    assert_eq!(edits.iter().map(|edit| edit.1).sum::<f64>(), found.whole().weight().value());
    assert_eq!(
        (found.edits()[1].range.clone(), &found.edits()[1].expected[..]),
        (5..6, &['r', 'n'].map(Symbol::Char)[..])
    );

    let read =
        monexp!(bool: (_{2,4})_cell "GAGTGA"~{max = 1, insert = inf, delete = inf} (_{2})_tag _*);
    assert_eq!(read.plan(), PlanKind::Table);
    let found = read.captures_whole("CCCGATTGAACTT").unwrap();
    assert_eq!(
        (found.cell.get(), found.tag.get(), found.edits()[0].range.clone()),
        (Some("CCC"), Some("AC"), 5..6)
    );
}

#[test]
fn bytes_tokens_and_splices_can_be_near() {
    let rise = monexp!(#[constant_memory] Tropical over i32: (Sym(1) Sym(2) Sym(3))~{swap = 0.5});
    assert_eq!(
        rise.find_best(&[7, 2, 1, 3, 7]).map(|found| (found.range(), found.weight().value())),
        Some((1..4, 0.5))
    );
    assert!(monexp!(bool over u8: "é"~{max = 0.5, b"\xc3" => "" = 0.5}).is_match(b"\xa9"));
    let (word, cost) = (monexp!(Tropical: "cat"), Tropical::new(2.0));
    assert_eq!(monexp!(Tropical: #word~).weight("cart").value(), 1.0);
    assert_eq!(monexp!(Tropical: ([cost]*>"cat")~2.5).weight("cart").value(), f64::INFINITY);
}

#[test]
fn a_long_list_of_words_fits_under_one() {
    let spell = |n: u64| format!("{:x}", n.wrapping_mul(0x9e37_79b9_7f4a_7c15) >> 32);
    let list = (0..3000).map(|n| format!("{:?}", spell(n))).collect::<Vec<_>>().join(" + ");
    let (e, typed) =
        (compile::<Tropical>(&format!("({list})~1")), format!("z{}", &spell(1234)[1..]));
    assert_eq!((e.weight(&typed).value(), e.is_match("zzzz")), (1.0, false));
    assert_eq!(e.captures_whole(&typed).unwrap().edits()[0].kind, EditKind::Replace);
}

#[test]
fn a_mistake_is_named_on_its_token() {
    for (text, token, cause) in [
        ("cat~1", "~", "ambiguous"),
        ("a~-1", "-1", "negative"),
        ("a~{swap = NaN}", "NaN", "number"),
        ("a~{insert = 1 2}", "1 2", "number"),
        ("a~{insert = 1e-12}", "1e-12", "fine"),
        ("a~{cost = 1}", "cost", "unknown"),
        ("a~{max = 1, max = 2}", "max", "twice"),
        (r#"a~{"" => "" = 1}"#, r#""" => """#, "empty"),
        ("Max(a, b)~", "Max", "automaton"),
        ("(Start() a)~", "~", "assertion"),
        (r#"Re("^a")~"#, "~", "anchor"),
        ("((a)_x)~ $x", "_x", "back-reference"),
        ("(([-2]*>a)*)~", "~", "improper"),
        ("(([-1]*>a)*)~1", "~1", "finite"),
    ] {
        let error = Expr::<Tropical>::parse(text).unwrap_err();
        assert!(
            &text[error.span().unwrap()] == token && error.message().contains(cause),
            "{text}: {error:?}"
        );
    }
    assert!("([2]*>a)~1".parse::<Monexp<u64>>().unwrap_err().message().contains("tropical"));
    let parser =
        monexp::Parser::<bool>::new().limits(monexp::Limits::DEFAULT.with(Limit::Size, 10_000));
    assert_eq!(parser.parse("a~{max = 1, insert = 1e-8}").unwrap_err().limit(), Some(Limit::Size));
}
