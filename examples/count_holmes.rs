//! Counts "Holmes" in the file that the argument names.

use monexp::monexp;
use std::process::ExitCode;

fn main() -> ExitCode {
    let Some(path) = std::env::args_os().nth(1) else {
        eprintln!("usage: count_holmes FILE");
        return ExitCode::from(2);
    };
    // Each occurrence is one way to match, and the weight counts the ways.
    let occurrences = monexp!(_* "Holmes" _*);
    match std::fs::read_to_string(&path) {
        Ok(text) => {
            assert_eq!(occurrences.weight(&text), text.matches("Holmes").count() as u64);
            println!("{}", occurrences.weight(&text));
            ExitCode::SUCCESS
        }
        Err(error) => {
            eprintln!("cannot read {}: {error}", path.display());
            ExitCode::from(2)
        }
    }
}
