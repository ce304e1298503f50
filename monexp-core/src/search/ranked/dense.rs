//! The [sweep](super::sweep) as a dense step, where a symbol can lead to only a few states.
//!
//! All that a sweep does between two symbols is then one small matrix of costs. For `([1]*>g + [-2]*>a){1,}` it has a single
//! entry, and the pass is Kadane's algorithm: go on with the stretch so far, or start a new one, whichever is better. With
//! assertions there is a matrix for each thing that they can see.

use super::pass::{Pass, PausedPass, Span};
use super::sweep::SweepGraph;
use crate::algebra::weights::cost::{cost_of, weight_of};
use crate::expr::{Assertion, Position, Side, Symbol};
use crate::input::Haystack;
use crate::plan::blocks::Blocks;
use crate::plan::graph::State;
use crate::prelude::*;
use core::array::from_fn;
use core::hint::select_unpredictable;

const MOST_STATES: usize = 4;
const MOST_BLOCKS: usize = 256;
const MOST_LOOKS: usize = 2;
/// No sum of costs up to this leaves the range of a float.
const LARGEST_COST: f64 = 1e100;
const NEVER: f64 = f64::INFINITY;

/// The costs at one offset: of ending in each state, and of reading the next symbol from each state or from the start.
struct Step {
    end: [f64; MOST_STATES],
    from: [[f64; MOST_STATES]; MOST_STATES],
    first: [f64; MOST_STATES],
    /// Where the steps start for the offset after that symbol, if no look-around holds there.
    next: usize,
}

pub(crate) struct Steps {
    /// For each set of look-arounds that hold, each side before, and each block after or else the end of the text.
    all: Vec<Step>,
    /// The sides before that have steps of their own: one or all.
    sides: usize,
    looks: Vec<u32>,
    blocks: Blocks,
    states: usize,
    /// Whether a symbol can be read from each.
    goes_on: [bool; MOST_STATES],
    /// Whether no cost is negative, so that a way outside the bound stays outside.
    is_monotone: bool,
}

impl Steps {
    /// `None` unless the weights are costs that add up, and the graph is small.
    pub fn new<W: Semiring>(graph: &SweepGraph<W>) -> Option<Self> {
        let tree = &graph.formula.tree;
        let facts = tree.facts(tree.root);
        weight_of::<W>(0.0).filter(|_| !facts.has_weighted && !facts.has_near)?;
        let target =
            |state: &State| if let State::Symbol(_, to) = *state { Some(to) } else { None };
        let held: OrderedSet<usize> = graph.states.iter().filter_map(target).collect();
        let looks =
            tree.assertions_under(tree.root).iter().filter_map(Assertion::mark).collect_vec();
        if held.len() > MOST_STATES || looks.len() > MOST_LOOKS {
            return None;
        }
        let blocks = Blocks::new(tree.alphabet, &tree.classes_under(tree.root))
            .ok()
            .filter(|all| all.count() <= MOST_BLOCKS)?;
        let sides = if facts.has_assertion { Side::ALL.len() } else { 1 };
        let mut steps = Self {
            all: Vec::new(),
            sides,
            looks,
            blocks,
            states: held.len(),
            goes_on: [false; MOST_STATES],
            is_monotone: true,
        };
        for holding in 0..1 << steps.looks.len() {
            let marks = steps
                .looks
                .iter()
                .enumerate()
                .map(|(bit, look)| (holding >> bit & 1) << look)
                .sum();
            for &before in &Side::ALL[..sides] {
                for column in 0..=steps.blocks.count() {
                    let symbol =
                        (column < steps.blocks.count()).then(|| steps.blocks.sample(column));
                    let position = Position { before, after: Side::of(symbol), marks };
                    let step = Step::new(
                        graph,
                        &held,
                        position,
                        symbol,
                        steps.offset_after(position.after),
                    )?;
                    steps.is_monotone &= step.costs().all(|cost| cost >= 0.0);
                    for (goes_on, costs) in steps.goes_on.iter_mut().zip(step.from) {
                        *goes_on |= costs != [NEVER; MOST_STATES];
                    }
                    steps.all.push(step);
                }
            }
        }
        Some(steps)
    }

