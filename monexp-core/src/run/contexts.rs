//! The `contexts` plan: configurations of a state and a context, taken in order of offset.
//!
//! A context holds spans, not text. Equal configurations are merged, and a variable is dropped
//! once nothing can read it. With `v` variables there are at most `n^(3v)` configurations at an
//! offset, so the work is polynomial.

use crate::algebra::semiring::{self, indicator, is_boolean};
use crate::expr::{Callee, Formula, Input, Node, NodeId};
use crate::plan::graph::{Graph, State, StateId};
use crate::plan::knowledge::Knowledge;
use crate::prelude::*;
use crate::syntax::regex::same_but_for_case;
use alloc::collections::BTreeMap;
use alloc::rc::Rc;
use core::cmp::Reverse;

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
    open: Vec<usize>,
}

impl Spans {
    pub fn bytes(&self) -> usize {
        size_of::<Self>() + size_of_val(&self.bound[..]) + size_of_val(&self.open[..])
    }
}

pub(crate) struct Contexts<W> {
    pub formula: Arc<Formula<W>>,
    pub graph: Graph,
    pub constants: Vec<W>,
    /// For each variable, a bit for each state from which its present word can be read.
    live: Vec<Vec<u64>>,
}

/// What a [`Contexts`] is built to find.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Goal {
    Weight,
    FinalContexts,
    PreferredParse,
}

/// The weight of each end at which something matches, in order.
pub(crate) type Ends<W> = Vec<(usize, W)>;

impl<W: Semiring> Contexts<W> {
    pub fn new(formula: &Arc<Formula<W>>, knowledge: &Knowledge, goal: Goal) -> Result<Self> {
        let tree = &formula.tree;
        let mut tracked = vec![goal != Goal::Weight; tree.variables.len()];
        for node in tree.nodes() {
            if let Node::Reference(variable) = *node {
                tracked[variable] = true;
            }
        }
        let ordered = goal == Goal::PreferredParse;
        let graph = Graph::with_contexts(tree, knowledge, &formula.limits, &tracked, ordered);
        let constants = graph.constants.evaluate(formula)?;
        let mut contexts = Self { formula: formula.clone(), graph, constants, live: Vec::new() };
        contexts.live = contexts.liveness(goal == Goal::FinalContexts);
        Ok(contexts)
    }

    pub fn variable_of(&self, group: NodeId) -> (usize, &[u8]) {
        match self.formula.tree.node(group) {
            Node::Group { variable, captured, .. } => (*variable, captured),
            _ => unreachable!("a `Close` names a group"),
        }
    }

