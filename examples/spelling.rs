//! Spelling suggestions: the nearest word of a dictionary, where a swap or a wrong vowel is a cheap slip.

use monexp::{Error, Expr, Near, Tropical};

const DICTIONARY: [&str; 6] =
    ["separate", "desperate", "operate", "definite", "definitely", "receive"];

fn main() -> Result<(), Error> {
    let words: Expr<Tropical> = DICTIONARY.into_iter().map(Expr::word).sum();
    let slips = Near::new().max(2.0).swap(0.5).rule('a', 'e', 0.5).rule('i', 'a', 0.5);
    let checker = words.near(slips).compile()?;
    for (typed, meant) in
        [("seperate", "separate"), ("definatly", "definitely"), ("recieve", "receive")]
    {
        let found = checker.captures_whole(typed).expect("a word within two edits");
        let mut mended = typed.to_owned();
        for edit in found.edits().iter().rev() {
            mended.replace_range(edit.range.clone(), &edit.expected_text());
        }
        println!("{typed}: {mended}, at a cost of {}", found.whole().weight());
        assert_eq!(mended, meant);
    }
    assert!(!checker.is_match("xylophone"));
    Ok(())
}
