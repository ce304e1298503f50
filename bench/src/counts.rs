//! Counts and sums over all matches, beside the best loop or library for each.

use crate::corpus::Corpus;
use crate::openfst::Fst;
use crate::own::Own;
use crate::race::Race;
use aho_corasick::{AhoCorasick, AhoCorasickKind};
use monexp::{Expr, Monexp, Product, Semiring, monexp};
use rustfst::prelude::{ProbabilityWeight, Semiring as _};
use std::collections::BTreeSet;
use std::fmt::Display;
use std::hint::black_box;
use std::ops::Range;

/// Races a count in `text`, by the macro and parsed, with one peer.
fn race(
    compiled: &Monexp<u64>,
    text: &str,
    (name, peer): (&'static str, &dyn Fn(&str) -> u64),
    floor: f64,
) {
    let parsed: Monexp<u64> = compiled.to_string().parse().unwrap();
    let mut race = Race::new(&format!("Count {compiled}"), text.len());
    race.add("monexp!", || compiled.weight(black_box(text)))
        .add("run-time", || parsed.weight(black_box(text)));
    race.add(name, || peer(black_box(text))).run().compare_both(&[name], floor);
}

pub fn word(corpus: &Corpus) {
    for (compiled, word, text) in [
        (monexp!(_* "Holmes" _*), "Holmes", &corpus.english),
        (monexp!(_* "Спасибо" _*), "Спасибо", &corpus.russian),
        (monexp!(_* "福尔摩斯" _*), "福尔摩斯", &corpus.chinese),
    ] {
        let regex = regex::Regex::new(word).unwrap();
        race(&compiled, text, ("regex", &|text| regex.find_iter(text).count() as u64), 0.7);
    }
}

/// One shift register has the last four bytes, and another a bit for each `ttga` that ended lately.
fn shift_register(text: &str) -> u64 {
    let (mut last, mut ended, mut total) = (0u32, 0u64, 0);
    for &byte in text.as_bytes() {
        last = last << 8 | u32::from(byte);
        ended = ended << 1 | u64::from(last == u32::from_be_bytes(*b"ttga"));
        if last & 0xff_ffff == u32::from_be_bytes(*b"\0tat") {
            total += u64::from((ended >> 7 & ((1 << 27) - 1)).count_ones());
        }
    }
    total
}

pub fn gap(corpus: &Corpus) {
    race(&monexp!(_* ttga _{4,30} tat _*), &corpus.dna, ("shift register", &shift_register), 1.0);
}

fn branch_free(text: &str) -> u64 {
    let (mut g, mut ga, mut gat, mut a, mut ac, mut total) = (0, 0, 0, 0, 0, 0);
    for &byte in text.as_bytes() {
        let is = |letter: u8| u64::from(byte == letter).wrapping_neg();
        (total, ac, a) = (total + (ac & is(b'a')), a & is(b'c'), gat & is(b'a'));
        (gat, ga, g) = (gat + (ga & is(b't')), g & is(b'a'), 1 & is(b'g'));
    }
    total
}

pub fn dna(corpus: &Corpus) {
    let (compiled, text) = (monexp!(_* gat _* aca _*), &corpus.dna);
    let parsed: Monexp<u64> = compiled.to_string().parse().unwrap();
    // rustfst's weights are `f32`, which count exactly only on a short sample.
    let fst =
        Fst::<ProbabilityWeight>::load::<u64>(r"let any = '\n'..='~'*; #any gat #any aca #any");
    let sample = &text[text.len() / 2..][..5000];
    let mut race = Race::new("Count _* gat _* aca _* in DNA", text.len());
    race.add("monexp!", || compiled.weight(black_box(text)))
        .add("run-time", || parsed.weight(black_box(text)))
        .add("branch-free loop", || branch_free(black_box(text)))
        .add_sample("rustfst", sample.len(), branch_free(sample), || {
            *fst.weight(sample).value() as u64
        });
    race.run().compare_both(&["branch-free loop"], 4.0);
}

/// 2,000 words of the text, and the sum of them with their scores.
fn scored_words(text: &str) -> (Vec<&str>, Expr<u64>) {
    let all: BTreeSet<&str> =
        text.split(|c: char| !c.is_ascii_alphabetic()).filter(|word| word.len() > 3).collect();
    let words: Vec<&str> =
        all.iter().copied().step_by((all.len() / 2000).max(1)).take(2000).collect();
    let lexicon = words
        .iter()
        .enumerate()
        .map(|(index, word)| Expr::word(word).scale_left(score(index)))
        .sum();
    (words, lexicon)
}

fn score(index: usize) -> u64 {
    1 + index as u64 % 9
}

/// Races the score of `text` by its lexicon, with `edge` on each side of a word. `is_edge` is the peer's test of a match.
fn race_lexicon(title: &str, text: &str, edge: &str, is_edge: impl Fn(Range<usize>) -> bool) {
    let ((words, lexicon), edge) = (scored_words(text), || Expr::parse(edge).unwrap());
    let parsed =
        (Expr::any().star() * edge() * lexicon * edge() * Expr::any().star()).compile().unwrap();
    let peer = AhoCorasick::builder().kind(Some(AhoCorasickKind::DFA)).build(&words).unwrap();
    let mut race = Race::new(title, text.len());
    race.add("run-time", || parsed.weight(black_box(text))).add("aho-corasick", || {
        let found =
            peer.find_overlapping_iter(black_box(text)).filter(|found| is_edge(found.range()));
        found.map(|found| score(found.pattern().as_usize())).sum()
    });
    race.run().compare("run-time", &["aho-corasick"], 0.8);
}

pub fn lexicon(corpus: &Corpus) {
    race_lexicon("Score English by a lexicon of 2,000 words", &corpus.english, "1", |_| true);
}

pub fn whole_words(corpus: &Corpus) {
    let (text, regex) = (&corpus.english, regex::Regex::new(r"\bHolmes\b").unwrap());
    race(
        &monexp!(_* Re(r"\bHolmes\b") _*),
        text,
        ("regex", &|text| regex.find_iter(text).count() as u64),
        0.7,
    );

    let is_word = |c: char| c.is_alphanumeric() || c == '_';
    let is_whole = |found: Range<usize>| {
        !text[..found.start].ends_with(is_word) && !text[found.end..].starts_with(is_word)
    };
    race_lexicon("The same lexicon, as whole words", text, r#"Re(r"\b")"#, is_whole);
}

/// Races weights that `number` turns into a count with a count of `pattern` by `regex`.
fn race_weights<W: Semiring + Display>(
    title: &str,
    compiled: &Monexp<W>,
    number: fn(W) -> u64,
    text: &str,
    pattern: &str,
) {
    let (parsed, regex): (Monexp<W>, _) =
        (compiled.to_string().parse().unwrap(), regex::Regex::new(pattern).unwrap());
    let mut race = Race::new(title, text.len());
    race.add("monexp!", || number(compiled.weight(black_box(text))))
        .add("run-time", || number(parsed.weight(black_box(text))))
        .add("regex", || regex.find_iter(black_box(text)).count() as u64);
    race.run().compare_both(&["regex"], 0.5);
}

pub fn other_weights(corpus: &Corpus) {
    let both = monexp!(Product<u64, u64>: _* ([(1, 0)]*>"Holmes" + [(0, 1)]*>"Watson") _*);
    race_weights(
        "Two counts at once, in a Product",
        &both,
        |counts| counts.0 + counts.1,
        &corpus.english,
        "Holmes|Watson",
    );
    race_weights(
        "A count in weights of a user's own",
        &monexp!(Own<u64>: _* "Holmes" _*),
        |count| count.0,
        &corpus.english,
        "Holmes",
    );
}
