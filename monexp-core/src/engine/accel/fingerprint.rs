//! The bytes with which a part of an expression can start, and the rarest few of them to look for: the fingerprint of
//! a prefilter such as Teddy.
//!
//! `(?i)hol|wat` starts with `[Hh][Oo][Ll]` or `[Ww][Aa][Tt]`. Each such *opening* gets a bucket of the vector scan, and
//! they are merged while they are too many.

use crate::algebra::Builtin;
use crate::expr::class::unrank;
use crate::expr::{Alphabet, Callee, Class, Node, NodeId, Tree};
use crate::plan::analysis::Analysis;
use crate::prelude::*;
use crate::simd::probes::{DEEPEST, Probe, Probes};
use regex_syntax::utf8::Utf8Sequences;

const BUCKETS: usize = 8;
const MOST_OPENINGS: usize = 16;

/// A bit for each byte.
type Bytes = [u128; 2];

/// The bytes allowed at each of the first offsets.
#[derive(Clone, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Opening {
    /// Whether more may come before the part ends.
    is_cut: bool,
    bytes: Vec<Bytes>,
}

impl Opening {
    const UNKNOWN: Self = Self { is_cut: true, bytes: Vec::new() };

    fn merge(&mut self, other: &Self) {
        self.is_cut |= other.is_cut || self.bytes.len() != other.bytes.len();
        self.bytes.truncate(other.bytes.len());
        for (own, more) in self.bytes.iter_mut().zip(&other.bytes) {
            *own = [own[0] | more[0], own[1] | more[1]];
        }
    }
}

/// At most `most` openings that allow all that these do.
fn merged(all: Vec<Opening>, most: usize) -> Vec<Opening> {
    let mut all = sorted(all);
    all.dedup();
    let size = all.len().div_ceil(most).max(1);
    let merge = |alike: &[Opening]| {
        let mut first = alike[0].clone();
        alike[1..].iter().for_each(|other| first.merge(other));
        first
    };
    all.chunks(size).map(merge).collect_vec()
}

fn cut(mut all: Vec<Opening>) -> Vec<Opening> {
    all.iter_mut().for_each(|opening| opening.is_cut = true);
    all
}

fn joined(firsts: Vec<Opening>, seconds: &[Opening]) -> Vec<Opening> {
    let (mut all, open): (Vec<_>, Vec<_>) = firsts.into_iter().partition(|first| first.is_cut);
    for (first, second) in
        open.iter().flat_map(|first| seconds.iter().map(move |second| (first, second)))
    {
        let bytes = first.bytes.iter().chain(&second.bytes).copied().take(DEEPEST).collect_vec();
        all.push(Opening { is_cut: second.is_cut || bytes.len() == DEEPEST, bytes });
    }
    merged(all, MOST_OPENINGS)
}

/// Finds the openings of the nodes of one tree, each once.
pub(crate) struct Openings<'a> {
    tree: &'a Tree,
    analysis: &'a Analysis,
    known: Map<NodeId, Vec<Opening>>,
    /// Whether the expression names a script of its own, which the text is then likely to be in.
    is_foreign: bool,
}

impl<'a> Openings<'a> {
    pub fn new(tree: &'a Tree, analysis: &'a Analysis) -> Self {
        let is_wide = |class: &Class| {
            class.ranges(tree.alphabet).first().is_some_and(|range| range.0 >= 0x370)
        };
        let is_foreign =
            tree.nodes().any(|node| matches!(node, Node::Class(class) if is_wide(class)));
        Self { tree, analysis, known: Map::default(), is_foreign }
    }

    /// The openings of a product, after a line end if `follows_line_end`.
    pub fn of_product(&mut self, parts: &[NodeId], follows_line_end: bool) -> Vec<Opening> {
        let line_end = follows_line_end.then_some([1 << b'\n' | 1 << b'\r', 0]);
        let mut all = vec![Opening { is_cut: false, bytes: line_end.into_iter().collect_vec() }];
        for &part in parts {
            if all.iter().any(|opening| !opening.is_cut) {
                all = joined(all, &self.of(part));
            }
        }
        all
    }

    fn of(&mut self, id: NodeId) -> Vec<Opening> {
        if let Some(known) = self.known.get(&id) {
            return known.clone();
        }
        let (tree, analysis) = (self.tree, self.analysis);
        let mut union = |parts: &[NodeId]| {
            merged(parts.iter().flat_map(|&part| self.of(part)).collect_vec(), MOST_OPENINGS)
        };
        let all = match *tree.node(id) {
            Node::Class(ref class) => of_class(class, tree.alphabet),
            Node::Sum(ref parts) => union(parts),
            Node::Repeat { body, min, max } => {
                let (body, copies) = (self.of(body), max.unwrap_or(usize::MAX));
                let last = if copies > DEEPEST { Opening::UNKNOWN } else { Opening::default() };
                (0..copies.min(DEEPEST)).rfold(vec![last], |rest, copy| {
                    let mut taken = joined(body.clone(), &rest);
                    taken.extend((copy >= min).then(Opening::default));
                    taken
                })
            }
            Node::Call(Callee::Builtin(Builtin::And), ref parts) => {
                let depth =
                    |all: &Vec<Opening>| all.iter().map(|opening| opening.bytes.len()).min();
                cut(parts.iter().map(|&part| self.of(part)).max_by_key(depth).unwrap_or_default())
            }
            Node::Call(_, ref parts) if analysis.preserves_zero(id) => union(parts),
            Node::Call(..) | Node::Near(..) | Node::Reference(_) | Node::Splice(_) => {
                vec![Opening::UNKNOWN]
            }
            Node::Look { .. } => vec![Opening::default()],
            ref node => self.of_product(node.children(), false),
        };
        self.known.insert(id, all.clone());
        all
    }

