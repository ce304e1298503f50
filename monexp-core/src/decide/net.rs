//! An expression as a weighted automaton on classes of symbols, for questions about all its words at once.
//!
//! A word weighs the sum of its paths from state 0 to an end, and a path the product of its edges. Every
//! state lies on some such path. With anchors, a state also knows the side of the last symbol and guesses
//! that of the next.

use crate::algebra::meter::Meter;
use crate::algebra::semiring::{checked, indicator, is_boolean, multiple};
use crate::expr::class::partition;
use crate::expr::{Alphabet, Class, Formula, Position, Sides};
use crate::plan::analysis::Analysis;
use crate::plan::dfa::automaton::Dfa;
use crate::plan::dfa::derivatives::{Derivatives, Scope};
use crate::plan::graph::{Graph, State as GraphState};
use crate::prelude::*;

#[derive(Clone)]
pub(crate) struct Edge<W> {
    pub weight: W,
    /// The symbols that it reads, and their number. An edge that reads nothing leads to a later state.
    pub reads: Option<(Class, usize)>,
    pub to: usize,
}

#[derive(Clone)]
pub(crate) struct State<W> {
    pub edges: Vec<Edge<W>>,
    pub is_end: bool,
}

pub(crate) struct Net<W> {
    /// Empty if there is no path.
    pub states: Vec<State<W>>,
    pub alphabet: Alphabet,
    pub limits: Limits,
}

impl<W: Semiring> Edge<W> {
    /// The sum of its weight over its symbols.
    pub fn total(&self) -> W {
        multiple(&self.weight, self.reads.as_ref().map_or(1, |reads| reads.1))
    }
}

impl<W: Semiring> Net<W> {
    pub fn new(formula: &Formula<W>, analysis: &Analysis) -> Result<Self> {
        super::refuse_irregular(&formula.tree)?;
        match Graph::for_question(&formula.tree, analysis, &formula.limits) {
            Ok(graph) => Self::of_graph(&graph, formula),
            Err(_)
                if is_boolean::<W>() || analysis.is_indicator(&formula.tree, formula.tree.root) =>
            {
                Self::deterministic(formula, analysis)
            }
            Err((call, Some(limit))) => Err(limit.at_known(formula.tree.span(call))),
            Err((call, None)) => {
                let call = abridge(formula.print(call, |k| format!("{k:?}")), 60);
                let message = format!("`{call}` has no weighted automaton");
                Err(Error::new(ErrorKind::Unsupported, message).with_help(
                    "`Re`, `~`, `&` where products commute, and `!` where weights cannot cancel have one; with bool weights every function has",
                ))
            }
        }
    }

    /// One path, of weight one, for each word of the Boolean image.
    pub fn deterministic(formula: &Formula<W>, analysis: &Analysis) -> Result<Self> {
        let Formula { tree, limits, .. } = formula;
        super::refuse_irregular(tree)?;
        let dfa = Dfa::within_limits(
            &Derivatives::new(tree, analysis, tree.root, Scope::WholeText)?,
            limits,
        )?;
        let silent = Edge { weight: W::one(), reads: None, to: 1 + dfa.starts[0] as usize };
        let mut states = vec![State { edges: vec![silent], is_end: false }];
        let sizes =
            Vec::from_iter(dfa.blocks.classes.iter().map(|class| class.size(tree.alphabet)));
        for (state, accepts) in dfa.accepts.iter().enumerate() {
            let row = dfa
                .blocks
                .classes
                .iter()
                .zip(&sizes)
                .zip(dfa.row(state))
                .filter(|pair| *pair.1 != 0);
            let edges = row.map(|((class, &size), &to)| Edge {
                weight: W::one(),
                reads: Some((class.clone(), size)),
                to: 1 + to as usize,
            });
            states.push(State { edges: edges.collect(), is_end: accepts.at_end() });
        }
        Self::trimmed(states, formula)
    }

