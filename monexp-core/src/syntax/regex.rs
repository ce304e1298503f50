//! `Re("…")`: the `regex` crate's syntax, read by `regex-syntax` and turned into nodes.

use crate::expr::class::{rank, unrank};
use crate::expr::{Alphabet, Class, Node, NodeId, Tree};
use crate::prelude::*;
use regex_syntax::ast::ErrorKind::NestLimitExceeded;
use regex_syntax::hir::{self, Hir, HirKind, Look};
use regex_syntax::utf8::Utf8Sequences;

pub(super) fn parse(
    pattern: &str,
    ignore_case: bool,
    tree: &mut Tree,
    limits: &Limits,
) -> Result<NodeId> {
    let mut parser = regex_syntax::ParserBuilder::new();
    parser.utf8(tree.alphabet == Alphabet::Chars).case_insensitive(ignore_case);
    parser.nest_limit(u32::try_from(limits.depth).unwrap_or(u32::MAX));
    let hir = parser.build().parse(pattern).map_err(|error| {
        let (cause, span) = match &error {
            regex_syntax::Error::Parse(error)
                if let (NestLimitExceeded(_), Err(error)) =
                    (error.kind(), limits.check_depth(usize::MAX)) =>
            {
                return error;
            }
            regex_syntax::Error::Parse(error) => (error.kind().to_string(), error.span()),
            regex_syntax::Error::Translate(error) => (error.kind().to_string(), error.span()),
            _ => return Error::new(ErrorKind::Syntax, format!("bad `Re` pattern: {error}")),
        };
        let column = pattern[..span.start.offset].chars().count() + 1;
        Error::new(
            ErrorKind::Syntax,
            format!("bad `Re` pattern: {cause}, at its character {column}"),
        )
        .with_help("`Re` reads the `regex` crate's syntax, where `\\` makes a sign literal")
    })?;
    let root = add(&hir, true, true, tree)?;
    tree.check_limits(root, limits).map(|()| root)
}

/// Adds `hir`, which stands at the start or end of the pattern if `first` or `last`.
fn add(hir: &Hir, first: bool, last: bool, tree: &mut Tree) -> Result<NodeId> {
    let alphabet = tree.alphabet;
    let node = match hir.kind() {
        HirKind::Empty => Node::ONE,
        HirKind::Literal(hir::Literal(bytes)) => {
            let ranks: Vec<u32> = match alphabet {
                Alphabet::Bytes => bytes.iter().map(|&byte| byte.into()).collect(),
                _ => String::from_utf8_lossy(bytes).chars().map(rank).collect(),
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
            Node::Sum(encodings.map(add).collect())
        }
        HirKind::Class(class) => Node::Class(from_hir(class, alphabet)),
        // A pattern matches its word in full, so these hold wherever they may stand.
        HirKind::Look(Look::Start | Look::StartLF | Look::StartCRLF) if first => Node::ONE,
        HirKind::Look(Look::End | Look::EndLF | Look::EndCRLF) if last => Node::ONE,
        HirKind::Look(_) => {
            let message = "`Re` has no word boundaries, and no `^` or `$` but at its ends";
            return Err(Error::new(ErrorKind::Syntax, message)
                .with_help(r"spell out the neighbours, as in `(.*\W)?word(\W.*)?`"));
        }
        HirKind::Repetition(repeat) => {
            let once = repeat.max == Some(1);
            let body = add(&repeat.sub, first && once, last && once, tree)?;
            Node::Repeat { body, min: repeat.min as usize, max: repeat.max.map(|max| max as usize) }
        }
        HirKind::Capture(group) => return add(&group.sub, first, last, tree),
        HirKind::Concat(parts) => {
            let add = |(i, part)| add(part, first && i == 0, last && i + 1 == parts.len(), tree);
            Node::Product(parts.iter().enumerate().map(add).collect::<Result<_>>()?)
        }
        HirKind::Alternation(parts) => {
            Node::Sum(parts.iter().map(|part| add(part, first, last, tree)).collect::<Result<_>>()?)
        }
    };
    Ok(tree.push(node, None))
}

fn sequence(ranges: impl Iterator<Item = (u32, u32)>, tree: &mut Tree) -> NodeId {
    let alphabet = tree.alphabet;
    let parts: Vec<_> =
        ranges.map(|range| tree.push(Node::Class(Class::new(alphabet, [range])), None)).collect();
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
