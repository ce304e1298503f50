//! A dense step: a small matrix for each block of symbols, as in the forward algorithm of a hidden Markov model.
//!
//! Such a model has a few registers that are all in use and never come back to the same values, so no table or mask helps.
//! With their number known to the compiler they stay in the processor's registers, and a symbol costs one product of a vector
//! and a matrix. [`scaled`] does the same for `Log` on plain floats.

mod lumping;
mod matrices;
mod scaled;
mod square;

use super::Planned;
use super::optional::OptionalMethod;
use crate::algebra::weights::log::Log;
use crate::engine::general::sparse::SparseCircuit;
use crate::engine::vector::Registers;
use crate::input::Input;
use crate::plan::blocks::Blocks;
use crate::prelude::*;
use core::any::Any;
use matrices::Matrices;
use square::Square;

/// Steps the registers that are fed, which are given in the order of [`Matrices::fed`].
trait Kernel<W>: Send + Sync {
    /// Reads as much of `text` as it can, and gives that length.
    fn read(&self, vector: &mut [W], blocks: &Blocks, text: &Input<'_>) -> usize;
}

impl<W: Semiring, const N: usize> Kernel<W> for Square<W, N> {
    fn read(&self, vector: &mut [W], blocks: &Blocks, text: &Input<'_>) -> usize {
        let before =
            core::array::from_fn(|index| vector.get(index).cloned().unwrap_or_else(W::zero));
        vector.clone_from_slice(&self.after(before, blocks, text)[..vector.len()]);
        text.len()
    }
}

pub(crate) struct Dense<W> {
    matrices: Matrices<W>,
    blocks: Blocks,
    kernel: Box<dyn Kernel<W>>,
    /// Whether it runs on plain floats.
    pub is_scaled: bool,
}

impl<W: Semiring> Dense<W> {
    /// For a homogeneous circuit. Its `shared` registers are also those of another argument of the same call.
    pub fn new(circuit: &SparseCircuit<W>, blocks: &Blocks, shared: &[usize]) -> Planned<Self> {
        let mut matrices = Matrices::new(circuit, blocks)?;
        if let Some(logs) = (&mut matrices as &mut dyn Any).downcast_mut::<Matrices<Log>>() {
            // The engine has no register for the constant one, so a weight could be neither put there nor taken away.
            let mut pinned = circuit.circuit.steady_registers();
            shared.iter().for_each(|&register| pinned[register] = true);
            logs.lump(&pinned);
        }
        let logs = (&matrices as &dyn Any).downcast_ref::<Matrices<Log>>();
        let is_full =
            |size: usize| matrices.fed.len() <= size && 2 * matrices.fullest() >= size * size;
        let kernel: Box<dyn Kernel<W>> = match logs {
            Some(logs) => {
                let kernel: Box<dyn Any> = Box::new(scaled::kernel(logs)?);
                *kernel.downcast().expect("the weights are `Log`")
            }
            None if is_full(2) => Box::new(matrices.square::<W, 2>(W::clone)),
            None if is_full(4) => Box::new(matrices.square::<W, 4>(W::clone)),
            None => return Err("its registers are too many, or feed too few of each other"),
        };
        Ok(Self { is_scaled: logs.is_some(), matrices, blocks: blocks.clone(), kernel })
    }
}

impl<W: Semiring> OptionalMethod<W> for Dense<W> {
    fn name(&self) -> &'static str {
        "dense step"
    }

    /// An overflow is left to the engine.
    fn weigh(&self, word: &Input<'_>) -> Option<W> {
        let (block, after) = (word.len() > 0).then(|| word.block_at(&self.blocks, 0))?;
        let mut vector = smallvec::SmallVec::<[W; matrices::MOST_FED]>::new();
        vector.extend(self.matrices.after_first(block).iter().cloned());
        let rest = word.slice(after..word.len());
        (self.kernel.read(&mut vector, &self.blocks, &rest) == rest.len()).then_some(())?;
        let terms = vector.iter().zip(&self.matrices.result);
        let weight = terms.fold(W::zero(), |sum, (held, k)| sum.plus(&held.times(k)));
        (!weight.is_overflow()).then_some(weight)
    }

    fn read(&self, registers: &mut Registers<W>, text: &Input<'_>) -> usize {
        let Some((block, after)) = (text.len() > 0).then(|| text.block_at(&self.blocks, 0)) else {
            return 0;
        };
        let mut vector = self.matrices.after(registers, block);
        let read = self.kernel.read(&mut vector, &self.blocks, &text.slice(after..text.len()));
        let held = self.matrices.fed.iter().copied().zip(vector);
        *registers = held.filter(|pair| !pair.1.is_zero()).collect_vec();
        after + read
    }
}
