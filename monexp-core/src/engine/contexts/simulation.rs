//! Follows all the ways to match at once, as configurations: a state, an offset and a context.
//!
//! On `aa`, `(a*)_x $x` reaches its reference at three offsets, with `x` empty, `a` and `aa`. Equal
//! configurations are merged, and they are taken in order of offset. With `v` variables there are at
//! most `n^(3v)` at an offset, so the work is polynomial.

use super::automaton::{Binding, Configuration, Spans, Weighted};
use crate::algebra::meter::Meter;
use crate::algebra::semiring;
use crate::algebra::semiring::{indicator, is_boolean};
use crate::expr::Callee;
use crate::input::Haystack;
use crate::plan::graph::{State, StateId};
use crate::prelude::*;
use alloc::collections::BTreeMap;
use alloc::rc::Rc;
use core::cmp::Reverse;

/// The weight of each end at which something matches, in order.
pub(crate) type Ends<W> = Vec<(usize, W)>;

type OnMove<'a, W> = &'a mut dyn FnMut(StateId, usize, Rc<Spans>, &W);
/// Takes the end of a match, its context and its weight.
type Accept<'a, W> = &'a mut dyn FnMut(usize, &Rc<Spans>, W) -> Result<()>;

/// One run over one text.
pub(crate) struct Simulation<'a, W> {
    pub plan: &'a Weighted<W>,
    text: &'a Haystack<'a>,
    /// No match may pass this offset.
    pub limit: usize,
    calls: Map<(StateId, usize, Rc<Spans>), Rc<Ends<W>>>,
    call_bytes: usize,
    pub work: u64,
}

/// The steps that one configuration counts for: it costs about so many semiring operations.
const CONFIGURATION_WORK: u64 = 32;
/// It takes so many more to file each time that the agenda doubles, past the one node of a small B-tree.
const LEVEL_WORK: u64 = 7;
const NODE: usize = 12;

impl<'a, W: Semiring> Simulation<'a, W> {
    pub fn new(plan: &'a Weighted<W>, text: &'a Haystack<'a>) -> Self {
        Self::until(plan, text, text.len())
    }

    pub fn until(plan: &'a Weighted<W>, text: &'a Haystack<'a>, limit: usize) -> Self {
        Self { plan, text, limit, calls: Map::default(), call_bytes: 0, work: 0 }
    }

