//! `Re("…")`: the `regex` crate's syntax, read by `regex-syntax` and turned into nodes.

use crate::expr::class::{rank, unrank};
use crate::expr::tree::check_variables;
use crate::expr::{Alphabet, Anchor, Class, Node, NodeId, Note, Tree};
use crate::prelude::*;
use regex_syntax::ast::ErrorKind::NestLimitExceeded;
use regex_syntax::hir::{self, Hir, HirKind, Look, LookSet};
use regex_syntax::utf8::Utf8Sequences;

/// Which groups of a pattern are reported.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum ReportedGroups {
    Named,
    /// All, numbered on from those of the patterns before. One with no name is called by its number.
    All,
}

/// Adds the nodes of `pattern`, which match each of its words in at least one way.
pub(crate) fn parse(
    pattern: &str,
    (ignore_case, groups): (bool, ReportedGroups),
    tree: &mut Tree,
    limits: &Limits,
) -> Result<NodeId> {
    let mut parser = regex_syntax::ParserBuilder::new();
    parser.utf8(tree.alphabet == Alphabet::Chars).case_insensitive(ignore_case);
    parser.nest_limit(u32::try_from(limits.depth).unwrap_or(u32::MAX));
    let noun = if groups == ReportedGroups::All { "pattern" } else { "`Re` pattern" };
    let hir = parser.build().parse(pattern).map_err(|error| {
        if let regex_syntax::Error::Parse(error) = &error
            && let NestLimitExceeded(_) = error.kind()
            && let Err(too_deep) = limits.check_depth(usize::MAX)
        {
            return too_deep;
        }
        let (cause, span) = match &error {
            regex_syntax::Error::Parse(error) => (error.kind().to_string(), error.span()),
            regex_syntax::Error::Translate(error) => (error.kind().to_string(), error.span()),
            _ => return Error::new(ErrorKind::Syntax, format!("bad {noun}: {error}")),
        };
        let column = pattern[..span.start.offset].chars().count() + 1;
        let help = match cause.starts_with("look-around") {
            true => r#"write it outside the pattern, in monexp's syntax: `Re("a+") (?=Re("b+"))`"#,
            false => "this is the `regex` crate's syntax, where `\\` makes a sign literal",
        };
        Error::syntax(
            format!("bad {noun}: {cause}, at its character {column}"),
            span.start.offset..span.end.offset,
        )
        .with_help(help)
    })?;
    let first_group = (groups == ReportedGroups::All).then_some(tree.pattern_groups.len());
    let note = |look: Look, on_every_way: LookSet| {
        let note = if on_every_way.contains(look) { Note::Edge } else { Note::BranchEdge };
        Some(note(Anchor::of(look)))
    };
    let first = note(Look::Start, hir.properties().look_set_prefix());
    let last = note(Look::End, hir.properties().look_set_suffix());
    let root = add(&hir, Edges { first, last }, first_group, tree)?;
    check_variables(tree.pattern_groups.len())?;
    tree.check_limits(root, limits).map(|()| root)
}

/// The notes for a `^` that opens a part and a `$` that closes it, at those ends of the pattern where it stands.
#[derive(Clone, Copy)]
struct Edges {
    first: Option<Note>,
    last: Option<Note>,
}

impl Edges {
    fn note_for(self, look: Look) -> Option<Note> {
        match look {
            Look::Start => self.first,
            Look::End => self.last,
            _ => None,
        }
    }

    fn keep(self, first: bool, last: bool) -> Self {
        Self { first: self.first.filter(|_| first), last: self.last.filter(|_| last) }
    }
}

