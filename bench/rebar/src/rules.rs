//! A file of rules, one on each line, as a set: all their matches in source code, beside Hyperscan and a loop over `regex`.

use crate::engines::Job;
use crate::median_times;
use monexp::{MonexpSet, Parser, Syntax};
use std::path::Path;

pub fn race(path: &Path, source: &[u8]) -> Result<(), String> {
    let file =
        std::fs::read_to_string(path).map_err(|error| format!("{}: {error}", path.display()))?;
    let (rules, text) = (Vec::from_iter(file.lines()), String::from_utf8_lossy(source));
    let ascii = Vec::from_iter(rules.iter().map(|rule| format!("(?-u){rule}")));
    let parser = Parser::<bool>::new().syntax(Syntax::Regex);
    let over_text = parser.parse_set(&rules).map_err(|error| error.to_string())?;
    let over_bytes =
        (ascii.iter().map(|rule| parser.parse_bytes(rule)).collect::<Result<Vec<_>, _>>())
            .and_then(MonexpSet::new)
            .map_err(|error| error.to_string())?;
    let regexes: Vec<_> =
        (ascii.iter().map(|rule| regex::bytes::Regex::new(rule)).collect::<Result<_, _>>())
            .map_err(|error| error.to_string())?;

    let by_loop = || regexes.iter().map(|regex| regex.find_iter(source).count() as u64).sum();
    let by_set = || over_bytes.find_all(source).unwrap().len() as u64;
    if by_set() != by_loop() {
        return Err(format!("monexp counts {}, and not {}", by_set(), by_loop()));
    }
    println!("{} rules have {} matches in {} bytes", rules.len(), by_set(), source.len());
    let times = median_times([
        Some(Box::new(by_set)),
        Some(Box::new(|| over_text.find_all(&text).unwrap().len() as u64)),
        Some(Box::new(by_loop)),
        hyperscan(&rules, source),
    ]);
    let names = ["find_all over bytes", "find_all over text", "a loop over regex", "Hyperscan"];
    for (name, time) in names.into_iter().zip(times).filter_map(|(name, time)| Some((name, time?)))
    {
        let ratio = times[3].map(|theirs| format!("{:>8.2}x Hyperscan", theirs / time));
        println!(
            "  {name:<24}{:>10.1} MB/s{}",
            source.len() as f64 / time / 1e6,
            ratio.unwrap_or_default()
        );
    }
    Ok(())
}

#[cfg(hyperscan)]
fn hyperscan<'s>(rules: &[&str], source: &'s [u8]) -> Option<Job<'s>> {
    use crate::engines::Engine;
    let mut database = crate::hyperscan::Hyperscan::new(rules, 0)?;
    Some(Box::new(move || database.sum(source, |_| 1) as u64))
}

#[cfg(not(hyperscan))]
fn hyperscan<'s>(_: &[&str], _: &'s [u8]) -> Option<Job<'s>> {
    None
}
