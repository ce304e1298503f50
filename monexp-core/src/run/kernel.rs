//! Runs a small circuit with no ports, on weights that are cheap to copy.
//!
//! Most registers hold zero or one most of the time. A *mode* says which do, and a table of modes
//! follows them at one lookup for each symbol. Only the other registers take instructions.

use super::specialize::{
    Code, FIRST_REGISTER, Instruction, Known, ONE_SLOT, Other, Specializer, ZERO_SLOT,
};
use crate::algebra::semiring::indicator;
use crate::expr::{Formula, Input, Symbol};
use crate::plan::blocks::Blocks;
use crate::plan::circuit::Circuit;
use crate::prelude::*;

const MOST_SLOTS: usize = 256;
/// A bound on the modes, times the blocks, times the size of the circuit.
const BUDGET: usize = 1 << 17;
/// Steps this short are padded to one length, so that no branch depends on the input.
const SHORT: usize = 4;

/// `to = add + from × by`, unless `other` is the number of another kind of instruction.
#[derive(Clone)]
struct Packed<W> {
    to: u8,
    from: u8,
    add: u8,
    other: Option<core::num::NonZeroU32>,
    by: W,
}

pub(crate) struct Kernel<W> {
    blocks: Blocks,
    /// A mode is the offset of its row in `steps`.
    modes: OrderedSet<Known>,
    /// For each mode and block: the next mode, and where the step's code starts and ends.
    steps: Vec<[u32; 3]>,
    /// For each mode: the slot of the weight, and the code that computes it.
    finishes: Vec<(usize, Range<usize>)>,
    code: Vec<Packed<W>>,
    others: Vec<Other<W>>,
    /// The one length of all steps, if they are padded.
    length: Option<usize>,
    slots: usize,
    pub initial: Registers<W>,
}

/// The state of a kernel. Where the mode knows a register, the value here is stale.
#[derive(Clone)]
pub(crate) struct Registers<W> {
    mode: usize,
    values: Vec<W>,
}

impl<W: Clone> Registers<W> {
    pub fn copy_from(&mut self, other: &Self) {
        self.mode = other.mode;
        self.values.clone_from_slice(&other.values);
    }
}

impl<W: Semiring> Kernel<W> {
    /// The kernel of `circuit`, unless the circuit or the weights are too large for one.
    pub fn new(circuit: &Circuit, formula: &Formula<W>, constants: &[W]) -> Option<Self> {
        if core::mem::needs_drop::<W>() || size_of::<W>() > 64 || circuit.ops.len() > MOST_SLOTS {
            return None;
        }
        let blocks = &Blocks::new(formula.tree.alphabet, &circuit.guards).ok()?;
        [true, false].into_iter().find_map(|tracks| {
            Self::assemble(Specializer { circuit, formula, constants, blocks, tracks })
        })
    }

    fn assemble(source: Specializer<'_, W>) -> Option<Self> {
        let (circuit, width) = (source.circuit, source.blocks.count());
        let values: Vec<W> =
            circuit.registers.iter().map(|r| source.constants[r.initial].clone()).collect();
        let mut modes = OrderedSet::from_iter([values
            .iter()
            .map(|k| source.classify(Some(k.clone())))
            .collect::<Known>()]);
        let (mut steps, mut finishes) = (Vec::new(), Vec::new());
        while let Some(known) = modes.get_index(finishes.len()).cloned() {
            if modes.len() * width * (circuit.cost() + circuit.ops.len()) > BUDGET {
                return None;
            }
            for (code, after) in (0..width).map(|block| source.step(&known, block)) {
                steps.push((modes.insert_full(after).0 * width, code));
            }
            finishes.push(source.finish(&known));
        }
        let written = steps
            .iter()
            .map(|step| &step.1)
            .chain(finishes.iter().map(|finish| &finish.0))
            .flatten();
        let slots = written.map(|pair| pair.0 + 1).fold(FIRST_REGISTER + values.len(), usize::max);
        let is_linear = steps
            .iter()
            .flat_map(|step| &step.1)
            .all(|pair| matches!(pair.1, Instruction::MultiplyAdd { .. }));
        let length = steps
            .iter()
            .map(|step| step.1.len().max(1))
            .max()
            .filter(|&most| is_linear && most <= SHORT);
        let (blocks, initial) = (source.blocks.clone(), Registers { mode: 0, values });
        // The last slot takes the padding's writes.
        let slots = Some(slots + 1).filter(|&slots| slots <= MOST_SLOTS)?;
        let mut kernel = Self {
            blocks,
            modes,
            steps: Vec::new(),
            finishes: Vec::new(),
            code: Vec::new(),
            others: Vec::new(),
            length,
            slots,
            initial,
        };
        for (mode, mut code) in steps {
            let padding = || {
                (
                    slots - 1,
                    Instruction::MultiplyAdd { from: ZERO_SLOT, by: W::zero(), add: ZERO_SLOT },
                )
            };
            code.resize_with(length.unwrap_or(code.len()), padding);
            let Range { start, end } = kernel.pack(code);
            kernel.steps.push([mode, start, end].map(|number| number as u32));
        }
        kernel.finishes =
            finishes.into_iter().map(|(code, result)| (result, kernel.pack(code))).collect();
        Some(kernel)
    }

