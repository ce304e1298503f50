//! Totals, best words, draws and next symbols, against brute force.

use crate::compile;
use monexp::monad::Symbol;
use monexp::{
    Arctic, BigInt, BigRational, Error, ErrorKind, Expectation, Expr, Limit, Limits, Log, Monexp,
    Parser, Product, Tropical, Viterbi, monexp,
};
use monexp_reference::agree;
use monexp_reference::generate::{Choices, all_words};
use monexp_reference::model::Model;
use monexp_reference::series::Ast;
use rand::SeedableRng;
use rand::rngs::Xoshiro256PlusPlus;
use std::collections::BTreeMap;

/// The symbols that the random expressions name, and `c`, which stands for all others.
const ALPHABET: &str = "AabcÉé語";
const OTHERS: u32 = 0x11_0000 - 0x800 - 6;

/// Runs `check` on random expressions, each intersected with `within`. It may fail only for a function with no automaton.
fn each<W: Model>(within: &str, check: impl Fn(&Ast, &Monexp<W>) -> Result<(), Error>) {
    let mut answered = 0;
    for seed in 0..100 {
        let choices = &mut Choices::seeded(seed);
        let Some((ast, _)) = agree::proper::<W>(choices, 3, false) else { continue };
        match check(&ast, &compile(&format!("{ast} {within}"))) {
            Ok(()) => answered += 1,
            Err(error) => assert!(
                W::CLI != "bool"
                    && error.kind() == ErrorKind::Unsupported
                    && ast.any(&|e| matches!(e, Ast::Call(..))),
                "{ast} over {}: {error}",
                W::CLI
            ),
        }
    }
    assert!(answered >= 25, "{answered} over {}", W::CLI);
}

/// The sum of the weights of the words of `length` symbols.
fn of_length<W: Model>(ast: &Ast, length: usize) -> W {
    let double_and_add = |sum: W, bit: u32| {
        if OTHERS >> bit & 1 == 1 { sum.plus(&sum).plus(&W::one()) } else { sum.plus(&sum) }
    };
    let others = (0..32).rev().fold(W::zero(), double_and_add);
    let words =
        all_words(ALPHABET, length).into_iter().filter(|word| word.chars().count() == length);
    let weigh =
        |word: String| word.matches('c').fold(ast.weight::<W>(&word), |k, _| k.times(&others));
    words.map(weigh).fold(W::zero(), |sum, weight| sum.plus(&weight))
}

fn sums<W: Model>() {
    each::<W>("", |ast, e| {
        for length in 0..3 {
            let (found, expected) = (e.weight_of_length(length)?, of_length::<W>(ast, length));
            assert!(found.close(&expected), "{ast} at {length}: {found}, not {expected}");
        }
        Ok(())
    });
    each::<W>("& _{0,2}", |ast, e| {
        let expected = (0..3).fold(W::zero(), |sum, length| sum.plus(&of_length(ast, length)));
        e.total_weight()
            .map(|found| assert!(found.close(&expected), "{ast}: {found}, not {expected}"))
    });
}

#[test]
fn sums_agree_with_brute_force() {
    sums::<bool>();
    sums::<BigInt>();
    sums::<BigRational>();
    sums::<Tropical>();
    sums::<Log>();
}

#[test]
fn an_endless_sum_is_the_limit_of_its_lengths() {
    each::<f64>("& ([1/1000]*>(a + b))*", |ast, e| {
        let (found, limit) =
            (e.total_weight()?, (0..40).map(|n| e.weight_of_length(n).unwrap()).sum::<f64>());
        assert!(found.close(&limit), "{ast}: {found}, not {limit}");
        Ok(())
    });
    let total = |text| compile::<BigRational>(text).total_weight().unwrap().to_string();
    assert_eq!(total("([1/4]*>a + [1/2]*>b)*"), "4");
    assert_eq!(compile::<Arctic>("([1]*>a){0,5000}").total_weight(), Ok(Arctic::new(5000.0)));
    assert_eq!(total("([1/2]*>a ([-1/3]*>b)*)*"), "8/5");
    assert_eq!(monexp!((a + b)* & !(_* aa _*)).weight_of_length(10), Ok(144));
    assert_eq!(monexp!("cat"~1 & ('a'..='z')*).total_weight(), Ok(3 + 1 + 3 * 25 + 4 * 26 - 3));
    assert_eq!(monexp!(Start() a Re(r"\b") ('-' + b) End()).total_weight(), Ok(1));
    assert_eq!(
        Parser::<u64>::new().parse_bytes("a _").unwrap().compile().unwrap().total_weight(),
        Ok(256)
    );
}

