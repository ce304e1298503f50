//! Skips the parts of a text in which no match can be, by a few rare bytes that every match holds.
//!
//! In `\w+\s+Holmes` those are `Holmes`, which `memchr` finds many bytes at a time. From such a *hit*,
//! an automaton runs back for as long as the text could be the start of `\w+\s+`, and the search
//! begins there.

use super::openings::Openings;
use crate::engine::accel::fingerprint::{probes, together};
use crate::engine::table::lazy_dfa::{DfaCache, LazyDfa};
use crate::engine::table::subset::MatchKind;
use crate::expr::{Alphabet, Anchor, Node, NodeId, Tree};
use crate::input::Haystack;
use crate::plan::analysis::Analysis;
use crate::plan::graph::image::BooleanNfa;
use crate::prelude::*;
use crate::simd::probes::Probes;
use memchr::memmem::Finder;
use regex_syntax::hir::Look;

/// Rough costs, in steps of the automaton: of a byte that is skipped, and of a hit.
const WORD_SCAN: f64 = 0.02;
const PROBE_SCAN: f64 = 0.06;
const HIT: f64 = 14.0;
const INNER_HIT: f64 = 28.0;
/// Rare bytes are sought among this many factors of this many alternatives.
const MOST_FACTORS: usize = 32;
const MOST_ALTERNATIVES: usize = 16;

enum Needle {
    Word(Box<Finder<'static>>),
    Probes(Probes),
    /// The same, where the first byte is the line end before the match.
    LineStart(Probes),
}

pub(super) struct Prefilter {
    needle: Option<Needle>,
    /// Whether the expression matches its needle and nothing else.
    is_whole: bool,
    /// Reads back from a hit, unless the needle starts every match.
    prefixes: Option<Box<LazyDfa>>,
}

impl Prefilter {
    pub const NONE: Self = Self { needle: None, is_whole: false, prefixes: None };

    pub fn new(tree: &Tree, analysis: &Analysis, capacity: usize) -> Self {
        if tree.alphabet == Alphabet::Tokens {
            return Self::NONE;
        }
        let whole = factors(tree, tree.root);
        let (word, length) = literal(tree, &whole);
        if length == whole.len()
            && length > 0
            && analysis.has_exact_image(tree, tree.root)
            && is_plain(tree, tree.root)
        {
            return Self { needle: Some(Needle::word(&word)), is_whole: true, prefixes: None };
        }
        let products = match whole.first().map(|&first| tree.node(first)) {
            Some(Node::Sum(parts)) if whole.len() == 1 && parts.len() <= MOST_ALTERNATIVES => {
                parts.iter().map(|&part| factors(tree, part)).collect()
            }
            _ => vec![whole],
        };
        let openings = &mut Openings::new(tree, analysis);
        let splits: Vec<usize> =
            products.iter().map(|parts| best_split(tree, openings, parts)).collect();
        let options = [vec![0; products.len()], splits].map(|splits| {
            let rests: Vec<_> =
                products.iter().zip(&splits).map(|(parts, &at)| &parts[at..]).collect();
            Some((needle(tree, openings, &rests, splits.iter().any(|&at| at > 0))?, splits))
        });
        let best = options.into_iter().flatten().min_by(|a, b| a.0.1.total_cmp(&b.0.1));
        let Some(((needle, ..1.0), splits)) = best else { return Self::NONE };
        let before: Vec<_> =
            products.iter().zip(splits).map(|(parts, at)| parts[..at].to_vec()).collect();
        let prefixes = before.iter().any(|parts| !parts.is_empty()).then(|| {
            Box::new(LazyDfa::new(
                BooleanNfa::of_prefixes(tree, analysis, &before),
                MatchKind::All,
                capacity,
            ))
        });
        Self { needle: Some(needle), is_whole: false, prefixes }
    }

    pub fn is_none(&self) -> bool {
        self.needle.is_none()
    }

    #[inline]
    pub fn whole_word(&self) -> Option<&Finder<'static>> {
        if let (Some(Needle::Word(word)), true) = (&self.needle, self.is_whole) {
            Some(word)
        } else {
            None
        }
    }

    /// The first offset in `range` at which a match can start, if the range ends at the first hit.
    #[inline(always)]
    pub fn earliest_start(
        &self,
        cache: &mut Option<DfaCache>,
        text: &Haystack<'_>,
        range: Range<usize>,
    ) -> usize {
        let hit = text.floor(range.end);
        let prefixes = self.prefixes.as_ref().filter(|_| range.start < hit);
        let Some(dfa) = prefixes else { return hit };
        let cache = cache.get_or_insert_with(|| dfa.cache());
        dfa.run_back(cache, text, range.start..hit).end().unwrap_or(hit)
    }
}

impl Needle {
    fn word(bytes: &[u8]) -> Self {
        Self::Word(Box::new(Finder::new(bytes).into_owned()))
    }
}

