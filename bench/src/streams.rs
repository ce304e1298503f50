//! A macro's value fed in chunks, beside the same value given the whole word.

use crate::corpus::Corpus;
use crate::race::Race;
use monexp::{Monexp, Semiring, Tropical, monexp};
use std::hint::black_box;

const CHUNK: usize = 64 << 10;

fn race<W: Semiring>(title: &str, e: &Monexp<W>, text: &str, number: fn(W) -> u64) {
    let mut race = Race::new(&format!("{title} on DNA, in chunks of 64 KiB"), text.len());
    race.add("whole", || number(e.weight(black_box(text)))).add("stream", || {
        let mut stream = e.stream();
        for chunk in black_box(text).as_bytes().chunks(CHUNK) {
            stream.feed_bytes(chunk).unwrap();
        }
        number(stream.finish().unwrap())
    });
    race.run().compare("stream", &["whole"], 0.85);
}

pub fn run(corpus: &Corpus) {
    let cost = monexp!(Tropical: ([2]*>_ + [1]*>gat + [3]*>gattaca)*);
    race("A count", &monexp!(_* gat _* aca _*), &corpus.dna, |count| count);
    race("A cost", &cost, &corpus.dna, |cost| cost.value() as u64);
    race("A function", &monexp!(Spread(_* ga _*, _* ct _*, _* tt _*)), &corpus.dna, |count| count);
}
