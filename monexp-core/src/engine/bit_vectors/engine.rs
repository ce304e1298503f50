//! Bit vectors as an engine, for whole words and streams.

use super::{BitVectors, Goal, Masks, Run};
use crate::engine::interface::{After, Engine, StateKey};
use crate::engine::patience::Patience;
use crate::engine::progress::Progress;
use crate::expr::Side;
use crate::expr::near::words::EqualCosts;
use crate::input::Input;
use crate::plan::analysed::Analysed;
use crate::plan::near_words::NearWords;
use crate::prelude::*;

/// The weighted table of a word of up to so many letters is faster than bit vectors, once it has met its states. Meeting them takes
/// about as long as weighing so many bytes. At 15 letters it is already slower.
const LONGEST_FOR_A_TABLE: usize = 9;
const PATIENCE: usize = 4 << 20;
/// The most edits where there is no bound. The largest number stands for no match.
const UNBOUNDED: usize = usize::MAX / 2;

pub(crate) struct DistanceEngine {
    vectors: BitVectors,
    costs: EqualCosts,
    /// The most edits that there may be.
    most: usize,
}

/// Its progress: the columns, and the distance so far.
#[derive(Clone)]
struct Reading(Run, usize);

impl DistanceEngine {
    /// `None` unless the expression is a plain edit distance. Without costs, a list has a table, which is faster.
    pub fn new<W: Semiring>(source: &Analysed<W>) -> Option<Self> {
        let tree = source.tree();
        let near = NearWords::of(tree, tree.root).filter(|near| {
            !source.facts.has_assertion && (near.is_weighted || near.words.len() == 1)
        })?;
        let vectors = BitVectors::new(tree, &near, source.limits())?;
        Some(Self { vectors, costs: near.costs, most: near.costs.most_edits().min(UNBOUNDED) })
    }

    /// The number of letters in all its words.
    pub fn letters(&self) -> usize {
        self.vectors.size()
    }

    /// How long it should weigh before a table takes its place, if one ever should.
    pub fn patience(&self) -> Option<Patience> {
        let is_short =
            self.vectors.letters.words().len() == 1 && self.vectors.longest <= LONGEST_FOR_A_TABLE;
        (is_short && self.most == UNBOUNDED).then(|| Patience::new(PATIENCE, 0))
    }

    #[inline(always)]
    fn weight_of<W: Semiring>(&self, edits: usize) -> W {
        if edits <= self.most { self.costs.weight_of(edits) } else { W::zero() }
    }

    fn reading<'p, W>(&self, progress: &'p mut Progress<W>) -> &'p mut Reading {
        progress.memory_or(|| self.first())
    }

    fn first(&self) -> Reading {
        Reading(
            self.vectors.forward.start(Goal { is_anchored: true, most: self.most }),
            self.vectors.shortest,
        )
    }
}

impl<W: Semiring> Engine<W> for DistanceEngine {
    fn start(&self, progress: &mut Progress<W>, _: Side) -> Result<()> {
        *self.reading(progress) = self.first();
        Ok(())
    }

    fn read(&self, progress: &mut Progress<W>, chunk: &Input<'_>) -> Result<()> {
        let Reading(run, distance) = self.reading(progress);
        self.vectors.read_on(run, distance, chunk);
        Ok(())
    }

    fn weight(&self, progress: &Progress<W>, _: After) -> Result<W> {
        Ok(self.weight_of(progress.started::<Reading>().1))
    }

    fn can_match(&self, progress: &Progress<W>) -> bool {
        let Some(&Reading(ref run, mut least)) = progress.memory() else { return true };
        self.vectors.forward.each_row(run, &mut |cost| least = least.min(cost));
        least <= self.most
    }

    fn state_key(&self, progress: &Progress<W>) -> Option<StateKey<W>> {
        match (&self.vectors.forward, progress.started()) {
            (Masks::Short(word), Reading(Run::Short(run), _)) => {
                Some(StateKey::Column(word.key(run, self.most)))
            }
            _ => None,
        }
    }

    fn knows_what_can_match(&self) -> bool {
        true
    }

    fn weigh(&self, word: &Input<'_>) -> Result<W> {
        Ok(self.weight_of(self.vectors.distance(word, self.most)))
    }
}
