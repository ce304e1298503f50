//! Search by weight, searches on streams, and the iterators by name.

use monexp::iter::*;
use monexp::{Buffered, Error, Match, Monexp, Search, SearchStream, Settled, Tropical, monexp};
use std::ops::Range;

const TEXT: &str = "a cot, a cat";

fn spans<'t>(all: impl IntoIterator<Item = Match<'t, Tropical>>) -> Vec<(usize, usize)> {
    all.into_iter().map(|found| (found.start(), found.end())).collect()
}

#[test]
fn spans_are_ranked() {
    let (e, zero, one) = (monexp!(Tropical: "cat"~), Tropical::new(0.0), Tropical::new(1.0));
    assert_eq!(spans(e.find_best(TEXT)), [(9, 12)]);
    assert_eq!(spans(e.try_find_best(TEXT).unwrap()), [(9, 12)]);
    let within: RankedMatches<'_, '_, Tropical> = e.find_within(TEXT, one);
    assert_eq!(spans(within), [(2, 5), (9, 12)]);
    assert_eq!(spans(e.find_overlapping(TEXT, one)), [(2, 5), (9, 11), (9, 12)]);
    let tries: [TryRankedMatches<'_, '_, Tropical, str>; 2] =
        [e.try_find_within(TEXT, zero), e.try_find_overlapping(TEXT, zero)];
    assert_eq!(tries.map(|all| spans(all.flatten())), [[(9, 12)]; 2]);
}

#[test]
fn each_iterator_has_a_name() {
    let e: Monexp<u64> = "(a)_x a*".parse().unwrap();
    let _: (Matches<'_, '_, u64>, TryMatches<'_, '_, u64, str, ()>) =
        (e.find_iter(""), e.try_find_iter(""));
    let _: (CaptureMatches<'_, '_, u64>, TryCaptureMatches<'_, '_, u64>) =
        (e.captures_iter(""), e.try_captures_iter(""));
    let _: (Split<'_, '_, u64>, TrySplit<'_, '_, u64>) = (e.split(""), e.try_split(""));
    let _: (Lexemes<'_, '_, u64>, TryLexemes<'_, '_, u64>) = (e.lex(""), e.try_lex(""));
    let all: Expecting<TryPrefixWeights<'_, u64, str>> = e.prefix_weights("aab");
    let all: PrefixWeights<'_, u64> = all;
    assert_eq!(Vec::from_iter(all), [0, 1, 1, 0]);
    assert_eq!(e.try_prefix_weights("a").collect::<Result<Vec<_>, _>>(), Ok(vec![0, 1]));
}

fn in_one_chunk<I: ?Sized + Buffered>(
    e: &Monexp<bool, I>,
    text: &I,
) -> Result<Vec<Range<u64>>, Error> {
    let (mut stream, mut all) = (e.search_stream(Search::Leftmost)?, Vec::new());
    stream.feed(text, |found| all.push(found.range()))?;
    stream.finish(|found| all.push(found.range())).map(|()| all)
}

#[test]
fn a_stream_is_searched() {
    let (e, one) = (monexp!(#[groups(())] Tropical: ("cat"~)_x), Tropical::new(1.0));
    let mut stream: SearchStream<'_, Tropical, str, ()> =
        e.search_stream(Search::Within(one)).unwrap();
    let mut all = Vec::new();
    let mut keep = |found: Settled<'_, Tropical>| {
        let start = found.origin() + found.captures().unwrap().whole().start() as u64;
        all.push((start, found.word().to_owned(), found.weight().value()));
    };
    stream.feed("a c", &mut keep).unwrap();
    assert!(stream.horizon() <= 2);
    stream.feed_bytes(b"ot, a cat", &mut keep).unwrap();
    stream.finish(&mut keep).unwrap();
    assert_eq!(all, [(2, "cot".into(), 1.0), (9, "cat".into(), 0.0)]);
    for (search, count) in [(Search::Best, 1), (Search::Overlapping(one), 3), (Search::Leftmost, 1)]
    {
        let mut found = 0;
        e.search_reader(TEXT.as_bytes(), search, |_| found += 1).unwrap();
        assert_eq!(found, count);
    }
    assert_eq!(in_one_chunk(&monexp!(bool over u8: a), b"aba"), Ok(vec![0..1, 2..3]));
    assert_eq!(in_one_chunk(&monexp!(bool over i8: Sym(..0)), &[-1, 1, -1]), Ok(vec![0..1, 2..3]));
}

/// A search stream that is no longer used does not keep its expression from moving.
const _: fn(Monexp<bool>) -> Monexp<bool> = |e| {
    let _stream = e.search_stream(Search::Leftmost);
    e
};
