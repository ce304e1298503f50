//! Brzozowski's automaton of a node's Boolean image: a state for each derivative.
//!
//! `_* ab` has three: itself, `_* ab + b` after an `a`, and `_* ab + 1` after `ab`.

use super::dfa::{Accepts, Dfa};
use super::minimize::minimize;
use crate::expr::{Anchor, Class, NodeId, Symbol, Term, Tree};
use crate::limits::Limit;
use crate::plan::analysis::Analysis;
use crate::plan::blocks::Blocks;
use crate::prelude::*;
use crate::support::Support;
use crate::support::derivative::derivative;
use crate::support::maybe::Maybe;

/// Past any of these, the automaton is built lazily instead.
const MOST_STATES: usize = 1 << 14;
const MOST_ENTRIES: usize = 1 << 20;
const MOST_WORK: usize = 1 << 19;

/// What is left to match, and whether nothing has been read of the text.
#[derive(Clone, PartialEq, Eq, Hash)]
pub(crate) struct State {
    pub term: Term<bool>,
    at_start: bool,
}

/// Computes states one at a time, for an eager or a lazy table.
#[derive(Clone)]
pub struct Derivatives {
    pub(crate) blocks: Blocks,
    term: Term<bool>,
    size: usize,
}

impl Derivatives {
    pub(crate) fn new(tree: &Tree, analysis: &Analysis, id: NodeId) -> Result<Self> {
        Ok(Self::over(Blocks::new(tree.alphabet, &tree.classes_under(id))?, tree, analysis, id))
    }

    pub(crate) fn over(blocks: Blocks, tree: &Tree, analysis: &Analysis, id: NodeId) -> Self {
        Self { blocks, term: analysis.boolean_image(tree, id), size: tree.facts(id).size }
    }

    /// The states at the start of the text, and at a later offset.
    pub(crate) fn starts(&self) -> [State; 2] {
        let first = past_anchors(&self.term, &[Anchor::Start]);
        let at_start = self.term.reads_anchor();
        [State { term: first, at_start }, State { term: self.term.clone(), at_start: false }]
    }

    pub(crate) fn next(&self, state: &State, block: usize) -> State {
        let term = derivative::<Maybe>(&state.term, self.blocks.sample(block)).to_exp();
        State { term, at_start: false }
    }
}

impl State {
    pub fn dead() -> Self {
        Self { term: Term::zero(), at_start: false }
    }

    pub fn accepts(&self) -> Accepts {
        let anchors = &[Anchor::End, Anchor::Start][..1 + usize::from(self.at_start)];
        Accepts { inside: self.term.null(), at_end: past_anchors(&self.term, anchors).null() }
    }
}

/// The sum of the derivatives of `term` by every sequence of `anchors`.
fn past_anchors(term: &Term<bool>, anchors: &[Anchor]) -> Term<bool> {
    if !term.reads_anchor() {
        return term.clone();
    }
    let (mut reached, mut done) = (OrderedSet::from_iter([term.clone()]), 0);
    while let Some(term) = reached.get_index(done).cloned() {
        for &anchor in anchors {
            let rest = derivative::<crate::support::set::Set>(&term, Symbol::Anchor(anchor));
            reached.extend(rest.iter().cloned());
        }
        done += 1;
    }
    Term::sum(reached)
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
        let width = source.blocks.count();
        let mut states = OrderedSet::from_iter([State::dead()]);
        let starts = source.starts().map(|state| states.insert_full(state).0 as u32);
        let (mut next, mut members, mut work) = (Vec::new(), Map::default(), 0);
        while let Some(state) = states.get_index(next.len() / width).cloned() {
            let mut first = Vec::new();
            state.term.first_classes(&mut first);
            let mut targets = Map::default();
            for (block, group) in
                groups(&first, &source.blocks, &mut members).into_iter().enumerate()
            {
                let target = || states.insert_full(source.next(&state, block)).0 as u32;
                let known = targets.len();
                next.push(*targets.entry(group).or_insert_with(target));
                work += (targets.len() - known) * first.len();
                if states.len() > most || work > most_work {
                    return Err(states.len());
                }
            }
        }
        let accepts = states.iter().map(State::accepts).collect();
        Ok(minimize(Self { blocks: source.blocks.clone(), next, accepts, starts }))
    }
}

/// Numbers the blocks so that those which `classes` cannot tell apart share a number, and with
/// it one derivative. `members` remembers the blocks of each class.
fn groups(classes: &[Class], blocks: &Blocks, members: &mut Map<Class, Vec<usize>>) -> Vec<usize> {
    let (mut group_of, mut groups) = (vec![0; blocks.count()], 1);
    for class in classes.iter().collect::<OrderedSet<_>>() {
        let inside = || (0..blocks.count()).filter(|&b| blocks.is_in(b, class)).collect();
        let mut moved = OrderedSet::default();
        for &block in &*members.entry(class.clone()).or_insert_with(inside) {
            group_of[block] = groups + moved.insert_full(group_of[block]).0;
        }
        groups += moved.len();
    }
    group_of
}
