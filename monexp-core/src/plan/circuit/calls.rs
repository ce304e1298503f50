//! A circuit for the expression, and one for each call that needs an instance for each start.
//!
//! `(Max(a*, b) c)*` has two: the star's, with a port where the call stands, and the call's.

use super::Circuit;
use super::from_graph::circuit_of;
use crate::expr::{NodeId, Tree};
use crate::plan::analysis::Analysis;
use crate::plan::dfa::derivatives::Scope;
use crate::plan::graph::Obstacle;
use crate::plan::graph::builder::{Builder, Paths, Starts};
use crate::prelude::*;

/// The circuits of a tree without references: inner calls first, the root last.
pub(in crate::plan) fn circuits(
    tree: &Tree,
    analysis: &Analysis,
    limits: &Limits,
    scope: Scope,
) -> (Vec<Circuit>, Option<Obstacle>) {
    // Until all are built, a port names its call's node in place of a circuit.
    let (mut built, mut pending) = (Map::<NodeId, Circuit>::default(), vec![tree.root]);
    let (mut obstacle, mut spare) = (None, None);
    while let Some(id) = pending.pop() {
        if built.contains_key(&id) {
            continue;
        }
        let mut builder = Builder::new(tree, analysis, limits, Paths::Summed);
        builder.budget.spare = spare.unwrap_or(builder.budget.spare);
        // This puts every star among the constants, so that evaluating them finds improper ones.
        builder.null(id);
        builder.build_root(id, Starts::START);
        spare = Some(builder.budget.spare);
        let has_conditions =
            scope == Scope::WholeText && id == tree.root && tree.facts(id).has_assertion;
        let unconditional = has_conditions.then(|| builder.graph.unconditional(tree, analysis, id));
        let circuit = circuit_of(unconditional.flatten().unwrap_or(builder.graph));
        pending.extend(circuit.ports.iter().map(|port| port.circuit));
        obstacle = obstacle.or(builder.obstacle.filter(|_| !circuit.ports.is_empty()));
        built.insert(id, circuit);
    }
    let nodes: OrderedSet<NodeId> =
        sorted(built.keys().copied().collect_vec()).into_iter().collect();
    let mut circuits = nodes.iter().filter_map(|id| built.swap_remove(id)).collect_vec();
    for port in circuits.iter_mut().flat_map(|circuit| &mut circuit.ports) {
        port.circuit = nodes.get_index_of(&port.circuit).unwrap_or_default();
    }
    (circuits, obstacle)
}
