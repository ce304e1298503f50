//! Pasted patterns, and the methods that have the `regex` crate's names.

use crate::compile;
use monexp::{Captures, ErrorKind, Monexp, Parser, PlanKind, Status, Syntax, monexp};
use monexp_reference::agree::earn_prefilters;
use monexp_reference::generate::Choices;
use monexp_reference::priority;
use std::borrow::Cow;
use std::iter::FusedIterator;

fn pattern(text: &str) -> Monexp<bool> {
    Parser::new().syntax(Syntax::Regex).parse(text).unwrap().compile().unwrap()
}

#[test]
fn each_way_to_search_gives_the_matches_of_regex() {
    let choices = &mut Choices::seeded(0);
    let pieces = [
        "the ",
        "ly,",
        "A",
        "twain",
        "\n",
        "ab",
        "12",
        "é語",
        " ",
        "Sherlock Holmes",
        "b",
        "\"",
        "x=1;",
    ];
    let mut text = |pieces_in_text| {
        let piece = |_| {
            choices.pick(&pieces).repeat(choices.pick(&[1, 1, 1, 1, 1, 1, 1, 2, 2, 3, 40, 200]))
        };
        String::from_iter((0..pieces_in_text).map(piece))
    };
    // The longest gives each prefilter its turn and a rest.
    let texts = [0, 1, 1, 2, 2, 3, 3, 5, 8, 13, 40, 700].map(&mut text);
    for pattern in [
        // Words, of each length for which there is a method.
        "A",
        "ly,",
        "é語",
        "Sherlock Holmes",
        "Sherlock HolmesSherlock",
        r"[b\n2,A]",
        // From an end of the text.
        r"\d+$",
        r"(\w+),$|b$",
        r"(?s).*$",
        r"^\w{2,5}$",
        r"^(\w+) (\w+)?",
        r"^(ab)*(b)??",
        r"^(a|abb)(b*c)?",
        r"^(\S+)\b(,)?",
        // With hits that come thick, or with a choice of prefilters.
        "[a-z]{3}",
        "[A-Za-z]{8,13}",
        r"\b\w+\b",
        "[a-z]+ly,",
        "A.*twain",
        r"(?m)^\d+",
        "(?i)the|twain",
        // With long stays in one state, forward and back.
        r#""[^"]*""#,
        r"[^\n]*Holmes",
        "(?s)the.*?[é;]",
        r"(?:ab|b)[^é]*語",
        // With more groups than are kept in place.
        r"(the)|(ly)(,)|(A)|(\d)(\d)(x)?(=)?|(t)(w)(a)(i)(n)",
    ] {
        priority::check(pattern, &texts);
    }
}

