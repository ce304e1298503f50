//! Weights that come from the symbols, the symbol before, and captured variables.

use monexp::monad::{LinComb, Set, Support};
use monexp::{Arctic, ErrorKind, Lang, Monexp, PlanKind, Search, Status, Tropical, monexp};
use monexp_reference::generate::{Choices, all_words};
use monexp_reference::model::Model;
use monexp_reference::{for_each_model, symbols};
use std::collections::HashMap;
use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

#[derive(Clone, Copy, Debug, PartialEq)]
enum Event {
    Send(u64),
    View(f64),
    Buy(f64),
}

use Event::*;

fn choices<W: Model>(seed: u64) -> Choices {
    let choices = Choices::seeded(seed * 16 + W::NAME.len() as u64);
    if seed % 3 == 1 { choices.with_assertions() } else { choices }
}

#[test]
fn every_interpreter_agrees_with_the_reference() {
    fn sample<W: Model>() {
        for seed in 0..if ["bool", "nat"].contains(&W::CLI) { 300 } else { 60 } {
            symbols::everything::<W>(choices::<W>(seed), seed % 4 == 0, |_, _, _, _| ());
        }
    }
    for_each_model!(sample());
}

#[test]
fn every_search_agrees_with_the_reference() {
    for seed in 100..250 {
        symbols::with_searches::<Tropical>(choices::<Tropical>(seed), seed % 4 == 0);
        symbols::with_searches::<Arctic>(choices::<Arctic>(seed), seed % 4 == 0);
        symbols::with_searches::<bool>(choices::<bool>(seed), seed % 4 == 0);
    }
}

