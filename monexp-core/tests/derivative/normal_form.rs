//! What the constructors of terms rewrite, and what they leave.

use monexp_core::monad::{Context, LinComb, Maybe, Set, Term};
use monexp_core::{ErrorKind, Expr, Lang, Limit, Limits, Semiring, Tropical};
use std::fmt::Display;
use std::hash::{BuildHasher, RandomState};

fn term<W: Semiring>(text: &str) -> Term<W> {
    Expr::parse(text).unwrap().term().unwrap()
}

#[track_caller]
fn rewrites<W: Semiring + Display>(rows: &[(&str, &str)]) {
    for (text, expected) in rows {
        assert_eq!(term::<W>(text).to_string(), *expected, "{text}");
    }
}

#[test]
fn by_the_axioms_of_a_semiring() {
    rewrites::<i64>(&[
        ("a + 0 + (b + a)", "[2]*>a + b"),
        ("a + [-1]*>a", "0"),
        ("[2]*>(a + b) + [-1]*>(a + b) + a", "[2]*>a + b"),
        ("a + _*", "a + _*"),
        ("1 a 1 (b c) d", "abcd"),
        ("a 0 + 0 b", "0"),
        ("[1]*>a<*[1]", "a"),
        ("[0]*>a + b<*[0] + [2]*>0 + 0<*[2]", "0"),
        ("[2]*>[3]*>a", "[6]*>a"),
        ("a<*[2]<*[3]", "a<*[6]"),
        ("1<*[2]", "[2]*>1"),
        ("([2]*>a)<*[3]", "[2]*>a<*[3]"),
        ("0* a{0} b{1} 0{0,3}", "b"),
        ("0{2,3}", "0"),
        ("(0)_x", "0"),
    ]);
    assert_eq!(term::<i64>("([2]*>a)<*[3]"), term("[2]*>(a<*[3])"));
    assert_eq!(term::<i64>("(a b) c"), term("a (b c)"));
    rewrites::<Lang>(&[(r#"["x"]*>["y"]*>a<*["z"]<*["w"]"#, r#"[["xy"]]*>a<*[["zw"]]"#)]);
    rewrites::<f64>(&[("(([1/2]*>a)*[1/2]*>1)*", "(([0.5]*>a)* [0.5]*>1)*")]);
    // The star of one is one here, yet only `bool` declares every star idempotent.
    rewrites::<Tropical>(&[("(a*)* + 1*", "a** + 1*")]);
}

#[test]
fn by_what_a_function_gives() {
    rewrites::<i64>(&[
        ("a & 0 & b", "0"),
        ("a & _*", "a"),
        ("_* & _*", "_*"),
        ("a & _* & b", "a & b"),
        ("(a)_x & _*", "(a)_x & _*"),
        ("!(_*)", "0"),
        ("!0", "_*"),
        ("0 -> a", "_*"),
        ("a -> 0", "a -> 0"),
        ("Max(0, 0)", "0"),
        ("Max(a, 0)", "Max(a, 0)"),
    ]);
}

#[test]
fn a_pattern_is_plain_only_where_that_counts_each_word_once() {
    let plain = [r"[^\s\S]", "", "a", "a*"].map(|text| term::<i64>(&format!("Re(r\"{text}\")")));
    assert_eq!(plain, ["0", "1", "a", "a*"].map(term));
    let dead = Expr::parse(r#"Re("a*a*")"#).unwrap().derive::<LinComb<i64>>("b");
    assert_eq!(dead, Ok(LinComb::default()));
    assert_eq!(term::<bool>(r#"Re("a*a*")"#), term("a*a*"));
    assert_ne!(term::<i64>(r#"Re("a*a*")"#), term("a*a*"));
}

#[test]
fn by_the_laws_of_bool() {
    rewrites::<bool>(&[
        ("a + a", "a"),
        ("a + _*", "_*"),
        ("(a)_x + _*", "(a)_x + _*"),
        ("(a*)* + 1*", "a* + 1"),
    ]);
}

/// The summands that are left of `terms` in a sum with `others` more.
fn kept<W: Semiring + Display>(terms: &str, others: usize) -> String {
    let sum =
        term::<W>(&(0..others).fold(terms.into(), |sum, n| format!("{sum} + z{{{}}}", n + 2)));
    sum.to_string().split(" + z").next().unwrap().into()
}

#[test]
fn a_wide_boolean_sum_drops_the_terms_that_others_cover() {
    for (terms, expected) in [
        ("c + a? b* c + b* c", "a?b*c"),
        ("c + ac", "c + ac"),
        ("c + (a?)_x c", "c + (a?)_x c"),
        ("a{0,2} b{0,3} + a{0,4} b{0,3} + a{0,3} b{0,2}", "a{0,4} b{0,3}"),
        ("a{0,2} b{0,3} + a{0,3} b{0,2}", "a{0,2} b{0,3} + a{0,3} b{0,2}"),
        ("a{0,2} b + a{0,3} c + b{0,4} b", "a{0,2} b + a{0,3} c + b{0,4} b"),
        ("a{0,2} bbbbbbbbc + a{0,3} bbbbbbbbd", "a{0,2} bbbbbbbbc + a{0,3} bbbbbbbbd"),
        ("a{0,2} b + a{0,3} b{0,2} + a{1,4} b", "a{0,2} b + a{0,3} b{0,2} + a{1,4} b"),
    ] {
        assert_eq!(kept::<bool>(terms, 16), expected);
    }
    let pair = "a{0,2} + a{0,3}";
    assert_eq!([14, 15].map(|others| kept::<bool>(pair, others)), [pair, "a{0,3}"]);
    assert_eq!(kept::<i64>(pair, 20), pair);
}

#[test]
fn skipping_copies_adds_terms_only_where_it_adds_something() {
    let derivative = |text| Expr::parse(text).unwrap().derive::<Set>("a").unwrap().to_string();
    assert_eq!(derivative("(a?){3}"), "{a?{2}}");
    let counted = Expr::parse("(a?){3}").unwrap().derive::<LinComb<i64>>("a").unwrap();
    assert_eq!(counted.to_string(), "(1, a?{2}) ⊞ (1, a?) ⊞ (1, 1)");
}

#[test]
fn terms_are_equal_only_if_all_their_parts_are() {
    let texts = [
        "0",
        "1",
        "a",
        "b",
        "a + b",
        "a + c",
        "a + b + c",
        "ab",
        "ba",
        "a{2}",
        "a{2,3}",
        "b{2}",
        "a*",
        "b*",
        "[2]*>a",
        "[3]*>a",
        "a<*[2]",
        "Max(a, b)",
        "Min(a, b)",
        "Max(b, a)",
        "Re(\"a*a*\")",
        "Re(\"b*b*\")",
        "(a)_x",
        "(a)_y",
        "(b)_x",
        "(a)_x^\"u\"",
        "(a)_x $x",
    ];
    let state = RandomState::new();
    for (a, b) in texts.iter().flat_map(|a| texts.iter().map(move |b| (a, b))) {
        let (x, y) = (term::<i64>(a), term::<i64>(b));
        assert_eq!([x == y, state.hash_one(&x) == state.hash_one(&y)], [a == b; 2], "{a} and {b}");
    }
    assert_eq!(term::<i64>("a + b + c"), term("c + a + b"));
}

/// A count whose hash tells no two scalars apart.
#[derive(Clone, Debug, PartialEq)]
struct Unhashed(u64);

impl Semiring for Unhashed {
    fn zero() -> Self {
        Self(0)
    }
    fn one() -> Self {
        Self(1)
    }
    fn plus(&self, other: &Self) -> Self {
        Self(self.0 + other.0)
    }
    fn times(&self, other: &Self) -> Self {
        Self(self.0 * other.0)
    }
    fn from_literal(literal: &monexp_core::Literal) -> Option<Self> {
        u64::from_literal(literal).map(Self)
    }
}

#[test]
fn equal_hashes_do_not_make_terms_equal() {
    for shape in ["#", "(#) b", "b (#)", "# + b", "(#)*", "(#){2}", "!(#)", "(#)_x", "(#)<*[5]"] {
        let with = |k| term::<Unhashed>(&shape.replace('#', &format!("[{k}]*>a")));
        assert!(with(2) == with(2) && with(2) != with(3), "{shape}");
    }
}

#[test]
fn size_counts_each_symbol_and_operator() {
    let sizes = ["a", "ab + c*", "[2]*>Max(a, b)", "Re(\"a*b\")"].map(|t| term::<i64>(t).size());
    assert_eq!(sizes, [1, 6, 4, 4]);
}

#[test]
fn an_overflow_or_a_large_weight_is_seen_at_any_depth() {
    let overflow = Expr::parse("([4294967296]*>a)* b").unwrap().derive::<LinComb<u64>>("aa");
    assert_eq!(overflow.unwrap_err().kind(), ErrorKind::Overflow);
    let deep = term::<u64>("b ([4294967296]*>[4294967296]*>a)*");
    assert!(deep.check_overflow().is_err() && term::<u64>("b ([2]*>a)*").check_overflow().is_ok());
    let long = Expr::<Lang>::parse(&format!("b ([\"{}\"]*>a)*", "x".repeat(99))).unwrap();
    let limit = |most| long.clone().with_limits(Limits::DEFAULT.with(Limit::Weight, most)).term();
    assert_eq!([99, 200].map(|most| limit(most).is_ok()), [false, true]);
}

#[test]
fn work_is_counted_by_the_places_that_can_read() {
    let limits = Limits::DEFAULT.with(Limit::Work, 1000);
    let fits =
        |text: &str| Expr::parse(text).unwrap().with_limits(limits).derive::<Maybe>("aaaa").is_ok();
    // A part with a group is passed over only if it can be empty.
    let tail = "b?c?d?e?f?g?h?i?j?";
    for front in ["(k)_x", "((k)_x + l)", "((k)_x l?)", "(l? (k)_x)", "(k)_x{2}"] {
        assert!(fits(&format!("a* ({front})_y {tail}")), "{front}");
    }
    assert_eq!(["a* b c d e f g h i j", "a* b?c?d?e?f?g?h?i?j?"].map(fits), [true, false]);
}

#[test]
fn the_empty_word_leaves_each_context_with_its_weight() {
    fn nulls<W: Semiring + Display>(text: &str) -> String {
        let all = term::<W>(text).null_from(&Context::new());
        all.iter().map(|(context, k)| format!("{context}: {k}")).collect::<Vec<_>>().join(", ")
    }
    assert_eq!(nulls::<i64>("[2]*>(1)_x<*[3] + (a)_y + 1"), r#"{x = ""}: 6, {}: 1"#);
    assert_eq!(nulls::<i64>("((1)_x + 1){1,2}"), r#"{x = ""}: 4, {}: 2"#);
    assert_eq!(nulls::<i64>("(1)_x + [-1]*>(a*)_x"), "");
    assert_eq!(nulls::<i64>("(1)_x^\"u\" $x + Max((1)_x $x, 0)"), "{}: 1");
    assert_eq!(nulls::<i64>("((a)_x)*"), "{}: 1");
    assert_eq!(
        nulls::<bool>("((1)_x + $x (1)_y)*"),
        r#"{}: true, {x = ""}: true, {x = "", y = ""}: true"#
    );
    let (context, _) = term::<i64>("(1)_x^\"u\"").null_from(&Context::new()).remove(0);
    assert_eq!([context.get("x"), context.get("y")], [Some(&b"u"[..]), None]);
}

#[test]
fn a_long_product_is_dropped_without_recursion() {
    let a = term::<i64>("a");
    let long = (0..100_000).fold(Term::one(), |rest, _| a.clone().product(&rest));
    assert_eq!(long.size(), 199_999);
}
