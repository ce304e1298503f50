//! Commands that were slow in other tools, each at a tenth of its size and at its size. They run as the command runs them,
//! from the text of the expression.

use super::misread;
use crate::corpus::{Corpus, Random};
use crate::growth::report;
use monexp::{Monexp, Parser, Search, Syntax, Tropical};
use std::hint::black_box;

fn list(lines: &str) -> Monexp<Tropical> {
    Parser::new()
        .syntax(Syntax::Literal)
        .lines(true)
        .near(true)
        .parse(lines)
        .unwrap()
        .compile()
        .unwrap()
}

pub fn run(corpus: &Corpus) {
    println!("\nGrowth of near matches");
    let (two, dna) = (Tropical::new(2.0), &Random(3).word("acgt", 1_000_000));
    let words = |letters: &'static str, lengths: std::ops::Range<usize>| {
        move |count: usize| {
            let mut random = Random(4);
            (0..count)
                .map(|n| random.word(letters, lengths.start + n % lengths.len()) + "\n")
                .collect()
        }
    };
    let english = &corpus.english[..corpus.english.floor_char_boundary(10_000)];
    report(
        "grep -c -F --near 2 in 10 KB, by the words",
        [1000, 10_000],
        words("eetaoinshrdlcum", 6..14),
        |lines| {
            let e = list(lines);
            black_box(english.lines().filter(|line| e.contains_within(line, two).unwrap()).count());
        },
    );
    report(
        "find --near 2 in 1 MB, by the words of 23 letters",
        [100, 1000],
        words("acgt", 23..24),
        |lines| {
            list(lines).search_reader(dna.as_bytes(), Search::Within(two), |_| {}).unwrap();
        },
    );
    let (sizes, word) = ([1000, 10_000], |length: usize| dna[50_000..][..length].to_owned());
    let near = |word: &str| {
        format!("{:?}~", misread(word, 3, &mut Random(7))).parse::<Monexp<Tropical>>().unwrap()
    };
    report("weight of a word 3 edits away, by its letters", sizes, word, |word| {
        assert!(near(word).weight(word).value() <= 3.0)
    });
    report("find --best --json in 100 KB, by the letters of the word", sizes, word, |word| {
        let edits = |found: monexp::Settled<'_, Tropical>| {
            assert!(found.captures().unwrap().edits().len() <= 3)
        };
        near(word).search_reader(&dna.as_bytes()[..100_000], Search::Best, edits).unwrap();
    });
}
