//! Dead-code elimination for circuits.
//!
//! `a 0 b + c` gets a register for "after `a`", but the result never depends on it, so it goes.

use super::{Circuit, Feed, Op, OpId, Port, Register, UNIT};
use crate::prelude::*;

/// Drops what the result never depends on. With it, the old index of each register that is left.
pub(super) fn prune(circuit: Circuit) -> (Circuit, Vec<usize>) {
    let (mut used, mut pending) = (vec![false; circuit.ops.len()], vec![UNIT, circuit.result]);
    while let Some(id) = pending.pop() {
        if !core::mem::replace(&mut used[id], true) {
            match circuit.ops[id] {
                Op::Register(r) => {
                    pending.extend(circuit.registers[r].feeds.iter().map(|f| f.value))
                }
                Op::Port(port) => pending.push(circuit.ports[port].input),
                ref op => pending.extend(op.operands()),
            }
        }
    }
    let kept: Vec<OpId> = (0..used.len()).filter(|&id| used[id]).collect_vec();
    let new = |id: OpId| kept.partition_point(|&other| other < id);
    let (mut registers, mut ports, mut guards) = (Vec::new(), Vec::new(), OrderedSet::default());
    let mut origins = Vec::new();
    let renumber = |&id: &OpId| match &circuit.ops[id] {
        op @ (Op::One | Op::Holds(_) | Op::Weight(_)) => op.clone(),
        &Op::Register(index) => {
            let Register { initial, feeds } = &circuit.registers[index];
            let feed = |feed: &Feed| Feed {
                value: new(feed.value),
                guard: feed.guard.map(|guard| guards.insert_full(guard).0),
                ..*feed
            };
            registers
                .push(Register { initial: *initial, feeds: feeds.iter().map(feed).collect_vec() });
            origins.push(index);
            Op::Register(registers.len() - 1)
        }
        &Op::Port(index) => {
            ports.push(Port { input: new(circuit.ports[index].input), ..circuit.ports[index] });
            Op::Port(ports.len() - 1)
        }
        Op::Linear(parts) => {
            Op::Linear(parts.iter().map(|&(value, k)| (new(value), k)).collect_vec())
        }
        Op::Times(a, b) => Op::Times(new(*a), new(*b)),
        Op::Apply(callee, operands) => {
            Op::Apply(*callee, operands.iter().map(|&o| new(o)).collect_vec())
        }
        Op::Any(operands) => Op::Any(operands.iter().map(|&o| new(o)).collect_vec()),
    };
    let ops = kept.iter().map(renumber).collect_vec();
    let guards = guards.into_iter().map(|guard: usize| circuit.guards[guard].clone()).collect_vec();
    let (result, constants) = (new(circuit.result), circuit.constants);
    (Circuit { ops, registers, ports, guards, result, constants }, origins)
}
