//! Search in texts that are long enough for the prefilters and the notes of failed tries.

use crate::compile;
use monexp::{Limits, monexp};
use monexp_reference::agree::earn_prefilters;
use monexp_reference::generate::Choices;
use std::borrow::Cow;

#[test]
fn agrees_with_trying_every_span() {
    let pieces = [
        "Holmes",
        "Watson",
        " ",
        "King",
        "ing",
        "Шерлок",
        "Ватсон",
        "a",
        "aaaaaaaaaaaaaaaaaaaaaaaa",
        "b",
        "42",
        "é",
    ];
    let mut lazy = Limits::default();
    (lazy.states, lazy.cache) = (1, 3000);
    for pattern in [
        r#""Holmes""#,
        r#""Hol" _ _ s?"#,
        r#""Holmes" + "Watson" + "Шерлок" + "Ватсон" + ing"#,
        r#"Re("[A-Z][a-z]+ing") + Re("(?i)шер")"#,
        r#"Re("[A-Za-z]*ing")"#,
        r#"Re(r"\d+")"#,
        r#"_{2} "son" & !(_* ' ' _*)"#,
        "a + a* b",
        "(aaa)* b + 'é'*",
        "a (aa)* & !(a{7,70})",
    ] {
        let e = compile::<bool>(pattern);
        for choices in &mut (0..6).map(Choices::seeded).collect::<Vec<_>>() {
            let text: String = (0..24).map(|_| choices.pick(&pieces)).collect();
            let (mut expected, mut from) = (Vec::<std::ops::Range<usize>>::new(), 0);
            for start in (0..=text.len()).filter(|&at| text.is_char_boundary(at)) {
                let is_match = |&end: &usize| {
                    start >= from && text.get(start..end).is_some_and(|part| e.is_match(part))
                };
                if let Some(end) = (start..=text.len())
                    .rfind(is_match)
                    .filter(|&end| expected.last().is_none_or(|last| last.end < end))
                {
                    expected.push(start..end);
                    from = end;
                }
            }
            let skipping = compile::<bool>(pattern);
            earn_prefilters(&skipping);
            for e in [e.clone(), e.clone().with_limits(lazy), skipping] {
                assert_eq!(
                    e.find_iter(&text).map(|found| found.range()).collect::<Vec<_>>(),
                    expected,
                    "{pattern} in {text}"
                );
            }
        }
    }
}

/// A quadratic search would take minutes here, even when optimised.
#[test]
fn failed_tries_are_not_repeated() {
    let text = "a".repeat(400_000);
    assert_eq!(compile::<bool>("a + a* b").find_iter(&text).count(), text.len());
    assert_eq!(compile::<u64>("(aa)* (b + c)").find_iter(&text).count(), 0);
}

#[test]
fn matches_carry_weights() {
    let e = monexp!(([2]*>a + [3]*>b){1,});
    let found: Vec<_> =
        e.find_iter("ab, é bbb").map(|m| (m.start(), m.end(), m.as_str(), *m.weight())).collect();
    assert_eq!(found, [(0, 2, "ab", 6), (7, 10, "bbb", 27)]);
    let text = format!("b {} b", "a".repeat(70));
    assert_eq!(
        e.try_find_iter(&text).map(|found| found.is_ok()).collect::<Vec<_>>(),
        [true, false]
    );
}

#[test]
fn split_and_replace() {
    let comma = monexp!(bool: ',' ' '*);
    assert_eq!(comma.split(",a,  b,").collect::<Vec<_>>(), ["", "a", "b", ""]);
    assert_eq!(monexp!(bool: x*).split("éxb").collect::<Vec<_>>(), ["", "é", "b", ""]);
    assert_eq!(comma.replace_all("a, b", ";"), "a;b");
    assert!(matches!(comma.replace_all("a", ";"), Cow::Borrowed("a")));
    let pair = monexp!((Re(r"\w+"))_key '=' (Re(r"\d+"))_value?);
    assert_eq!(
        pair.replace_all("a=1 b=", "${value}x:$key [$0] $$ $nope$"),
        "1x:a [a=1] $ $nope$ x:b [b=] $ $nope$"
    );
    assert_eq!(
        pair.replace_all_with("a=1 b=", |captures| captures.key.get().unwrap().to_uppercase()),
        "A B"
    );
    assert_eq!(
        pair.captures_iter("a=1 b=").map(|captures| captures.value.get()).collect::<Vec<_>>(),
        [Some("1"), None]
    );
}

#[test]
fn thick_matches_are_those_that_are_found_with_no_table() {
    let choices = &mut monexp_reference::generate::Choices::seeded(0);
    let text =
        String::from_iter((0..6000).map(|_| choices.pick(&['a', 'a', 'b', 'c', ' ', 'é', '語'])));
    // They abut, die late, start in vain, or are empty.
    for pattern in [r"\w+", "a+b+", r"\w", "abc|a", "a(bc)*", "[ab]*", "ab|b é|c", r"[^ ]{2,3}"] {
        let ours = compile::<bool>(&format!("Re({pattern:?})"));
        let theirs = ours.clone().with_limits(Limits::DEFAULT.with(monexp::Limit::Cache, 0));
        for _ in 0..2 {
            let spans = ours.find_iter(&text).map(|found| found.range());
            assert!(spans.eq(theirs.find_iter(&text).map(|found| found.range())), "{pattern}");
        }
    }
}
