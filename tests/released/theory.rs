//! Derivatives, monads and automata.

use monexp::automata::{Automaton, Class, Exploration, State, Transition};
use monexp::monad::*;
use monexp::operad::Operation;
use monexp::{Expr, Semiring};
use std::sync::Arc;

/// A monad with only what the traits require.
#[derive(Clone)]
struct List<T = Term<u64>>(Vec<T>);

impl<T: Element> Monad for List<T> {
    type Item = T;
    type With<U: Element> = List<U>;
    fn pure(item: T) -> Self {
        Self(vec![item])
    }
    fn bind<U: Element>(&self, mut f: impl FnMut(&T) -> List<U>) -> List<U> {
        List(self.0.iter().flat_map(|item| f(item).0).collect())
    }
}

impl Support for List {
    type Weight = u64;
    fn unit(term: Term<u64>) -> Self {
        Self::pure(term)
    }
    fn zero() -> Self {
        Self(Vec::new())
    }
    fn plus(self, other: Self) -> Self {
        Self([self.0, other.0].concat())
    }
    fn then(self, rest: &Term<u64>) -> Self {
        self.map(|term| term.clone().product(rest))
    }
    fn scale_left(self, k: &u64) -> Self {
        self.map(|term| term.clone().scale_left(k))
    }
    fn scale_right(self, k: &u64) -> Self {
        self.map(|term| term.clone().scale_right(k))
    }
    fn to_exp(&self) -> Term<u64> {
        Term::sum(self.0.clone())
    }
}

/// A support that sees functions, and overrides what a support may.
#[derive(Clone)]
struct Spy(Term<u64>);

impl Support for Spy {
    type Weight = u64;
    fn unit(term: Term<u64>) -> Self {
        Self(term)
    }
    fn zero() -> Self {
        Self(Term::zero())
    }
    fn plus(self, other: Self) -> Self {
        Self::sum(vec![self, other])
    }
    fn then(self, rest: &Term<u64>) -> Self {
        Self(self.0.product(rest))
    }
    fn scale_left(self, k: &u64) -> Self {
        Self(self.0.scale_left(k))
    }
    fn scale_right(self, k: &u64) -> Self {
        Self(self.0.scale_right(k))
    }
    fn to_exp(&self) -> Term<u64> {
        self.0.clone()
    }
    fn apply(function: &Operator<u64>, arguments: Vec<Self>) -> Self {
        assert_eq!((function.name(), function.apply(&[2, 5])), ("Max", 5));
        Self(Term::call(function, arguments.iter().map(Self::to_exp).collect()))
    }
    fn sum(parts: Vec<Self>) -> Self {
        Self(Term::sum(parts.iter().map(Self::to_exp)))
    }
    fn to_op(&self) -> GradMod<u64, Term<u64>> {
        GradMod::pure(self.to_exp())
    }
    fn weigh(&self, mut weight: impl FnMut(&Term<u64>) -> u64) -> u64 {
        weight(&self.0)
    }
    fn after(self, before: &Term<u64>) -> Self {
        self.scale_left(&before.null())
    }
    fn capture(self, _: &Arc<str>, _: Arc<[u8]>) -> Self {
        self
    }
    fn recall(_: &Arc<str>, _: Symbol) -> Self {
        Self::zero()
    }
}

fn parse<W: Semiring>(text: &str) -> Expr<W> {
    Expr::parse(text).unwrap()
}

