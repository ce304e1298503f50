//! `E~`: its options, its edits, and what it refuses.

use crate::compile;
use monexp::monad::{LinComb, Symbol};
use monexp::{EditKind, Expr, Limit, Monexp, PlanKind, Tropical, monexp};
use monexp_reference::generate::Choices;
use monexp_reference::{agree, distance};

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
fn bit_vectors_agree_with_the_table_of_edit_distances() {
    (0..150).for_each(|seed| distance::everything(&mut Choices::seeded(seed)));
}

#[test]
fn bit_vectors_agree_with_the_automaton_across_their_batches() {
    use monexp::{Limits, Search};
    use monexp_reference::ranked::{found, streamed};
    let choices = |seed| Choices::seeded(seed);
    let noise = |seed, length| {
        let mut choices = choices(seed);
        String::from_iter((0..length).map(|_| {
            choices.pick(&['a', 'c', 'g', 't', 'a', 'é'][..4 + 2 * (seed as usize / 100)])
        }))
    };
    let pieces = (0..200).map(|seed| {
        noise(seed, 30 + seed as usize % 70)
            + ["gattacagat", "gatacagtat", "", "gattacagatgattacaga"][seed as usize % 4]
    });
    let (text, list) = (
        String::from_iter(pieces).repeat(2),
        Vec::from_iter((0..20).map(|seed| format!("{:?}", noise(seed, 7)))),
    );
    for written in [
        r#""gattacagat"~{swap = 1}"#.into(),
        format!("({})~", list.join(" + ")),
        format!("{:?}~3", noise(69, 90)),
    ] {
        let e = compile::<Tropical>(&written);
        // The masks count as a cache, so without one there are no bit vectors.
        let by_automaton = e.clone().with_limits(Limits::DEFAULT.with(Limit::Cache, 0));
        assert!(
            e.explain().method.unwrap().contains("bit vectors")
                && !by_automaton.explain().method.unwrap().contains("bit vectors")
        );
        let bound = Tropical::new(2.0);
        for search in [Search::Best, Search::Within(bound), Search::Overlapping(bound)] {
            let expected = found(&by_automaton, &text, &search);
            assert!(
                !expected.is_empty() && found(&e, &text, &search) == expected,
                "{search:?} of {e}"
            );
            assert!(
                streamed(&e, text.as_bytes().chunks(3001), &search) == expected,
                "{search:?} of {e}"
            );
        }
    }
}

#[test]
fn a_long_word_is_weighed_and_found_with_its_edits() {
    let text = String::from_iter(
        (0..1000).flat_map(|seed| Choices::seeded(seed).word(40).chars().collect::<Vec<_>>()),
    )
    .replace(|c: char| !c.is_ascii_alphabetic(), "c");
    let part = &text[1000..11_000];
    let word =
        [&part[..100], "x", &part[100..5000], "y", &part[5001..9000], &part[9001..]].concat();
    let e = Expr::<Tropical>::word(&word[..]).near(monexp::Near::new()).compile().unwrap();
    assert_eq!(
        (e.weight(part), e.weight_of_reader(part.as_bytes()).unwrap()),
        (Tropical::new(3.0), Tropical::new(3.0))
    );
    let found = e.find_best(&text).unwrap();
    assert_eq!(found.range(), 1000..11_000);
    let kinds: Vec<_> = e.captures_of(&text, &found).edits().iter().map(|edit| edit.kind).collect();
    assert_eq!(kinds, [EditKind::Delete, EditKind::Replace, EditKind::Insert]);
}

