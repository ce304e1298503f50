//! Each method that runs on vector kernels, on long words. The suite has many more cases, but these are few enough for `.ci/arm` to
//! run under emulation.

use monexp_core::{Monexp, Tropical};
use monexp_reference::generate::Choices;
use monexp_reference::long::{self, METHODS, Method};
use monexp_reference::model::Model;
use monexp_reference::{agree, distance};

#[test]
fn random_sums_and_searches_agree_with_the_reference() {
    for seed in 0..8 {
        long::sums::<u64>(&mut Choices::seeded(seed), 3000);
        long::sums::<Tropical>(&mut Choices::seeded(100 + seed), 3000);
        long::searches::<Tropical>(&mut Choices::seeded(200 + seed), 2000);
        distance::everything(&mut Choices::seeded(seed));
    }
}

#[test]
fn each_method_reads_a_long_word_in_each_script() {
    #[track_caller]
    fn check<W: Model>(expression: &str, word: &str, weight: &str, method: Method) {
        let e: Monexp<W> = expression.parse().unwrap();
        let units = long::tally(|| assert_eq!(e.weight(word), W::read(weight), "{expression}"));
        let is_used = |(own, units): (Method, usize)| own == method && units > word.len() / 4;
        assert!(METHODS.into_iter().zip(units).any(is_used), "{expression}: {units:?}");
    }
    let english = "the gattaca is a long way from here, ".repeat(1000) + "Holmes";
    check::<Tropical>(r#"_* "Holmos"~2 _*"#, &english, "1", Method::Lanes);
    check::<u64>(r#"_* "Holmes" _*"#, &english, "1", Method::Skipping);
    check::<u64>("_* gat _* aca _*", &english, "500500", Method::Masks);
    check::<u64>("_* a t* a _*", &english, "1000", Method::WeightedTable);
    let russian = "кот идёт домой, 語 ".repeat(1000) + "Холмс";
    check::<Tropical>(r#"_* "Халмс"~2 _*"#, &russian, "1", Method::Lanes);
    check::<u64>(r#"_* "Холмс" _*"#, &russian, "1", Method::Skipping);
    check::<u64>(r#"_* "кот" _* "дом" _*"#, &russian, "500500", Method::Masks);
}

#[test]
fn prefilters_find_what_the_automaton_alone_does() {
    let (choices, pieces) =
        (&mut Choices::seeded(0), ["Holmes", "watson", " and then ", "Шерлок", "42", "\n"]);
    let text = String::from_iter((0..300).map(|_| choices.pick(&pieces)));
    assert!(text.len() < 4000, "a longer text would pay for a prefilter");
    for pattern in ["(?i)holmes|Watson|шер", r"\w+42", "[a-z]{7,}", "(?m)^4"] {
        let spans =
            |e: &Monexp<bool>, text| Vec::from_iter(e.find_iter(text).map(|found| found.range()));
        let compile = || format!("Re({pattern:?})").parse().unwrap();
        let skipping = compile();
        agree::earn_prefilters(&skipping);
        for part in text.lines().chain([&*text]) {
            assert_eq!(spans(&skipping, part), spans(&compile(), part), "{pattern}");
        }
    }
    for word in pieces {
        let e: Monexp<bool> = format!("{word:?}").parse().unwrap();
        let starts = text.match_indices(word).map(|found| found.0);
        assert!(e.find_iter(&text).map(|found| found.start()).eq(starts), "{word}");
    }
}
