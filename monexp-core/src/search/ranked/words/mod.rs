//! A search for the plain edit distance to a list of words, by [bit vectors](crate::engine::bit_vectors).
//!
//! A run forward gives the least cost at each end, but not where that match began. That takes a run back from the end, so it is done
//! only for an end that matters. For `"cat"~` within 1 in `cats`, the ends after `ca`, `cat` and `cats` are all within the bound, and
//! only the second is followed back. The [`pass`] does that.

mod pass;

use super::pass::Span;
use super::select::Search;
use crate::algebra::weights::cost::cost_of;
use crate::engine::bit_vectors::BitVectors;
use crate::expr::near::costs::Cost;
use crate::expr::near::words::EqualCosts;
use crate::expr::{Assertion, Tree};
use crate::input::Input;
use crate::plan::near_words::NearWords;
use crate::prelude::*;
use pass::WordPass;

/// The rows that bit vectors step at once.
const HEIGHT: usize = 64;

/// What the searches of one expression share.
pub(crate) struct WordSearcher {
    pub vectors: BitVectors,
    /// The letters of all the words.
    pub size: usize,
    costs: EqualCosts,
    /// The most edits that any search need allow.
    max: usize,
    /// What must hold at the start of a match, and at its end.
    before: Vec<Assertion>,
    after: Vec<Assertion>,
}

impl WordSearcher {
    pub fn new(tree: &Tree, limits: &Limits) -> Option<Self> {
        let near = NearWords::of(tree, tree.root).filter(|near| near.is_weighted)?;
        let vectors = BitVectors::new(tree, &near, limits)?;
        let NearWords { costs, before, after, .. } = near;
        // Where a match may start anywhere, one symbol is never further than this from the shortest word.
        let enough = if before.is_empty() { vectors.shortest.max(1) } else { usize::MAX };
        Some(Self {
            size: vectors.size(),
            max: costs.most_edits().min(enough),
            vectors,
            costs,
            before,
            after,
        })
    }

    /// The most edits within `bound`, which is loosened already.
    #[inline]
    fn edits_within<W: Semiring>(&self, bound: &W) -> Option<usize> {
        let edits = cost_of(bound)? / self.costs.each;
        (edits >= 0.0).then(|| self.max.min(edits as u32 as usize))
    }

    #[inline]
    fn span<W: Semiring>(&self, edits: usize, range: Range<usize>) -> Span<W> {
        Span { range, weight: self.costs.weight_of(edits) }
    }

    /// The first span in rank, if there is a quicker way to it than a pass.
    #[inline]
    pub fn best<W: Semiring>(&self, text: &Input<'_>) -> Option<Option<Span<W>>> {
        let is_plain = self.before.is_empty() && self.after.is_empty();
        let best = is_plain.then(|| self.vectors.best_part(text, self.max))??;
        Some(best.map(|(edits, range)| self.span(edits, range)))
    }

    /// Whether some part of `range` may be within `bound`. On a few symbols that is seen sooner than a pass is set up.
    #[inline]
    pub fn may_match<W: Semiring>(&self, text: &Input<'_>, range: Range<usize>, bound: &W) -> bool {
        self.edits_within(&Cost::loosened(bound))
            .is_some_and(|most| self.vectors.has_part_within(text, range, most))
    }

    /// A pass for `search`, unless following each end back would take longer than following each start forward does.
    #[inline]
    pub fn pass<W: Semiring>(
        &self,
        search: &Search<W>,
        open_end: Option<usize>,
    ) -> Option<WordPass<'_>> {
        let most = match search {
            Search::Within(bound) | Search::Overlapping(bound) => {
                self.edits_within(&Cost::loosened(bound))?
            }
            _ => self.max,
        };
        let is_cheap =
            most <= HEIGHT || self.before.is_empty() && !matches!(search, Search::Overlapping(_));
        is_cheap.then(|| WordPass::new(self, most, matches!(search, Search::Best), open_end))
    }
}
