//! A search for near matches, by the length of the words, their number and the length of the texts. No step in one of those
//! may cost more than [`MOST_SLOWDOWN`] times what it adds to the job.

use crate::corpus::{Corpus, Random};
use crate::race::seconds;
use monexp::{Expr, Near, Tropical};
use std::hint::black_box;

const MOST_SLOWDOWN: f64 = 4.0;
const TEXT: usize = 1 << 16;

/// The nanoseconds for each letter of the texts.
fn time(costs: &Near, [length, count, text_length]: [usize; 3]) -> f64 {
    let random = &mut Random(8);
    let words: Expr<Tropical> =
        (0..count).map(|_| Expr::word(&random.word("acgt", length)[..])).sum();
    let e = words.near(costs.clone()).compile().unwrap();
    let texts = Vec::from_iter((0..TEXT / text_length).map(|_| random.word("acgt", text_length)));
    let search = || {
        texts
            .iter()
            .map(|text| e.find_within(black_box(text), Tropical::new(2.0)).count())
            .sum::<usize>()
    };
    (0..3).map(|_| seconds(search).0).fold(f64::INFINITY, f64::min) * 1e9 / TEXT as f64
}

pub fn run(_: &Corpus) {
    const PLAIN: [usize; 3] = [24, 1, 256];
    let variations: [(&str, &[usize]); 3] = [
        ("letters in a word", &[12, 16, 24, 32, 64, 65, 128, 256, 1024]),
        ("words", &[1, 2, 4, 16, 64, 128, 256, 512]),
        ("letters in a text", &[32, 64, 128, 255, 256, 1024, 4096, 16_384, 65_536]),
    ];
    for (name, costs) in [("equal costs", Near::new()), ("unequal costs", Near::new().insert(1.5))]
    {
        println!("\nfind_within 2 in DNA with {name}, in nanoseconds for each letter");
        for (index, (variation, sizes)) in variations.into_iter().enumerate() {
            print!("  by the {variation:<18}");
            let mut before: Option<(usize, f64)> = None;
            for &size in sizes {
                let mut job = PLAIN;
                job[index] = size;
                let time = time(&costs, job);
                let is_cliff = before.replace((size, time)).is_some_and(|(smaller, earlier)| {
                    time > MOST_SLOWDOWN * earlier * size as f64 / smaller as f64
                        || earlier > MOST_SLOWDOWN * time
                });
                print!("  {size}: {time:.1}{}", if is_cliff { "!" } else { "" });
            }
            println!();
        }
    }
}
