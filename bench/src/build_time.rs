//! How long an expression takes in a debug build. Each is compiled in a scratch crate, and then run.

use crate::corpus::{Corpus, Random};
use crate::race::seconds;
use std::path::Path;
use std::process::Command;

fn cargo(folder: &Path, command: &str) {
    let status = Command::new("cargo")
        .args([command, "--quiet"])
        .env("CARGO_INCREMENTAL", "0")
        .current_dir(folder)
        .status();
    assert!(
        status.is_ok_and(|status| status.success()),
        "`cargo {command}` failed in {}",
        folder.display()
    );
}

/// The least time to check a program, which includes expanding its macros, and the time to build.
fn times(folder: &Path, body: &str) -> (f64, f64) {
    let time = |command| {
        std::fs::write(
            folder.join("src/main.rs"),
            format!("use monexp::*;\nfn main() {{ {body} }}\n"),
        )
        .unwrap();
        seconds(|| cargo(folder, command)).0
    };
    let times = (time("check").min(time("check")), time("build"));
    cargo(folder, "run");
    times
}

pub fn run(_: &Corpus) {
    let bench = Path::new(env!("CARGO_MANIFEST_DIR"));
    let folder = bench.join("target/build-time");
    std::fs::create_dir_all(folder.join("src")).unwrap();
    let manifest = format!(
        "[package]\nname = \"user\"\nedition = \"2024\"\n[workspace]\n[dependencies]\nmonexp = {{ path = {:?} }}\n",
        bench.join("..")
    );
    std::fs::write(folder.join("Cargo.toml"), manifest).unwrap();

    let mut random = Random(3);
    let words: Vec<String> = (0..2000)
        .map(|index| format!("{:?}", random.word("abcdefghijklmnopqrstuvwxyz", 4 + index % 8)))
        .collect();
    times(&folder, "monexp!(1).is_match(\"\");");
    cargo(&folder, "clean");
    println!(
        "\nA clean debug build, with the dependencies: {:.0} s",
        seconds(|| cargo(&folder, "build")).0
    );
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
            &folder,
            &format!(
                "let e = monexp!({expression}); assert!(e.is_match({yes}) && !e.is_match({no}));"
            ),
        );
        println!("  {name:<24}{:>6.0} ms to check{:>7.0} ms to build", 1e3 * check, 1e3 * build);
    }
}
