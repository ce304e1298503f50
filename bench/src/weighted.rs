//! Weights, beside the loops that one would write by hand.

use crate::corpus::{Corpus, Random};
use crate::fst::Fst;
use crate::race::Race;
use aho_corasick::{AhoCorasick, AhoCorasickKind};
use monexp::{Monexp, Tropical, monexp};
use rustfst::prelude::{ProbabilityWeight, Semiring, TropicalWeight};
use std::collections::BTreeSet;
use std::hint::black_box;

fn branch_free(text: &str) -> u64 {
    let (mut g, mut ga, mut gat, mut a, mut ac, mut total) = (0, 0, 0, 0, 0, 0);
    for &byte in text.as_bytes() {
        let is = |letter: u8| u64::from(byte == letter).wrapping_neg();
        (total, ac, a) = (total + (ac & is(b'a')), a & is(b'c'), gat & is(b'a'));
        (gat, ga, g) = (gat + (ga & is(b't')), g & is(b'a'), 1 & is(b'g'));
    }
    total
}

fn with_match(text: &str) -> u64 {
    let (mut g, mut ga, mut gat, mut a, mut ac, mut total) = (0, 0, 0, 0, 0, 0);
    for &byte in text.as_bytes() {
        match byte {
            b'a' => (total, ac, a, ga, g) = (total + ac, 0, gat, g, 0),
            b'c' => (ac, a, ga, g) = (a, 0, 0, 0),
            b'g' => (ac, a, ga, g) = (0, 0, 0, 1),
            b't' => (ac, a, gat, ga, g) = (0, 0, gat + ga, 0, 0),
            _ => (ac, a, ga, g) = (0, 0, 0, 0),
        }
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
        .add("loop with a match", || with_match(black_box(text)))
        .add_sample("rustfst", sample.len(), branch_free(sample), || {
            *fst.weight(sample).value() as u64
        });
    race.run().compare("monexp!", &["branch-free loop"], 1.0).compare(
        "run-time",
        &["monexp!"],
        0.3,
    );
}

fn integer_distance(word: &str) -> u64 {
    const TARGET: [char; 9] = ['d', 'e', 't', 'e', 'c', 't', 'i', 'v', 'e'];
    let mut row: [u32; 10] = std::array::from_fn(|index| index as u32);
    for c in word.chars() {
        let mut diagonal = row[0];
        row[0] += 1;
        for index in 1..10 {
            let best = (diagonal + u32::from(c != TARGET[index - 1]))
                .min(row[index] + 1)
                .min(row[index - 1] + 1);
            diagonal = std::mem::replace(&mut row[index], best);
        }
    }
    row[9].into()
}

pub fn edit_distance(corpus: &Corpus) {
    let compiled = monexp!(Tropical:
        let i = ([1]*>_)*;
        let x = [1]*>_?;
        #i (d + #x) #i (e + #x) #i (t + #x) #i (e + #x) #i (c + #x) #i (t + #x) #i (i + #x) #i (v + #x) #i (e + #x) #i
    );
    let parsed: Monexp<Tropical> = compiled.to_string().parse().unwrap();
    let near = monexp!(Tropical: "detective"~);
    let batch = rapidfuzz::distance::levenshtein::BatchComparator::new("detective".chars());
    let fst =
        Fst::<TropicalWeight>::load::<Tropical>(&compiled.to_string().replace('_', "(' '..='~')"));
    let words: Vec<&str> = corpus.english.split_whitespace().collect();
    let sample: Vec<&str> =
        words.iter().copied().filter(|word| word.is_ascii()).take(200).collect();
    let sum = |words: &[&str], distance: &dyn Fn(&str) -> u64| {
        black_box(words).iter().map(|word| distance(word)).sum()
    };
    let mut race =
        Race::new("Edit distance from each English word to \"detective\"", corpus.english.len());
    race.add("monexp!", || sum(&words, &|word| compiled.weight(word).value() as u64))
        .add("run-time", || sum(&words, &|word| parsed.weight(word).value() as u64))
        .add("monexp! with ~", || sum(&words, &|word| near.weight(word).value() as u64))
        .add("rapidfuzz", || sum(&words, &|word| batch.distance(word.chars()) as u64))
        .add("integer loop", || sum(&words, &integer_distance))
        .add_sample("rustfst", sample.join(" ").len(), sum(&sample, &integer_distance), || {
            sum(&sample, &|word| *fst.weight(word).value() as u64)
        });
    let speeds = race.run();
    for name in ["monexp!", "run-time", "monexp! with ~"] {
        speeds.compare(name, &["rapidfuzz"], 1.5);
    }
}

pub fn lexicon(corpus: &Corpus) {
    let text = &corpus.english;
    let all: BTreeSet<&str> =
        text.split(|c: char| !c.is_ascii_alphabetic()).filter(|word| word.len() > 3).collect();
    let words: Vec<&str> =
        all.iter().copied().step_by((all.len() / 2000).max(1)).take(2000).collect();
    let score = |index: usize| 1 + index as u64 % 9;
    let terms: Vec<_> = words
        .iter()
        .enumerate()
        .map(|(index, word)| format!("[{}]*>{word:?}", score(index)))
        .collect();
    let parsed: Monexp<u64> = format!("_* ({}) _*", terms.join(" + ")).parse().unwrap();
    let peer = AhoCorasick::builder().kind(Some(AhoCorasickKind::DFA)).build(&words).unwrap();
    let mut race = Race::new("Score English by a lexicon of 2,000 words", text.len());
    race.add("run-time", || parsed.weight(black_box(text))).add("aho-corasick", || {
        peer.find_overlapping_iter(black_box(text))
            .map(|found| score(found.pattern().as_usize()))
            .sum()
    });
    race.run().compare("run-time", &["aho-corasick"], 0.8);
}

/// A variable for each derived term of the paper's Figure 2, with no overflow check.
fn ext_dist_loop(word: &str) -> u64 {
    let (mut ab, mut ba, mut a1, mut b1) = (1u64, 1u64, 0u64, 0u64);
    let (mut bab, mut ab2, mut b2, mut aba, mut ba3, mut a3) = (1u64, 0u64, 0u64, 1u64, 0u64, 0u64);
    for &byte in word.as_bytes() {
        let [a, b] = [b'a', b'b'].map(|letter| u64::from(byte == letter).wrapping_neg());
        (b1, a1, ab, ba) = ((b1 + ab) & b, (a1 + ba) & a, ab & a, ba & b);
        (b2, ab2, bab) = ((b2 + ab2 + bab) & b, (ab2 + bab) & a, bab & b);
        (a3, ba3, aba) = ((a3 + ba3 + aba) & a, (ba3 + aba) & b, aba & a);
    }
    let (x, y, z) = (ab + ba + a1 + b1, bab + ab2 + b2, aba + ba3 + a3);
    x.max(y).max(z) - x.min(y).min(z)
}

pub fn ext_dist(_: &Corpus) {
    let compiled = monexp!(ExtDist(a*b* + b*a*, b*a*b*, a*b*a*));
    let (parsed, mut random): (Monexp<u64>, _) = (compiled.to_string().parse().unwrap(), Random(2));
    let short = (0..100_000)
        .map(|_| ["a", "b", "a"].map(|letter| letter.repeat(random.below(7))).concat())
        .collect();
    for (title, words) in
        [("many short words", short), ("one long word", vec!["a".repeat(2_000_000)])]
    {
        let words: &[String] = &words;
        let mut race = Race::new(
            &format!("The paper's ExtDist on {title}"),
            words.iter().map(String::len).sum(),
        );
        race.add("monexp!", || black_box(words).iter().map(|word| compiled.weight(word)).sum())
            .add("run-time", || black_box(words).iter().map(|word| parsed.weight(word)).sum())
            .add("branch-free loop", || {
                black_box(words).iter().map(|word| ext_dist_loop(word)).sum()
            });
        race.run().compare("monexp!", &["branch-free loop"], 0.9).compare(
            "run-time",
            &["monexp!"],
            0.3,
        );
    }
}
