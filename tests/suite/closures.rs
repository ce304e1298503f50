//! Closures as functions: `{|x, y| …}(E, F)`.

use monexp::monad::GradComb;
use monexp::{ErrorKind, Lang, Monexp, PlanKind, Semiring, Tropical, monexp};
use std::sync::Arc;

fn at_least(least: u64) -> Monexp<u64> {
    monexp!({|n| u64::from(n >= least)}(_* a _*))
}

#[test]
fn each_value_has_its_own_captures() {
    assert_eq!([2, 3, 4].map(|least| at_least(least).weight("banana")), [1, 1, 0]);
    assert_eq!(at_least(1).plan(), PlanKind::Registers);
    // A long text binds accelerators, which values of one `monexp!` may otherwise share.
    let text = "ab".repeat(200_000);
    for _ in 0..2 {
        assert_eq!([1, 200_001, 200_000].map(|least| at_least(least).weight(&text)), [1, 0, 1]);
    }
}

#[test]
fn it_serves_every_method_and_plan() {
    let (three, two) = (at_least(3), at_least(2));
    assert_eq!(monexp!(#three + [2]*>#two).weight("aba"), 2);
    assert_eq!(three.clone().expr().weight_via::<GradComb<u64>>("aaa"), Ok(1));
    assert_eq!(three.find("banana").map(|found| found.range()), Some(0..6));
    let mut stream = three.stream();
    let weights = ["ba", "na", "na"].map(|chunk| stream.feed(chunk).and_then(|()| stream.weight()));
    assert_eq!(weights, [Ok(0), Ok(0), Ok(1)]);

    let bonus = 10;
    let anywhere = monexp!(_* {|x, y| x * y * bonus}(a*, _ _) _*);
    assert_eq!((anywhere.plan(), anywhere.weight("aaab")), (PlanKind::General, 20));
    let with_reference = monexp!((_)_x {move |n: u64| n + bonus}($x));
    assert_eq!(["aa", "ab"].map(|word| with_reference.weight(word)), [11, 10]);
    let either = monexp!(bool: {|x, y| x != y}(a _*, _* a));
    assert_eq!(["aa", "ab"].map(|word| either.is_match(word)), [false, true]);
}

#[test]
fn it_may_own_values_nest_and_stand_in_a_static() {
    static HALF: Monexp<f64> = monexp!(f64: {|x| x / 2.0}(_* a _*) + {|| 0.25}());
    assert_eq!(HALF.weight("aaa"), 1.75);
    let table = Arc::new(vec![5, 6, 7]);
    let nested = monexp!({move |n| table[n as usize]}({|n| n % table.len() as u64}(_* a _*)));
    assert_eq!(nested.weight("aaaa"), 6);
    let cap = 3;
    let events = monexp!(u64 over u32: {|n| n.min(cap)}(_* Sym(n if u64::from(n) < cap => 2) _*));
    assert_eq!([&[1, 9][..], &[1, 2]].map(|word| events.weight(word)), [2, 3]);

    fn doubled<W: Semiring>(k: W) -> W {
        monexp!(W: {|x| x.plus(&x)}([k]*>a)).weight("a")
    }
    assert_eq!((doubled(4u64), doubled(Tropical::new(4.0))), (8, Tropical::new(4.0)));
    assert_eq!(doubled(Lang::one()), Lang::one());
    macro_rules! call {
        ($closure:expr) => { monexp!({$closure}(a{2})) };
    }
    assert_eq!(call!(|n| n + cap).weight("aa"), 4);
}

#[test]
fn it_is_never_shown_an_overflow_and_never_stored() {
    let error = monexp!({|_| 1}((a + a)*)).try_weight(&"a".repeat(70)).unwrap_err();
    assert_eq!(error.kind(), ErrorKind::Overflow);
    assert!(serde_json::to_string(&at_least(1)).unwrap_err().to_string().contains("a closure"));
    assert_ne!(at_least(1).expr(), at_least(2).expr());
}

#[test]
fn each_instance_of_generic_code_calls_its_own() {
    fn with(f: impl Fn(u64) -> u64 + Copy + Send + Sync + 'static, text: &str) -> u64 {
        monexp!({move |n| f(n + 1)}(_* "ab" _*)).weight(text)
    }
    let text = "ab xx ".repeat(50_000);
    assert_eq!([with(|n| n + 1, &text), with(|n| n * 2, &text)], [50_002, 100_002]);
}
