//! Search: back-references, and all the matches in a text.

use crate::corpus::Corpus;
use crate::race::{Race, count};
use crate::validate::pcre2;
use monexp::monexp;
use std::cmp::Reverse;
use std::collections::BTreeSet;
use std::hint::black_box;

pub fn repeated_word(corpus: &Corpus) {
    const PATTERN: &str = r"([a-z]{4,}) .*\1";
    let compiled = monexp!(bool: ('a'..='z'{4,})_x ' ' _* $x);
    let (fancy, pcre2) = (fancy_regex::Regex::new(PATTERN).unwrap(), pcre2(PATTERN));
    let lines: Vec<_> = corpus.english.lines().collect();
    let mut race = Race::new("Lines of English with a repeated word", corpus.english.len());
    race.add("monexp!", || count(&lines, |line| compiled.contains(line)))
        .add("fancy-regex", || count(&lines, |line| fancy.is_match(line).unwrap()))
        .add("PCRE2 JIT", || count(&lines, |line| pcre2.is_match(line.as_bytes()).unwrap()));
    race.run().compare("monexp!", &["fancy-regex"], 2.0).compare("monexp!", &["PCRE2 JIT"], 0.8);
}

/// Words of the text as alternatives. Longer ones come first, so that the first match is the longest.
pub fn word_list(text: &str, count: usize) -> String {
    let words = text.split(|c: char| !c.is_ascii_alphabetic()).filter(|word| word.len() > 4);
    let words: BTreeSet<_> = words.collect();
    let mut words: Vec<_> =
        words.iter().copied().step_by((words.len() / count).max(1)).take(count).collect();
    words.sort_by_key(|word| Reverse(word.len()));
    words.join("|")
}

pub fn find_iter(corpus: &Corpus) {
    macro_rules! rows {
        ($($text:ident $pattern:literal)*) => { [$((&corpus.$text, $pattern, monexp!(bool: Re($pattern)))),*] };
    }
    let mut rows = Vec::from(rows! {
        english "Sherlock Holmes"
        english "(?i)Sherlock Holmes"
        english "Sherlock|Holmes|Watson|Irene|Adler"
        english "[A-Z][a-z]+ing"
        english "[a-zA-Z]+ing"
        english "[A-Za-z]{12,}"
        english "[a-q][^u-z]{13}x"
        english r"\w+\s+Holmes"
        english r"\w+"
        english r"\b\w+n\b"
        english r"\bthe\b"
        english r"\d+"
        english "\"[^\"]{0,30}[?!.]\""
        english "Holmes.{0,25}Watson|Watson.{0,25}Holmes"
        english r"(?m)^[A-Z][a-z]+,"
        english r"[A-Z][a-z]+ [A-Z][a-z]+"
        english r"\s[a-zA-Z]{0,12}ing\s"
        russian "что"
        russian "Шерлок|Холмс|Спасибо|Почему"
        russian "[А-Я][а-я]+ть"
        russian r"\w{8,}"
    });
    let list = word_list(&corpus.english, 2000);
    rows.push((&corpus.english, &list, format!("Re({list:?})").parse().unwrap()));
    let mut ratios = Vec::new();
    for (text, pattern, compiled) in &rows {
        let options = resharp::RegexOptions::default().unicode(resharp::UnicodeMode::Full);
        let (regex, resharp) = (
            regex::Regex::new(pattern).unwrap(),
            resharp::Regex::with_options(pattern, options).unwrap(),
        );
        let mut race = Race::new(&format!("find_iter of {pattern:.50}"), text.len());
        race.add("monexp!", || {
            compiled.find_iter(black_box(text)).map(|found| found.end() as u64).sum()
        })
        .add("regex", || regex.find_iter(black_box(text)).map(|found| found.end() as u64).sum())
        .add("RE#", || {
            resharp
                .find_all(black_box(text.as_bytes()))
                .unwrap()
                .iter()
                .map(|found| found.end as u64)
                .sum()
        });
        let speeds = race.run();
        speeds.compare("monexp!", &["regex", "RE#"], 0.6);
        ratios.push(speeds.ratio("monexp!", &["regex", "RE#"]).0);
    }
    let mean = (ratios.iter().map(|ratio| ratio.ln()).sum::<f64>() / ratios.len() as f64).exp();
    println!("\n  => the geometric mean is {mean:.2}x (target 1x)");
}