#[test]
fn assertions_at_the_ends_stand_outside() {
    let spans = |e: &Monexp<Tropical>, text| {
        Vec::from_iter(e.find_within(text, Tropical::new(1.0)).map(|found| found.as_str()))
    };
    let pasted = monexp!(Tropical: Re(r"^\bcat$")~1);
    assert_eq!([spans(&pasted, "cot"), spans(&pasted, "a cot")], [vec!["cot"], vec![]]);
    assert_eq!(compile::<Tropical>(&pasted.to_string()).weight("cart").value(), 1.0);
    let word = monexp!(Tropical: Re(r"\bcat\b"));
    for e in [
        monexp!(Tropical: #word~),
        compile(r#"Re(r"\bcat\b|\bdog\b")~"#),
        compile(r#"((?<=' ') ("cat" (?!a))_x)~"#),
    ] {
        assert_eq!(spans(&e, "scatter, cot"), ["cot"], "{e}");
    }
    let lines = monexp::Parser::new()
        .syntax(monexp::Syntax::Posix)
        .lines(true)
        .near(true)
        .parse("^789$\n\\<cat\nmouse");
    let lines = lines.unwrap().compile().unwrap();
    assert_eq!(
        [spans(&lines, "78"), spans(&lines, "0 789 cot house")],
        [vec!["78"], vec!["cot", "house"]]
    );
    assert_eq!(monexp!(Re(r"\bcat\b")~1).weight("cot"), 1);
}

#[test]
fn a_replacement_within_a_bound_spares_the_neighbours() {
    let (e, one) = (monexp!(Tropical: (("Hol")_first "mes")~1), Tropical::new(1.0));
    assert_eq!(
        e.replace_within("Mr Holmes, Mr Halmes", one, "<$first>").unwrap(),
        "Mr <Hol>, Mr <Hal>"
    );
    assert!(matches!(
        e.replace_within("Watson", one, "X"),
        Ok(std::borrow::Cow::Borrowed("Watson"))
    ));
    assert!(e.replace_within("Holmes", Tropical::new(f64::NAN), "X").is_err());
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
        ("(a Start() a)~", "~", "assertion"),
        (r#"Re("^a|b")~"#, "~", "anchor"),
        (r#"Re(r"^a\bb")~"#, "~", "two ends"),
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

#[test]
fn a_table_takes_over_from_bit_vectors_while_a_stream_goes_on() {
    let e = compile::<Tropical>(r#""cat"~"#);
    let (mut stream, long) = (e.stream(), "x".repeat(1 << 20));
    stream.feed("co").unwrap();
    (0..5).for_each(|_| assert_eq!(e.weight(&long).value(), long.len() as f64));
    assert!(e.explain().method.unwrap().contains("weighted table"));
    stream.feed("t").unwrap();
    assert_eq!((stream.finish().unwrap().value(), e.weight("cot").value()), (1.0, 1.0));
}

#[test]
fn the_next_symbols_of_a_long_word_need_no_search() {
    let e = compile::<Tropical>(&format!("{:?}~1", "gattaca".repeat(30)));
    let mut stream = e.stream();
    stream.feed("gxtt").unwrap();
    let next = stream.next_symbols().unwrap();
    assert_eq!(Vec::from_iter(next.iter().flat_map(|class| class.char_ranges())), ['a'..='a']);
}

#[test]
fn an_assertion_may_make_a_match_longer_or_settle_it_late() {
    use monexp_reference::ranked::{found, streamed};
    for (written, text, bound, last) in [
        (r#"(?<=a) " "~"#, "ab  bbb    b ab ", 2.0, (14, 16)),
        (r#"("New" + "New York")~ (?=" ")"#, "New York is", 0.0, (0, 8)),
        (r#""ba"~ (?<!a)"#, "éa ", 2.0, (0, 4)),
    ] {
        let (e, search) =
            (compile::<Tropical>(written), monexp::Search::Within(Tropical::new(bound)));
        let whole = found(&e, text, &search);
        assert_eq!(whole.last().map(|row| (row.0, row.1)), Some(last), "{e}");
        (1..9).for_each(|size| {
            assert_eq!(streamed(&e, text.as_bytes().chunks(size), &search), whole, "{e}")
        });
    }
}

#[test]
fn a_long_word_in_a_text_that_repeats_stays_within_the_work_limit() {
    let limits = monexp::Limits::DEFAULT.with(Limit::Work, 1_000_000);
    let (e, text, one) = (
        compile::<Tropical>("(a{1000})~").with_limits(limits),
        "a".repeat(30_000),
        Tropical::new(1.0),
    );
    assert_eq!(
        (e.find_within(&text, one).count(), e.find_overlapping(&text, one).count()),
        (30, 29_002)
    );
    assert_eq!(e.find_best("cot").unwrap().range(), 0..3);
}
