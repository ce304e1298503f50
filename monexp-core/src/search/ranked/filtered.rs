//! A pass that reads only the text before the ends that a [`LaneFilter`] lets through.

use super::pass::{Pass, PausedPass, Span};
use crate::algebra::weights::cost::cost_of;
use crate::engine::accel::lanes::filter::LaneFilter;
use crate::input::Haystack;
use crate::prelude::*;

pub(crate) struct Filtered<'p, P>(pub P, pub LaneFilter<'p>);

impl<W: Semiring, P: Pass<W>> Pass<W> for Filtered<'_, P> {
    fn restart(&mut self, at: usize) {
        self.0.restart(at);
    }

    fn at(&self) -> usize {
        self.0.at()
    }

    fn advance(
        &mut self,
        text: &Haystack<'_>,
        limit: usize,
        bound: &W,
        work: &mut u64,
    ) -> Result<Option<Span<W>>> {
        let (Self(pass, filter), cost) = (self, cost_of(bound).unwrap_or(f64::INFINITY));
        while pass.at() < limit {
            let part = filter.next(text, pass.at()..limit, cost, &mut |_| true);
            if part.start > pass.at() {
                pass.restart(part.start);
            }
            if let found @ Some(_) = pass.advance(text, part.end, bound, work)? {
                return Ok(found);
            }
        }
        Ok(None)
    }

    fn horizon(&self) -> usize {
        self.0.horizon()
    }

    fn threatens(&self, span: &Span<W>) -> bool {
        self.0.threatens(span)
    }

    fn pause(&mut self) -> Option<PausedPass> {
        self.0.pause()
    }

    fn unpause(&mut self, threads: PausedPass) {
        self.0.unpause(threads);
    }
}
