//! The least cost of a span as the rows of a dynamic program, for lanes and for a search by weight.
//!
//! Each row is the least of up to three moves: two from earlier rows, and one that stays. For `"ab"~` they are the
//! rows of the table of edit distances: a replacement, a deletion and an insertion. Costs are pushed towards the
//! start (Mohri's weight pushing), so none is negative and a cost that has passed a bound never comes back. For a
//! score matrix, a symbol then costs what it loses against the best of its column.

use super::elimination::{BlockCosts, Reduced, START};
use crate::algebra::weights::cost::{cost_of, is_exact, weight_of};
use crate::engine::accel::Planned;
use crate::engine::accel::transcoder::Transcoder;
use crate::expr::weighted_nfa::WeightedNfa;
use crate::expr::{Alphabet, Formula, Tree};
use crate::plan::analysis::Analysis;
use crate::plan::blocks::Blocks;
use crate::plan::circuit::Circuit;
use crate::plan::constants::{ConstantId, Constants};
use crate::plan::graph::Graph;
use crate::prelude::*;
use crate::simd::lanes::{Row, RowSource, SYMBOLS};

const MOST_STATES: usize = 1 << 13;
/// A search has no faster way than rows, so it takes as many as fit: the states times the blocks.
const MOST_CELLS: usize = 1 << 21;
const MOST_BLOCKS: usize = 128;
/// How far rounding may take a sum of costs, as a share of the largest of them.
pub(super) const ROUNDING: f64 = 1e-9;

const TOO_LARGE: &str = "it is too large";
pub(crate) const NO_COSTS: &str = "the weights are not least costs";

/// What the rows weigh.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Extent {
    Whole,
    /// The `E` of `_* E _*`.
    Inside,
    /// The same, with the ways that only an end of the text allows as if they were allowed anywhere.
    InsideOrAtEnds,
}

/// All that rows are made from but the values of the scalars.
pub(crate) struct RowPlan {
    nfa: WeightedNfa<ConstantId>,
    constants: Constants,
}

impl RowPlan {
    pub fn new(tree: &Tree, analysis: &Analysis, limits: &Limits) -> Planned<Self> {
        let graph = match tree.facts(tree.root) {
            _ if !analysis.laws.is_selective() || analysis.is_boolean => return Err(NO_COSTS),
            _ if tree.alphabet == Alphabet::Tokens => return Err("the symbols are tokens"),
            facts if facts.has_assertion => return Err("it has an assertion"),
            facts if facts.has_weighted => return Err("its symbols have weights"),
            facts if facts.size > MOST_CELLS / 16 => return Err(TOO_LARGE),
            _ => Graph::linear(tree, analysis, limits).ok_or("it has a call")?,
        };

        Ok(Self { nfa: graph.weighted_nfa(), constants: graph.constants })
    }

    /// That of a homogeneous linear circuit.
    pub fn of_circuit(circuit: &Circuit) -> Planned<Self> {
        if circuit.ops.len() > MOST_STATES {
            return Err(TOO_LARGE);
        }
        Ok(Self { nfa: circuit.weighted_nfa(), constants: circuit.constants.clone() })
    }

    /// The rows for the scalars of `formula`, or what rules them out.
    pub fn rows<W: Semiring>(
        &self,
        formula: &Formula<W>,
        alphabet: Alphabet,
        extent: Extent,
    ) -> Planned<Rows> {
        cost_of(&W::one()).ok_or(NO_COSTS)?;
        if alphabet == Alphabet::Tokens {
            return Err("the symbols are tokens");
        }
        let weights =
            self.constants.evaluate(formula).ok().filter(|all| !all.iter().any(W::is_overflow));
        let costs: Vec<f64> =
            weights.ok_or("a scalar overflows")?.iter().filter_map(cost_of).collect_vec();
        let is_exact = weight_of::<W>(0.0).is_some() && costs.iter().all(|&cost| is_exact(cost));
        Rows::new(&self.nfa, alphabet, &costs, is_exact, extent)
    }
}

pub(crate) struct Rows {
    /// Rows 1 and on. The last has the cost of a span.
    pub rows: Vec<Row<f64, BlockCosts>>,
    /// The most symbols that a span reads without staying in a row.
    pub depth: usize,
    /// The least cost of any span, which the rows leave out.
    pub least: f64,
    /// How far rounding may take a sum of costs from the weight that the engines give.
    pub error: f64,
    pub blocks: Blocks,
    pub transcoder: Transcoder,
}

