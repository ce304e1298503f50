//! Search: back-references, and all the matches in a text.

use crate::corpus::Corpus;
use crate::race::{Race, count};
use crate::validate::pcre2;
use monexp::{Monexp, monexp};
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
    race.run().compare("monexp!", &["fancy-regex"], 2.0);
}

pub fn find_iter(corpus: &Corpus) {
    macro_rules! rows {
        ($($text:ident $pattern:literal)*) => { [$((&corpus.$text, $pattern, monexp!(bool: Re($pattern)))),*] };
    }
    let rows: [(&String, &str, Monexp<bool>); 6] = rows! {
        english "Sherlock Holmes"
        english "Sherlock|Holmes|Watson|Irene|Adler"
        english "[A-Z][a-z]+ing"
        russian "что"
        russian "Шерлок|Холмс|Спасибо|Почему"
        russian "[А-Я][а-я]+ть"
    };
    for (text, pattern, compiled) in &rows {
        let options = resharp::RegexOptions::default().unicode(resharp::UnicodeMode::Full);
        let (regex, resharp) = (
            regex::Regex::new(pattern).unwrap(),
            resharp::Regex::with_options(pattern, options).unwrap(),
        );
        let mut race = Race::new(&format!("find_iter of {pattern}"), text.len());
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
        race.run().compare("monexp!", &["regex", "RE#"], 0.8);
    }
}
