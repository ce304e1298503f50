//! A linear step as *counters* with *chains* between them. A chain is a sequence of sets of symbols, which is found for many
//! offsets at once by shifting and intersecting bit masks, as in Shift-And.
//!
//! A counter is a register that keeps its value on every symbol. `_* gat _* a _ [cg] _*` has three: the
//! constant one, the number of `gat`s, and the result. Each `gat` adds the first to the second, and
//! each `a _ [cg]` adds what the second held three symbols before to the third. Nothing else happens.

use crate::prelude::*;
use crate::simd::masks::{LONGEST_SHIFT, MaskOp};

/// A block is a class of symbols that the expression cannot tell apart, and a set of them is the bits of a `u64`.
pub(crate) const MOST_BLOCKS: usize = 64;
const MOST_CHAINS: usize = 512;
const MOST_MASK_OPS: usize = 1024;

pub(crate) const OTHER_STAR: &str = "a star is not a plain `_*`";
pub(crate) const TOO_MANY: &str = "the words between the `_*`s are too many or too long";

/// The index of the weight one.
pub(crate) const PLAIN: usize = 0;

/// On these blocks, a register times the weight with this index is added to another.
#[derive(Clone, Copy, PartialEq)]
pub(crate) struct ChainMove {
    pub to: usize,
    pub blocks: u64,
    pub weight: usize,
}

/// One way from a counter to the next.
pub(crate) struct Chain {
    pub source: usize,
    /// The weight of each move.
    pub weights: Vec<usize>,
    /// The operation whose mask has a bit wherever the chain ends.
    pub ends: usize,
}

pub(crate) struct Counter {
    pub register: usize,
    pub chains: Vec<Chain>,
    /// Whether its value matters before the end of a batch.
    pub is_read: bool,
}

pub(crate) struct Chains {
    /// From each register, without the loops of the counters.
    pub moves: Vec<Vec<ChainMove>>,
    /// Each after those that it reads.
    pub counters: Vec<Counter>,
    pub counter_of: Vec<Option<usize>>,
    pub mask_ops: Vec<MaskOp>,
    /// No weight is between counters for more symbols than this.
    pub longest: usize,
}

impl Chains {
    /// The chains of these moves on so many blocks, or what rules them out.
    pub fn new(mut moves: Vec<Vec<ChainMove>>, blocks: usize) -> Result<Self, &'static str> {
        let any = u64::MAX >> (MOST_BLOCKS - blocks);
        let take_loop = |(to, moves): (usize, &mut Vec<ChainMove>)| {
            moves.extract_if(.., |own| *own == ChainMove { to, blocks: any, weight: PLAIN }).count()
                > 0
        };
        let is_counter: Vec<bool> = moves.iter_mut().enumerate().map(take_loop).collect_vec();
        let order = sorted(&moves).ok_or(OTHER_STAR)?;
        let (mut counters, mut counter_of) = (Vec::new(), vec![None; moves.len()]);
        for &register in order.iter().filter(|&&register| is_counter[register]) {
            counter_of[register] = Some(counters.len());
            counters.push(Counter {
                register,
                chains: Vec::new(),
                is_read: !moves[register].is_empty(),
            });
        }
        let ahead = ways_ahead(&moves, &order, &is_counter);
        let ways = counters
            .iter()
            .fold(0, |ways, counter| ahead[counter.register].ways.saturating_add(ways));
        let longest = ahead.iter().map(|ahead| ahead.longest).max().unwrap_or(0);
        if ways == 0 {
            return Err("no `_*` lets a match start anywhere");
        }
        if ways > MOST_CHAINS || longest > LONGEST_SHIFT {
            return Err(TOO_MANY);
        }
        let mut mask_ops = MaskOps { any, list: OrderedSet::default() };
        for source in 0..counters.len() {
            let mut pending = vec![(counters[source].register, Vec::new(), Vec::new())];
            while let Some((from, sets, weights)) = pending.pop() {
                if mask_ops.list.len() > MOST_MASK_OPS {
                    return Err(TOO_MANY);
                }
                for &ChainMove { to, blocks, weight } in &moves[from] {
                    let (sets, weights) =
                        ([&sets[..], &[blocks]].concat(), [&weights[..], &[weight]].concat());
                    match counter_of[to] {
                        Some(to) => counters[to].chains.push(Chain {
                            source,
                            weights,
                            ends: mask_ops.word(&sets),
                        }),
                        None => pending.push((to, sets, weights)),
                    }
                }
            }
        }
        Ok(Self {
            moves,
            counters,
            counter_of,
            mask_ops: mask_ops.list.into_iter().collect_vec(),
            longest,
        })
    }

    /// The passes over a mask that a batch takes.
    pub fn cost(&self) -> usize {
        self.mask_ops.len()
            + self.counters.iter().map(|counter| counter.chains.len()).sum::<usize>()
    }
}

