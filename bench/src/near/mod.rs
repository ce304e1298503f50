//! Near matches as users have them: in lines and reads, of long words and lists, and for a new query each time.

pub mod growth;
mod myers;
pub mod sizes;

use crate::corpus::{Corpus, Random};
use crate::race::{Race, count};
use crate::sassy::Sassy;
use monexp::{Expr, Monexp, Near, Tropical};
use myers::Myers;
use rapidfuzz::distance::{levenshtein, osa};
use std::hint::black_box;

const ADAPTER: &str = "agatcggaagagcacacgtctgaactcc";
const READ: usize = 150;

fn near(word: &str) -> Monexp<Tropical> {
    Expr::word(word).near(Near::new()).compile().unwrap()
}

fn holds(e: &Monexp<Tropical>, text: &str, most: u64) -> bool {
    e.find_within(text, Tropical::new(most as f64)).next().is_some()
}

/// `word` with so many letters replaced.
fn misread(word: &str, edits: usize, random: &mut Random) -> String {
    let mut word = word.to_owned();
    for _ in 0..edits {
        let at = random.below(word.len());
        word.replace_range(at..=at, &random.word("acgt", 1));
    }
    word
}

/// Reads of the DNA, one after the other. Every second one holds one of `words`, with up to `most` edits.
fn planted(corpus: &Corpus, count: usize, words: &[String], most: usize) -> String {
    let (mut text, random) = (corpus.bases()[300_000..][..count * READ].to_owned(), &mut Random(5));
    for read in (0..count).step_by(2) {
        let word = misread(&words[random.below(words.len())], random.below(most + 1), random);
        let at = read * READ + random.below(READ - word.len());
        text.replace_range(at..at + word.len(), &word);
    }
    text
}

fn cut(text: &str) -> Vec<&str> {
    (0..text.len()).step_by(READ).map(|at| &text[at..at + READ]).collect()
}

fn sum(words: &[&str], cost: impl Fn(&str) -> u64) -> u64 {
    black_box(words).iter().map(|word| cost(word)).sum()
}

pub fn lines(corpus: &Corpus) {
    let lines: &Vec<_> = &corpus.english.lines().filter(|line| line.is_ascii()).collect();
    for (word, most) in [("detective", 2), ("Holmes", 1), ("Watson", 2)] {
        let (e, by_hand) = (near(word), Myers::new(word));
        let mut race =
            Race::new(&format!("The lines that hold {word} within {most}"), lines.concat().len());
        race.add("monexp", || count(lines, |line| holds(&e, line, most)));
        race.add("Myers", || count(lines, |line| by_hand.is_within(line, most)));
        race.run().compare("monexp", &["Myers"], 0.9);
    }
}

pub fn reads(corpus: &Corpus) {
    let text = &planted(corpus, 4000, &[ADAPTER.into()], 3);
    let (reads, e, by_hand, sassy) =
        (&cut(text), near(ADAPTER), Myers::new(ADAPTER), Sassy::start(text));
    let mut race = Race::new(
        "The reads that hold an adapter of 28 letters within 3, which half do",
        text.len(),
    );
    race.add("monexp", || count(reads, |read| holds(&e, read, 3)));
    race.add("Myers", || count(reads, |read| by_hand.is_within(read, 3)));
    race.add_timed("sassy", || sassy.ask("texts", ADAPTER, 3));
    race.run().compare("monexp", &["Myers"], 0.9).compare("monexp", &["sassy"], 1.0);

    let mut race = Race::new("find_best of it in each read", text.len());
    race.add("monexp", || sum(reads, |read| e.find_best(read).unwrap().weight().value() as u64));
    race.add("Myers", || sum(reads, |read| by_hand.costs(read).min().unwrap()));
    race.run().compare("monexp", &["Myers"], 0.5);
}

pub fn barcodes(corpus: &Corpus) {
    let random = &mut Random(6);
    let words: Vec<_> = (0..96).map(|_| random.word("acgt", 16)).collect();
    let text = &planted(corpus, 1000, &words, 2);
    let any: Expr<Tropical> = words.iter().map(|word| Expr::word(&word[..])).sum();
    let e = any.near(Near::new()).compile().unwrap();
    let (reads, by_hand, sassy) =
        (&cut(text), Vec::from_iter(words.iter().map(|word| Myers::new(word))), Sassy::start(text));
    let mut race =
        Race::new("The reads that hold one of 96 barcodes of 16 letters within 2", text.len());
    race.add("monexp", || count(reads, |read| holds(&e, read, 2)));
    race.add("Myers", || count(reads, |read| by_hand.iter().any(|one| one.is_within(read, 2))));
    race.add_timed("sassy", || sassy.ask("patterns", &words.join(","), 2));
    race.run().compare("monexp", &["Myers"], 2.0).compare("monexp", &["sassy"], 1.0);
}

fn distance_race(title: &str, word: &str, others: &[&str], has_swaps: bool, target: f64) {
    let costs = Near::new().swap(if has_swaps { 1.0 } else { f64::INFINITY });
    let e = Expr::<Tropical>::word(word).near(costs).compile().unwrap();
    let (plain, swapping) =
        (levenshtein::BatchComparator::new(word.chars()), osa::BatchComparator::new(word.chars()));
    let mut race = Race::new(title, others.concat().len());
    race.add("monexp", || sum(others, |other| e.weight(other).value() as u64));
    match has_swaps {
        true => {
            race.add("rapidfuzz", || sum(others, |other| swapping.distance(other.chars()) as u64))
        }
        false => {
            race.add("rapidfuzz", || sum(others, |other| plain.distance(other.chars()) as u64))
        }
    };
    race.run().compare("monexp", &["rapidfuzz"], target);
}

pub fn distances(corpus: &Corpus) {
    let text = &corpus.bases()[300_000..][..2001 * READ];
    distance_race(
        "The distance from a word of 150 letters to each read",
        &text[..READ],
        &cut(&text[READ..]),
        false,
        0.7,
    );
    let words: Vec<_> = corpus.english.split_whitespace().collect();
    for word in ["Holmes", "detective", "extraordinarily", "uncharacteristically"] {
        for has_swaps in [false, true] {
            let title = format!(
                "The distance from {word} to each word{}",
                if has_swaps { ", with swaps" } else { "" }
            );
            distance_race(
                &title,
                word,
                &words,
                has_swaps,
                if word.len() <= 9 && !has_swaps { 1.5 } else { 1.0 },
            );
        }
    }
}

pub fn queries(corpus: &Corpus) {
    let mut words: Vec<_> = corpus
        .english
        .split(|c: char| !c.is_alphabetic())
        .filter(|word| !word.is_empty())
        .collect();
    words.sort_unstable();
    words.dedup();
    words.truncate(8000);
    let (words, queries) = (&words, Vec::from_iter(words.iter().copied().step_by(100)));
    let mut race = Race::new(
        "For each new query, the words of 8,000 that are within 2",
        queries.len() * words.concat().len(),
    );
    race.add("monexp", || {
        sum(&queries, |query| {
            let e = Expr::<Tropical>::word(query).near(2).compile().unwrap();
            count(words, |word| e.weight(word).value().is_finite())
        })
    });
    race.add("rapidfuzz", || {
        sum(&queries, |query| {
            let (batch, cutoff) = (
                levenshtein::BatchComparator::new(query.chars()),
                levenshtein::Args::default().score_cutoff(2),
            );
            count(words, |word| batch.distance_with_args(word.chars(), &cutoff).is_some())
        })
    });
    race.run().compare("monexp", &["rapidfuzz"], 0.7);
}
