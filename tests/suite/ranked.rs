//! Search by weight, and searches on streams.

use crate::compile;
use crate::own::{Steps, Width};
use monexp::{Arctic, Limit, Limits, Search, Tropical, Viterbi, monexp};
use monexp_reference::generate::Choices;
use monexp_reference::long;
use monexp_reference::ranked::{everything, expected, found, streamed};

#[test]
fn every_search_agrees_with_brute_force_under_every_split() {
    for seed in 0..30 {
        let choices = || Choices::seeded(seed);
        everything::<Tropical>(&mut choices().with_edits(), false);
        everything::<Tropical>(&mut choices().with_assertions(), seed % 2 == 0);
        everything::<Arctic>(&mut choices(), seed % 3 == 0);
        everything::<Viterbi>(&mut choices(), false);
        everything::<bool>(&mut choices().with_assertions().with_edits(), seed % 2 == 1);
    }
}

#[test]
fn a_span_that_is_weighed_alone_still_sees_the_text_around_it() {
    let e = monexp!(bool: Min(1, b*)* a Re("(?m)$"));
    assert_eq!(streamed(&e, b"ab\na".chunks(1), &Search::Best), [(3, 4, true)]);
    assert_eq!(monexp!(bool: Min(1, b*)* a Re(r"\B")).find_best("a ab").unwrap().range(), 2..3);
}

#[test]
fn a_semiring_of_the_users_agrees_with_brute_force() {
    for seed in 0..150 {
        everything::<Width>(&mut Choices::seeded(seed), false);
    }
    for seed in 0..40 {
        everything::<Width>(&mut Choices::seeded(seed).with_assertions(), false);
        everything::<Steps>(&mut Choices::seeded(seed), false);
        long::searches::<Width>(&mut Choices::seeded(seed), 600);
    }
}

#[test]
fn the_best_stretch_in_a_semiring_of_the_users_takes_one_pass() {
    let limits = Limits::DEFAULT.with(Limit::Work, 10_000);
    let e = compile::<Steps>("([-1]*>g + [2]*>a){1,}").with_limits(limits);
    let text = "gaa".repeat(20_000) + "ggggagggg" + &"aag".repeat(20_000);
    assert_eq!(found(&e, &text, &Search::Best), [(60_000, 60_009, Steps(Some(-6)))]);
}

#[test]
fn a_semiring_of_the_users_keeps_the_leftmost_of_equals() {
    let (e, text) = (
        monexp!(Width: ([Width(5)]*>a + [Width(9)]*>b)* [Width(3)]*>c + [Width(7)]*>bb),
        "abcabbcbac",
    );
    let spans = (0..text.len()).flat_map(|start| (start..=text.len()).map(move |end| (start, end)));
    let spans: Vec<_> = spans
        .map(|(start, end)| (start, end, e.weight(&text[start..end])))
        .filter(|row| row.2 != Width(0))
        .collect();
    for search in [Search::Best, Search::Within(Width(2)), Search::Overlapping(Width(2))] {
        assert_eq!(found(&e, text, &search), expected(spans.clone(), &search));
    }
    assert_eq!(e.find_within(text, Width(2)).next().unwrap().range(), 0..3);
}

