//! Expressions built from Rust values, against the same ones as text.

use crate::compile;
use monexp::iter::{CaptureMatches, Matches, RankedMatches, Split};
use monexp::monad::{LinComb, Term};
use monexp::{Builtin, ErrorKind, Expr, Limit, Monexp, Near, Parser, Syntax, Tropical, monexp};
use monexp_reference::agree;
use monexp_reference::generate::Choices;
use monexp_reference::model::Model;
use monexp_reference::series::Ast;
use std::collections::HashSet;

fn build<W: Model>(ast: &Ast) -> Expr<W> {
    let all = |parts: &[Ast]| Vec::from_iter(parts.iter().map(build::<W>));
    match ast {
        Ast::Atom("a", _) => Expr::word('a'),
        Ast::Atom("_", _) => Expr::any(),
        Ast::Atom("1", _) => Expr::one(),
        Ast::Atom("0", _) => Expr::zero(),
        Ast::Atom("\"ab\"", _) => Expr::word("ab"),
        Ast::Atom("'a'..='b'", _) => Expr::range('a'..='b'),
        Ast::Sum(parts) => all(parts).into_iter().sum(),
        Ast::Product(a, b) => build(a) * build(b),
        Ast::Repeat(e, min, None) => build(e).repeat(*min..),
        Ast::Repeat(e, min, Some(max)) => build(e).repeat(*min..=*max),
        Ast::Left(k, e) => build(e).scale_left(W::read(k)),
        Ast::Right(e, k) => build(e).scale_right(W::read(k)),
        Ast::Call("Not", parts) => !build(&parts[0]),
        Ast::Call("And", parts) => all(parts).into_iter().reduce(|a, b| a & b).unwrap(),
        Ast::Call(name, parts) => {
            use Builtin::*;
            let builtins = [Impl, Max, Min, Spread, ExtDist, ExtMult];
            Expr::builtin(builtins.into_iter().find(|f| f.name() == *name).unwrap(), all(parts))
        }
        Ast::Group(name, e) => build(e).group(name),
        Ast::Reference(name) => Expr::reference(name),
        other => Expr::parse(&other.to_string()).unwrap(),
    }
}

fn built_as_written<W: Model>() {
    let mut checked = 0;
    for seed in 0..150 {
        let choices = &mut Choices::seeded(seed);
        let Some((ast, written)) = agree::proper::<W>(choices, 3, seed % 3 == 0) else { continue };
        let built = build::<W>(&ast);
        let (compiled, printed) =
            (built.compile().unwrap(), Expr::parse(&built.to_string()).unwrap());
        assert_eq!(printed, built, "{ast}");
        assert_eq!(compiled.explain(), printed.compile().unwrap().explain(), "{ast}");
        assert_eq!(compiled.plan(), written.compile().unwrap().plan(), "{ast}");
        (0..6).for_each(|_| agree::weight(&compiled, &ast, &choices.word(4)));
        checked += 1;
    }
    assert!(checked > 50, "{checked}");
}

#[test]
fn a_built_expression_weighs_prints_and_plans_as_the_written_one() {
    built_as_written::<bool>();
    built_as_written::<u64>();
    built_as_written::<Tropical>();
}

