//! Steps the counters of [`Chains`] a batch at a time, and touches a weight only where a chain ends.
//!
//! For `_* gat _* aca _*`, one mask has a bit at the end of each `gat`. The number of `gat`s before an offset is then the
//! rank of that offset in the mask, and each `aca` adds that number to the result. Masks find the chains that lie wholly
//! in the batch. The few that cross one of its edges are stepped symbol by symbol.

use super::chains::{Chain, ChainMove, Chains, MOST_BLOCKS, OTHER_STAR, PLAIN, TOO_MANY};
use crate::algebra::semiring::{multiple, sum};
use crate::engine::accel::transcoder::Transcoder;
use crate::engine::accel::{LONG, Planned};
use crate::engine::general::sparse::{Scratch, SparseCircuit};
use crate::engine::pool::Pool;
use crate::engine::vector::Registers;
use crate::expr::Alphabet;
use crate::input::Input;
use crate::plan::blocks::Blocks;
use crate::prelude::*;
use crate::simd::masks::{Marks, Masks, count, offsets};

const BATCH: usize = 1 << 14;
const MOST_REGISTERS: usize = 512;
const MOST_MOVES: usize = 2048;
const MOST_WEIGHTS: usize = 256;
/// So many passes over the masks of a text take as long as a table does over its symbols.
const PASSES_IN_A_LOOKUP: usize = 200;

pub(crate) struct MaskCounter<W> {
    chains: Chains,
    weights: Vec<W>,
    /// For each counter, the weight of each of its chains.
    products: Vec<Vec<W>>,
    transcoder: Transcoder,
    scratches: Pool<MaskScratch<W>>,
}

/// The values of a counter in one batch: the first, and one more after each mark.
#[derive(Clone)]
struct Timeline<W> {
    marks: Marks,
    values: Vec<W>,
}

impl<W> Timeline<W> {
    fn steady(&self) -> Option<&W> {
        if let [only] = &self.values[..] { Some(only) } else { None }
    }

    fn before(&self, offset: usize) -> &W {
        self.steady().unwrap_or_else(|| &self.values[self.marks.rank(offset)])
    }
}

/// A weight that reaches a counter by a chain that began before the batch.
struct Arrival<W> {
    counter: usize,
    at: usize,
    weight: W,
}

struct MaskScratch<W> {
    symbols: Vec<u8>,
    masks: Masks,
    timelines: Vec<Timeline<W>>,
    /// The offsets at which one chain ends, and their ranks among the marks of its source and of its own counter.
    ends: Vec<u32>,
    ranks: Vec<u32>,
    own_ranks: Vec<u32>,
    arrivals: Vec<Arrival<W>>,
    spare: Registers<W>,
}

/// Whether a product, taken apart from the weight that enters its chain, may leave the range of `W`.
fn is_extreme<W: Semiring>(product: &W) -> bool {
    // A float whose fourth power is rounded to zero is within reach of the end of its range.
    let square = product.times(product);
    let fourth = square.times(&square);
    product.is_overflow()
        || fourth.is_zero()
        || product.is_positive() && !fourth.is_positive() && !fourth.is_overflow()
}

/// Where a one in each register goes on each block, and the weights that it is multiplied by on the way.
fn moves_of<W: Semiring>(
    circuit: &SparseCircuit<W>,
    blocks: &Blocks,
) -> Planned<(Vec<Vec<ChainMove>>, Vec<W>)> {
    let scratch = &mut Scratch::new(circuit.circuit.ops.len());
    let (mut all, mut weights, mut count) = (Vec::new(), vec![W::one()], 0);
    for from in 0..circuit.circuit.registers.len() {
        let mut moves = Vec::<ChainMove>::new();
        for block in 0..blocks.count() {
            for (to, k) in circuit.after(&[(from, W::one())], blocks.sample(block), scratch) {
                let weight = weights.iter().position(|known| *known == k).unwrap_or_else(|| {
                    weights.push(k);
                    weights.len() - 1
                });
                if to == from && weight != PLAIN {
                    return Err(OTHER_STAR);
                }
                match moves.iter_mut().find(|known| (known.to, known.weight) == (to, weight)) {
                    Some(known) => known.blocks |= 1 << block,
                    None => moves.push(ChainMove { to, blocks: 1 << block, weight }),
                }
            }
            if weights.len() > MOST_WEIGHTS || count + moves.len() > MOST_MOVES {
                return Err(TOO_MANY);
            }
        }
        count += moves.len();
        all.push(moves);
    }
    Ok((all, weights))
}

