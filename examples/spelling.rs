//! A spell checker. It suggests the nearest words of a list, where a swap or a wrong vowel is a cheap slip.
//!
//! ```sh
//! cargo run --release --features fst --example spelling -- /usr/share/dict/words recieve seperate definat...
//! ```
//!
//! Each line of the list has a word, and perhaps how often it is used, which decides between equal costs. A word that ends in `...` is
//! completed. With no arguments, it checks a few words against a small list of its own.

use fst::Map;
use monexp::{Expr, Near, Tropical};
use std::cmp::Reverse;
use std::collections::BTreeMap;
use std::error::Error;
use std::process::ExitCode;

const SHOWN: usize = 5;
const SMALL_LIST: &str = "definite 40\ndefinitely 90\ndesperate 30\nreceive 70\nrelieve 20\nseparate 60\nthe 900\nten 200";

type Result<T> = std::result::Result<T, Box<dyn Error>>;

/// The words of `list`, each with its frequency.
fn dictionary(list: &str) -> Result<Map<Vec<u8>>> {
    let mut words = BTreeMap::<&str, u64>::new();
    for (line, number) in list.trim_start_matches('\u{feff}').lines().zip(1..) {
        let (word, count) = match line.split_whitespace().collect::<Vec<_>>()[..] {
            [] => continue,
            [word] => (word, Some(1)),
            [word, count] => (word, count.parse().ok()),
            [word, ..] => (word, None),
        };
        let count = count.ok_or(format!("line {number} is not a word and perhaps a number"))?;
        let total = words.entry(word).or_default();
        *total = total.saturating_add(count);
    }
    Ok(Map::from_iter(words)?)
}

/// The edits up to a cost of `most`.
fn slips(most: f64) -> Near {
    let vowels = || "aeiou".chars();
    let pairs = vowels().flat_map(|a| vowels().map(move |b| (a, b))).filter(|(a, b)| a != b);
    pairs.fold(Near::new().max(most).swap(0.5), |near, (a, b)| near.rule(a, b, 0.5))
}

/// The cheapest words for what was `typed`, and of those the commonest.
fn suggestions(dictionary: &Map<Vec<u8>>, typed: &str) -> Result<Vec<(String, f64)>> {
    let wanted: Expr<Tropical> = match typed.strip_suffix("...") {
        Some(prefix) => Expr::word(prefix).near(slips(1.0)) * Expr::any().star(),
        None => Expr::word(typed).near(slips(2.0)),
    };
    let mut found = Vec::new();
    for entry in wanted.compile()?.lookup(dictionary) {
        let (word, cost, frequency) = entry?;
        found.push((word, cost.value(), Reverse(frequency)));
    }
    found.sort_by(|a, b| a.1.total_cmp(&b.1).then(a.2.cmp(&b.2)));
    Ok(found.into_iter().take(SHOWN).map(|(word, cost, _)| (word, cost)).collect())
}

fn check(dictionary: &Map<Vec<u8>>, typed: &str) -> Result<()> {
    if dictionary.contains_key(typed) {
        println!("{typed} is right");
        return Ok(());
    }
    let found = suggestions(dictionary, typed)?;
    let shown = Vec::from_iter(found.iter().map(|(word, cost)| format!("{word} ({cost})")));
    println!(
        "{typed}: {}",
        if shown.is_empty() { "no word is near".into() } else { shown.join(", ") }
    );
    Ok(())
}

fn run(arguments: &[String]) -> Result<()> {
    let [path, words @ ..] = arguments else {
        let dictionary = dictionary(SMALL_LIST)?;
        for (typed, meant) in [("recieve", "receive"), ("teh", "the"), ("defina...", "definitely")]
        {
            check(&dictionary, typed)?;
            assert_eq!(suggestions(&dictionary, typed)?[0].0, meant);
        }
        return Ok(());
    };
    if words.is_empty() || path.starts_with('-') {
        return Err("give the file of a word list, and then the words to check".into());
    }
    let read = || dictionary(&std::fs::read_to_string(path)?);
    let dictionary = read().map_err(|error| format!("{path}: {error}"))?;
    words.iter().try_for_each(|typed| check(&dictionary, typed))
}

fn main() -> ExitCode {
    let arguments = std::env::args_os().skip(1).map(|own| own.to_string_lossy().into_owned());
    match run(&Vec::from_iter(arguments)) {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("error: {error}");
            ExitCode::FAILURE
        }
    }
}
