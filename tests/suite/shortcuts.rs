//! The accelerators of the `registers` plan.

use crate::compile;
use crate::own::{Steps, Width};
use monexp::{
    Arctic, ErrorKind, Limit, Limits, Log, Monexp, Product, Semiring, Tropical, Viterbi, monexp,
};
use monexp_reference::generate::Choices;
use monexp_reference::long::Method::{self, *};
use monexp_reference::model::{Matrix, Model, Pair};
use monexp_reference::{agree, long};

/// Checks one random case, on a text of about this length.
type Check = fn(&mut Choices, usize);

#[test]
fn each_method_agrees_with_the_reference() {
    // For each method, the cases in which it took more text than the word has. Each word is read in four ways.
    let mut cases = [0; 6];
    for seed in 0..40 {
        let length = [3000, 3000, 3000, 40_000][seed as usize % 4];
        let all: [(Check, usize); _] = [
            (long::sums::<u64>, length),
            (long::sums::<i64>, length),
            (long::sums::<f64>, length),
            (long::sums::<Tropical>, length),
            (long::sums::<Arctic>, length),
            (long::sums::<Viterbi>, length),
            (long::sums::<Log>, 3000),
            (long::sums::<Matrix>, 3000),
            (long::sums::<Pair>, 3000),
            (long::models::<Log>, 2000),
            (long::models::<Arctic>, 2000),
            (long::models::<Matrix>, 2000),
        ];
        for (index, (check, length)) in (0..).zip(all) {
            let units = long::tally(|| check(&mut Choices::seeded(16 * seed + index), length));
            cases
                .iter_mut()
                .zip(units)
                .for_each(|(count, units)| *count += usize::from(units > length));
        }
    }
    assert!(cases.iter().all(|&count| count >= 10), "{cases:?}");
}

/// The methods that take more than half of a text of this length during `work`.
fn methods(length: usize, work: impl FnOnce()) -> Vec<Method> {
    let units = long::METHODS.into_iter().zip(long::tally(work));
    units.filter(|pair| pair.1 > length / 2).map(|pair| pair.0).collect()
}