impl<W: Semiring> MaskCounter<W> {
    pub fn new(circuit: &SparseCircuit<W>, blocks: &Blocks, capacity: usize) -> Planned<Self> {
        let registers = circuit.circuit.registers.len();
        if blocks.alphabet == Alphabet::Tokens {
            return Err("the symbols are tokens");
        }
        if registers > MOST_REGISTERS || blocks.count() > MOST_BLOCKS {
            return Err("it has too many registers or different symbols");
        }
        let (moves, weights) = moves_of(circuit, blocks)?;
        let chains = Chains::new(moves, blocks.count())?;
        let timelines = chains.counters.iter().filter(|counter| counter.is_read).count();
        if 2 * BATCH * (chains.mask_ops.len() / 8 + timelines * size_of::<W>() + 16) > capacity {
            return Err("they would pass the cache limit");
        }
        let product = |chain: &Chain| {
            let times =
                |all: W, &k: &usize| Some(all.times(&weights[k])).filter(|all| !is_extreme(all));
            chain.weights.iter().try_fold(W::one(), times)
        };
        let products =
            chains.counters.iter().map(|counter| counter.chains.iter().map(product).collect());
        let products = products
            .collect::<Option<_>>()
            .ok_or("a chain's weight is near the end of its range")?;
        Ok(Self {
            chains,
            weights,
            products,
            transcoder: Transcoder::new(blocks, MOST_BLOCKS),
            scratches: Pool::new(),
        })
    }

    /// Whether these masks are quicker than a lookup for each symbol, on a text of this length.
    pub fn beat_a_table(&self, length: usize) -> bool {
        self.chains.cost() <= PASSES_IN_A_LOOKUP && length >= self.shortest()
    }

    /// A batch must hold the longest chain, and a symbol has up to four bytes.
    fn shortest(&self) -> usize {
        LONG.max(4 * self.chains.longest)
    }

    /// Steps each of `vectors` over `text`, unless that is short, and gives the length read.
    pub fn read(&self, vectors: &mut [Registers<W>], text: &Input<'_>) -> usize {
        if text.len() < self.shortest() {
            return 0;
        }
        let new = || {
            let timelines = vec![
                Timeline { marks: Marks::default(), values: Vec::new() };
                self.chains.counters.len()
            ];
            MaskScratch {
                symbols: Vec::new(),
                masks: Masks::default(),
                timelines,
                ends: Vec::new(),
                ranks: Vec::new(),
                own_ranks: Vec::new(),
                arrivals: Vec::new(),
                spare: Vec::new(),
            }
        };
        self.scratches.with(new, |scratch| {
            let mut at = 0;
            while at < text.len() {
                let end = if text.len() - at < BATCH + self.shortest() {
                    text.len()
                } else {
                    text.floor(at + BATCH)
                };
                self.transcoder.transcode(&text.slice(at..end), &mut scratch.symbols, 0);
                scratch.masks.compute(&self.chains.mask_ops, &scratch.symbols);
                vectors.iter_mut().for_each(|registers| self.read_batch(scratch, registers));
                at = end;
            }
            at
        })
    }

    fn read_batch(&self, scratch: &mut MaskScratch<W>, registers: &mut Registers<W>) {
        let Chains { counters, counter_of, longest, .. } = &self.chains;
        for (counter, timeline) in counters.iter().zip(&mut scratch.timelines) {
            let held = registers.extract_if(.., |pair| pair.0 == counter.register).next();
            timeline.values.clear();
            timeline.values.push(held.map_or_else(W::zero, |pair| pair.1));
        }
        scratch.arrivals.clear();
        for (at, &symbol) in scratch.symbols.iter().enumerate() {
            if registers.is_empty() {
                break;
            }
            self.step(registers, symbol, &mut scratch.spare, |counter, weight| {
                scratch.arrivals.push(Arrival { counter, at, weight })
            });
        }
        for (index, counter) in counters.iter().enumerate() {
            if counter.is_read { self.trace(scratch, index) } else { self.add_up(scratch, index) }
        }
        let all = || counters.iter().zip(&scratch.timelines);
        for at in scratch.symbols.len() - longest..scratch.symbols.len() {
            let sources = all().filter(|pair| pair.0.is_read);
            registers.extend(
                sources.map(|(counter, timeline)| (counter.register, timeline.before(at).clone())),
            );
            self.step(registers, scratch.symbols[at], &mut scratch.spare, |_, _| {});
        }
        debug_assert!(registers.iter().all(|pair| counter_of[pair.0].is_none()));
        registers.extend(all().filter_map(|(counter, timeline)| {
            Some((counter.register, timeline.values.last()?.clone()))
        }));
        let order = indices_by_key(registers.len(), &|index| registers[index].0);
        *registers = order
            .into_iter()
            .map(|index| registers[index].clone())
            .filter(|pair| !pair.1.is_zero())
            .collect_vec();
    }