    /// Calls `reach` with each configuration that follows this one, in order of priority, and the
    /// weight of the move.
    pub fn moves(
        &mut self,
        (state, at, spans): Configuration<'_>,
        reach: OnMove<'_, W>,
    ) -> Result<()> {
        let (plan, one, limit) = (self.plan, W::one(), self.limit);
        self.work += CONFIGURATION_WORK;
        plan.formula.limits.check_work(self.work)?;
        let mut go = |next, at: usize, spans: &Rc<Spans>, k: &W| {
            if at <= limit && !k.is_zero() {
                reach(next, at, plan.automaton.trimmed(spans, next), k);
            }
        };
        match plan.automaton.graph.states[state] {
            State::Sum(ref edges) => {
                edges.iter().for_each(|&(k, to)| go(to, at, spans, &plan.constants[k]))
            }
            State::Weigh(index, next) => {
                self.text.weights.at(at).get(index).into_iter().for_each(|k| go(next, at, spans, k))
            }
            State::Call { ref call, allows_empty, next } => {
                let ends = self.call(state, call.callee, &call.arguments, at, spans)?;
                self.work += ends.len() as u64 * CONFIGURATION_WORK / 4;
                for (end, k) in ends.iter().filter(|(end, _)| allows_empty || *end > at) {
                    go(next, *end, spans, k);
                }
            }
            _ => {
                let moved =
                    plan.automaton.plain_move(self.text, (state, at, spans), &mut self.work);
                moved.into_iter().for_each(|(next, at, spans)| go(next, at, &spans, &one));
            }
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
        let is_read = |b: &&Binding| {
            entries.iter().any(|&entry| self.plan.automaton.is_live(b.variable, entry))
        };
        let spans = Rc::new(Spans {
            bound: spans.bound.iter().filter(is_read).copied().collect(),
            open: Vec::new(),
        });
        let key = (state, at, spans.clone());
        if let Some(ends) = self.calls.get(&key) {
            return Ok(ends.clone());
        }
        let function = callee.map(|callee| self.plan.formula.operator(callee));
        let (limits, bytes_for_an_end) =
            (&self.plan.formula.limits, 64 + entries.len() * size_of::<W>());
        let mut arguments = BTreeMap::<usize, Vec<W>>::new();
        if function.as_ref().is_some_and(|function| !function.preserves_zero(entries.len())) {
            let ends = (at..=self.limit).filter(|&end| self.text.is_boundary(end));
            limits.check_memory((self.limit - at) * bytes_for_an_end)?;
            arguments.extend(ends.map(|end| (end, vec![W::zero(); entries.len()])));
        }
        for (index, &entry) in entries.iter().enumerate() {
            for (end, weight) in self.ends(entry, at, &spans)? {
                arguments.entry(end).or_insert_with(|| vec![W::zero(); entries.len()])[index] =
                    weight;
                limits.check_memory(arguments.len() * bytes_for_an_end)?;
            }
        }
        let mut meter = Meter::new(limits);
        let mut apply = |weights: Vec<W>| match &function {
            Some(function) => meter.apply(function, weights.iter()),
            None => indicator(!weights[0].is_zero()),
        };
        let ends: Rc<Ends<W>> =
            Rc::new(arguments.into_iter().map(|(end, all)| (end, apply(all))).collect());
        self.work += meter.steps;
        meter.check()?;
        self.call_bytes += size_of_val(&ends[..]) + 2 * spans.bytes();
        if self.call_bytes > self.plan.formula.limits.memory / 2 {
            (self.calls, self.call_bytes) = Default::default();
        }
        self.calls.insert(key, ends.clone());
        Ok(ends)
    }

    /// The weight of each match from `at`, summed over its contexts.
    pub fn ends(&mut self, entry: StateId, at: usize, spans: &Rc<Spans>) -> Result<Ends<W>> {
        let (mut ends, mut bytes, limits) = (Ends::<W>::new(), 0, &self.plan.formula.limits);
        self.run(entry, at, spans, &mut |end, _, weight| {
            match ends.last_mut() {
                Some((last, sum)) if *last == end => *sum = sum.plus(&weight),
                _ => {
                    bytes += size_of::<(usize, W)>() + weight.heap_size();
                    ends.push((end, weight));
                }
            }
            limits.check_memory(bytes)
        })?;
        Ok(ends)
    }

    /// Each context, with its weight, in which a match from `at` ends at the limit.
    pub fn finals(&mut self, at: usize) -> Result<Vec<(Rc<Spans>, W)>> {
        let (mut finals, limit) = (Vec::new(), self.limit);
        self.run(
            self.plan.automaton.graph.start,
            at,
            &Rc::default(),
            &mut |end, spans, weight| {
                finals.extend((end == limit).then(|| (spans.clone(), weight)));
                Ok(())
            },
        )?;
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
        accept: Accept<'_, W>,
    ) -> Result<()> {
        let (plan, limits) = (self.plan, &self.plan.formula.limits);
        // A state is built after those it leads to, so the highest first merges the most. Any
        // order would give the same sum.
        let mut agenda = BTreeMap::from([(
            (start, Reverse(entry), plan.automaton.trimmed(spans, entry)),
            W::one(),
        )]);
        let (mut seen, mut seen_at) = (OrderedSet::default(), start);
        while let Some(((at, Reverse(state), spans), weight)) = agenda.pop_first() {
            if at != seen_at {
                seen.clear();
                seen_at = at;
            }
            // Only here can empty iterations go round, and a second visit adds nothing.
            let is_logical = plan.automaton.graph.is_logical[state];
            if weight.is_zero()
                || (is_boolean::<W>() || is_logical) && !seen.insert((state, spans.clone()))
            {
                continue;
            }
            limits.check_weight(&weight)?;
            limits.check_memory(
                (agenda.len() + seen.len()) * (64 + spans.bytes() + weight.heap_size()),
            )?;
            if plan.automaton.graph.states[state] == State::Accept {
                accept(at, &spans, weight)?;
                continue;
            }
            let mut meter = Meter::new(limits);
            self.moves((state, at, &spans), &mut |next, at, spans, k| {
                let passed = meter.times(&weight, k);
                let add = |sum: &mut W| {
                    if is_logical { *sum = W::one() } else { meter.add(sum, &passed) }
                };
                agenda.entry((at, Reverse(next), spans)).and_modify(add).or_insert(passed);
            })?;
            self.work += meter.steps + LEVEL_WORK * u64::from((agenda.len() / NODE + 1).ilog2());
            meter.check()?;
        }
        Ok(())
    }
}
