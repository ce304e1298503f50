//! The least cost of a span as rows of a dynamic program, for lanes and for a search by weight.
//!
//! Each row is the least of up to three moves: two from earlier rows, and one that stays. BlockCosts are
//! pushed towards the start (Mohri's weight pushing), so none is negative and a cost that has passed a
//! bound never comes back. For a score matrix, a symbol then costs what it loses against the best of its
//! column.

use super::elimination::{BlockCosts, Net};
use crate::algebra::weights::cost::{cost_of, is_exact, weight_of};
use crate::engine::accel::transcoder::Transcoder;
use crate::expr::{Alphabet, Formula, Tree};
use crate::plan::analysis::Analysis;
use crate::plan::blocks::Blocks;
use crate::plan::graph::{Graph, State};
use crate::prelude::*;
use crate::simd::lanes::{Row, RowSource, SYMBOLS};

const MOST_STATES: usize = 1 << 13;
const MOST_BLOCKS: usize = 128;

/// What the rows weigh.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Extent {
    Whole,
    /// The `E` of `_* E _*`.
    Inside,
}

pub(crate) struct Rows {
    /// Rows 1 and on. The last has the cost of a span.
    pub rows: Vec<Row<f64, BlockCosts>>,
    /// The least cost of any span, which the rows leave out.
    pub least: f64,
    /// How far rounding may take a sum of costs from the weight that the engines give.
    pub error: f64,
    pub blocks: Blocks,
    pub transcoder: Transcoder,
}

impl Rows {
    /// The rows of an expression, or what rules them out.
    pub fn of<W: Semiring>(
        formula: &Formula<W>,
        analysis: &Analysis,
        part: Extent,
    ) -> Result<Self, &'static str> {
        const NO_COSTS: &str = "the weights are not least costs";
        if const { !W::LAWS.is_selective() } {
            return Err(NO_COSTS);
        }
        cost_of(&W::one()).ok_or(NO_COSTS)?;
        let graph = graph(&formula.tree, analysis, &formula.limits)?;
        let weights =
            graph.constants.evaluate(formula).ok().filter(|all| !all.iter().any(W::is_overflow));
        let costs: Vec<f64> =
            weights.ok_or("a scalar overflows")?.iter().filter_map(cost_of).collect();
        let is_exact = weight_of::<W>(0.0).is_some() && costs.iter().all(|&cost| is_exact(cost));
        Self::new(&graph, formula.tree.alphabet, (&costs, is_exact), part)
    }

    fn new(
        graph: &Graph,
        alphabet: Alphabet,
        (costs, is_exact): (&[f64], bool),
        part: Extent,
    ) -> Result<Self, &'static str> {
        let (states, first) = graph.in_silent_order();
        let class = |state: &State| {
            if let State::Symbol(class, _) = state { Some(class.clone()) } else { None }
        };
        let classes = Vec::from_iter(OrderedSet::from_iter(states.iter().filter_map(class)));
        let blocks =
            Blocks::new(alphabet, &classes).ok().filter(|blocks| blocks.count() <= MOST_BLOCKS);
        let blocks = blocks.ok_or("it tells too many symbols apart")?;
        let mut net = Net::new((&states, first), costs, &blocks);
        if part == Extent::Inside && !net.trim_free_ends() {
            return Err("it is not of the form `_* E _*`");
        }
        let order =
            net.sorted().ok_or("a star repeats more than one symbol, or nothing matches")?;
        // The least cost from each state to the end.
        let mut rest = vec![f64::INFINITY; net.end + 1];
        rest[net.end] = 0.0;
        for &state in order.iter().rev() {
            for ((_, to, _), costs) in net.leaving(state) {
                if to == state && costs.iter().any(|&cost| cost < 0.0) {
                    return Err("a star improves the weight");
                }
                rest[state] =
                    costs.iter().fold(rest[state], |least, cost| least.min(cost + rest[to]));
            }
        }
        let (mut rows, mut moves) = (Vec::new(), vec![Vec::new(); net.end + 1]);
        for &state in order.iter().filter(|&&state| rest[state].is_finite()) {
            let stay =
                net.leaving(state).find(|((_, to, _), _)| *to == state).map(|pair| pair.1.clone());
            add_rows(&mut rows, core::mem::take(&mut moves[state]), stay);
            let row = rows.len();
            for ((_, to, reads), costs) in net.leaving(state).filter(|((_, to, _), _)| *to != state)
            {
                let pushed = costs.iter().map(|cost| (cost + rest[to] - rest[state]).max(0.0));
                moves[to].push((RowSource { row, reads }, pushed.collect()));
            }
        }
        let finite = costs.iter().chain(&rest).filter(|cost| cost.is_finite());
        let error =
            if is_exact { 0.0 } else { 1e-9 * finite.fold(1.0, |most, cost| cost.abs().max(most)) };
        if error > 1e100 {
            return Err("a scalar is too large");
        }
        Ok(Self {
            rows,
            least: rest[net.start],
            error,
            transcoder: Transcoder::new(&blocks, SYMBOLS),
            blocks,
        })
    }
}

fn graph(tree: &Tree, analysis: &Analysis, limits: &Limits) -> Result<Graph, &'static str> {
    const TOO_LARGE: &str = "it is too large";
    match tree.facts(tree.root) {
        _ if tree.alphabet == Alphabet::Tokens => Err("the symbols are tokens"),
        facts if facts.has_assertion => Err("it has an assertion"),
        facts if facts.has_weighted => Err("its symbols have weights"),
        facts if facts.size > MOST_STATES => Err(TOO_LARGE),
        _ => match Graph::linear(tree, analysis, limits) {
            None => Err("it has a call"),
            Some(graph) if graph.states.len() > MOST_STATES => Err(TOO_LARGE),
            Some(graph) => Ok(graph),
        },
    }
}

/// Adds the rows of a state with these moves into it. Each but the first goes on from the one before.
fn add_rows(
    rows: &mut Vec<Row<f64, BlockCosts>>,
    mut moves: Vec<(RowSource, BlockCosts)>,
    stay: Option<BlockCosts>,
) {
    let flat = moves.iter().rposition(|(_, costs)| costs.iter().all(|&cost| cost == costs[0]));
    let mut second = flat
        .filter(|_| moves.len() > 1)
        .map(|index| moves.remove(index))
        .map(|(source, costs)| (source, costs[0]));
    for first in moves {
        rows.push(Row { first, second, stay: None });
        second = Some((RowSource { row: rows.len(), reads: false }, 0.0));
    }
    if let Some(last) = rows.last_mut().filter(|_| stay.is_some()) {
        last.stay = stay;
    }
}
