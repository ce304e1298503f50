//! The typed `GradMod`, and derivatives that are taken while compiling.

use monexp::monad::{GradComb, GradMod, Monad, Term, TypedGradMod};
use monexp::operad::Operation;
use monexp::{
    Arctic, BigRational, ErrorKind, Gf2, Lang, Log, Tropical, Viterbi, derivative, graded, monexp,
};
use monexp_reference::generate::Choices;
use monexp_reference::model::Model;

/// The derivative has this arity in its type, and is the one taken at run time.
macro_rules! check {
    ($arity:literal, $ty:ty, [$($e:tt)*], $word:literal) => {{
        let typed: TypedGradMod<$ty, Term<$ty>, $arity> = derivative!($($e)*, $word);
        let e = monexp!($($e)*);
        let expected = e.expr().derive::<GradComb<$ty>>($word).unwrap();
        assert_eq!(typed.to_string(), expected.to_string());
        assert_eq!(typed.evaluate(Term::null), e.weight($word));
        assert_eq!(GradMod::from(typed), expected.alpha());
    }};
}

#[test]
fn the_papers_derivatives_have_their_arities() {
    check!(5, u64, [ExtDist(a*b* + b*a*, b*a*b*, a*b*a*)], "a");
    check!(5, u64, [ExtDist(a*b* + b*a*, b*a*b*, a*b*a*)], "aa");
    check!(5, u64, [ExtDist(a*b* + b*a*, b*a*b*, a*b*a*)], "aaa");
    check!(3, u64, [ExtDist(a*b* + b*a*, b*a*b*, a*b*a*)], "aab");
}

#[test]
fn each_kind_of_operation_and_weight_is_written() {
    check!(0, u64, [ab], "b");
    check!(1, u64, [ab], "");
    check!(2, f64, [f64: ([0.1]*>a)* ([1/3]*>a)*], "aa");
    check!(1, BigRational, [BigRational: ([-1/3]*>a)*], "aaa");
    check!(1, Lang, [Lang: (["\"x"]*>'é')* <*[["y", "z"]]], "éé");
    check!(3, bool, [bool: Re("[a-c]+d") & !(_* b)], "ab");
    check!(1, bool, [bool over u8: (b'\xff' b'\x80'..=b'\xfe')*], b"\xff");
    check!(64, u64, [_* a _{62}], "aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa");
    assert_eq!(derivative!(Tropical: "cat"~, "cot",).evaluate(Term::null), Tropical::new(1.0));
}

/// The macro derives these in one type that stands for them all.
#[test]
fn each_weight_keeps_its_own_laws_and_functions() {
    check!(0, Gf2, [Gf2: a b + a b], "a");
    check!(0, i64, [i64: [-1]*>(a b) + a b], "a");
    check!(1, Viterbi, [Viterbi: (a b)<*[0.5] + [0.25]*>(a b)], "a");
    check!(1, Log, [Log: ([1]*>a?)* b], "aa");
    check!(3, Arctic, [Arctic: "ab"~1], "a");
    check!(1, i64, [i64: Max([-2]*>a?, [3]*>b?) Min([-2]*>a?, [3]*>b?) c], "c");
    check!(1, u64, [Spread([2]*>a?, [7]*>b?) ExtMult([2]*>a?, [3]*>b?, [4]*>d?) c], "c");
    check!(1, f64, [f64: Mean([2]*>a?, [7]*>b?) GeoMean([2]*>a?, [8]*>b?) c], "c");
}

type Typed<const N: usize> = TypedGradMod<Lang, u8, N>;

#[test]
fn the_monad_laws_hold_with_arities() {
    for seed in 0..50 {
        let choices = &mut Choices::seeded(seed);
        let [j, k, l] = [(); 3].map(|()| Lang::read(choices.pick(Lang::SCALARS)));
        let [x, y] = [(); 2].map(|()| choices.below(100) as u8);
        let scaled = |outer: Operation<Lang, 2>, k: &Lang| {
            outer.compose(graded![
                Operation::scale_left(k.clone()),
                Operation::scale_right(l.clone())
            ])
        };
        let m = Typed::new(scaled(Operation::times(), &j), [x, y]);
        let f = |&x: &u8| Typed::new(scaled(Operation::plus(), &k), [x + 1, x / 2]);
        let g = |&x: &u8| Typed::new(Operation::<_, 3>::sum(), [x, x + 2, x % 7]);
        let each = |[x, y]: &[u8; 2]| graded![g(x), Typed::pure(*y)];

        assert_eq!(Typed::pure(x).bind(|[x]| graded![f(x)]), f(&x));
        assert_eq!(m.bind(|&[x, y]| graded![Typed::pure(x), Typed::pure(y)]), m);
        let left: Typed<8> = m
            .bind(|[x, y]| graded![f(x), f(y)])
            .bind(|[a, b, c, d]| graded![g(a), Typed::pure(*b), g(c), Typed::pure(*d)]);
        assert_eq!(left, m.bind(|[x, y]| graded![f(x).bind(each), f(y).bind(each)]));

        let hidden = GradMod::from(m.clone()).bind(|x| f(x).into());
        assert_eq!(hidden.clone().try_into(), Ok(m.bind(|[x, y]| graded![f(x), f(y)])));
        assert_eq!(Typed::<3>::try_from(hidden).unwrap_err().kind(), ErrorKind::Arity);
        let applied: Typed<2> =
            TypedGradMod::compose(Operation::plus(), graded![Typed::zero(), m.clone()]);
        assert_eq!(
            GradMod::from(applied),
            GradMod::compose(Operation::plus(), [GradMod::zero(), m.clone().into()])
        );
        assert_eq!(m.map(|x| x + 1).items()[..], [x + 1, y + 1]);
    }
}
