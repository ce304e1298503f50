//! Runs a small circuit with no ports, on weights that are cheap to copy.
//!
//! Most registers hold zero or one most of the time. In `_* ab _*`, "after `a`" always does, and only
//! the count is a real number. A table has a row for each pattern of such known bits, and follows
//! them at one lookup for each symbol. Only the other registers take instructions.

use super::specialize::{FIRST_REGISTER, KnownBits, Nonlinear, ONE_SLOT};
use crate::algebra::semiring::indicator;
use crate::engine::interface::{
    After, End, Engine, PREFIX_WORK, RegisterEngine, StateKey, Want, walk_prefixes,
};
use crate::engine::progress::Progress;
use crate::engine::vector::{Registers, Vector, spread};
use crate::expr::Side;
use crate::input::{Haystack, Input};
use crate::plan::blocks::Blocks;
use crate::plan::circuit::wiring::Liveness;
use crate::prelude::*;

pub(super) const MOST_SLOTS: usize = 256;
const FEW_SLOTS: usize = 32;
/// Steps this short are padded to one length, so that no branch depends on the input.
pub(super) const SHORT: usize = 4;

/// `to = add + from × by`, unless `other` is the number of another kind of instruction.
#[derive(Clone)]
pub(super) struct Packed<W> {
    pub to: u8,
    pub from: u8,
    pub add: u8,
    pub other: Option<core::num::NonZeroU32>,
    pub by: W,
}

/// Its progress is a row of `steps`, and the registers. Where the row knows a register, the value
/// held for it is stale.
pub(crate) struct Bytecode<W> {
    pub(super) blocks: Blocks,
    /// What each row knows of the registers. A row is named by its offset in `steps`.
    pub(super) known: Vec<KnownBits>,
    /// The first row, for each side before the word.
    pub(super) starts: [usize; 6],
    /// For each row and block: the next row, and where the step's code starts and ends.
    pub(super) steps: Vec<[u32; 3]>,
    /// The sides after a word that are told apart: one or all.
    pub(super) afters: usize,
    /// For each row and such side: the slot of the weight, and the code that computes it.
    pub(super) finishes: Vec<(usize, Range<usize>)>,
    pub(super) code: Vec<Packed<W>>,
    pub(super) others: Vec<Nonlinear<W>>,
    /// The one length of all steps, if they are padded.
    pub(super) length: Option<usize>,
    pub(super) slots: usize,
    pub(super) initial: Vec<W>,
    /// The slots after the registers that take weights from each symbol.
    pub(super) symbol_weights: usize,
    pub(super) liveness: Liveness,
}

impl<W: Semiring> Engine<W> for Bytecode<W> {
    fn start(&self, progress: &mut Progress<W>, before: Side) -> Result<()> {
        progress.state = self.starts[before as usize];
        progress.registers.clear();
        progress.registers.extend(self.initial.iter().cloned());
        Ok(())
    }

    fn read(&self, progress: &mut Progress<W>, chunk: &Input<'_>) -> Result<()> {
        self.read_weighted(progress, chunk, &[], 0)
    }

    fn read_span(
        &self,
        progress: &mut Progress<W>,
        text: &Haystack<'_>,
        span: Range<usize>,
    ) -> Result<()> {
        let (rows, width) = text.weights.rows_from(span.start);
        self.read_weighted(progress, &text.slice(span), rows, width)
    }

    fn read_weighted(
        &self,
        progress: &mut Progress<W>,
        chunk: &Input<'_>,
        rows: &[W],
        width: usize,
    ) -> Result<()> {
        match self.slots <= FEW_SLOTS {
            true => self.read_in::<FEW_SLOTS>(progress, chunk, rows, width),
            false => self.read_in::<MOST_SLOTS>(progress, chunk, rows, width),
        }
        Ok(())
    }

    fn weight(&self, progress: &Progress<W>, after: After) -> Result<W> {
        Ok(self.weigh_from(progress.state, &progress.registers, &Input::EMPTY, after.side))
    }

    fn state_key(&self, progress: &Progress<W>) -> Option<StateKey<W>> {
        Some(StateKey::Registers(Vector(self.registers(progress))))
    }

    fn can_match(&self, progress: &Progress<W>) -> bool {
        self.liveness.can_match(&mut self.non_zero(progress.state, &progress.registers))
    }

    fn weigh(&self, word: &Input<'_>) -> Result<W> {
        Ok(self.weigh_from(0, &self.initial, word, Side::Edge))
    }

