//! Brzozowski's automaton of a node's Boolean image: a state for each derivative.
//!
//! `_* ab` has three: itself, `_* ab + b` after an `a`, and `_* ab + 1` after `ab`.

use super::automaton::{Accepts, Dfa};
use super::minimize::minimize;
use super::positional::{derivative_at, null_at};
use crate::expr::{Assertion, Class, NodeId, Position, Side, Sides, Term, Tree};
use crate::limits::Limit;
use crate::plan::analysis::Analysis;
use crate::plan::blocks::Blocks;
use crate::prelude::*;

/// Past any of these, the automaton is built lazily instead.
const MOST_STATES: usize = 1 << 14;
const MOST_ENTRIES: usize = 1 << 20;
const MOST_WORK: usize = 1 << 19;

/// What is left to match, and what its assertions know of this offset so far.
#[derive(Clone, PartialEq, Eq, Hash)]
pub(crate) struct DerivativeState {
    pub term: Term<bool>,
    before: Side,
    marks: u64,
}

/// What an automaton is asked about.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Scope {
    WholeText,
    AnySpan,
}

/// Computes the states one at a time.
pub(crate) struct Derivatives {
    pub blocks: Blocks,
    pub marks: Vec<u32>,
    sides: Sides,
    scope: Scope,
    term: Term<bool>,
    size: usize,
}

impl Derivatives {
    pub fn new(tree: &Tree, analysis: &Analysis, id: NodeId, scope: Scope) -> Result<Self> {
        let blocks = Blocks::new(tree.alphabet, &tree.classes_under(id))?;
        Ok(Self::over(blocks, tree, analysis, id, scope))
    }

    pub fn over(
        blocks: Blocks,
        tree: &Tree,
        analysis: &Analysis,
        id: NodeId,
        scope: Scope,
    ) -> Self {
        let assertions = tree.assertions_under(id);
        let marks = assertions.iter().filter_map(Assertion::mark).collect_vec();
        let (sides, size) = (Sides::told_apart_by(assertions), tree.facts(id).size);
        Self { blocks, marks, sides, scope, term: analysis.boolean_image(tree, id, false), size }
    }

    pub fn start(&self, before: Side) -> DerivativeState {
        let before = if self.scope == Scope::WholeText { Side::Edge } else { before };
        DerivativeState::new(self.term.clone(), self.sides.simplify(before), 0)
    }

    /// The state after a block of symbols, or after one of the marks, which are numbered on.
    pub fn next(
        &self,
        DerivativeState { term, before, marks }: &DerivativeState,
        column: usize,
    ) -> DerivativeState {
        if let Some(mark) = column.checked_sub(self.blocks.count()) {
            return DerivativeState::new(term.clone(), *before, marks | 1 << self.marks[mark]);
        }
        let symbol = self.blocks.sample(column);
        let position =
            Position { before: *before, after: self.sides.of(Some(symbol)), marks: *marks };
        DerivativeState::new(derivative_at(term, symbol, position), position.after, 0)
    }

    pub fn accepts(
        &self,
        &DerivativeState { ref term, before, marks }: &DerivativeState,
    ) -> Accepts {
        Accepts::new(|after| {
            let after = if self.scope == Scope::WholeText { Side::Edge } else { after };
            null_at(term, Position { before, after, marks })
        })
    }
}

impl DerivativeState {
    fn new(term: Term<bool>, before: Side, marks: u64) -> Self {
        match term.is_contextual() {
            true => Self { term, before, marks },
            false => Self { term, before: Side::Other, marks: 0 },
        }
    }
}

impl Dfa {
    /// The automaton, unless it is too large.
    pub fn new(source: &Derivatives, limits: &Limits) -> Option<Self> {
        // Far more states than symbols means an exponential family: give up early.
        let most = source.size.saturating_mul(64).saturating_add(2048);
        let most = most.min(MOST_STATES).min(MOST_ENTRIES / source.blocks.count());
        Self::within(source, most.min(limits.states), MOST_WORK).ok()
    }

    /// The automaton, for a caller that cannot do without it.
    pub fn within_limits(source: &Derivatives, limits: &Limits) -> Result<Self> {
        let most = limits.states.min(limits.memory / 32 / source.blocks.count());
        Self::within(source, most, limits.memory / 64).map_err(|states| match states {
            _ if states > limits.states => Limit::States.passed(limits.states),
            _ => Limit::Memory.passed(limits.memory),
        })
    }

    /// The automaton, or else the number of states that were found before giving up.
    fn within(source: &Derivatives, most: usize, most_work: usize) -> Result<Self, usize> {
        let width = source.blocks.count() + source.marks.len();
        let mut states =
            OrderedSet::from_iter([DerivativeState::new(Term::zero(), Side::Other, 0)]);
        let starts = Side::ALL.map(|side| states.insert_full(source.start(side)).0 as u32);
        let (mut next, mut members, mut work) = (Vec::new(), Map::default(), 0);
        let sides = source.sides.classes(source.blocks.alphabet);
        while let Some(state) = states.get_index(next.len() / width).cloned() {
            let mut first = if state.term.is_contextual() { sides.clone() } else { Vec::new() };
            state.term.first_classes(&mut first);
            let (mut targets, marks) = (Map::default(), (0..source.marks.len()).map(|mark| !mark));
            let groups = groups(&first, &source.blocks, &mut members).into_iter().chain(marks);
            for (block, group) in groups.enumerate() {
                let target = || states.insert_full(source.next(&state, block)).0 as u32;
                let known = targets.len();
                next.push(*targets.entry(group).or_insert_with(target));
                work += (targets.len() - known) * first.len();
                if states.len() > most || work > most_work {
                    return Err(states.len());
                }
            }
        }
        let accepts = states.iter().map(|state| source.accepts(state)).collect_vec();
        Ok(minimize(Self {
            blocks: source.blocks.clone(),
            marks: source.marks.clone(),
            next,
            accepts,
            starts,
        }))
    }
}

/// Numbers the blocks so that those which `classes` cannot tell apart share a number, and with
/// it one derivative. `members` remembers the blocks of each class.
fn groups(classes: &[Class], blocks: &Blocks, members: &mut Map<Class, Vec<usize>>) -> Vec<usize> {
    let (mut group_of, mut groups) = (vec![0; blocks.count()], 1);
    for class in classes.iter().collect::<OrderedSet<_>>() {
        let inside = || (0..blocks.count()).filter(|&b| blocks.is_in(b, class)).collect_vec();
        let mut moved = OrderedSet::default();
        for &block in &*members.entry(class.clone()).or_insert_with(inside) {
            group_of[block] = groups + moved.insert_full(group_of[block]).0;
        }
        groups += moved.len();
    }
    group_of
}