#[test]
fn each_method_reads_the_words_that_it_is_planned_for() {
    #[track_caller]
    fn check<W: Model>(text: &str, weight: &str, expected: &[Method]) {
        let (word, e) =
            ("the gattaca is a long way from here, ".repeat(3000) + "Holmes", compile::<W>(text));
        let weighs =
            || assert!(e.weight(&word).close(&W::read(weight)), "{text}: {}", e.weight(&word));
        assert_eq!(methods(word.len(), weighs), expected, "{text}");
    }
    check::<Tropical>(r#"_* "Holmos"~2 _*"#, "1", &[Lanes]);
    check::<Tropical>(r#"_* Re(r"\b") "Holmos"~2 Re(r"\b") _*"#, "1", &[Lanes]);
    for word in [
        r#""Holmes""#,
        r#"Re(r"\bHolmes\b")"#,
        r#"(?<!x) "Holmes" (?!'.')"#,
        r#"(?<=", ") "Holmes""#,
    ] {
        check::<u64>(&format!("_* {word} _*"), "1", &[Skipping]);
    }
    check::<Pair>(r#"_* ([(1, 0)]*>"Holmes" + [(0, 1)]*>"Watson") _*"#, "(1, 0)", &[Skipping]);
    check::<Matrix>(r#"_* [2]*>"Holmes" _*"#, "2", &[Skipping]);
    check::<u64>(r#"Max(_* "Holmes" _*, _* "Watson" _*)"#, "1", &[Skipping, Parts]);
    check::<u64>("_* gat _* aca _*", "4501500", &[Masks]);
    check::<u64>(r#"_* Re(r"\b") gat _* aca (?=' ') _*"#, "4501500", &[Masks]);
    check::<u64>("_* a t* a _*", "3000", &[WeightedTable]);
    // Each symbol is read alone with the chance 1/2, or as one of two with that chance. The chance of any length tends to 2/3.
    let half = 2f64.ln();
    check::<Log>(&format!("([{half}]*>(_ + _ _))*"), &1.5f64.ln().to_string(), &[DenseStep]);
}

#[test]
fn a_scaled_step_gives_way_before_a_register_underflows() {
    let e = compile::<Log>("([1]*>(a + a a))* b + ([9]*>a)* c");
    for length in [10, 100, 10_000] {
        let word = "a".repeat(length) + "c";
        long::weighs(&e, &word, &Log::new(9.0 * length as f64));
    }
}

#[test]
fn a_scaled_step_reads_on_after_the_first_state_of_a_model_has_faded() {
    let run = |a, b| format!("let x = [{a}]*>a + [{b}]*>b + [9]*>_; let run = #x ([0.1]*>#x)*;");
    let (low, high) = (
        run(1.2, 1.6).replace("run", "low"),
        run(1.9, 1.05).replace('x', "y").replace("run", "high"),
    );
    let model = "#low ([2.3]*>#high [2.3]*>#low)* ([2.3]*>#high)?";
    let (word, alone) = ("abbbaab".repeat(5000), compile::<Log>(&format!("{low} {high} {model}")));
    let expected = alone.weight(&word);
    assert_eq!(methods(word.len(), || _ = alone.weight(&word)), [DenseStep]);
    let in_a_call = compile::<Log>(&format!("{low} {high} Min({model}, [1]*>({model}))"));
    assert!(
        methods(word.len(), || long::weighs(&in_a_call, &word, &expected)).contains(&DenseStep)
    );
}

#[test]
fn a_scaled_step_leaves_the_constant_one_alone() {
    // After `a`, the register of the second `_*` has the same future as the first `_*`, which has none.
    let e = compile::<Log>("_* ([0.5]*>b)* + [0.3]*>a _* (b<*[0.5])*");
    let ways: f64 = (0..=3000).map(|length| (-0.5 * f64::from(length)).exp()).sum();
    let expected = -(ways * (1.0 + (-0.3f64).exp())).ln();
    long::weighs(&e, &("a".to_owned() + &"b".repeat(3000)), &Log::new(expected));
}

#[test]
fn a_table_divides_the_weights_of_the_user_without_an_inverse() {
    let letters = "gattaca".chars().map(|c| format!("({c} + [1]*>_?) ([1]*>_)* "));
    let e = compile::<Steps>(&format!("([1]*>_)* {}", String::from_iter(letters)));
    let word = "the cat ate a tac, ".repeat(3000);
    // All but the `g` are there in order, and some letter is replaced by that.
    let distance = Steps(Some(word.len() as i32 - 6));
    assert_eq!(methods(word.len(), || long::weighs(&e, &word, &distance)), [WeightedTable]);
    for seed in 0..20 {
        long::models::<Steps>(&mut Choices::seeded(seed), 2000);
        long::models::<Width>(&mut Choices::seeded(seed), 2000);
    }
}

#[test]
fn a_table_drops_the_ways_that_cannot_beat_the_best() {
    let e = compile::<Tropical>(r#"_* Re("(?m)^") "gattacagat"~ _*"#);
    let choices = &mut Choices::seeded(0);
    let mut line = || String::from_iter((0..70).map(|_| choices.pick(&['a', 'c', 'g', 't'])));
    let lines: Vec<_> = (0..3000).map(|_| line()).collect();
    let prefix = compile::<Tropical>(r#""gattacagat"~ _*"#)
        .with_limits(Limits::DEFAULT.with(Limit::Cache, 0));
    let expected: Vec<_> = lines.iter().map(|line| prefix.weight(line)).collect();
    let weigh = || {
        lines.iter().zip(&expected).for_each(|(line, k)| assert_eq!(e.weight(line), *k, "{line}"))
    };
    weigh();

    let fed = || {
        long::weighs(
            &e,
            &lines[..14].join("\n"),
            &expected[..14].iter().fold(Tropical::zero(), |a, b| a.plus(b)),
        )
    };
    weigh();
    assert!(methods(14 * 70, fed).contains(&WeightedTable));
}

#[test]
fn each_side_of_a_pair_has_its_own_methods() {
    fn check<A: Model, B: Model>(pair: &Monexp<Product<A, B>>, method: Method) {
        let word = "gattacaéagt".repeat(20_000) + "cgc";
        let side = |index: usize| {
            let text = pair.to_string().replace("(1, 2)", ["1", "2"][index]);
            text.replace("(0.5, inf)", ["0.5", "inf"][index])
                .replace("(3, 3)", "3")
                .replace("(4, 4)", "4")
        };
        let expected = (compile::<A>(&side(0)).weight(&word), compile::<B>(&side(1)).weight(&word));
        let streamed = || pair.weight_of_reader(word.as_bytes()).unwrap();
        for weigh in [&(|| pair.weight(&word)) as &dyn Fn() -> _, &streamed] {
            let used = methods(word.len(), || {
                let Product(a, b) = weigh();
                assert!(
                    a.close(&expected.0) && b.close(&expected.1),
                    "{pair}: {a}, {b}, not {expected:?}"
                );
            });
            assert!(used.contains(&Parts) && used.contains(&method), "{pair}: {used:?}");
        }
    }
    let model = monexp!(Product<Log, Tropical>: ([(1, 2)]*>_ + [(0.5, inf)]*>(a _) + [3]*>(_ _))*);
    check(&model, DenseStep);
    check::<Log, Tropical>(&model.to_string().parse().unwrap(), DenseStep);
    let matrix = "_* (c + [(1, 2)]*>_) (g + [(0.5, inf)]*>t + [4]*>_) (c + [(1, 2)]*>_) _*";
    check::<Tropical, Tropical>(&matrix.parse().unwrap(), Lanes);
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
    assert_eq!(long::tally(feed), [0; 6]);
    match stream.finish() {
        Ok(expected) => long::tally(|| long::weighs(e, word, &expected)) != [0; 6],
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
    assert_eq!(long::tally(count), [0; 6]);
    (0..50).for_each(|_| count());
    assert_ne!(long::tally(count), [0; 6]);
}

#[test]
fn values_of_one_macro_keep_their_own_scalars_and_limits() {
    let word = "the gattaca is a long way from here, Holmes".repeat(4000);
    let scaled = |k: u64| monexp!(_* ([k]*>"Holmes") _*);
    for k in [2, 3, 0, 2] {
        let units = long::tally(|| assert_eq!(scaled(k).weight(&word), 4000 * k));
        assert!(k == 0 || units != [0; 6], "no method ran for {k}");
        assert_eq!(scaled(k).weight(&word[..43 * 40]), 40 * k);
    }
    let without_cache = scaled(2).with_limits(Limits::DEFAULT.with(Limit::Cache, 0));
    assert_eq!(long::tally(|| assert_eq!(without_cache.weight(&word), 8000)), [0; 6]);
}

#[test]
fn a_constant_is_accelerated_too() {
    #[allow(clippy::declare_interior_mutable_const)]
    const HOLMES: Monexp<u64> = monexp!(_* "Holmes" _*);
    let (word, e) = ("Holmes, and a long way from here ".repeat(5000), HOLMES);
    assert_ne!(long::tally(|| assert_eq!(e.weight(&word), 5000)), [0; 6]);
}

#[test]
fn a_macro_keeps_its_methods_under_each_variation() {
    #[monexp::function]
    fn gap(x: u64, y: u64) -> u64 {
        x.abs_diff(y)
    }
    let word = "Holmes, not Holmesian, and a long way from Watson. ".to_owned()
        + &"so it went on ".repeat(60);
    let word = word.repeat(1000);
    let counts = |e: Monexp<u64>, count| methods(word.len(), || long::weighs(&e, &word, &count));
    assert_eq!(counts(monexp!(_* Re(r"\bHolmes\b") _*), 1000), [Skipping]);
    assert_eq!(counts(monexp!(_* (?<=' ') "Holmes" (?!',') _*), 1000), [Skipping]);
    assert_eq!(counts(monexp!(Gap(_* "Holmes" _*, _* "Watson" _*)), 1000), [Skipping, Parts]);
    let pair = monexp!(Pair: _* ([(1, 0)]*>"Holmes" + [(0, 1)]*>"Watson") _*);
    assert_eq!(
        methods(word.len(), || long::weighs(&pair, &word, &Pair::read("(2000, 1000)"))),
        [Skipping]
    );
}

#[test]
fn a_generic_macro_serves_each_weight_and_each_function() {
    fn count<W: Semiring>(word: &str) -> W {
        monexp!(W: _* "Holmes" _*).weight(word)
    }
    fn compare<F: monexp::Function<u64, Arity = monexp::typenum::U2>>(word: &str) -> u64 {
        monexp!(F(_* "Holmes" _*, _* "Watson" _*)).weight(word)
    }
    #[monexp::function]
    fn first(x: u64, _: u64) -> u64 {
        x
    }
    #[monexp::function]
    fn second(_: u64, y: u64) -> u64 {
        y
    }
    let word = "Holmes, Holmes and Watson were a long way from here. ".repeat(3000);
    for _ in 0..2 {
        assert_eq!((count::<u64>(&word), count::<f64>(&word)), (6000, 6000.0));
        assert_eq!((compare::<First>(&word), compare::<Second>(&word)), (6000, 3000));
    }
}

#[test]
fn no_product_is_taken_ahead_that_a_weight_cannot_hold() {
    assert_eq!(compile::<Steps>("(a + [40000000]*>b) c*").weight("accc"), Steps(Some(0)));
    let part = "([(1e120, 1)]*>a + [(1e-200, 1)]*>b + [(1, 1.0001)]*>x + [(1, 0.99993)]*>y)*";
    let e = compile::<Product<f64, f64>>(&format!("{part} {part}"));
    let noise = String::from_iter((0..100_000u64).map(|n| ['x', 'y'][(n * n / 7 % 2) as usize]));
    for shift in 0..4 {
        let word = format!("{noise}{}aabbxxxxxxx", "x".repeat(shift));
        let ways = word.len() as f64 + 1.0;
        assert!((e.weight(&word).0 / (ways * 1e-160) - 1.0).abs() < 1e-9);
    }
}
