//! The laws of semirings, monads, supports and the operad, as properties.

use monexp::monad::{GradComb, GradMod, LinComb, Maybe, Monad, MonadicSupport, Set, Term};
use monexp::operad::{Operation, Slot};
use monexp::{
    Builtin, Expectation, Expr, Lang, Literal, NBest, Product, Semiring, Tropical, graded,
};
use monexp_reference::generate::Choices;
use monexp_reference::model::Model;
use monexp_reference::{agree, for_each_model};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use std::fmt::Debug;

fn weight<W: Semiring>(choices: &mut Choices, scalars: &[&str]) -> W {
    let mut scalar = || W::from_literal(&Literal::new(choices.pick(scalars))).unwrap();
    let all = [
        W::zero(),
        W::one(),
        scalar(),
        scalar().plus(&scalar()),
        scalar().times(&scalar()).plus(&scalar()),
    ];
    choices.pick(&all)
}

fn semiring_laws<W: Semiring>(bytes: &[u8], scalars: &[&str], close: fn(&W, &W) -> bool) {
    let choices = &mut Choices::new(bytes);
    let [a, b, c]: [W; 3] = std::array::from_fn(|_| weight(choices, scalars));
    let same = |x: W, y: W| assert!(close(&x, &y), "{x:?} and {y:?}, from {a:?}, {b:?}, {c:?}");
    same(a.plus(&b).plus(&c), a.plus(&b.plus(&c)));
    same(a.plus(&b), b.plus(&a));
    same(a.plus(&W::zero()), a.clone());
    same(a.times(&b).times(&c), a.times(&b.times(&c)));
    same(a.times(&W::one()), a.clone());
    same(W::one().times(&a), a.clone());
    same(a.times(&b.plus(&c)), a.times(&b).plus(&a.times(&c)));
    same(b.plus(&c).times(&a), b.times(&a).plus(&c.times(&a)));
    assert!(a.times(&W::zero()).is_zero() && W::zero().times(&a).is_zero());
    if let Some(star) = a.star() {
        same(W::one().plus(&a.times(&star)), star.clone());
        same(W::one().plus(&star.times(&a)), star);
    }
    assert!(!W::LAWS.is_commutative() || close(&a.times(&b), &b.times(&a)));
    assert!(!W::LAWS.is_idempotent() || a.plus(&a) == a);
    assert!(!W::LAWS.is_selective() || [&a, &b].contains(&&a.plus(&b)));
    assert!(
        !(a.is_positive() && b.is_positive())
            || a.plus(&b).is_positive() && a.times(&b).is_positive()
    );
    assert!(!W::zero().is_positive());
}

/// `build` makes a value from three items and two weights.
fn monad_laws<M: Monad<Item = u8, With<u8> = M> + PartialEq + Debug>(
    bytes: &[u8],
    build: fn([u8; 3], [Lang; 2]) -> M,
) {
    let choices = &mut Choices::new(bytes);
    let mut value = || {
        build(
            [0; 3].map(|_| choices.below(4) as u8),
            [0; 2].map(|_| weight(choices, Lang::SCALARS)),
        )
    };
    let (m, f, g) = (value(), [0; 4].map(|_| value()), [0; 4].map(|_| value()));
    let at =
        |table: &[M; 4], item: &u8| table[usize::from(*item)].bind::<u8>(|item| M::pure(*item));
    assert_eq!(m.bind::<u8>(|item| M::pure(*item)), m);
    assert_eq!(M::pure(2).bind::<u8>(|item| at(&f, item)), f[2]);
    assert_eq!(
        m.bind::<u8>(|x| at(&f, x)).bind::<u8>(|y| at(&g, y)),
        m.bind::<u8>(|x| at(&f, x).bind::<u8>(|y| at(&g, y)))
    );
    assert_eq!(m.map(|item| item / 2), m.bind::<u8>(|item| M::pure(item / 2)));
}

/// The equations of an expressive support, as equalities of series.
fn to_exp_laws<M: MonadicSupport<Weight: Model>>(bytes: &[u8]) {
    let choices = &mut Choices::new(bytes);
    let mut value = || {
        agree::proper::<M::Weight>(choices, 3, false)
            .map_or_else(M::zero, |e| e.1.derive::<M>("a").unwrap())
    };
    let (m, n) = (value(), value());
    let (k, word) = (weight(choices, M::Weight::SCALARS), choices.word(3));
    let weigh = |term: &Term<M::Weight>| {
        Expr::parse(&term.to_string()).unwrap().compile().unwrap().weight(&word)
    };
    let same = |value: M, term: Term<M::Weight>| {
        assert!(M::Weight::close(&weigh(&value.to_exp()), &weigh(&term)), "{term}")
    };
    assert!(m.weigh(weigh).close(&weigh(&m.to_exp())));
    same(m.clone().then(&n.to_exp()), m.to_exp().product(&n.to_exp()));
    same(m.clone().plus(n.clone()), Term::sum([m.to_exp(), n.to_exp()]));
    same(m.clone().scale_left(&k), m.to_exp().scale_left(&k));
    same(m.clone().scale_right(&k), m.to_exp().scale_right(&k));
    let call =
        Expr::<M::Weight>::parse(&format!("Impl(a({}), a({}))", m.to_exp(), n.to_exp())).unwrap();
    let applied = Expr::parse(&format!("Impl({}, {})", m.to_exp(), n.to_exp())).unwrap();
    same(call.derive::<M>("a").unwrap(), applied.term().unwrap());
}

