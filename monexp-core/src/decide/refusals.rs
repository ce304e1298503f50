//! What cannot be decided, and what to write instead.

use crate::expr::{Alphabet, Formula, Node, Tree};
use crate::prelude::*;

pub(super) fn refuse_context<W>(formula: &Formula<W>) -> Result<()> {
    let facts = formula.tree.facts(formula.tree.root);
    if facts.reads_context() {
        Err(undecided("this with back-references or anchors"))
    } else {
        Ok(())
    }
}

pub(super) fn refuse_looks(tree: &Tree) -> Result<()> {
    if !tree.facts(tree.root).has_look {
        return Ok(());
    }
    let help = "say it with `&`: `(?=A) E` is `A _* & E`, `(?!A) E` is `!(A _*) & E`, and `E (?<=A)` is `E & _* A`";
    let look =
        tree.under(tree.root).into_iter().find(|&id| matches!(tree.node(id), Node::Look { .. }));
    Err(match look {
        Some(id) => undecided("this with look-arounds").with_help(help).at_known(tree.span(id)),
        None => undecided("this with a Unicode word boundary over bytes")
            .with_help(r"write `(?-u:\b)` for `\b`, or read text"),
    })
}

/// Refuses what has no finite automaton on classes of symbols.
pub(super) fn refuse_irregular(tree: &Tree) -> Result<()> {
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

pub(super) fn undecided(what: &str) -> Error {
    Error::new(ErrorKind::Unsupported, format!("cannot decide {what}"))
}
