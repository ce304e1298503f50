//! The graph of an expression with its groups and references, and the moves that weigh one.
//!
//! A context holds spans, not text, and a variable is dropped once nothing can read it: in
//! `(a*)_x $x b*`, all contexts are one from the `b*` on.

use crate::expr::{Formula, Node, NodeId, Tree};
use crate::input::{Haystack, Input};
use crate::plan::analysis::Analysis;
use crate::plan::graph::{Graph, State, StateId};
use crate::prelude::*;
use crate::syntax::regex::same_but_for_case;
use alloc::rc::Rc;

/// A variable's word: what its group had `captured` before this text, then a span of the text.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct Binding {
    pub variable: usize,
    pub start: usize,
    pub end: usize,
    /// The group, if its `captured` is not empty.
    pub group: Option<NodeId>,
}

#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct Spans {
    /// Sorted by variable.
    pub bound: Vec<Binding>,
    /// Where each open group began, innermost last; zero if its word will never be read.
    pub open: Vec<usize>,
}

impl Spans {
    pub fn bytes(&self) -> usize {
        size_of::<Self>() + size_of_val(&self.bound[..]) + size_of_val(&self.open[..])
    }
}

/// A state, an offset and a context.
pub(crate) type Configuration<'a> = (StateId, usize, &'a Rc<Spans>);

/// All that does not depend on the weights.
pub(crate) struct ContextAutomaton {
    pub graph: Graph,
    /// The variable of each group, and what it had captured before this text.
    groups: Map<NodeId, (usize, Vec<u8>)>,
    ignore_case: bool,
    /// For each variable, a bit for each state from which its present word can be read.
    live: Vec<Vec<u64>>,
}

/// What a [`ContextAutomaton`] is built to find.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Goal {
    Weight,
    FinalContexts,
    PreferredParse,
}

impl ContextAutomaton {
    pub fn new(tree: &Tree, analysis: &Analysis, limits: &Limits, goal: Goal) -> Self {
        let (mut tracked, mut groups) =
            (vec![goal != Goal::Weight; tree.variables.len()], Map::default());
        for (id, node) in tree.nodes().enumerate() {
            match *node {
                Node::Reference(variable) => tracked[variable] = true,
                Node::Group { variable, ref captured, .. } => {
                    groups.insert(id, (variable, captured.clone()));
                }
                _ => {}
            }
        }
        let ordered = goal == Goal::PreferredParse;
        let graph = Graph::with_contexts(tree, analysis, limits, &tracked, ordered);
        let mut automaton = Self { graph, groups, ignore_case: tree.ignore_case, live: Vec::new() };
        automaton.live = automaton.liveness(tracked.len(), goal == Goal::FinalContexts);
        automaton
    }

    pub fn variable_of(&self, group: NodeId) -> (usize, &[u8]) {
        let (variable, captured) = &self.groups[&group];
        (*variable, captured)
    }

    fn liveness(&self, variables: usize, read_at_end: bool) -> Vec<Vec<u64>> {
        let states = &self.graph.states;
        let mut sources = vec![Vec::new(); states.len()];
        let mut readers = vec![Vec::from_iter(read_at_end.then_some(self.graph.accept)); variables];
        for (id, state) in states.iter().enumerate() {
            state.successors().into_iter().for_each(|to| sources[to].push(id));
            if let State::Reference(variable, _) = *state {
                readers[variable].push(id);
            }
        }
        let live_from = |(variable, mut pending): (usize, Vec<StateId>)| {
            let mut live =
                vec![0u64; if pending.is_empty() { 0 } else { states.len().div_ceil(64) }];
            while let Some(id) = pending.pop() {
                let sets = matches!(states[id], State::Close { group, .. } if self.variable_of(group).0 == variable);
                if !sets && live[id / 64] >> (id % 64) & 1 == 0 {
                    live[id / 64] |= 1 << (id % 64);
                    pending.extend(&sources[id]);
                }
            }
            live
        };
        readers.into_iter().enumerate().map(live_from).collect()
    }

    pub fn is_live(&self, variable: usize, state: StateId) -> bool {
        self.live[variable].get(state / 64).is_some_and(|word| word >> (state % 64) & 1 == 1)
    }

