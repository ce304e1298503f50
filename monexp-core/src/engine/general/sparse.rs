//! Steps a circuit of any size, touching only the values that are not zero.
//!
//! A sum of 20,000 words has as many registers, but after `zeb` only `zebra`'s is in use. A bit for
//! each value says which are, and their order is one in which they can be evaluated.

use crate::algebra::Operator;
use crate::algebra::meter::Meter;
use crate::algebra::semiring::indicator;
use crate::engine::vector::Registers;
use crate::expr::{Assertion, Formula, Position, Symbol};
use crate::plan::circuit::wiring::Liveness;
use crate::plan::circuit::{Circuit, Op, OpId, UNIT};
use crate::plan::constants::{ConstantId, ONE};
use crate::prelude::*;
use core::mem::needs_drop;

/// What happens when an operation is not zero.
enum Use {
    /// It is added to a `Linear`, times a constant.
    Add(OpId, ConstantId),
    /// Another kind of operation must be evaluated.
    Wake(OpId),
}

pub(crate) struct SparseCircuit<W> {
    pub circuit: Circuit,
    pub liveness: Liveness,
    pub constants: Vec<W>,
    /// The registers that do not start at zero.
    pub initial: Registers<W>,
    uses: Vec<Vec<Use>>,
    is_needed_by_step: Vec<bool>,
    /// For each operation, the registers that it feeds, with their guards and weights.
    feeds: Vec<Vec<(usize, Option<usize>, ConstantId)>>,
    register_ops: Vec<OpId>,
    port_ops: Vec<OpId>,
    /// The function of each call, in the order of their operations.
    functions: Vec<(OpId, Operator<W>)>,
    /// The calls that are not zero on zeros.
    restless: Vec<OpId>,
    assertions: Vec<(OpId, Assertion)>,
    /// The operations that take a weight from the next symbol.
    weighted: Vec<(OpId, usize)>,
}

/// What an evaluation needs besides the registers and the ports.
pub(crate) struct Given<'a, W> {
    pub position: Position,
    /// Those of the next symbol.
    pub weights: &'a [W],
    /// If not, only what a step needs is computed. A function of large weights may cost far more than that.
    pub wants_result: bool,
}

/// Weights that are nearly all zero, with a bit for each that may not be.
#[derive(Clone)]
pub(crate) struct Values<W> {
    pub weights: Vec<W>,
    marks: Vec<u64>,
    /// The words of `marks` that may have a bit set.
    window: Range<usize>,
}

impl<W: Semiring> Values<W> {
    pub fn new(length: usize) -> Self {
        Self { weights: vec![W::zero(); length], marks: vec![0; length.div_ceil(64)], window: 0..0 }
    }

    #[inline]
    fn mark(&mut self, index: usize) {
        let word = index / 64;
        self.marks[word] |= 1 << (index % 64);
        self.window = match self.window.is_empty() {
            true => word..word + 1,
            false => self.window.start.min(word)..self.window.end.max(word + 1),
        };
    }

    #[inline]
    fn add(&mut self, index: usize, weight: &W, meter: &mut Meter) {
        meter.add(&mut self.weights[index], weight);
        self.mark(index);
    }

    /// The same, which spares a weight on the heap a copy.
    #[inline]
    fn add_owned(&mut self, index: usize, weight: W, meter: &mut Meter) {
        if needs_drop::<W>() && self.weights[index].is_zero() {
            self.weights[index] = weight;
            self.mark(index);
        } else {
            self.add(index, &weight, meter);
        }
    }

    /// Unmarks and returns the least marked index.
    #[inline]
    fn pop(&mut self) -> Option<usize> {
        while !self.window.is_empty() {
            let word = &mut self.marks[self.window.start];
            if *word != 0 {
                let bit = word.trailing_zeros() as usize;
                *word &= *word - 1;
                return Some(self.window.start * 64 + bit);
            }
            self.window.start += 1;
        }
        None
    }
}

/// Room for one evaluation, reused by all.
#[derive(Clone)]
pub(crate) struct Scratch<W> {
    pub ops: Values<W>,
    next: Values<W>,
    /// The operations that were not zero in the last evaluation.
    pub active: Vec<OpId>,
    pub meter: Meter,
}

impl<W: Semiring> Scratch<W> {
    /// For machine numbers, whose size costs nothing.
    pub fn new(ops: usize) -> Self {
        Self::metered(ops, Meter::endless())
    }

    pub fn metered(ops: usize, meter: Meter) -> Self {
        Self { ops: Values::new(ops), next: Values::new(ops), active: Vec::new(), meter }
    }
}

