//! Thompson's construction, from right to left: each node is given the state that follows it.

use super::{ACCEPT, Direction, Nfa, State, StateId};
use crate::algebra::Builtin;
use crate::expr::near::net::{Place, reversed};
use crate::expr::{Assertion, Callee, Class, Node, NodeId, Note, Sides, Tree};
use crate::plan::analysis::Analysis;
use crate::plan::blocks::Blocks;
use crate::prelude::*;

/// Counts around a part of varying length, as in `(a{1,99}){1,99}`, keep most of their states alive
/// at once. Past this size they run as derivatives, which keep only the highest counts.
const LARGEST_NESTED_COUNT: usize = 2000;

pub(super) struct Builder<'a> {
    pub tree: &'a Tree,
    analysis: &'a Analysis,
    pub way: Direction,
    /// Whether the order of the choices must be kept, or no term may be used.
    is_plain: bool,
    /// Whether it may match more words, so as to need no assertion and no term.
    is_loose: bool,
    /// The shared symbols that lead to the part being built.
    pub shared: usize,
    states: Vec<State>,
    classes: OrderedSet<Class>,
}

impl Nfa {
    pub(crate) fn new(tree: &Tree, analysis: &Analysis, id: NodeId, way: Direction) -> Self {
        let mut builder = Builder::new(tree, analysis, way, false);
        let start = builder.build(id, ACCEPT);
        builder.finish(start, &[id])
    }

    /// The automaton of a pattern, with every choice in its order.
    pub(crate) fn by_priority(tree: &Tree, analysis: &Analysis) -> Self {
        let mut builder = Builder::new(tree, analysis, Direction::Forward, true);
        let start = builder.build(tree.root, ACCEPT);
        builder.finish(start, &[tree.root])
    }

    /// Reads backward every prefix of a word of these products, which must hold no calls.
    pub(crate) fn of_prefixes(tree: &Tree, analysis: &Analysis, products: &[Vec<NodeId>]) -> Self {
        let mut builder = Builder::new(tree, analysis, Direction::Backward, true);
        let mut starts =
            Vec::from_iter(products.iter().map(|parts| builder.product(parts, ACCEPT)));
        starts.extend(0..builder.states.len() as StateId);
        let start = builder.split(starts);
        builder.finish(start, &products.concat())
    }

    /// Matches the words of the expression, and perhaps more, with no assertion and no term.
    pub(crate) fn loose(tree: &Tree, analysis: &Analysis, way: Direction) -> Self {
        let mut builder = Builder { is_loose: true, ..Builder::new(tree, analysis, way, true) };
        let start = builder.build(tree.root, ACCEPT);
        builder.finish(start, &[tree.root])
    }

    /// Of a backward automaton with no term: the one that leaves out a word's last symbol, or more.
    pub(crate) fn into_proper_prefixes(mut self) -> Self {
        let after_a_symbol = self.states.iter().flat_map(|state| match state {
            State::Symbol(_, next) => vec![*next],
            State::Switch(ranges) => ranges.iter().map(|range| range.2).collect(),
            _ => Vec::new(),
        });
        let start = State::Split(after_a_symbol.collect());
        self.start = self.states.len() as StateId;
        self.states.push(start);
        self
    }
}

impl<'a> Builder<'a> {
    fn new(tree: &'a Tree, analysis: &'a Analysis, way: Direction, is_plain: bool) -> Self {
        Self {
            tree,
            analysis,
            way,
            is_plain,
            is_loose: false,
            shared: 0,
            states: vec![State::Accept],
            classes: OrderedSet::default(),
        }
    }

    fn finish(self, start: StateId, roots: &[NodeId]) -> Nfa {
        let Self { tree, way, states, classes, .. } = self;
        let tests: OrderedSet<_> = roots.iter().flat_map(|&id| tree.assertions_under(id)).collect();
        let marks = tests.iter().filter_map(Assertion::mark).collect();
        let (alphabet, sides) = (tree.alphabet, Sides::told_apart_by(tests));
        let all =
            roots.iter().flat_map(|&id| tree.classes_under(id)).chain(sides.classes(alphabet));
        let blocks = Blocks::new(alphabet, &all.collect::<Vec<_>>()).ok();
        let with_ascii = |class: Class| {
            let ranges = class.ranges(alphabet);
            let ranks = ranges.iter().flat_map(|&(low, high)| low..=high.min(127));
            (ranks.map(|rank| 1 << rank).sum(), class)
        };
        let classes = classes.into_iter().map(with_ascii).collect();
        Nfa { states, start, way, alphabet, sides, marks, blocks, classes }
    }

    pub fn add(&mut self, state: State) -> StateId {
        self.states.push(state);
        self.states.len() as StateId - 1
    }

    pub fn split(&mut self, choices: Vec<StateId>) -> StateId {
        if let [only] = choices[..] { only } else { self.add(State::Split(choices.into())) }
    }

    pub fn symbol(&mut self, class: &Class, next: StateId) -> StateId {
        let index = self.classes.insert_full(class.clone()).0;
        self.add(State::Symbol(index as u32, next))
    }

