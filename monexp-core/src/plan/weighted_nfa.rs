//! An expression as a [`WeightedNfa`], if its calls have automata of their own.
//!
//! That is its graph with the states in silent order: `a? b` is a start with two edges that read nothing, to the
//! states that read `a` and `b`. Each edge that reads nothing leads to a later state, so sums over all paths take
//! one pass. With anchors, a state also knows the side of the last symbol and guesses that of the next.

use super::analysis::Analysis;
use super::circuit::{Circuit, Op};
use super::constants::{ConstantId, ONE};
use super::dfa::automaton::Dfa;
use super::dfa::derivatives::{Derivatives, Scope};
use super::graph::{Graph, State};
use crate::algebra::semiring::{checked, is_boolean};
use crate::expr::class::partition;
use crate::expr::weighted_nfa::{Edge, Vertex, WeightedNfa};
use crate::expr::{Class, Formula, Position, Side, Sides};
use crate::prelude::*;

impl Graph {
    /// The automaton of a [`linear`](Self::linear) graph in which no symbol has a weight of its own.
    pub fn weighted_nfa(&self) -> WeightedNfa<ConstantId> {
        let (states, start) = self.in_silent_order();
        let vertex = |state: State| match state {
            State::Sum(edges) => Vertex::new(
                edges.into_iter().map(|(k, to)| Edge::new(None, k, 1 + to)).collect_vec(),
            ),
            State::Symbol(class, to) => Vertex::new(vec![Edge::new(Some(class), ONE, 1 + to)]),
            _ => Vertex { edges: Vec::new(), accept: Some(ONE) },
        };
        let first = Vertex::new(vec![Edge::new(None, ONE, 1 + start)]);
        WeightedNfa {
            states: [first].into_iter().chain(states.into_iter().map(vertex)).collect_vec(),
        }
    }
}

impl Circuit {
    /// The automaton of a homogeneous linear circuit: a start, and then a state for each operation.
    pub(crate) fn weighted_nfa(&self) -> WeightedNfa<ConstantId> {
        let mut states = vec![Vertex::new(Vec::new()); 1 + self.ops.len()];
        states[1 + self.result].accept = Some(ONE);
        for (to, op) in (1..).zip(&self.ops) {
            match *op {
                Op::Linear(ref parts) => {
                    for &(from, k) in parts {
                        states[1 + from].edges.push(Edge::new(None, k, to));
                    }
                }
                Op::Register(index) => {
                    let register = &self.registers[index];
                    states[0].edges.push(Edge::new(None, register.initial, to));
                    for feed in &register.feeds {
                        let class =
                            feed.guard.map_or(Class::ANY, |guard| self.guards[guard].clone());
                        states[1 + feed.value].edges.push(Edge::new(Some(class), feed.weight, to));
                    }
                }
                _ => {}
            }
        }
        WeightedNfa { states }
    }
}

/// The trim automaton of an expression with no reference, look-around or `Sym`.
pub(crate) fn of_weights<W: Semiring>(
    formula: &Formula<W>,
    analysis: &Analysis,
) -> Result<WeightedNfa<W>> {
    let Formula { tree, limits, .. } = formula;
    match Graph::for_question(tree, analysis, limits) {
        Ok(graph) => {
            let nfa = with_anchors_decided(&graph, formula)?.trimmed();
            nfa.edges().try_for_each(|edge| checked(edge.weight.clone()).map(drop))?;
            Ok(nfa)
        }
        Err(_) if is_boolean::<W>() || analysis.is_indicator(tree, tree.root) => {
            of_image(formula, analysis)
        }
        Err((call, Some(limit))) => Err(limit.at_known(tree.span(call))),
        Err((call, None)) => {
            let call = abridge(formula.print(call, |k| format!("{k:?}")), 60);
            let message = format!("`{call}` has no weighted automaton");
            Err(Error::new(ErrorKind::Unsupported, message).with_help(
                "`Re`, `~`, `&` where products commute, and `!` where weights cannot cancel have one; with bool weights every function has",
            ))
        }
    }
}