    fn of_graph(graph: &Graph, formula: &Formula<W>) -> Result<Self> {
        let (tree, (states, start)) = (&formula.tree, graph.in_silent_order());
        let sides = Sides::told_apart_by(tree.assertions_under(tree.root));
        let blocks = partition(tree.alphabet, &sides.classes(tree.alphabet))?;
        // A guess is a block, or the end of the word. With no anchor, one guess allows both.
        let end = if sides.are_all_alike() { 0 } else { blocks.len() };
        let side =
            |guess: usize| sides.of(blocks.get(guess).map(|block| block.sample(tree.alphabet)));

        let (mut places, mut constants) =
            (OrderedSet::default(), Map::<Position, Vec<W>>::default());
        let first = (0..=end).map(|guess| places.insert_full((start, sides.of(None), guess)).0);
        let first = first.map(|to| Edge { weight: W::one(), reads: None, to }).collect();
        let mut built = Vec::new();
        while let Some(&(state, before, guess)) = places.get_index(built.len()) {
            let mut edges = Vec::new();
            match &states[state] {
                GraphState::Sum(parts) => {
                    let position = Position { before, after: side(guess), marks: 0 };
                    if !constants.contains_key(&position) {
                        constants.insert(
                            position,
                            graph.constants.evaluate_at(formula, Some(position))?,
                        );
                    }
                    for &(k, to) in
                        parts.iter().filter(|part| !constants[&position][part.0].is_zero())
                    {
                        let (weight, to) = (
                            constants[&position][k].clone(),
                            places.insert_full((to, before, guess)).0,
                        );
                        edges.push(Edge { weight, reads: None, to });
                    }
                }
                GraphState::Symbol(class, next) if guess < blocks.len() => {
                    let class =
                        if end == 0 { class.clone() } else { class.intersection(&blocks[guess]) };
                    let size = class.size(tree.alphabet);
                    for after in (0..=end).filter(|_| size > 0) {
                        let to = places.insert_full((*next, side(guess), after)).0;
                        edges.push(Edge {
                            weight: W::one(),
                            reads: Some((class.clone(), size)),
                            to,
                        });
                    }
                }
                _ => {}
            }
            built
                .push(State { edges, is_end: states[state] == GraphState::Accept && guess == end });
            formula.limits.check_memory(places.len() * 4 * size_of::<Edge<W>>())?;
        }
        let mut order = Vec::from_iter(0..built.len());
        order.sort_by_key(|&place| places[place].0);
        built.push(State { edges: first, is_end: false });
        order.insert(0, built.len() - 1);
        Self::trimmed(renumbered(&built, &order), formula)
    }

    /// Keeps the states that lie on a path.
    fn trimmed(states: Vec<State<W>>, formula: &Formula<W>) -> Result<Self> {
        let mut net = Self { states, alphabet: formula.tree.alphabet, limits: formula.limits };
        let (sources, all) = (net.sources(), 0..net.states.len());
        let reach = |from: Vec<usize>, next: &dyn Fn(usize) -> Vec<usize>| {
            let (mut reached, mut done) = (OrderedSet::from_iter(from), 0);
            while let Some(&state) = reached.get_index(done) {
                reached.extend(next(state));
                done += 1;
            }
            reached
        };
        let reached =
            reach(vec![0], &|state| net.states[state].edges.iter().map(|edge| edge.to).collect());
        let ends = all.clone().filter(|&state| net.states[state].is_end).collect();
        let useful = reach(ends, &|state| sources[state].iter().map(|source| source.0).collect());
        let kept =
            Vec::from_iter(all.filter(|state| reached.contains(state) && useful.contains(state)));
        net.states = renumbered(&net.states, &kept);
        net.edges().try_for_each(|edge| checked(edge.weight.clone()).map(drop))?;
        Ok(net)
    }

    pub fn edges(&self) -> impl Iterator<Item = &Edge<W>> {
        self.states.iter().flat_map(|state| &state.edges)
    }

    /// For each state, the edges into it, each with the state that it leaves.
    pub fn sources(&self) -> Vec<Vec<(usize, &Edge<W>)>> {
        let mut sources = vec![Vec::new(); self.states.len()];
        for (from, state) in self.states.iter().enumerate() {
            state.edges.iter().for_each(|edge| sources[edge.to].push((from, edge)));
        }
        sources
    }

    /// The same paths, with other weights.
    pub fn try_map<K>(&self, weight: impl Fn(&Edge<W>) -> Result<K>) -> Result<Net<K>> {
        let edge = |edge: &Edge<W>| {
            Ok(Edge { weight: weight(edge)?, reads: edge.reads.clone(), to: edge.to })
        };
        let state = |state: &State<W>| {
            Ok(State {
                edges: state.edges.iter().map(edge).collect::<Result<_>>()?,
                is_end: state.is_end,
            })
        };
        let states = self.states.iter().map(state).collect::<Result<_>>()?;
        Ok(Net { states, alphabet: self.alphabet, limits: self.limits })
    }

    /// For each state, the sum of its paths to an end that read one symbol more than those of `shorter`, or
    /// that read none. Each edge counts once, whatever its class.
    pub fn row(&self, shorter: Option<&[W]>, meter: &mut Meter) -> Vec<W> {
        let mut row = vec![W::zero(); self.states.len()];
        for (id, state) in self.states.iter().enumerate().rev() {
            let mut sum = indicator(state.is_end && shorter.is_none());
            for edge in &state.edges {
                if let Some(rest) = if edge.reads.is_some() { shorter } else { Some(&row[..]) } {
                    let paths = meter.times(&edge.weight, &rest[edge.to]);
                    meter.add(&mut sum, &paths);
                }
            }
            row[id] = sum;
        }
        row
    }
}

/// The states that `order` lists, without the edges to any other.
fn renumbered<W: Clone>(states: &[State<W>], order: &[usize]) -> Vec<State<W>> {
    let mut number = vec![None; states.len()];
    order.iter().enumerate().for_each(|(new, &old)| number[old] = Some(new));
    let edge = |edge: &Edge<W>| Some(Edge { to: number[edge.to]?, ..edge.clone() });
    let state = |&old: &usize| State {
        edges: states[old].edges.iter().filter_map(edge).collect(),
        is_end: states[old].is_end,
    };
    order.iter().map(state).collect()
}
