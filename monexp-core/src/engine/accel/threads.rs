//! Shares one long word among threads, as in a parallel prefix sum.
//!
//! A thread does not know the registers at the start of its piece, but a linear step lets it read the piece for each of
//! them apart, and add the outcomes up later. So the word is cut where few registers can be in use: for `_* ab _*`, after
//! any symbol but `a`. Under least costs, pieces that overlap by the length of a match need no such care.

use super::best_match::BestMatch;
use super::lanes::filter::LaneFilter;
use super::methods::Accelerated;
use crate::algebra::weights::cost::weight_of;
use crate::engine::general::sparse::Scratch;
use crate::engine::interface::After;
use crate::engine::progress::Progress;
use crate::engine::vector::Registers;
use crate::expr::Side;
use crate::input::Input;
use crate::prelude::*;
use alloc::collections::BTreeMap;
use core::any::TypeId;
use rayon::prelude::*;

/// Fewer bytes than this are not worth another thread.
const FEWEST_BYTES: usize = 1 << 17;
/// A cut is sought within this many bytes.
const SOUGHT: usize = 1 << 10;

/// Only of these is it known that no product of weights that are not zero is rounded to zero.
fn can_underflow<W: Semiring>() -> bool {
    let exact = [TypeId::of::<u64>(), TypeId::of::<i64>()];
    !exact.contains(&TypeId::of::<W>()) && weight_of::<W>(0.0).is_none()
}

impl<W: Semiring> Accelerated<W> {
    pub(crate) fn share_among_threads(&self, word: &Input<'_>) -> Result<W> {
        let weigh = |range| self.weigh_word(&word.slice(range));
        let count = rayon::current_num_threads().min(word.len() / FEWEST_BYTES);
        if count < 2 {
            return weigh(0..word.len());
        }
        let cut = |index: usize| {
            word.floor(if index < count { word.len() / count * index } else { word.len() })
        };
        if let Ok(lanes) = &self.lanes
            && let Some(first) = self.best_in(lanes, word, 0..word.floor(SOUGHT))
            && let Some(reach) = LaneFilter::new(&lanes.with_ends).reach(lanes.better_than(&first))
        {
            // A match is settled one symbol after its end.
            let piece = |index| word.back(cut(index), reach + 1).unwrap_or(0)..cut(index + 1);
            let weights =
                (0..count).into_par_iter().map(|index| self.best_in(lanes, word, piece(index)));
            return weights
                .try_reduce(|| first.clone(), |a, b| Some(a.plus(&b)))
                .map_or_else(|| weigh(0..word.len()), Ok);
        }
        let cuts: Vec<_> = (1..count).map(|index| self.quiet_offset(word, cut(index))).collect();
        // Masks are found once for all the registers. A table reads the piece again for each, and a long
        // product of floats that starts from one may underflow where the word's does not.
        let has_table =
            (self.plain_table().is_some() || self.skip.is_ok()) && !can_underflow::<W>();
        match self.masks.is_ok() || has_table && cuts.iter().all(|cut| cut.1.len() < count) {
            true => self.weigh_pieces(word, &cuts),
            false => weigh(0..word.len()),
        }
    }

    /// The weight of the matches that are settled within `piece`, or that end the word there. `None` if the engine cannot start there.
    fn best_in(&self, lanes: &BestMatch, word: &Input<'_>, piece: Range<usize>) -> Option<W> {
        let progress = &mut Progress::new();
        self.engine.start(progress, Side::Edge).ok()?;
        if piece.start > 0 {
            let settled = self.settled(lanes, progress);
            self.give_registers(progress, settled).then_some(())?;
        }
        self.read_chunk(progress, &word.slice(piece.clone())).ok()?;
        match piece.end == word.len() {
            true => self.engine.weight(progress, After::END).ok(),
            false => Some(self.settled_weight(&self.settled(lanes, progress))),
        }
    }

    /// An offset soon after `from`, and a guess at the registers that can be in use there.
    fn quiet_offset(&self, word: &Input<'_>, from: usize) -> (usize, Vec<usize>) {
        let circuit = &self.circuit.circuit;
        let (mut used, mut at) = (Vec::from_iter(0..circuit.registers.len()), from);
        let (mut best, scratch) = ((at, used.clone()), &mut Scratch::new(circuit.ops.len()));
        while let Some((symbol, after)) = word.next(at).filter(|_| at < from + SOUGHT) {
            let ones = Vec::from_iter(used.iter().map(|&register| (register, W::one())));
            let next = self.circuit.after(&ones, symbol, scratch);
            (used, at) = (
                next.iter().map(|pair| pair.0).filter(|&own| Some(own) != self.total()).collect(),
                after,
            );
            if used.len() <= best.1.len() {
                best = (at, used.clone());
            }
        }
        best
    }

    fn weigh_pieces(&self, word: &Input<'_>, cuts: &[(usize, Vec<usize>)]) -> Result<W> {
        let piece = |index: usize| {
            word.slice(cuts[index].0..cuts.get(index + 1).map_or(word.len(), |next| next.0))
        };
        let progress = &mut Progress::new();
        self.engine.start(progress, Side::Edge)?;
        let (first, later): (_, Vec<_>) = rayon::join(
            || self.read_all(progress, &word.slice(0..cuts[0].0)),
            || {
                (0..cuts.len())
                    .into_par_iter()
                    .map(|index| self.outcomes(&cuts[index].1, &piece(index)))
                    .collect()
            },
        );
        first?;
        for (index, outcomes) in later.into_iter().enumerate() {
            let before = self.take_registers(progress);
            let after =
                outcomes.and_then(|outcomes| self.combine(&before, &cuts[index].1, &outcomes));
            // If the guess was wrong or a method gave way, the piece is read now that its start is known.
            if !after.is_some_and(|after| self.give_registers(progress, after)) {
                self.read_all(progress, &piece(index))?;
            }
        }
        self.engine.weight(progress, After::END)
    }

    /// The registers after `piece`, from a one in each of `starts` alone.
    fn outcomes(&self, starts: &[usize], piece: &Input<'_>) -> Option<Vec<Registers<W>>> {
        let mut all = Vec::from_iter(starts.iter().map(|&register| vec![(register, W::one())]));
        let is_read = match &self.masks {
            Ok(masks) if all.len() > 1 => masks.read(&mut all, piece) == piece.len(),
            _ => all.iter_mut().all(|registers| self.advance(registers, piece) == piece.len()),
        };
        is_read.then_some(all)
    }

    fn combine(
        &self,
        before: &[(usize, W)],
        starts: &[usize],
        outcomes: &[Registers<W>],
    ) -> Option<Registers<W>> {
        let mut after = BTreeMap::new();
        for (register, weight) in before {
            let kept = [(*register, W::one())];
            let is_kept = Some(*register) == self.total();
            for (to, k) in
                if is_kept { &kept[..] } else { &outcomes[starts.binary_search(register).ok()?] }
            {
                let sum = after.entry(*to).or_insert_with(W::zero);
                *sum = sum.plus(&weight.times(k));
            }
        }
        Some(after.into_iter().filter(|pair| !pair.1.is_zero()).collect())
    }
}