#[test]
fn a_unicode_boundary_over_bytes_is_that_of_regex() {
    let choices = &mut Choices::seeded(0);
    let pieces: [&[u8]; _] = [
        b"a",
        b" ",
        b"\n",
        "é".as_bytes(),
        "語".as_bytes(),
        "—".as_bytes(),
        "𝛃".as_bytes(),
        b"\xff",
        b"\xe8\xaa",
        &[b'a'; 61],
    ];
    let texts = Vec::from_iter((0..40).map(|length| {
        Vec::from_iter((0..length % 8).flat_map(|_| choices.pick(&pieces)).copied())
    }));
    for boundary in [r"\b", r"\B", r"\<", r"\>", r"\b{start-half}", r"\b{end-half}"] {
        for pattern in ["%", "%(?s-u:.)+?%", "a+%", "%(é|語|a)+%(?-u:\\b)?"] {
            priority::check_bytes(&pattern.replace('%', boundary), &texts);
        }
    }
    let words = monexp!(u64 over u8: _* Re(r"\b") "café" Re(r"\b") _*);
    assert_eq!(words.weight("café, cafés, écafé café".as_bytes()), 2);
    assert_eq!(words.emptiness().unwrap_err().kind(), ErrorKind::Unsupported);
    // Equal boundaries share a mark, of which there are 64.
    let list = Parser::<bool>::new().parse_bytes(&[r#"Re(r"\bé\b")"#; 100].join(" + ")).unwrap();
    assert!(list.compile().unwrap().contains("a é".as_bytes()));
}

#[test]
fn a_search_from_an_offset_sees_what_lies_before_it() {
    let span = |text: &str, start| {
        pattern(text).find_at("éab ab", start).map(|found| found.map(|found| found.range()))
    };
    assert_eq!(span(r"\bab", 2), Ok(Some(5..7)));
    assert_eq!(span("^.", 2), Ok(None));
    assert_eq!(span(".", 1), Ok(Some(2..3)));
    assert_eq!(span("b*", 7), Ok(Some(7..7)));
    assert!(span("b*", 8).unwrap_err().to_string().contains("cannot start at 8"));
    let after_x = monexp!(bool: (?<=x) (_)_next);
    assert_eq!(after_x.captures_at("xaxb", 3).unwrap().unwrap().next.get(), Some("b"));
    let pair = monexp!(bool over Option<u8>: Sym(Some(_)) Sym(None));
    assert_eq!(pair.find_at(&[Some(1), None, Some(2), None], 1).unwrap().unwrap().range(), 2..4);
}

#[test]
fn a_search_that_starts_past_the_first_hit_finds_a_later_one() {
    let tokens = compile::<bool>(r#"("if")_keyword + ("iffy")_name + ('é')_accent"#);
    let word = compile::<bool>(r#"("if")_keyword"#);
    let phrase = pattern("(?i)the quick jazz");
    for _ in 0..2 {
        // At `iff` the lexer must go back, and a search takes over.
        let spans = |e: &Monexp<bool>| {
            Vec::from_iter(e.lex("if iff ii if").map(|token| token.found.range()))
        };
        assert_eq!([spans(&tokens), spans(&word)], [[0..2, 3..5, 10..12], [0..2, 3..5, 10..12]]);
        assert_eq!(tokens.find_at("éé", 1).unwrap().unwrap().range(), 2..4);
        assert_eq!(phrase.find_at("éhe quick jazz", 1).unwrap(), None);
        [&tokens, &word, &phrase].into_iter().for_each(earn_prefilters);
    }
}

#[test]
fn a_lazy_star_inside_a_loop_stops_as_soon_as_it_can() {
    assert_eq!(pattern(r"(?:(?:ab)*?)+\B").find("ababc").unwrap().range(), 0..2);
    let texts = ["ababc", "aab ab", "abab"].map(String::from);
    for inner in ["(?:ab)*?", "(ab)*?", "a*?", "(a|b)*", "a*?b*", "(?:ab|)*?"] {
        for outer in ["(?:%)+", "(%)*", "(?:%)*?", "(%){2,}", "(?:%|a)+"] {
            for rest in [r"\B", "a", "(b)?", "$"] {
                priority::check(&(outer.replace('%', inner) + rest), &texts);
            }
        }
    }
}

#[test]
fn a_limit_counts_replacements_and_parts() {
    let comma = pattern(", *");
    let replaced = [0, 1, 2, 9].map(|limit| comma.replacen("a, b,c", limit, "[$0]").unwrap());
    assert_eq!(replaced, ["a[, ]b[,]c", "a[, ]b,c", "a[, ]b[,]c", "a[, ]b[,]c"]);
    assert_eq!(comma.replace("a, b,c", ";").unwrap(), "a;b,c");
    assert!(matches!(comma.replace("abc", ";"), Ok(Cow::Borrowed("abc"))));
    let parts = |text, limit| Vec::from_iter(comma.splitn(text, limit).map(Result::unwrap));
    assert_eq!(parts("a, b,c", 0), [""; 0]);
    assert_eq!(parts("a, b,c", 1), ["a, b,c"]);
    assert_eq!(parts("a, b,c", 2), ["a", "b,c"]);
    assert_eq!(parts("a,", 9), ["a", ""]);
    assert_eq!(parts("", 1), [""]);
}

#[test]
fn locations_hold_only_the_last_search() {
    let (fields, other) = (monexp!(((a)_x + (b)_y)* (c)_z), compile::<u64>("(a)_x (_*)_rest"));
    let mut locations = fields.capture_locations();
    assert_eq!((locations.len(), locations.get(0)), (4, None));
    assert_eq!(fields.captures_read(&mut locations, " abac").unwrap().unwrap().range(), 1..5);
    assert_eq!(
        [1, 2, 3, 4].map(|number| locations.get(number)),
        [Some((3, 4)), Some((2, 3)), Some((4, 5)), None]
    );
    assert!(fields.captures_read_whole(&mut locations, "c").unwrap().is_some());
    assert_eq!(format!("{locations:?}"), "[Some((0, 1)), None, None, Some((0, 1))]");
    assert!(fields.captures_read_whole(&mut locations, "ab").unwrap().is_none());
    assert_eq!(format!("{locations:?}"), "[None, None, None, None]");
    other.captures_read(&mut locations, "ab").unwrap();
    assert_eq!(format!("{locations:?}"), "[Some((0, 2)), Some((0, 1)), Some((1, 2))]");
}

#[test]
fn captures_are_small_and_keep_every_group() {
    assert!(size_of::<Captures<'_, bool>>() <= 384);
    let captures = pattern("(a)|(b)|(c)(d)?(e)+|(f)").captures("cee").unwrap().clone();
    let all =
        Vec::from_iter(captures.iter().map(|(_, group)| Vec::from_iter(group.all()).join(",")));
    assert_eq!(all, ["", "", "c", "", "e,e", ""]);
    let fields = monexp!(bool: (a)_a (b)_b? (c)_c (d)_d (e)_type).captures("acde").unwrap().clone();
    assert_eq!(
        Vec::from_iter(fields.iter().map(|pair| pair.1.get())),
        [Some("a"), None, Some("c"), Some("d"), Some("e")]
    );
    assert_eq!((&fields[5], &fields["c"], fields.r#type.get()), ("e", "c", Some("e")));
    // The span of a `~` is recorded as one more group, which must not show.
    let near = monexp!(bool: (a)_a + (b)_b + ("xyz"~1)_c + (d)_d + (e)_e).captures("xyz").unwrap();
    assert_eq!(
        Vec::from_iter(near.iter().map(|pair| pair.1.get())),
        [None, None, Some("xyz"), None, None]
    );
}

#[test]
fn iterators_give_nothing_after_their_last_item() {
    fn check(mut items: impl FusedIterator, count: usize) {
        assert_eq!(items.by_ref().count(), count);
        assert!((0..3).all(|_| items.next().is_none()));
    }
    let e = monexp!((a)_x + (b)_y);
    check(e.find_iter("a b"), 2);
    check(e.captures_iter("a b"), 2);
    check(e.lex("a b"), 2);
    check(e.split("a b"), 3);
    check(e.splitn("a b", 2), 2);
    check(e.prefix_weights("a b"), 4);
    check(monexp!(bool: a).find_overlapping("a a", true), 2);
    // The error of the second match is the last item.
    let (doubling, text) = (monexp!(((([2]*>a){1,})_x)), format!("a {} a", "a".repeat(70)));
    check(doubling.try_find_iter(&text), 2);
    check(doubling.try_captures_iter(&text), 2);
    check(doubling.try_lex(&text), 2);
}

#[test]
fn a_full_table_takes_over_in_the_middle_of_many_words() {
    let e = compile::<bool>("(ab)* & !(_* aa)");
    assert_eq!(e.plan(), PlanKind::Table);
    let words = Vec::from_iter(
        (0..3000).map(|length| "ab".repeat(length % 100) + ["", "a", "b"][length % 3]),
    );
    assert!(e.weights(&words).eq((0..3000).map(|length| length % 3 == 0)));
    // A stream has it from the start, and so knows at once that nothing can follow.
    let fresh = compile::<bool>("a _{70} & _* b & !(_* b)");
    assert_eq!(fresh.stream().status(), Ok(Status::Never));
}

#[test]
fn iupac_codes_stand_for_their_bases() {
    let matched = |syntax, pattern: &str| {
        let code = Parser::<bool>::new().syntax(syntax).dna(true).parse(pattern).unwrap();
        let code = code.compile().unwrap();
        let is_match = |c: &char| code.is_match(&c.to_string());
        let [capitals, small] = ["ACGTURYSBNX-", "acgturysbnx-"]
            .map(|all| String::from_iter(all.chars().filter(is_match)));
        assert_eq!(capitals.to_lowercase(), small);
        capitals
    };
    for (pattern, expected) in [
        ("a", "A"),
        ("U", "TU"),
        ("R", "AGR"),
        ("B", "CGTUYSB"),
        ("N", "ACGTURYSBN"),
        ("[ACGT]", "ACGTU"),
        ("[^A]", "CGTUYSBX-"),
        ("[^R]", "CTUYX-"),
        (".", "ACGTURYSBNX-"),
        ("x|-", "X-"),
    ] {
        assert_eq!(matched(Syntax::Posix, pattern), expected, "{pattern}");
        assert_eq!(matched(Syntax::Regex, pattern), expected, "{pattern}");
    }
    let near =
        Parser::<monexp::Tropical>::new().dna(true).parse(r#""GAT"~{"T" => "Y" = 0.25}"#).unwrap();
    assert_eq!(
        ["gau", "gac", "gnt"].map(|word| near.compile().unwrap().weight(word).value()),
        [0.0, 0.25, 1.0]
    );
}
