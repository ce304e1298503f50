//! Weighs whole words by the table where it pays, and does all else by the registers.

use super::cache::{Cache, Source};
use super::carry::Carry;
use crate::algebra::weights::tropical::{Arctic, Tropical, Viterbi};
use crate::engine::general::sparse::SparseCircuit;
use crate::engine::interface::{After, End, Engine, Want};
use crate::engine::pool::Pool;
use crate::engine::progress::Progress;
use crate::expr::{Formula, Input, Scene, Side};
use crate::plan::circuit::{Circuit, Op};
use crate::prelude::*;
use core::any::TypeId;

pub(crate) struct WeightedTable<W> {
    source: Source<W>,
    caches: Pool<Cache<W>>,
}

/// A table, and the engine that it gives way to.
pub(crate) struct Fronted<W>(pub WeightedTable<W>, pub Box<dyn Engine<W>>);

impl<W: Semiring> WeightedTable<W> {
    /// The table of a circuit without ports, or what rules one out.
    pub fn new(circuit: &Circuit, formula: &Formula<W>) -> Result<Result<Self, &'static str>> {
        let numbers = [
            TypeId::of::<u64>(),
            TypeId::of::<i64>(),
            TypeId::of::<f64>(),
            TypeId::of::<Tropical>(),
            TypeId::of::<Arctic>(),
            TypeId::of::<Viterbi>(),
        ];
        if const { core::mem::needs_drop::<W>() } || !numbers.contains(&TypeId::of::<W>()) {
            return Ok(Err("the weights are not machine numbers"));
        }
        if !circuit.ops.iter().all(|op| matches!(op, Op::One | Op::Register(_) | Op::Linear(_))) {
            return Ok(Err("a step has a call or an assertion"));
        }
        let Ok(blocks) = circuit.blocks(formula.tree.alphabet) else {
            return Ok(Err("there are too many patterns"));
        };
        let carry = Carry::new(circuit, &circuit.constants.evaluate(formula)?);
        let circuit = SparseCircuit::new(circuit.clone(), formula)?;
        let source = Source { circuit, carry, blocks, limits: formula.limits, price: 0 };
        Ok(Ok(Self { source, caches: Pool::new() }))
    }

    /// A new arc takes as long as `engine` does for `price` symbols.
    pub fn before(mut self, engine: Box<dyn Engine<W>>, price: usize) -> Fronted<W> {
        self.source.price = price;
        Fronted(self, engine)
    }

    /// An overflow is left to the registers too, where sums in another order may not have one.
    #[inline]
    fn weigh(&self, word: &Input<'_>) -> Option<W> {
        let weight =
            self.caches.lend(|| Cache::new(&self.source), |cache| cache.weigh(&self.source, word));
        weight.filter(|weight| !weight.is_overflow())
    }
}

impl<W: Semiring> Engine<W> for Fronted<W> {
    fn start(&self, progress: &mut Progress<W>, before: Side) -> Result<()> {
        self.1.start(progress, before)
    }

    fn read(&self, progress: &mut Progress<W>, chunk: &Input<'_>) -> Result<()> {
        self.1.read(progress, chunk)
    }

    fn weight(&self, progress: &mut Progress<W>, after: After) -> Result<W> {
        self.1.weight(progress, after)
    }

    fn can_match(&self, progress: &Progress<W>) -> bool {
        self.1.can_match(progress)
    }

    fn weigh(&self, word: &Input<'_>) -> Result<W> {
        self.0.weigh(word).map_or_else(|| self.1.weigh(word), Ok)
    }

    fn weigh_span(&self, text: &Scene<'_>, span: Range<usize>) -> Result<W> {
        self.weigh(&text.slice(span))
    }

    fn match_at(
        &self,
        progress: &mut Progress<W>,
        from: (&Scene<'_>, usize),
        want: Want,
        work: &mut u64,
    ) -> Result<End<W>> {
        self.1.match_at(progress, from, want, work)
    }
}