    fn offset_after(&self, before: Side) -> usize {
        before as usize % self.sides * (self.blocks.count() + 1)
    }

    /// The step at `at`, from those that start at `offset`, and the offset after its symbol.
    #[inline(always)]
    fn at(
        &self,
        text: &Haystack<'_>,
        codes: &[u8],
        mut offset: usize,
        at: usize,
    ) -> (&Step, usize) {
        if !self.looks.is_empty() {
            let marks = text.marks_at(at);
            for (bit, look) in self.looks.iter().enumerate() {
                offset +=
                    ((marks >> look & 1) as usize * self.sides * (self.blocks.count() + 1)) << bit;
            }
        }
        let (column, after) = match codes.get(at) {
            Some(&byte @ ..0x80) => (self.blocks.of_byte(byte), at + 1),
            _ if at == text.len() => (self.blocks.count(), at),
            _ => {
                core::hint::cold_path();
                text.block_at(&self.blocks, at)
            }
        };
        (&self.all[offset + column], after)
    }
}

impl Step {
    /// `held` are the states that a symbol can lead to.
    fn new<W: Semiring>(
        graph: &SweepGraph<W>,
        held: &OrderedSet<usize>,
        position: Position,
        symbol: Option<Symbol>,
        next: usize,
    ) -> Option<Self> {
        let constants = graph.constants.evaluate_at(&graph.formula, Some(position)).ok()?;
        let cost = |weight: &W| cost_of(weight).unwrap_or(NEVER);
        let leaving = |state: usize| {
            let ((waiting, ended), mut costs) =
                (graph.closure(state, &constants), [NEVER; MOST_STATES]);
            for (state, weight, _) in waiting {
                let target = symbol.and_then(|symbol| graph.states[state].read(symbol));
                if let Some(to) = target.and_then(|target| held.get_index_of(&target)) {
                    costs[to] = costs[to].min(cost(&weight));
                }
            }
            (costs, ended.as_ref().map_or(NEVER, cost))
        };
        let each: [_; MOST_STATES] = from_fn(|index| {
            held.get_index(index).map_or(([NEVER; MOST_STATES], NEVER), |&state| leaving(state))
        });
        let step = Self {
            end: each.map(|own| own.1),
            from: each.map(|own| own.0),
            first: leaving(graph.start).0,
            next,
        };
        let is_in_range = step.costs().all(|cost| cost == NEVER || cost.abs() <= LARGEST_COST);
        is_in_range.then_some(step)
    }

    fn costs(&self) -> impl Iterator<Item = f64> {
        self.from.as_flattened().iter().chain(&self.end).chain(&self.first).copied()
    }
}

/// The cost of a way so far, and the offset at which it began.
#[derive(Clone, Copy)]
struct Way {
    cost: f64,
    start: usize,
}

impl Way {
    const NONE: Self = Self { cost: NEVER, start: 0 };

    #[inline(always)]
    fn plus(self, cost: f64) -> Self {
        Self { cost: self.cost + cost, ..self }
    }

    /// The cheaper of the two, and of equals the leftmost.
    #[inline(always)]
    fn or(self, other: Self) -> Self {
        let leads =
            (self.cost < other.cost) | (self.cost == other.cost) & (self.start <= other.start);
        let cost = if self.cost < other.cost { self.cost } else { other.cost };
        Self { cost, start: select_unpredictable(leads, self.start, other.start) }
    }
}

pub(crate) struct DenseSweep<'p> {
    steps: &'p Steps,
    /// The leading way into each state.
    ways: [Way; MOST_STATES],
    bound: f64,
    at: usize,
    /// Only text that is read again counts as work, so that length alone never reaches the limit.
    furthest: usize,
}

