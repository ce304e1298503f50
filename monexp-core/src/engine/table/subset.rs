//! One step of the subset construction: from the live states of a [`BooleanNfa`] to the next ones.
//!
//! A search also starts a new *thread* at each offset. The threads stay in groups by where they
//! started, oldest first, and a state that an older thread holds is denied to a newer one. So when
//! `a+b` is sought in `aab`, the thread from 0 keeps its place and the match is the leftmost.

use crate::expr::{Position, Side, Symbol, Term};
use crate::plan::dfa::positional::{derivative_at, null_at};
use crate::plan::graph::image::BooleanNfa;
use crate::plan::graph::{Direction, State, StateId};
use crate::prelude::*;

/// The state of the graph at which a thread stands. A subset holds many, so it is half the size of a `usize`.
type ThreadState = u32;

/// Ends a group of threads.
const BORDER: ThreadState = ThreadState::MAX;

/// Which threads are dropped when one matches.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum MatchKind {
    /// None, so that every end of a match is seen.
    All,
    /// None, and each state notes which of several accepting states were reached.
    Each,
    /// Those that started later. The last match is then leftmost-longest.
    Longest,
    /// Those that started later or together with it. The last match is leftmost-shortest.
    Shortest,
    /// Those of lower priority. The last match is the one that backtracking finds first.
    First,
}

/// A match ended before the symbol that was just read.
pub(crate) const MATCHED: u32 = 1;
/// That match began where the search was last idle.
pub(crate) const FROM_ORIGIN: u32 = 2;
/// No thread is alive, and the search goes on.
pub(crate) const IDLE: u32 = 4;

/// A state of the deterministic automaton.
#[derive(Clone, Default, PartialEq, Eq, Hash)]
pub(crate) struct Subset {
    /// Where the threads stand before their silent moves, which must wait for the next symbol.
    threads: Vec<ThreadState>,
    /// The term of each thread that is inside a call, in their order.
    terms: Vec<Term<bool>>,
    /// The side of the symbol that was just read.
    last: Side,
    pub marks: u64,
    /// Whether a thread starts here.
    restarts: bool,
    /// Whether the first group started where the search was last idle.
    has_origin: bool,
    /// [`MATCHED`] and [`FROM_ORIGIN`].
    pub matched: u32,
    /// For [`MatchKind::Each`], the accepting states of that match.
    pub accepted: Vec<ThreadState>,
}

impl Subset {
    /// The state before the first symbol. If it `restarts`, a match may start at any offset.
    pub fn start(nfa: &BooleanNfa, last: Side, restarts: bool) -> Self {
        let threads = if restarts { Vec::new() } else { vec![nfa.graph.start as ThreadState] };
        Self {
            threads,
            last: nfa.sides.simplify(last),
            restarts,
            has_origin: !restarts,
            ..Self::default()
        }
    }

    pub fn is_dead(&self) -> bool {
        self.threads.is_empty() && !self.restarts
    }

    pub fn flags(&self) -> u32 {
        self.matched | if self.threads.is_empty() && self.restarts { IDLE } else { 0 }
    }

    /// Roughly the bytes that it owns.
    pub fn heap_size(&self) -> usize {
        const SUMMAND_BYTES: usize = 160;
        let summands: usize = self.terms.iter().map(Term::breadth).sum();
        size_of_val(&self.threads[..]) + size_of_val(&self.accepted[..]) + SUMMAND_BYTES * summands
    }

    pub fn states(&self) -> impl Iterator<Item = StateId> {
        self.threads.iter().filter(|&&id| id != BORDER).map(|&id| id as StateId)
    }

