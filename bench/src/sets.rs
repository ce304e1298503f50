//! Many expressions at once: rules in lines, words in DNA, a text that hits every seed, and growth with the members.

use crate::corpus::{Corpus, Random};
use crate::race::{Race, seconds};
use crate::sassy::Sassy;
use aho_corasick::AhoCorasick;
use monexp::{Expr, Monexp, MonexpSet, Near, Parser, Syntax, Tropical};
use regex::{Regex, RegexSetBuilder};
use std::collections::BTreeSet;
use std::hint::black_box;

/// Each takes two words.
const SHAPES: [&str; 10] = [
    "{x}",
    r"\b{x}\b",
    "(?i){x}",
    r"{x}\s+\w+",
    r"[A-Z][a-z]+ {x}",
    "{x}|{y}",
    "{x}.*{y}",
    r"\b{x}(s|ed|ing)?\b",
    r"^\W*{x}",
    r"{x}[,.;]\s",
];
/// One rule in twenty has no literal. Each of these takes a count.
const SEEDLESS: [&str; 5] =
    [r"\d{#}", r"\b[A-Z]{#,}\b", r"[aeiou]{#}\W", r"(\w+, ){#}", r"[^a-z ]{#}$"];

/// The different words of a text that have at least four letters, shuffled.
fn vocabulary(text: &str) -> Vec<&str> {
    let words = text.split(|c: char| !c.is_alphabetic()).filter(|word| word.chars().count() >= 4);
    let (mut words, random) = (Vec::from_iter(BTreeSet::from_iter(words)), &mut Random(3));
    for last in (1..words.len()).rev() {
        words.swap(last, random.below(last + 1));
    }
    words
}

fn rules(text: &str, count: usize) -> Vec<String> {
    let words = vocabulary(text);
    let rule = |index: usize| {
        let word = |step: usize| words[(index + step) % words.len()];
        match (index % 20, index / 20) {
            (19, turn) => SEEDLESS[turn % 5].replace('#', &(2 + turn / 5 % 8).to_string()),
            _ => SHAPES[(index + index / 20) % 10]
                .replace("{x}", word(0))
                .replace("{y}", word(count)),
        }
    };
    (0..count).map(rule).collect()
}

fn set_of(rules: &[String]) -> MonexpSet<bool> {
    Parser::new().syntax(Syntax::Regex).parse_set(rules).unwrap()
}

fn each_alone(rules: &[String]) -> Vec<Monexp<bool>> {
    let parser = Parser::new().syntax(Syntax::Regex);
    rules.iter().map(|rule| parser.parse(rule).unwrap().compile().unwrap()).collect()
}

/// The sum of the members that `indices` gives for each line, each counted from one.
fn checksum<T: IntoIterator<Item = usize>>(text: &str, indices: impl Fn(&str) -> T) -> u64 {
    black_box(text).lines().flat_map(indices).map(|index| index as u64 + 1).sum()
}

/// The indices of the `members` that `match_it`.
fn those<T>(members: &[T], match_it: impl Fn(&T) -> bool) -> Vec<usize> {
    (0..members.len()).filter(|&index| match_it(&members[index])).collect()
}

pub fn lines(corpus: &Corpus) {
    let texts = [
        ("English", &corpus.english, 300),
        ("English", &corpus.english, 30),
        ("Russian", &corpus.russian, 300),
    ];
    for (language, text, count) in texts {
        let rules = rules(text, count);
        let regexes = Vec::from_iter(rules.iter().map(|rule| Regex::new(rule).unwrap()));
        let regex_set = |cache: usize| {
            RegexSetBuilder::new(&rules).size_limit(1 << 30).dfa_size_limit(cache).build().unwrap()
        };
        // The first has its default cache, and the second ours.
        let (usual, roomy) = (regex_set(2 << 20), regex_set(16 << 20));
        let (set, target) = (set_of(&rules), if count == 300 { 3.0 } else { 1.0 });
        Race::new(&format!("Which of {count} rules each line of {language} holds"), text.len())
            .add("containing", || checksum(text, |line| set.containing(line).unwrap()))
            .add("RegexSet", || checksum(text, |line| usual.matches(line)))
            .add("RegexSet with 16 MB", || checksum(text, |line| roomy.matches(line)))
            .add("a loop over Regex", || {
                checksum(text, |line| those(&regexes, |one| one.is_match(line)))
            })
            .run()
            .compare("containing", &["RegexSet", "a loop over Regex"], target)
            .compare("containing", &["RegexSet with 16 MB"], target);
    }
}

