//! A share, a hidden Markov model and a best-scoring stretch in DNA, beside the loop that one would write for each.

use crate::corpus::Corpus;
use crate::race::Race;
use monexp::{Arctic, Log, Monexp, Parser, monexp};
use std::hint::black_box;

#[monexp::function]
fn share(part: f64, whole: f64) -> f64 {
    if whole == 0.0 { 0.0 } else { part / whole }
}

/// Counts in bytes, so that the compiler does sixteen at a time.
fn share_by_hand(text: &str) -> f64 {
    let count =
        |block: &[u8]| block.iter().map(|&byte| u8::from(byte == b'g' || byte == b'c')).sum::<u8>();
    let part: u64 = text.as_bytes().chunks(224).map(|block| u64::from(count(block))).sum();
    share(part as f64, text.len() as f64)
}

pub fn gc_content(corpus: &Corpus) {
    let (text, compiled) = (&corpus.bases(), monexp!(f64: Share(_* (g + c) _*, _* _ _*)));
    let parsed = Parser::<f64>::new().function::<Share>().parse(&compiled.to_string());
    let (parsed, millionths) =
        (parsed.unwrap().compile().unwrap(), |share: f64| (share * 1e6) as u64);
    let mut race = Race::new("The share of g and c in DNA", text.len());
    race.add("monexp!", || millionths(compiled.weight(black_box(text))))
        .add("run-time", || millionths(parsed.weight(black_box(text))))
        .add("vectorised loop", || millionths(share_by_hand(black_box(text))));
    race.run().compare_both(&["vectorised loop"], 0.2);
}

/// The scaled forward algorithm, which takes a logarithm only when the probabilities have become small.
fn forward_by_hand(text: &str) -> f64 {
    let [stay, switch, low_at, low_gc, high_at, high_gc] =
        [0.1, 2.3, 1.2, 1.6, 1.9, 1.05].map(|cost: f64| (-cost).exp());
    let mut emissions = [[low_at, high_at]; 256];
    (emissions[usize::from(b'g')], emissions[usize::from(b'c')]) =
        ([low_gc, high_gc], [low_gc, high_gc]);
    let Some((&first, rest)) = text.as_bytes().split_first() else { return f64::INFINITY };
    let (mut low, mut high, mut cost) = (emissions[usize::from(first)][0], 0.0, 0.0);
    for &byte in rest {
        let emitted = emissions[usize::from(byte)];
        (low, high) =
            ((low * stay + high * switch) * emitted[0], (low * switch + high * stay) * emitted[1]);
        if low + high < 1e-200 {
            (low, high, cost) = (low * 1e200, high * 1e200, cost + 1e200f64.ln());
        }
    }
    cost - (low + high).ln()
}

pub fn markov(corpus: &Corpus) {
    let compiled = monexp!(Log:
        let low = [1.2]*>(a + t) + [1.6]*>(g + c);
        let high = [1.9]*>(a + t) + [1.05]*>(g + c);
        let lows = #low ([0.1]*>#low)*;
        let highs = #high ([0.1]*>#high)*;
        #lows ([2.3]*>#highs [2.3]*>#lows)* ([2.3]*>#highs)?
    );
    let (text, parsed): (_, Monexp<Log>) = (&corpus.bases(), compiled.to_string().parse().unwrap());
    let mut race = Race::new("A hidden Markov model of two states in Log", text.len());
    race.add("monexp!", || compiled.weight(black_box(text)).value() as u64)
        .add("run-time", || parsed.weight(black_box(text)).value() as u64)
        .add("scaled forward", || forward_by_hand(black_box(text)) as u64);
    race.run().compare_both(&["scaled forward"], 0.5);
}

/// The start and the score of the best stretch, added up.
fn kadane(text: &str) -> u64 {
    let (mut score, mut start, mut best) = (0i64, 0, (i64::MIN, 0));
    for (at, &byte) in text.as_bytes().iter().enumerate() {
        (score, start) = if score < 0 { (0, at) } else { (score, start) };
        score += if byte == b'g' || byte == b'c' { 1 } else { -2 };
        if score > best.0 {
            best = (score, start);
        }
    }
    best.0 as u64 + best.1 as u64
}

pub fn best_stretch(corpus: &Corpus) {
    let (text, compiled) = (&corpus.bases(), monexp!(Arctic: ([1]*>(g + c) + [-2]*>(a + t)){1,}));
    let parsed: Monexp<Arctic> = compiled.to_string().parse().unwrap();
    let best = |e: &Monexp<Arctic>| {
        e.find_best(black_box(text))
            .map_or(0, |found| found.weight().value() as u64 + found.start() as u64)
    };
    let mut race = Race::new("The best-scoring stretch of DNA", text.len());
    race.add("monexp!", || best(&compiled)).add("run-time", || best(&parsed));
    race.add("Kadane's loop", || kadane(black_box(text)))
        .run()
        .compare_both(&["Kadane's loop"], 0.2);
}
