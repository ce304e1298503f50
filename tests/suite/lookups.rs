//! Lookups in an `fst` index. Each must equal filtering all its keys.

use crate::compile;
use fst::{Automaton, IntoStreamer, Map, Set, Streamer};
use monexp::{
    Error, ErrorKind, Expr, Gf2, Limit, Limits, Monexp, Near, Semiring, Tropical, monexp,
};
use monexp_reference::agree;
use monexp_reference::generate::{Choices, all_words};
use monexp_reference::model::Model;
use std::collections::BTreeSet;

type Index = Map<Vec<u8>>;

/// Each key has a value of its own.
fn index_of<K: AsRef<[u8]>>(keys: impl IntoIterator<Item = K>) -> Index {
    let keys = BTreeSet::from_iter(keys.into_iter().map(|key| key.as_ref().to_vec()));
    Map::from_iter(keys.iter().zip((0u64..).map(|n| n * 7919 % 1000))).unwrap()
}

fn filtered<W: Semiring>(index: &Index, weigh: impl Fn(&str) -> W) -> Vec<(String, W, u64)> {
    let entry = |(key, value)| {
        let key = String::from_utf8(key).ok()?;
        let weight = weigh(&key);
        (!weight.is_zero()).then_some((key, weight, value))
    };
    index.stream().into_byte_vec().into_iter().filter_map(entry).collect()
}

/// Checks the walk, and `fst`'s own search by the automaton.
fn check<W: Semiring, G>(e: &Monexp<W, str, G>, index: &Index, expected: &[(String, W, u64)]) {
    assert_eq!(e.lookup(index).collect::<Result<Vec<_>, _>>().unwrap(), expected, "{e:?}");
    let (automaton, mut found) = (e.fst_automaton(), Vec::new());
    let mut stream = index.search_with_state(&automaton).into_stream();
    while let Some((key, value, state)) = stream.next() {
        found.push((
            String::from_utf8(key.into()).unwrap(),
            automaton.weight(&state).unwrap(),
            value,
        ));
    }
    assert_eq!((&found[..], automaton.error()), (expected, None), "{e:?}");
}

fn agrees<W: Model>(flavour: fn(Choices) -> Choices, captures: bool) {
    let not_utf8: [&[u8]; 6] =
        [b"\xff", b"a\xc3", b"a\xc3a", b"\xe8\xaa", b"\xc0\x80", b"\xed\xa0\x80"];
    let mut found = 0;
    for seed in 0..40 {
        let choices = &mut flavour(Choices::seeded(seed));
        let Some((ast, _)) = agree::proper::<W>(choices, 3, captures) else { continue };
        let words = (0..25).map(|_| choices.word(4)).chain(all_words("ab", 3));
        let index = index_of(words.map(String::into_bytes).chain(not_utf8.map(Vec::from)));
        let expected = filtered(&index, |key| ast.weight::<W>(key));
        // The second fills its memo at once.
        for cache in [Limits::DEFAULT.cache, 2000] {
            let e = compile::<W>(&ast.to_string())
                .with_limits(Limits::DEFAULT.with(Limit::Cache, cache as _));
            check(&e, &index, &expected);
        }
        found += expected.len();
    }
    assert!(found >= 20, "{found} over {}", W::CLI);
}

#[test]
fn it_gives_the_keys_that_the_reference_weighs() {
    agrees::<bool>(|choices| choices, false);
    agrees::<bool>(|choices| choices, true);
    agrees::<bool>(Choices::with_assertions, false);
    agrees::<bool>(Choices::with_edits, false);
    agrees::<Gf2>(|choices| choices, false);
    agrees::<Tropical>(Choices::with_assertions, false);
    agrees::<Tropical>(Choices::with_edits, false);
}

#[test]
fn near_words_are_those_of_their_own_distances() {
    let index = index_of(all_words("abé", 6));
    for seed in 0..60 {
        let choices = &mut Choices::seeded(seed);
        let query =
            String::from_iter((0..choices.below(8)).map(|_| choices.pick(&['a', 'b', 'é', 'x'])));
        let near = if seed % 2 == 0 { Near::new().swap(1.0) } else { Near::new() };
        let near = if seed % 5 == 0 { near } else { near.max(choices.below(4) as f64) };
        let e: Monexp<Tropical> = Expr::word(&query).near(near).compile().unwrap();
        check(&e, &index, &filtered(&index, |key| e.weight(key)));
    }
}