/// A product whose Boolean image includes that of the node.
fn factors(tree: &Tree, id: NodeId) -> Vec<NodeId> {
    match tree.node(id) {
        Node::Class(_) | Node::Sum(_) | Node::Repeat { .. } => vec![id],
        Node::Call(..) | Node::Near(..) => vec![id],
        Node::Anchor(_) | Node::Look { .. } | Node::Reference(_) | Node::Splice(_) => vec![id],
        node => node.children().iter().flat_map(|&part| factors(tree, part)).collect(),
    }
}

fn is_line_start(tree: &Tree, id: NodeId) -> bool {
    let lines = [Look::StartLF, Look::StartCRLF];
    matches!(*tree.node(id), Node::Anchor(anchor) if lines.map(Anchor::of).contains(&anchor))
}

/// Whether the node has no scalar or other weight, which might be zero.
fn is_plain(tree: &Tree, id: NodeId) -> bool {
    let weighs =
        |id| matches!(tree.node(id), Node::Left(..) | Node::Right(..) | Node::Weighted(..));
    !tree.under(id).into_iter().any(weighs)
}

/// The word that the first factors spell, and their number.
fn literal(tree: &Tree, parts: &[NodeId]) -> (Vec<u8>, usize) {
    let symbol = |&id: &NodeId| {
        if let Node::Class(class) = tree.node(id) { class.only_symbol() } else { None }
    };
    let mut word = Vec::new();
    let length = parts.iter().map_while(symbol).map(|symbol| symbol.append_to(&mut word)).count();
    (word, length)
}

/// The factor of a product from which the rarest bytes start. No call may come before it.
fn best_split(tree: &Tree, openings: &mut Openings<'_>, parts: &[NodeId]) -> usize {
    let has_call =
        |id| tree.under(id).into_iter().any(|id| matches!(tree.node(id), Node::Call(..)));
    let splits =
        (0..parts.len().min(MOST_FACTORS)).take_while(|&at| at == 0 || !has_call(parts[at - 1]));
    let costs =
        splits.filter_map(|at| Some((at, needle(tree, openings, &[&parts[at..]], at > 0)?.1)));
    costs.min_by(|a, b| a.1.total_cmp(&b.1)).map_or(0, |best| best.0)
}

/// The best way to find where one of these products starts, and its cost for each byte of text.
fn needle(
    tree: &Tree,
    openings: &mut Openings<'_>,
    products: &[&[NodeId]],
    is_inner: bool,
) -> Option<(Needle, f64)> {
    let hit = if is_inner { INNER_HIT } else { HIT };
    let word = if let [only] = products { literal(tree, only).0 } else { Vec::new() };
    let rate = together(word.iter().map(|&byte| openings.frequencies.share(byte)));
    let by_word = (!word.is_empty()).then(|| (Needle::word(&word), WORD_SCAN + hit * rate));
    let starts_line =
        products.iter().all(|parts| parts.first().is_some_and(|&first| is_line_start(tree, first)));
    let all = products.iter().flat_map(|parts| openings.of_product(parts, starts_line)).collect();
    let kind = if starts_line { Needle::LineStart } else { Needle::Probes };
    let by_probes = probes(all, &openings.frequencies)
        .map(|found| (kind(found.probes), PROBE_SCAN + hit * found.hits));
    by_word.into_iter().chain(by_probes).min_by(|a, b| a.1.total_cmp(&b.1))
}

/// Uses a prefilter on one text, and sets it aside for a while when its hits come too thick.
#[derive(Default)]
pub(super) struct Skipper {
    hits: usize,
    skipped: usize,
    off_until: usize,
}

impl Skipper {
    #[inline]
    pub fn is_on(&self, prefilter: &Prefilter, at: usize) -> bool {
        prefilter.needle.is_some() && at >= self.off_until
    }

    /// The first hit from `from` on. While the prefilter is off, every offset is one.
    #[inline(always)]
    pub fn next_hit(
        &mut self,
        prefilter: &Prefilter,
        text: &Haystack<'_>,
        from: usize,
    ) -> Option<usize> {
        const TRIAL: usize = 64;
        const LEAST_SKIP: usize = 8;
        const REST: usize = 1 << 15;
        let skip = match &prefilter.needle {
            Some(Needle::Word(word)) if from >= self.off_until => {
                word.find(&text.bytes()[from..])?
            }
            Some(Needle::Probes(probes)) if from >= self.off_until => {
                probes.find(&text.bytes()[from..])?
            }
            Some(Needle::LineStart(probes)) if from >= self.off_until.max(1) => {
                probes.find(&text.bytes()[from - 1..])?
            }
            _ => return Some(from),
        };
        (self.hits, self.skipped) = (self.hits + 1, self.skipped + skip);
        if self.hits == TRIAL {
            let off_until = if self.skipped < TRIAL * LEAST_SKIP { from + REST } else { 0 };
            *self = Self { off_until, ..Self::default() };
        }
        Some(from + skip)
    }
}
