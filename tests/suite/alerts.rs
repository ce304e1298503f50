//! A search on a stream gives each match in the `feed` that settles it, however much text it holds.

use crate::compile;
use monexp::{Arctic, Monexp, Parser, Search, Semiring, Syntax, Tropical, monexp};
use monexp_reference::agree;
use monexp_reference::generate::Choices;
use monexp_reference::model::Model;
use monexp_reference::ranked::{found, streamed};

/// Feeds `text` byte by byte, and gives each match's start and end, and how many bytes had been fed by then.
fn alerts<W: Semiring>(e: &Monexp<W>, search: Search<W>, text: &str) -> Vec<[u64; 3]> {
    let (mut stream, mut all) = (e.search_stream(search).unwrap(), Vec::new());
    for (fed, byte) in (1..).zip(text.bytes()) {
        stream
            .feed_bytes(&[byte], |found| all.push([found.range().start, found.range().end, fed]))
            .unwrap();
    }
    all
}

/// Two matches of 10,002 bytes, each followed by 5,000 others.
fn long_text() -> String {
    format!("<{}>{}", "x".repeat(10_000), " ".repeat(5000)).repeat(2)
}

fn both(delay: u64) -> [[u64; 3]; 2] {
    [0, 15_002].map(|start| [start, start + 10_002, start + 10_002 + delay])
}

#[test]
fn a_leftmost_match_comes_at_once() {
    for (text, delay) in [
        ("'<' x* '>'", 0),
        ("'<' x* '>'{1,}", 1),
        ("'<' !(_* '>' _*) '>'", 0),
        (r#"Re(r"\B<x*>\B")"#, 1),
        (r#"Re(r"\b{start-half}<x*>")"#, 0),
        (r#"(?<!"ab") '<' x* '>' (?="  ")"#, 2),
        ("Max('<' x* '>', y)", 0),
        ("'<' x* '>' + '<' x* '>' ' '{9} y", 10),
        ("[-1]*>('<' x* '>') + '<' x* '>' ' '{9} y", 10),
    ] {
        assert_eq!(
            alerts(&compile::<i64>(text), Search::Leftmost, &long_text()),
            both(delay),
            "{text}"
        );
    }
    let lazy =
        Parser::<bool>::new().syntax(Syntax::Regex).parse("(?s)<.*?>").unwrap().compile().unwrap();
    assert_eq!(alerts(&lazy, Search::Leftmost, &long_text()), both(0));
}

#[test]
fn a_match_by_weight_comes_at_once() {
    for text in [
        "'<' x* '>'",
        "'<' ([0.00001]*>x)* '>'",
        "Min('<' x* '>', [5]*>y)",
        r#"Re(r"\b{start-half}<x*>")"#,
    ] {
        let (e, bound) = (compile::<Tropical>(text), Tropical::new(1.0));
        for search in [Search::Within(bound), Search::Overlapping(bound)] {
            assert_eq!(alerts(&e, search.clone(), &long_text()), both(0), "{search:?} of {text}");
        }
    }
    let growing = compile::<Arctic>("'<' ([1]*>x)* '>'?");
    assert_eq!(alerts(&growing, Search::Within(Arctic::new(0.0)), &long_text()), both(0));
}

/// Were each match to read on to the `c` again, this would take 10¹⁰ steps.
#[test]
fn a_run_that_was_paused_leaves_the_search_linear() {
    let text = "a".repeat(150_000) + "c";
    let matches =
        streamed(&compile::<bool>("a + a* b"), text.as_bytes().chunks(1000), &Search::Leftmost);
    assert_eq!(matches.len(), 150_000);
}

#[test]
fn an_event_raises_its_alert() {
    let e = monexp!(bool over u32: Sym(1) Sym(0)* Sym(2));
    let (mut stream, mut alerts) = (e.search_stream(Search::Leftmost).unwrap(), Vec::new());
    for (index, event) in [1].into_iter().chain([0; 9000]).chain([2, 0]).enumerate() {
        stream.feed(&[event], |found| alerts.push((found.range(), index))).unwrap();
    }
    assert_eq!(alerts, [(0..9002, 9001)]);
}

#[test]
fn a_search_that_pauses_finds_what_a_whole_one_does() {
    fn check<W: Model>(mut choices: Choices, captures: bool) {
        let Some((ast, _)) = agree::proper::<W>(&mut choices, 3, captures) else { return };
        // The second keeps a long stretch open, so that the search pauses more often than it starts afresh.
        for text in [ast.to_string(), format!(r#"{ast} + c Re("[^語]*") "語語""#)] {
            let (e, text) = (compile::<W>(&text), choices.word(40) + &choices.word(40));
            let bound = W::read(choices.pick(W::SCALARS));
            for search in [
                Search::Leftmost,
                Search::Best,
                Search::Within(bound.clone()),
                Search::Overlapping(bound),
            ] {
                let whole = found(&e, &text, &search);
                for size in [1, 3, 10] {
                    let chunks = text.as_bytes().chunks(size);
                    assert_eq!(
                        streamed(&e, chunks, &search),
                        whole,
                        "{search:?} of `{e}` in {text:?} by {size}"
                    );
                }
            }
        }
    }
    for seed in 0..120 {
        check::<bool>(Choices::seeded(seed).with_assertions(), seed % 8 == 0);
        check::<Tropical>(Choices::seeded(seed).with_assertions(), false);
        check::<Tropical>(Choices::seeded(seed).with_edits(), false);
    }
}

#[test]
fn a_near_word_comes_as_soon_as_it_does_from_the_automaton() {
    let no_cache = monexp::Limits::DEFAULT.with(monexp::Limit::Cache, 0);
    for (seed, written) in
        (0..).zip([r#""abba"~"#, r#"("ab" + "abab" + "bbb")~{swap = 1}"#, "((ab){35})~"])
    {
        let (e, choices) = (compile::<Tropical>(written), &mut Choices::seeded(seed));
        let text =
            String::from_iter((0..12).map(|_| choices.word(8) + &"ab".repeat(choices.below(40))));
        let by_automaton = e.clone().with_limits(no_cache);
        for search in [0.0, 1.0, 2.0].map(|bound| Search::Within(Tropical::new(bound))) {
            let (ours, theirs) =
                (alerts(&e, search.clone(), &text), alerts(&by_automaton, search, &text));
            let is_in_time =
                |(own, other): (&[u64; 3], &[u64; 3])| own[..2] == other[..2] && own[2] <= other[2];
            assert!(
                ours.len() >= theirs.len() && ours.iter().zip(&theirs).all(is_in_time),
                "{e}: {ours:?}, not {theirs:?}"
            );
        }
    }
}

#[test]
fn a_near_word_does_not_wait_for_a_better_one_beside_it() {
    let (e, mut given) = (compile::<Tropical>(r#""detective"~"#), Vec::new());
    let mut stream = e.search_stream(Search::Within(Tropical::new(2.0))).unwrap();
    stream.feed("detectvie and the detectiv", |found| given.push(found.range())).unwrap();
    assert_eq!(given, Vec::from_iter(Some(0..9)));
}
