//! An [`AccelPlan`] as a [byte string](crate::expr::codec), which is how generated code carries it.
//!
//! Each part has a `write_` function, and below it the `read_` function that undoes it. The plan is over text or
//! bytes. Why a method is ruled out is not kept, since `explain` plans afresh.

use super::plan::{AccelPlan, CallPlan, LinearPlan};
use super::skip::plan::SkipPlan;
use crate::algebra::Builtin;
use crate::expr::codec::{Decoder, Encoder};
use crate::expr::near::costs::Cost;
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
        let (mut out, alphabet) = (Encoder::default(), self.linear.blocks.alphabet);
        write_linear(&mut out, &self.linear);
        out.each(&self.call, |out, call| {
            write_circuit(out, &call.outer, alphabet);
            out.each(&call.arguments, |out, (plan, registers)| {
                write_linear(out, plan);
                out.list(registers.iter().copied());
            });
        });
        out.0
    }

    pub(crate) fn decode(bytes: &[u8]) -> Self {
        let input = &mut Decoder(bytes);
        let linear = read_linear(input);
        let call = input.optional(|input| CallPlan {
            outer: read_circuit(input, linear.blocks.alphabet),
            arguments: input.each(|input| (read_linear(input), input.list())),
        });
        Self { linear, call }
    }
}

impl LinearPlan {
    /// That of an encoded [`AccelPlan`], in which it comes first.
    pub fn decode(bytes: &[u8]) -> Self {
        read_linear(&mut Decoder(bytes))
    }
}

fn write_linear(out: &mut Encoder, plan: &LinearPlan) {
    let alphabet = plan.blocks.alphabet;
    out.numbers(&[(alphabet == Alphabet::Bytes).into(), plan.has_linear_result.into()]);
    out.each(&plan.blocks.classes, |out, class| write_class(out, class, alphabet));
    write_circuit(out, &plan.circuit, alphabet);
    out.each(&plan.skip, write_skip);
}

fn read_linear(input: &mut Decoder<'_>) -> LinearPlan {
    let alphabet = [Alphabet::Chars, Alphabet::Bytes][input.number()];
    LinearPlan {
        has_linear_result: input.number() == 1,
        blocks: Blocks::of_partition(alphabet, input.each(|input| read_class(input, alphabet))),
        circuit: read_circuit(input, alphabet),
        skip: input.optional(read_skip).ok_or(NOT_PLANNED),
    }
}

/// For a circuit of sums, products and calls.
fn write_circuit(out: &mut Encoder, circuit: &Circuit, alphabet: Alphabet) {
    out.each(circuit.constants.iter().enumerate(), write_constant);
    out.each(&circuit.guards, |out, class| write_class(out, class, alphabet));
    out.each(&circuit.ops, |out, op| match *op {
        Op::One => out.number(0),
        Op::Register(index) => out.numbers(&[1, index]),
        Op::Linear(ref parts) => {
            out.number(2);
            out.each(parts, |out, &(op, k)| out.numbers(&[op, k]));
        }
        Op::Times(a, b) => out.numbers(&[3, a, b]),
        Op::Apply(callee, ref operands) => {
            out.number(4);
            write_callee(out, callee);
            out.list(operands.iter().copied());
        }
        _ => unreachable!("a plan has no other operation"),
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
            2 => Op::Linear(input.each(|input| (input.number(), input.number()))),
            3 => Op::Times(input.number(), input.number()),
            _ => Op::Apply(read_callee(input), input.list()),
        }),
        registers: input.each(|input| Register {
            initial: input.number(),
            feeds: input.each(|input| Feed {
                value: input.number(),
                weight: input.number(),
                guard: input.optional(Decoder::number),
            }),
        }),
        ports: Vec::new(),
        result: input.number(),
    }
}

fn write_callee(out: &mut Encoder, callee: Callee) {
    match callee {
        Callee::Builtin(builtin) => out.number(builtin as usize),
        Callee::User(index) => out.number(Builtin::ALL.len() + index),
    }
}

fn read_callee(input: &mut Decoder<'_>) -> Callee {
    let number = input.number();
    Builtin::ALL.get(number).map_or_else(
        || Callee::User(number - Builtin::ALL.len()),
        |&builtin| Callee::Builtin(builtin),
    )
}

/// Nothing reads an assertion, so it only keeps its place in the list. A cost goes as its bytes, since a `usize` may be shorter.
fn write_constant(out: &mut Encoder, (place, constant): (usize, &Constant)) {
    match *constant {
        Constant::Bit(bit) => out.numbers(&[0, bit.into()]),
        Constant::Holds(_) => out.numbers(&[7, place]),
        Constant::Scalar(index) => out.numbers(&[1, index]),
        Constant::Plus(a, b) => out.numbers(&[2, a, b]),
        Constant::Times(a, b) => out.numbers(&[3, a, b]),
        Constant::Star(k) => out.numbers(&[4, k]),
        Constant::Apply(callee, ref arguments) => {
            out.number(5);
            write_callee(out, callee);
            out.list(arguments.iter().copied());
        }
        Constant::Cost(cost) => {
            out.number(6);
            out.numbers(&cost.0.to_le_bytes().map(usize::from));
        }
    }
}

fn read_constant(input: &mut Decoder<'_>) -> Constant {
    match input.number() {
        0 => Constant::Bit(input.number() == 1),
        1 => Constant::Scalar(input.number()),
        2 => Constant::Plus(input.number(), input.number()),
        3 => Constant::Times(input.number(), input.number()),
        4 => Constant::Star(input.number()),
        5 => Constant::Apply(read_callee(input), input.list()),
        6 => {
            Constant::Cost(Cost(f64::from_le_bytes(core::array::from_fn(|_| input.number() as u8))))
        }
        _ => Constant::Holds(Assertion::Mark(input.number() as u32)),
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

fn write_skip(out: &mut Encoder, skip: &SkipPlan) {
    out.each(&skip.probes.all, write_probe);
    out.number(skip.probes.scouts);
    out.number(skip.lead_in);
    out.list(skip.shallow.iter().copied());
}

fn read_skip(input: &mut Decoder<'_>) -> SkipPlan {
    SkipPlan {
        probes: Probes::new(input.each(read_probe), input.number()),
        lead_in: input.number(),
        shallow: input.list(),
    }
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
        only: input.optional(|input| input.number() as u8),
    }
}