impl Rows {
    fn new(
        nfa: &WeightedNfa<ConstantId>,
        alphabet: Alphabet,
        costs: &[f64],
        is_exact: bool,
        extent: Extent,
    ) -> Planned<Self> {
        let classes = OrderedSet::from_iter(nfa.edges().filter_map(|edge| edge.class.clone()));
        let blocks = Blocks::new(alphabet, &Vec::from_iter(classes)).ok();
        let blocks = blocks
            .filter(|blocks| blocks.count() <= MOST_BLOCKS)
            .ok_or("it tells too many symbols apart")?;
        if nfa.states.len() * blocks.count() > MOST_CELLS {
            return Err(TOO_LARGE);
        }
        let mut reduced = Reduced::new(nfa, costs, &blocks);
        if extent != Extent::Whole && !reduced.trim_free_ends(extent == Extent::InsideOrAtEnds) {
            return Err("it is not of the form `_* E _*`");
        }
        let order =
            reduced.sorted().ok_or("a star repeats more than one symbol, or nothing matches")?;
        let to_end = costs_to_end(&reduced, &order)?;

        let finite = costs.iter().chain(&to_end).filter(|cost| cost.is_finite());
        let error = if is_exact {
            0.0
        } else {
            ROUNDING * finite.fold(1.0, |most, cost| cost.abs().max(most))
        };
        if error > 1e100 {
            return Err("a scalar is too large");
        }
        let (rows, mut depths) = (pushed_rows(&reduced, &order, &to_end), vec![0]);
        for row in &rows {
            depths.push(
                row.sources()
                    .map(|source| depths[source.row] + usize::from(source.reads))
                    .fold(0, usize::max),
            );
        }
        Ok(Self {
            rows,
            depth: depths.into_iter().fold(0, usize::max),
            least: to_end[START],
            error,
            transcoder: Transcoder::new(&blocks, SYMBOLS),
            blocks,
        })
    }
}

/// The least cost from each state to the end: Mohri's potential.
fn costs_to_end(reduced: &Reduced, order: &[usize]) -> Planned<Vec<f64>> {
    let mut to_end = vec![f64::INFINITY; reduced.end + 1];
    to_end[reduced.end] = 0.0;
    for &state in order.iter().rev() {
        for edge in &reduced.nfa.states[state].edges {
            let cheapest = edge.weight.iter().copied().fold(f64::INFINITY, f64::min);
            if edge.to == state && cheapest < 0.0 {
                return Err("a star improves the weight");
            }
            to_end[state] = to_end[state].min(cheapest + to_end[edge.to]);
        }
    }
    Ok(to_end)
}

/// The rows of the states in `order`, in which each edge costs what it loses against the best way to the end.
fn pushed_rows(reduced: &Reduced, order: &[usize], to_end: &[f64]) -> Vec<Row<f64, BlockCosts>> {
    let mut rows = Vec::new();
    let mut moves_into = vec![Vec::new(); reduced.end + 1];
    for &state in order.iter().filter(|&&state| to_end[state].is_finite()) {
        let edges = &reduced.nfa.states[state].edges;
        let stay = edges.iter().find(|edge| edge.to == state).map(|edge| edge.weight.clone());
        add_rows(&mut rows, core::mem::take(&mut moves_into[state]), stay);
        for edge in edges.iter().filter(|edge| edge.to != state) {
            let pushed =
                edge.weight.iter().map(|cost| (cost + to_end[edge.to] - to_end[state]).max(0.0));
            let source = RowSource { row: rows.len(), reads: !edge.is_silent() };
            moves_into[edge.to].push((source, pushed.collect_vec()));
        }
    }
    rows
}

/// Adds the rows of a state with these moves into it. Each but the first goes on from the one before.
fn add_rows(
    rows: &mut Vec<Row<f64, BlockCosts>>,
    mut moves: Vec<(RowSource, BlockCosts)>,
    stay: Option<BlockCosts>,
) {
    // A row's second move has one cost for all symbols.
    let flat = moves.iter().rposition(|(_, costs)| costs.iter().all(|&cost| cost == costs[0]));
    let flat = flat.filter(|_| moves.len() > 1).map(|index| moves.remove(index));
    let mut second = flat.map(|(source, costs)| (source, costs[0]));
    for first in moves {
        rows.push(Row { first, second, stay: None });
        second = Some((RowSource { row: rows.len(), reads: false }, 0.0));
    }
    if let Some(last) = rows.last_mut().filter(|_| stay.is_some()) {
        last.stay = stay;
    }
}
