//! What the [scans](super::scan) of one expression share. Each part is built when a text first needs it.
//!
//! A search for `Holmes` builds no automaton, and nor does one for `\w{10}` in `abc`. A prefilter takes longer to choose than
//! the automaton takes to read a page, so it waits until there has been that much text.

use super::batch::Batch;
use super::outline::Outline;
use super::overshoot::Overshoot;
use super::prefilter::Prefilter;
use super::skipper::Skipper;
use crate::engine::patience::Patience;
use crate::engine::pool::{Lease, Pool};
use crate::engine::reserve::Reserve;
use crate::engine::table::lazy_dfa::{DfaCache, LazyDfa};
use crate::engine::table::subset::MatchKind;
use crate::expr::Tree;
use crate::plan::analysed::Analysed;
use crate::plan::analysis::Analysis;
use crate::plan::graph::Direction;
use crate::plan::graph::image::BooleanNfa;
use crate::prelude::*;
use once_cell::race::OnceBox;

/// The bytes that pay for a prefilter, and those that a search counts for besides its text. A text counts once for its glance, and
/// once more if an automaton must read through it.
const BYTES_FOR_A_PREFILTER: usize = 1 << 14;
const BYTES_FOR_A_CALL: usize = 16;

/// The guess at a prefilter's cost for each byte is rough, and a [`Skipper`] will know better. So one is tried unless it seems this bad.
const HOPELESS: f64 = 6.0;
/// An anchored search needs none. It takes one only to rule out short lines, and only if the hits seem this rare.
const WORTH_A_GLANCE: f64 = 0.15;

/// The longest text that gets a glance. In a longer one, setting up a search takes no time to speak of, and an anchored search may
/// read less than a prefilter would.
const LONGEST_GLANCE: usize = 256;

/// What was seen of a text that may have a match.
#[derive(Clone, Copy, Default)]
pub(crate) struct Glance {
    /// That of the first prefilter.
    pub(super) hit: Option<usize>,
}

/// How the matches are found.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Method {
    /// The expression is one word or a few letters, and each hit of its prefilter is a match.
    Word,
    /// By one run from that end of the text.
    FromStart,
    FromEnd,
    Anywhere,
}

pub(crate) struct Scanner {
    pub(super) outline: Outline,
    pub(super) method: Method,
    /// Whether the Boolean image has just the expression's words. If not, only the starts of its matches count.
    pub(super) is_exact: bool,
    /// Whether each search can go on from the end of the last match, with no assertion to test there.
    pub(super) has_batches: bool,
    capacity: usize,
    reserve: Reserve,
    forward: OnceBox<LazyDfa>,
    backward: OnceBox<LazyDfa>,
    prefilters: OnceBox<Vec<Prefilter>>,
    patience: Patience,
    caches: Pool<Caches>,
}

/// All that a search changes. A thread keeps it for its next.
pub(super) struct Caches {
    pub forward: Option<DfaCache>,
    pub backward: Option<DfaCache>,
    pub prefixes: Option<DfaCache>,
    pub skipper: Skipper,
    // The rest is of one search. It is here so that a search that needs no caches has nothing to set up.
    pub batch: Batch,
    /// The units that the automata have read, and those of them that lay past the ends of matches.
    pub read: usize,
    pub overshot: usize,
    /// What guards against the latter, once they are many.
    pub guard: Option<Box<Overshoot>>,
}

impl Caches {
    fn new() -> Self {
        Self {
            forward: None,
            backward: None,
            prefixes: None,
            skipper: Skipper::NEW,
            batch: Batch::default(),
            read: 0,
            overshot: 0,
            guard: None,
        }
    }
}

/// What a scanner was made from, and builds its parts from.
#[derive(Clone, Copy)]
pub(super) struct Source<'p> {
    pub tree: &'p Tree,
    pub analysis: &'p Analysis,
}

impl<'p> Source<'p> {
    #[inline(always)]
    pub fn of<W>(source: &'p Analysed<W>) -> Self {
        Self { tree: &source.formula.tree, analysis: &source.analysis }
    }
}

