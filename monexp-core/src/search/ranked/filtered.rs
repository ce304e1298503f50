//! A pass that reads only the text before the ends that a [`LaneFilter`] lets through.

use super::pass::{Pass, PausedPass, Span};
use crate::algebra::weights::cost::cost_of;
use crate::engine::accel::lanes::filter::LaneFilter;
use crate::engine::accel::lanes::rows::Rows;
use crate::input::Haystack;
use crate::prelude::*;

pub(crate) struct Filtered<'p, P> {
    pass: P,
    filter: LaneFilter<'p>,
}

impl<'p, P> Filtered<'p, P> {
    pub fn new(pass: P, rows: &'p Rows) -> Self {
        Self { pass, filter: LaneFilter::new(rows) }
    }
}

impl<W: Semiring, P: Pass<W>> Pass<W> for Filtered<'_, P> {
    fn restart(&mut self, at: usize) {
        self.pass.restart(at);
    }

    fn at(&self) -> usize {
        self.pass.at()
    }

    fn advance(
        &mut self,
        text: &Haystack<'_>,
        limit: usize,
        bound: &W,
        work: &mut u64,
    ) -> Result<Option<Span<W>>> {
        let Self { pass, filter } = self;
        let cost = cost_of(bound).unwrap_or(f64::INFINITY);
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
        self.pass.horizon()
    }

    fn threatens(&self, text: &Haystack<'_>, span: &Span<W>) -> bool {
        self.pass.threatens(text, span)
    }

    fn pause(&mut self) -> Option<PausedPass> {
        self.pass.pause()
    }

    fn unpause(&mut self, threads: PausedPass) {
        self.pass.unpause(threads);
    }
}
