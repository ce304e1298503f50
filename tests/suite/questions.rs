//! Emptiness, inclusion, equivalence and first words, against brute force.

use crate::compile;
use monexp::{BigRational, ErrorKind, Tropical, Verdict, monexp};
use monexp_reference::agree;
use monexp_reference::generate::{Choices, all_words};
use monexp_reference::model::Model;

/// A symbol of each block that the random expressions can tell apart.
const ALPHABET: &str = "Aabcé語";

fn check(verdict: Verdict, fails: impl Fn(&str) -> bool, what: &str) {
    let shortest = all_words(ALPHABET, 2)
        .into_iter()
        .find(|word| fails(word))
        .map(|word| word.chars().count());
    match &verdict {
        Verdict::Holds => assert_eq!(shortest, None, "{what}"),
        Verdict::Fails(word) => assert!(
            fails(word) && word.chars().count() <= shortest.unwrap_or(usize::MAX),
            "{what}: {word:?}"
        ),
    }
}

fn brute_force<W: Model>() {
    let mut pairs = 0;
    for choices in &mut (0..120).map(Choices::seeded).collect::<Vec<_>>() {
        let [Some((x, a)), Some((y, b))] =
            [3, 2].map(|depth| agree::proper::<W>(choices, depth, false))
        else {
            continue;
        };
        if W::CLI != "bool"
            && [&x, &y]
                .iter()
                .any(|e| e.any(&|e| matches!(e, monexp_reference::series::Ast::Call(..))))
        {
            continue;
        }
        let (a, b, what) = (a.compile().unwrap(), b.compile().unwrap(), format!("{x} and {y}"));
        let weights = |word: &str| (x.weight::<W>(word), y.weight::<W>(word));
        check(a.equivalence(&b).unwrap(), |word| weights(word).0 != weights(word).1, &what);
        pairs += 1;
        check(a.emptiness().unwrap(), |word| !weights(word).0.is_zero(), &what);
        if let Ok(verdict) = a.inclusion(&b) {
            check(verdict, |word| !weights(word).0.is_zero() && weights(word).1.is_zero(), &what);
        }
        let expanded = compile::<W>(&format!("({x}) ({y}) + ({y}) + ({x}) a"));
        assert!(
            compile::<W>(&format!("({y}) + ({x}) (a + ({y}))"))
                .equivalence(&expanded)
                .unwrap()
                .holds(),
            "{what}"
        );
    }
    assert!(pairs >= 8, "{pairs}");
}

#[test]
fn verdicts_agree_with_brute_force() {
    brute_force::<bool>();
    brute_force::<u64>();
    brute_force::<i64>();
    brute_force::<BigRational>();
}

#[test]
fn known_answers() {
    assert!(monexp!(bool: (a+b)*).equivalence(&compile("(a*b*)*")).unwrap().holds());
    assert!(monexp!((a+b)*).equivalence(&monexp!((a*b)*a*)).unwrap().holds());
    assert_eq!(monexp!(a*).equivalence(&monexp!(a*a*)), Ok(Verdict::Fails("a".into())));
    assert_eq!(monexp!(a*).equivalence(&monexp!(a* + a{70})), Ok(Verdict::Fails("a".repeat(70))));
    assert_eq!(monexp!(bool: _).inclusion(&monexp!(bool: a)), Ok(Verdict::Fails("b".into())));
    assert_eq!(monexp!(Max(a*, a*a*)).equivalence(&monexp!(a*)), Ok(Verdict::Fails("a".into())));
    assert!(monexp!(Tropical: [1]*>a & b).emptiness().unwrap().holds());
}

#[test]
fn what_cannot_be_decided_says_so() {
    for verdict in [
        compile::<Tropical>("a*").equivalence(&compile("a*a*")),
        compile::<bool>("(a)_x $x").equivalence(&compile("aa")),
        compile::<u64>("(a)_x $x").equivalence(&compile("aa")),
        compile::<i64>("a + [-1]*>a").inclusion(&compile("b")),
        compile::<u64>("Max(a*, a*a*)").equivalence(&compile("a*a*")),
    ] {
        assert!(
            verdict
                .as_ref()
                .is_err_and(|e| e.kind() == ErrorKind::Unsupported
                    && e.message().starts_with("cannot decide")),
            "{verdict:?}"
        );
    }
}

#[test]
fn first_words_agree_with_brute_force() {
    let mut limits = monexp::Limits::default();
    limits.work = 2_000_000;
    for choices in &mut (0..150).map(Choices::seeded).collect::<Vec<_>>() {
        let Some((ast, _)) = agree::proper::<i64>(choices, 3, true) else { continue };
        let weighed = all_words("abé", 3).into_iter().map(|word| (ast.weight::<i64>(&word), word));
        let expected: Vec<_> =
            weighed.filter(|pair| pair.0 != 0).map(|(weight, word)| (word, weight)).collect();
        let e = compile::<i64>(&format!("({ast}) & (a + b + 'é'){{0,3}}")).with_limits(limits);
        assert_eq!(e.first_words(99).unwrap(), expected, "{ast}");
        assert_eq!(e.first_words(2).unwrap(), expected[..expected.len().min(2)], "{ast}");
    }
    assert_eq!(
        monexp!(Spread(_* z, 0) & _{2}).first_words(2).unwrap(),
        [("\0z".into(), 1), ("\x01z".into(), 1)]
    );
    let never = compile::<i64>("a* + [-1]*>a*").with_limits(limits);
    assert_eq!(never.first_words(1).unwrap_err().kind(), ErrorKind::Limit);
}
