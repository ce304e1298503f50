//! A lazy repeat says which match is wanted, and only the leftmost search for a whole pattern has an order
//! for that.
//!
//! In `Re("<.+?>") x`, a search for the longest match would ignore it, and so would any search by weight. Such
//! a search is refused, unless no match extends another, when there is nothing to choose.

use super::analysis::Analysis;
use super::dfa::automaton::Dfa;
use super::dfa::derivatives::{Derivatives, Scope};
use crate::expr::{Node, NodeId, Note, Tree};
use crate::prelude::*;
use crate::syntax::printer::pattern;

fn first_lazy(tree: &Tree) -> Option<NodeId> {
    if !tree.facts(tree.root).has_lazy {
        return None;
    }
    let nodes = tree.reached(tree.root, |id| tree.facts(id).has_lazy);
    nodes.into_iter().find(|&id| matches!(tree.node(id), Node::Note(Note::Lazy, _)))
}

fn refusal(tree: &Tree, repeat: NodeId, what: &str) -> Error {
    let name = abridge(pattern(tree, repeat), 60);
    let message = format!(
        "the lazy repeat `{name}` could change {what}; it is honoured only where one pattern is the whole expression, and not in a search by weight"
    );
    let owner = |&id: &NodeId| {
        matches!(tree.node(id), Node::Language(_)) && tree.under(id).contains(&repeat)
    };
    Error::new(ErrorKind::Unsupported, message)
        .with_help(
            r#"say where it stops: `<.*?>` is `<[^>]*>`, or with `!` it is `'<' !(_* '>' _*) '>'`"#,
        )
        .at_known(tree.under(tree.root).into_iter().find(owner).and_then(|id| tree.span(id)))
}

/// Refuses an expression whose spans a lazy repeat could change, for a search that cannot honour one.
pub(crate) fn check_spans(tree: &Tree, analysis: &Analysis, limits: &Limits) -> Result<()> {
    let Some(repeat) = first_lazy(tree) else { return Ok(()) };
    let source = Derivatives::new(tree, analysis, tree.root, Scope::AnySpan).ok();
    let has_no_choice = source.and_then(|source| Dfa::new(&source, limits)).is_some_and(|dfa| {
        let ends =
            |state: usize| dfa.row(state)[..dfa.blocks.count()].iter().all(|&next| next == 0);
        (0..dfa.accepts.len()).all(|state| !dfa.accepts[state].is_ever() || ends(state))
    });
    if has_no_choice { Ok(()) } else { Err(refusal(tree, repeat, "which spans match")) }
}

/// Refuses an expression whose captures a lazy repeat could change.
pub(crate) fn check_captures(tree: &Tree) -> Result<()> {
    let is_ignored = tree.group_names().len() > 0 && !tree.is_searched_by_priority();
    let repeat = first_lazy(tree).filter(|_| is_ignored);
    repeat.map_or(Ok(()), |repeat| Err(refusal(tree, repeat, "what the groups capture")))
}

/// Refuses any lazy repeat in a part of a type's expression. One pattern may have them if it `is_whole`.
pub fn refuse_lazy(tree: &Tree, is_whole: bool) -> Result<()> {
    let repeat = first_lazy(tree).filter(|_| !(is_whole && tree.is_searched_by_priority()));
    repeat.map_or(Ok(()), |repeat| Err(refusal(tree, repeat, "where a field or a token ends")))
}