    pub fn product(&mut self, parts: &[NodeId], next: StateId) -> StateId {
        match self.way {
            Direction::Forward => parts.iter().rfold(next, |rest, &part| self.build(part, rest)),
            Direction::Backward => parts.iter().fold(next, |rest, &part| self.build(part, rest)),
        }
    }

    pub fn build(&mut self, id: NodeId, next: StateId) -> StateId {
        let (tree, analysis) = (self.tree, self.analysis);
        match *tree.node(id) {
            Node::Class(ref class) => self.symbol(class, next),
            Node::Sum(ref parts) => self.sum(parts, next),
            Node::Product(ref parts) => self.product(parts, next),
            Node::Repeat { body, max, min }
                if max.unwrap_or(min) > 1
                    && !self.is_plain
                    && tree.facts(id).size > LARGEST_NESTED_COUNT
                    && tree.under(body).iter().any(|&part| self.is_count(part)) =>
            {
                self.term(id, next)
            }
            Node::Repeat { body, min, max } => self.repeat(body, (min, max), true, next),
            Node::Note(Note::Lazy, repeat)
                if let Node::Repeat { body, min, max } = *tree.node(repeat) =>
            {
                self.repeat(body, (min, max), false, next)
            }
            Node::Note(Note::Group(index), body) if self.is_plain => {
                let end = self.add(State::Save(2 * index as u32 + 1, next));
                let inside = self.build(body, end);
                self.add(State::Save(2 * index as u32, inside))
            }
            Node::Left(k, _) | Node::Right(_, k) if analysis.is_zero(k) => self.split(Vec::new()),
            Node::Left(_, body)
            | Node::Right(body, _)
            | Node::Language(body)
            | Node::Weighted(_, body)
            | Node::Note(_, body)
            | Node::Group { body, .. } => self.build(body, next),
            Node::Call(callee, ref parts)
                if callee != Callee::Builtin(Builtin::And)
                    && !analysis.is_exact(id)
                    && analysis.preserves_zero(id) =>
            {
                self.sum(parts, next)
            }
            Node::Call(Callee::Builtin(Builtin::And), ref parts) if self.is_loose => {
                self.build(parts[0], next)
            }
            Node::Call(..) if self.is_loose => self.anything(next),
            Node::Call(..) => self.term(id, next),
            Node::Near(..) => match (tree.machine(id), self.way) {
                (Some(machine), Direction::Forward) => self.net(&machine.unfolded, next),
                (Some(machine), Direction::Backward) => {
                    self.net(&reversed(&machine.unfolded), next)
                }
                (None, _) => self.anything(next),
            },
            Node::Anchor(_) | Node::Look { .. } if self.is_loose => next,
            Node::Anchor(_) | Node::Look { .. } => {
                tree.assertion(id).map_or(next, |test| self.add(State::Assert(test, next)))
            }
            Node::Reference(_) | Node::Splice(_) => self.anything(next),
        }
    }

    fn anything(&mut self, next: StateId) -> StateId {
        let star = self.split(Vec::new());
        self.states[star as usize] = State::Split([self.symbol(&Class::ANY, star), next].into());
        star
    }

    fn net(&mut self, net: &[Place], next: StateId) -> StateId {
        let states: Vec<_> = net.iter().map(|_| self.split(Vec::new())).collect();
        for (place, &state) in net.iter().zip(&states) {
            let steps = place.steps.iter().map(|step| {
                step.class
                    .as_ref()
                    .map_or(states[step.to], |class| self.symbol(class, states[step.to]))
            });
            let choices = steps.chain(place.accept.is_finite().then_some(next)).collect();
            self.states[state as usize] = State::Split(choices);
        }
        states[0]
    }

    fn is_count(&self, id: NodeId) -> bool {
        matches!(*self.tree.node(id), Node::Repeat { min, max: Some(max), .. } if max > min + 1)
    }

    fn term(&mut self, id: NodeId, next: StateId) -> StateId {
        let term = self.analysis.boolean_image(self.tree, id, self.way == Direction::Backward);
        let enter = self.add(State::Enter(term));
        self.add(State::Inside(next));
        enter
    }

    /// A star is `(E+)?`, which gives an empty iteration the priority that it has in Perl.
    fn repeat(
        &mut self,
        body: NodeId,
        (min, max): (usize, Option<usize>),
        is_greedy: bool,
        next: StateId,
    ) -> StateId {
        let choice = |more: StateId| {
            State::Split(if is_greedy { [more, next] } else { [next, more] }.into())
        };
        let (mut rest, mut copies) = (next, max.unwrap_or(min));
        if max.is_none() {
            let again = self.split(Vec::new());
            let once = self.build(body, again);
            self.states[again as usize] = choice(once);
            (rest, copies) =
                (if min == 0 { self.add(choice(once)) } else { once }, min.saturating_sub(1));
        }
        (0..copies).rfold(rest, |rest, copy| {
            let taken = self.build(body, rest);
            if copy < min { taken } else { self.add(choice(taken)) }
        })
    }
}
