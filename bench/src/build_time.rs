//! How long an expression takes in a debug build. Each is compiled in a scratch crate, and then run.

use crate::corpus::{Corpus, Random};
use crate::scratch::ScratchCrate;

/// The least time to check a program, which includes expanding its macros, and the time to build.
fn times(scratch: &ScratchCrate, body: &str) -> (f64, f64) {
    let time = |command| scratch.set_main(&format!("use monexp::*; {body}")).cargo(&[command]);
    let times = (time("check").min(time("check")), time("build"));
    scratch.cargo(&["run"]);
    times
}

pub fn run(_: &Corpus) {
    let scratch = ScratchCrate::with_monexp();
    let mut random = Random(3);
    let words: Vec<String> = (0..2000)
        .map(|index| format!("{:?}", random.word("abcdefghijklmnopqrstuvwxyz", 4 + index % 8)))
        .collect();
    times(&scratch, "monexp!(1).is_match(\"\");");
    println!("\nDebug build of a program with one expression; checking includes expanding it");
    for (name, expression, yes, no) in [
        ("the empty word", "bool: 1".into(), "\"\"", "\"a\""),
        (
            "the paper's ExtDist",
            "ExtDist(a*b* + b*a*, b*a*b*, a*b*a*)".into(),
            "\"aaa\"",
            "\"aab\"",
        ),
        ("a count in DNA", "_* gat _* aca _*".into(), "\"gataca\"", "\"gatac\""),
        (
            "a password policy",
            r#"bool: _* '0'..='9' _* & _{12,} & !(_* "password" _*)"#.into(),
            "\"correct horse 9\"",
            "\"9\"",
        ),
        (
            "a date",
            r#"bool: Re("[0-9]{4}-[0-9]{2}-[0-9]{2}")"#.into(),
            "\"2024-01-31\"",
            "\"2024\"",
        ),
        (
            "four conditions",
            r#"bool: _* 'A'..='Z' _* & _* (',' + ';') _* & !(_* "the" _*) & _{20,70}"#.into(),
            "\"Well, twenty letters or more\"",
            "\"No\"",
        ),
        (r"\pL{1,10}", r#"bool: Re("\\pL{1,10}")"#.into(), "\"Шерлок\"", "\"a1\""),
        ("2,000 words", format!("bool: {}", words.join(" + ")), &words[1999], "\"a\""),
        ("2,000 words, counted", words.join(" + "), &words[1999], "\"a\""),
        ("_* a _{24}", "bool: _* a _{24}".into(), "&\"a\".repeat(25)", "&\"a\".repeat(24)"),
    ] {
        let (check, build) = times(
            &scratch,
            &format!(
                "let e = monexp!({expression}); assert!(e.is_match({yes}) && !e.is_match({no}));"
            ),
        );
        println!("  {name:<24}{:>6.0} ms to check{:>7.0} ms to build", 1e3 * check, 1e3 * build);
    }
}
