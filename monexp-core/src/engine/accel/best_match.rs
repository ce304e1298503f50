//! The best match by lanes: the weight of `_* E _*` under least costs is that of the best match of `E`.
//!
//! Once `_* "Holmes"~2 _*` has seen `Holmez`, only an exact `Holmes` can change its weight. So only the text before an
//! end at which the [`LaneFilter`] allows a better match is read, each such part as a word of its own.

use super::lanes::filter::LaneFilter;
use super::lanes::rows::Rows;
use super::methods::Accelerated;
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

/// While the bound allows matches of any length, the engine reads a part that doubles from about this length.
const FIRST_PART: usize = 64;
/// So many parts are remembered.
const MOST_SEEN: usize = 256;

impl<W: Semiring> Accelerated<W> {
    pub(super) fn read_best_matches(
        &self,
        rows: &Rows,
        progress: &mut Progress<W>,
        chunk: &Input<'_>,
    ) -> Result<()> {
        let (mut filter, mut at, mut can_filter) = (LaneFilter::new(rows), 0, false);
        // Rounded costs cannot tell a tie from a gain, but a repeat of some text is no gain.
        let mut seen = OrderedSet::default();
        let mut is_new = |part: Range<usize>| {
            seen.truncate(MOST_SEEN);
            seen.insert(&chunk.bytes()[part])
        };
        while at < chunk.len() {
            let best = self.weight_so_far(progress, After::END)?;
            let bound = better_than(rows, &best);
            // The filter does not see the matches that began in an earlier chunk.
            can_filter = can_filter
                || filter.reach(bound).is_some_and(|reach| chunk.back(at, reach).is_some());
            let part = match can_filter {
                true => filter.next(chunk, at..chunk.len(), bound, &mut is_new),
                false => at..chunk.floor(chunk.len().min(2 * at + FIRST_PART)),
            };
            if part.start > at {
                Method::Lanes.tally(part.start - at);
                self.engine.start(progress, Side::Edge)?;
                progress.settled = Some(best);
            }
            at = part.end;
            self.read_all(progress, &chunk.slice(part))?;
        }
        Ok(())
    }
}
