//! Two threads beside one.

use crate::corpus::Corpus;
use crate::race::Race;
use monexp::{Monexp, Semiring, Tropical, monexp};

pub fn run(corpus: &Corpus) {
    let word = corpus.dna.repeat(100_000_000 / corpus.dna.len() + 1);
    let words: Vec<&str> = (0..20_000_000).step_by(200).map(|at| &word[at..][..200]).collect();
    let (pairs, even) = (
        monexp!(_* gat _* aca _*),
        monexp!(bool: (!(_* g _*) g !(_* g _*) g)* !(_* g _*) + _* aca),
    );

    let mut race = Race::new("Many words, on all threads", 200 * words.len());
    race.add("one thread", || pairs.weights(&words).sum());
    race.add("all threads", || pairs.par_weights(&words).into_iter().map(Result::unwrap).sum());
    // What the machine itself gives for this work, with no rayon and nothing shared.
    race.add("two bare threads", || {
        let (first, second) = words.split_at(words.len() / 2);
        std::thread::scope(|scope| {
            let other = scope.spawn(|| pairs.weights(first).sum::<u64>());
            pairs.weights(second).sum::<u64>() + other.join().unwrap()
        })
    });
    race.run().compare("all threads", &["one thread"], 1.7);

    let mut race = Race::new("One word of 100 MB and a small table, on all threads", word.len());
    race.add("one thread", || even.weight(&word).into())
        .add("all threads", || even.par_weight(&word).unwrap().into());
    race.run().compare("all threads", &["one thread"], 1.3);

    let cost = monexp!(Tropical: ([2]*>_ + [1]*>gat + [3]*>gattaca + [1]*>ccagc)*);
    long_word("a count", &pairs, &word, |count| count);
    long_word("a cost", &cost, &word, |cost| cost.value() as u64);
}

fn long_word<W: Semiring>(title: &str, e: &Monexp<W>, word: &str, number: fn(W) -> u64) {
    let mut race =
        Race::new(&format!("One word of 100 MB and {title}, on all threads"), word.len());
    race.add("one thread", || number(e.weight(word)))
        .add("all threads", || number(e.par_weight(word).unwrap()));
    race.run().compare("all threads", &["one thread"], 1.5);
}