impl<W: Semiring> SparseCircuit<W> {
    pub fn new(circuit: Circuit, formula: &Formula<W>) -> Result<Self> {
        let constants = circuit.constants.evaluate(formula)?;
        let mut uses: Vec<Vec<Use>> = circuit.ops.iter().map(|_| Vec::new()).collect();
        let (mut register_ops, mut port_ops, mut restless) =
            (vec![0; circuit.registers.len()], Vec::new(), Vec::new());
        let (mut functions, mut assertions, mut weighted) = (Vec::new(), Vec::new(), Vec::new());
        for (id, op) in circuit.ops.iter().enumerate() {
            match op {
                &Op::Register(index) => register_ops[index] = id,
                Op::Port(_) => port_ops.push(id),
                &Op::Holds(assertion) => assertions.push((id, assertion)),
                &Op::Weight(index) => weighted.push((id, index)),
                Op::Linear(parts) => {
                    parts.iter().for_each(|&(op, k)| uses[op].push(Use::Add(id, k)))
                }
                _ => op.operands().into_iter().for_each(|op| uses[op].push(Use::Wake(id))),
            }
            if let Op::Apply(callee, operands) = op {
                let function = formula.operator(*callee);
                restless.extend((!function.preserves_zero(operands.len())).then_some(id));
                functions.push((id, function));
            }
        }
        let mut feeds = vec![Vec::new(); circuit.ops.len()];
        for (index, register) in circuit.registers.iter().enumerate() {
            register
                .feeds
                .iter()
                .for_each(|feed| feeds[feed.value].push((index, feed.guard, feed.weight)));
        }
        let initial = circuit.registers.iter().map(|register| constants[register.initial].clone());
        let initial = initial.enumerate().filter(|(_, weight)| !weight.is_zero()).collect();
        Ok(Self {
            liveness: Liveness::new(&circuit, formula, &constants),
            is_needed_by_step: circuit.needed_by_step(),
            circuit,
            constants,
            initial,
            uses,
            feeds,
            register_ops,
            port_ops,
            functions,
            restless,
            assertions,
            weighted,
        })
    }

    /// Adds `value` times the constant `k` to one of the `sums`.
    #[inline]
    fn add_scaled(
        &self,
        sums: &mut Values<W>,
        index: usize,
        value: &W,
        k: ConstantId,
        meter: &mut Meter,
    ) {
        if k == ONE {
            sums.add(index, value, meter);
        } else {
            sums.add_owned(index, meter.times(value, &self.constants[k]), meter);
        }
    }

    /// Evaluates every operation into `scratch`. Each of the `ports` gets the product of two weights.
    #[inline]
    pub fn evaluate<'w>(
        &self,
        registers: &[(usize, W)],
        ports: impl Iterator<Item = (usize, &'w W, &'w W)>,
        Given { position, weights, wants_result }: Given<'_, W>,
        scratch: &mut Scratch<W>,
        limits: &Limits,
    ) -> Result<()> {
        let Scratch { ops, active, meter, .. } = scratch;
        active.drain(..).for_each(|id| ops.weights[id] = W::zero());
        if let Op::One = self.circuit.ops[UNIT] {
            ops.add_owned(UNIT, W::one(), meter);
        }
        registers
            .iter()
            .for_each(|(index, weight)| ops.add(self.register_ops[*index], weight, meter));
        ports.for_each(|(index, factor, weight)| {
            ops.add_owned(self.port_ops[index], meter.times(factor, weight), meter)
        });
        self.restless.iter().for_each(|&id| ops.mark(id));
        for (id, _) in self.assertions.iter().filter(|pair| pair.1.holds(position)) {
            ops.add_owned(*id, W::one(), meter);
        }
        for &(id, index) in &self.weighted {
            weights.get(index).into_iter().for_each(|weight| ops.add(id, weight, meter));
        }
        let is_needed = |op: OpId| wants_result || self.is_needed_by_step[op];
        while let Some(id) = ops.pop() {
            if !is_needed(id) {
                ops.weights[id] = W::zero();
                continue;
            }
            let at = |op: &OpId| &ops.weights[*op];
            let value = match &self.circuit.ops[id] {
                Op::Times(a, b) => meter.times(at(a), at(b)),
                Op::Apply(_, operands) => {
                    let call = self.functions.partition_point(|call| call.0 < id);
                    meter.apply(&self.functions[call].1, operands.iter().map(at))
                }
                Op::Any(_) => indicator(true),
                _ => core::mem::replace(&mut ops.weights[id], W::zero()),
            };
            if needs_drop::<W>() {
                meter.check()?;
            }
            if value.is_zero() {
                continue;
            }
            limits.check_weight(&value)?;
            for used in &self.uses[id] {
                match *used {
                    Use::Add(op, _) | Use::Wake(op) if !is_needed(op) => {}
                    Use::Add(sum, k) => self.add_scaled(ops, sum, &value, k, meter),
                    Use::Wake(op) => ops.mark(op),
                }
            }
            ops.weights[id] = value;
            active.push(id);
        }
        Ok(())
    }

    /// The result for these registers, if there are no ports or assertions, and weights cannot grow.
    pub fn result(&self, registers: &[(usize, W)], scratch: &mut Scratch<W>) -> W {
        let anywhere = Given { position: Position::default(), weights: &[], wants_result: true };
        let evaluated =
            self.evaluate(registers, core::iter::empty(), anywhere, scratch, &Limits::DEFAULT);
        debug_assert!(evaluated.is_ok());
        scratch.ops.weights[self.circuit.result].clone()
    }

    /// Likewise, the registers after `symbol`.
    pub fn after(
        &self,
        registers: &[(usize, W)],
        symbol: Symbol,
        scratch: &mut Scratch<W>,
    ) -> Registers<W> {
        let mut after = Vec::new();
        self.result(registers, scratch);
        self.step(symbol, scratch, &mut after);
        after
    }

    /// Appends the registers that follow the last evaluation on `symbol`.
    #[inline]
    pub fn step(&self, symbol: Symbol, scratch: &mut Scratch<W>, out: &mut Vec<(usize, W)>) {
        let Scratch { ops, next, active, meter } = scratch;
        for &id in &*active {
            for &(register, guard, k) in &self.feeds[id] {
                if guard.is_none_or(|guard| self.circuit.guards[guard].contains(symbol)) {
                    self.add_scaled(next, register, &ops.weights[id], k, meter);
                }
            }
        }
        while let Some(register) = next.pop() {
            let weight = core::mem::replace(&mut next.weights[register], W::zero());
            out.extend((!weight.is_zero()).then_some((register, weight)));
        }
    }
}
