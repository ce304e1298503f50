//! The interpreters of plans, on longer words.

use crate::{E, compile};
use monexp::{Gf2, Limits, Tropical, monexp};
use monexp_reference::generate::Choices;

#[test]
fn equal_instances_are_merged_and_dead_ones_dropped() {
    let mut limits = Limits::default();
    (limits.memory, limits.work) = (4000, 1000);
    let e = compile::<u64>("_* Max(a _*, Min(_* Max(_*, b), _*)<*[0])").with_limits(limits);
    assert_eq!(e.try_weight(&"ab".repeat(5000)), Ok(5000));
    let e = compile::<u64>(&format!("({E} c)*")).with_limits(limits);
    assert_eq!(e.try_weight(&"acbc".repeat(2000)), Ok(1));
}

#[test]
fn a_pattern_with_a_huge_automaton_still_counts_once() {
    let (counted, parity) =
        (monexp!(Re("[ab]*a[ab]{12}|[ab]*")), compile::<Gf2>("_* Re(\"[ab]*a[ab]{12}[ab]*\")"));
    for seed in 0..20 {
        let choices = &mut Choices::seeded(seed);
        let word: String = (0..30).map(|_| choices.pick(&['a', 'b'])).collect();
        assert_eq!(counted.weight(&word), 1);
        assert_eq!(
            parity.weight(&word),
            Gf2(word[..18].rfind('a').is_some_and(|last| last % 2 == 0)),
            "{word}"
        );
    }
}

#[test]
fn long_words_and_batches_agree_with_one_symbol_at_a_time() {
    fn check<W: monexp_reference::model::Model>(e: &monexp::Monexp<W>, letters: &[&str]) {
        let choices = &mut Choices::seeded(letters.len() as u64);
        let mut words: Vec<String> = (0..12)
            .map(|_| (0..choices.below(80)).map(|_| choices.pick(letters)).collect())
            .collect();
        words.extend([
            words.concat(),
            words.concat().repeat(3),
            String::new(),
            words[0].repeat(40),
        ]);
        let one_by_one = |word: &String| {
            let mut stream = e.stream();
            word.chars().for_each(|c| stream.feed(c.encode_utf8(&mut [0; 4])).unwrap());
            stream.finish().unwrap()
        };
        let expected: Vec<W> = words.iter().map(one_by_one).collect();
        let same = |found: Vec<W>| {
            assert!(
                found.len() == expected.len()
                    && found.iter().zip(&expected).all(|(a, b)| a.close(b)),
                "{e}"
            )
        };
        for e in [e, &e.expr().compile().unwrap()] {
            same(words.iter().map(|word| e.weight(word)).collect());
            same(e.weights(&words).collect());
            same(e.par_weights(&words).into_iter().map(Result::unwrap).collect());
        }
    }
    for letters in
        [&["a", "b"][..], &["a", "b", "c", "ab", ";"], &["a", "b", "é", "語", "a", "b", "b"]]
    {
        check(&monexp!(bool: (_ _ _)* a? & !(_* "bbbbbbb" _*)), letters);
        check(&monexp!(bool: (!(_* a _*) a !(_* a _*) a)* !(_* a _*)), letters);
        check(&monexp!(bool: _* a _{5} + Re(r"\pL*") 'é'), letters);
        check(&monexp!(bool: _* "abba" _*), letters);
        check(&monexp!(_* ab _* [3]*>b 'é'? a _*), letters);
        check(&monexp!(i64: (_ _)* (a + [-2]*>b) _*), letters);
        check(&monexp!(Spread(_* a _*, _* bb _*) c*), letters);
        check(&monexp!(Tropical: ([1]*>_ + [0.5]*>ab)* (a + [2]*>1) ([2]*>_ + b)*), letters);
        check(&monexp!(f64: _* [0.5]*>a ([0.5]*>_)* b _*), letters);
    }
}

#[test]
fn a_word_that_threads_share_has_the_same_weight() {
    let choices = &mut Choices::seeded(7);
    let noise: String = (0..997).map(|_| choices.pick(&['a', 'b', 'é'])).collect();
    for text in
        ["_* ab", "_* bbb 'é' _* a", "(_ _)*", "(_ _ _)* a", "(_{7})*", "!(_* c _*)", "_* a _{8}"]
    {
        let e = compile::<bool>(text);
        for tail in ["", "a", "ab", "cab", "bbbéa", "aaaaa", "bbbbbb"] {
            let word = noise.repeat(140) + tail;
            assert_eq!(e.par_weight(&word), e.try_weight(&word), "{text} and {tail}");
        }
    }
    assert_eq!(compile::<u64>("a*a*").par_weight("aa"), Ok(3));
}