    /// Moves `registers` over one symbol. What reaches a counter goes to `arrive` instead.
    #[inline]
    fn step(
        &self,
        registers: &mut Registers<W>,
        symbol: u8,
        spare: &mut Registers<W>,
        mut arrive: impl FnMut(usize, W),
    ) {
        core::mem::swap(registers, spare);
        registers.clear();
        for (from, weight) in &*spare {
            for own in self.chains.moves[*from].iter().filter(|own| own.blocks >> symbol & 1 == 1) {
                let weight = if own.weight == PLAIN {
                    weight.clone()
                } else {
                    weight.times(&self.weights[own.weight])
                };
                if let Some(counter) = self.chains.counter_of[own.to] {
                    arrive(counter, weight);
                } else if let Some(held) = registers.iter_mut().find(|pair| pair.0 == own.to) {
                    held.1 = held.1.plus(&weight);
                } else {
                    registers.push((own.to, weight));
                }
            }
        }
    }

    /// Gives a counter its last value alone.
    fn add_up(&self, scratch: &mut MaskScratch<W>, index: usize) {
        let MaskScratch { masks, timelines, ends, ranks, arrivals, .. } = scratch;
        let chains = self.chains.counters[index].chains.iter().zip(&self.products[index]);
        let added = chains.map(|(chain, product)| {
            let (mask, source) = (masks.of(chain.ends), &timelines[chain.source]);
            let all =
                source.steady().map(|value| multiple(value, count(mask))).unwrap_or_else(|| {
                    let ranks =
                        source.marks.ranks(offsets(mask, ends), chain.weights.len() - 1, ranks);
                    sum(ranks.iter().map(|&rank| source.values[rank as usize].clone()))
                });
            all.times(product)
        });
        let total = sum(added.chain(
            arrivals.iter().filter(|own| own.counter == index).map(|own| own.weight.clone()),
        ));
        timelines[index].values[0] = timelines[index].values[0].plus(&total);
    }

    /// Gives a counter all its values: first what each mark adds, and then the running sums.
    fn trace(&self, scratch: &mut MaskScratch<W>, index: usize) {
        let MaskScratch { masks, timelines, ends, ranks, own_ranks, arrivals, .. } = scratch;
        let (earlier, [Timeline { marks, values }, ..]) = timelines.split_at_mut(index) else {
            return;
        };
        let arrivals = arrivals.iter().filter(|own| own.counter == index);
        let chains = self.chains.counters[index].chains.iter().zip(&self.products[index]);
        let chains =
            chains.filter(|(chain, _)| !earlier[chain.source].steady().is_some_and(W::is_zero));
        if chains.clone().next().is_none() && arrivals.clone().next().is_none() {
            return;
        }
        marks.words.clear();
        marks.words.resize(masks.of(0).len(), 0);
        for (chain, _) in chains.clone() {
            marks.words.iter_mut().zip(masks.of(chain.ends)).for_each(|(all, own)| *all |= own);
        }
        arrivals.clone().for_each(|&Arrival { at, .. }| marks.words[at / 64] |= 1 << (at % 64));
        values.resize(marks.close() + 1, W::zero());
        let added = &mut values[1..];
        for Arrival { at, weight, .. } in arrivals {
            added[marks.rank(*at)] = added[marks.rank(*at)].plus(weight);
        }
        for (chain, product) in chains {
            let (mask, source) = (masks.of(chain.ends), &earlier[chain.source]);
            let steady = source.steady().map(|value| value.times(product));
            if let Some(weight) = steady.as_ref().filter(|_| *mask == marks.words) {
                added.iter_mut().for_each(|sum| *sum = sum.plus(weight));
                continue;
            }
            let ends = offsets(mask, ends);
            let ranks = if steady.is_some() {
                &[]
            } else {
                source.marks.ranks(ends, chain.weights.len() - 1, ranks)
            };
            for (event, &own) in marks.ranks(ends, 0, own_ranks).iter().enumerate() {
                let weight = steady
                    .clone()
                    .unwrap_or_else(|| source.values[ranks[event] as usize].times(product));
                added[own as usize] = added[own as usize].plus(&weight);
            }
        }
        values.iter_mut().fold(W::zero(), |sum, value| {
            *value = sum.plus(value);
            value.clone()
        });
    }
}
