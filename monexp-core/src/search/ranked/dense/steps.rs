//! The matrices of a dense sweep: one for each block of symbols, and with assertions for each thing that they can see.

use super::way::Score;
use crate::expr::{Assertion, Position, Side, Symbol};
use crate::input::Haystack;
use crate::plan::blocks::Blocks;
use crate::plan::graph::State;
use crate::prelude::*;
use crate::search::ranked::sweep::SweepGraph;
use core::array::from_fn;

pub(super) const MOST_STATES: usize = 4;
const MOST_BLOCKS: usize = 256;
const MOST_LOOKS: usize = 2;

/// The scores at one offset: of ending in each state, and of reading the next symbol from each state or from the start.
pub(super) struct Step<S> {
    pub end: [S; MOST_STATES],
    pub from: [[S; MOST_STATES]; MOST_STATES],
    pub first: [S; MOST_STATES],
    /// Where the steps start for the offset after that symbol, if no look-around holds there.
    pub next: usize,
}

pub(crate) struct Steps<S> {
    /// For each set of look-arounds that hold, each side before, and each block after or else the end of the text.
    all: Vec<Step<S>>,
    /// The sides before that have steps of their own: one or all.
    pub(super) sides: usize,
    looks: Vec<u32>,
    blocks: Blocks,
    pub(super) states: usize,
    /// Whether a symbol can be read from each.
    pub(super) goes_on: [bool; MOST_STATES],
    /// Whether no step makes a score better, so that a way outside the bound stays outside.
    pub(super) is_monotone: bool,
}

impl<S> Steps<S> {
    /// `None` unless the graph is small, and each of its weights has a score.
    pub fn new<W: Semiring>(graph: &SweepGraph<W>) -> Option<Self>
    where
        S: Score<W>,
    {
        let tree = &graph.formula.tree;
        let facts = tree.facts(tree.root);
        if !S::suits(&W::one()) || facts.has_weighted || facts.has_near {
            return None;
        }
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
        let (zero, one) = (S::of(&W::zero()), S::of(&W::one()));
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
                    let step = Step::<S>::new(
                        graph,
                        &held,
                        position,
                        symbol,
                        steps.offset_after(position.after),
                    )?;
                    steps.is_monotone &= step.scores().all(|score| !score.beats(&one));
                    for (goes_on, scores) in steps.goes_on.iter_mut().zip(&step.from) {
                        *goes_on |= scores.iter().any(|score| score.beats(&zero));
                    }
                    steps.all.push(step);
                }
            }
        }
        Some(steps)
    }

    pub(super) fn offset_after(&self, before: Side) -> usize {
        before as usize % self.sides * (self.blocks.count() + 1)
    }

    /// The step at `at`, from those that start at `offset`, and the offset after its symbol.
    #[inline(always)]
    pub(super) fn at(
        &self,
        text: &Haystack<'_>,
        codes: &[u8],
        mut offset: usize,
        at: usize,
    ) -> (&Step<S>, usize) {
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
                cold_path();
                text.block_at(&self.blocks, at)
            }
        };
        (&self.all[offset + column], after)
    }
}

impl<S> Step<S> {
    /// `held` are the states that a symbol can lead to.
    fn new<W: Semiring>(
        graph: &SweepGraph<W>,
        held: &OrderedSet<usize>,
        position: Position,
        symbol: Option<Symbol>,
        next: usize,
    ) -> Option<Self>
    where
        S: Score<W>,
    {
        let constants = graph.constants.evaluate_at(&graph.formula, Some(position)).ok()?;
        let leaving = |state: Option<&usize>| {
            let (waiting, ended) =
                state.map(|&state| graph.closure(state, &constants)).unwrap_or_default();
            let mut weights: [W; MOST_STATES] = from_fn(|_| W::zero());
            for (state, weight, _) in waiting {
                let target = symbol.and_then(|symbol| graph.states[state].read(symbol));
                if let Some(to) = target.and_then(|target| held.get_index_of(&target)) {
                    weights[to] = weights[to].plus(&weight);
                }
            }
            (weights, ended.unwrap_or_else(W::zero))
        };
        let each: [_; MOST_STATES] = from_fn(|index| leaving(held.get_index(index)));
        let (first, _) = leaving(Some(&graph.start));
        let mut all =
            each.iter().flat_map(|(onward, end)| onward.iter().chain([end])).chain(&first);
        all.all(|weight| S::suits(weight)).then(|| Self {
            end: each.each_ref().map(|(_, end)| S::of(end)),
            from: each.each_ref().map(|(onward, _)| onward.each_ref().map(S::of)),
            first: first.each_ref().map(S::of),
            next,
        })
    }

    fn scores(&self) -> impl Iterator<Item = &S> {
        self.from.as_flattened().iter().chain(&self.end).chain(&self.first)
    }
}