fn operations(k: i64) -> (Operation<i64, 3>, Operation<i64, 2>, Operation<i64, 2>) {
    let scaled =
        Operation::plus().compose(graded![Operation::scale_left(k), Operation::scale_right(3)]);
    (
        Operation::ext_dist().compose_at(Slot::<3>, Operation::scale_left(k)),
        scaled,
        Operation::builtin(Builtin::Min).unwrap(),
    )
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 96, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn semirings(bytes: [u8; 32]) {
        fn model<W: Model>(bytes: &[u8]) {
            semiring_laws::<W>(bytes, W::SCALARS, W::close);
        }
        for_each_model!(model(&bytes));
        semiring_laws::<Product<u64, Tropical>>(&bytes, &["2", "(3, 0.5)", "(0, 1)"], PartialEq::eq);
        semiring_laws::<NBest<Tropical, 2>>(&bytes, &["1", "2", "\"x\"", "\"xy\"", "[\"y\", \"\"]"], PartialEq::eq);
        semiring_laws::<Expectation>(&bytes, &["0.5", "(0.25, 2)", "(0.5, -1)"], |a, b| {
            a.probability.close(&b.probability) && a.total.close(&b.total)
        });
    }

    #[test]
    fn monads(bytes in prop::collection::vec(any::<u8>(), 160)) {
        monad_laws(&bytes, |[a, b, _], _| Maybe((b > 0).then_some(a)));
        monad_laws(&bytes, |items, _| items.into_iter().filter(|&item| item > 0).collect::<Set<u8>>());
        monad_laws(&bytes, |[a, b, _], [j, k]| LinComb::from_iter([(j, a), (k, b)]));
        monad_laws(&bytes, |[a, b, _], [j, k]| {
            GradMod::new(Operation::times().compose(graded![Operation::scale_left(j), Operation::scale_right(k)]), [a, b])
        });
        monad_laws(&bytes, |[a, b, c], [j, k]| {
            let operation = Operation::plus().compose(graded![Operation::builtin(Builtin::Not).unwrap() as Operation<_, 1>, Operation::scale_right(k)]);
            GradComb::new(GradMod::new(operation, [LinComb::from_iter([(j, a), (Lang::one(), b)]), LinComb::pure(c)]))
        });
    }

    #[test]
    fn supports(bytes in prop::collection::vec(any::<u8>(), 96)) {
        to_exp_laws::<Maybe>(&bytes);
        to_exp_laws::<Set>(&bytes);
        to_exp_laws::<LinComb<i64>>(&bytes);
        to_exp_laws::<GradComb<i64>>(&bytes);
        to_exp_laws::<LinComb<Lang>>(&bytes);
        to_exp_laws::<GradComb<Lang>>(&bytes);
    }

    #[test]
    fn the_operad(k in -9i64..9, x in prop::array::uniform5(-99i64..99)) {
        let ((p, q, r), id) = (operations(k), Operation::identity);
        assert_eq!(id().compose_at(Slot::<1>, p.clone()), p);
        assert_eq!(p.compose_at(Slot::<2>, id()), p);
        let nested = p.compose_at(Slot::<2>, q.compose_at(Slot::<2>, r.clone()));
        assert_eq!(nested, p.compose_at(Slot::<2>, q.clone()).compose_at(Slot::<3>, r.clone()));
        assert_eq!(nested.apply(x), p.apply([x[0], q.apply([x[1], r.apply([x[2], x[3]])]), x[4]]));
        let apart: Operation<i64, 5> = p.compose_at(Slot::<3>, q.clone()).compose_at(Slot::<1>, r.clone());
        assert_eq!(apart, p.compose_at(Slot::<1>, r.clone()).compose_at(Slot::<4>, q.clone()));
        assert_eq!(apart, p.compose(graded![r.clone(), id(), q.clone()]));
        assert_eq!(apart.apply_array(monexp::GenericArray::from_array(x)), p.apply([x[0].min(x[1]), x[2], k * x[3] + x[4] * 3]));
    }
}
