//! Which matches are settled, in a text of which more is to come.
//!
//! After `one tw`, a match of `Re(r"\w+")` may still be under way from the `t`, and from nowhere
//! earlier. So `one` is settled, and all before the `t` can be let go.

use crate::engine::pool::Pool;
use crate::engine::table::lazy_dfa::{DfaCache, LazyDfa};
use crate::engine::table::subset::MatchKind;
use crate::expr::assertion::LONGEST_CHARACTER;
use crate::expr::{Assertion, Node, Tree};
use crate::input::Haystack;
use crate::input::haystack::OwnedHaystack;
use crate::plan::analysis::Analysis;
use crate::plan::graph::image::BooleanNfa;
use crate::prelude::*;

/// How many symbols an assertion can see on each side of its offset.
#[derive(Clone, Copy, Default)]
pub(crate) struct Margins {
    pub behind: usize,
    pub ahead: usize,
}

impl Margins {
    /// `None` if there is no bound.
    pub fn of(tree: &Tree, analysis: &Analysis) -> Option<Self> {
        let anchors = || {
            tree.nodes().filter_map(|node| {
                if let Node::Anchor(anchor) = node { Some(anchor.assertion()) } else { None }
            })
        };
        let (behind, ahead) =
            (anchors().next().is_some(), anchors().any(Assertion::sees_next_symbol));
        let mut margins = Self { behind: behind.into(), ahead: ahead.into() };
        if tree.nodes().any(|node| tree.is_marked_anchor(node)) {
            margins = Self { behind: LONGEST_CHARACTER, ahead: LONGEST_CHARACTER };
        }
        for node in tree.nodes() {
            if let Node::Look { is_ahead, body, .. } = *node {
                let margin = if is_ahead { &mut margins.ahead } else { &mut margins.behind };
                *margin = margin.checked_add(analysis.lengths(body).max?)?;
            }
        }
        Some(margins)
    }
}

/// The marks of the look-arounds in a text that grows. They are right before the offset `stale`.
#[derive(Default)]
pub(crate) struct KnownMarks {
    pub marks: Vec<(u32, Vec<u64>)>,
    pub stale: usize,
}

impl KnownMarks {
    /// `text` with all its marks. Only its new end, and the symbols `behind` that, are given to `mark`.
    pub fn extended<'t, W: Semiring>(
        self,
        text: Haystack<'t>,
        behind: usize,
        mark: &dyn Fn(Haystack<'_>) -> Result<Haystack<'_>>,
    ) -> Result<Haystack<'t>> {
        let Self { mut marks, stale } = self;
        let Some(start) = text.back(stale, behind).filter(|_| !marks.is_empty()) else {
            return mark(text);
        };
        let mut tail = OwnedHaystack::<W>::default();
        tail.push(&text, start..text.len());
        let tail = mark(tail.borrow())?;
        for (number, bits) in &mut marks {
            bits.resize(text.len() / 64 + 1, 0);
            for at in stale..=text.len() {
                let bit = tail.marks_at(at - start) >> *number & 1;
                bits[at / 64] = bits[at / 64] & !(1 << (at % 64)) | bit << (at % 64);
            }
        }
        Ok(Haystack { marks, ..text })
    }
}

/// Reads the proper prefixes of matches from their ends.
pub(crate) struct OpenMatches {
    dfa: LazyDfa,
    longest: Option<usize>,
    caches: Pool<DfaCache>,
}

impl OpenMatches {
    pub fn new(tree: &Tree, analysis: &Analysis, limits: &Limits) -> Self {
        let nfa = BooleanNfa::of_proper_prefixes(tree, analysis);
        let dfa = LazyDfa::new(nfa, MatchKind::All, limits.cache / 4);
        Self { dfa, longest: analysis.lengths(tree.root).max, caches: Pool::new() }
    }

    /// No match that starts in `range` before this offset goes past the range's end.
    pub fn open(&self, text: &Haystack<'_>, Range { start, end }: Range<usize>) -> usize {
        let start =
            self.longest.and_then(|longest| text.back(end, longest)).unwrap_or(0).max(start);
        self.caches
            .with(|| self.dfa.cache(), |cache| self.dfa.run_back(cache, text, start..end).end())
            .unwrap_or(end)
    }
}
