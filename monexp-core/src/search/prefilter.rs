//! Skips the parts of a text in which no match can be, by a few rare bytes that every match holds.
//!
//! In `\w+\s+Holmes` those are `Holmes`, which a vector scan finds many bytes at a time. From such a *hit*,
//! an automaton runs back for as long as the text could be the start of `\w+\s+`, and the search
//! begins there.

use super::openings::Openings;
use super::skipper::Skipper;
use crate::engine::accel::fingerprint::{of_word, probes, together};
use crate::engine::accel::frequencies::Frequencies;
use crate::engine::table::lazy_dfa::{DfaCache, LazyDfa};
use crate::engine::table::subset::MatchKind;
use crate::expr::{Alphabet, Anchor, Node, NodeId, Tree};
use crate::input::Haystack;
use crate::plan::analysis::Analysis;
use crate::plan::graph::image::BooleanNfa;
use crate::prelude::*;
use crate::simd::probes::{Probe, Probes};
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
    needle: Needle,
    /// Reads back from a hit, unless the needle starts every match.
    prefixes: Option<Box<LazyDfa>>,
}

impl Prefilter {
    /// One whose hits are the matches, if the expression is no more than a word, or one of a few letters.
    pub fn of_only_word(tree: &Tree, analysis: &Analysis) -> Option<Self> {
        let lengths = analysis.lengths(tree.root);
        if lengths.max != Some(lengths.min) || lengths.min == 0 {
            return None;
        }
        let whole = factors(tree, tree.root);
        let (word, length) = literal(tree, &whole);
        let needle = match (length == whole.len(), &whole[..]) {
            _ if !analysis.has_exact_image(tree, tree.root) || !is_plain(tree, tree.root) => {
                return None;
            }
            (true, _) => Needle::word(&word, Frequencies::in_text_for_tree(tree)),
            (false, &[only]) => Needle::few_letters(tree, only)?,
            _ => return None,
        };
        Some(Self { needle, prefixes: None })
    }

    /// One for the start of a match and one for its rarest part, the more promising first. It leaves out any that seems to cost
    /// more for each byte than so many steps of the automaton.
    pub fn all(tree: &Tree, analysis: &Analysis, capacity: usize, most_cost: f64) -> Vec<Self> {
        if tree.alphabet == Alphabet::Tokens {
            return Vec::new();
        }
        let whole = factors(tree, tree.root);
        let products = match whole.first().map(|&first| tree.node(first)) {
            Some(Node::Sum(parts)) if whole.len() == 1 && parts.len() <= MOST_ALTERNATIVES => {
                parts.iter().map(|&part| factors(tree, part)).collect()
            }
            _ => vec![whole],
        };
        let openings = &mut Openings::new(tree, analysis);
        let splits: Vec<usize> =
            products.iter().map(|parts| best_split(tree, openings, parts)).collect();
        let mut options = vec![vec![0; products.len()], splits];
        options.dedup();
        let mut all = Vec::new();
        for splits in options {
            let (before, rests): (Vec<_>, Vec<_>) = (products.iter().zip(&splits))
                .map(|(parts, &at)| (parts[..at].to_vec(), &parts[at..]))
                .unzip();
            let is_inner = splits.iter().any(|&at| at > 0);
            let found = needle(tree, openings, &rests, is_inner);
            let Some((needle, cost)) = found.filter(|found| found.1 < most_cost) else { continue };
            let prefixes = is_inner.then(|| {
                let nfa = BooleanNfa::of_prefixes(tree, analysis, &before);
                Box::new(LazyDfa::new(nfa, MatchKind::All, capacity))
            });
            all.push((cost, Self { needle, prefixes }));
        }
        if matches!(all[..], [(first, _), (second, _)] if second < first) {
            all.reverse();
        }
        all.into_iter().map(|(_, prefilter)| prefilter).collect_vec()
    }

    /// The first hit from `from` on.
    #[inline(always)]
    pub fn next_hit(&self, bytes: &[u8], from: usize) -> Option<usize> {
        let skipped = match &self.needle {
            Needle::Word(word) => word.find(&bytes[from..]),
            Needle::Probes(probes) => probes.find(&bytes[from..]),
            Needle::LineStart(_) if from == 0 => Some(0),
            Needle::LineStart(probes) => probes.find(&bytes[from - 1..]),
        };
        Some(from + skipped?)
    }

    /// The first hit from `from` on, and the first offset at which a match can start.
    #[inline(always)]
    pub fn skip(
        &self,
        cache: &mut Option<DfaCache>,
        skipper: &mut Skipper,
        text: &Haystack<'_>,
        from: usize,
    ) -> Option<(usize, usize)> {
        let hit = self.next_hit(text.bytes(), from)?;
        Some((hit, self.earliest_start(cache, skipper, text, from..hit)))
    }

    /// The first offset in `range` at which a match can start, if the range ends at the first hit.
    #[inline(always)]
    pub fn earliest_start(
        &self,
        cache: &mut Option<DfaCache>,
        skipper: &mut Skipper,
        text: &Haystack<'_>,
        range: Range<usize>,
    ) -> usize {
        let hit = text.floor(range.end);
        let Some(dfa) = self.prefixes.as_ref().filter(|_| range.start < hit) else {
            skipper.count_hit(hit - range.start, HIT as usize);
            return hit;
        };
        let cursor = dfa.run_back(dfa.cache_in(cache), text, range.start..hit);
        skipper.count_hit(cursor.at.saturating_sub(range.start), INNER_HIT as usize);
        cursor.end().unwrap_or(hit)
    }
}

impl Needle {
    /// For a small class in ASCII. The matches of a larger one come so thick that an automaton's batches are faster.
    fn few_letters(tree: &Tree, id: NodeId) -> Option<Self> {
        const MOST_LETTERS: usize = 8;
        let Node::Class(class) = tree.node(id) else { return None };
        let ranges = class.ranges(tree.alphabet);
        let is_few = ranges.last()?.1 < 0x80 && class.size(tree.alphabet) <= MOST_LETTERS;
        let letters = ranges.iter().flat_map(|&(low, high)| low as u8..=high as u8);
        is_few.then(|| Self::Probes(Probes::new(vec![Probe::of_bytes(letters)], 1)))
    }

    fn word(bytes: &[u8], frequencies: Frequencies) -> Self {
        let by_memchr = || Self::Word(Box::new(Finder::new(bytes).into_owned()));
        of_word(bytes, frequencies).map_or_else(by_memchr, Self::Probes)
    }
}

/// A product whose Boolean image includes that of the node.
pub(super) fn factors(tree: &Tree, id: NodeId) -> Vec<NodeId> {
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
    let by_word = (!word.is_empty())
        .then(|| (Needle::word(&word, openings.frequencies), WORD_SCAN + hit * rate));
    let starts_line =
        products.iter().all(|parts| parts.first().is_some_and(|&first| is_line_start(tree, first)));
    let all = products.iter().flat_map(|parts| openings.of_product(parts, starts_line)).collect();
    let kind = if starts_line { Needle::LineStart } else { Needle::Probes };
    let by_probes = probes(all, &openings.frequencies)
        .map(|found| (kind(found.probes), PROBE_SCAN + hit * found.hits));
    by_word.into_iter().chain(by_probes).min_by(|a, b| a.1.total_cmp(&b.1))
}
