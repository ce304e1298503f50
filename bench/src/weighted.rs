//! The weights of whole words, beside rapidfuzz and the loops that one would write by hand.

use crate::corpus::{Corpus, Random};
use crate::openfst::Fst;
use crate::race::Race;
use monexp::{Monexp, Tropical, monexp};
use rustfst::prelude::{Semiring, TropicalWeight};
use std::hint::black_box;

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
