//! Spelling suggestions by weighted edit distance, in which a wrong vowel is the cheapest slip.

use monexp::{Monexp, Tropical};

const VOWELS: &str = "aeiou";

/// Gives each word its distance from `typed`: keep, replace or drop each letter, and insert anywhere.
fn distance_from(typed: &str) -> Result<Monexp<Tropical>, monexp::Error> {
    let mut text = format!("let insert = ([1]*>_)*; let vowel = Re(\"[{VOWELS}]\"); #insert");
    for letter in typed.chars() {
        let near = if VOWELS.contains(letter) { "+ [0.5]*>#vowel" } else { "" };
        text += &format!(" ({letter:?} {near} + [1]*>_?) #insert");
    }
    text.parse()
}

/// The textbook table.
fn by_hand(typed: &str, word: &str) -> f64 {
    let mut row: Vec<f64> = (0..=word.len()).map(|length| length as f64).collect();
    for a in typed.chars() {
        let mut next = vec![row[0] + 1.0];
        for (j, b) in word.chars().enumerate() {
            let slip = if VOWELS.contains(a) && VOWELS.contains(b) { 0.5 } else { 1.0 };
            next.push(
                (row[j] + if a == b { 0.0 } else { slip }).min(row[j + 1] + 1.0).min(next[j] + 1.0),
            );
        }
        row = next;
    }
    row[word.len()]
}

fn main() -> Result<(), monexp::Error> {
    let dictionary = ["separate", "desperate", "operate", "definite", "definitely", "defiantly"];
    for typed in ["seperate", "definatly"] {
        let mut ranked: Vec<_> = distance_from(typed)?
            .weights(dictionary)
            .map(Tropical::value)
            .zip(dictionary)
            .collect();
        ranked.sort_by(|a, b| a.0.total_cmp(&b.0));
        println!("{typed}: {:?}", &ranked[..3]);
        assert!(ranked.iter().all(|&(distance, word)| distance == by_hand(typed, word)));
    }
    Ok(())
}