/// Adds `hir`. If all groups are reported, `numbered` counts those before the pattern.
fn add(hir: &Hir, edges: Edges, numbered: Option<usize>, tree: &mut Tree) -> Result<NodeId> {
    let alphabet = tree.alphabet;
    let node = match hir.kind() {
        HirKind::Empty => Node::ONE,
        HirKind::Literal(hir::Literal(bytes)) => {
            let ranks: Vec<u32> = match alphabet {
                Alphabet::Bytes => bytes.iter().map(|&byte| byte.into()).collect_vec(),
                _ => String::from_utf8_lossy(bytes).chars().map(rank).collect_vec(),
            };
            return Ok(sequence(ranks.into_iter().map(|rank| (rank, rank)), tree));
        }
        HirKind::Class(hir::Class::Unicode(class))
            if alphabet == Alphabet::Bytes && !class.is_ascii() =>
        {
            let encodings = class.iter().flat_map(|r| Utf8Sequences::new(r.start(), r.end()));
            let add = |bytes: regex_syntax::utf8::Utf8Sequence| {
                sequence(
                    bytes.into_iter().map(|range| (range.start.into(), range.end.into())),
                    tree,
                )
            };
            Node::Sum(encodings.map(add).collect_vec())
        }
        HirKind::Class(class) => Node::Class(from_hir(class, alphabet)),
        HirKind::Look(look) => match edges.note_for(*look) {
            Some(note) => Node::Note(note, tree.push(Node::ONE, None)),
            None => Node::Anchor(Anchor::of(*look)),
        },
        HirKind::Repetition(hir::Repetition { min, max, greedy, sub }) => {
            let once = *max == Some(1);
            let body = add(sub, edges.keep(once, once), numbered, tree)?;
            let repeat =
                Node::Repeat { body, min: *min as usize, max: max.map(|max| max as usize) };
            if *greedy || *max == Some(*min) {
                repeat
            } else {
                Node::Note(Note::Lazy, tree.push(repeat, None))
            }
        }
        HirKind::Capture(group) => {
            let index = name_group(group, numbered, tree)?;
            let body = add(&group.sub, edges, numbered, tree)?;
            let Some(index) = index else { return Ok(body) };
            Node::Note(Note::Group(index), body)
        }
        HirKind::Concat(parts) => {
            let add =
                |(i, part)| add(part, edges.keep(i == 0, i + 1 == parts.len()), numbered, tree);
            Node::Product(parts.iter().enumerate().map(add).collect::<Result<_>>()?)
        }
        HirKind::Alternation(parts) => {
            let add = |part| add(part, edges, numbered, tree);
            Node::Sum(parts.iter().map(add).collect::<Result<_>>()?)
        }
    };
    Ok(tree.push(node, None))
}

/// The index under which `group` is reported, if it is.
fn name_group(
    group: &hir::Capture,
    numbered: Option<usize>,
    tree: &mut Tree,
) -> Result<Option<usize>> {
    let names = &mut tree.pattern_groups;
    let Some(before) = numbered else {
        return Ok(group.name.as_deref().map(|name| names.insert_full(name.into()).0));
    };
    let number = before + group.index as usize;
    check_variables(number)?;
    // A group under `{0}` is gone from the syntax tree, but keeps its number.
    names.extend((names.len() + 1..number).map(|skipped| skipped.to_string()));
    let name = group.name.as_deref().filter(|name| !names.contains(*name));
    Ok(Some(names.insert_full(name.map_or_else(|| number.to_string(), String::from)).0))
}

fn sequence(ranges: impl Iterator<Item = (u32, u32)>, tree: &mut Tree) -> NodeId {
    let alphabet = tree.alphabet;
    let parts = ranges
        .map(|range| tree.push(Node::Class(Class::new(alphabet, [range])), None))
        .collect_vec();
    if let [only] = parts[..] { only } else { tree.push(Node::Product(parts), None) }
}

fn from_hir(class: &hir::Class, alphabet: Alphabet) -> Class {
    match class {
        hir::Class::Unicode(class) => {
            Class::new(alphabet, class.iter().map(|r| (rank(r.start()), rank(r.end()))))
        }
        hir::Class::Bytes(class) => {
            Class::new(alphabet, class.iter().map(|r| (r.start().into(), r.end().into())))
        }
    }
}

/// The characters of a pattern that is one class, such as `\w`.
pub(super) fn class(pattern: &str) -> Option<Class> {
    match regex_syntax::parse(pattern).ok()?.kind() {
        HirKind::Class(class) => Some(from_hir(class, Alphabet::Chars)),
        _ => None,
    }
}

/// Adds the other cases of each letter.
pub(super) fn fold_case(class: &Class, alphabet: Alphabet) -> Class {
    let ranges = class.ranges(alphabet);
    let mut class = match alphabet {
        Alphabet::Bytes => hir::Class::Bytes(hir::ClassBytes::new(
            ranges.iter().map(|&(low, high)| hir::ClassBytesRange::new(low as u8, high as u8)),
        )),
        _ => hir::Class::Unicode(hir::ClassUnicode::new(
            ranges
                .iter()
                .map(|&(low, high)| hir::ClassUnicodeRange::new(unrank(low), unrank(high))),
        )),
    };
    class.case_fold_simple();
    from_hir(&class, alphabet)
}

/// Whether [`fold_case`] puts two characters together.
pub(crate) fn same_but_for_case(a: char, b: char) -> bool {
    let folded = || fold_case(&Class::single(Alphabet::Chars, rank(a)), Alphabet::Chars);
    a.eq_ignore_ascii_case(&b) || !(a.is_ascii() && b.is_ascii()) && folded().contains(b.into())
}
