//! The graph for choosing one parse. Each [`State::Sum`] lists its choices by priority, and each
//! subexpression of varying length lies between an `Enter` and a `Leave`.

use super::builder::{Builder, Place};
use super::{State, StateId};
use crate::expr::{Node, NodeId, Note};
use crate::plan::constants::ONE;
use crate::prelude::*;

impl Builder<'_> {
    pub fn ordered(&mut self, id: NodeId, next: StateId) -> StateId {
        let lengths = self.analysis.lengths(id);
        if lengths.max == Some(lengths.min) {
            return self.unmarked(id, next);
        }
        let leave = self.fresh(State::Leave(next));
        let inside = self.unmarked(id, leave);
        self.fresh(State::Enter(inside))
    }

    fn choice(&mut self, choices: impl IntoIterator<Item = StateId>) -> StateId {
        self.sum(choices.into_iter().map(|to| (ONE, to)))
    }

    fn unmarked(&mut self, id: NodeId, next: StateId) -> StateId {
        let tree = self.tree;
        match *tree.node(id) {
            Node::Sum(ref parts) => {
                let choices: Vec<_> = parts.iter().map(|&part| self.unmarked(part, next)).collect();
                self.choice(choices)
            }
            Node::Product(ref parts) => {
                parts.iter().rfold(next, |rest, &part| self.ordered(part, rest))
            }
            Node::Repeat { body, min, max } => self.repetition(body, min, max, next),
            Node::Left(k, body) => {
                let edge = (self.scalar(k), self.unmarked(body, next));
                self.sum([edge])
            }
            Node::Right(body, k) => {
                let edge = (self.scalar(k), next);
                let next = self.sum([edge]);
                self.unmarked(body, next)
            }
            Node::Note(Note::Group(index), body) => {
                let end = self.fresh(State::Save(2 * index + 1, next));
                let inside = self.unmarked(body, end);
                self.fresh(State::Save(2 * index, inside))
            }
            // Its span is reported as that of one more group.
            Node::Near(..) if let Some(index) = tree.machines.get_index_of(&id) => {
                let slot = 2 * (tree.pattern_groups.len() + index);
                let end = self.fresh(State::Save(slot + 1, next));
                let inside = self.near(id, end).all;
                self.fresh(State::Save(slot, inside))
            }
            Node::Language(body) | Node::Note(_, body) => self.unmarked(body, next),
            // If weights may cancel, a way through the automaton need not be a match.
            Node::Call(..) if self.inlines_calls && self.analysis.is_exact(id) => {
                self.call(id, next, Place::ANYWHERE).all
            }
            Node::Call(..) => self.in_context(id, next).all,
            Node::Group { body, .. } => {
                let close = self.fresh(State::Close { group: id, next });
                let next = self.unmarked(body, close);
                self.fresh(State::Open { close, next })
            }
            _ => self.build(id, next, Place::ANYWHERE).all,
        }
    }

    /// Lengths decide first. They tie only on an empty iteration, which POSIX prefers to none at
    /// all, and otherwise takes only when it must.
    fn repetition(
        &mut self,
        body: NodeId,
        min: usize,
        max: Option<usize>,
        next: StateId,
    ) -> StateId {
        let (mut rest, mut copies) = (next, max.unwrap_or(min));
        if max.is_none() {
            let more = self.fresh(State::Accept);
            let iteration = self.ordered(body, more);
            let again = self.fresh(State::Again(iteration));
            self.graph.states[more] = State::Sum(vec![(ONE, next), (ONE, again)]);
            rest = if min == 0 { self.choice([iteration, next]) } else { iteration };
            copies = min.saturating_sub(1);
        }
        (0..copies).rfold(rest, |rest, copy| match self.ordered(body, rest) {
            iteration if copy < min => iteration,
            iteration if copy == 0 => self.choice([iteration, next]),
            iteration => self.choice([next, iteration]),
        })
    }
}
