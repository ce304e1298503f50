//! All starts in one pass, by Viterbi's algorithm on the graph: each state holds the best weight that reaches it, and
//! where that way began.
//!
//! For `a* b` in `aab`, the ways from 0 and from 1 meet in the star, and only the one from 0 is kept. Two ways into one
//! state have the same future, so the one that leads now leads for ever. That needs a product that keeps a better weight
//! strictly better, as `+` and `×` on numbers do.

use super::pass::{Pass, PausedPass, Ranking, Span, is_within};
use crate::algebra::semiring::is_boolean;
use crate::algebra::weights::tropical::{Arctic, Tropical, Viterbi};
use crate::engine::pool::{Lease, Pool};
use crate::expr::{Formula, Position};
use crate::input::Haystack;
use crate::input::haystack::SymbolWeights;
use crate::plan::analysis::Analysis;
use crate::plan::constants::{Constants, ONE};
use crate::plan::graph::{Graph, State};
use crate::prelude::*;
use core::any::TypeId;

/// A state, the weight that reached it, and where that way began.
type Thread<W> = (usize, W, usize);

/// The graph, with each state after all that pass weight to it without reading.
pub(crate) struct SweepGraph<W> {
    pub(super) formula: Arc<Formula<W>>,
    pub(super) states: Vec<State>,
    pub(super) start: usize,
    pub(super) constants: Constants,
    /// Whether no constant makes a weight better.
    is_monotone: bool,
    scratch: Pool<SweepScratch<W>>,
}

/// What holds at one kind of offset: the constants, and the states that read a span's first symbol.
struct Local<W> {
    constants: Vec<W>,
    /// Best first.
    first: Vec<Thread<W>>,
}

struct SweepScratch<W> {
    locals: Map<Position, Local<W>>,
    frontier: Frontier<W>,
    /// The states that wait for the next symbol.
    waiting: Vec<Thread<W>>,
}

/// The leading way into each state whose bit is set.
struct Frontier<W> {
    slots: Vec<(W, usize)>,
    is_set: Vec<u64>,
    ranking: Ranking,
}

impl<W: Semiring> Frontier<W> {
    fn new(states: usize, ranking: Ranking) -> Self {
        Self { slots: vec![(W::zero(), 0); states], is_set: vec![0; states.div_ceil(64)], ranking }
    }

    #[inline]
    fn offer(&mut self, state: usize, weight: W, start: usize) {
        let (word, bit, slot) =
            (&mut self.is_set[state / 64], 1 << (state % 64), &mut self.slots[state]);
        if *word & bit == 0 || self.ranking.leads((&weight, start), (&slot.0, slot.1)) {
            (*word, *slot) = (*word | bit, (weight, start));
        }
    }

    /// Takes every move that reads nothing. It adds the states that read to `waiting`, and gives the
    /// way that ends.
    fn spread(
        &mut self,
        states: &[State],
        constants: &[W],
        bound: &W,
        waiting: &mut Vec<Thread<W>>,
    ) -> Option<(W, usize)> {
        let mut ended = None;
        for word in 0..self.is_set.len() {
            while let bits @ 1.. = self.is_set[word] {
                self.is_set[word] = bits & (bits - 1);
                let state = 64 * word + bits.trailing_zeros() as usize;
                let (weight, start) = self.slots[state].clone();
                match &states[state] {
                    State::Sum(edges) => {
                        for &(k, to) in edges {
                            let passed =
                                if k == ONE { weight.clone() } else { weight.times(&constants[k]) };
                            if !passed.is_zero() && is_within(&passed, bound) {
                                self.offer(to, passed, start);
                            }
                        }
                    }
                    State::Symbol(..) | State::Weigh(..) => waiting.push((state, weight, start)),
                    _ => ended = Some((weight, start)),
                }
            }
        }
        ended
    }
}

impl<W: Semiring> SweepGraph<W> {
    /// Whether the weights are known to allow a sweep.
    pub fn has_strict_weights() -> bool {
        let numbers = [TypeId::of::<Tropical>(), TypeId::of::<Arctic>(), TypeId::of::<Viterbi>()];
        is_boolean::<W>() || numbers.contains(&TypeId::of::<W>())
    }

    /// `None` if a call rules out one pass.
    pub fn new(formula: &Arc<Formula<W>>, analysis: &Analysis) -> Result<Option<Self>> {
        let Some(graph) = Graph::linear(&formula.tree, analysis, &formula.limits) else {
            return Ok(None);
        };
        let (states, start) = graph.in_silent_order();
        let values = graph.constants.evaluate(formula)?;
        let is_monotone = values.iter().all(|k| is_within(&W::one(), k));
        let (formula, constants) = (formula.clone(), graph.constants);
        Ok(Some(Self { formula, states, start, constants, is_monotone, scratch: Pool::new() }))
    }