#[test]
fn a_stream_holds_only_what_is_unsettled() {
    let (limits, one) = (Limits::DEFAULT.with(Limit::Memory, 1 << 14), Tropical::new(1.0));
    let text = "aaaaaaaaab a".repeat(3000);
    for expression in [r#""aaaa"~"#, r#"Max(aa, a{2,3}) (?!b)"#, r#"Re(r"\b\w+")"#] {
        let e = compile::<Tropical>(expression).with_limits(limits);
        for search in [Search::Best, Search::Within(one), Search::Overlapping(one)] {
            assert_eq!(
                streamed(&e, text.as_bytes().chunks(1001), &search),
                found(&e, &text, &search)
            );
        }
    }
    let (words, mut count) = (compile::<u64>(r#"Re(r"\w+")"#).with_limits(limits), 0);
    let mut stream = words.search_stream(Search::Leftmost).unwrap();
    (0..10_000).for_each(|_| stream.feed("ne two o", |_| count += 1).unwrap());
    assert_eq!(count, 20_000);
    assert_eq!(stream.feed(&"o".repeat(20_000), |_| {}).unwrap_err().limit(), Some(Limit::Memory));
}

#[test]
fn a_reader_is_searched_with_captures_and_its_bad_bytes_are_named() {
    let (e, mut years) = (monexp!(bool: (Re(r"\d{4}"))_year '-'), Vec::new());
    let text = format!("{}2031-", "é".repeat(50_000));
    e.search_reader(text.as_bytes(), Search::Leftmost, |found| {
        years.push(found.origin() + found.captures().unwrap().year.range().unwrap().start as u64);
    })
    .unwrap();
    assert_eq!(years, [100_000]);
    for bytes in [&b"ab\xffc"[..], b"ab\xc3"] {
        assert!(
            e.search_reader(bytes, Search::Leftmost, |_| {})
                .unwrap_err()
                .to_string()
                .contains("byte 2")
        );
    }
}

#[test]
fn other_weights_and_bad_bounds_are_refused() {
    assert!(monexp!(a).search_stream(Search::Best).unwrap_err().message().contains("selective"));
    let e = monexp!(Tropical: a);
    assert!(e.try_find_within("a", Tropical::new(f64::NAN)).next().unwrap().is_err());
}

#[test]
fn prefixes_have_their_weights() {
    assert_eq!(monexp!(_* 'é' _*).prefix_weights("éaé").collect::<Vec<_>>(), [0, 1, 1, 2]);
    assert_eq!(
        compile::<bool>("_* a (?=End())").prefix_weights("ab").collect::<Vec<_>>(),
        [false, true, false]
    );
}

#[test]
fn costs_under_a_near_tie_to_nine_decimal_places() {
    let near = r#""abc"~{insert = 0.1, replace = 0.3, delete = 5}"#;
    // A call has no automaton, so it is searched start by start.
    for text in [near.to_owned(), format!("Min({near})")] {
        let (e, bound) = (compile::<Tropical>(&text), Tropical::new(0.3));
        for (search, expected) in [
            (Search::Best, &[(0, 6)][..]),
            (Search::Within(bound), &[(0, 6), (9, 12)]),
            (Search::Overlapping(bound), &[(0, 6), (9, 12)]),
        ] {
            let text = "axxxbc---abx";
            for rows in [found(&e, text, &search), streamed(&e, text.as_bytes().chunks(1), &search)]
            {
                assert_eq!(
                    Vec::from_iter(rows.iter().map(|row| (row.0, row.1))),
                    expected,
                    "{search:?} of {e}"
                );
            }
        }
        let far_apart = format!("axxxbc{}xbc", "-".repeat(5000));
        assert_eq!(e.find_best(&far_apart).unwrap().range(), 0..6);
    }
}

#[test]
fn a_sweep_that_reads_too_much_again_gives_way() {
    let e = compile::<Width>("([5]*>x + [9]*>y) y* ([3]*>z){1,}");
    assert_eq!(e.find_best(&("xy".to_owned() + &"z".repeat(20_000))).unwrap().range(), 0..20_002);
    let (e, text) = (compile::<Width>("[3]*>x + a _* z"), "ax".repeat(1000));
    let e = e.with_limits(Limits::DEFAULT.with(Limit::Work, 10_000_000));
    let expected = Vec::from_iter((0..1000).map(|n| (2 * n + 1, 2 * n + 2, Width(3))));
    assert_eq!(found(&e, &text, &Search::Within(Width(2))), expected);
    assert_eq!(streamed(&e, text.as_bytes().chunks(300), &Search::Within(Width(2))), expected);
}
