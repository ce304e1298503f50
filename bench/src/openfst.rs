//! Weighing with rustfst, on an automaton that monexp exported.

use monexp::Expr;
use monexp::monad::LinComb;
use rustfst::algorithms::compose::compose;
use rustfst::algorithms::{shortest_distance, tr_sort};
use rustfst::prelude::*;
use std::fmt::Display;

pub struct Fst<W: SerializableSemiring>(VectorFst<W>);

impl<W: SerializableSemiring + WeightQuantize> Fst<W> {
    /// Loads the AT&T text of the automaton of `text` over the weights `K`.
    pub fn load<K: monexp::Semiring + Display>(text: &str) -> Self {
        let automaton = Expr::<K>::parse(text)
            .unwrap()
            .automaton::<LinComb<K>>()
            .unwrap()
            .explore(1000)
            .unwrap();
        let mut fst = VectorFst::from_text_string(&automaton.to_att().unwrap()).unwrap();
        tr_sort(&mut fst, ILabelCompare {});
        Self(fst)
    }

    pub fn weight(&self, word: &str) -> W {
        let labels: Vec<Label> = word.chars().map(Label::from).collect();
        let word: VectorFst<W> = rustfst::utils::acceptor(&labels, W::one());
        let paths: VectorFst<W> =
            compose::<W, VectorFst<W>, VectorFst<W>, _, _, _>(&word, &self.0).unwrap();
        let distances = (0..).zip(shortest_distance(&paths, false).unwrap());
        let ends = distances.filter_map(|(state, distance)| {
            distance.times(paths.final_weight(state).unwrap()?).ok()
        });
        ends.fold(W::zero(), |sum, weight| sum.plus(weight).unwrap())
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use monexp::{Log, Monexp, Tropical};

    #[test]
    fn costs_are_what_rustfst_takes_them_for() {
        fn cost<K: monexp::Semiring + Display, W: SerializableSemiring + WeightQuantize>(
            text: &str,
            word: &str,
            cost: fn(&K) -> f64,
        ) -> W {
            let mut automaton = Expr::<K>::parse(text).unwrap().automaton::<LinComb<K>>().unwrap();
            let costs = automaton.explore(1000).unwrap().to_att_costs(cost).unwrap();
            let mut fst = VectorFst::from_text_string(&costs).unwrap();
            tr_sort(&mut fst, ILabelCompare {});
            Fst(fst).weight(word)
        }
        for (found, expected) in [
            (*cost::<u64, LogWeight>("aaa", "aaa", |&n| -(n as f64).ln()).value(), 0.0),
            (*cost::<u64, LogWeight>("a* a*", "aaa", |&n| -(n as f64).ln()).value(), -4f32.ln()),
            (
                *cost::<f64, LogWeight>("([0.25]*>a + [0.25]*>a)*", "aa", |p| -p.ln()).value(),
                4f32.ln(),
            ),
            (
                *cost::<monexp::Viterbi, TropicalWeight>("[0.5]*>a + [0.25]*>(a b?)", "a", |p| {
                    -p.value().ln()
                })
                .value(),
                2f32.ln(),
            ),
            (
                *cost::<monexp::Arctic, TropicalWeight>("[2]*>a + [3]*>(a b?)", "a", |k| {
                    -k.value()
                })
                .value(),
                -3.0,
            ),
        ] {
            assert!((found - expected).abs() < 1e-3, "{found} and {expected}");
        }
    }

    #[test]
    fn rustfst_gives_exported_automata_the_same_weights() {
        let text = "([1]*>'a'..='b' + [0.5]*>ab + [3]*>'é')* <*[2] + [7]*>(c a*)";
        let (tropical, log) =
            (Fst::<TropicalWeight>::load::<Tropical>(text), Fst::<LogWeight>::load::<Log>(text));
        let boolean = Fst::<TropicalWeight>::load::<bool>("(a + 'é')* b");
        for word in ["", "ab", "abéab", "caa", "ac", "éb"] {
            let expected = text.parse::<Monexp<Tropical>>().unwrap().weight(word).value();
            assert_eq!(f64::from(*tropical.weight(word).value()), expected, "{word}");
            let (found, expected) = (
                f64::from(*log.weight(word).value()),
                text.parse::<Monexp<Log>>().unwrap().weight(word).value(),
            );
            assert!(
                found == expected || (found - expected).abs() < 1e-3,
                "{word}: {found} and {expected}"
            );
            assert_eq!(
                boolean.weight(word) == TropicalWeight::one(),
                ["ab", "éb"].contains(&word),
                "{word}"
            );
        }
    }
}
