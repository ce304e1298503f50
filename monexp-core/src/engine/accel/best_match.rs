//! The weight of `_* E _*` under least costs is that of the best match of `E`. So only the text before
//! an end at which the [`LaneFilter`] allows a better one is read, each such part as a word of its own.

use super::engine::{RegisterEngine, weight};
use super::lanes::filter::LaneFilter;
use super::lanes::rows::Rows;
use super::methods::Accelerators;
use super::tally::Method;
use crate::algebra::weights::cost::{PARTS, cost_of};
use crate::engine::interface::After;
use crate::engine::progress::Progress;
use crate::expr::Side;
use crate::input::Input;
use crate::prelude::*;

/// A bound that every match better than `best` is within.
pub(crate) fn better_than<W: Semiring>(rows: &Rows, best: &W) -> f64 {
    cost_of(best).unwrap_or(f64::INFINITY) - if rows.error == 0.0 { 0.5 / PARTS } else { 0.0 }
}

impl<W: Semiring> Accelerators<W> {
    pub(crate) fn sift(
        &self,
        rows: &Rows,
        engine: &dyn RegisterEngine<W>,
        progress: &mut Progress<W>,
        chunk: &Input<'_>,
    ) -> Result<()> {
        const FIRST: usize = 64;
        const MOST_SEEN: usize = 256;
        let (mut filter, mut at, mut is_clear) = (LaneFilter::new(rows), 0, false);
        // Rounded costs cannot tell a tie from a gain, but a repeat of some text is no gain.
        let mut seen = OrderedSet::default();
        let mut is_new = |part: Range<usize>| {
            seen.truncate(MOST_SEEN);
            seen.insert(&chunk.bytes()[part])
        };
        while at < chunk.len() {
            let best = weight(engine, progress, After::END)?;
            let bound = better_than(rows, &best);
            // The filter does not see the matches that began in an earlier chunk.
            is_clear = is_clear
                || filter.reach(bound).is_some_and(|reach| chunk.back(at, reach).is_some());
            let part = match is_clear {
                true => filter.next(chunk, at..chunk.len(), bound, &mut is_new),
                false => at..chunk.floor(chunk.len().min(2 * at + FIRST)),
            };
            if part.start > at {
                Method::Lanes.tally(part.start - at);
                engine.start(progress, Side::Edge)?;
                progress.settled = Some(best);
            }
            at = part.end;
            self.step(engine, progress, &chunk.slice(part))?;
        }
        Ok(())
    }
}
