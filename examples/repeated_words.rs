//! Finds doubled words, by a back-reference.

use monexp::monexp;

fn main() {
    let doubled = monexp!(bool: ' ' (Re(r"\w+"))_word (' ' $word){1,} Re(r"\W"));
    let text = "Paris in the the spring is is is lovely, so so; this is island time.";
    let found: Vec<&str> =
        doubled.captures_iter(text).filter_map(|captures| captures.word.get()).collect();
    println!("doubled: {found:?}");

    let words: Vec<&str> = text.split(|c: char| !c.is_alphanumeric()).collect();
    let runs = words.chunk_by(|a, b| a == b).filter(|run| run.len() > 1);
    assert_eq!(found, runs.map(|run| run[0]).collect::<Vec<_>>());
}