    /// `spans` without the variables that nothing reads from `state` on.
    pub fn trimmed(&self, spans: &Rc<Spans>, state: StateId) -> Rc<Spans> {
        let mut spans = spans.clone();
        if spans.bound.iter().any(|binding| !self.is_live(binding.variable, state)) {
            Rc::make_mut(&mut spans).bound.retain(|binding| self.is_live(binding.variable, state));
        }
        spans
    }

    /// The one move from a state that is no sum and no call, if it can be made.
    pub fn plain_move(
        &self,
        text: &Haystack<'_>,
        (state, at, spans): Configuration<'_>,
        work: &mut u64,
    ) -> Option<(StateId, usize, Rc<Spans>)> {
        match self.graph.states[state] {
            State::Symbol(ref class, next) => {
                let (_, after) = text.next(at).filter(|pair| class.contains(pair.0))?;
                Some((next, after, spans.clone()))
            }
            State::Open { close, next } => {
                let State::Close { group, next: after } = self.graph.states[close] else {
                    return None;
                };
                let (mut spans, variable) = (Spans::clone(spans), self.variable_of(group).0);
                spans.open.push(if self.is_live(variable, after) { at } else { 0 });
                Some((next, at, Rc::new(spans)))
            }
            State::Close { group, next } => {
                let ((variable, captured), mut spans) =
                    (self.variable_of(group), Spans::clone(spans));
                let start = spans.open.pop().unwrap_or(at);
                // All empty words are one, wherever they were captured.
                let (start, end) = if start == at { (0, 0) } else { (start, at) };
                let group = (!captured.is_empty()).then_some(group);
                let place = spans.bound.partition_point(|binding| binding.variable < variable);
                spans.bound.insert(place, Binding { variable, start, end, group });
                Some((next, at, Rc::new(spans)))
            }
            State::Reference(variable, next) => {
                let binding = spans.bound.iter().find(|binding| binding.variable == variable)?;
                *work += (binding.end - binding.start) as u64 / 64;
                let pieces = self.word(binding, text.bytes());
                let after =
                    pieces.iter().try_fold(at, |at, word| self.after_word(word, text, at))?;
                Some((next, after, spans.clone()))
            }
            State::Assert(test, next) if test.holds(text.position(at)) => {
                Some((next, at, spans.clone()))
            }
            State::Enter(next) | State::Leave(next) | State::Again(next) | State::Save(_, next) => {
                Some((next, at, spans.clone()))
            }
            _ => None,
        }
    }

    /// The word of a binding, in two pieces.
    pub fn word<'a>(&'a self, binding: &Binding, text: &'a [u8]) -> [&'a [u8]; 2] {
        let captured = binding.group.map_or(&[][..], |group| self.variable_of(group).1);
        [captured, text.get(binding.start..binding.end).unwrap_or_default()]
    }

    /// The offset after `word`, if the text has it at `at`.
    #[inline]
    pub fn after_word(&self, word: &[u8], text: &Input<'_>, at: usize) -> Option<usize> {
        let rest = &text.bytes()[at..];
        match (text, self.ignore_case) {
            (_, false) => rest.starts_with(word).then_some(at + word.len()),
            (Input::Text(text), true) => {
                let mut rest = text[at..].chars();
                let same = |c| rest.next().is_some_and(|other| same_but_for_case(c, other));
                str::from_utf8(word)
                    .ok()?
                    .chars()
                    .all(same)
                    .then(|| text.len() - rest.as_str().len())
            }
            _ => rest.get(..word.len())?.eq_ignore_ascii_case(word).then_some(at + word.len()),
        }
    }
}

/// An automaton with the values of its constants.
pub(crate) struct Weighted<W> {
    pub automaton: ContextAutomaton,
    pub formula: Arc<Formula<W>>,
    pub constants: Vec<W>,
}

impl<W: Semiring> Weighted<W> {
    pub fn new(formula: &Arc<Formula<W>>, analysis: &Analysis, goal: Goal) -> Result<Self> {
        let automaton = ContextAutomaton::new(&formula.tree, analysis, &formula.limits, goal);
        let constants = automaton.graph.constants.evaluate(formula)?;
        Ok(Self { automaton, formula: formula.clone(), constants })
    }
}