    fn liveness(&self, read_at_end: bool) -> Vec<Vec<u64>> {
        let (states, variables) = (&self.graph.states, self.formula.tree.variables.len());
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

    fn is_live(&self, variable: usize, state: StateId) -> bool {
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

    /// The word of a binding, in two pieces.
    pub fn word<'a>(&'a self, binding: &Binding, text: &'a [u8]) -> [&'a [u8]; 2] {
        let captured = binding.group.map_or(&[][..], |group| self.variable_of(group).1);
        [captured, text.get(binding.start..binding.end).unwrap_or_default()]
    }

    /// The offset after `word`, if the text has it at `at`.
    #[inline]
    pub fn after_word(&self, word: &[u8], text: &Input<'_>, at: usize) -> Option<usize> {
        let rest = &text.bytes()[at..];
        match (text, self.formula.tree.ignore_case) {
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

/// One search of one text.
pub(crate) struct Search<'a, W> {
    pub plan: &'a Contexts<W>,
    text: &'a Input<'a>,
    /// No match may pass this offset.
    pub limit: usize,
    calls: Map<(StateId, usize, Rc<Spans>), Rc<Ends<W>>>,
    call_bytes: usize,
    pub work: u64,
}

/// The steps that one configuration counts for: it costs about so many semiring operations.
const CONFIGURATION_WORK: u64 = 32;

impl<'a, W: Semiring> Search<'a, W> {
    pub fn new(plan: &'a Contexts<W>, text: &'a Input<'a>) -> Self {
        Self::until(plan, text, text.len())
    }

    pub fn until(plan: &'a Contexts<W>, text: &'a Input<'a>, limit: usize) -> Self {
        Self { plan, text, limit, calls: Map::default(), call_bytes: 0, work: 0 }
    }

    /// Calls `reach` with each configuration that follows this one, in order of priority, and the
    /// weight of the move.
    pub fn moves(
        &mut self,
        (state, at, spans): (StateId, usize, &Rc<Spans>),
        mut reach: impl FnMut(StateId, usize, Rc<Spans>, &W),
    ) -> Result<()> {
        let (plan, one, limit) = (self.plan, W::one(), self.limit);
        self.work += CONFIGURATION_WORK;
        plan.formula.limits.check_work(self.work)?;
        let mut go = |next, at: usize, spans: &Rc<Spans>, k: &W| {
            if at <= limit && !k.is_zero() {
                reach(next, at, plan.trimmed(spans, next), k);
            }
        };
        match plan.graph.states[state] {
            State::Sum(ref edges) => {
                edges.iter().for_each(|&(k, to)| go(to, at, spans, &plan.constants[k]))
            }
            State::Symbol(ref class, next) => {
                if let Some((_, after)) = self.text.next(at).filter(|pair| class.contains(pair.0)) {
                    go(next, after, spans, &one);
                }
            }
            State::Open { close, next } => {
                let State::Close { group, next: after } = plan.graph.states[close] else {
                    return Ok(());
                };
                let mut spans = Spans::clone(spans);
                spans.open.push(if plan.is_live(plan.variable_of(group).0, after) {
                    at
                } else {
                    0
                });
                go(next, at, &Rc::new(spans), &one);
            }
            State::Close { group, next } => {
                let ((variable, captured), mut spans) =
                    (plan.variable_of(group), Spans::clone(spans));
                let start = spans.open.pop().unwrap_or(at);
                // All empty words are one, wherever they were captured.
                let (start, end) = if start == at { (0, 0) } else { (start, at) };
                let group = (!captured.is_empty()).then_some(group);
                let place = spans.bound.partition_point(|binding| binding.variable < variable);
                spans.bound.insert(place, Binding { variable, start, end, group });
                go(next, at, &Rc::new(spans), &one);
            }
            State::Reference(variable, next) => {
                let Some(binding) = spans.bound.iter().find(|b| b.variable == variable) else {
                    return Ok(());
                };
                let pieces = plan.word(binding, self.text.bytes());
                self.work += (binding.end - binding.start) as u64 / 64;
                if let Some(after) =
                    pieces.iter().try_fold(at, |at, word| plan.after_word(word, self.text, at))
                {
                    go(next, after, spans, &one);
                }
            }
            State::Anchor(anchor, next) if anchor.holds(at, self.text.len()) => {
                go(next, at, spans, &one);
            }
            State::Call { callee, ref entries, allows_empty, next } => {
                let ends = self.call(state, callee, entries, at, spans)?;
                self.work += ends.len() as u64 * CONFIGURATION_WORK / 4;
                for (end, k) in ends.iter().filter(|(end, _)| allows_empty || *end > at) {
                    go(next, *end, spans, k);
                }
            }
            State::Enter(next) | State::Leave(next) | State::Again(next) => {
                go(next, at, spans, &one)
            }
            _ => {}
        }
        Ok(())
    }

    /// The function of the arguments' weights, for each end.
    fn call(
        &mut self,
        state: StateId,
        callee: Option<Callee>,
        entries: &[StateId],
        at: usize,
        spans: &Spans,
    ) -> Result<Rc<Ends<W>>> {
        let is_read =
            |b: &&Binding| entries.iter().any(|&entry| self.plan.is_live(b.variable, entry));
        let spans = Rc::new(Spans {
            bound: spans.bound.iter().filter(is_read).copied().collect(),
            open: Vec::new(),
        });
        let key = (state, at, spans.clone());
        if let Some(ends) = self.calls.get(&key) {
            return Ok(ends.clone());
        }
        let function = callee.map(|callee| self.plan.formula.operator(callee));
        let mut arguments = BTreeMap::<usize, Vec<W>>::new();
        if function.as_ref().is_some_and(|function| !function.preserves_zero(entries.len())) {
            let ends = (at..=self.limit).filter(|&end| self.text.is_boundary(end));
            self.plan
                .formula
                .limits
                .check_memory((self.limit - at) * (64 + entries.len() * size_of::<W>()))?;
            arguments.extend(ends.map(|end| (end, vec![W::zero(); entries.len()])));
        }
        for (index, &entry) in entries.iter().enumerate() {
            for (end, weight) in self.ends(entry, at, &spans)? {
                arguments.entry(end).or_insert_with(|| vec![W::zero(); entries.len()])[index] =
                    weight;
            }
        }
        let apply = |weights: Vec<W>| match &function {
            Some(function) => function.apply(&weights),
            None => indicator(!weights[0].is_zero()),
        };
        let ends: Rc<Ends<W>> =
            Rc::new(arguments.into_iter().map(|(end, all)| (end, apply(all))).collect());
        self.call_bytes += size_of_val(&ends[..]) + 2 * spans.bytes();
        if self.call_bytes > self.plan.formula.limits.memory / 2 {
            (self.calls, self.call_bytes) = Default::default();
        }
        self.calls.insert(key, ends.clone());
        Ok(ends)
    }

    /// The weight of each match from `at`, summed over its contexts.
    pub fn ends(&mut self, entry: StateId, at: usize, spans: &Rc<Spans>) -> Result<Ends<W>> {
        let mut ends = Ends::<W>::new();
        self.run(entry, at, spans, |end, _, weight| match ends.last_mut() {
            Some((last, sum)) if *last == end => *sum = sum.plus(&weight),
            _ => ends.push((end, weight)),
        })?;
        Ok(ends)
    }

    /// Each context, with its weight, in which a match from `at` ends at the limit.
    pub fn finals(&mut self, at: usize) -> Result<Vec<(Rc<Spans>, W)>> {
        let (mut finals, limit) = (Vec::new(), self.limit);
        self.run(self.plan.graph.start, at, &Rc::default(), |end, spans, weight| {
            finals.extend((end == limit).then(|| (spans.clone(), weight)));
        })?;
        Ok(finals)
    }

    pub fn weight(&mut self, at: usize) -> Result<W> {
        Ok(semiring::sum(self.finals(at)?.into_iter().map(|pair| pair.1)))
    }

    fn run(
        &mut self,
        entry: StateId,
        start: usize,
        spans: &Rc<Spans>,
        mut accept: impl FnMut(usize, &Rc<Spans>, W),
    ) -> Result<()> {
        let (plan, limits) = (self.plan, &self.plan.formula.limits);
        // A state is built after those it leads to, so the highest first merges the most. Any
        // order would give the same sum.
        let mut agenda =
            BTreeMap::from([((start, Reverse(entry), plan.trimmed(spans, entry)), W::one())]);
        let (mut seen, mut seen_at) = (OrderedSet::default(), start);
        while let Some(((at, Reverse(state), spans), weight)) = agenda.pop_first() {
            if at != seen_at {
                seen.clear();
                seen_at = at;
            }
            // Only here can empty iterations go round, and a second visit adds nothing.
            let is_logical = plan.graph.is_logical[state];
            if weight.is_zero()
                || (is_boolean::<W>() || is_logical) && !seen.insert((state, spans.clone()))
            {
                continue;
            }
            limits.check_weight(&weight)?;
            limits.check_memory(
                (agenda.len() + seen.len()) * (64 + spans.bytes() + weight.heap_size()),
            )?;
            if plan.graph.states[state] == State::Accept {
                accept(at, &spans, weight);
                continue;
            }
            self.moves((state, at, &spans), |next, at, spans, k| {
                let passed = weight.times(k);
                let add =
                    |sum: &mut W| *sum = if is_logical { W::one() } else { sum.plus(&passed) };
                agenda.entry((at, Reverse(next), spans)).and_modify(add).or_insert(passed);
            })?;
        }
        Ok(())
    }
}
