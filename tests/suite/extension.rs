//! A semiring, a function and a monad, added from outside the crate.

use monexp::monad::{Element, GradMod, Monad, Support, Term};
use monexp::operad::Operation;
use monexp::typenum::U2;
use monexp::{Expr, Function, GenericArray, Literal, Parser, Semiring, monexp};
use monexp_reference::agree;
use monexp_reference::generate::Choices;

/// Two-by-two matrices, which do not commute.
#[derive(Clone, Copy, Debug, PartialEq)]
struct Matrix([[u32; 2]; 2]);

impl Semiring for Matrix {
    fn zero() -> Self {
        Self([[0; 2]; 2])
    }
    fn one() -> Self {
        Self([[1, 0], [0, 1]])
    }
    fn plus(&self, other: &Self) -> Self {
        Self([0, 1].map(|i| [0, 1].map(|j| self.0[i][j] + other.0[i][j])))
    }
    fn times(&self, other: &Self) -> Self {
        Self(
            [0, 1].map(|i| {
                [0, 1].map(|j| self.0[i][0] * other.0[0][j] + self.0[i][1] * other.0[1][j])
            }),
        )
    }
    fn from_literal(literal: &Literal) -> Option<Self> {
        let n = literal.as_integer()?.try_into().ok()?;
        Some(Self([[n, 1], [1, 0]]))
    }
}

struct Swapped;

impl Function<Matrix> for Swapped {
    type Arity = U2;
    const NAME: &'static str = "Swapped";
    fn apply(arguments: GenericArray<Matrix, U2>) -> Matrix {
        arguments[1].times(&arguments[0])
    }
}

/// The list monad: a term for each way to match, none merged.
#[derive(Clone)]
struct List<T>(Vec<T>);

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

impl Support for List<Term<u64>> {
    type Weight = u64;
    fn unit(term: Term<u64>) -> Self {
        if term.is_zero() { Self::zero() } else { Self::pure(term) }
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
        self.bind(|term| Self::unit(term.clone().scale_left(k)))
    }
    fn scale_right(self, k: &u64) -> Self {
        self.scale_left(k)
    }
    fn to_exp(&self) -> Term<u64> {
        Term::sum(self.0.clone())
    }
    fn to_op(&self) -> GradMod<u64, Term<u64>> {
        self.0.iter().fold(GradMod::zero(), |sum, term| {
            GradMod::compose(Operation::plus(), [sum, GradMod::pure(term.clone())])
        })
    }
}

#[test]
fn a_semiring_and_a_function() {
    // The continued fraction 1 + 1/(2 + 1/2) is 7/5.
    let expected = Matrix([[7, 3], [5, 2]]);
    assert_eq!(monexp!(Matrix: ([1]*>a + [2]*>b)*).weight("abb"), expected);
    assert_eq!(monexp!(Matrix: Swapped(([2]*>_)*, [1]*>_*)).weight("ab"), expected);
    let parsed =
        Parser::<Matrix>::new().function::<Swapped>().parse("Swapped(([2]*>_)*, [1]*>_*)").unwrap();
    assert_eq!(parsed.compile().unwrap().weight("ab"), expected);
    assert_eq!(
        Operation::of::<Swapped>().apply([Matrix([[5, 2], [2, 1]]), Matrix([[1, 1], [1, 0]])]),
        expected
    );
}

#[test]
fn a_monad() {
    assert_eq!(
        Expr::parse("a*a*a*").unwrap().derive::<List<Term<u64>>>("aaa").unwrap().0.len(),
        10
    );
    for choices in &mut (0..150).map(Choices::seeded).collect::<Vec<_>>() {
        if let Some((ast, expr)) = agree::proper::<u64>(choices, 3, true) {
            agree::monad::<List<Term<u64>>>(&expr, &ast, &choices.word(4));
        }
    }
}
