//! An [`AccelPlan`] as a [byte string](crate::expr::codec), which is how generated code carries it.
//!
//! Each part has a `write_` function, and below it the `read_` function that undoes it. The plan is over text or
//! bytes. Why a method is ruled out is not kept, since `explain` plans afresh.

use super::lanes::rows::RowPlan;
use super::plan::AccelPlan;
use crate::algebra::Builtin;
use crate::expr::codec::{Decoder, Encoder};
use crate::expr::near::costs::Cost;
use crate::expr::weighted_nfa::{Edge, Vertex, WeightedNfa};
use crate::expr::{Alphabet, Assertion, Callee, Class};
use crate::plan::blocks::Blocks;
use crate::plan::circuit::{Circuit, Feed, Op, Register};
use crate::plan::constants::{Constant, Constants};
use crate::prelude::*;
use crate::simd::probes::{Probe, Probes};

const NOT_PLANNED: &str = "the macro ruled it out";

impl AccelPlan {
    #[doc(hidden)]
    pub fn encode(&self) -> Vec<u8> {
        let mut out = Encoder::default();
        let alphabet = self.blocks.alphabet;
        out.numbers(&[(alphabet == Alphabet::Bytes).into(), self.has_linear_result.into()]);
        out.each(&self.blocks.classes, |out, class| write_class(out, class, alphabet));
        write_circuit(&mut out, &self.circuit, alphabet);
        out.each(&self.probes, |out, probes| out.each(&probes.0, write_probe));
        out.each(&self.rows, |out, rows| write_rows(out, rows, alphabet));
        out.0
    }

    pub(crate) fn decode(bytes: &[u8]) -> Self {
        let input = &mut Decoder(bytes);
        let alphabet = [Alphabet::Chars, Alphabet::Bytes][input.number()];
        Self {
            has_linear_result: input.number() == 1,
            blocks: Blocks::of_partition(alphabet, input.each(|input| read_class(input, alphabet))),
            circuit: read_circuit(input, alphabet),
            probes: input.each(|input| Probes(input.each(read_probe))).pop().ok_or(NOT_PLANNED),
            rows: input.each(|input| read_rows(input, alphabet)).pop().ok_or(NOT_PLANNED),
        }
    }
}

/// For a linear circuit without ports.
fn write_circuit(out: &mut Encoder, circuit: &Circuit, alphabet: Alphabet) {
    out.each(circuit.constants.iter(), write_constant);
    out.each(&circuit.guards, |out, class| write_class(out, class, alphabet));
    out.each(&circuit.ops, |out, op| match *op {
        Op::One => out.number(0),
        Op::Register(index) => out.numbers(&[1, index]),
        Op::Linear(ref parts) => {
            out.number(2);
            out.each(parts, |out, &(op, k)| out.numbers(&[op, k]));
        }
        _ => unreachable!("the circuit is linear"),
    });
    out.each(&circuit.registers, |out, register| {
        out.number(register.initial);
        out.each(&register.feeds, |out, feed| {
            out.numbers(&[feed.value, feed.weight]);
            out.list(feed.guard);
        });
    });
    out.number(circuit.result);
}

fn read_circuit(input: &mut Decoder<'_>, alphabet: Alphabet) -> Circuit {
    Circuit {
        constants: Constants::listed(input.each(read_constant)),
        guards: input.each(|input| read_class(input, alphabet)),
        ops: input.each(|input| match input.number() {
            0 => Op::One,
            1 => Op::Register(input.number()),
            _ => Op::Linear(input.each(|input| (input.number(), input.number()))),
        }),
        registers: input.each(|input| Register {
            initial: input.number(),
            feeds: input.each(|input| Feed {
                value: input.number(),
                weight: input.number(),
                guard: input.list().pop(),
            }),
        }),
        ports: Vec::new(),
        result: input.number(),
    }
}

