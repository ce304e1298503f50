//! The capture engines, typed groups, weighted captures, and mistakes in POSIX syntax.

use monexp::{
    Arctic, EditKind, ErrorKind, Limit, Limits, Monexp, Parser, PlanKind, Syntax, Tropical,
    Viterbi, monexp,
};
use monexp_reference::generate::Choices;
use monexp_reference::{preferred, priority};

fn posix(pattern: &str) -> Monexp<bool> {
    Parser::new().syntax(Syntax::Posix).parse(pattern).unwrap().compile().unwrap()
}

#[test]
fn posix_mistakes_name_their_place() {
    for (pattern, span, cause) in [
        ("a(b", 1..2, "`)`"),
        ("a)", 1..2, "`(`"),
        ("*a", 0..1, "follows nothing"),
        ("a{2,1}", 1..6, "repetition"),
        ("a{2", 1..3, "repetition"),
        ("[a", 0..1, "`]`"),
        ("[z-a]", 1..4, "backwards"),
        ("[[:nope:]]", 1..9, "class"),
        (r"(a)\2", 3..5, "group 2"),
        (r"a\q", 1..3, "escape"),
        ("a{9876543210}", 1..13, "size limit"),
    ] {
        let error = Parser::<bool>::new().syntax(Syntax::Posix).parse(pattern).unwrap_err();
        assert!(
            error.span() == Some(span) && error.message().contains(cause),
            "{pattern}: {error:?}"
        );
    }
}

#[test]
fn the_best_weight_comes_before_the_longest_group() {
    let e = monexp!(Tropical: (([2]*>a)*)_dear (([1]*>a)*)_cheap (b*)_first (b*)_second);
    let captures = e.captures("aabb").unwrap();
    assert_eq!(*captures.whole().weight(), Tropical::new(2.0));
    assert_eq!(
        [&captures.dear, &captures.cheap, &captures.first, &captures.second]
            .map(|group| group.get().unwrap()),
        ["", "aa", "bb", ""]
    );
}

