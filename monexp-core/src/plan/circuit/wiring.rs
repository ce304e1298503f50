//! Which values of a circuit can make which others non-zero.
//!
//! In `a b*`, the register for "after `a`" leads to the result and nothing else does. Once it is
//! zero, no rest of the word can match, and a stream or a search may stop.

use super::{Circuit, Op, OpId, UNIT};
use crate::algebra::Builtin;
use crate::expr::{Callee, Formula};
use crate::plan::constants::ONE;
use crate::prelude::*;
use smallvec::{SmallVec, smallvec};

/// `[from, to, condition, needed]`: if the condition holds, `from` is one of the `needed` inputs
/// that `to` must have to be non-zero.
pub type Wire = [u32; 4];

/// A graph on the registers, then the ports, then the other operations.
///
/// The conditions are, in order: for each constant, that it is not zero; then for each of
/// [`Circuit::calls`], that it is not zero on zeros.
#[derive(Clone, Debug)]
pub struct Wiring {
    /// Sorted.
    pub wires: Cow<'static, [Wire]>,
    pub nodes: u32,
    pub unit: u32,
    pub result: u32,
}

impl Circuit {
    /// The function and the arity of each call.
    pub fn calls(&self) -> impl Iterator<Item = (Callee, usize)> {
        self.ops.iter().filter_map(|op| match op {
            Op::Apply(callee, operands) => Some((*callee, operands.len())),
            _ => None,
        })
    }

    pub fn wiring(&self) -> Wiring {
        let (first_port, first_op) =
            (self.registers.len(), self.registers.len() + self.ports.len());
        let node = |id: OpId| match self.ops[id] {
            Op::Register(index) => index,
            Op::Port(index) => first_port + index,
            _ => first_op + id,
        };
        let (mut wires, mut on_zeros) = (Vec::new(), self.constants.iter().len());
        for (id, op) in self.ops.iter().enumerate() {
            let mut connect = |from, condition, needed| {
                wires.push([node(from), node(id), condition, needed].map(|number| number as u32))
            };
            match *op {
                Op::Register(index) => {
                    self.registers[index].feeds.iter().for_each(|f| connect(f.value, f.weight, 1))
                }
                Op::Port(index) => connect(self.ports[index].input, ONE, 1),
                Op::Holds(_) | Op::Weight(_) => connect(UNIT, ONE, 1),
                Op::Linear(ref parts) => parts.iter().for_each(|&(from, k)| connect(from, k, 1)),
                _ => {
                    let mut operands = sorted(op.operands());
                    operands.dedup();
                    let is_product =
                        matches!(op, Op::Times(..) | Op::Apply(Callee::Builtin(Builtin::And), _));
                    let needed = if is_product { operands.len() } else { 1 };
                    operands.iter().for_each(|&from| connect(from, ONE, needed));
                    if let Op::Apply(..) = op {
                        connect(UNIT, on_zeros, 1);
                        on_zeros += 1;
                    }
                }
            }
        }
        let wires = sorted(wires);
        let [nodes, unit, result] =
            [first_op + self.ops.len(), node(UNIT), node(self.result)].map(|number| number as u32);
        Wiring { wires: wires.into(), nodes, unit, result }
    }
}

impl Wiring {
    /// Whether the result can ever be non-zero, from these registers and ports. The test misses
    /// weights that cancel. It allocates nothing for a circuit that the macro writes as code.
    pub(crate) fn reaches_result(
        &self,
        conditions: &[bool],
        non_zero: &mut dyn Iterator<Item = usize>,
    ) -> bool {
        const REACHED: u8 = u8::MAX;
        let mut inputs: SmallVec<[u8; 2048]> = smallvec![0; self.nodes as usize];
        let mut pending: SmallVec<[u32; 1024]> = non_zero.map(|node| node as u32).collect();
        pending.push(self.unit);
        pending.iter().for_each(|&node| inputs[node as usize] = REACHED);
        while let Some(node) = pending.pop() {
            if node == self.result {
                return true;
            }
            let leaving = &self.wires[self.wires.partition_point(|wire| wire[0] < node)..];
            for &[_, to, condition, needed] in leaving.iter().take_while(|wire| wire[0] == node) {
                let count = &mut inputs[to as usize];
                if conditions[condition as usize] && *count != REACHED {
                    *count += 1;
                    if u32::from(*count) >= needed.min(REACHED.into()) {
                        *count = REACHED;
                        pending.push(to);
                    }
                }
            }
        }
        false
    }
}

/// A wiring with its conditions known.
pub(crate) struct Liveness {
    wiring: Wiring,
    conditions: Vec<bool>,
    /// Whether the result is zero for ever, once all registers and ports are.
    pub can_die: bool,
}

impl Liveness {
    pub fn new<W: Semiring>(circuit: &Circuit, formula: &Formula<W>, constants: &[W]) -> Self {
        let on_zeros = circuit.calls().map(|(f, arity)| !formula.operator(f).preserves_zero(arity));
        let conditions = constants.iter().map(|k| !k.is_zero()).chain(on_zeros).collect_vec();
        let wiring = circuit.wiring();
        let can_die = !wiring.reaches_result(&conditions, &mut core::iter::empty());
        Self { wiring, conditions, can_die }
    }

    pub fn can_match(&self, non_zero: &mut dyn Iterator<Item = usize>) -> bool {
        !self.can_die || self.wiring.reaches_result(&self.conditions, non_zero)
    }
}
