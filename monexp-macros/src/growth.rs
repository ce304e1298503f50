//! How long machine integers can go without an overflow check.
//!
//! If no register is above `m ≥ 1`, then within `t` linear steps no value is above `m × g(t)`,
//! where `g` comes from running the circuit on ones, on the worst symbol for each register.

use crate::symbols::Symbols;
use monexp_core::compiler::{Circuit, Constant, Op, Parsed, Scalar};
use monexp_core::generated::LARGEST_WHOLE_STEP;

const LONGEST: usize = 1024;
const SHORTEST: usize = 8;
const MOST_GROWTH: f64 = (1u64 << 24) as f64;
/// Half the range of `i64`, which leaves room for rounding.
const RANGE: f64 = (1u64 << 62) as f64;

/// For `steps` symbols nothing overflows, if no register starts above `limit` in magnitude.
pub struct Headroom {
    pub steps: usize,
    pub limit: u64,
}

pub fn headroom(circuit: &Circuit, parsed: &Parsed, symbols: &Symbols<'_>) -> Option<Headroom> {
    let constants = magnitudes(circuit, parsed);
    let blocks = symbols.blocks.as_ref().map_or(1, |blocks| blocks.count());
    // For each register, the different sets of feeds that one symbol can open.
    let open = |register: &monexp_core::compiler::Register| {
        let passing = |block| {
            register.feeds.iter().filter(|f| symbols.passes(block, f.guard)).copied().collect()
        };
        (0..blocks).map(passing).collect::<std::collections::BTreeSet<Vec<_>>>()
    };
    let feeds: Vec<_> = circuit.registers.iter().map(open).collect();
    let (needed, mut registers) = (circuit.needed_by_step(), vec![1.0; feeds.len()]);
    let (mut growth, mut best) = (1.0f64, None);
    // Large circuits are simulated for fewer steps, which keeps the expansion quick.
    for steps in 1..=LONGEST.min(16 * LONGEST / (circuit.cost() + 1)) {
        let mut values: Vec<f64> = Vec::new();
        for (op, &needed) in circuit.ops.iter().zip(&needed) {
            values.push(match op {
                _ if !needed => 0.0,
                Op::One => 1.0,
                Op::Register(index) => registers[*index],
                Op::Linear(parts) => parts.iter().map(|&(op, k)| values[op] * constants[k]).sum(),
                _ => return None,
            });
        }
        for (register, choices) in registers.iter_mut().zip(&feeds) {
            let sums = choices.iter().map(|open| {
                open.iter().map(|f| values[f.value].max(1.0) * constants[f.weight]).sum()
            });
            *register = sums.fold(1.0, f64::max);
        }
        growth = values.iter().chain(&registers).copied().fold(growth, f64::max);
        if growth > MOST_GROWTH {
            break;
        }
        best = (steps >= SHORTEST).then(|| Headroom { steps, limit: (RANGE / growth) as u64 });
    }
    best
}

/// A bound on each constant's magnitude, at least one; infinite where rustc alone knows it.
fn magnitudes(circuit: &Circuit, parsed: &Parsed) -> Vec<f64> {
    let mut bounds: Vec<f64> = Vec::new();
    for constant in circuit.constants.iter() {
        bounds.push(match *constant {
            Constant::Bit(_) | Constant::Star(_) => 1.0,
            Constant::Scalar(index) => {
                literal(parsed, index).map_or(f64::INFINITY, |k| k.abs().max(1.0))
            }
            Constant::Plus(a, b) => bounds[a] + bounds[b],
            Constant::Times(a, b) => bounds[a] * bounds[b],
            Constant::Apply(..) | Constant::Holds(_) | Constant::Cost(_) => f64::INFINITY,
        });
    }
    bounds
}

/// Whether a tropical or arctic circuit can run on `Whole`: it is linear, its scalars are whole
/// numbers, and no step changes a value by more than that type allows.
pub fn has_small_whole_costs(circuit: &Circuit, parsed: &Parsed) -> bool {
    let mut bounds: Vec<f64> = Vec::new();
    for constant in circuit.constants.iter() {
        bounds.push(match *constant {
            Constant::Bit(_) | Constant::Star(_) => 0.0,
            Constant::Scalar(index) => match literal(parsed, index) {
                Some(k) if k.fract() == 0.0 => k.abs(),
                _ => return false,
            },
            Constant::Plus(a, b) => bounds[a].max(bounds[b]),
            Constant::Times(a, b) => bounds[a] + bounds[b],
            Constant::Apply(..) | Constant::Holds(_) | Constant::Cost(_) => return false,
        });
    }
    circuit.is_linear()
        && bounds.into_iter().fold(0.0, f64::max) * (circuit.ops.len() + 1) as f64
            <= LARGEST_WHOLE_STEP
}

fn literal(parsed: &Parsed, index: usize) -> Option<f64> {
    if let Scalar::Literal(literal) = &parsed.scalars[index].0 { literal.as_f64() } else { None }
}