#[test]
fn groups_are_fields_that_borrow_the_text() {
    monexp::groups!(struct Row { r#type, value });
    static ROW: Monexp<bool, str, Row> =
        monexp!(#[groups(Row)] bool: (Re(r"\w+"))_type ':' ((Re(r"\d+"))_value ','?)*);
    static PLAIN: Monexp<bool> = monexp!(#[groups(())] bool: (a)_x (b)_1?);
    let text = String::from("> size:10,200");
    let captures = ROW.captures(&text).unwrap();
    assert!(std::ptr::eq(captures.r#type.get().unwrap(), &text[2..6]));
    assert_eq!(captures.value.all().collect::<Vec<_>>(), ["10", "200"]);
    assert_eq!(ROW.captures("size:").unwrap().value.get(), None);
    assert_eq!(PLAIN.captures("ab").unwrap().name("1").unwrap().get(), Some("b"));
    assert_eq!(monexp!(bool: (a)_1).captures("a").unwrap()._1.get(), Some("a"));
    assert_eq!((ROW.plan(), monexp!((a*)_x (b)_y).plan()), (PlanKind::Table, PlanKind::Registers));
}

#[test]
fn nested_stars_with_a_reference_are_polynomial_and_a_limit_is_an_error() {
    let (e, mut limits) = (posix(r"^((a|a)*)*b\1$"), Limits::default());
    limits.work = 10_000_000;
    assert!(!e.clone().with_limits(limits).try_contains(&("a".repeat(40) + "cb")).unwrap());
    assert!(
        !e.clone()
            .with_limits(limits)
            .try_is_match(&("a".repeat(40) + "b" + &"a".repeat(41)))
            .unwrap()
    );
    assert!(e.is_match(&("a".repeat(40) + "b" + &"a".repeat(39))));
    limits.work = 100;
    let (e, word) = (e.with_limits(limits), "a".repeat(40) + "b" + &"a".repeat(41));
    assert_eq!(
        [e.try_is_match(&word), e.try_contains(&word)].map(|r| r.unwrap_err().kind()),
        [ErrorKind::Limit; 2]
    );
}

#[test]
fn the_linear_engines_agree_with_the_search() {
    let all = [
        preferred::everything::<bool>,
        preferred::everything::<bool>,
        preferred::everything::<i64>,
        preferred::everything::<Tropical>,
        preferred::everything::<Arctic>,
        preferred::everything::<Viterbi>,
    ];
    for seed in 0..1200 {
        let choices = Choices::seeded(seed);
        let choices = &mut if seed % 5 == 0 { choices.with_assertions() } else { choices };
        all[seed as usize % 6](choices, seed % 7 < 2);
    }
}

#[test]
fn they_agree_on_patterns_too() {
    for seed in 0..100 {
        let choices = &mut Choices::seeded(seed);
        let (pattern, texts) = (
            format!("({})", priority::pattern(choices, 4)),
            [4, 9, 20].map(|longest| choices.word(longest)),
        );
        for syntax in [Syntax::Posix, Syntax::Regex] {
            if let Ok(expr) = Parser::<bool>::new().syntax(syntax).parse(&pattern) {
                preferred::check(&expr, &pattern, &texts);
            }
        }
    }
}

#[test]
fn a_long_match_is_decoded_under_a_small_memory_limit() {
    let limits = Limits::DEFAULT.with(Limit::Memory, 1 << 20).with(Limit::Cache, 1 << 18);
    // The weight is far below the least float, and the best way is still told from the others.
    let coins = monexp!(Viterbi: (([0.9]*>h + [0.1]*>t)_loaded + ([0.3]*>h + [0.7]*>t)_fair)*)
        .with_limits(limits);
    let tosses = "hht".repeat(10_000);
    let best = coins.captures_whole(&tosses).unwrap();
    assert!(best.fair.ranges().iter().cloned().eq((0..10_000).map(|n| 3 * n + 2..3 * n + 3)));

    let text = "abcé".repeat(4000) + "acé" + &"abcé".repeat(4000) + "abxcé";
    let edits = monexp!(Tropical: ("abcé"*)~).with_limits(limits).captures_whole(&text).unwrap();
    let edits = edits.edits().iter().map(|edit| (edit.kind, edit.range.clone()));
    assert!(edits.eq([(EditKind::Delete, 20_001..20_001), (EditKind::Insert, 40_006..40_007)]));
}

#[test]
fn results_are_indexed_parsed_and_shown() {
    let date = monexp!(bool: (Re(r"\d{4}"))_year '-' (Re(r"\d\d"))_month ('-' (Re(r"\d\d"))_day)?);
    let mut text = String::from("due 2031-04");
    let captures = date.captures(&text).unwrap();
    assert_eq!(
        [&captures["year"], &captures[2], &captures["day"], &captures[0]],
        ["2031", "04", "", "2031-04"]
    );
    assert_eq!((captures.month.parse(), captures.day.parse::<u8>().is_err()), (Ok(4), true));
    assert_eq!(format!("{:>3}/{}", captures.month, captures.year), " 04/2031");
    // The captures borrow the text only for as long as they are used.
    text.clear();

    let sum = monexp!(bool: (a)_x + ((b)_x c)_y + d);
    assert_eq!(
        ["a", "bc", "d"].map(|word| sum.captures(word).unwrap().which().map(String::from)),
        [Some("x".into()), Some("y".into()), None]
    );
    let many = posix(&"(a)".repeat(11)).captures_whole("aaaaaaaaaaa").unwrap().clone();
    assert_eq!(many.name("11").unwrap().range(), Some(10..11));
}

#[test]
fn a_lexer_goes_back_for_a_shorter_match_in_linear_time() {
    let lexer = monexp!(bool: (a)_short + (a* b)_long + ('é'{1,})_wide);
    let text = "a".repeat(50_000) + " éé aab";
    assert_eq!(lexer.lex(&text).filter(|token| token.name == "short").count(), 50_000);
    assert!(
        lexer
            .lex(&text)
            .skip(50_000)
            .map(|token| (token.index, token.found.as_str()))
            .eq([(2, "éé"), (1, "aab")])
    );
}

#[test]
fn bytes_are_replaced_too() {
    let pair = monexp!(bool over u8: (_)_key b'=' (_)_value);
    assert_eq!(
        *pair.replace_all(b"\xff=1 b=\xfe", b"${value}\xfd$key$$ $\xff"),
        *b"1\xfd\xff$ $\xff \xfe\xfdb$ $\xff"
    );
    assert_eq!(*pair.replace_all_with(b"a=1;", |captures| captures["key"].repeat(2)), *b"aa;");
    assert_eq!(*pair.replace_all(b"a=1;", b"-"), *b"-;");
}