    fn weigh_span(&self, text: &Haystack<'_>, span: Range<usize>) -> Result<W> {
        let (row, after) =
            (self.starts[text.side_before(span.start) as usize], text.side_after(span.end));
        if self.symbol_weights == 0 {
            return Ok(self.weigh_from(row, &self.initial, &text.slice(span), after));
        }
        let slots = &mut Self::slots::<MOST_SLOTS>(&self.initial);
        let (rows, width) = text.weights.rows_from(span.start);
        let row = self.run_weighted(row, slots, &text.slice(span), rows, width);
        Ok(self.finish(row, after, slots))
    }

    fn match_at(
        &self,
        _: &mut Progress<W>,
        text: &Haystack<'_>,
        start: usize,
        want: Want,
        work: &mut u64,
    ) -> Result<End<W>> {
        let (mut row, mut slots) = (
            self.starts[text.side_before(start) as usize],
            Self::slots::<MOST_SLOTS>(&self.initial),
        );
        walk_prefixes(text, start, want, |next| {
            let side = if self.afters == 1 { Side::Edge } else { text.side_after(next.start) };
            let weight = self.finish(row, side, &mut slots);
            if !next.is_empty() {
                self.take_weights(text.weights.at(next.start), &mut slots);
                let [after, start, end] =
                    self.steps[row + text.block_at(&self.blocks, next.start).0];
                self.execute(&self.code[start as usize..end as usize], &mut slots);
                (row, *work) = (after as usize, *work + PREFIX_WORK + u64::from(end - start));
            }
            let is_dead = self.liveness.can_die
                && self.non_zero(row, &slots[FIRST_REGISTER..]).next().is_none();
            Ok((weight, !is_dead))
        })
    }
}

impl<W: Semiring> RegisterEngine<W> for Bytecode<W> {
    fn registers(&self, progress: &Progress<W>) -> Registers<W> {
        let known = &self.known[progress.state / self.blocks.count()];
        let value = |index: usize| {
            known[index].map_or_else(|| progress.registers[index].clone(), indicator)
        };
        self.non_zero(progress.state, &progress.registers)
            .map(|index| (index, value(index)))
            .collect()
    }

    /// Any row will do that knows nothing false.
    fn load(&self, progress: &mut Progress<W>, registers: &[(usize, W)]) -> bool {
        let mut all = smallvec::smallvec![W::zero(); self.initial.len()];
        spread(registers, &mut all);
        let fits = |known: &KnownBits| {
            known.iter().zip(&all).all(|(bit, own)| bit.is_none_or(|bit| *own == indicator(bit)))
        };
        let row = self.known.iter().position(fits).map(|index| index * self.blocks.count());
        row.map(|row| (progress.state, progress.registers) = (row, all)).is_some()
    }
}

impl<W: Semiring> Bytecode<W> {
    fn read_in<const N: usize>(
        &self,
        progress: &mut Progress<W>,
        chunk: &Input<'_>,
        rows: &[W],
        width: usize,
    ) {
        let slots = &mut Self::slots::<N>(&progress.registers);
        progress.state = match self.symbol_weights {
            0 => self.run(progress.state, slots, chunk),
            _ => self.run_weighted(progress.state, slots, chunk, rows, width),
        };
        progress.registers.clone_from_slice(&slots[FIRST_REGISTER..][..self.initial.len()]);
    }

    fn weigh_in<const N: usize>(
        &self,
        row: usize,
        registers: &[W],
        word: &Input<'_>,
        after: Side,
    ) -> W {
        let mut slots = Self::slots::<N>(registers);
        let row = self.run(row, &mut slots, word);
        self.finish(row, after, &mut slots)
    }

    #[inline]
    fn weigh_from(&self, row: usize, registers: &[W], word: &Input<'_>, after: Side) -> W {
        // Short words would otherwise spend most of their time clearing slots.
        match self.slots <= FEW_SLOTS {
            true => self.weigh_in::<FEW_SLOTS>(row, registers, word, after),
            false => self.weigh_in::<MOST_SLOTS>(row, registers, word, after),
        }
    }

    #[inline(always)]
    fn slots<const N: usize>(registers: &[W]) -> [W; N] {
        let mut slots = core::array::from_fn(|_| W::zero());
        slots[ONE_SLOT] = W::one();
        slots[FIRST_REGISTER..][..registers.len()].clone_from_slice(registers);
        slots
    }

