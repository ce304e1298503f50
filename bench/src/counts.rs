//! Counts and sums over all matches, beside the best loop or library for each.

use crate::corpus::Corpus;
use crate::fst::Fst;
use crate::race::Race;
use aho_corasick::{AhoCorasick, AhoCorasickKind};
use monexp::{Expr, Monexp, monexp};
use rustfst::prelude::{ProbabilityWeight, Semiring};
use std::collections::BTreeSet;
use std::hint::black_box;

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

pub fn lexicon(corpus: &Corpus) {
    let text = &corpus.english;
    let all: BTreeSet<&str> =
        text.split(|c: char| !c.is_ascii_alphabetic()).filter(|word| word.len() > 3).collect();
    let words: Vec<&str> =
        all.iter().copied().step_by((all.len() / 2000).max(1)).take(2000).collect();
    let score = |index: usize| 1 + index as u64 % 9;
    let scored = |(index, word)| Expr::word(word).scale_left(score(index));
    let lexicon: Expr<u64> = words.iter().enumerate().map(scored).sum();
    let parsed = (Expr::any().star() * lexicon * Expr::any().star()).compile().unwrap();
    let peer = AhoCorasick::builder().kind(Some(AhoCorasickKind::DFA)).build(&words).unwrap();
    let mut race = Race::new("Score English by a lexicon of 2,000 words", text.len());
    race.add("run-time", || parsed.weight(black_box(text))).add("aho-corasick", || {
        peer.find_overlapping_iter(black_box(text))
            .map(|found| score(found.pattern().as_usize()))
            .sum()
    });
    race.run().compare("run-time", &["aho-corasick"], 0.8);
}