fn write_rows(out: &mut Encoder, rows: &RowPlan, alphabet: Alphabet) {
    out.each(rows.constants.iter(), write_constant);
    out.each(&rows.nfa.states, |out, state| {
        out.list(state.accept);
        out.each(&state.edges, |out, edge| {
            out.each(&edge.class, |out, class| write_class(out, class, alphabet));
            out.numbers(&[edge.weight, edge.to]);
        });
    });
}

fn read_rows(input: &mut Decoder<'_>, alphabet: Alphabet) -> RowPlan {
    let constants = Constants::listed(input.each(read_constant));
    let states = input.each(|input| Vertex {
        accept: input.list().pop(),
        edges: input.each(|input| {
            let class = input.each(|input| read_class(input, alphabet)).pop();
            Edge::new(class, input.number(), input.number())
        }),
    });
    RowPlan { nfa: WeightedNfa { states }, constants }
}

/// A tag and a list of fields. Numbers of 64 bits go as their bytes, since a `usize` may be shorter.
fn write_constant(out: &mut Encoder, constant: &Constant) {
    let bytes = |bits: u64| bits.to_le_bytes().map(usize::from).to_vec();
    let (tag, fields) = match *constant {
        Constant::Bit(bit) => (0, vec![bit.into()]),
        Constant::Scalar(index) => (1, vec![index]),
        Constant::Plus(a, b) => (2, vec![a, b]),
        Constant::Times(a, b) => (3, vec![a, b]),
        Constant::Star(k) => (4, vec![k]),
        Constant::Apply(Callee::Builtin(f), ref arguments) => {
            (5, [&[f as usize], &arguments[..]].concat())
        }
        Constant::Apply(Callee::User(f), ref arguments) => (6, [&[f], &arguments[..]].concat()),
        Constant::Cost(cost) => (7, bytes(cost.0.to_bits())),
        Constant::Holds(Assertion::Sides(table)) => (8, bytes(table)),
        Constant::Holds(Assertion::Mark(number)) => (9, vec![number as usize]),
    };
    out.number(tag);
    out.list(fields);
}

fn read_constant(input: &mut Decoder<'_>) -> Constant {
    let (tag, fields) = (input.number(), input.list());
    let bits = || u64::from_le_bytes(core::array::from_fn(|index| fields[index] as u8));
    match tag {
        0 => Constant::Bit(fields[0] == 1),
        1 => Constant::Scalar(fields[0]),
        2 => Constant::Plus(fields[0], fields[1]),
        3 => Constant::Times(fields[0], fields[1]),
        4 => Constant::Star(fields[0]),
        5 => Constant::Apply(Callee::Builtin(Builtin::ALL[fields[0]]), fields[1..].to_vec()),
        6 => Constant::Apply(Callee::User(fields[0]), fields[1..].to_vec()),
        7 => Constant::Cost(Cost(f64::from_bits(bits()))),
        8 => Constant::Holds(Assertion::Sides(bits())),
        _ => Constant::Holds(Assertion::Mark(fields[0] as u32)),
    }
}

fn write_class(out: &mut Encoder, class: &Class, alphabet: Alphabet) {
    out.each(class.ranges(alphabet).iter(), |out, &(low, high)| {
        out.numbers(&[low as usize, high as usize])
    });
}

fn read_class(input: &mut Decoder<'_>, alphabet: Alphabet) -> Class {
    Class::new(alphabet, input.each(|input| (input.number() as u32, input.number() as u32)))
}

fn write_probe(out: &mut Encoder, probe: &Probe) {
    out.number(probe.offset);
    out.numbers(&probe.low.map(usize::from));
    out.numbers(&probe.high.map(usize::from));
    out.list(probe.only.map(usize::from));
}

fn read_probe(input: &mut Decoder<'_>) -> Probe {
    Probe {
        offset: input.number(),
        low: core::array::from_fn(|_| input.number() as u8),
        high: core::array::from_fn(|_| input.number() as u8),
        only: input.list().pop().map(|byte| byte as u8),
    }
}
