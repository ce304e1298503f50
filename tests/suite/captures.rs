//! Typed groups, weighted captures, and mistakes in POSIX syntax.

use monexp::{ErrorKind, Limits, Monexp, Parser, PlanKind, Syntax, Tropical, monexp};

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
