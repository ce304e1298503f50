//! Searches that tempt an engine to be quadratic, each on a text and on one ten times as long.

use crate::corpus::{Corpus, Random};
use crate::growth::report;
use crate::race::seconds;
use monexp::{Limit, Limits, Monexp, Parser, Search, Semiring, Syntax, Tropical};

fn compile<W: Semiring>(text: &str) -> Monexp<W> {
    text.parse().unwrap()
}

pub fn run(corpus: &Corpus) {
    println!("\nGrowth of searches");
    let (sizes, dna) = ([100_000, 1_000_000], |size| Random(3).word("acgt", size));
    let posix = Parser::<bool>::new().syntax(Syntax::Posix);
    for pattern in ["gat.*a.{20}N", "gat.*a.{20}[^acgt]"] {
        let e = posix.parse(pattern).unwrap().compile().unwrap();
        report(&format!("{pattern} in DNA"), sizes, dna, |text| assert!(!e.contains(text)));
    }
    let (bits, counts) = (compile::<bool>("_* a _{24}"), compile::<u64>("_* a _{24}"));
    let expected = |word: &str| word.as_bytes()[word.len() - 25] == b'a';
    report("_* a _{24} in bool", sizes, dna, |word| {
        assert_eq!(bits.is_match(word), expected(word))
    });
    report("_* a _{24} in nat", sizes, dna, |word| {
        assert_eq!(counts.is_match(word), expected(word))
    });
    for text in ["a + a* b", "a (?=a* End()) (?<!b _*)"] {
        let (e, run) = (compile::<bool>(text), |size| "a".repeat(size));
        report(&format!("{text} in a^n"), sizes, run, |text| {
            assert_eq!(e.find_iter(text).count(), text.len())
        });
    }

    let limits = Limits::DEFAULT.with(Limit::Work, 20_000_000);
    for text in [r#"Max(gat, gat _* "N")"#, "gat _* + [-1]*>(gat _*) + gat"] {
        let e = compile::<i64>(text).with_limits(limits);
        report(&format!("{text}, until a work limit of 2e7"), sizes, dna, |text| {
            assert!(e.try_find_iter(text).last().unwrap().is_err());
        });
    }

    let english = |size| corpus.english.chars().cycle().take(size).collect();
    for count in [4300, 43_000] {
        let mut random = Random(4);
        let words =
            (0..count).map(|n| random.word("eetaoinshrdlcum", 4 + n % 8)).collect::<Vec<_>>();
        let (parse, e) = seconds(|| posix.parse(&words.join("|")).unwrap().compile().unwrap());
        let (counted, weighted) = seconds(|| compile::<u64>(&format!("Re({:?})", words.join("|"))));
        println!(
            "  {count} words compile in {parse:.2} s, and inside Re with nat weights in {counted:.2} s"
        );
        report("  the list in English", sizes, english, |text| {
            assert!(e.find_iter(text).count() > 0)
        });
        report("  the same with nat weights", sizes, english, |text| {
            assert!(weighted.find_iter(text).count() > 0)
        });
    }
}

pub fn ranked(corpus: &Corpus) {
    println!("\nGrowth of searches by weight");
    for (word, source, most) in [
        ("detective", &corpus.english[..], 2.0),
        ("gattacagcgtaccgattagcca", &Random(3).word("acgt", 1_000_000), 6.0),
        ("aaaa", "a", 1.0),
    ] {
        let (e, bound) = (compile::<Tropical>(&format!("{word:?}~")), Tropical::new(most));
        let (sizes, text) =
            ([1_000_000, 10_000_000], |size| source.chars().cycle().take(size).collect());
        report(&format!("find_best of {word}"), sizes, text, |text| {
            assert!(e.find_best(text).is_some())
        });
        report(&format!("find_within {most}"), sizes, text, |text| {
            std::hint::black_box(e.find_within(text, bound).count());
        });
        report(&format!("find_overlapping {most}"), sizes, text, |text| {
            std::hint::black_box(e.find_overlapping(text, bound).count());
        });
        report("find_within on a reader", sizes, text, |text| {
            e.search_reader(text.as_bytes(), Search::Within(bound), |_| {}).unwrap()
        });
    }
}
