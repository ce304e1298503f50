//! Lanes, masks, skipping and the weighted table.

use crate::compile;
use monexp::{Arctic, ErrorKind, Limit, Limits, Monexp, Tropical, Viterbi, monexp};
use monexp_reference::generate::Choices;
use monexp_reference::model::Model;
use monexp_reference::{agree, long};

#[test]
fn each_method_agrees_with_the_reference() {
    // For each method, the cases in which it took more text than the word has. Each word is read in four ways.
    let mut cases = [0; 4];
    for seed in 0..40 {
        let length = [3000, 3000, 3000, 40_000][seed as usize % 4];
        let all = [
            long::sums::<u64>,
            long::sums::<i64>,
            long::sums::<f64>,
            long::sums::<Tropical>,
            long::sums::<Arctic>,
            long::sums::<Viterbi>,
        ];
        for (index, check) in (0..).zip(all) {
            let units = long::tally(|| check(&mut Choices::seeded(8 * seed + index), length));
            cases
                .iter_mut()
                .zip(units)
                .for_each(|(count, units)| *count += usize::from(units > length));
        }
    }
    assert!(cases.iter().all(|&count| count >= 10), "{cases:?}");
}

#[test]
fn each_method_reads_the_words_that_it_is_planned_for() {
    let word = "the gattaca is a long way from here, ".repeat(3000) + "Holmes";
    let takes_most = |e: &dyn Fn()| long::tally(e).map(|units| units > word.len() / 2);
    let counts =
        |text, count| takes_most(&|| assert_eq!(compile::<u64>(text).weight(&word), count));
    let costs = |text, cost| {
        takes_most(&|| assert_eq!(compile::<Tropical>(text).weight(&word).value(), cost))
    };
    assert_eq!(costs(r#"_* "Holmos"~2 _*"#, 1.0), [true, false, false, false]);
    assert_eq!(counts(r#"_* "Holmes" _*"#, 1), [false, true, false, false]);
    assert_eq!(counts("_* gat _* aca _*", 3000 * 3001 / 2), [false, false, true, false]);
    assert_eq!(counts("_* a t* a _*", 3000), [false, false, false, true]);
}

#[test]
fn threads_agree_with_the_reference() {
    for seed in 0..3 {
        long::sums::<u64>(&mut Choices::seeded(1000 + seed), 300_000);
        long::sums::<Tropical>(&mut Choices::seeded(2000 + seed), 300_000);
    }
}

#[test]
fn sifted_searches_agree_with_the_reference() {
    for seed in 0..30 {
        long::searches::<Tropical>(
            &mut Choices::seeded(seed),
            if seed % 10 == 0 { 25_000 } else { 2000 },
        );
        long::searches::<Arctic>(&mut Choices::seeded(100 + seed), 2000);
        long::searches::<Viterbi>(&mut Choices::seeded(200 + seed), 2000);
    }
}

/// Chunks of a few symbols go to the registers, which the reference checks on short words.
/// It tells whether some method took part, on a word that has a weight.
fn same_as_the_registers<W: Model>(e: &Monexp<W>, word: &str) -> bool {
    let mut stream = e.stream();
    let feed = || word.as_bytes().chunks(8).for_each(|chunk| stream.feed_bytes(chunk).unwrap());
    assert_eq!(long::tally(feed), [0; 4]);
    match stream.finish() {
        Ok(expected) => long::tally(|| long::weighs(e, word, &expected)) != [0; 4],
        Err(error) => {
            assert_eq!(
                (error.kind(), e.try_weight(word)),
                (ErrorKind::Overflow, Err(error.clone())),
                "{e}"
            );
            false
        }
    }
}

#[test]
fn any_expression_agrees_with_the_registers() {
    fn check<W: Model>() {
        let mut compared = 0;
        for seed in 0..30 {
            let choices = &mut Choices::seeded(seed);
            let Some((ast, _)) = agree::proper::<W>(choices, 3, false) else { continue };
            let word = choices.word(100).repeat(25);
            for (text, cache) in [
                (format!("_* {ast} _*"), 1 << 20),
                (format!("{ast} _*"), 1 << 20),
                (format!("_* {ast}"), 500),
            ] {
                let e = compile::<W>(&text).with_limits(Limits::DEFAULT.with(Limit::Cache, cache));
                if e.explain().method.is_some_and(|methods| methods.contains("then")) {
                    compared += usize::from(same_as_the_registers(&e, &word));
                }
            }
        }
        assert!(compared >= 25, "only {compared} of 90 over {}", W::CLI);
    }
    check::<u64>();
    check::<i64>();
    check::<Tropical>();
    check::<Arctic>();
}

#[test]
fn a_table_carries_what_grows_and_gives_way_to_what_never_recurs() {
    let word = "gattacaé".repeat(10_000);
    long::weighs(&compile::<u64>("_* ([2]*>(at) + [3]*>(ca){1,}) _* <*[5]"), &word, &250_000);
    long::weighs(&compile(r#""cat"~{insert = 0.5}"#), &word, &Tropical::new(79_997.0 / 2.0));
    assert!(same_as_the_registers(&compile::<Tropical>(r#""cat"~{insert = 0.1}"#), &word));
    for text in ["([2]*>_)*", "_* a _* a _* a _* a _* a _* a _*"] {
        assert_eq!(compile::<u64>(text).try_weight(&word).unwrap_err().kind(), ErrorKind::Overflow);
    }
}

#[test]
fn a_generated_loop_hands_over_in_the_middle_of_a_stream() {
    let (word, k) = ("gattacaé".repeat(30_000), 1);
    let streamed = |e: Monexp<u64>| e.weight_of_reader(word.as_bytes()).unwrap();
    assert_eq!(streamed(monexp!(_* gat _* aca _*)), 30_000 * 30_001 / 2);
    assert_eq!(streamed(monexp!(gat _* ([k]*>(ca) + [2]*>'é' _{70} a) _*)), 30_000 + 2 * 29_991);
    assert_eq!(streamed(monexp!(Spread(_* ga _*, _* a _*))), 60_000);
    let cost = monexp!(Tropical: ([2]*>_ + [1]*>gat + [3]*>gattaca + [1]*>ccagc + [1]*>tgcatgca)*);
    long::weighs(&cost, &word, &Tropical::new(150_000.0));
    let bytes = monexp!(u64 over u8: _* b'\xc3' _{9} b'\xa9' _*);
    assert_eq!(bytes.weight(word.as_bytes()), 29_999);
}

#[test]
fn explain_names_the_methods_and_what_rules_out_faster_ones() {
    let method = |text| compile::<u64>(text).explain().method.unwrap();
    assert!(method(r#"_* "Holmes" _*"#).starts_with("skipping, then masks, then weighted table"));
    assert!(method("_* a b* c _*").starts_with("skipping, then weighted table"));
    assert!(method("a* b*").ends_with("no masks, as a star is not a plain `_*`"));
    assert!(method("(a* & _* a) b").contains("each register in turn"));
    assert!(method("Max(a*, _*) b").ends_with("as a step has a call or an assertion"));
    let near = compile::<Tropical>(r#"_* "word"~ _*"#).explain();
    assert!(near.to_string().contains("\nmethod: lanes, then"), "{near}");
}

#[test]
fn masks_give_way_where_they_would_be_slow_or_large_or_underflow() {
    let parts = (0..200).map(|n| format!("([0.{}1]*>_ + [0.{}3]*>c + [0.5]*>1)", n, 7 * n));
    assert!(
        compile::<Viterbi>(&String::from_iter(parts))
            .explain()
            .method
            .unwrap()
            .contains("no masks")
    );
    let wide = compile::<u64>(&format!("_* a _* (ac + gt){{8}} {:?} _*", "gattaca".repeat(57)));
    assert!(wide.explain().method.unwrap().contains("no masks, as the words"));
    let word = ["x".repeat(2000), "x".repeat(2000)].join("abc");
    let tiny = compile::<f64>("_* ([1e300]*>a) _* ([1e-200]*>b) ([1e-200]*>c) _*");
    assert!((tiny.weight(&word) / 1e-100 - 1.0).abs() < 1e-9);
    let word = ["a".repeat(1000), "b".repeat(1500)].join(&"c".repeat(300_000));
    assert_eq!(compile::<f64>("([2]*>a + [0.5]*>b + c)*").par_weight(&word), Ok(0.5f64.powi(500)));
}

#[test]
fn fresh_values_of_one_macro_share_their_methods() {
    let word = "the gattaca is a long way from here, ".repeat(100) + "Holmes";
    let count = || assert_eq!(monexp!(_* "Holmes" _*).weight(&word), 1);
    assert_eq!(long::tally(count), [0; 4]);
    (0..50).for_each(|_| count());
    assert_ne!(long::tally(count), [0; 4]);
}

#[test]
fn values_of_one_macro_keep_their_own_scalars_and_limits() {
    let word = "the gattaca is a long way from here, Holmes".repeat(4000);
    let scaled = |k: u64| monexp!(_* ([k]*>"Holmes") _*);
    for k in [2, 3, 0, 2] {
        let units = long::tally(|| assert_eq!(scaled(k).weight(&word), 4000 * k));
        assert!(k == 0 || units != [0; 4], "no method ran for {k}");
        assert_eq!(scaled(k).weight(&word[..43 * 40]), 40 * k);
    }
    let without_cache = scaled(2).with_limits(Limits::DEFAULT.with(Limit::Cache, 0));
    assert_eq!(long::tally(|| assert_eq!(without_cache.weight(&word), 8000)), [0; 4]);
}

#[test]
fn a_constant_is_accelerated_too() {
    #[allow(clippy::declare_interior_mutable_const)]
    const HOLMES: Monexp<u64> = monexp!(_* "Holmes" _*);
    let (word, e) = ("Holmes, and a long way from here ".repeat(5000), HOLMES);
    assert_ne!(long::tally(|| assert_eq!(e.weight(&word), 5000)), [0; 4]);
}