    fn pack(&mut self, code: Code<W>) -> Range<usize> {
        let start = self.code.len();
        for (to, instruction) in code {
            let (from, add, by, other) = match instruction {
                Instruction::MultiplyAdd { from, by, add } => (from, add, by, 0),
                Instruction::Other(other) => {
                    self.others.push(other);
                    (ZERO_SLOT, ZERO_SLOT, W::zero(), self.others.len() as u32)
                }
            };
            self.code.push(Packed {
                to: to as u8,
                from: from as u8,
                add: add as u8,
                other: other.try_into().ok(),
                by,
            });
        }
        start..self.code.len()
    }

    /// The value of each register.
    pub fn values(&self, registers: &Registers<W>) -> Vec<W> {
        let known = self.modes[registers.mode / self.blocks.count()].iter();
        known
            .zip(&registers.values)
            .map(|(known, value)| known.map_or_else(|| value.clone(), indicator))
            .collect()
    }

    pub fn advance(&self, registers: &mut Registers<W>, word: &Input<'_>) {
        let mut slots = self.load::<MOST_SLOTS>(registers);
        registers.mode = self.read(registers.mode, &mut slots, word);
        let count = registers.values.len();
        registers.values.clone_from_slice(&slots[FIRST_REGISTER..][..count]);
    }

    /// The weight once `word` is read from `registers`.
    #[inline]
    pub fn weigh(&self, registers: &Registers<W>, word: &Input<'_>) -> W {
        // Short words would otherwise spend most of their time clearing slots.
        if self.slots <= 32 {
            self.weigh_in::<32>(registers, word)
        } else {
            self.weigh_in::<MOST_SLOTS>(registers, word)
        }
    }

    fn weigh_in<const N: usize>(&self, registers: &Registers<W>, word: &Input<'_>) -> W {
        let mut slots = self.load::<N>(registers);
        let mode = self.read(registers.mode, &mut slots, word);
        let (result, code) = &self.finishes[(mode as u32 / self.blocks.count() as u32) as usize];
        self.execute(&self.code[code.clone()], &mut slots);
        slots[*result].clone()
    }

    #[inline(always)]
    fn load<const N: usize>(&self, registers: &Registers<W>) -> [W; N] {
        let mut slots = core::array::from_fn(|_| W::zero());
        slots[ONE_SLOT] = W::one();
        slots[FIRST_REGISTER..][..registers.values.len()].clone_from_slice(&registers.values);
        slots
    }

    #[inline(always)]
    fn read<const N: usize>(&self, mode: usize, slots: &mut [W; N], word: &Input<'_>) -> usize {
        match self.length {
            Some(1) => self.read_padded::<N, 1>(mode, slots, word),
            Some(2) => self.read_padded::<N, 2>(mode, slots, word),
            Some(3) => self.read_padded::<N, 3>(mode, slots, word),
            Some(_) => self.read_padded::<N, SHORT>(mode, slots, word),
            None => self.walk(mode, word, |step| {
                let [_, start, end] = self.steps[step];
                self.execute(&self.code[start as usize..end as usize], slots);
            }),
        }
    }

    fn read_padded<const N: usize, const LENGTH: usize>(
        &self,
        mode: usize,
        slots: &mut [W; N],
        word: &Input<'_>,
    ) -> usize {
        let code = &self.code.as_chunks::<LENGTH>().0[..self.steps.len()];
        self.walk(
            mode,
            word,
            #[inline(always)]
            |step| code[step].iter().for_each(|instruction| instruction.multiply_add(slots)),
        )
    }

    /// Follows the modes over `word`, and runs each step by its index.
    #[inline(always)]
    fn walk(&self, mut mode: usize, word: &Input<'_>, mut run: impl FnMut(usize)) -> usize {
        let (bytes, steps, mut at) = (word.bytes(), &self.steps[..], 0);
        loop {
            let block;
            (block, at) = match bytes.get(at) {
                Some(&byte @ ..0x80) => (self.blocks.of_byte(byte), at + 1),
                _ if at == word.len() => return mode,
                _ => self.wide_block(word, at),
            };
            let step = mode + block;
            mode = steps[step][0] as usize;
            run(step);
        }
    }

    #[inline(never)]
    fn wide_block(&self, word: &Input<'_>, at: usize) -> (usize, usize) {
        let (symbol, after) = word.next(at).unwrap_or((Symbol::Byte(0), word.len()));
        (self.blocks.of(symbol), after)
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

impl<W: Semiring> Other<W> {
    #[inline(never)]
    fn evaluate(&self, slots: &[W]) -> W {
        match self {
            &Self::Times(a, b) => slots[a].times(&slots[b]),
            Self::Any(operands) => indicator(operands.iter().any(|&slot| !slots[slot].is_zero())),
            Self::Apply(function, operands) => {
                super::sparse::apply(function, operands.iter().map(|&slot| &slots[slot]))
            }
        }
    }
}
