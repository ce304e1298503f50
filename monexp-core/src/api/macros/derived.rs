//! A derivative that is taken while compiling, in the form in which `derivative!` writes it, and the way
//! back from that form. Nothing here is public API.

use crate::algebra::operad::{MOST_ARGUMENTS, Operation};
use crate::algebra::operation::AnyOperation;
use crate::algebra::{Builtin, Literal};
use crate::api::expr::derivation::{Derivation, initial_term};
use crate::api::expr::parser::read_literal;
use crate::expr::encode::{decode, encode};
use crate::expr::{Alphabet, Formula, Symbol, Term, Tree};
use crate::prelude::*;
use crate::support::derivative::derivative;
use crate::support::gradcomb::GradComb;
use crate::support::gradmod::GradMod;
use crate::support::{Monad, Support};

/// A value of `GradMod`, with each weight as its text.
pub enum Derived {
    /// An encoded tree, and its scalars.
    Item(Vec<u8>, Vec<String>),
    Sum(Vec<Self>),
    Left(String, Box<Self>),
    Right(Box<Self>, String),
    Call(Builtin, Vec<Self>),
}

/// The derivative by `word` of a tree with no splice, group or function of the user's.
pub fn derive<W: Semiring + fmt::Display>(
    tree: &Tree,
    scalars: Vec<W>,
    word: &[u8],
) -> Result<Derived> {
    let mut formula =
        Formula { tree: tree.clone(), scalars, ..Formula::empty(tree.alphabet, Limits::DEFAULT) };
    formula.prepare()?;
    let mut derivation = Derivation::new(&formula.limits);
    let mut value = GradComb::unit(initial_term(&formula)?);
    for symbol in symbols(word, tree.alphabet) {
        // With no group, no term has a context.
        value = derivation.admit(value.bind(|term| derivative::<GradComb<W>>(term, symbol)))?;
    }
    value.to_exp().check_overflow()?;
    let GradMod { operation, items } = value.alpha();
    check_arity(items.len())?;
    describe(&operation, &mut items.iter(), tree.alphabet)
}

fn symbols(word: &[u8], alphabet: Alphabet) -> Vec<Symbol> {
    match str::from_utf8(word) {
        Ok(text) if alphabet == Alphabet::Chars => text.chars().map(Symbol::Char).collect_vec(),
        _ => word.iter().copied().map(Symbol::Byte).collect_vec(),
    }
}

fn check_arity(arity: usize) -> Result<()> {
    if arity <= MOST_ARGUMENTS {
        return Ok(());
    }
    let message =
        format!("this derivative needs arity {arity}, and a type holds at most {MOST_ARGUMENTS}");
    Err(Error::new(ErrorKind::Limit, message)
        .with_help("derive it at run time, with `Expr::derive`"))
}

fn describe<W: Semiring + fmt::Display>(
    operation: &AnyOperation<W>,
    items: &mut core::slice::Iter<'_, Term<W>>,
    alphabet: Alphabet,
) -> Result<Derived> {
    check_arity(operation.children().len())?;
    let parts = operation.children().iter().map(|part| describe(part, items, alphabet));
    let mut parts = parts.collect::<Result<Vec<_>>>()?;
    Ok(match operation {
        AnyOperation::Identity => {
            let mut formula = Formula::from_term(items.next().expect("an item for each argument"));
            formula.tree.alphabet = alphabet;
            Derived::Item(
                encode(&formula.tree),
                formula.scalars.iter().map(W::to_string).collect_vec(),
            )
        }
        AnyOperation::Sum(_) => Derived::Sum(parts),
        AnyOperation::Left(k, _) => Derived::Left(k.to_string(), parts.remove(0).into()),
        AnyOperation::Right(_, k) => Derived::Right(parts.remove(0).into(), k.to_string()),
        AnyOperation::Call(f, _) => {
            Derived::Call(f.as_builtin().expect("no function of the user's"), parts)
        }
    })
}

const CHECKED: &str = "the macro has checked this";

pub fn weight<W: Semiring>(text: &str) -> W {
    read_literal(&Literal::new(text)).expect(CHECKED)
}

pub fn builtin<W: Semiring, const N: usize>(builtin: Builtin) -> Operation<W, N> {
    Operation::builtin(builtin).expect(CHECKED)
}

pub fn term<W: Semiring>(tree: &[u8], scalars: &[&str]) -> Term<W> {
    let (tree, scalars) = (decode(tree), scalars.iter().map(|text| weight(text)).collect_vec());
    let mut formula = Formula { tree, scalars, functions: Vec::new(), limits: Limits::DEFAULT };
    formula.prepare().expect(CHECKED);
    formula.term(false)
}