    fn threads<'a>(
        &'a self,
        nfa: &'a BooleanNfa,
    ) -> impl Iterator<Item = (ThreadState, Option<&'a Term<bool>>)> {
        let mut terms = self.terms.iter();
        self.threads.iter().filter(|&&id| id != BORDER).map(move |&id| {
            (
                id,
                if let State::InTerm(_) = nfa.graph.states[id as usize] {
                    terms.next()
                } else {
                    None
                },
            )
        })
    }

    /// Whether no symbol that is yet to come can change the last match: each thread that `kind` would keep
    /// has nothing left to read or to test.
    pub fn is_decided(&self, nfa: &BooleanNfa, kind: MatchKind) -> bool {
        let (mut seen, mut terms) = (OrderedSet::default(), self.terms.iter());
        for group in self.threads.split(|&id| id == BORDER) {
            let (mut threads, mut pending, mut matches) =
                (group.iter().copied(), Vec::new(), false);
            while let Some(id) = pending.pop().or_else(|| threads.next()) {
                match nfa.graph.states[id as usize] {
                    State::Accept if kind == MatchKind::First => return true,
                    State::Accept => matches = true,
                    State::Sum(ref choices) if seen.insert(id) => {
                        pending.extend(choices.iter().rev().map(|&(_, to)| to as ThreadState))
                    }
                    State::Sum(_) => {}
                    State::Save(_, next) => pending.push(next as ThreadState),
                    State::InTerm(next) if terms.next() == Some(&Term::one()) => {
                        pending.push(next as ThreadState)
                    }
                    _ => return false,
                }
            }
            if matches && kind != MatchKind::All {
                return true;
            }
        }
        !self.restarts
    }

    /// Whether every thread of `other` is one of these.
    pub fn includes(&self, other: &Self, nfa: &BooleanNfa) -> bool {
        let own: OrderedSet<_> = self.threads(nfa).collect();
        other.threads(nfa).all(|thread| own.contains(&thread))
    }

    /// Adds the threads of `other`, which stands at the same offset.
    pub fn join(&mut self, other: &Self) {
        self.threads.push(BORDER);
        self.threads.extend(&other.threads);
        self.terms.extend(other.terms.iter().cloned());
    }
}

/// The two stamps of a state.
const LEFT: usize = 0;
const REACHED: usize = 1;

/// Room for the steps of one automaton.
#[derive(Default)]
pub(crate) struct Determinizer {
    /// For each state, the last steps that left it and that reached it.
    stamps: Vec<[u32; 2]>,
    step: u32,
    pending: Vec<ThreadState>,
    calls: OrderedSet<(ThreadState, Term<bool>)>,
    next: Subset,
}

/// The symbol of a step, or `None` at the end of the text, and the offset before it.
#[derive(Clone, Copy)]
struct Reading {
    symbol: Option<Symbol>,
    position: Position,
}

impl Determinizer {
    /// Moves `subset` over `symbol`.
    pub fn advance(
        &mut self,
        nfa: &BooleanNfa,
        kind: MatchKind,
        subset: &mut Subset,
        symbol: Option<Symbol>,
    ) {
        self.step(nfa, kind, subset, symbol);
        core::mem::swap(subset, &mut self.next);
    }

    pub fn output(&mut self) -> &mut Subset {
        &mut self.next
    }

    /// Leaves the state after `symbol` in the output.
    pub fn step(
        &mut self,
        nfa: &BooleanNfa,
        kind: MatchKind,
        from: &Subset,
        symbol: Option<Symbol>,
    ) {
        let side = nfa.sides.of(symbol);
        let (before, after) =
            if nfa.direction == Direction::Forward { (from.last, side) } else { (side, from.last) };
        let reading = Reading { symbol, position: Position { before, after, marks: from.marks } };
        self.begin(nfa, side, from.restarts && symbol.is_some());

        let (mut terms, has_origin) =
            (from.terms.iter(), from.has_origin || from.threads.is_empty());
        let old = from.threads.split(|&id| id == BORDER).filter(|group| !group.is_empty());
        let start = [nfa.graph.start as ThreadState];
        let new = from.restarts.then_some(&start[..]);
        for (index, group) in old.chain(new).enumerate() {
            let is_origin = index == 0 && has_origin;
            let (older_threads, older_terms) = (self.next.threads.len(), self.next.terms.len());
            let matches = self.step_group(nfa, kind, group, &mut terms, reading);
            let next = &mut self.next;
            if matches && kind == MatchKind::Shortest {
                next.threads.truncate(older_threads);
                next.terms.truncate(older_terms);
            }
            // Only these rules need to know more of a thread's start than whether it is the origin.
            let keeps_groups = matches!(kind, MatchKind::Longest | MatchKind::Shortest);
            if next.threads.len() > older_threads
                && (keeps_groups || is_origin && kind == MatchKind::First)
            {
                next.has_origin |= is_origin;
                next.threads.push(BORDER);
            }
            if matches && matches!(kind, MatchKind::All | MatchKind::Each) {
                next.matched = MATCHED;
            } else if matches {
                (next.matched, next.restarts) =
                    (MATCHED | if is_origin { FROM_ORIGIN } else { 0 }, false);
                break;
            }
        }
    }

