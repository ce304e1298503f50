//! The commands in the README and the manual.

use std::fs;
use std::path::Path;
use std::process::Command;

/// Commands that something else runs, or that take too long for a test, by how they start.
const ELSEWHERE: [(&str, &str); 8] = [
    ("cargo run --example quickstart", "`.ci/package`"),
    ("cargo test --workspace", "this is it"),
    ("cargo run --features ballista --example cluster", "`.ci/run`"),
    ("curl ", "`playground.rs`"),
    ("cargo run --release --manifest-path bench/", "it is timed"),
    ("cargo install --locked cargo-", "a tool of others"),
    ("cargo fuzz ", "ten minutes"),
    (".ci/mutants ", "too long for `.ci/run`"),
];

fn pages() -> Vec<(String, String)> {
    let docs = fs::read_dir("../docs").unwrap().map(|entry| entry.unwrap().path());
    let pages = docs
        .filter(|path| path.extension().is_some_and(|end| end == "md"))
        .chain(["../README.md".into()]);
    pages
        .map(|path| {
            (path.file_name().unwrap().display().to_string(), fs::read_to_string(path).unwrap())
        })
        .collect()
}

fn blocks<'a>(page: &'a str, language: &'a str) -> impl Iterator<Item = &'a str> {
    page.split("```").skip(1).step_by(2).filter_map(move |block| block.strip_prefix(language))
}

/// In a `console` block, each `$ command` is followed by all that it prints.
#[test]
fn each_prints_what_the_manual_shows() {
    let folder = Path::new(env!("CARGO_BIN_EXE_monexp")).parent().unwrap();
    let (path, mut count) = (format!("{}:{}", folder.display(), std::env::var("PATH").unwrap()), 0);
    for (name, page) in pages() {
        for example in blocks(&page, "console").flat_map(|block| block.split("\n$ ").skip(1)) {
            let (command, shown) = example.split_once('\n').unwrap_or((example, ""));
            let script = format!("exec 2>&1; {command}");
            let done = Command::new("sh")
                .args(["-c", &script])
                .env("PATH", &path)
                .current_dir("..")
                .output()
                .unwrap();
            assert_eq!(
                String::from_utf8_lossy(&done.stdout).trim_end(),
                shown.trim_end(),
                "{name}: {command}"
            );
            count += 1;
        }
    }
    assert!(count >= 10, "{count}");
}

#[test]
fn no_other_block_goes_untested() {
    let with_rust = include_str!("../../../tests/manual.rs");
    for (name, page) in pages() {
        assert!(with_rust.contains(&name), "{name} is not in tests/manual.rs");
        for command in blocks(&page, "sh\n").flat_map(str::lines) {
            let is_known = ELSEWHERE.iter().any(|(start, _)| command.starts_with(start));
            assert!(is_known, "{name}: put `{command}` in a `console` block");
        }
    }
}
