//! `mismatch`: where a word goes wrong.

use crate::compile;
use monexp::{ErrorKind, Gf2, Monexp, Tropical, monexp};
use monexp_reference::agree;
use monexp_reference::generate::{Choices, all_words};
use monexp_reference::model::Model;

/// The symbols that the random expressions name, one that stands for all other letters, and two that are none.
const ALPHABET: &str = "AabcÉé語 \n";
/// No longer word matches, so the reference can try all.
const LONGEST: usize = 3;

fn agrees<W: Model>(flavour: fn(Choices) -> Choices) {
    let (words, mut answered) = (all_words(ALPHABET, LONGEST), 0);
    for seed in 0..40 {
        let choices = &mut flavour(Choices::seeded(seed));
        let Some((ast, _)) = agree::proper::<W>(choices, 3, false) else { continue };
        let e = compile::<W>(&format!("{ast} & _{{0,{LONGEST}}}"));
        let matching = Vec::from_iter(words.iter().filter(|word| !ast.weight::<W>(word).is_zero()));
        let can_go_on = |prefix: &str| matching.iter().any(|word| word.starts_with(prefix));
        for _ in 0..8 {
            let word = choices.word(5);
            let mismatch = match e.mismatch(&word) {
                Ok(mismatch) => mismatch,
                Err(error) => {
                    assert!(
                        error.kind() == ErrorKind::Unsupported && ast.has_assertion(),
                        "{ast}: {error}"
                    );
                    continue;
                }
            };
            assert_eq!(mismatch.is_none(), matching.contains(&&word), "{ast} on {word:?}");
            let Some(mismatch) = mismatch else { continue };
            let (prefix, rest) = word.split_at(mismatch.offset());
            assert!(
                can_go_on(prefix) || matching.is_empty() && prefix.is_empty(),
                "{ast} on {word:?}"
            );
            assert!(
                rest.chars().take(1).all(|c| !can_go_on(&format!("{prefix}{c}"))),
                "{ast} on {word:?}"
            );
            for symbol in ALPHABET.chars() {
                let is_expected =
                    mismatch.expected().iter().any(|class| class.contains(symbol.into()));
                assert_eq!(
                    is_expected,
                    can_go_on(&format!("{prefix}{symbol}")),
                    "{ast} after {prefix:?}: {symbol:?}"
                );
            }
            answered += 1;
        }
    }
    assert!(answered >= 60, "{answered} over {}", W::CLI);
}

#[test]
fn the_prefix_can_match_and_no_longer_one_can() {
    agrees::<bool>(|choices| choices);
    agrees::<bool>(Choices::with_assertions);
    agrees::<u64>(|choices| choices);
    agrees::<Gf2>(|choices| choices);
    agrees::<Tropical>(Choices::with_edits);
}

#[test]
fn the_group_is_the_innermost_that_all_ways_share() {
    for (expression, word, group) in [
        ("((a{1,})_x '-')_all", "a?", Some("all")),
        ("((a{1,})_x '-')_all", "?", Some("x")),
        ("(a)_x (b)_y?", "a?", Some("y")),
        ("(a)_x", "ab", None),
        ("(ab)_x + (ac)_y", "a?", None),
        ("(ab)_x + (ac)_x", "a?", Some("x")),
        ("(ab)_x + (cd)_y", "c?", Some("y")),
        ("(ab)_x + [false]*>(ac)_y + (a 0)_z", "a?", Some("x")),
        ("a (b* & !(bb))_x", "abb", Some("x")),
        (r#"(Re("a(?<inner>b)"))_outer"#, "a", Some("inner")),
        (r#"("cat"~1)_pet '!'"#, "dog", Some("pet")),
    ] {
        let mismatch = compile::<bool>(expression).mismatch(word).unwrap().unwrap();
        assert_eq!(mismatch.group(), group, "{expression} on {word}");
    }
}

#[test]
fn it_prints_what_could_have_come() {
    for (expression, word, message) in [
        ("a ('0'..='4' + '5'..='9' x)", "a", "at byte 1: expected '0'..='9', found the end"),
        ("'é' (a + b + d)?", "é\n", "at byte 2: expected 'a', 'b', 'd' or the end, found '\\n'"),
        ("a", "aa", "at byte 1: expected the end, found 'a'"),
        ("a _", "a", "at byte 1: expected any symbol, found the end"),
        (r#"Re("[^,;]")"#, ",", "at byte 0: expected any symbol (but ',' or ';'), found ','"),
        ("a & b", "a", "at byte 0: the expression matches nothing"),
    ] {
        assert_eq!(
            compile::<bool>(expression).mismatch(word).unwrap().unwrap().to_string(),
            message
        );
    }
    let long = compile::<bool>(r#"Re(r"\w")"#).mismatch("-").unwrap().unwrap().to_string();
    assert!(long.contains("'0'..='9', 'A'..='Z', '_'") && long.len() < 200, "{long}");
    let bytes = monexp!(bool over u8: b'\xff' b'a').mismatch(b"\xff\xfe").unwrap().unwrap();
    assert_eq!(bytes.to_string(), r"at byte 1: expected b'a', found b'\xfe'");
}

#[test]
fn it_reads_a_long_word_and_refuses_what_it_cannot_place() {
    let word = "aé".repeat(100_000) + "b" + &"a".repeat(1000);
    let counted: Monexp<u64> = monexp!((a + a + 'é') * &!(_ * c));
    assert_eq!(counted.mismatch(&word).unwrap().unwrap().offset(), 300_000);
    let twice = monexp!(bool: (_)_x $x);
    assert_eq!(twice.mismatch("aa"), Ok(None));
    assert_eq!(twice.mismatch("ab").unwrap_err().kind(), ErrorKind::Unsupported);
    let events = monexp!(bool over i32: Sym(1));
    assert_eq!((events.mismatch(&[1]), events.mismatch(&[2]).is_err()), (Ok(None), true));
}
