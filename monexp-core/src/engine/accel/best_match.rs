//! The best match by lanes: the weight of `_* E _*` under least costs is that of the best match of `E`.
//!
//! Once `_* "Holmes"~2 _*` has seen `Holmez`, only an exact `Holmes` can change its weight. So only the text before an
//! end at which the [`LaneFilter`] allows a better match is read. Over the rest, the registers of the two `_*`s are kept, which
//! are *settled*, and the others are dropped.

use super::Planned;
use super::lanes::filter::LaneFilter;
use super::lanes::rows::{Extent, RowPlan, Rows};
use super::methods::Accelerated;
use super::tally::Method;
use crate::algebra::weights::cost::{PARTS, cost_of};
use crate::engine::general::sparse::{Scratch, SparseCircuit};
use crate::engine::progress::Progress;
use crate::engine::vector::Registers;
use crate::expr::Formula;
use crate::input::Input;
use crate::plan::blocks::Blocks;
use crate::prelude::*;

/// While the bound allows matches of any length, the engine reads a part that doubles from about this length.
const FIRST_PART: usize = 64;
/// So many parts are remembered.
const MOST_SEEN: usize = 256;

pub(crate) struct BestMatch {
    rows: Rows,
    /// The same rows, and the ways that only an end of the text allows. Their reach is what must be read at each end.
    pub with_ends: Rows,
    /// Whether each register keeps its weight on every symbol.
    is_settled: Vec<bool>,
}

impl BestMatch {
    /// For a homogeneous circuit.
    pub fn new<W: Semiring>(
        circuit: &SparseCircuit<W>,
        blocks: &Blocks,
        formula: &Formula<W>,
    ) -> Planned<Self> {
        let plan = RowPlan::of_circuit(&circuit.circuit)?;
        let rows = plan.rows(formula, blocks.alphabet, Extent::Inside)?;
        let with_ends = plan.rows(formula, blocks.alphabet, Extent::InsideOrAtEnds)?;
        let scratch = &mut Scratch::new(circuit.circuit.ops.len());
        let keeps_weight = |register: usize| {
            let alone = [(register, W::one())];
            (0..blocks.count()).all(|block| {
                circuit.after(&alone, blocks.sample(block), scratch).contains(&alone[0])
            })
        };
        Ok(Self {
            rows,
            with_ends,
            is_settled: (0..circuit.circuit.registers.len()).map(keeps_weight).collect_vec(),
        })
    }

    /// A bound that every match better than `best` is within.
    pub fn better_than<W: Semiring>(&self, best: &W) -> f64 {
        cost_of(best).unwrap_or(f64::INFINITY)
            - if self.rows.error == 0.0 { 0.5 / PARTS } else { 0.0 }
    }
}

impl<W: Semiring> Accelerated<W> {
    pub(super) fn settled(&self, lanes: &BestMatch, progress: &mut Progress<W>) -> Registers<W> {
        let mut registers = self.take_registers(progress);
        registers.retain(|pair| lanes.is_settled[pair.0]);
        registers
    }

    /// The weight of the matches that have reached these registers, which no later text can undo.
    pub(super) fn settled_weight(&self, settled: &Registers<W>) -> W {
        self.circuit.result(settled, &mut Scratch::new(self.circuit.circuit.ops.len()))
    }

    pub(super) fn read_best_matches(
        &self,
        lanes: &BestMatch,
        progress: &mut Progress<W>,
        chunk: &Input<'_>,
    ) -> Result<()> {
        let (mut filter, mut at_ends) =
            (LaneFilter::new(&lanes.rows), LaneFilter::new(&lanes.with_ends));
        // Rounded costs cannot tell a tie from a gain, but a repeat of some text is no gain.
        let mut seen = OrderedSet::default();
        let mut is_new = |part: Range<usize>| {
            seen.truncate(MOST_SEEN);
            seen.insert(&chunk.bytes()[part])
        };
        // A match is settled one symbol after its end, so the engine has `read` that much more than is `weighed`.
        let (mut weighed, mut read) = (0, 0);
        let mut last_part = None;
        let (mut known, mut bound) = (Registers::new(), f64::INFINITY);
        while read < chunk.len() {
            let settled = self.settled(lanes, progress);
            if settled != known {
                bound = lanes.better_than(&self.settled_weight(&settled));
                known.clone_from(&settled);
            }
            // The filter does not see the matches that began before the chunk, or at its start, nor those that need its end.
            if last_part.is_none()
                && let Some(reach) = at_ends.reach(bound)
                && chunk.back(weighed, reach).is_some()
            {
                last_part = chunk.back(chunk.len(), reach);
            }
            let part = match last_part {
                Some(last_part) => {
                    let part = filter.next(chunk, weighed..chunk.len(), bound, &mut is_new);
                    part.start.min(last_part)..part.end
                }
                None => weighed..chunk.floor(chunk.len().min(2 * weighed + FIRST_PART)),
            };
            if part.start > read && self.give_registers(progress, settled) {
                read += Method::Lanes.tally(part.start - read);
            }
            let end = chunk.next(part.end).map_or(part.end, |(_, after)| after);
            self.read_all(progress, &chunk.slice(read..end))?;
            (weighed, read) = (part.end, end);
        }
        Ok(())
    }
}