    fn begin(&mut self, nfa: &BooleanNfa, last: Side, restarts: bool) {
        self.step = self.step.wrapping_add(1);
        if self.step <= 1 {
            (self.stamps, self.step) = (vec![[0; 2]; nfa.graph.states.len()], 1);
        }
        let next = &mut self.next;
        next.last = last;
        next.marks = 0;
        next.restarts = restarts;
        next.has_origin = false;
        next.matched = 0;
        next.threads.clear();
        next.terms.clear();
        next.accepted.clear();
        self.pending.clear();
        if !self.calls.is_empty() {
            self.calls.clear();
        }
    }

    /// Moves the threads of a group in order of priority, and tells whether one matches.
    fn step_group(
        &mut self,
        nfa: &BooleanNfa,
        kind: MatchKind,
        group: &[ThreadState],
        terms: &mut core::slice::Iter<'_, Term<bool>>,
        reading @ Reading { symbol, position }: Reading,
    ) -> bool {
        let (mut threads, mut matches) = (group.iter().copied(), false);
        while let Some(id) = self.pending.pop().or_else(|| threads.next()) {
            let state = &nfa.graph.states[id as usize];
            match *state {
                State::Symbol(..) | State::Switch(_) => {
                    if let Some(next) = symbol.and_then(|symbol| state.read(symbol))
                        && self.is_first(next as ThreadState, REACHED)
                    {
                        self.next.threads.push(next as ThreadState);
                    }
                }
                State::InTerm(_) => {
                    terms.next().into_iter().for_each(|term| self.derive(nfa, id, term, reading))
                }
                _ if !self.is_first(id, LEFT) => {}
                State::Accept if kind == MatchKind::First => return true,
                State::Accept => {
                    matches = true;
                    self.next.accepted.extend((kind == MatchKind::Each).then_some(id));
                }
                State::Sum(ref choices) => {
                    self.pending.extend(choices.iter().rev().map(|&(_, to)| to as ThreadState))
                }
                State::Assert(test, next) => {
                    self.pending.extend(test.holds(position).then_some(next as ThreadState))
                }
                State::Save(_, next) => self.pending.push(next as ThreadState),
                State::StartTerm(ref term) => self.derive(nfa, id + 1, term, reading),
                _ => unreachable!("an image has no other state"),
            }
        }
        matches
    }

    #[inline]
    fn is_first(&mut self, id: ThreadState, which: usize) -> bool {
        core::mem::replace(&mut self.stamps[id as usize][which], self.step) != self.step
    }

    fn derive(
        &mut self,
        nfa: &BooleanNfa,
        inside: ThreadState,
        term: &Term<bool>,
        Reading { symbol, position }: Reading,
    ) {
        if let State::InTerm(next) = nfa.graph.states[inside as usize]
            && null_at(term, position)
        {
            self.pending.push(next as ThreadState);
        }
        let rest = symbol.map(|symbol| derivative_at(term, symbol, position));
        if let Some(rest) =
            rest.filter(|rest| !rest.is_zero() && self.calls.insert((inside, rest.clone())))
        {
            self.next.threads.push(inside);
            self.next.terms.push(rest);
        }
    }
}