/// Likewise, with one path, of weight one, for each word of the Boolean image.
pub(crate) fn of_image<W: Semiring>(
    formula: &Formula<W>,
    analysis: &Analysis,
) -> Result<WeightedNfa<W>> {
    let Formula { tree, limits, .. } = formula;
    let derivatives = Derivatives::new(tree, analysis, tree.root, Scope::WholeText)?;
    let dfa = Dfa::within_limits(&derivatives, limits)?;
    let edge = |class, to: u32| Edge::new(class, W::one(), 1 + to as usize);
    let mut states = vec![Vertex::new(vec![edge(None, dfa.starts[0])])];
    for (state, accepts) in dfa.accepts.iter().enumerate() {
        let live = dfa.blocks.classes.iter().zip(dfa.row(state)).filter(|&(_, &to)| to != 0);
        let edges = live.map(|(class, &to)| edge(Some(class.clone()), to)).collect_vec();
        states.push(Vertex { edges, accept: accepts.at_end().then(W::one) });
    }
    Ok(WeightedNfa { states }.trimmed())
}

/// A state of the graph, with all that its anchors can see.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct Situation {
    state: usize,
    before: Side,
    /// The block of the next symbol, or after those the end of the word. With no anchor, one guess allows both.
    guess: usize,
}

/// The product of a graph with the sides of the neighbouring symbols, in which each constant has a value.
fn with_anchors_decided<W: Semiring>(
    graph: &Graph,
    formula: &Formula<W>,
) -> Result<WeightedNfa<W>> {
    let (tree, plain) = (&formula.tree, graph.weighted_nfa());
    let sides = Sides::told_apart_by(tree.assertions_under(tree.root));
    let blocks = partition(tree.alphabet, &sides.classes(tree.alphabet))?;
    let end = if sides.are_all_alike() { 0 } else { blocks.len() };
    let side = |guess: usize| sides.of(blocks.get(guess).map(|block| block.sample(tree.alphabet)));

    // The start of the product makes the first guess.
    let first = Situation { state: 0, before: sides.of(None), guess: 0 };
    let mut situations = OrderedSet::from_iter([first]);
    let (mut states, mut constants) = (Vec::new(), Map::<Position, Vec<W>>::default());
    while let Some(&Situation { state, before, guess }) = situations.get_index(states.len()) {
        let mut edges = Vec::new();
        let mut add = |class, weight, next| {
            edges.push(Edge::new(class, weight, situations.insert_full(next).0))
        };
        let position = Position { before, after: side(guess), marks: 0 };
        for edge in &plain.states[state].edges {
            let next = Situation { state: edge.to, before, guess };
            match &edge.class {
                None if state == 0 => {
                    (0..=end).for_each(|guess| add(None, W::one(), Situation { guess, ..next }))
                }
                None => {
                    if !constants.contains_key(&position) {
                        constants.insert(
                            position,
                            graph.constants.evaluate_at(formula, Some(position))?,
                        );
                    }
                    let weight = &constants[&position][edge.weight];
                    if !weight.is_zero() {
                        add(None, weight.clone(), next);
                    }
                }
                Some(class) => {
                    let Some(block) = blocks.get(guess) else { continue };
                    let class = if end == 0 { class.clone() } else { class.intersection(block) };
                    for after in (0..=end).filter(|_| !class.is_empty()) {
                        add(
                            Some(class.clone()),
                            W::one(),
                            Situation { before: side(guess), guess: after, ..next },
                        );
                    }
                }
            }
        }
        let accepts = plain.states[state].accept.is_some() && guess == end;
        states.push(Vertex { edges, accept: accepts.then(W::one) });
        formula.limits.check_memory(situations.len() * 4 * size_of::<Edge<W>>())?;
    }
    let order = indices_by_key(states.len(), &|index| situations[index].state);
    Ok(WeightedNfa { states }.renumbered(&order))
}