    /// The best probes for these openings, and a guess at the share of offsets that pass.
    pub fn probes(&self, mut all: Vec<Opening>) -> Option<(Probes, f64)> {
        let depth =
            all.iter().map(|opening| opening.bytes.len()).min().filter(|&depth| depth > 0)?;
        all.iter_mut().for_each(|opening| opening.bytes.truncate(depth));
        let (buckets, mut probes) = (merged(cut(all), BUCKETS), Vec::new());
        for offset in 0..depth {
            let (mut probe, mut shares) = (Probe::at(offset), [0.0; BUCKETS]);
            for (index, bucket) in buckets.iter().enumerate() {
                let has = |byte: &u8| {
                    bucket.bytes[offset][usize::from(byte >> 7)] >> (byte & 0x7f) & 1 == 1
                };
                (0..=u8::MAX).filter(has).for_each(|byte| probe.allow(byte, index));
                let passing = (0..=u8::MAX).filter(|&byte| probe.buckets(byte) >> index & 1 == 1);
                shares[index] = passing.map(|byte| self.share(byte)).sum::<f64>().min(1.0);
            }
            probes.push((probe, shares));
        }
        let rate = |chosen: &[usize]| -> f64 {
            (0..buckets.len())
                .map(|bucket| together(chosen.iter().map(|&at| probes[at].1[bucket])))
                .sum()
        };
        let mut chosen = Vec::new();
        for _ in 0..depth.min(3) {
            let with = |offset: &usize| rate(&[&chosen[..], &[*offset]].concat());
            let unused = (0..depth).filter(|offset| !chosen.contains(offset));
            let best = unused.min_by(|a, b| with(a).total_cmp(&with(b)));
            // Another probe must save more than it costs.
            chosen.extend(
                best.filter(|best| chosen.is_empty() || rate(&chosen) - with(best) > 0.0002),
            );
        }
        Some((Probes(chosen.iter().map(|&at| probes[at].0).collect_vec()), rate(&chosen)))
    }

    /// A guess at the share of the text that is this byte.
    pub fn share(&self, byte: u8) -> f64 {
        match byte {
            b' ' => 0.15,
            0xc2..=0xef if self.is_foreign => 0.25,
            0x80..=0x8f | 0xb0..=0xbf if self.is_foreign => 0.015,
            0x80.. => 0.0005,
            _ if self.is_foreign => 0.002,
            b'e' | b't' | b'a' | b'o' | b'i' | b'n' | b's' | b'h' | b'r' => 0.06,
            b'j' | b'q' | b'x' | b'z' => 0.001,
            b'a'..=b'z' | b',' | b'.' | b'\n' => 0.015,
            b'!'..=b'~' | b'\t' | b'\r' => 0.001,
            _ => 0.0001,
        }
    }
}

/// The share of offsets that pass several tests. Rare bytes come together more often than by chance.
pub(crate) fn together(shares: impl Iterator<Item = f64>) -> f64 {
    shares.reduce(|all, share| all * (2.0 * share / (1.0 + share))).unwrap_or(1.0)
}

/// An opening for each length of UTF-8.
fn of_class(class: &Class, alphabet: Alphabet) -> Vec<Opening> {
    let mut all: [Opening; 4] = Default::default();
    let mut add = |ranges: &[(u8, u8)]| {
        let bytes = &mut all[ranges.len() - 1].bytes;
        bytes.resize(ranges.len(), [0; 2]);
        for (set, &(low, high)) in bytes.iter_mut().zip(ranges) {
            (low..=high).for_each(|byte| set[usize::from(byte >> 7)] |= 1 << (byte & 0x7f));
        }
    };
    for &(low, high) in class.ranges(alphabet).iter() {
        match alphabet {
            Alphabet::Bytes => add(&[(low as u8, high as u8)]),
            _ => Utf8Sequences::new(unrank(low), unrank(high)).for_each(|sequence| {
                add(&Vec::from_iter(sequence.into_iter().map(|r| (r.start, r.end))))
            }),
        }
    }
    all.into_iter().filter(|opening| !opening.bytes.is_empty()).collect_vec()
}
