//! Skips the offsets at which no match can start.
//!
//! Every match of `"Hol" _*` starts with `Hol`, which `memchr` finds many bytes at a time.

use super::fingerprint::fingerprint;
use crate::algebra::Builtin;
use crate::expr::{Alphabet, Callee, Input, Node, NodeId, Symbol, Tree};
use crate::plan::table::layout::Table;
use crate::prelude::*;
use crate::simd::probes::Probes;
use memchr::memmem::Finder;

pub(super) enum Prefilter {
    None,
    /// The expression is this one word.
    Whole(Finder<'static>),
    /// Every match starts with this word.
    Prefix(Finder<'static>),
    /// Every match holds this word, and only these bytes.
    Inner(Finder<'static>, Box<[bool; 256]>),
    Fingerprint(Box<Probes>),
}

/// The offsets before this one are known to be worth a try.
#[derive(Default)]
pub(super) struct Window(usize);

impl Prefilter {
    pub fn new(tree: &Tree, table: Option<&Table>) -> Self {
        if tree.alphabet == Alphabet::Tokens {
            return Self::None;
        }
        let literals = Literals::of(tree, tree.root);
        let finder = |word: &[u8]| Finder::new(word).into_owned();
        // A table has the first bytes only of matches that do not start the text.
        let probes = || {
            table
                .filter(|table| table.starts[0] == table.starts[1])
                .and_then(|table| fingerprint(table, tree.alphabet == Alphabet::Chars))
        };
        match literals {
            Literals { prefix, is_whole: true, .. } if !prefix.is_empty() => {
                Self::Whole(finder(&prefix))
            }
            Literals { prefix, inner, .. } if prefix.len() >= inner.len().clamp(2, 4) => {
                Self::Prefix(finder(&prefix))
            }
            Literals { inner, .. }
                if inner.len() < 3
                    && let Some(print) = probes() =>
            {
                Self::Fingerprint(Box::new(print))
            }
            Literals { inner, .. } if !inner.is_empty() => {
                Self::Inner(finder(&inner), Box::new(table.map_or([true; 256], live_bytes)))
            }
            _ => Self::None,
        }
    }

    #[inline]
    pub fn whole(&self) -> Option<&Finder<'static>> {
        if let Self::Whole(word) = self { Some(word) } else { None }
    }

    /// The first offset from `from` on at which a match may start.
    #[inline]
    pub fn next(&self, text: &Input<'_>, from: usize, window: &mut Window) -> Option<usize> {
        if from < window.0 || matches!(self, Self::None) {
            return (from <= text.len()).then_some(from);
        }
        let rest = text.bytes().get(from..)?;
        let skip = match self {
            Self::None => 0,
            Self::Whole(word) | Self::Prefix(word) => word.find(rest)?,
            Self::Fingerprint(fingerprint) => fingerprint.find(rest)?,
            Self::Inner(word, live) => {
                let found = word.find(rest)?;
                window.0 = from + found + 1;
                rest[..found]
                    .iter()
                    .rposition(|&byte| !live[usize::from(byte)])
                    .map_or(0, |dead| dead + 1)
            }
        };
        Some(from + skip)
    }
}

/// The bytes that some match holds.
fn live_bytes(table: &Table) -> [bool; 256] {
    let rows = || table.next.chunks(table.width as usize);
    let is_live: Vec<bool> =
        (0..table.width as usize).map(|column| rows().any(|row| row[column] != [0; 4])).collect();
    table.columns.map(|column| is_live[usize::from(column)])
}

/// Words that every match of a node holds.
#[derive(Default)]
struct Literals {
    prefix: Vec<u8>,
    /// The longest one known, wherever it stands.
    inner: Vec<u8>,
    /// Whether the node gives one to `prefix`, and matches nothing else.
    is_whole: bool,
}

impl Literals {
    fn of(tree: &Tree, id: NodeId) -> Self {
        let part = |body| Self { is_whole: false, ..Self::of(tree, body) };
        match *tree.node(id) {
            Node::Class(ref class) => class.only_symbol().map(Self::symbol).unwrap_or_default(),
            Node::Product(ref parts) => {
                Self::sequence(parts.iter().map(|&part| Self::of(tree, part)))
            }
            Node::Language(body) | Node::Group { body, .. } => Self::of(tree, body),
            Node::Left(_, body) | Node::Right(body, _) | Node::Repeat { body, min: 1.., .. } => {
                part(body)
            }
            Node::Call(Callee::Builtin(Builtin::And), ref parts) => parts
                .iter()
                .map(|&body| part(body))
                .max_by_key(|found| found.inner.len())
                .unwrap_or_default(),
            _ => Self::default(),
        }
    }

    fn symbol(symbol: Symbol) -> Self {
        let mut prefix = Vec::new();
        symbol.append_to(&mut prefix);
        Self { inner: prefix.clone(), prefix, is_whole: true }
    }

    fn sequence(parts: impl Iterator<Item = Self>) -> Self {
        let (mut all, mut run) = (Self { is_whole: true, ..Self::default() }, Vec::new());
        let keep_longer = |inner: &mut Vec<u8>, other: Vec<u8>| {
            if other.len() > inner.len() {
                *inner = other;
            }
        };
        for part in parts {
            run.extend(&part.prefix);
            all.prefix.extend(if all.is_whole { &part.prefix[..] } else { &[] });
            if !part.is_whole {
                all.is_whole = false;
                keep_longer(&mut all.inner, core::mem::take(&mut run));
                keep_longer(&mut all.inner, part.inner);
            }
        }
        keep_longer(&mut all.inner, run);
        all
    }
}
