//! The order of spans, and what reads a text for them.

use crate::expr::Tree;
use crate::expr::near::costs::Cost;
use crate::input::Haystack;
use crate::prelude::*;
use core::any::Any;

/// Whether `weight` is at least as good as `bound`, in a selective semiring.
#[inline]
pub(crate) fn is_within<W: Semiring>(weight: &W, bound: &W) -> bool {
    weight.plus(bound) == *weight
}

/// How spans are ranked: the best weight first, then the leftmost, then the longest.
#[derive(Clone, Copy)]
pub(crate) struct Ranking {
    /// Whether costs count to nine decimal places, so that `0.1 + 0.2` ties with `0.3`.
    is_rounded: bool,
}

impl Ranking {
    /// Where there is a `~`, costs are read as its `max` is.
    pub fn of(tree: &Tree) -> Self {
        Self { is_rounded: tree.facts(tree.root).has_near }
    }

    /// The worst weight that ties with `weight`.
    #[inline]
    pub fn loosened<W: Semiring>(self, weight: &W) -> W {
        if self.is_rounded { Cost::loosened(weight) } else { weight.clone() }
    }

    /// Whether `weight` beats `other` or ties with it.
    #[inline]
    pub fn is_no_worse<W: Semiring>(self, weight: &W, other: &W) -> bool {
        is_within(weight, &self.loosened(other))
    }

    /// Whether a span with this weight and start is not ranked after another, if it is no shorter.
    #[inline]
    pub fn leads<W: Semiring, O: Ord>(self, (weight, start): (&W, O), other: (&W, O)) -> bool {
        match start <= other.1 {
            true => self.is_no_worse(weight, other.0),
            false => !self.is_no_worse(other.0, weight),
        }
    }
}

#[derive(Clone)]
pub(crate) struct Span<W> {
    pub range: Range<usize>,
    pub weight: W,
}

impl<W: Semiring> Span<W> {
    /// Whether this is ranked before a span that ends earlier.
    pub fn leads(&self, earlier: &Self, ranking: Ranking) -> bool {
        ranking.leads((&self.weight, self.range.start), (&earlier.weight, earlier.range.start))
    }
}

/// The spans that a pass has under way, in a form that only that pass knows.
pub(crate) type PausedPass = Box<dyn Any + Send + Sync>;

/// Follows the spans that start from some offset on.
pub(crate) trait Pass<W> {
    /// Forgets all spans, and goes to the offset `at`.
    fn restart(&mut self, at: usize);

    /// The offset up to which the text was read.
    fn at(&self) -> usize;

    /// Reads on, up to `limit`, until a span within `bound` ends. It gives the first in rank of those
    /// that end there. The bound may only get tighter.
    fn advance(
        &mut self,
        text: &Haystack<'_>,
        limit: usize,
        bound: &W,
        work: &mut u64,
    ) -> Result<Option<Span<W>>>;

    /// The same, but it may pass over a span that is ranked after the one that it gives, or after a `rival` that ended earlier.
    fn advance_to_leader(
        &mut self,
        text: &Haystack<'_>,
        limit: usize,
        bound: &W,
        _rival: Option<&Span<W>>,
        work: &mut u64,
    ) -> Result<Option<Span<W>>> {
        self.advance(text, limit, bound, work)
    }

    /// If it has just passed over any: none of those starts before the start of this range, nor ends before its end.
    fn passed_over(&self) -> Option<Range<usize>> {
        None
    }

    /// No span that it is yet to give starts before this offset.
    fn horizon(&self) -> usize;

    /// Whether it may yet give a span that overlaps `span` and is ranked before it.
    fn threatens(&self, _: &Haystack<'_>, span: &Span<W>) -> bool {
        self.horizon() < span.range.end
    }

    /// Gives up the spans that are under way, unless they could not go on in a longer text.
    fn pause(&mut self) -> Option<PausedPass> {
        None
    }

    /// Goes on with what a pass of the same kind gave up.
    fn unpause(&mut self, _: PausedPass) {}
}
