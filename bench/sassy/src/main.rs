//! Reads a line of DNA. Each further line is a job, a word and a bound, and is answered by the seconds
//! that sassy took and what it found.

use sassy::Searcher;
use sassy::profiles::Dna;
use std::time::Instant;

fn main() {
    let mut lines = std::io::stdin().lines().map(Result::unwrap);
    let text = lines.next().unwrap().into_bytes();
    let mut traced = Searcher::<Dna>::new_fwd();
    let mut plain = Searcher::<Dna>::new_fwd().without_trace();
    for line in lines {
        let [job, word, bound] = line.split(' ').collect::<Vec<_>>()[..] else { panic!("{line}") };
        let (word, bound, start) = (word.as_bytes(), bound.parse().unwrap(), Instant::now());
        let found = match job {
            "spans" => traced.search(word, &text, bound),
            "least" => plain.search(word, &text, bound),
            _ => plain.search_all(word, &text, bound),
        };
        let seconds = start.elapsed().as_secs_f64();
        let answer = match job {
            "ends" => found.iter().map(|found| found.text_end * (found.cost as usize + 1)).sum(),
            _ => found.iter().map(|found| found.cost as usize).fold(bound + 1, usize::min),
        };
        println!("{seconds} {answer}");
    }
}