#[test]
fn text_stays_text() {
    for word in
        ["", "a*", "\"", "\\", "' + _* + '", "\n\r\0", "#x", "é\u{301}\u{200b}", "// a", "1"]
    {
        let built = Expr::<u64>::word(word).repeat(2..=2);
        let text = word.repeat(2);
        assert_eq!(built.compile().unwrap().weight(&text), 1, "{word:?}");
        assert_eq!(compile::<u64>(&built.to_string()).weight(&text), 1, "{word:?}");
        assert_eq!(monexp!(#word{2}).weight(&text), 1, "{word:?}");
        assert_eq!(monexp!(u64 over u8: #text).weight(word.repeat(2).as_bytes()), 1, "{word:?}");
    }
    let bytes = Expr::<u64, [u8]>::word(b"\xff\0") * Expr::range(b'0'..=b'9');
    assert_eq!(bytes.compile().unwrap().weight(b"\xff\x007"), 1);
    assert_eq!(Parser::new().parse_bytes(&bytes.to_string()).unwrap(), bytes);
}

#[test]
fn empty_lists_are_zero_and_one() {
    let none = || std::iter::empty::<Expr<u64>>();
    assert_eq!((none().sum::<Expr<_>>(), none().product::<Expr<_>>()), (Expr::zero(), Expr::one()));
    assert_eq!(
        (Expr::<u64>::zero().to_string(), Expr::<u64>::one().to_string()),
        ("0".into(), "1".into())
    );
}

#[test]
fn long_folds_do_not_recurse() {
    let words = (0..100_000).map(|n| Expr::<bool>::word(n.to_string()));
    let (summed, folded) = (words.clone().sum::<Expr<_>>(), words.reduce(|a, b| a + b).unwrap());
    assert!(summed == folded);
    let compiled = folded.compile().unwrap();
    assert!(compiled.is_match("99999") && !compiled.is_match("100000"));

    let product = (0..20_000).fold(Expr::<bool>::one(), |rest, _| Expr::word('a') * rest);
    assert!(product.compile().unwrap().is_match(&"a".repeat(20_000)));
    let deep = (0..100_000).fold(Expr::<bool>::word('a'), |inner, _| !inner);
    assert_eq!(deep.compile().unwrap_err().limit(), Some(Limit::Depth));
    let doubled = (0..100).fold(Expr::<bool>::word('a'), |half, _| &half * &half);
    assert_eq!(doubled.compile().unwrap_err().kind(), ErrorKind::Limit);
}

#[test]
#[allow(clippy::reversed_empty_ranges)]
fn a_mistake_shows_at_compile() {
    let a = || Expr::<f64>::word("a");
    for (mistake, cause) in [
        (Expr::range('z'..='a'), "backwards"),
        (a().repeat(3..=2), "at least 3"),
        (a().group("x) + (_"), "not a name"),
        (a() * Expr::reference("x"), "no group captures"),
        (a().scale_left(f64::NAN), "weight"),
        (a().repeat(0..=1).star(), "star"),
        (a().near(-1.0), "negative"),
        (a().near(Near::new().max(1.0).rule("", "", 1.0)), "empty"),
        (Expr::builtin(Builtin::ExtDist, [a(), a()]), "3 arguments"),
    ] {
        let error = (a() + mistake).compile().unwrap_err();
        assert!(error.message().contains(cause), "{cause}: {error}");
    }
}

#[monexp::function]
fn gap(x: u64, y: u64) -> u64 {
    x.abs_diff(y)
}

#[test]
fn calls_closures_edits_and_terms() {
    let count = |e| Expr::<u64>::any().star() * e * Expr::any().star();
    let call = Expr::call::<Gap>([count(Expr::word('a')), count(Expr::word('b'))]);
    assert_eq!(call.compile().unwrap().weight("aaab"), 2);
    assert_eq!(Parser::new().function::<Gap>().parse(&call.to_string()).unwrap(), call);
    assert_eq!(count(Expr::symbol(|c: &char| c.is_numeric())).compile().unwrap().weight("a1٣"), 2);

    let limit = 10;
    let small = Expr::<u64, [u32]>::symbol(move |&n| n < limit).star();
    let sum = &small * &Expr::weighted_symbol(|&n: &u32| n.into()) * small;
    assert_eq!(
        [&[1, 2, 3][..], &[1, 20, 3], &[20, 30]].map(|word| sum.compile().unwrap().weight(word)),
        [6, 20, 0]
    );

    let near = Expr::<Tropical>::word("modern").near(Near::new().swap(1.0).rule("rn", "m", 0.25));
    assert_eq!(near, Expr::parse(r#""modern"~{swap = 1, "rn" => "m" = 0.25}"#).unwrap());

    let derivative: LinComb<u64, Term<u64>> = Expr::parse("a*a*b").unwrap().derive("aa").unwrap();
    let terms = derivative.iter().map(|(k, term)| Expr::from(term.clone()).scale_left(*k));
    assert_eq!(terms.sum::<Expr<u64>>().compile().unwrap().weight("ab"), 4);
}

#[test]
#[allow(clippy::mutable_key_type)]
fn equality_is_by_structure() {
    let parse = |text| Expr::<f64>::parse(text).unwrap();
    let distinct =
        ["a + b", "b + a", "a b", "[2]*>a", "[3]*>a", "a<*[2]", "(a)_x", "(a)_y", "a~1", "a~2"];
    let set = HashSet::<_>::from_iter(distinct.iter().chain(&distinct).copied().map(parse));
    assert_eq!(set.len(), distinct.len());
    assert!(
        set.contains(&(Expr::word("a") + Expr::word('b')))
            && set.contains(&parse("( 'a'|b ) // same"))
    );
    let pattern = |syntax| Parser::<bool>::new().syntax(syntax).parse("a|ab").unwrap();
    assert_ne!(pattern(Syntax::Regex), pattern(Syntax::Posix));
    let test = || Expr::<bool, [u32]>::symbol(|&n| n > 0);
    let one = test();
    assert!(one == one.clone() && one != test());
}

#[test]
fn a_struct_can_hold_the_iterators() {
    struct Held<'m, 't>(
        Matches<'m, 't, bool>,
        CaptureMatches<'m, 't, bool>,
        Split<'m, 't, bool>,
        RankedMatches<'m, 't, bool>,
    );
    let (e, text) = (compile::<bool>("','"), "a,b,c");
    let held =
        Held(e.find_iter(text), e.captures_iter(text), e.split(text), e.find_within(text, true));
    assert_eq!((held.0.count(), held.1.count(), held.2.count(), held.3.count()), (2, 2, 3, 2));
}

#[test]
fn serde_stores_the_text() {
    let rules: Vec<Monexp<u64>> = serde_json::from_str(r#"["_* \"a b\" _*", "[2]*>a"]"#).unwrap();
    let stored = serde_json::to_string(&rules).unwrap();
    let read: Vec<Expr<u64>> = serde_json::from_str(&stored).unwrap();
    assert!(read.iter().eq(rules.iter().map(Monexp::expr)), "{stored}");
    assert_eq!(rules[0].weight("a b a b"), 2);

    let error = serde_json::from_str::<Expr<u64>>(r#""a + (b""#).unwrap_err().to_string();
    assert!(error.contains("at byte"), "{error}");
    let best = Expr::<monexp::NBest<Tropical, 2>>::parse("[2]*>a").unwrap();
    assert!(serde_json::to_string(&best).unwrap_err().to_string().contains("scalar"));
    let lossy = Parser::<bool>::new().syntax(Syntax::Regex).parse("a|ab").unwrap();
    assert!(serde_json::to_string(&lossy).unwrap_err().to_string().contains("priorities"));
    assert!(serde_json::to_string(&monexp!(Sym('a'))).unwrap_err().to_string().contains("`Sym`"));
}
