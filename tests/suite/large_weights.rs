//! Weights that grow with the word: they are exact, they are cheap, and their size counts as work.

use crate::compile;
use monexp::monad::LinComb;
use monexp::{
    BigInt, BigRational, Error, Lang, Limit, Limits, Monexp, NBest, Parser, Product, Semiring,
    Tropical, monexp,
};
use monexp_reference::generate::Choices;

const FRACTIONS: &str = "([1/3]*>a + [1/7]*>aa)*";

fn with_work<W: Semiring>(text: &str, work: u64) -> Result<Monexp<W>, Error> {
    Parser::new().limits(Limits::DEFAULT.with(Limit::Work, work)).parse(text)?.compile()
}

/// The numerator and the denominator, which `==` on fractions would not see to be in lowest terms.
fn parts(fraction: BigRational) -> (BigInt, BigInt) {
    fraction.into_raw()
}

#[test]
fn fractions_agree_with_those_of_num() {
    for seed in 0..300 {
        let choices = &mut Choices::seeded(seed);
        let mut number = || {
            let bytes = (0..choices.pick(&[1, 8, 15, 16, 17, 40, 90])).map(|_| choices.below(256));
            bytes.fold(BigInt::from(1), |number, byte| number * 256 + byte)
        };
        let [shared, p, q, r, s] = [(); 5].map(|()| number());
        let a = BigRational::new(if seed % 2 == 0 { -&p } else { &p * &s }, &q * &shared);
        let b = if seed % 7 == 0 {
            BigRational::from(r) - &a
        } else {
            BigRational::new(r * q, s * shared)
        };
        assert_eq!(parts(a.plus(&b)), parts(&a + &b));
        assert_eq!(parts(a.times(&b)), parts(&a * &b));
        let spread = compile::<BigRational>(&format!("Spread([{a}]*>a, [{b}]*>a)")).weight("a");
        assert_eq!(parts(spread), parts(if a < b { b - a } else { a - b }));
    }
}

#[test]
fn a_long_sum_of_fractions_is_in_lowest_terms_and_takes_little_work() {
    // Over 21ⁿ, the numerators obey `x(n) = 7 x(n - 1) + 63 x(n - 2)`.
    let next = |(a, b): (BigInt, BigInt), _| (b.clone(), 7 * b + 63 * a);
    let numerator = (0..3000).fold((0.into(), 1.into()), next).1;
    let expected = parts(BigRational::new(numerator, BigInt::from(21).pow(3000)));
    let (e, word) = (with_work::<BigRational>(FRACTIONS, 10_000_000).unwrap(), "a".repeat(3000));
    assert_eq!(parts(e.weight(&word)), expected);
    assert_eq!(parts(e.find(&word).unwrap().weight().clone()), expected);
    assert_eq!(parts(e.weight_of_length(3000).unwrap()), expected);
    assert_eq!(parts(monexp!(BigRational: ([1/3]*>a + [1/7]*>aa)*).weight(&word)), expected);
    assert_eq!(
        parts(
            compile::<Product<bool, BigRational>>("([(true, 1/3)]*>a + [(true, 1/7)]*>aa)*")
                .weight(&word)
                .1
        ),
        expected
    );
}

#[test]
fn fractions_that_cancel_stay_small() {
    // The weight of each prefix is that first scalar again.
    let first = format!("1/{}", BigInt::from(3).pow(200));
    let e = compile::<BigRational>(&format!("[{first}]*>(1 + [4/5]*>a) ([1/5]*>a + [4/5]*>aa)*"));
    let e = e.with_limits(Limits::DEFAULT.with(Limit::Weight, 100));
    assert_eq!(e.weight(&"a".repeat(2000)).to_string(), first);
}

#[test]
fn the_size_of_a_weight_counts_as_work() {
    let (word, most) = ("a".repeat(4000), 200_000);
    let doubling = format!("([{}]*>a)*", u64::MAX);
    let limit = |result: Result<(), Error>| result.unwrap_err().limit();
    let weigh = |text: &str| with_work::<BigInt>(text, most)?.try_weight(&word).map(drop);
    let limits = Limits::DEFAULT.with(Limit::Work, most);
    for result in [
        weigh(&doubling),
        weigh(&format!("(a)_x {doubling} $x")),
        weigh("ExtMult(([256]*>a)*, ([256]*>a)*) a*"),
        weigh("(([256]*>a)* & ([256]*>a)*) a*"),
        weigh(&format!("([{}]*>1){{4000}}", u64::MAX)),
        with_work::<BigInt>(&doubling, most).unwrap().weight_of_length(4000).map(drop),
        with_work::<BigInt>(&doubling, 2 * most)
            .unwrap()
            .expr()
            .weight_via::<LinComb<_>>(&word)
            .map(drop),
        with_work::<BigRational>(FRACTIONS, most).unwrap().try_weight(&word.repeat(10)).map(drop),
        monexp!(BigInt: ([18446744073709551615]*>a)*)
            .with_limits(limits)
            .try_weight(&word)
            .map(drop),
    ] {
        assert_eq!(limit(result), Some(Limit::Work));
    }
    // Small weights are free, however long the word.
    assert_eq!(
        with_work::<BigInt>("_* a _* a _*", 100).unwrap().weight(&word),
        (4000 * 3999 / 2).into()
    );
    assert_eq!(
        with_work::<BigRational>("_* [1/3]*>a _*", 100).unwrap().weight(&word).to_string(),
        "4000/3"
    );
}

#[test]
fn long_outputs_keep_their_order() {
    let (word, rest) = (format!("c{}", "a".repeat(3000)), "é".repeat(3000));
    let text = r#"(["s"]*>c + ["k"]*>c + ["kk"]*>c + ["é"]*>a + ["éé"]*>aa)*"#;
    let best = compile::<NBest<Tropical, 2>>(text).weight(&word);
    assert!(best.iter().map(|pair| pair.1).eq([format!("k{rest}"), format!("s{rest}")].iter()));
    assert_eq!(best, NBest::output(format!("s{rest}")).plus(&NBest::output(format!("k{rest}"))));
    let all = compile::<Lang>(text).weight(&word);
    assert!(all.words().eq(["kk", "k", "s"].map(|start| start.to_owned() + &rest).iter()));
}
