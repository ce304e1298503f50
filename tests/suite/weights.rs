//! The weights at their edges, and the semirings that are built from others.

use crate::compile;
use monexp::monad::LinComb;
use monexp::{
    Arctic, BigRational, ErrorKind, Expectation, Log, Monexp, NBest, Product, Semiring, Tropical,
    Viterbi, monexp,
};
use monexp_reference::generate::all_words;
use std::fmt::Display;

fn weigh<W: Semiring + Display>(text: &str, word: &str) -> Result<String, ErrorKind> {
    let e = text.parse::<Monexp<W>>().map_err(|error| error.kind())?;
    let show = |weight: Result<W, monexp::Error>| {
        weight.map(|weight| weight.to_string()).map_err(|error| error.kind())
    };
    assert_eq!(show(e.try_weight(word)), show(e.expr().weight_via::<LinComb<W>>(word)), "{text}");
    show(e.try_weight(word))
}

#[test]
fn machine_integers_never_wrap() {
    let (long, overflow) = ("a".repeat(64), Err(ErrorKind::Overflow));
    assert_eq!(weigh::<u64>("[18446744073709551614]*>a", "a"), Ok("18446744073709551614".into()));
    assert_eq!(weigh::<u64>("(a+a)*", &long), overflow);
    assert_eq!(weigh::<u64>("Spread((a+a)*, (a+a+a)*)", &long), overflow);
    assert_eq!(weigh::<u64>("Min((a+a)*, a*) + !((a+a)*) + (a+a)* b", &long), Ok("1".into()));
    assert_eq!(weigh::<i64>("([-2]*>a)* + [5]*>a*", &long), overflow);
    assert_eq!(weigh::<i64>("!(([2]*>a)*)", &long), overflow);
    assert_eq!(weigh::<i64>("Spread([9223372036854775807]*>a, [-2]*>a)", "a"), overflow);
    assert!(compile::<u64>("(a+a)*").is_match(&long));
    assert!(compile::<u64>("(a+a)*").try_weight(&long).unwrap_err().to_string().contains("bigint"));
    assert_eq!(
        compile::<u64>("(a+a)*").expr().derive::<LinComb<u64>>(&long).unwrap_err().kind(),
        ErrorKind::Overflow
    );
}

#[test]
#[should_panic(expected = "overflow")]
fn weight_panics_with_the_error() {
    monexp!((a + a)*).weight(&"a".repeat(64));
}

#[test]
fn nan_infinities_and_negative_zero() {
    let (overflow, refused) = (Err(ErrorKind::Overflow), Err(ErrorKind::Weight));
    assert_eq!(weigh::<f64>("([1e300]*>a)*", "aa"), overflow);
    assert_eq!(weigh::<f64>("([1e300]*>a)* b + a*", "aa"), Ok("1".into()));
    assert_eq!(weigh::<f64>("GeoMean([-1]*>a, a)", "a"), overflow);
    assert_eq!(weigh::<f64>("[-0.0]*>a + [-1]*>b", "a"), Ok("0".into()));
    assert_eq!(weigh::<Tropical>("[-0]*>a", "a"), Ok("0".into()));
    assert_eq!(weigh::<Tropical>("Spread(a, b) + Spread(b, c)", "a"), Ok("0".into()));
    assert_eq!(weigh::<Tropical>("([-1e308]*>a)*", "aa"), overflow);
    assert_eq!(weigh::<Arctic>("Spread(a, b)", "a"), overflow);
    assert_eq!(weigh::<Arctic>("Spread(a, b) c + a", "a"), Ok("0".into()));
    assert_eq!(weigh::<Tropical>("([-1e308]*>a)* & b", "aa"), Ok("inf".into()));
    assert_eq!(weigh::<Log>("([-1e308]*>a)* & b", "aa"), Ok("inf".into()));
    assert_eq!(monexp!(Tropical: ([-1e308]*>a)* b + _*).weight("aac"), Tropical::new(0.0));
    for scalar in ["nan", "NaN", "inf", "1e999", "1/0", "0/0"] {
        assert_eq!(weigh::<f64>(&format!("[{scalar}]*>a"), "a"), refused, "{scalar}");
    }
    assert_eq!(weigh::<Tropical>("[-inf]*>a", "a"), refused);
    assert_eq!(weigh::<Log>("[-inf]*>a", "a"), refused);
    assert_eq!(weigh::<Arctic>("[inf]*>a", "a"), refused);
    assert_eq!(weigh::<Viterbi>("[-1]*>a", "a"), refused);
    assert_eq!(weigh::<BigRational>("[1/0]*>a", "a"), refused);
    assert_eq!(weigh::<BigRational>("[-1.25e-1]*>[2/0.5]*>a", "a"), Ok("-1/2".into()));
    assert_eq!(
        monexp!(Tropical: [Tropical::new(f64::NAN)]*>a + a).try_weight("a").unwrap_err().kind(),
        ErrorKind::Overflow
    );
}