#[test]
fn macro_values_bytes_and_syms_are_looked_up_too() {
    let index = index_of(all_words("abc", 4));
    for e in [
        monexp!(_* a _* b _*),
        monexp!(_* Sym(x, y if x < y => 3) _*),
        monexp!(Max(a _*, _* b _*) c?),
    ] {
        check(&e, &index, &filtered(&index, |key| e.weight(key)));
    }
    let table = monexp!(bool: _* ab _* & !(_* c));
    check(&table, &index, &filtered(&index, |key| table.weight(key)));

    let set = Set::from_iter([&b""[..], b"a", b"a\xff", b"\xff"]).unwrap();
    let bytes = monexp!(bool over u8: (a _)?);
    let found = Vec::from_iter(bytes.lookup(&set));
    assert_eq!(found, [Ok((vec![], true, 0)), Ok((b"a\xff".into(), true, 0))]);
    assert_eq!(table.lookup(&Set::default()).count(), 0);
}

#[test]
fn a_prefix_that_cannot_match_is_not_visited() {
    fn can_match<W: Semiring>(expression: &str, prefix: &str) -> bool {
        let e = compile::<W>(expression);
        let automaton = e.fst_automaton();
        automaton.can_match(
            &prefix.bytes().fold(automaton.start(), |state, byte| automaton.accept(&state, byte)),
        )
    }
    for (expression, alive, dead) in [
        (r#""recieve"~2"#, "xy", "xyz"),
        (r#""recie"~1 _*"#, "rexieving", "rexx"),
        ("(a* b & a* c) + x a", "x", "a"),
        ("_* & !('é' _*)", "e", "é"),
    ] {
        let [alive, dead] = [alive, dead].map(|prefix| {
            [can_match::<bool>(expression, prefix), can_match::<Tropical>(expression, prefix)]
        });
        assert_eq!((alive, dead), ([true; 2], [false; 2]), "{expression}");
    }
}

#[test]
fn an_error_takes_the_place_of_its_key() {
    let long = "a".repeat(70);
    let index = index_of(["a", &long, &format!("{long}b"), "b"]);
    let ways = monexp!((a + a + b)*);
    let items = Vec::from_iter(
        ways.lookup(&index).map(|item| item.map(|entry| entry.1).map_err(|error| error.kind())),
    );
    assert_eq!(items, [Ok(2), Err(ErrorKind::Overflow), Err(ErrorKind::Overflow), Ok(1)]);
    assert!(
        ways.lookup(&index).nth(1).unwrap().unwrap_err().message().starts_with("the key \"aaa")
    );

    let squares = compile::<u64>("_* (_{1,})_x $x _* + b")
        .with_limits(Limits::DEFAULT.with(Limit::Work, 1000));
    let limits = Vec::from_iter(squares.lookup(&index).map(|item| item.err()?.limit()));
    assert_eq!(limits, [Some(Limit::Work), Some(Limit::Work), None]);
    let automaton = squares.fst_automaton();
    assert_eq!(index.search(&automaton).into_stream().into_byte_keys().len(), 3);
    assert_eq!(automaton.error().and_then(Error::limit), Some(Limit::Work));

    let one = std::hint::black_box(1);
    let improper = monexp!(([one]*>ε)*);
    assert_eq!(
        Vec::from_iter(improper.lookup(&index).map(|item| item.unwrap_err().kind())),
        [ErrorKind::Improper]
    );
    assert!(improper.fst_automaton().error().is_some());
}

#[test]
fn a_state_of_another_automaton_is_an_error() {
    let e = compile::<Tropical>(r#""cat"~1"#);
    let (own, other) = (e.fst_automaton(), e.fst_automaton());
    let state = b"bat".iter().fold(own.start(), |state, &byte| own.accept(&state, byte));
    assert_eq!(own.weight(&state), Ok(Tropical::new(1.0)));
    assert_eq!(other.weight(&state).unwrap_err().kind(), ErrorKind::Unsupported);
    assert!(!other.can_match(&other.accept(&state, b's')) && other.error().is_some());
}

#[test]
fn a_long_key_takes_no_stack() {
    let key = "ab".repeat(100_000);
    let index = index_of([&key]);
    assert_eq!(monexp!(_* ab _*).lookup(&index).next(), Some(Ok((key, 100_000, 0))));
}
