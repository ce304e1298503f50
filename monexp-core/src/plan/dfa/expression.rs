//! From an automaton back to a regular expression, by state elimination (Brzozowski and McCluskey).
//!
//! Edges are labelled with expressions. To remove a state that has the loop `b`, each edge `a` into it and each edge `c`
//! out of it become one edge, `a b* c`. What is left at last is one edge from the start to the end.

use super::automaton::Dfa;
use crate::expr::{Class, Node, NodeId, Tree};
use crate::prelude::*;

/// The edges of an automaton whose labels are nodes of `tree`.
struct Labelled<'a> {
    tree: &'a mut Tree,
    limits: &'a Limits,
    /// For each state, where it leads and by what label; and the states that lead to it.
    leaving: Vec<Map<usize, NodeId>>,
    entering: Vec<OrderedSet<usize>>,
}

impl Dfa {
    /// Adds to `tree` an expression of the words that this accepts. It must be over text or bytes, and have no assertions.
    pub fn to_expression(&self, tree: &mut Tree, limits: &Limits) -> Result<NodeId> {
        let (start, end) = (self.accepts.len(), self.accepts.len() + 1);
        let (one, alphabet) = (tree.push(Node::ONE, None), tree.alphabet);
        let (leaving, entering) =
            (vec![Map::default(); end + 1], vec![OrderedSet::default(); end + 1]);
        let mut automaton = Labelled { tree, limits, leaving, entering };
        automaton.connect(start, self.starts[0] as usize, one)?;
        for state in 1..start {
            let mut labels = Map::<usize, Vec<&Class>>::default();
            for (class, &to) in self.blocks.classes.iter().zip(self.row(state)) {
                labels.entry(to as usize).or_default().push(class);
            }
            for (to, classes) in labels.into_iter().filter(|&(to, _)| to != 0) {
                let label = automaton.add(Node::Class(Class::union(alphabet, classes)))?;
                automaton.connect(state, to, label)?;
            }
            if self.accepts[state].at_end() {
                automaton.connect(state, end, one)?;
            }
        }
        let mut left = Vec::from_iter(1..start);
        while let Some(place) = (0..left.len()).min_by_key(|&place| automaton.cost(left[place])) {
            automaton.eliminate(left.swap_remove(place))?;
        }
        match automaton.leaving[start].get(&end) {
            Some(&label) => Ok(label),
            None => automaton.add(Node::ZERO),
        }
    }
}

impl Labelled<'_> {
    fn add(&mut self, node: Node) -> Result<NodeId> {
        let id = self.tree.push(node, None);
        self.limits.check_size(self.tree.nodes().len())?;
        self.tree.check_limits(id, self.limits).map(|()| id)
    }

    fn connect(&mut self, from: usize, to: usize, mut label: NodeId) -> Result<()> {
        if let Some(&known) = self.leaving[from].get(&to) {
            label = self.add(Node::Sum(vec![known, label]))?;
        }
        self.leaving[from].insert(to, label);
        self.entering[to].insert(from);
        Ok(())
    }

    /// How much removing `state` would write. Taking the cheapest first keeps the expression small and shallow.
    fn cost(&self, state: usize) -> usize {
        let size = |&label: &NodeId| self.tree.facts(label).size;
        let (entering, leaving) = (&self.entering[state], &self.leaving[state]);
        let before: usize = entering.iter().map(|&from| size(&self.leaving[from][&state])).sum();
        let after: usize = leaving.values().map(size).sum();
        before.saturating_mul(leaving.len()).saturating_add(after.saturating_mul(entering.len()))
    }

    fn eliminate(&mut self, state: usize) -> Result<()> {
        let mut leaving = core::mem::take(&mut self.leaving[state]);
        let mut entering = core::mem::take(&mut self.entering[state]);
        entering.swap_remove(&state);
        let repeat =
            leaving.swap_remove(&state).map(|body| Node::Repeat { body, min: 0, max: None });
        let star = repeat.map(|repeat| self.add(repeat)).transpose()?;
        for &to in leaving.keys() {
            self.entering[to].swap_remove(&state);
        }
        for from in entering {
            let before = self.leaving[from].swap_remove(&state);
            for (&to, &after) in &leaving {
                let factors = before.into_iter().chain(star).chain([after]).collect_vec();
                let label = self.add(Node::Product(factors))?;
                self.connect(from, to, label)?;
            }
        }
        Ok(())
    }
}
