//! Thompson's construction, from the end: each node is given the state that follows it, and returns the [`Entry`] by which
//! paths enter it.
//!
//! For `a b*` before the state `end`, the star becomes a sum `s` with edges to `end` and to a state that reads `b`
//! and leads back to `s`. Then `a` becomes a state that reads `a` and leads to `s`, and that is the entry.
//!
//! [`Paths`] says whether the ways to match are to be summed, kept in POSIX's order, or only found. An entry has a second
//! state, for the words that are not empty, so that a summed star takes no empty iteration. [`Starts`] tells at which offsets
//! of a text a node can begin, which only calls need to know.

use super::builder::{Builder, Entry, Fidelity, Paths, Starts};
use super::{DEAD, Direction, State, StateId};
use crate::expr::{Node, NodeId, Note};
use crate::plan::constants::{ONE, ZERO};
use crate::prelude::*;

/// `body{min,max}`.
#[derive(Clone, Copy)]
struct Repetition {
    body: NodeId,
    min: usize,
    max: Option<usize>,
    is_lazy: bool,
}

/// The first state of an iteration, and the choice after it.
struct Loop {
    once: StateId,
    end: StateId,
}

impl Builder<'_> {
    /// Makes the node `id`, with these `starts`, the whole of the graph.
    pub fn build_root(&mut self, id: NodeId, starts: Starts) {
        self.graph.start = self.build_longest(id, self.graph.accept, starts).all;
    }

    /// The states of the node `id`, followed by `next`.
    pub fn build(&mut self, id: NodeId, next: StateId, starts: Starts) -> Entry {
        let tree = self.tree;
        if let Paths::Image(fidelity) = self.paths
            && let Some(state) = self.in_image(id, next, fidelity)
        {
            return Entry::of(state);
        }
        match *tree.node(id) {
            Node::Class(ref class) => Entry::of(self.symbol(class, next)),
            Node::Sum(ref parts) => self.alternatives(parts, next, starts),
            Node::Product(ref parts) => self.product(parts, next, starts),
            Node::Repeat { body, min, max } => {
                self.repeat(Repetition { body, min, max, is_lazy: false }, next, starts)
            }
            Node::Note(Note::Lazy, repeat) => match *tree.node(repeat) {
                Node::Repeat { body, min, max } => {
                    self.repeat(Repetition { body, min, max, is_lazy: true }, next, starts)
                }
                _ => self.build(repeat, next, starts),
            },
            Node::Left(k, body) => {
                let (k, inside) = (self.scalar(k), self.build(body, next, starts));
                self.entry(|builder, pick| builder.sum([(k, pick(&inside))]))
            }
            Node::Right(body, k) => {
                let k = self.scalar(k);
                let next = self.sum([(k, next)]);
                self.build(body, next, starts)
            }
            Node::Weighted(index, body) => match self.build(body, next, starts).all {
                DEAD => Entry::of(DEAD),
                symbol => Entry::of(self.shared(State::Weigh(index, symbol))),
            },
            Node::Group { variable, body, .. }
                if self.tracked.is_some_and(|kept| kept[variable]) =>
            {
                let close = self.fresh(State::Close { group: id, next });
                let next = self.build(body, close, starts).all;
                Entry::of(self.fresh(State::Open { close, next }))
            }
            Node::Note(Note::Group(index), body) if self.has_pattern_groups() => {
                self.saved(index, next, |builder, end| builder.build(body, end, starts))
            }
            Node::Group { body, .. } | Node::Note(_, body) => self.build(body, next, starts),
            // A `Re` needs no call if paths are not summed, or if each word has only one.
            Node::Language(body)
                if self.paths != Paths::Summed || self.analysis.is_indicator(tree, body) =>
            {
                self.build(body, next, starts)
            }
            // For captures, the span of a `~` is reported as that of one more group.
            Node::Near(..) if self.paths != Paths::Summed => match tree.nears.get_index_of(&id) {
                Some(index) => {
                    self.saved(tree.pattern_groups.len() + index, next, |builder, end| {
                        builder.near(id, end)
                    })
                }
                None => self.call(id, next, starts),
            },
            Node::Near(..) if tree.near(id).is_some_and(|near| near.is_weighted) => {
                self.near(id, next)
            }
            Node::Call(..) | Node::Language(_) | Node::Near(..) => self.call(id, next, starts),
            Node::Reference(variable) => Entry::of(self.shared(State::Reference(variable, next))),
            Node::Anchor(_) | Node::Look { .. } => self.assertion(id, next),
            Node::Splice(_) => Entry::of(DEAD),
        }
    }

    /// The same for a factor, an iteration or the whole, which POSIX wants as long as it can be.
    fn build_longest(&mut self, id: NodeId, next: StateId, starts: Starts) -> Entry {
        let lengths = self.analysis.lengths(id);
        if !matches!(self.paths, Paths::Posix { .. }) || lengths.max == Some(lengths.min) {
            return self.build(id, next, starts);
        }
        let leave = self.fresh(State::Leave(next));
        let inside = self.build(id, leave, starts).all;
        Entry::of(self.fresh(State::Enter(inside)))
    }

    pub(super) fn alternatives(
        &mut self,
        parts: &[NodeId],
        next: StateId,
        starts: Starts,
    ) -> Entry {
        let entries = parts.iter().map(|&part| self.build(part, next, starts)).collect_vec();
        self.entry(|builder, pick| {
            builder.trie(entries.iter().map(|entry| (ONE, pick(entry))).collect_vec(), next)
        })
    }

    pub(super) fn product(&mut self, parts: &[NodeId], next: StateId, mut starts: Starts) -> Entry {
        let mut factors = Vec::with_capacity(parts.len());
        for &part in parts {
            factors.push((part, starts));
            starts = starts.after(self.analysis.lengths(part));
        }
        if self.direction == Direction::Forward {
            factors.reverse();
        }
        let end = Entry { all: next, non_empty: DEAD };
        factors.into_iter().fold(end, |rest, (part, starts)| self.prepend(part, rest, starts))
    }

    /// Puts the node `id` before `rest`. A first symbol is read by the node, or by the rest after the node's empty word.
    fn prepend(&mut self, id: NodeId, rest: Entry, starts: Starts) -> Entry {
        let entry = self.build_longest(id, rest.all, starts);
        if self.paths != Paths::Summed {
            return entry;
        }
        let mut null = self.null(id);
        // With contexts, a star with an assertion has no use for the non-empty words alone.
        if self.tracked.is_some() && self.graph.constants.is_positional(null) {
            null = ZERO;
        }
        Entry { non_empty: self.sum([(ONE, entry.non_empty), (null, rest.non_empty)]), ..entry }
    }

    /// `E{2,4}` is `E E (E E?)?`. `E{2,}` is `E E E*` if paths are summed, and otherwise `E E+`.
    fn repeat(&mut self, repetition: Repetition, next: StateId, starts: Starts) -> Entry {
        let Repetition { body, min, max, .. } = repetition;
        let (mut rest, copies) = match max {
            Some(max) => (Entry { all: next, non_empty: DEAD }, max),
            None if self.paths == Paths::Summed => (self.star(body, next), min),
            // As in the `regex` crate, a star whose iterations cannot be empty is one choice, which a way makes once at an offset.
            None if min == 0
                && self.paths == Paths::Image(Fidelity::Choices)
                && self.analysis.lengths(body).min > 0 =>
            {
                return Entry::of(self.plus(repetition, next).end);
            }
            // Any other is `(E+)?`, which gives an empty iteration the priority that it has in Perl and in POSIX.
            None if min == 0 => {
                let once = self.plus(repetition, next).once;
                return Entry::of(self.optional(repetition, 0, once, next));
            }
            None => (Entry::of(self.plus(repetition, next).once), min - 1),
        };
        let lengths = self.analysis.lengths(body);
        for copy in (0..copies).rev() {
            rest = self.prepend(body, rest, starts.after(lengths.repeated(copy, Some(copy))));
            if copy >= min {
                rest.all = self.optional(repetition, copy, rest.all, next);
            }
        }
        rest
    }

    /// The choice between one `more` iteration, after so many were `taken`, and leaving for `next`.
    fn optional(
        &mut self,
        repetition: Repetition,
        taken: usize,
        more: StateId,
        next: StateId,
    ) -> StateId {
        let prefers_more = match self.paths {
            Paths::Summed => true,
            // Lengths decide first. They tie only on an empty iteration, which POSIX prefers to none at all, and
            // otherwise takes only when it must.
            Paths::Posix { .. } => taken == 0,
            Paths::Image(_) => !repetition.is_lazy,
        };
        if prefers_more { self.either(more, next) } else { self.either(next, more) }
    }

    /// `E+`, where an iteration may be empty.
    fn plus(&mut self, repetition: Repetition, next: StateId) -> Loop {
        let end = self.placeholder();
        let once = self.build_longest(repetition.body, end, Starts::ANYWHERE).all;
        let choices = match self.paths {
            Paths::Posix { .. } => [next, self.fresh(State::Again(once))],
            _ if repetition.is_lazy => [next, once],
            _ => [once, next],
        };
        self.graph.states[end] = State::Sum(choices.map(|to| (ONE, to)).into());
        Loop { once, end }
    }

    /// A star in which no iteration is empty. Those that would be are summed into a factor: the star of `Null(body)`.
    fn star(&mut self, body: NodeId, next: StateId) -> Entry {
        let star = self.placeholder();
        let entry = self.build(body, star, Starts { under_star: true, ..Starts::ANYWHERE });
        let facts = self.tree.facts(body);
        let (k, again) = if self.tracked.is_some() && facts.is_contextual() {
            (ONE, entry.all)
        } else if self.in_language || facts.has_assertion {
            (ONE, entry.non_empty)
        } else {
            let null = self.null(body);
            (self.graph.constants.star(null), entry.non_empty)
        };
        let edges = [(k, again), (k, next)].into_iter().filter(|&(_, to)| to != DEAD).collect_vec();
        self.graph.states[star] = State::Sum(edges);
        Entry { all: star, non_empty: self.sum([(k, again)]) }
    }

    fn has_pattern_groups(&self) -> bool {
        matches!(self.paths, Paths::Posix { .. } | Paths::Image(Fidelity::Choices))
    }

    /// What `inside` builds before the state that it is given, as the pattern's group with this index.
    fn saved(
        &mut self,
        index: usize,
        next: StateId,
        inside: impl FnOnce(&mut Self, StateId) -> Entry,
    ) -> Entry {
        let end = self.fresh(State::Save(2 * index + 1, next));
        let inside = inside(self, end).all;
        Entry::of(self.fresh(State::Save(2 * index, inside)))
    }

    /// A state, for those who follow paths. For those who add them up, it is a constant that is zero or one.
    fn assertion(&mut self, id: NodeId, next: StateId) -> Entry {
        if let Some(assertion) = self.tree.assertion(id)
            && (self.tracked.is_some() || self.is_image())
        {
            return Entry::of(self.shared(State::Assert(assertion, next)));
        }
        let holds = self.null(id);
        Entry { all: self.sum([(holds, next)]), non_empty: DEAD }
    }
}
