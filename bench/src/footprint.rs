//! What a program with one expression pays for the library: the time of a clean build, and bytes of binary.

use crate::corpus::Corpus;
use crate::scratch::ScratchCrate;

const COUNT: &str = r#"monexp::monexp!(_* "ana" _*).weight(&text)"#;
const TABLE: &str = r#"monexp::monexp!(bool: _* "ana" _*).weight(&text)"#;
const REGEX: &str = r#"regex::Regex::new("ana").unwrap().find_iter(&text).count()"#;

/// Prints `result`, which depends on a text that the compiler cannot see.
fn program(result: &str) -> String {
    format!("let text: String = std::env::args().collect(); println!(\"{{}}\", {result});")
}

fn verdict(figure: f64, most: f64) -> String {
    format!("at most {most}: {}", if figure <= most { "holds" } else { "MISSED" })
}

/// With one job, the time that passes is the processor's time.
fn clean_build_seconds(scratch: &ScratchCrate) -> f64 {
    scratch.cargo(&["clean"]);
    scratch.cargo(&["build", "--jobs", "1"])
}

pub fn run(_: &Corpus) {
    let (monexp, regex) = (ScratchCrate::with_monexp(), ScratchCrate::with_regex());
    monexp.set_main(&program(COUNT));
    regex.set_main(&program(REGEX));
    let (mut ours, mut theirs) = (f64::INFINITY, f64::INFINITY);
    for _ in 0..3 {
        ours = ours.min(clean_build_seconds(&monexp));
        theirs = theirs.min(clean_build_seconds(&regex));
    }
    let ratio = ours / theirs;
    println!("\nA clean debug build of a count: {ours:.1} s, and {theirs:.1} s with regex");
    println!("  over regex: {ratio:.2}; {}", verdict(ratio, 3.5));

    println!("\nWhat one expression adds to a stripped release binary");
    let bare = monexp.set_main(&program("text.len()")).release_size();
    let added_kb = |scratch: &ScratchCrate, result| {
        (scratch.set_main(&program(result)).release_size() - bare) as f64 / 1e3
    };
    for (name, result, most) in [("a count", COUNT, 400.0), ("a `bool` table", TABLE, 128.0)] {
        let added = added_kb(&monexp, result);
        println!("  {name:<24}{added:>6.0} kB; {}", verdict(added, most));
    }
    println!("  {:<24}{:>6.0} kB", "the count with regex", added_kb(&regex, REGEX));
}
