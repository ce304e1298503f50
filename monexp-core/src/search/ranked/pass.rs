//! The order of spans, and what reads a text for them.

use crate::expr::Scene;
use crate::prelude::*;

/// Whether `weight` is at least as good as `bound`, in a selective semiring.
#[inline]
pub(crate) fn is_within<W: Semiring>(weight: &W, bound: &W) -> bool {
    weight.plus(bound) == *weight
}

/// Whether a span with this weight and start is not ranked after another, if it is no shorter.
#[inline]
pub(crate) fn leads<W: Semiring, O: Ord>((weight, start): (&W, O), other: (&W, O)) -> bool {
    if weight == other.0 { start <= other.1 } else { is_within(weight, other.0) }
}

#[derive(Clone)]
pub(crate) struct Span<W> {
    pub range: Range<usize>,
    pub weight: W,
}

impl<W: Semiring> Span<W> {
    /// Whether this is ranked before a span that ends earlier.
    pub fn leads(&self, earlier: &Self) -> bool {
        leads((&self.weight, self.range.start), (&earlier.weight, earlier.range.start))
    }
}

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
        text: &Scene<'_>,
        limit: usize,
        bound: &W,
        work: &mut u64,
    ) -> Result<Option<Span<W>>>;

    /// No span that it is yet to give starts before this offset.
    fn horizon(&self) -> usize;

    /// Whether it may yet give a span that overlaps `span` and is ranked before it.
    fn threatens(&self, span: &Span<W>) -> bool {
        self.horizon() < span.range.end
    }
}