/// The ways from a register until a counter or a dead end, and the most moves on any of them.
#[derive(Clone, Copy, Default)]
struct Ahead {
    ways: usize,
    longest: usize,
}

fn ways_ahead(moves: &[Vec<ChainMove>], order: &[usize], is_counter: &[bool]) -> Vec<Ahead> {
    let mut ahead = vec![Ahead::default(); moves.len()];
    for &from in order.iter().rev() {
        for &ChainMove { to, .. } in &moves[from] {
            let rest = if is_counter[to] { Ahead::default() } else { ahead[to] };
            ahead[from].ways = ahead[from].ways.saturating_add(rest.ways.max(1));
            ahead[from].longest = ahead[from].longest.max(rest.longest + 1);
        }
    }
    ahead
}

/// The registers, each after those that move to it, unless there is a cycle.
fn sorted(moves: &[Vec<ChainMove>]) -> Option<Vec<usize>> {
    let mut waits_for = vec![0; moves.len()];
    moves.iter().flatten().for_each(|own| waits_for[own.to] += 1);
    let mut order = (0..moves.len()).filter(|&register| waits_for[register] == 0).collect_vec();
    for index in 0..moves.len() {
        for own in &moves[*order.get(index)?] {
            waits_for[own.to] -= 1;
            order.extend((waits_for[own.to] == 0).then_some(own.to));
        }
    }
    Some(order)
}

/// The operation for some of the sets of a chain, and the index of the last of them.
type ChainPart = (usize, usize);

/// Each operation once.
struct MaskOps {
    any: u64,
    list: OrderedSet<MaskOp>,
}

impl MaskOps {
    fn add(&mut self, op: MaskOp) -> usize {
        self.list.insert_full(op).0
    }

    fn set(&mut self, blocks: u64) -> usize {
        if blocks == self.any {
            return self.add(MaskOp::Any);
        }
        let first = self.add(MaskOp::Symbol(blocks.trailing_zeros() as u8));
        match blocks & (blocks - 1) {
            0 => first,
            others => {
                let others = self.set(others);
                self.add(MaskOp::Either(first, others))
            }
        }
    }

    /// The operation for a symbol from each set in turn. The parts between gaps have operations of their own, which
    /// chains with other gaps share.
    fn word(&mut self, sets: &[u64]) -> usize {
        let (mut before, mut part) = (None, None);
        for (at, &blocks) in sets.iter().enumerate() {
            if blocks == self.any && at > 0 && at + 1 < sets.len() {
                before = self.then(before, part.take());
            } else {
                let symbol = Some((self.set(blocks), at));
                part = self.then(part, symbol);
            }
        }
        self.then(before, part).map_or(0, |whole| whole.0)
    }

    fn then(&mut self, first: Option<ChainPart>, second: Option<ChainPart>) -> Option<ChainPart> {
        let (Some((a, from)), Some((b, to))) = (first, second) else { return first.or(second) };
        Some((self.add(MaskOp::Then(a, to - from, b)), to))
    }
}