fn best<W: Model>() {
    each::<W>("& (a + b + 'é'){0,3}", |ast, e| {
        let weighed = all_words("abé", 3).into_iter().map(|word| (ast.weight::<W>(&word), word));
        let mut expected =
            Vec::from_iter(weighed.filter(|(k, _)| !k.is_zero()).map(|(k, word)| (word, k)));
        let is_worse = |a: &W, b: &W| a.plus(b) != *a;
        expected.sort_by(|(_, a), (_, b)| is_worse(a, b).cmp(&is_worse(b, a)));
        expected.truncate(12);
        e.best_words(12).map(|found| assert_eq!(found, expected, "{ast}"))
    });
}

#[test]
fn best_words_agree_with_brute_force() {
    best::<bool>();
    best::<Tropical>();
    best::<Arctic>();
    let words = |e: Monexp<Tropical>, count| {
        Vec::from_iter(e.best_words(count).unwrap().into_iter().map(|found| found.0))
    };
    assert_eq!(words(compile("([2]*>a + [3]*>b + [9]*>a){1,}"), 5), ["a", "b", "aa", "ab", "ba"]);
    assert_eq!(words(compile("a* b + [-1]*>c"), 3), ["c", "b", "ab"]);
    assert_eq!(words(compile(r#""cat"~"#), 3), ["cat", "at", "ca"]);
    assert_eq!(
        monexp!(Viterbi: ([0.5]*>a)* <*[2]).best_words(2).unwrap()[1],
        ("a".into(), Viterbi::new(1.0))
    );
}

fn next<W: Model>() {
    each::<W>("& _{0,3}", |ast, e| {
        for prefix in ["a", "ab", "éb"] {
            let mut stream = e.stream();
            stream.feed(prefix)?;
            let classes = stream.next_symbols()?;
            for symbol in ALPHABET.chars() {
                let rests = all_words(ALPHABET, 2 - prefix.chars().count());
                let can_match = rests
                    .iter()
                    .any(|rest| !ast.weight::<W>(&format!("{prefix}{symbol}{rest}")).is_zero());
                let holders =
                    classes.iter().filter(|class| class.contains(Symbol::from(symbol))).count();
                assert_eq!(holders, usize::from(can_match), "{ast} after {prefix}{symbol}");
            }
        }
        Ok(())
    });
}

#[test]
fn next_symbols_agree_with_brute_force() {
    next::<bool>();
    next::<u64>();
    next::<BigInt>();
    let hopeless = monexp!(a * b & a * c + 'd'..='f');
    let far = compile::<u64>("(a + b)* a (a + b){20} + 0");
    assert_eq!(far.stream().next_symbols().unwrap().len(), 2);
    let far = compile::<bool>("(a + b)* a (a + b){20} & !(_* bbb _*)");
    assert_eq!(far.stream().next_symbols().unwrap().len(), 2);
    let classes = hopeless.stream().next_symbols().unwrap();
    assert_eq!(Vec::from_iter(classes.iter().flat_map(|class| class.char_ranges())), ['d'..='f']);
}

/// Each word's count must be within five standard deviations of its share of the weight.
fn draws<W: Model>(text: &str, lengths: std::ops::RangeInclusive<usize>, share: fn(&W) -> f64) {
    const DRAWS: u32 = 6000;
    let (e, mut rng, mut counts) =
        (compile::<W>(text), Xoshiro256PlusPlus::seed_from_u64(1), BTreeMap::new());
    for _ in 0..DRAWS {
        *counts.entry(e.sample(&mut rng, lengths.clone()).unwrap()).or_insert(0.0) += 1.0;
    }
    let mut words = all_words("abc", *lengths.end());
    words.retain(|word| lengths.contains(&word.len()) && e.is_match(word));
    let total: f64 = words.iter().map(|word| share(&e.weight(word))).sum();
    for word in &words {
        let (count, expected) =
            (counts.remove(word).unwrap_or(0.0), f64::from(DRAWS) * share(&e.weight(word)) / total);
        assert!(
            (count - expected).abs() <= 5.0 * expected.sqrt(),
            "{text}: {word:?} {count} times, not {expected}"
        );
    }
    assert!(counts.is_empty(), "{text}: {counts:?}");
}

#[test]
fn draws_follow_the_weights() {
    draws::<bool>("(a + a + ab + 'b'..='c')* & !(_* cc _*)", 1..=3, Model::number);
    draws::<bool>(r#""ab"~1 & ('a'..='c')*"#, 0..=3, Model::number);
    draws::<u64>("('a'..='c')* [3]*>a (a + b)*", 2..=3, Model::number);
    draws::<BigRational>("([1/4]*>a + [1/2]*>b + [1/8]*>ab)*", 0..=3, Model::number);
    draws::<Log>("([1]*>a + [2]*>'b'..='c')* <*[900]", 1..=2, |k| (900.0 - k.value()).exp());
}

#[test]
fn counts_too_large_for_a_float_do_not_skew_a_draw() {
    let (e, mut rng) =
        (compile::<bool>("a _* + 'b'..='d' _*"), Xoshiro256PlusPlus::seed_from_u64(2));
    let starts_with_a =
        (0..1000).filter(|_| e.sample(&mut rng, 100..=100).unwrap().starts_with('a')).count();
    assert!((190..310).contains(&starts_with_a), "{starts_with_a}");
    let policy = r#"_* '0'..='9' _* & _* Re(r"\p{Lu}") _* & _{12,} & !(_* "password" _*)"#;
    for e in [r#"Re(r"\w{20}")"#, policy].map(compile::<bool>) {
        let word = e.sample(&mut rng, ..=20).unwrap();
        assert!(e.is_match(&word) && word.chars().count() == 20, "{word:?}");
    }
}

#[test]
fn what_has_no_answer_says_why() {
    const ONE: &str = "([0.7]*>a + [0.2]*>b + [0.1]*>c)*";
    let rng = &mut Xoshiro256PlusPlus::seed_from_u64(3);
    for (error, cause) in [
        (compile::<u64>("a*").total_weight().err(), "diverges"),
        (compile::<f64>("([1/2]*>(a + b))*").total_weight().err(), "diverges"),
        (compile::<i64>("([-1]*>a)*").total_weight().err(), "diverges"),
        (compile::<Product<f64, i64>>("([2]*>a + [-2]*>b)*").total_weight().err(), "diverges"),
        (compile::<Expectation>("([2]*>a + [-2]*>b)*").total_weight().err(), "diverges"),
        (compile::<Product<f64, f64>>(ONE).total_weight().err(), "diverges"),
        (compile::<Expectation>(ONE).total_weight().err(), "diverges"),
        (compile::<f64>(ONE).total_weight().err(), "diverges"),
        (Expr::<u64, [u8]>::any().compile().unwrap().total_weight().err(), "names no symbol"),
        (compile::<u64>("_{4}").total_weight().err(), "overflow"),
        (compile::<u64>("a*").weight_of_length(usize::MAX).err(), "limit"),
        (compile::<Tropical>("([-1]*>a)*").best_words(1).err(), "for ever"),
        (compile::<Tropical>("([-1]*>a)*").total_weight().err(), "for ever"),
        (compile::<u64>("a").best_words(1).err(), "selective"),
        (compile::<i64>("a + [-1]*>b").sample(rng, 1..=1).err(), "negative"),
        (compile::<Tropical>("a").sample(rng, 1..=1).err(), "add up"),
        (compile::<bool>("(aa)*").sample(rng, 3..=3).err(), "no word of length 3"),
        (compile::<bool>("a*").sample(rng, ..).err(), "limit"),
        (compile::<bool>("(a)_x $x").sample(rng, 2..=2).err(), "back-reference"),
        (compile::<bool>("(a)_x $x").stream().next_symbols().err(), "back-reference"),
        (compile::<u64>("Max(a*, a*a*)").weight_of_length(1).err(), "`Max("),
    ] {
        assert!(
            error.as_ref().is_some_and(|error| error.message().contains(cause)),
            "{cause}: {error:?}"
        );
    }
}

#[test]
fn rounding_breaks_no_tie_among_the_best_words() {
    fn check<W: Model>(text: &str, expected: &[&str]) {
        for count in 1..=expected.len() {
            let best = compile::<W>(text).best_words(count).unwrap();
            assert_eq!(
                Vec::from_iter(best.iter().map(|pair| &pair.0)),
                expected[..count],
                "{text}"
            );
        }
    }
    let orders = ["abc", "acb", "bac", "bca", "cab", "cba"];
    let each_once = "([0.1]*>a + [0.7]*>b + [0.3]*>c){3} & _* a _* & _* b _* & _* c _*";
    check::<Tropical>("[0.3]*>(a+b) [0.5]*>[0.1]*>(a+b)", &["aa", "ab", "ba", "bb"]);
    check::<Tropical>("[0.1]*>a [0.2]*>a [-0.3]*>a + b + cc", &["b", "cc", "aaa"]);
    check::<Tropical>(each_once, &orders);
    check::<Arctic>(each_once, &orders);
    check::<Viterbi>(each_once, &orders);
    check::<Arctic>(
        "[100.3]*>(a + b) [-99.9]*>(a + b) [-0.3]*>(a + b)",
        &["aaa", "aab", "aba", "abb", "baa"],
    );
    check::<Tropical>("[0.0001]*>a + b + [1e9]*>c + [-1e9]*>d", &["d", "b", "a", "c"]);
    assert!(compile::<Tropical>("([-0.0001]*>a)* + [1e9]*>c + [-1e9]*>d").best_words(5).is_err());
    check::<Tropical>("[2e-15]*>a + [1e-15]*>b", &["b", "a"]);
    check::<Tropical>("[10000000000001]*>a + [10000000000000]*>b + [0.1]*>c", &["c", "b", "a"]);
}

#[test]
fn the_words_that_were_asked_for_are_not_charged() {
    let limits = Limits::DEFAULT.with(Limit::Work, 100_000);
    let first = compile::<u64>("(a + b)*").with_limits(limits).first_words(1 << 12).unwrap();
    let best =
        compile::<Tropical>("([1]*>a + [1]*>b)*").with_limits(limits).best_words(1 << 12).unwrap();
    assert!(first.iter().map(|pair| &pair.0).eq(best.iter().map(|pair| &pair.0)));
    assert_eq!(first[4095].0, "a".repeat(12));
}

#[test]
fn an_automaton_for_a_question_is_as_large_as_the_limits_allow() {
    let word = |n: u64| (n * 2_654_435_761 % 100_000_007).to_string();
    let list = (0..12_000).map(|n| Expr::word(word(n))).sum::<Expr<Tropical>>();
    let query = word(7) + "x";
    let best = |edits: u32, limits| {
        (list.clone() & Expr::word(&query).near(edits)).with_limits(limits).compile()?.best_words(1)
    };
    let [few, many] = [33_000, 1_000_000].map(|states| Limits::DEFAULT.with(Limit::States, states));
    let nearest = Ok(vec![(word(7), Tropical::new(1.0))]);
    assert_eq!(best(2, Limits::DEFAULT), nearest);
    assert_eq!(best(3, few).unwrap_err().limit(), Some(Limit::States));
    assert_eq!(best(3, many), nearest);

    let complement = compile::<u64>("(a + b){20} & !(_* a _{14})");
    assert_eq!(
        complement.clone().with_limits(few).total_weight().unwrap_err().limit(),
        Some(Limit::States)
    );
    assert_eq!(complement.with_limits(many).total_weight(), Ok(1 << 19));
}

#[test]
fn a_look_around_is_refused_with_its_spelling_as_an_intersection() {
    let e = compile::<u64>("(?!a) (a + b){2}");
    for error in [e.first_words(1).unwrap_err(), e.total_weight().unwrap_err()] {
        assert!(error.help().unwrap().contains("`!(A _*) & E`"), "{error}");
    }
    assert_eq!(compile::<u64>("!(a _*) & (a + b){2}").first_words(1).unwrap(), [("ba".into(), 1)]);
}