    #[inline(always)]
    fn finish<const N: usize>(&self, row: usize, after: Side, slots: &mut [W; N]) -> W {
        let first = (row as u32 / self.blocks.count() as u32) as usize * self.afters;
        let (result, code) = &self.finishes[first + (after as usize).min(self.afters - 1)];
        self.execute(&self.code[code.clone()], slots);
        slots[*result].clone()
    }

    /// The registers that are not zero.
    fn non_zero(&self, row: usize, registers: &[W]) -> impl Iterator<Item = usize> {
        let known = &self.known[row / self.blocks.count()];
        (0..known.len())
            .filter(|&index| known[index].unwrap_or_else(|| !registers[index].is_zero()))
    }

    /// Reads `word` from `row`, and gives the row after it.
    #[inline(always)]
    fn run<const N: usize>(&self, row: usize, slots: &mut [W; N], word: &Input<'_>) -> usize {
        match self.length {
            Some(1) => self.run_padded::<N, 1>(row, slots, word),
            Some(2) => self.run_padded::<N, 2>(row, slots, word),
            Some(3) => self.run_padded::<N, 3>(row, slots, word),
            Some(_) => self.run_padded::<N, SHORT>(row, slots, word),
            None => self.walk(row, word, |step, _| {
                let [_, start, end] = self.steps[step];
                self.execute(&self.code[start as usize..end as usize], slots);
            }),
        }
    }

    /// The same for a word whose symbols have `rows` of weights.
    fn run_weighted<const N: usize>(
        &self,
        row: usize,
        slots: &mut [W; N],
        word: &Input<'_>,
        rows: &[W],
        width: usize,
    ) -> usize {
        self.walk(
            row,
            word,
            #[inline(always)]
            |step, at| {
                let [_, start, end] = self.steps[step];
                self.take_weights(&rows[at * width..][..width], slots);
                self.execute(&self.code[start as usize..end as usize], slots);
            },
        )
    }

    #[inline(always)]
    fn take_weights<const N: usize>(&self, weights: &[W], slots: &mut [W; N]) {
        let first = FIRST_REGISTER + self.initial.len();
        for (index, weight) in weights.iter().take(self.symbol_weights).enumerate() {
            slots[(first + index) % N] = weight.clone();
        }
    }

    fn run_padded<const N: usize, const LENGTH: usize>(
        &self,
        row: usize,
        slots: &mut [W; N],
        word: &Input<'_>,
    ) -> usize {
        let code = &self.code.as_chunks::<LENGTH>().0[..self.steps.len()];
        self.walk(
            row,
            word,
            #[inline(always)]
            |step, _| code[step].iter().for_each(|instruction| instruction.multiply_add(slots)),
        )
    }

    /// Follows the rows over `word`, and runs each step by its index and its offset.
    #[inline(always)]
    fn walk(&self, mut row: usize, word: &Input<'_>, mut run: impl FnMut(usize, usize)) -> usize {
        let (bytes, steps, mut at) = (word.codes(), &self.steps[..], 0);
        loop {
            let (block, after) = match bytes.get(at) {
                Some(&byte @ ..0x80) => (self.blocks.of_byte(byte), at + 1),
                _ if at == word.len() => return row,
                _ => word.block_at(&self.blocks, at),
            };
            let step = row + block;
            row = steps[step][0] as usize;
            run(step, core::mem::replace(&mut at, after));
        }
    }

    #[inline(always)]
    fn execute<const N: usize>(&self, code: &[Packed<W>], slots: &mut [W; N]) {
        for instruction in code {
            match instruction.other {
                None => instruction.multiply_add(slots),
                Some(number) => {
                    slots[usize::from(instruction.to) % N] =
                        self.others[number.get() as usize - 1].evaluate(slots)
                }
            }
        }
    }
}

impl<W: Semiring> Packed<W> {
    #[inline(always)]
    fn multiply_add<const N: usize>(&self, slots: &mut [W; N]) {
        let at = |slot: u8| usize::from(slot) % N;
        slots[at(self.to)] = slots[at(self.add)].plus(&slots[at(self.from)].times(&self.by));
    }
}

impl<W: Semiring> Nonlinear<W> {
    #[inline(always)]
    fn evaluate(&self, slots: &[W]) -> W {
        match self {
            &Self::Times(a, b) => slots[a].times(&slots[b]),
            Self::Any(operands) => indicator(operands.iter().any(|&slot| !slots[slot].is_zero())),
            Self::Apply(function, operands) => {
                function.apply_to(operands.iter().map(|&slot| &slots[slot]))
            }
        }
    }
}