#[test]
fn derivatives() {
    let e = parse::<u64>("a*a*");
    assert_eq!((e.null(), e.part_null()), (Ok(1), Some(1)));
    let linear: LinComb<u64> = e.derive("aa").unwrap();
    assert_eq!(linear.to_exp().to_string(), "a*a* + [2]*>a*");
    assert_eq!(linear.iter().map(|(k, _)| *k).collect::<Vec<_>>(), [1, 2]);
    assert_eq!((linear.to_operation().evaluate(Term::null), linear.weigh(Term::null)), (3, 3));
    assert_eq!(linear.derive('a'), linear.derive(Symbol::Char('a')));
    assert_eq!(e.derivatives::<GradComb<u64>>("aa").count(), 3);
    assert_eq!((e.weight_via::<GradComb<u64>>("aa"), e.weight_via::<List>("aa")), (Ok(3), Ok(3)));
    let graded = GradComb::new(GradMod::pure(linear));
    assert_eq!(graded.alpha().items().len(), 2);

    let b = parse::<bool>("(a + b)* ab");
    let (Maybe(only), set): (Maybe, Set) = (b.derive("a").unwrap(), b.derive("a").unwrap());
    assert_eq!((only, set.iter().len()), (Some(set.to_exp()), 2));
    assert_eq!(Set::from_iter([1, 1, 2]).map(|n| n % 2), Set::from_iter([0, 1]));
    assert_eq!(LinComb::<u64, u8>::from_iter([(1, 7), (2, 7)]).iter().next(), Some((&3, &7)));
    assert_eq!(parse::<bool>("Re(\"^a+?$\")").weight_via::<Maybe>("aa"), Ok(true));

    let term = parse::<u64>("Max(a, a + a)").term().unwrap();
    assert_eq!(derivative::<Spy>(&term, 'a'.into()).weigh(Term::null), 2);
    assert!(!term.is_zero() && !term.is_contextual() && term.size() > 1);
    assert_eq!((term.check_overflow(), Term::<u64>::one().null()), (Ok(()), 1));
    assert_eq!(Symbol::from(b'a'), Symbol::Byte(b'a'));
    assert_ne!(Symbol::Token(1), Symbol::Token(2));
}

#[test]
fn contexts() {
    let term = parse::<bool>("(a)_x $x").term().unwrap();
    let twice = derivative::<StateT<Set>>(&term, 'a'.into());
    let pairs = twice.bind(|term| derivative(term, 'a'.into())).run(&Context::new());
    let (rest, context) = pairs.to_exp().split_context();
    assert_eq!((context.get("x"), context.is_empty()), (Some(&b"a"[..]), false));
    assert_eq!(context.iter().len(), 1);
    assert_eq!(rest.null_from(&context), [(context, true)]);
}

#[test]
fn graded_modules() {
    let pair = GradMod::<u64, u8>::new(Operation::plus(), [1, 2]);
    let both = GradMod::compose(Operation::plus(), [pair.clone(), GradMod::zero()]);
    assert_eq!(both.bind(|_| pair.clone()).items(), [1, 2, 1, 2]);
    assert_eq!((pair.evaluate(|&n| n.into()), pair.to_string()), (3, "(+, (1, 2))".into()));
}

#[test]
fn automata() {
    let mut automaton: Automaton<LinComb<u64>> = parse("[2]*>a b").automaton().unwrap();
    let start = automaton.initial();
    let leaving: &[(Class, LinComb<u64>)] = automaton.transitions(&start.to_exp()).unwrap();
    assert!(leaving.iter().any(|(class, _)| class.contains('a'.into())));
    let next = automaton.step(&start, 'a').unwrap();
    assert_eq!(automaton.final_weight(&next.to_exp()), Ok(0));
    assert_eq!(automaton.weight("ab".chars()), Ok(2));

    let part: Exploration<u64> = automaton.explore(10).unwrap();
    let State { term, final_weight, is_cut, .. } = &part.states()[2];
    assert_eq!((term, *final_weight, *is_cut, part.is_complete()), (&Term::one(), 1, false, true));
    let first @ Transition { from, class, weight, target, .. } = &part.transitions()[0];
    assert_eq!((*from, class.to_string(), *weight), (0, "a".into(), 2));
    assert_eq!((target.items(), first.to()), (&[1][..], Some(1)));
    assert_eq!(part.to_att().unwrap(), "0\t1\t97\t97\t2\n1\t2\t98\t98\t1\n2\t1\n");
    assert!(part.to_dot().starts_with("digraph") && part.to_svg().unwrap().contains("<svg"));
    assert!(part.to_json().contains("\"version\":1"));
}
