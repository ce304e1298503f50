//! Thompson's automaton of a node's Boolean image, which lazy tables and searches run.
//!
//! Its choices are ordered as the `regex` crate orders them, so `a|ab` tries `a` first and `a*?` tries
//! to stop first. A call such as `!(ab)` is no automaton of this kind. It is one state, and what is
//! left of the call travels with each thread as a Brzozowski derivative.

mod builder;
mod trie;

use super::blocks::Blocks;
use super::constants::ONE;
use super::graph;
use crate::expr::{Alphabet, Assertion, Class, Position, Side, Sides, Symbol, Term};
use crate::prelude::*;

pub(crate) type StateId = u32;

/// The state that ends every match.
pub(crate) const ACCEPT: StateId = 0;

pub(crate) enum State {
    Accept,
    /// Reads a symbol of the class with this index.
    Symbol(u32, StateId),
    /// Reads a symbol and goes on by its rank. The ranges are sorted and apart.
    Switch(Box<[(u32, u32, StateId)]>),
    /// The choices, the preferred one first.
    Split(Box<[StateId]>),
    Assert(Assertion, StateId),
    /// Reports the start (an even number) or the end of a group inside a pattern.
    Save(u32, StateId),
    /// Starts a term, whose progress is in the state after this one.
    Enter(Term<bool>),
    /// Reads by a thread's own term, and goes on wherever that matches.
    Inside(StateId),
}

/// Which end of a word is read first.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Direction {
    Forward,
    Backward,
}

pub struct Nfa {
    pub(crate) states: Vec<State>,
    pub(crate) start: StateId,
    pub(crate) way: Direction,
    pub(crate) alphabet: Alphabet,
    pub(crate) sides: Sides,
    /// The look-arounds that it tests.
    pub(crate) marks: Vec<u32>,
    /// `None` if there are too many `Sym` patterns to list the blocks.
    pub(crate) blocks: Option<Blocks>,
    /// Each class, and a bit for each ASCII symbol in it.
    classes: Vec<(u128, Class)>,
}

impl Nfa {
    /// Where a state that reads a symbol goes on `symbol`.
    #[inline]
    pub(crate) fn read(&self, state: &State, symbol: Symbol) -> Option<StateId> {
        match *state {
            State::Symbol(class, next) => {
                let (ascii, class) = &self.classes[class as usize];
                match symbol.rank() {
                    Some(rank @ ..128) => ascii >> rank & 1 == 1,
                    _ => class.contains(symbol),
                }
                .then_some(next)
            }
            State::Switch(ref ranges) => {
                let rank = symbol.rank()?;
                let range = ranges.get(ranges.partition_point(|range| range.1 < rank))?;
                (range.0 <= rank).then_some(range.2)
            }
            _ => None,
        }
    }

    /// The same states as those of a graph, and then one for each range of a switch. A term rules that out.
    pub(crate) fn as_graph(&self) -> Option<Vec<graph::State>> {
        let (mut states, mut ranges) = (Vec::new(), Vec::new());
        for state in &self.states {
            states.push(match *state {
                State::Accept => graph::State::Accept,
                State::Symbol(class, next) => {
                    graph::State::Symbol(self.classes[class as usize].1.clone(), next as usize)
                }
                State::Switch(ref own) => {
                    let first = self.states.len() + ranges.len();
                    let symbol = |&(low, high, next): &(u32, u32, StateId)| {
                        graph::State::Symbol(
                            Class::new(self.alphabet, [(low, high)]),
                            next as usize,
                        )
                    };
                    ranges.extend(own.iter().map(symbol));
                    graph::State::Sum((first..first + own.len()).map(|to| (ONE, to)).collect())
                }
                State::Split(ref choices) => {
                    graph::State::Sum(choices.iter().map(|&to| (ONE, to as usize)).collect())
                }
                State::Assert(test, next) => graph::State::Assert(test, next as usize),
                State::Save(slot, next) => graph::State::Save(slot as usize, next as usize),
                State::Enter(_) | State::Inside(_) => return None,
            });
        }
        states.append(&mut ranges);
        Some(states)
    }

    /// Whether every match of a forward automaton starts the text.
    pub(crate) fn is_anchored(&self) -> bool {
        let holds_later = |test: Assertion| {
            let holds = |before, after| test.holds(Position { before, after, marks: u64::MAX });
            Side::ALL[1..].iter().any(|&before| Side::ALL.iter().any(|&after| holds(before, after)))
        };
        let (mut reached, mut done) = (OrderedSet::from_iter([self.start]), 0);
        while let Some(&id) = reached.get_index(done) {
            match self.states[id as usize] {
                State::Split(ref choices) => reached.extend(choices),
                State::Assert(test, next) => reached.extend(holds_later(test).then_some(next)),
                State::Save(_, next) => reached.extend([next]),
                _ => return false,
            }
            done += 1;
        }
        true
    }
}
