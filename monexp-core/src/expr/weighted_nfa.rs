//! A weighted automaton (a weighted NFA) on classes of symbols. State 0 is the start.
//!
//! A path weighs the product of its edges and of its last state's `accept`, and a word the sum of its paths. So
//! `([2]*>a)*` is one state, which accepts with weight one and has a loop on `a` of weight two.
//!
//! It is plain data for any kind of weight: costs for a `~` and for the lanes, the planner's constants, and the
//! expression's own weights for questions about all its words.

use super::class::Class;
use crate::prelude::*;

/// A `Label` says what an edge stands for, where that matters.
#[derive(Clone)]
pub(crate) struct Edge<K, Label = ()> {
    /// `None` reads nothing.
    pub class: Option<Class>,
    pub weight: K,
    pub to: usize,
    pub label: Label,
}

impl<K, Label: Default> Edge<K, Label> {
    pub fn new(class: Option<Class>, weight: K, to: usize) -> Self {
        Self { class, weight, to, label: Label::default() }
    }
}

impl<K, Label> Edge<K, Label> {
    pub fn is_silent(&self) -> bool {
        self.class.is_none()
    }
}

/// A state.
#[derive(Clone)]
pub(crate) struct Vertex<K, Label = ()> {
    pub edges: Vec<Edge<K, Label>>,
    /// The weight of ending here, if a path may.
    pub accept: Option<K>,
}

impl<K, Label> Vertex<K, Label> {
    /// A state at which no path ends.
    pub fn new(edges: Vec<Edge<K, Label>>) -> Self {
        Self { edges, accept: None }
    }
}

#[derive(Clone)]
pub(crate) struct WeightedNfa<K, Label = ()> {
    pub states: Vec<Vertex<K, Label>>,
}

impl<K, Label> WeightedNfa<K, Label> {
    pub fn edges(&self) -> impl Iterator<Item = &Edge<K, Label>> {
        self.states.iter().flat_map(|state| &state.edges)
    }

    /// For each state, the edges into it, each with the state that it leaves.
    pub fn sources(&self) -> Vec<Vec<(usize, &Edge<K, Label>)>> {
        let mut sources = vec![Vec::new(); self.states.len()];
        for (from, state) in self.states.iter().enumerate() {
            state.edges.iter().for_each(|edge| sources[edge.to].push((from, edge)));
        }
        sources
    }

    /// The same words read from their ends, with the weight `one` everywhere.
    pub fn reversed(&self, one: K) -> Self
    where
        K: Clone,
        Label: Clone + Default,
    {
        let mut states = vec![Vertex::new(Vec::new()); self.states.len() + 1];
        for (from, state) in self.states.iter().enumerate() {
            if state.accept.is_some() {
                states[0].edges.push(Edge::new(None, one.clone(), from + 1));
            }
            for edge in &state.edges {
                states[edge.to + 1].edges.push(Edge::new(
                    edge.class.clone(),
                    one.clone(),
                    from + 1,
                ));
            }
        }
        states[1].accept = Some(one);
        Self { states }
    }
}

impl<K> WeightedNfa<K> {
    /// The same paths with other weights. `weight` is also given the class of an edge that reads.
    pub fn try_map<J>(
        &self,
        weight: impl Fn(&K, Option<&Class>) -> Result<J>,
    ) -> Result<WeightedNfa<J>> {
        let edge = |edge: &Edge<K>| {
            Ok(Edge::new(edge.class.clone(), weight(&edge.weight, edge.class.as_ref())?, edge.to))
        };
        let state = |state: &Vertex<K>| {
            let edges = state.edges.iter().map(edge).collect::<Result<_>>()?;
            let accept = state.accept.as_ref().map(|k| weight(k, None)).transpose()?;
            Ok(Vertex { edges, accept })
        };
        Ok(WeightedNfa { states: self.states.iter().map(state).collect::<Result<_>>()? })
    }
}

impl<K: Clone> WeightedNfa<K> {
    /// Only the states that `order` lists, in that order.
    pub fn renumbered(&self, order: &[usize]) -> Self {
        let mut number = vec![None; self.states.len()];
        order.iter().enumerate().for_each(|(new, &old)| number[old] = Some(new));
        let edge = |edge: &Edge<K>| Some(Edge { to: number[edge.to]?, ..edge.clone() });
        let state = |&old: &usize| Vertex {
            edges: self.states[old].edges.iter().filter_map(edge).collect_vec(),
            accept: self.states[old].accept.clone(),
        };
        Self { states: order.iter().map(state).collect_vec() }
    }

    /// Only the states that lie on a path from the start to an end. If there is no such path, none is left.
    pub fn trimmed(&self) -> Self {
        let (all, sources) = (0..self.states.len(), self.sources());
        let ends = all.clone().filter(|&state| self.states[state].accept.is_some());
        let reached = reachable([0], |state| self.states[state].edges.iter().map(|edge| edge.to));
        let useful = reachable(ends, |state| sources[state].iter().map(|&(from, _)| from));
        let kept = all.filter(|&state| reached.contains(state) && useful.contains(state));
        self.renumbered(&Vec::from_iter(kept))
    }
}

/// Some states, in the order in which they were found.
#[derive(Default)]
pub(crate) struct Reached {
    pub order: Vec<usize>,
    is_member: Vec<bool>,
}

impl Reached {
    pub fn contains(&self, state: usize) -> bool {
        self.is_member.get(state) == Some(&true)
    }

    fn insert(&mut self, state: usize) {
        if state >= self.is_member.len() {
            self.is_member.resize(state + 1, false);
        }
        if !core::mem::replace(&mut self.is_member[state], true) {
            self.order.push(state);
        }
    }
}

/// The states that `next` leads to from the `first` ones, those included, breadth first.
pub(crate) fn reachable<Next: IntoIterator<Item = usize>>(
    first: impl IntoIterator<Item = usize>,
    next: impl Fn(usize) -> Next,
) -> Reached {
    let (mut reached, mut done) = (Reached::default(), 0);
    for state in first {
        reached.insert(state);
    }
    while let Some(&state) = reached.order.get(done) {
        for state in next(state) {
            reached.insert(state);
        }
        done += 1;
    }
    reached
}
