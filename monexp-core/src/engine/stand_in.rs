//! An engine that takes next to nothing to build, and weighs words until they have paid for the plan's own.
//!
//! A lazy table stands in for a full one, and bit vectors for the registers of a plain edit distance.

use super::any::AnyEngine;
use super::bit_vectors::engine::DistanceEngine;
use super::patience::Patience;
use super::reserve::Reserve;
use super::table::lazy::LazyTable;
use crate::expr::Alphabet;
use crate::plan::Plan;
use crate::plan::analysed::Analysed;
use crate::plan::graph::Direction;
use crate::plan::graph::image::BooleanNfa;
use crate::prelude::*;

/// For each symbol and operator of an expression, its full table takes about as long to build as a lazy one loses on so many bytes.
const BYTES_FOR_A_NODE: usize = 16 << 10;
/// A lazy table must take its cache from a pool.
const BYTES_FOR_A_CALL: usize = 32;

/// For so many letters in all, a state of the plan's registers is smaller than one of bit vectors, and that plan is soon built.
const FEW_LETTERS: usize = 24;

/// What an engine is wanted for.
#[derive(Clone, Copy)]
pub(crate) enum Use {
    /// One word of this length.
    Word(usize),
    /// Any amount of text, as of a stream, for which the caller keeps a progress and with it the engine.
    Ongoing,
    /// The same for a caller that keeps the progress alone, and so must be given the same engine each time.
    State,
}

pub(super) struct StandIn<W: 'static> {
    engine: AnyEngine<W>,
    /// `None` if the plan's engine is never the faster.
    patience: Option<Patience>,
    pub is_bit_vectors: bool,
    /// False where the plan's engine has the smaller progress: a full table, or a few registers.
    serves_states: bool,
}

impl<W: Semiring> StandIn<W> {
    pub fn new(source: &Analysed<W>, reserve: &Reserve) -> Option<Self> {
        if let Some(engine) = DistanceEngine::new(source) {
            let patience = engine.patience();
            let serves_states =
                !Plan::is_table(source.tree(), &source.analysis) && engine.letters() > FEW_LETTERS;
            let engine = AnyEngine::new(engine);
            return Some(Self { engine, patience, is_bit_vectors: true, serves_states });
        }
        let tree = Self::fits_a_table(source).then(|| source.tree())?;
        let nfa = BooleanNfa::new(tree, &source.analysis, tree.root, Direction::Forward);
        Some(Self {
            engine: AnyEngine::new(LazyTable::new(nfa, source.limits()).drawing_on(reserve)),
            patience: Some(Patience::new(
                source.facts.size.saturating_mul(BYTES_FOR_A_NODE),
                BYTES_FOR_A_CALL,
            )),
            is_bit_vectors: false,
            serves_states: false,
        })
    }

    /// Whether each word weighs zero or one, as a table can tell with no marks. No engine of such an expression can fail to be built.
    pub fn fits_a_table(source: &Analysed<W>) -> bool {
        let is_zero_or_one = source.is_indicator || source.analysis.is_boolean && source.is_exact;
        is_zero_or_one && !source.facts.has_look && source.tree().alphabet != Alphabet::Tokens
    }

    /// Counts a use, and gives its engine unless the plan's has now been paid for. A stream gets the full table, which alone knows at once when no match can come.
    #[inline(always)]
    pub fn unless_paid_by(&self, wanted: Use) -> Option<&AnyEngine<W>> {
        let length = match wanted {
            Use::Word(length) => length,
            Use::Ongoing if self.is_bit_vectors => 0,
            Use::Ongoing => usize::MAX,
            Use::State => return self.serves_states.then_some(&self.engine),
        };
        let has_paid = self.patience.as_ref().is_some_and(|patience| patience.runs_out(length));
        (!has_paid).then_some(&self.engine)
    }
}