impl<'p> DenseSweep<'p> {
    pub fn new(steps: &'p Steps) -> Self {
        Self { steps, ways: [Way::NONE; MOST_STATES], bound: NEVER, at: 0, furthest: 0 }
    }

    /// Reads until a span within the bound ends, and gives its way.
    fn read(&mut self, text: &Haystack<'_>, limit: usize, work: &mut u64) -> Option<Way> {
        let from = self.at;
        let found = match self.steps.states {
            ..=1 => self.read_in::<1>(text, limit),
            2 => self.read_in::<2>(text, limit),
            _ => self.read_in::<MOST_STATES>(text, limit),
        };
        *work +=
            (self.furthest.min(self.at).saturating_sub(from) * (4 * self.steps.states + 16)) as u64;
        self.furthest = self.furthest.max(self.at);
        found
    }

    fn read_in<const N: usize>(&mut self, text: &Haystack<'_>, limit: usize) -> Option<Way> {
        let (steps, codes, bound, limit) =
            (self.steps, text.codes(), self.bound.min(f64::MAX), limit.min(text.len()));
        let (mut ways, mut at, mut found) =
            (from_fn::<_, N, _>(|state| self.ways[state]), self.at, None);
        let (mut step, mut after) =
            steps.at(text, codes, steps.offset_after(text.side_before(at)), at);
        while at < limit {
            ways = from_fn(|to| {
                let fresh = Way { cost: step.first[to], start: at };
                let old = (1..N).fold(ways[0].plus(step.from[0][to]), |best, from| {
                    best.or(ways[from].plus(step.from[from][to]))
                });
                // No old way starts later than a fresh one.
                let cost = if old.cost < fresh.cost { old.cost } else { fresh.cost };
                Way { cost, start: select_unpredictable(old.cost <= fresh.cost, old.start, at) }
            });
            at = after;
            (step, after) = steps.at(text, codes, if steps.sides > 1 { step.next } else { 0 }, at);
            let ended = (1..N).fold(ways[0].plus(step.end[0]), |best, from| {
                best.or(ways[from].plus(step.end[from]))
            });
            if ended.cost <= bound {
                found = Some(ended);
                break;
            }
        }
        self.ways[..N].copy_from_slice(&ways);
        self.at = at;
        found
    }

    /// A way in a state from which no symbol can be read has ended.
    fn under_way(&self) -> impl Iterator<Item = &Way> {
        let going = self
            .ways
            .iter()
            .zip(self.steps.goes_on)
            .filter_map(|(way, goes_on)| goes_on.then_some(way));
        going.filter(|way| way.cost < NEVER && (way.cost <= self.bound || !self.steps.is_monotone))
    }
}

impl<W: Semiring> Pass<W> for DenseSweep<'_> {
    fn restart(&mut self, at: usize) {
        (self.ways, self.at) = ([Way::NONE; MOST_STATES], at);
    }

    fn at(&self) -> usize {
        self.at
    }

    fn advance(
        &mut self,
        text: &Haystack<'_>,
        limit: usize,
        bound: &W,
        work: &mut u64,
    ) -> Result<Option<Span<W>>> {
        self.bound = cost_of(bound).unwrap_or(NEVER);
        let found = self.read(text, limit, work);
        Ok(found
            .and_then(|way| Some(Span { range: way.start..self.at, weight: weight_of(way.cost)? })))
    }

    fn horizon(&self) -> usize {
        self.under_way().map(|way| way.start).fold(self.at, usize::min)
    }

    fn threatens(&self, span: &Span<W>) -> bool {
        let rival = (cost_of(&span.weight).unwrap_or(NEVER), span.range.start);
        self.under_way().any(|way| {
            way.start < span.range.end
                && (!self.steps.is_monotone || (way.cost, way.start) <= rival)
        })
    }

    fn pause(&mut self) -> Option<PausedPass> {
        Some(Box::new((self.ways, self.at)))
    }

    fn unpause(&mut self, ways: PausedPass) {
        (self.ways, self.at) = *ways.downcast().expect("a dense sweep's");
    }
}
