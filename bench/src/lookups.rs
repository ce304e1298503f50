//! The words near a new query, in a dictionary that is an `fst::Set`. Each query builds its own automaton.

use crate::corpus::{Corpus, Random};
use crate::race::Race;
use fst::{IntoStreamer, Set, Streamer};
use levenshtein_automata::{DFA, LevenshteinAutomatonBuilder};
use monexp::{Expr, Near, Semiring, Tropical};
use std::collections::BTreeSet;
use std::hint::black_box;

const QUERIES: usize = 200;
const PEER: &str = "levenshtein_automata";

type Index = Set<Vec<u8>>;

/// Words of the dictionary, each with one of the `letters` in the place of one of its own.
fn mistyped(words: &BTreeSet<&str>, letters: &str) -> Vec<String> {
    let (random, words) =
        (&mut Random(3), Vec::from_iter(words.iter().filter(|word| word.chars().count() > 3)));
    let query = |_| {
        let mut word = Vec::from_iter(words[random.below(words.len())].chars().map(String::from));
        let at = random.below(word.len());
        word[at] = random.word(letters, 1);
        word.concat()
    };
    (0..QUERIES).map(query).collect()
}

/// The bytes of all the words that are found.
fn ours<W: Semiring>(index: &Index, queries: &[String], build: impl Fn(&str) -> Expr<W>) -> u64 {
    let found = |query: &String| -> usize {
        build(query).compile().unwrap().lookup(index).map(|entry| entry.unwrap().0.len()).sum()
    };
    black_box(queries).iter().map(found).sum::<usize>() as u64
}

fn theirs(index: &Index, queries: &[String], build: impl Fn(&str) -> DFA) -> u64 {
    let mut bytes = 0;
    for query in black_box(queries) {
        let automaton = build(query);
        let mut found = index.search(&automaton).into_stream();
        while let Some(word) = found.next() {
            bytes += word.len() as u64;
        }
    }
    bytes
}

/// The peer's tables for a bound, which serve all queries, are built outside its time.
fn within(index: &Index, queries: &[String], language: &str, most: u8, has_swaps: bool) {
    let builder = LevenshteinAutomatonBuilder::new(most, has_swaps);
    let edits = if has_swaps { Near::new().swap(1.0) } else { Near::new() }.max(most.into());
    let swaps = if has_swaps { ", with swaps" } else { "" };
    let mut race = Race::new(
        &format!("The {language} words within {most} of a new query{swaps}"),
        1000 * QUERIES,
    );
    race.add("costs", || {
        ours::<Tropical>(index, queries, |query| Expr::word(query).near(edits.clone()))
    });
    race.add("bool", || {
        ours::<bool>(index, queries, |query| Expr::word(query).near(edits.clone()))
    });
    race.add(PEER, || theirs(index, queries, |query| builder.build_dfa(query)));
    race.run().compare("costs", &[PEER], 0.8).compare("bool", &[PEER], 0.8);
}

fn completions(index: &Index, queries: &[String]) {
    fn completing<W: Semiring>(prefix: &str) -> Expr<W> {
        Expr::word(prefix).near(Near::new().max(1.0)) * Expr::any().star()
    }
    let prefixes = Vec::from_iter(queries.iter().map(|query| query.chars().take(6).collect()));
    let builder = LevenshteinAutomatonBuilder::new(1, false);
    let mut race = Race::new("The words that start within 1 of a new prefix", 1000 * QUERIES);
    race.add("costs", || ours::<Tropical>(index, &prefixes, completing));
    race.add("bool", || ours::<bool>(index, &prefixes, completing));
    race.add(PEER, || theirs(index, &prefixes, |prefix| builder.build_prefix_dfa(prefix)));
    race.run().compare("costs", &[PEER], 0.8).compare("bool", &[PEER], 0.8);
}

/// A vowel for another costs half an edit. The peer has no such costs, so it finds other words, and gives only a scale.
fn with_rules(index: &Index, queries: &[String]) {
    let vowels = || "aeiou".chars();
    let pairs = vowels().flat_map(|a| vowels().map(move |b| (a, b))).filter(|(a, b)| a != b);
    let slips = pairs.fold(Near::new().max(2.0).swap(1.0), |near, (a, b)| near.rule(a, b, 0.5));
    let builder = LevenshteinAutomatonBuilder::new(2, true);
    let peer = || theirs(index, queries, |query| builder.build_dfa(query));
    let mut race =
        Race::new("The words within 2 of a new query, with cheap vowels", 1000 * QUERIES);
    race.add("costs", || {
        ours::<Tropical>(index, queries, |query| Expr::word(query).near(slips.clone()))
    });
    race.add_sample(PEER, 1000 * QUERIES, peer(), peer);
    race.run().compare("costs", &[PEER], 0.8);
}

/// A query counts as a kilobyte, so each MB/s is a thousand queries a second.
pub fn run(corpus: &Corpus) {
    let words = BTreeSet::from_iter(corpus.words.lines());
    let (index, queries) =
        (Set::from_iter(&words).unwrap(), mistyped(&words, "abcdefghijklmnopqrstuvwxyz"));
    for (most, has_swaps) in [(1, false), (2, false), (1, true), (2, true)] {
        within(&index, &queries, "English", most, has_swaps);
    }
    completions(&index, &queries);
    with_rules(&index, &queries);

    let words = BTreeSet::from_iter(corpus.russian.split(|c: char| !c.is_alphabetic()));
    within(&Set::from_iter(&words).unwrap(), &mistyped(&words, "оеаинтс"), "Russian", 2, false);
}
