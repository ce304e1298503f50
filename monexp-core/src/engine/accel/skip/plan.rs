//! Finds in a linear circuit the rare bytes that a skip can look for.
//!
//! The circuit of `_* \W Holmes _*` has a constant for the first `_*`, and a register for "after `\W`". Those two are
//! *shallow*: they depend on the last symbol alone. While no other is in use, the text is *idle*, and all weight that goes
//! deeper must read `Holmes`. So a skip looks for that word, and lands one symbol before it, which is the *lead-in*.

use crate::engine::accel::Planned;
use crate::engine::accel::fingerprint::{MOST_OPENINGS, Opening, joined, merged, of_class, probes};
use crate::engine::accel::frequencies::Frequencies;
use crate::expr::Alphabet;
use crate::plan::circuit::{Circuit, Op};
use crate::prelude::*;
use crate::simd::probes::{Probe, Probes};

/// The share of offsets from which a skip is too short to pay, and that below which rarer bytes would gain little.
const THICK: f64 = 0.01;
const THIN: f64 = 0.0002;
const LONGEST_LEAD_IN: usize = 8;
const SYMBOLS_AHEAD: usize = 8;
/// A circuit with more registers than this, or a value with more moves, has too many words for any bytes to be rare.
const MOST_REGISTERS: usize = 4096;
const MOST_MOVES: usize = 64;

pub(crate) struct SkipPlan {
    pub probes: Probes,
    /// In symbols.
    pub lead_in: usize,
    /// The registers that depend on no more than the lead-in, in order.
    pub shallow: Vec<usize>,
}

impl SkipPlan {
    /// For a homogeneous circuit.
    pub fn new(circuit: &Circuit, alphabet: Alphabet) -> Planned<Self> {
        if alphabet == Alphabet::Tokens {
            return Err("the symbols are tokens");
        }
        if circuit.registers.len() > MOST_REGISTERS {
            return Err("it has too many registers");
        }
        let mut is_shallow = circuit.steady_registers();
        if !is_shallow.contains(&true) {
            return Err("no `_*` lets a match start anywhere");
        }
        // A register with no feed is zero after the first symbol.
        for (is_shallow, register) in is_shallow.iter_mut().zip(&circuit.registers) {
            *is_shallow |= register.feeds.is_empty();
        }
        let mut ahead = Ahead::new(circuit, alphabet);
        let frequencies = Frequencies::in_text_for(circuit.guards.iter(), alphabet);
        let (mut best, mut rarest) = (Err("a match starts with no rare bytes"), THICK);
        for lead_in in 0..=LONGEST_LEAD_IN {
            let found = match ahead.exits(&is_shallow) {
                exits if exits.is_empty() => Some((Probes::new(vec![Probe::at(0)], 1), 0.0)),
                exits => probes(exits, &frequencies).map(|found| (found.probes, found.scouted)),
            };
            // A longer lead-in must be worth its symbols.
            if let Some((probes, rate)) = found.filter(|found| found.1 < rarest) {
                let shallow =
                    (0..is_shallow.len()).filter(|&index| is_shallow[index]).collect_vec();
                (best, rarest) = (Ok(Self { probes, lead_in, shallow }), rate / 2.0);
            }
            if rarest < THIN / 2.0 || !deepen(circuit, &mut is_shallow) {
                break;
            }
        }
        best
    }
}

/// Which operations read a register for which `is_wanted` holds.
fn reading(circuit: &Circuit, is_wanted: impl Fn(usize) -> bool) -> Vec<bool> {
    let mut reads = Vec::new();
    for op in &circuit.ops {
        reads.push(match *op {
            Op::Register(index) => is_wanted(index),
            _ => op.operands().into_iter().any(|operand| reads[operand]),
        });
    }
    reads
}

/// Adds the registers that only shallow ones feed, and tells whether there were any.
fn deepen(circuit: &Circuit, is_shallow: &mut [bool]) -> bool {
    let (is_deep, mut has_grown) = (reading(circuit, |index| !is_shallow[index]), false);
    for (is_shallow, register) in is_shallow.iter_mut().zip(&circuit.registers) {
        if !*is_shallow && !register.feeds.iter().any(|feed| is_deep[feed.value]) {
            (*is_shallow, has_grown) = (true, true);
        }
    }
    has_grown
}

/// The guard of a feed, and the register that it feeds.
type Move = (Option<usize>, usize);

/// The bytes that must follow, for the weight in a register to be of any use.
struct Ahead<'c> {
    circuit: &'c Circuit,
    /// Those of each guard. One with characters of many lengths says nothing of use.
    guards: Vec<Vec<Opening>>,
    /// From each register. `None` if the result reads it, or if they are too many.
    moves: Vec<Option<Vec<Move>>>,
    known: Map<(usize, usize), Vec<Opening>>,
}

impl<'c> Ahead<'c> {
    fn new(circuit: &'c Circuit, alphabet: Alphabet) -> Self {
        let mut of_ops: Vec<Option<Vec<Move>>> = vec![Some(Vec::new()); circuit.ops.len()];
        of_ops[circuit.result] = None;
        for (to, register) in circuit.registers.iter().enumerate() {
            for feed in &register.feeds {
                of_ops[feed.value].iter_mut().for_each(|moves| moves.push((feed.guard, to)));
            }
        }
        let mut moves = vec![None; circuit.registers.len()];
        for (id, op) in circuit.ops.iter().enumerate().rev() {
            let own = of_ops[id].take().filter(|own| own.len() <= MOST_MOVES);
            for operand in op.operands() {
                let both = of_ops[operand].take().zip(own.as_ref());
                of_ops[operand] = both.map(|(known, more)| [&known[..], more].concat());
            }
            if let Op::Register(index) = *op {
                moves[index] = own;
            }
        }
        let guard = |class| match of_class(class, alphabet) {
            openings if openings.len() > 2 => vec![Opening::UNKNOWN],
            openings => openings,
        };
        Self {
            circuit,
            guards: circuit.guards.iter().map(guard).collect_vec(),
            moves,
            known: Map::default(),
        }
    }

    /// The openings of the moves from a shallow register to a deep one.
    fn exits(&mut self, is_shallow: &[bool]) -> Vec<Opening> {
        let reads_shallow = reading(self.circuit, |index| is_shallow[index]);
        let mut exits = Vec::new();
        for (to, register) in self.circuit.registers.iter().enumerate() {
            let feeds =
                register.feeds.iter().filter(|feed| !is_shallow[to] && reads_shallow[feed.value]);
            exits.extend(feeds.map(|feed| (feed.guard, to)));
        }
        self.of_moves(&exits, SYMBOLS_AHEAD)
    }

    fn of_moves(&mut self, moves: &[Move], symbols: usize) -> Vec<Opening> {
        let mut all = Vec::new();
        for &(guard, to) in moves {
            let Some(guard) = guard else { return vec![Opening::UNKNOWN] };
            all.extend(joined(self.guards[guard].clone(), &self.of_register(to, symbols - 1)));
        }
        merged(all, MOST_OPENINGS)
    }

    fn of_register(&mut self, register: usize, symbols: usize) -> Vec<Opening> {
        if let Some(known) = self.known.get(&(register, symbols)) {
            return known.clone();
        }
        let Some(moves) = self.moves[register].clone().filter(|_| symbols > 0) else {
            return vec![Opening::UNKNOWN];
        };
        let all = self.of_moves(&moves, symbols);
        self.known.insert((register, symbols), all.clone());
        all
    }
}
