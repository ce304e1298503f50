//! `State`. The reference steps one on every seeded expression; these are its other promises.

use crate::compile;
use monexp::{ErrorKind, Lang, Limit, Limits, Monexp, State, Status, Tropical, monexp};
use monexp_reference::generate::Choices;
use std::panic::{RefUnwindSafe, UnwindSafe};

#[derive(Clone, Copy)]
enum Event {
    View(f64),
    Cart,
    Buy(f64),
}

use Event::*;

#[test]
fn it_is_small_and_crosses_threads_whatever_its_symbols() {
    fn has_traits<T: Clone + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe + 'static>() {}
    struct Neither(#[allow(dead_code)] *const u8);
    has_traits::<State<u64, [Neither]>>();
    has_traits::<State<bool>>();
    assert!(size_of::<State<u64>>() <= 64 && size_of::<State<f64, [u8]>>() <= 64);
    assert!(size_of::<State<Tropical, [Event]>>() <= 64);
    assert!(size_of::<State<u64, [[u64; 20]]>>() <= 48 + size_of::<[u64; 20]>());
}

#[test]
fn events_in_any_chunks_weigh_as_the_whole_word() {
    let cart = monexp!(Tropical over Event: _* Sym(Cart) _*);
    let all = [
        monexp!(Tropical over Event: _* Sym(View(t) => Tropical::new(-t)) _* Sym(Buy(t) => Tropical::new(t)) _*),
        monexp!(Tropical over Event: _* Sym(View(t) => Tropical::new(-t)) #cart Sym(Buy(t) => Tropical::new(t)) _*),
        monexp!(Tropical over Event: _* Sym(View(a), Buy(b) => Tropical::new(b - a)) _*),
        monexp!(Tropical over Event: #cart Sym(View(a), Buy(b) => Tropical::new(b - a)) _*),
        monexp!(Tropical over Event: _* Sym(Cart) _{6} Sym(Buy(t) => Tropical::new(t)) _*),
        monexp!(Tropical over Event: _* Sym(Cart) _{70} Sym(Buy(t) => Tropical::new(t)) _*),
        monexp!(Tropical over Event: _* Max(Sym(View(t) => Tropical::new(t)) _*, _* Sym(Cart)) _*),
    ];
    for seed in 0..20 {
        let choices = &mut Choices::seeded(seed);
        let event = |n: u32| choices.pick(&[View(n.into()), Cart, Buy(n.into())]);
        let events = Vec::from_iter((0..if seed == 0 { 300 } else { 30 }).map(event));
        for e in &all {
            let (mut state, mut at) = (e.start().unwrap(), 0);
            while at < events.len() {
                let (mut copy, end) =
                    (state.clone(), events.len().min(at + 1 + choices.below(3) * (1 + at / 40)));
                e.step(&mut copy, &events[at..]).unwrap();
                assert_eq!(e.weight_at(&copy), e.try_weight(&events), "{e}");
                e.step(&mut state, &events[at..end]).unwrap();
                assert_eq!(e.weight_at(&state), e.try_weight(&events[..end]), "{e}");
                at = end;
            }
        }
    }
}

#[test]
fn it_belongs_to_its_expression_and_the_clones_of_that() {
    fn scaled(k: u64) -> Monexp<u64> {
        monexp!(_* [k]*>a _*)
    }
    let (e, other) = (scaled(2), scaled(3));
    let (early, mut state) = (e.clone(), e.start().unwrap());
    e.step(&mut state, "a").unwrap();
    for stranger in [other, compile(&e.to_string()), e.clone().with_limits(Limits::DEFAULT)] {
        assert_eq!(stranger.step(&mut state, "a").unwrap_err().kind(), ErrorKind::Unsupported);
        assert!(stranger.weight_at(&state).is_err() && stranger.status_at(&state).is_err());
    }
    drop(e);
    let moved = Box::new(early);
    std::thread::scope(|scope| scope.spawn(|| moved.step(&mut state, "a")).join())
        .unwrap()
        .unwrap();
    assert_eq!(moved.weight_at(&state), Ok(4));
}

#[test]
fn it_outlasts_a_change_of_the_engine_for_whole_words() {
    let (near, count) = (compile::<Tropical>(r#""kitten"~"#), monexp!(_* "ab" _*));
    let (mut typed, mut counted) = (near.start().unwrap(), count.start().unwrap());
    near.step(&mut typed, "sit").and(count.step(&mut counted, "aba")).unwrap();
    let long = "ab".repeat(1 << 15);
    for _ in 0..70 {
        assert!(near.is_match(&long) && count.is_match(&long));
    }
    near.step(&mut typed, "ting").and(count.step(&mut counted, &long[1..])).unwrap();
    assert_eq!(near.weight_at(&typed), Ok(Tropical::new(3.0)));
    assert_eq!(count.weight_at(&counted), Ok(1 + (1 << 15)));
}

#[test]
fn a_long_word_under_a_tilde_is_stepped_by_its_bit_vectors() {
    let word = "acgt".repeat(2500);
    let e = compile::<Tropical>(&format!("{word:?}~3"));
    let mut state = e.start().unwrap();
    e.step(&mut state, &word[1..5000]).and(e.step(&mut state, &word[5001..])).unwrap();
    assert_eq!(e.weight_at(&state.clone()), Ok(Tropical::new(2.0)));
}

#[test]
fn an_error_stays() {
    let e = monexp!(f64 over f64: Sym(x => x)*);
    let mut state = e.start().unwrap();
    let error = e.step(&mut state, &[2.0, f64::NAN]).unwrap_err();
    assert!(error.message().contains("offset 1"), "{error}");
    assert_eq!(e.step(&mut state, &[1.0]), Err(error.clone()));
    assert_eq!((e.weight_at(&state), e.status_at(&state)), (Err(error.clone()), Err(error)));

    let outputs = compile::<Lang>(r#"(["x"]*>a + ["y"]*>a)*"#);
    let outputs = outputs.with_limits(Limits::DEFAULT.with(Limit::Weight, 1000));
    let mut state = outputs.start().unwrap();
    assert_eq!(outputs.step(&mut state, &"a".repeat(30)).unwrap_err().limit(), Some(Limit::Weight));
    assert!(outputs.weight_at(&state.clone()).is_err());

    let ways = monexp!((a + a)*);
    let mut state = ways.start().unwrap();
    ways.step(&mut state, &"a".repeat(70)).unwrap();
    assert_eq!(ways.weight_at(&state).unwrap_err().kind(), ErrorKind::Overflow);
    assert_eq!(ways.status_at(&state), Ok(Status::Match));
}

#[test]
fn the_status_says_never_as_soon_as_a_stream_does() {
    for e in [monexp!(a b* c), monexp!((a* b & _ _ _) c), compile("a b* c"), compile("a b* c & _*")]
    {
        for word in ["abbc", "acc", "b", "aab", "aabcc"] {
            let (mut state, mut stream) = (e.start().unwrap(), e.stream());
            for at in 0..word.len() {
                e.step(&mut state, &word[at..=at]).and(stream.feed(&word[at..=at])).unwrap();
                assert_eq!(e.status_at(&state), stream.status(), "{e} on {word}");
            }
        }
        let mut state = e.start().unwrap();
        assert_eq!(e.step(&mut state, "c").and(e.status_at(&state)), Ok(Status::Never));
    }
}
