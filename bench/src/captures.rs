//! Captures beside `regex` and PCRE2, and a lexer beside logos.

use crate::corpus::Corpus;
use crate::race::Race;
use crate::validate::pcre2;
use logos::Logos;
use monexp::{Captures, Groups, Monexp, monexp};
use std::hint::black_box;
use std::ops::Range;

fn lengths<G: Groups>(captures: &Captures<'_, bool, str, G>, groups: Range<usize>) -> u64 {
    groups.map(|group| captures[group].len() as u64).sum()
}

fn each_line<G: Groups>(
    title: &str,
    text: &str,
    (compiled, pattern): (Monexp<bool, str, G>, &str),
    floor: f64,
) {
    let (parsed, lines): (Monexp<bool>, Vec<_>) =
        (compiled.to_string().parse().unwrap(), text.lines().collect());
    let (regex, pcre2) = (regex::Regex::new(pattern).unwrap(), pcre2(pattern));
    let (mut places, mut its_places) = (regex.capture_locations(), pcre2.capture_locations());
    let (groups, length) = (1..places.len(), |(start, end)| (end - start) as u64);
    let sum = |each: &mut dyn FnMut(&str) -> Option<u64>| {
        black_box(&lines).iter().filter_map(|line| each(line)).sum()
    };
    let mut locations = parsed.capture_locations();
    let mut race = Race::new(title, text.len());
    race.add("monexp!", || {
        sum(&mut |line| {
            compiled.captures_whole(line).as_ref().map(|captures| lengths(captures, groups.clone()))
        })
    })
    .add("run-time", || {
        sum(&mut |line| {
            parsed.captures_whole(line).as_ref().map(|captures| lengths(captures, groups.clone()))
        })
    })
    .add("locations", || {
        sum(&mut |line| {
            parsed.captures_read_whole(&mut locations, line).unwrap()?;
            Some(groups.clone().filter_map(|group| locations.get(group)).map(length).sum())
        })
    })
    .add("regex", || {
        sum(&mut |line| {
            regex.captures_read(&mut places, line)?;
            Some(groups.clone().filter_map(|group| places.get(group)).map(length).sum())
        })
    })
    .add("PCRE2 JIT", || {
        sum(&mut |line| {
            pcre2.captures_read(&mut its_places, line.as_bytes()).unwrap()?;
            Some(groups.clone().filter_map(|group| its_places.get(group)).map(length).sum())
        })
    });
    race.run().compare_both(&["regex"], floor).compare("locations", &["regex"], floor).compare(
        "locations",
        &["PCRE2 JIT"],
        1.0,
    );
}

pub fn lines(corpus: &Corpus) {
    let fields = monexp!(bool: (Re("[0-9A-F]+"))_code ';' (Re("[^;]*"))_name ';' (Re("[^;]*"))_kind ';' (Re("[0-9]+"))_class ';' Re(".*"));
    let pattern = "^([0-9A-F]+);([^;]*);([^;]*);([0-9]+);.*$";
    each_line(
        "Four fields of each line of UnicodeData",
        &corpus.unicode_data,
        (fields, pattern),
        1.5,
    );
    let parts = (monexp!(bool: (_*)_x ' ' (_*)_y ' ' (_*)_z), "^(.*) (.*) (.*)$");
    each_line("Three ambiguous groups in each line of English", &corpus.english, parts, 1.0);
}

pub fn names(corpus: &Corpus) {
    let compiled = monexp!(bool: (Re("[A-Z][a-z]+"))_first ' ' (Re("[A-Z][a-z]+"))_last);
    let (parsed, text): (Monexp<bool>, _) =
        (compiled.to_string().parse().unwrap(), &corpus.english);
    let regex = regex::Regex::new("([A-Z][a-z]+) ([A-Z][a-z]+)").unwrap();
    let mut race = Race::new("Two capitalised words in English", text.len());
    race.add("monexp!", || {
        compiled.captures_iter(black_box(text)).map(|captures| lengths(&captures, 1..3)).sum()
    })
    .add("run-time", || {
        parsed.captures_iter(black_box(text)).map(|captures| lengths(&captures, 1..3)).sum()
    })
    .add("regex", || {
        regex
            .captures_iter(black_box(text))
            .map(|found| (found[1].len() + found[2].len()) as u64)
            .sum()
    });
    race.run().compare_both(&["regex"], 1.0);
}

#[derive(Logos)]
#[logos(skip r"[ \n]+")]
enum Token {
    #[regex("the|and|of")]
    Keyword,
    #[regex("[A-Za-z]+")]
    Word,
    #[regex("[0-9]+")]
    Number,
    #[regex("[^A-Za-z0-9 \n]")]
    Sign,
}

pub fn lexer(corpus: &Corpus) {
    let compiled = monexp!(bool: (Re("the|and|of"))_keyword + (Re("[A-Za-z]+"))_word + (Re("[0-9]+"))_number + Re("[ \n]+") + (_)_sign);
    let (parsed, text): (Monexp<bool>, _) =
        (compiled.to_string().parse().unwrap(), &corpus.english);
    let mut race = Race::new("A lexer on English", text.len());
    race.add("monexp!", || {
        compiled.lex(black_box(text)).map(|token| (token.index + token.found.end()) as u64).sum()
    })
    .add("run-time", || {
        parsed.lex(black_box(text)).map(|token| (token.index + token.found.end()) as u64).sum()
    })
    .add("captures_iter", || {
        let number = |captures: Captures<'_, bool>| {
            Some(captures.iter().position(|pair| pair.1.get().is_some())? + captures.whole().end())
        };
        parsed.captures_iter(black_box(text)).filter_map(number).sum::<usize>() as u64
    })
    .add("logos", || {
        Token::lexer(black_box(text))
            .spanned()
            .map(|(token, span)| token.unwrap() as u64 + span.end as u64)
            .sum()
    });
    race.run().compare_both(&["logos"], 0.5);
}