#[test]
fn tokens_and_bytes_weigh_as_text_does() {
    type Letter = u8;
    macro_rules! same {
        ($($ty:ty: [$($e:tt)*];)*) => {$({
            let (text, bytes) = (monexp!($ty: $($e)*), monexp!($ty over u8: $($e)*));
            let tokens = monexp!($ty over Letter: $($e)*);
            let spliced = monexp!($ty over Letter: #tokens);
            for word in all_words("abc", 4).into_iter().chain(["abcab".repeat(60)]) {
                let (expected, slice) = (text.weight(&word), word.as_bytes());
                for e in [&bytes, &tokens, &spliced] {
                    assert_eq!(e.weight(slice), expected, "{e:?} on {word}");
                    assert_eq!(e.weight_of_iter(word.bytes()).as_ref(), Ok(&expected));
                    assert!(e.prefix_weights(slice).eq(text.prefix_weights(&word)));
                    let spans = e.find_iter(slice).map(|found| (found.range(), found.weight().clone()));
                    assert!(spans.eq(text.find_iter(&word).map(|found| (found.range(), found.weight().clone()))));
                }
            }
        })*};
    }
    same! {
        u64: [_* Sym(x, y if x < y => y as u64 - x as u64) _*];
        i64: [(Sym(c if c as u32 > 97 => c as i64 - 99) + Sym(x, y if x != y))* & _* Sym(c => c as i64) _?];
        Tropical: [(Sym(c => Tropical::new((c as u32).into())) !(Sym(x, y if x == y)))*];
        Lang: [(Sym(c => Lang::from(&*(c as u32).to_string())) (?=_ Sym(x, y if x < y)) _ _)* _?];
    }
}

#[test]
fn a_search_by_weight_finds_quick_sales() {
    let minutes = monexp!(Tropical over Event: Sym(View(t) => Tropical::new(-t)) _* Sym(Buy(t) => Tropical::new(t)));
    let day = |day: u32| {
        [View(0.0), Send(1), Buy(50.0), View(60.0), View(70.0), Buy(95.0)].map(
            |event| match event {
                View(t) => View(t + f64::from(day) * 1440.0),
                Buy(t) => Buy(t + f64::from(day) * 1440.0),
                other => other,
            },
        )
    };
    let events: Vec<_> = (0..20_000).flat_map(day).collect();
    let expected = Vec::from_iter((0..20_000).map(|day| (6 * day + 4..6 * day + 6, 25.0)));
    let found = minutes.find_within(&events, Tropical::new(30.0));
    assert!(found.map(|sale| (sale.range(), sale.weight().value())).eq(expected));

    let (mut stream, mut ends) =
        (minutes.search_stream(Search::Overlapping(Tropical::new(30.0))).unwrap(), Vec::new());
    stream.feed(&[], |_| unreachable!()).unwrap();
    for event in &events[..12] {
        stream.feed(&[*event], |sale| ends.push(sale.range().end)).unwrap();
    }
    assert_eq!(ends, [6, 12]);
}

#[test]
fn captures_take_the_way_of_the_best_weight() {
    let peak = monexp!(Arctic over f64: _* (Sym(x => Arctic::new(x)){1,})_run _*);
    assert_eq!(
        peak.captures_whole(&[2.0, -3.0, 2.0, -1.0, 2.0, -4.0]).unwrap().run.range(),
        Some(2..5)
    );
    let rise = monexp!(bool over u32: (Sym(a, b if b > a){1,})_up);
    let prices = [3, 1, 2, 5, 4];
    let found = rise.find(&prices).unwrap();
    assert_eq!(rise.captures_of(&prices, &found).up.get(), Some(&[2, 5][..]));
}

#[test]
fn variables_are_captured_as_by_a_move_closure() {
    fn sent(limit: u64) -> Monexp<u64, [Event]> {
        monexp!(u64 over Event: _* Sym(Send(n) if n <= limit => n) _*)
    }
    let (events, small, all) = ([Send(5), Send(2000), Send(7)], sent(1500), sent(9000));
    assert_eq!((small.weight(&events), all.clone().weight(&events)), (12, 2012));
    assert_eq!(monexp!(u64 over Event: #small + #all + #small).weight(&events), 2036);

    let scores = Arc::new(HashMap::from([('a', 2), ('é', 5)]));
    let (own, is_known) = (scores.clone(), |c: char| c != 'x');
    let e = monexp!(_* Sym(c if is_known(c) => own[&c]) _*);
    let expr = e.expr().clone();
    assert_eq!(std::thread::spawn(move || e.weight("axéa")).join().unwrap(), 9);
    assert_eq!(expr.compile().unwrap().weight("éé"), 10);
    drop(expr);
    assert_eq!(Arc::strong_count(&scores), 1);

    macro_rules! between {
        ($low:ident) => {{
            let limit = 7;
            monexp!(u64 over u64: _* (Sym(n if n > $low) + Sym(n if n > limit)) _*)
        }};
    }
    let limit = 1;
    assert_eq!(between!(limit).weight(&[0, 5, 9]), 3);
}

#[test]
fn each_symbol_is_shown_to_a_sym_once() {
    static SEEN: AtomicUsize = AtomicUsize::new(0);
    fn see(n: u32) -> Tropical {
        SEEN.fetch_add(1, Relaxed);
        Tropical::new(n.into())
    }
    static WINDOW: Monexp<Tropical, [u32]> = monexp!(Tropical over u32: Sym(n => see(n)){2,3});
    let (word, bound) = (Vec::from_iter((0..500).map(|n| n * 7 % 11)), Tropical::new(9.0));
    let grouped = monexp!(Tropical over u32: (?=_) (#WINDOW)_x _*);
    let streamed = |search| {
        let mut stream = WINDOW.search_stream(search).unwrap();
        word.chunks(3)
            .for_each(|chunk| stream.feed(chunk, |found| drop(found.captures())).unwrap());
        stream.finish(|_| ()).is_ok()
    };
    let jobs: [&dyn Fn() -> bool; 10] = [
        &|| !WINDOW.is_match(&word),
        &|| grouped.is_match(&word),
        &|| grouped.captures_whole(&word).is_some(),
        &|| grouped.captures_iter(&word).count() == 1,
        &|| WINDOW.find_iter(&word).count() > 9,
        &|| WINDOW.find_within(&word, bound).count() > 9,
        &|| WINDOW.prefix_weights(&word).count() == 501,
        &|| streamed(Search::Leftmost),
        &|| streamed(Search::Best),
        &|| streamed(Search::Within(bound)),
    ];
    for (index, job) in jobs.into_iter().enumerate() {
        assert!(job());
        assert_eq!(SEEN.swap(0, Relaxed), word.len(), "job {index}");
    }
}

#[test]
fn a_weight_out_of_range_is_an_error_with_its_place() {
    let sum = monexp!(f64 over f64: _* Sym(x => x) _*);
    let word = [&[1.0; 200][..], &[f64::NAN]].concat();
    let mut stream = sum.stream();
    let errors = [
        sum.try_weight(&word).err(),
        sum.expr().compile().unwrap().try_weight(&word).err(),
        sum.try_find(&word).err(),
        sum.expr().weight_via::<LinComb<f64>>(&word).err(),
        word.chunks(7).try_for_each(|chunk| stream.feed(chunk)).err(),
    ];
    for error in errors.map(Option::unwrap) {
        assert!(
            error.kind() == ErrorKind::Overflow && error.message().contains("offset 200"),
            "{error}"
        );
    }
    let sent = monexp!(u64 over Event: _* Sym(Send(n) => n) _*);
    for word in [&[Send(u64::MAX)][..], &[Send(1 << 63), Send(1 << 63)]] {
        assert_eq!(sent.try_weight(word).unwrap_err().kind(), ErrorKind::Overflow);
    }
}

#[test]
fn a_stream_keeps_the_symbol_before() {
    static VALLEY: Monexp<bool, [u32]> =
        monexp!(bool over u32: _ Sym(a, b if b < a){1,} Sym(a, b if b > a){1,});
    let mut stream = VALLEY.stream();
    let statuses = [5, 3, 4]
        .map(|price| stream.feed(&[price]).and(stream.feed(&[])).and(stream.status()).unwrap());
    assert_eq!(
        (statuses, VALLEY.plan()),
        ([Status::NotYet, Status::NotYet, Status::Match], PlanKind::Registers)
    );
    let mut copy = stream.clone();
    assert_eq!(copy.feed(&[6]).and(copy.status()), Ok(Status::Match));
    stream.reset();
    assert_eq!(stream.feed(&[1, 2]).and(stream.status()), Ok(Status::Never));

    struct Unique(u8);
    let rises = monexp!(u64 over Unique: _* Sym(Unique(a), Unique(b) if b > a) _*);
    assert_eq!(rises.weight(&[Unique(1), Unique(2)]), 1);
    assert_eq!(rises.stream().feed(&[Unique(1)]).unwrap_err().kind(), ErrorKind::Unsupported);
    fn is_send(_: impl std::marker::Send) {}
    is_send(monexp!(u64 over std::rc::Rc<u8>: _*).stream());
}

#[test]
fn what_needs_all_words_refuses_a_weighted_sym() {
    let digits = monexp!(bool: Sym(c if c.is_ascii_digit())*);
    let errors = [
        digits.emptiness().err(),
        digits.expr().automaton::<Set>().err(),
        digits.expr().term().err(),
    ];
    assert_eq!(errors.map(|error| error.unwrap().kind()), [ErrorKind::Unsupported; 3]);
    let sent = monexp!(u64 over Event: Sym(Send(n) => n)*);
    let derivative = sent.expr().derive::<LinComb<u64>>(&[Send(3), Send(4)]).unwrap();
    assert_eq!(derivative.to_exp().to_string(), "[12]*>Sym(#0 => #0)*");
}

#[test]
fn the_fragments_of_a_macro_stay_whole_and_hygienic() {
    macro_rules! doubled {
        ($low:literal, $some:path, $pattern:pat, $test:expr, $weight:expr) => {
            monexp!(i64 over Option<i64>:
                Sym($some(n @ $low..=9) if n > 5 && $test => $weight * 2) + Sym(_whole @ $pattern => $weight)
            )
        };
    }
    let (no, yes) = (false, true);
    let e = doubled!(-1, Option::Some, None | Some(1), no || yes, 1 + 2);
    assert_eq!([Some(0), Some(6), Some(1), None].map(|symbol| e.weight(&[symbol])), [0, 6, 3, 3]);

    macro_rules! crossed {
        ($x:ident) => {
            monexp!(u64 over (u64, u64): Sym(($x, x) if $x < 99 => x) Sym((x, $x) if $x < 99 => x))
        };
    }
    assert_eq!(crossed!(x).weight(&[(1, 2), (3, 4)]), 6);
}

#[test]
#[allow(non_snake_case)]
fn variables_that_are_spelt_alike_stay_apart_in_any_letter_case() {
    macro_rules! product {
        ([$($syms:tt)*]) => { monexp!(u64 over u32: $($syms)*) };
        ([$($syms:tt)*] $first:literal $($rest:literal)*) => {{
            let W = $first;
            product!([$($syms)* Sym(_ => W)] $($rest)*)
        }};
    }
    assert_eq!(product!([] 2 3 5).weight(&[1, 1, 1]), 30);
}

#[test]
fn guards_that_are_spelt_alike_count_once_against_the_limit() {
    macro_rules! in_a_row {
        ($($count:tt)*) => {{
            let least = 3;
            monexp!(u64 over u64: $(Sym(n if n >= least => n){$count})*)
        }};
    }
    let e = in_a_row!(
        1 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0
        0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 1
    );
    assert_eq!([e.weight(&[3, 5]), e.weight(&[2, 5])], [15, 0]);
}

#[test]
fn guards_that_are_spelt_alike_are_one_pattern() {
    macro_rules! never_so_many {
        ($($once:tt)*) => {
            monexp!(#[constant_memory] bool over u32: (!($(Sym(n if n > 5){$once})*) Sym(0))*)
        };
    }
    let e = never_so_many!(1 1 1 1 1 1 1 1 1 1 1);
    assert!(e.is_match(&[6, 0]) && !e.is_match(&[6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 0]));

    use std::sync::atomic::{AtomicU32, Ordering::Relaxed};
    #[allow(non_upper_case_globals)]
    static calls: AtomicU32 = AtomicU32::new(0);
    let twice = monexp!(bool over u32: (Sym(_ if calls.fetch_add(1, Relaxed) < 9))_x Sym(_ if calls.fetch_add(1, Relaxed) < 9));
    assert!(twice.is_match(&[1, 2]));
    assert_eq!(calls.load(Relaxed), 2);
}
