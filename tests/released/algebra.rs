//! Weights, functions and the operad.

use monexp::generic_array::arr;
use monexp::operad::{Arity, Cons, Count, Graded, Nil, Operation, Slot};
use monexp::typenum::{U2, U3, Unsigned};
use monexp::*;
use std::hash::Hasher;

/// A weight that overrides every item of the trait.
#[derive(Clone, Debug, PartialEq)]
struct Width(u8);

impl Semiring for Width {
    const NAME: &'static str = "width";
    const LAWS: Laws = Laws::NONE.commutative().idempotent().selective().positive();
    const ARITHMETIC: Arithmetic<Self> = Arithmetic::<Self>::ordered(|a, b| a.0.cmp(&b.0))
        .with_difference(|a, b| Self(a.0 - b.0))
        .with_product(|a, b| Self(a.0.saturating_mul(b.0)))
        .with_mean(|all| all[0].clone())
        .with_geometric_mean(|all| all[1].clone());
    const OVERFLOW_HELP: &'static str = "avoid 13";

    fn zero() -> Self {
        Self(0)
    }
    fn one() -> Self {
        Self(u8::MAX)
    }
    fn plus(&self, other: &Self) -> Self {
        Self(self.0.max(other.0))
    }
    fn times(&self, other: &Self) -> Self {
        Self(self.0.min(other.0))
    }
    fn star(&self) -> Option<Self> {
        Some(Self::one())
    }
    fn from_literal(literal: &Literal) -> Option<Self> {
        literal.as_integer()?.try_into().ok().map(Self)
    }
    fn is_zero(&self) -> bool {
        self.0 == 0
    }
    fn is_positive(&self) -> bool {
        self.0 > 0
    }
    fn is_overflow(&self) -> bool {
        self.0 == 13
    }
    fn heap_size(&self) -> usize {
        0
    }
    fn hash_weight(&self, hasher: &mut dyn Hasher) {
        hasher.write_u8(self.0);
    }
}

/// A weight with only what the trait requires.
#[derive(Clone, Debug, PartialEq)]
struct Plain(u32);

impl Semiring for Plain {
    fn zero() -> Self {
        Self(0)
    }
    fn one() -> Self {
        Self(1)
    }
    fn plus(&self, other: &Self) -> Self {
        Self(self.0 + other.0)
    }
    fn times(&self, other: &Self) -> Self {
        Self(self.0 * other.0)
    }
}

#[monexp::function]
fn gap(x: u64, y: u64) -> u64 {
    x.abs_diff(y)
}

#[monexp::function(crate = monexp)]
fn twice<W: Semiring>(x: W) -> W {
    x.plus(&x)
}

struct Ratio;

impl Function<f64> for Ratio {
    type Arity = U2;
    const NAME: &'static str = "Ratio";
    fn apply(x: GenericArray<f64, U2>) -> f64 {
        if x[1] == 0.0 { 0.0 } else { x[0] / x[1] }
    }
}

#[test]
fn weights_of_ones_own() {
    assert_eq!(monexp!(Width: ([3]*>a + [9]*>b + [Width(5)]*>ab)*).weight("abb"), Width(5));
    assert_eq!(monexp!(Width: Spread([9]*>a, [2]*>a)).weight("a"), Width(7));
    assert_eq!(monexp!(Width: GeoMean([9]*>a, [2]*>a)).weight("a"), Width(2));
    assert_eq!(monexp!(Plain: a*a*).weight("aa"), Plain(3));
    let laws = Width::LAWS;
    assert!(laws.is_commutative() && laws.is_idempotent() && laws.is_selective());
    assert!(laws.is_positive() && Plain::LAWS == Laws::default());
    let _: Arithmetic<Plain> = Arithmetic::NONE;
}