    /// A pass through `text`. If it `is_open`, more text follows.
    pub fn sweep(&self, text: &Haystack<'_>, is_open: bool) -> Sweep<'_, W> {
        let only_worsen = |weights: &SymbolWeights<W>| {
            is_boolean::<W>() || !is_open && weights.rows.iter().all(|k| is_within(&W::one(), k))
        };
        let is_monotone = self.is_monotone && text.weights.get().is_none_or(only_worsen);
        let scratch = self.scratch.lease(|| SweepScratch {
            locals: Map::default(),
            frontier: Frontier::new(self.states.len(), Ranking::of(&self.formula.tree)),
            waiting: Vec::new(),
        });
        Sweep { network: self, is_monotone, scratch, at: 0, furthest: 0 }
    }

    /// Where a weight of one goes from `state` without reading: to the states that wait for a symbol, and to the end.
    pub(super) fn closure(&self, state: usize, constants: &[W]) -> (Vec<Thread<W>>, Option<W>) {
        let (mut frontier, mut waiting) =
            (Frontier::new(self.states.len(), Ranking::of(&self.formula.tree)), Vec::new());
        frontier.offer(state, W::one(), 0);
        let ended = frontier.spread(&self.states, constants, &W::zero(), &mut waiting);
        (waiting, ended.map(|(weight, _)| weight))
    }

    /// The index of what holds at the offset `at`.
    fn local(
        &self,
        locals: &mut Map<Position, Local<W>>,
        text: &Haystack<'_>,
        at: usize,
    ) -> Result<usize> {
        /// Only many look-arounds make more kinds of offset than this.
        const MOST: usize = 256;
        let tree = &self.formula.tree;
        let position = if tree.facts(tree.root).has_assertion {
            text.position(at)
        } else {
            Position::default()
        };
        if let Some(index) = locals.get_index_of(&position) {
            return Ok(index);
        }
        locals.truncate(MOST - 1);
        let constants = self.constants.evaluate_at(&self.formula, Some(position))?;
        let (mut first, _) = self.closure(self.start, &constants);
        first.sort_by(|a, b| is_within(&b.1, &a.1).cmp(&is_within(&a.1, &b.1)));
        Ok(locals.insert_full(position, Local { constants, first }).0)
    }
}

pub(crate) struct Sweep<'p, W> {
    network: &'p SweepGraph<W>,
    /// Whether no step makes a weight better, so that a way outside the bound stays outside.
    is_monotone: bool,
    scratch: Lease<'p, SweepScratch<W>>,
    at: usize,
    /// Only text that is read again counts as work, so that length alone never reaches the limit.
    furthest: usize,
}

impl<W: Semiring> Pass<W> for Sweep<'_, W> {
    fn restart(&mut self, at: usize) {
        self.scratch.waiting.clear();
        self.at = at;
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
        let (network, states) = (self.network, &self.network.states[..]);
        let SweepScratch { locals, frontier, waiting } = &mut *self.scratch;
        let tree = &network.formula.tree;
        let (is_positional, mut local) =
            (tree.facts(tree.root).has_assertion, network.local(locals, text, self.at)?);
        let cut = if self.is_monotone { bound.clone() } else { W::zero() };
        while let Some((symbol, after)) = text.next(self.at).filter(|_| self.at < limit) {
            *work += if self.at < self.furthest { 4 * waiting.len() as u64 + 16 } else { 0 };
            let first = locals[local].first.iter().take_while(|thread| is_within(&thread.1, &cut));
            let first = first.map(|(state, weight, _)| (*state, weight.clone(), self.at));
            let weights = text.weights.at::<W>(self.at);
            for (mut state, mut weight, start) in waiting.drain(..).chain(first) {
                while let State::Weigh(index, next) = states[state] {
                    (weight, state) = (weight.times(&weights[index]), next);
                }
                if let State::Symbol(class, next) = &states[state]
                    && class.contains(symbol)
                    && !weight.is_zero()
                {
                    frontier.offer(*next, weight, start);
                }
            }
            (self.at, self.furthest) = (after, self.furthest.max(after));
            if is_positional {
                local =
                    network.local(locals, text, after).inspect_err(|_| frontier.is_set.fill(0))?;
            }
            if let Some((weight, start)) =
                frontier.spread(states, &locals[local].constants, &cut, waiting)
                && is_within(&weight, bound)
            {
                return Ok(Some(Span { range: start..after, weight }));
            }
        }
        Ok(None)
    }

    fn horizon(&self) -> usize {
        self.scratch.waiting.iter().map(|thread| thread.2).min().unwrap_or(self.at)
    }

    fn threatens(&self, _: &Haystack<'_>, span: &Span<W>) -> bool {
        let ranking = Ranking::of(&self.network.formula.tree);
        self.scratch.waiting.iter().any(|(_, weight, start)| {
            *start < span.range.end
                && (!self.is_monotone
                    || ranking.leads((weight, *start), (&span.weight, span.range.start)))
        })
    }

    fn pause(&mut self) -> Option<PausedPass> {
        Some(Box::new((core::mem::take(&mut self.scratch.waiting), self.at)))
    }

    fn unpause(&mut self, threads: PausedPass) {
        (self.scratch.waiting, self.at) = *threads.downcast().expect("a sweep's");
    }
}
