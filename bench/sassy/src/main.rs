//! Reads a line of DNA. Each further line is a job, a word or several with commas, and a bound, and is answered by the seconds
//! that sassy took and what it found.

use sassy::profiles::{Dna, Iupac};
use sassy::{Match, Searcher};
use std::collections::HashSet;
use std::time::Instant;

/// The jobs `texts` and `patterns` cut the text into reads of this length, and count those with a match.
const READ: usize = 150;

fn main() {
    let mut lines = std::io::stdin().lines().map(Result::unwrap);
    let text = lines.next().unwrap().into_bytes();
    let mut traced = Searcher::<Dna>::new_fwd();
    let mut plain = Searcher::<Dna>::new_fwd().without_trace();
    // Only this profile searches for several patterns.
    let mut several = Searcher::<Iupac>::new_fwd().without_trace();
    for line in lines {
        let [job, word, bound] = line.split(' ').collect::<Vec<_>>()[..] else { panic!("{line}") };
        let (reads, words): (Vec<_>, Vec<_>) =
            (text.chunks(READ).collect(), word.split(',').collect());
        let (word, bound, start) = (word.as_bytes(), bound.parse().unwrap(), Instant::now());
        let found = match job {
            "spans" => traced.search(word, &text, bound),
            "least" => plain.search(word, &text, bound),
            "texts" => plain.search_texts(word, &reads, bound),
            "patterns" => {
                let search = |(index, read)| {
                    several
                        .search_patterns(&words, read, bound)
                        .pop()
                        .map(|found| Match { text_idx: index, ..found })
                };
                reads.iter().enumerate().filter_map(search).collect()
            }
            "set" => several.search_patterns(&words, &text, bound),
            _ => plain.search_all(word, &text, bound),
        };
        let seconds = start.elapsed().as_secs_f64();
        let answer = match job {
            "texts" | "patterns" => {
                found.iter().map(|found| found.text_idx).collect::<HashSet<_>>().len()
            }
            "set" => found.iter().map(|found| found.pattern_idx).collect::<HashSet<_>>().len(),
            "ends" => found.iter().map(|found| found.text_end * (found.cost as usize + 1)).sum(),
            _ => found.iter().map(|found| found.cost as usize).fold(bound + 1, usize::min),
        };
        println!("{seconds} {answer}");
    }
}