pub fn words(corpus: &Corpus) {
    let text = &corpus.english[..];
    for count in [100, 5000] {
        let words = Vec::from_iter(vocabulary(text).into_iter().take(count));
        let set = MonexpSet::<bool>::new(words.iter().map(|&word| Expr::word(word))).unwrap();
        let peer = AhoCorasick::new(&words).unwrap();
        // A word that overlaps itself is found once, so only the first match of each is compared.
        let distinct = |indices: Vec<usize>| BTreeSet::from_iter(indices).len() as u64;
        Race::new(&format!("All matches of {count} words in English"), text.len())
            .add("find_all", || {
                distinct(set.find_all(text).unwrap().iter().map(|found| found.0).collect())
            })
            .add("aho-corasick", || {
                distinct(
                    peer.find_overlapping_iter(text)
                        .map(|found| found.pattern().as_usize())
                        .collect(),
                )
            })
            .run()
            .compare("find_all", &["aho-corasick"], 0.5);
    }
}

pub fn near(corpus: &Corpus) {
    let (dna, random, bound) = (&corpus.bases()[..], &mut Random(5), Tropical::new(2.0));
    let mut word = |index: usize| match index % 2 {
        0 => dna[random.below(dna.len() - 20)..][..20].to_owned(),
        _ => random.word("acgt", 20),
    };
    let words = Vec::from_iter((0..500).map(&mut word));
    let exprs = words.iter().map(|word| Expr::word(&word[..]).near(Near::new()));
    let set = MonexpSet::new(exprs.clone()).unwrap();
    let alone = Vec::from_iter(exprs.map(|expr| expr.compile().unwrap()));
    let sassy = Sassy::start(dna);
    // The peer splits matches in its own way, so the words that have any are counted.
    let by_set = || {
        BTreeSet::from_iter(set.find_all_within(dna, bound).unwrap().iter().map(|found| found.0))
    };
    Race::new("500 words of 20 letters within 2, in DNA", dna.len())
        .add("find_all_within", || by_set().len() as u64)
        .add("our loop", || {
            those(&alone, |one| one.find_within(dna, bound).count() > 0).len() as u64
        })
        .add_timed("sassy", || sassy.ask("set", &words.join(","), 2))
        .run()
        .compare("find_all_within", &["our loop"], 4.0)
        .compare("find_all_within", &["sassy"], 1.0);
}

pub fn thick(corpus: &Corpus) {
    let words = Vec::from_iter(vocabulary(&corpus.english).into_iter().take(300).map(String::from));
    let alike = |count: usize| Vec::from_iter((0..count).map(|n| format!(r"key=\d{{{}}};", n + 1)));
    let cases = [
        ("300 words, in a text of nothing else", words.clone(), words.concat().repeat(100)),
        ("300 rules with one seed, in a text of that", alike(300), "key=1".repeat(20_000)),
        ("20 such rules", alike(20), "key=1".repeat(20_000)),
    ];
    for (title, rules, text) in cases {
        let (set, alone) = (set_of(&rules), each_alone(&rules));
        let lines =
            Vec::from_iter(text.as_bytes().chunks(60).map(String::from_utf8_lossy)).join("\n");
        let loop_over = |text: &str| those(&alone, |one| one.contains(text));
        Race::new(title, text.len())
            .add("find_all", || set.find_all(&text).unwrap().len() as u64)
            .add("our loop", || alone.iter().map(|one| one.find_iter(&text).count() as u64).sum())
            .run()
            .compare("find_all", &["our loop"], 0.5);
        for (title, text) in [("  Whole", &text), ("  In lines", &lines)] {
            Race::new(title, text.len())
                .add("containing", || checksum(text, |line| set.containing(line).unwrap()))
                .add("our loop", || checksum(text, loop_over))
                .run()
                .compare("containing", &["our loop"], 0.5);
        }
    }
}

pub fn growth(corpus: &Corpus) {
    println!("\nRules in each line of English, in milliseconds");
    println!(
        "  {:>8}{:>12}{:>12}{:>12}{:>12}",
        "rules", "compiling", "first pass", "next pass", "matches"
    );
    for count in [100, 1000, 10_000] {
        let rules = rules(&corpus.english, count);
        let (parsing, set) = seconds(|| set_of(&rules));
        let compiling = parsing + seconds(|| set.containing("a short first line")).0;
        let pass = || {
            seconds(|| {
                corpus
                    .english
                    .lines()
                    .map(|line| set.containing(line).unwrap().len())
                    .sum::<usize>()
            })
        };
        let ((first, matches), next) = (pass(), pass().0.min(pass().0));
        let [compiling, first, next] = [compiling, first, next].map(|seconds| 1e3 * seconds);
        println!("  {count:>8}{compiling:>12.1}{first:>12.1}{next:>12.1}{matches:>12}");
    }
}