#[test]
fn built_in_weights() {
    assert_eq!(monexp!(i64: [-2]*>a).weight("a"), -2);
    assert_eq!(monexp!(f64: [1/2]*>a).weight("a"), 0.5);
    assert_eq!(monexp!(Gf2: a + a + a).weight("a"), Gf2(true));
    assert_eq!(monexp!(Tropical: [2]*>a + [3]*>a).weight("a"), Tropical::new(2.0));
    assert_eq!(monexp!(Arctic: [2]*>a + [3]*>a).weight("a").value(), Arctic::new(3.0).value());
    assert_eq!(monexp!(Viterbi: [0.5]*>a + [0.25]*>a).weight("a"), Viterbi::new(0.5));
    assert_eq!(monexp!(Log: [2]*>a).weight("a").value(), Log::new(2.0).value());
    assert_eq!((f64::from(Tropical::from(2.0)), Viterbi::from(0.5).value()), (2.0, 0.5));
    assert_eq!(monexp!(BigInt: (a + a)*).weight(&"a".repeat(70)), BigInt::from(1) << 70);
    assert_eq!(monexp!(BigRational: [1/3]*>a).weight("a"), BigRational::new(1.into(), 3.into()));
    let outputs = monexp!(Lang: ["x"]*>a + [["y", "z"]]*>a).weight("a");
    assert_eq!(outputs.words().collect::<Vec<_>>(), ["x", "y", "z"]);
    assert_eq!(monexp!(Lang: ["x"]*>a).weight("a"), Lang::from("x"));
    assert_eq!(outputs, ["x", "y", "z"].into_iter().collect());

    let pair = monexp!(Product<u64, Tropical>: [(2, 5)]*>a + [(1, 4)]*>a).weight("a");
    assert_eq!(pair, Product(3, Tropical::new(4.0)));
    let toss = Expectation::new(0.5, 4.0);
    let expected = monexp!(Expectation: [toss]*>a).weight("a");
    assert_eq!((expected.probability, expected.mean()), (0.5, Some(4.0)));
    let [x, y] = [(2.0, "x"), (1.0, "y")].map(|(k, out)| NBest::new(Tropical::new(k), out));
    let best = monexp!(NBest<Tropical, 2>: [x]*>a + [y]*>a).weight("a");
    assert_eq!(best.iter().map(|pair| pair.1).collect::<Vec<_>>(), ["y", "x"]);
}

#[test]
fn literals() {
    assert_eq!(Literal::new("1_0").text(), "10");
    assert_eq!(
        (Literal::new("4/2").as_integer(), Literal::new("1/2").as_f64()),
        (Some(2), Some(0.5))
    );
    assert_eq!(Literal::new("true").as_bool(), Some(true));
    assert_eq!(Literal::new("\"x\"").as_words(), Some(&["x".to_owned()][..]));
    assert_eq!(Literal::new("(1, 2)").as_pair(), Some((Literal::new("1"), Literal::new("2"))));
}

#[test]
fn functions() {
    assert_eq!(monexp!(Gap(_* a _*, _* b _*)).weight("abaa"), 2);
    assert_eq!(monexp!(self::Twice(a*a*)).weight("a"), 4);
    let parser = Parser::new().function::<Ratio>();
    assert_eq!(parser.parse("Ratio(a, a + a)").unwrap().compile().unwrap().weight("a"), 0.5);
    use Builtin::*;
    let names =
        [And, Not, Impl, ExtDist, Spread, ExtMult, Max, Min, Mean, GeoMean].map(Builtin::name);
    assert_eq!(names.join(" "), "And Not Impl ExtDist Spread ExtMult Max Min Mean GeoMean");
    assert!(Mean.is_offered_by::<f64>() && !Mean.is_offered_by::<u64>());
    let all = monexp!(f64: ExtDist(a, a + a, 0) + Spread(a, 0) + ExtMult(a, a) + Max(a, 0)
        + Min(a, a) + Mean(a, 0) + GeoMean(a, a) + And(a, a) + Or(a, b) + Not(b) + Impl(a, a));
    assert_eq!(all.weight("a"), 11.5);
}

#[test]
fn the_operad() {
    fn sizes<V: Graded<u64>>(_: &V) -> (usize, usize) {
        (V::Length::USIZE, V::Total::USIZE)
    }
    let parts = graded![Operation::plus(), Operation::identity(), Operation::times()];
    assert_eq!(sizes(&parts), (3, 5));
    let five: Operation<u64, 5> = Operation::ext_dist().compose(parts);
    assert_eq!(five.compose_at(Slot::<5>, Operation::scale_left(3)).apply([1; 5]), 2);
    let gap: Operation<u64, 2> = Operation::of::<Gap>();
    assert_eq!(gap.apply_array(arr![1, 4]), 3);
    let one: Operation<u64, 1> =
        gap.compose(Cons(Operation::zero(), Cons(Operation::scale_right(2), Nil)));
    assert_eq!((one.apply([4]), one.to_string()), (8, "Gap∘(0, ×2)".into()));
    assert_eq!(Operation::<u64, 4>::builtin(Builtin::Max).unwrap().apply([1, 7, 2, 3]), 7);
    let _: <U3 as Count>::Number = Arity::<3>;
}
