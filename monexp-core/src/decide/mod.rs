//! Questions about all the words of an expression. Each witness is a shortest one.

pub(crate) mod best;
pub(crate) mod boolean;
#[cfg(feature = "num")]
mod linear;
pub(crate) mod net;
pub(crate) mod next;
mod rounded;
#[cfg(feature = "rand")]
pub(crate) mod sample;
pub(crate) mod total;
pub(crate) mod words;

use crate::algebra::semiring::is_boolean;
use crate::expr::{Alphabet, Formula, Node, Symbol, Tree};
use crate::prelude::*;

/// A shortest word on which the weights of `a` and `b` differ.
pub(crate) fn difference<W: Semiring>(
    a: &Formula<W>,
    b: &Formula<W>,
) -> Result<Option<Vec<Symbol>>> {
    if is_boolean::<W>() {
        return boolean::witness(a, b, |a, b| a != b);
    }
    refuse_looks(&a.tree).and(refuse_looks(&b.tree))?;
    if a.tree.ignore_case == b.tree.ignore_case && a.term(true) == b.term(true) {
        return Ok(None);
    }
    refuse_context(a).and(refuse_context(b))?;
    #[cfg(feature = "num")]
    if let Some(answer) = linear::difference(a, b) {
        return answer;
    }
    let help = "it is decided for bool, and with the feature `num` for nat, int, bigint and rat without functions of your own";
    Err(undecided(&format!("equivalence over {}", W::NAME)).with_help(help))
}

fn refuse_context<W>(formula: &Formula<W>) -> Result<()> {
    let facts = formula.tree.facts(formula.tree.root);
    if facts.reads_context() {
        Err(undecided("this with back-references or anchors"))
    } else {
        Ok(())
    }
}

fn refuse_looks(tree: &Tree) -> Result<()> {
    if !tree.facts(tree.root).has_look {
        return Ok(());
    }
    let help = "say it with `&`: `(?=A) E` is `A _* & E`, `(?!A) E` is `!(A _*) & E`, and `E (?<=A)` is `E & _* A`";
    let look =
        tree.under(tree.root).into_iter().find(|&id| matches!(tree.node(id), Node::Look { .. }));
    Err(undecided("this with look-arounds")
        .with_help(help)
        .at_known(look.and_then(|id| tree.span(id))))
}

/// Refuses what has no finite automaton on classes of symbols.
fn refuse_irregular(tree: &Tree) -> Result<()> {
    let facts = tree.facts(tree.root);
    let is_sym = |node: &Node| {
        matches!(node, Node::Class(class) if !class.is_any()) || matches!(node, Node::Weighted(..))
    };
    let cause = match () {
        () if facts.has_reference => "a back-reference",
        () if facts.has_look => return refuse_looks(tree),
        () if tree.alphabet == Alphabet::Tokens && !tree.nodes().any(is_sym) => {
            return Err(undecided(
                "this of an expression that names no symbol, and so is over tokens",
            )
            .with_help("over bytes, write `Expr::range(0..=255)` for `Expr::any()`"));
        }
        () if facts.has_weighted || tree.alphabet == Alphabet::Tokens => "`Sym` patterns",
        () => return Ok(()),
    };
    Err(undecided(&format!("this with {cause}")))
}

fn undecided(what: &str) -> Error {
    Error::new(ErrorKind::Unsupported, format!("cannot decide {what}"))
}

/// The words of a breadth-first search: each is an earlier one and a symbol more.
#[derive(Default)]
struct Paths(Vec<(Option<usize>, Symbol)>);

impl Paths {
    fn extend(&mut self, path: Option<usize>, symbol: Symbol) -> Option<usize> {
        self.0.push((path, symbol));
        Some(self.0.len() - 1)
    }

    fn word(&self, path: Option<usize>) -> Vec<Symbol> {
        let mut word: Vec<_> = core::iter::successors(path, |&step| self.0[step].0)
            .map(|step| self.0[step].1)
            .collect();
        word.reverse();
        word
    }
}
