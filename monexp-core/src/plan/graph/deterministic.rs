//! A node whose weights are all zero or one, as its Boolean automaton.
//!
//! `Re("a|a")` must weigh one on `a`, not two. In a deterministic automaton each word has one path.

use super::budget::MOST_DETERMINISTIC;
use super::builder::{Builder, Entry};
use super::{DEAD, State, StateId};
use crate::expr::{Alphabet, Assertion, Class, NodeId};
use crate::plan::constants::{ConstantId, ONE};
use crate::plan::dfa::automaton::Dfa;
use crate::plan::dfa::derivatives::{Derivatives, Scope};
use crate::prelude::*;

/// An automaton, and the state of the graph for each of its own.
struct Embedding<'a> {
    dfa: &'a Dfa,
    states: Vec<StateId>,
}

impl Builder<'_> {
    pub(super) fn deterministic(&mut self, id: NodeId, next: StateId) -> Option<Entry> {
        if !self.analysis.is_exact(id) {
            return None;
        }
        let dfa = match self.automata.get(&id) {
            Some(dfa) => dfa.clone(),
            None => {
                let source = Derivatives::new(self.tree, self.analysis, id, Scope::AnySpan).ok()?;
                Arc::new(self.budget.dfa(&source)?)
            }
        };
        // An automaton no larger than its expression is already within the size limit.
        let extra = dfa.accepts.len().saturating_sub(self.tree.facts(id).size);
        self.budget.spend(extra, extra, MOST_DETERMINISTIC)?;
        self.automata.insert(id, dfa.clone());

        let fresh = (1..dfa.accepts.len()).map(|_| self.placeholder());
        let embedding =
            Embedding { dfa: &dfa, states: [DEAD].into_iter().chain(fresh).collect_vec() };
        for state in 1..dfa.accepts.len() {
            self.graph.states[embedding.states[state]] =
                State::Sum(self.leave(&embedding, state, 0, next));
        }
        let (mut all, mut non_empty) = (Vec::new(), Vec::new());
        for start in OrderedSet::from_iter(dfa.starts) {
            let k = Assertion::between(|before, _| dfa.starts[before as usize] == start);
            let (k, edges) =
                (self.graph.constants.holds(k), self.leave(&embedding, start as usize, 0, DEAD));
            all.push((k, embedding.states[start as usize]));
            non_empty.push((k, self.sum(edges)));
        }
        Some(Entry { all: self.sum(all), non_empty: self.sum(non_empty) })
    }

    /// The edges from `state`, once the first `asked` look-arounds have been asked about.
    fn leave(
        &mut self,
        embedding: &Embedding<'_>,
        state: usize,
        asked: usize,
        next: StateId,
    ) -> Vec<(ConstantId, StateId)> {
        let (dfa, row) = (embedding.dfa, embedding.dfa.row(state));
        let marked = |mark: usize| row[dfa.blocks.count() + mark] as usize;
        if let Some(mark) = (asked..dfa.marks.len()).find(|&mark| marked(mark) != state) {
            let holds = self.graph.constants.holds(Assertion::Mark(dfa.marks[mark]));
            let branches = [(holds, marked(mark)), (self.graph.constants.not(holds), state)];
            let branch = |(k, state)| {
                let edges = self.leave(embedding, state, mark + 1, next);
                (k, self.sum(edges))
            };
            return branches.map(branch).into_iter().filter(|edge| edge.1 != DEAD).collect_vec();
        }
        let mut labels = Map::<StateId, Vec<&Class>>::default();
        for (class, &to) in dfa.blocks.classes.iter().zip(row).filter(|edge| *edge.1 != 0) {
            labels.entry(embedding.states[to as usize]).or_default().push(class);
        }
        let mut edges = Vec::new();
        for (to, classes) in labels {
            match (self.tree.alphabet, &classes[..]) {
                (Alphabet::Tokens, _) | (_, [_]) => {
                    edges.extend(classes.iter().map(|class| (ONE, self.symbol(class, to))));
                }
                (alphabet, _) => {
                    edges.push((ONE, self.symbol(&Class::union(alphabet, classes), to)))
                }
            }
        }
        if dfa.accepts[state].is_ever() && next != DEAD {
            let accepts = Assertion::between(|_, after| dfa.accepts[state].before(after));
            edges.push((self.graph.constants.holds(accepts), next));
        }
        edges
    }
}