#[test]
fn a_product_is_two_passes_in_one() {
    let both =
        monexp!(Product<u64, Tropical>: ([Product(1, Tropical::new(1.0))]*>a + [3]*>ab + b)*);
    let (count, cost) =
        (compile::<u64>("(a + [3]*>ab + b)*"), compile::<Tropical>("([1]*>a + [3]*>ab + b)*"));
    for word in all_words("abc", 4) {
        assert_eq!(both.weight(&word), Product(count.weight(&word), cost.weight(&word)));
    }
}

#[test]
fn expectation_is_the_mean_over_the_ways() {
    // "aa" is one long step worth 10, with probability 1/2, or two short ones worth 1 each.
    let e = monexp!(Expectation: ([Expectation::new(0.5, 1.0)]*>a + [Expectation::new(0.5, 10.0)]*>aa)*);
    assert_eq!(e.weight("aa").mean(), Some((0.5 * 10.0 + 0.25 * 2.0) / 0.75));
    assert_eq!(e.weight("b").mean(), None);
    // The repeats before a fair coin stops number one on average.
    assert_eq!(
        monexp!(Expectation: ([Expectation::new(0.5, 1.0)]*>1)*).weight("").mean(),
        Some(1.0)
    );
}

#[test]
fn n_best_agrees_with_listing_every_way() {
    let rules =
        [("a", "x", 1.0), ("a", "y", 2.0), ("ab", "x", 2.0), ("b", "", 1.5), ("b", "z", 1.5)];
    fn ways(rules: &[(&str, &str, f64)], word: &str) -> Vec<(f64, String)> {
        let after = |&(read, written, cost): &(&str, &str, f64)| {
            let rests = word.strip_prefix(read).map(|rest| ways(rules, rest)).unwrap_or_default();
            rests
                .into_iter()
                .map(|(more, rest)| (cost + more, format!("{written}{rest}")))
                .collect::<Vec<_>>()
        };
        if word.is_empty() {
            vec![(0.0, String::new())]
        } else {
            rules.iter().flat_map(after).collect()
        }
    }
    let e = monexp!(NBest<Tropical, 3>: ([1]*>["x"]*>a + [2]*>["y"]*>a + [2]*>["x"]*>ab + [1.5]*>[["", "z"]]*>b)*);
    for word in all_words("ab", 5) {
        let (mut expected, mut seen) = (ways(&rules, &word), std::collections::HashSet::new());
        expected
            .sort_by(|a, b| (a.0, a.1.len(), &a.1).partial_cmp(&(b.0, b.1.len(), &b.1)).unwrap());
        expected.retain(|way| seen.len() < 3 && seen.insert(way.1.clone()));
        assert_eq!(
            e.weight(&word)
                .iter()
                .map(|(cost, text)| (cost.value(), text.into()))
                .collect::<Vec<_>>(),
            expected,
            "{word}"
        );
    }
}