impl Scanner {
    pub fn new(tree: &Tree, analysis: &Analysis, limits: &Limits, reserve: &Reserve) -> Self {
        let is_exact = analysis.has_exact_image(tree, tree.root);
        let (outline, word) =
            (Outline::new(tree, analysis), Prefilter::of_only_word(tree, analysis));
        let method = match word {
            Some(_) => Method::Word,
            None if outline.starts_text => Method::FromStart,
            None if outline.ends_text && is_exact => Method::FromEnd,
            None => Method::Anywhere,
        };
        Self {
            outline,
            method,
            is_exact,
            has_batches: is_exact && !tree.facts(tree.root).has_assertion,
            capacity: limits.cache,
            reserve: reserve.clone(),
            forward: OnceBox::new(),
            backward: OnceBox::new(),
            prefilters: word
                .map_or_else(OnceBox::new, |word| OnceBox::with_value(Box::new(vec![word]))),
            patience: Patience::new(BYTES_FOR_A_PREFILTER, BYTES_FOR_A_CALL),
            caches: Pool::new(),
        }
    }

    /// `None` if the length of a text, or a prefilter, shows that it has no match from `from` on. That is all that most lines cost.
    #[inline(always)]
    pub(super) fn glance(&self, source: Source<'_>, bytes: &[u8], from: usize) -> Option<Glance> {
        let rest = bytes.len() - from;
        let prefilters = self.prefilters().unwrap_or_else(|| self.earn_prefilters(source, rest));
        if !self.outline.fits(from, bytes.len()) {
            return None;
        }
        match prefilters.first().filter(|_| rest <= LONGEST_GLANCE) {
            Some(prefilter) => Some(Glance { hit: Some(prefilter.next_hit(bytes, from)?) }),
            None => Some(Glance::default()),
        }
    }

    /// The automaton that finds the end of the leftmost match.
    #[inline(always)]
    pub(super) fn forward(&self, Source { tree, analysis }: Source<'_>) -> &LazyDfa {
        self.forward.get_or_init(|| {
            let (nfa, kind) = match tree.is_searched_by_priority() {
                true => (BooleanNfa::by_priority(tree, analysis), MatchKind::First),
                false => {
                    let kind = if self.is_exact { MatchKind::Longest } else { MatchKind::Shortest };
                    (BooleanNfa::new(tree, analysis, tree.root, Direction::Forward), kind)
                }
            };
            Box::new(
                LazyDfa::new(nfa, kind, self.capacity - self.capacity / 4)
                    .drawing_on(&self.reserve),
            )
        })
    }

    /// The one that reads back from there to its start.
    #[inline(always)]
    pub(super) fn backward(&self, Source { tree, analysis }: Source<'_>) -> &LazyDfa {
        self.backward.get_or_init(|| {
            let nfa = BooleanNfa::new(tree, analysis, tree.root, Direction::Backward);
            Box::new(LazyDfa::new(nfa, MatchKind::All, self.capacity / 8).drawing_on(&self.reserve))
        })
    }

    /// The prefilters, if they have been paid for.
    #[inline(always)]
    pub(super) fn prefilters(&self) -> Option<&[Prefilter]> {
        self.prefilters.get().map(Vec::as_slice)
    }

    /// Counts a text of this length towards the prefilters, and gives them if that has paid for them.
    #[inline(never)]
    pub(super) fn earn_prefilters(
        &self,
        Source { tree, analysis }: Source<'_>,
        length: usize,
    ) -> &[Prefilter] {
        if !self.patience.runs_out(length) {
            return &[];
        }
        let most_cost = if self.method == Method::Anywhere { HOPELESS } else { WORTH_A_GLANCE };
        self.prefilters
            .get_or_init(|| Box::new(Prefilter::all(tree, analysis, self.capacity / 8, most_cost)))
    }

    /// The caches of one search, which it takes at their first use.
    #[inline(always)]
    pub(super) fn lease<'a, 'p>(
        &'p self,
        held: &'a mut Option<Lease<'p, Caches>>,
    ) -> &'a mut Caches {
        match held {
            Some(caches) => caches,
            None => {
                let caches = held.insert(self.caches.lease(Caches::new));
                caches.batch.clear();
                (caches.read, caches.overshot, caches.guard) = (0, 0, None);
                caches
            }
        }
    }
}
