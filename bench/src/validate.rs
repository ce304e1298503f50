//! Whole lines, yes or no.

use crate::corpus::Corpus;
use crate::race::{Race, count};
use monexp::{Monexp, monexp};
use regex_automata::dfa::{Automaton, StartKind, dense};
use regex_automata::{Anchored, Input};

fn add_monexp<'a>(
    race: &mut Race<'a>,
    lines: &'a [&'a str],
    compiled: &'a Monexp<bool>,
    parsed: &'a Monexp<bool>,
) {
    race.add("monexp! is_match", || count(lines, |line| compiled.is_match(line)));
    race.add("monexp! weights", move || compiled.weights(lines).map(u64::from).sum());
    race.add("run-time is_match", || count(lines, |line| parsed.is_match(line)));
}

pub fn pcre2(pattern: &str) -> pcre2::bytes::Regex {
    pcre2::bytes::RegexBuilder::new().jit(true).build(pattern).unwrap()
}

pub fn unicode_data(corpus: &Corpus) {
    const FIELDS: &str = "[0-9A-F]{4,6};[^;]+;[A-Z][a-z];[0-9]+;[A-Z]{1,3};[^;]*;[0-9]*;[0-9]*;[-0-9/]*;[YN];[^;]*;[^;]*;[0-9A-F]*;[0-9A-F]*;[0-9A-F]*";
    let compiled = monexp!(bool: Re(
        "[0-9A-F]{4,6};[^;]+;[A-Z][a-z];[0-9]+;[A-Z]{1,3};[^;]*;[0-9]*;[0-9]*;[-0-9/]*;[YN];[^;]*;[^;]*;[0-9A-F]*;[0-9A-F]*;[0-9A-F]*"
    ));
    let (parsed, lines): (_, Vec<_>) =
        (compiled.to_string().parse().unwrap(), corpus.unicode_data.lines().collect());
    let anchored = format!("^{FIELDS}$");
    let (regex, pcre2, resharp) = (
        regex::Regex::new(&anchored).unwrap(),
        pcre2(&anchored),
        resharp::Regex::new(FIELDS).unwrap(),
    );
    let dfa = dense::Builder::new()
        .configure(dense::Config::new().start_kind(StartKind::Anchored))
        .build(&anchored)
        .unwrap();

    let mut race =
        Race::new("Validate each line of UnicodeData (15 fields)", corpus.unicode_data.len());
    add_monexp(&mut race, &lines, &compiled, &parsed);
    race.add("regex", || count(&lines, |line| regex.is_match(line)))
        .add("dense DFA", || {
            count(&lines, |line| {
                dfa.try_search_fwd(&Input::new(line).anchored(Anchored::Yes)).unwrap().is_some()
            })
        })
        .add("RE#", || count(&lines, |line| resharp.is_full_match(line.as_bytes()).unwrap()))
        .add("PCRE2 JIT", || count(&lines, |line| pcre2.is_match(line.as_bytes()).unwrap()));
    let peers = ["regex", "dense DFA", "RE#", "PCRE2 JIT"];
    let speeds = race.run();
    speeds.compare("monexp! is_match", &peers, 1.0).compare("monexp! weights", &peers, 2.0);
    speeds.compare("run-time is_match", &["monexp! is_match"], 0.8);
}

pub fn conditions(corpus: &Corpus) {
    let compiled = monexp!(bool: _* 'A'..='Z' _* & _* (',' + ';') _* & !(_* "the" _*) & _{20,70});
    let (parsed, lines): (_, Vec<_>) =
        (compiled.to_string().parse().unwrap(), corpus.english.lines().collect());
    let [capital, stop, the, length] =
        ["[A-Z]", "[,;]", "the", "^.{20,70}$"].map(|pattern| regex::Regex::new(pattern).unwrap());
    let options = resharp::RegexOptions::default().unicode(resharp::UnicodeMode::Full);
    let resharp =
        resharp::Regex::with_options("_*[A-Z]_*&_*[,;]_*&~(_*the_*)&.{20,70}", options).unwrap();
    let fancy = fancy_regex::Regex::new("^(?=.*[A-Z])(?=.*[,;])(?!.*the).{20,70}$").unwrap();

    let mut race = Race::new("Four conditions on each line of English", corpus.english.len());
    add_monexp(&mut race, &lines, &compiled, &parsed);
    race.add("four regexes", || {
        count(&lines, |l| {
            capital.is_match(l) && stop.is_match(l) && !the.is_match(l) && length.is_match(l)
        })
    })
    .add("RE#", || count(&lines, |line| resharp.is_full_match(line.as_bytes()).unwrap()))
    .add("fancy-regex", || count(&lines, |line| fancy.is_match(line).unwrap()));
    let peers = ["four regexes", "RE#", "fancy-regex"];
    let speeds = race.run();
    speeds.compare("monexp! is_match", &peers, 1.2).compare("monexp! weights", &peers, 2.0);
    speeds.compare("run-time is_match", &["monexp! is_match"], 0.8);
}
