//! From a graph to a circuit: a register for each state that a symbol leads to, less those that are constant, equal to
//! another, or of no use.
//!
//! In `_* ab _*` the first `_*` always holds one, so it needs none. In `ab + ac` the two states after `a` always hold
//! the same, so they share one. Both are found as in optimistic value numbering: assume the most, run one step
//! symbolically, and weaken the assumption until the step bears it out.

use super::prune::prune;
use super::{Circuit, Feed, Op, OpId, Port, Register, UNIT};
use crate::expr::Class;
use crate::plan::constants::{Constant, ConstantId, Constants, ONE, ZERO};
use crate::plan::graph::{Application, Graph, State, StateId};
use crate::prelude::*;

/// Merging takes a pass per register at worst. Above this many holders times states, each holder gets a register of its
/// own, and only those of no use are dropped.
const MERGE_BUDGET: usize = 1 << 15;

/// An operation times a constant.
type Scaled = (OpId, ConstantId);

pub(super) fn circuit_of(mut graph: Graph) -> Circuit {
    let order = graph.silent_order();
    let holders = holders(&mut graph, &order);
    // `None` is a holder assumed to keep its initial value. The assumptions start as strong as
    // they can be, and are weakened until a step bears them out.
    let merge = holders.len() * order.len() <= MERGE_BUDGET;
    let mut register_of: Vec<Option<usize>> =
        (0..holders.len()).map(|i| (!merge).then_some(i)).collect_vec();
    loop {
        let (mut circuit, feeds) = SymbolicStep::run(&mut graph, &order, &holders, &register_of);
        let mut distinct = OrderedSet::default();
        let refine = |(index, (&initial, feeds)): (usize, (&ConstantId, Vec<Feed>))| {
            let kept = [Feed { value: UNIT, guard: None, weight: initial }];
            let is_constant = if initial == ZERO { feeds.is_empty() } else { feeds == kept };
            let old = register_of[index];
            (old.is_some() || !is_constant).then(|| distinct.insert_full((old, initial, feeds)).0)
        };
        let refined = holders.values().zip(feeds).enumerate().map(refine).collect_vec();
        if refined == register_of {
            let register = |(_, initial, feeds)| Register { initial, feeds };
            circuit.registers = distinct.into_iter().map(register).collect_vec();
            return prune(circuit).0;
        }
        register_of = refined;
    }
}

/// The states that hold weight from one offset to the next, with their initial weights.
fn holders(graph: &mut Graph, order: &[StateId]) -> Map<StateId, ConstantId> {
    let mut holders = Map::default();
    for &id in order {
        if let State::Symbol(_, held) | State::Gate { clock: held, .. } = graph.states[id] {
            holders.insert(held, ZERO);
        }
    }
    // The initial weight moves on to the holders, so that the start needs no register of its own.
    let mut initial = vec![ZERO; graph.states.len()];
    [graph.start].iter().chain(graph.clock.first()).for_each(|&id| initial[id] = ONE);
    for &id in order {
        match &graph.states[id] {
            _ if initial[id] == ZERO => {}
            State::Sum(edges)
                if !holders.contains_key(&id)
                    && !graph.is_logical[id]
                    && !edges.iter().any(|edge| graph.constants.is_positional(edge.0)) =>
            {
                for &(k, to) in edges {
                    let passed = graph.constants.times(initial[id], k);
                    initial[to] = graph.constants.plus(initial[to], passed);
                }
            }
            _ => drop(holders.insert(id, initial[id])),
        }
    }
    holders
}

/// One symbolic step, under an assumption about the holders.
struct SymbolicStep<'a> {
    constants: &'a mut Constants,
    ops: OrderedSet<Op>,
}

impl SymbolicStep<'_> {
    /// The circuit without its registers, and what feeds each holder.
    fn run(
        graph: &mut Graph,
        order: &[StateId],
        holders: &Map<StateId, ConstantId>,
        register_of: &[Option<usize>],
    ) -> (Circuit, Vec<Vec<Feed>>) {
        let mut step =
            SymbolicStep { constants: &mut graph.constants, ops: OrderedSet::from_iter([Op::One]) };
        let positional = step.positional();
        let mut arriving: Vec<Vec<Scaled>> = vec![Vec::new(); graph.states.len()];
        for ((&id, &initial), register) in holders.iter().zip(register_of) {
            arriving[id]
                .push(register.map_or((UNIT, initial), |index| step.op(Op::Register(index))));
        }
        let mut ports = Vec::new();
        for &id in order {
            if let State::Port { call, next } = graph.states[id] {
                arriving[next].push(step.op(Op::Port(ports.len())));
                ports.push((id, call));
            }
        }

        let holder =
            |state: StateId| holders.get_index_of(&state).expect("symbols lead to holders");
        let mut values = vec![(UNIT, ZERO); graph.states.len()];
        let (mut guards, mut feeds) =
            (OrderedSet::<Class>::default(), vec![Vec::new(); holders.len()]);
        for &id in order {
            let parts = core::mem::take(&mut arriving[id]);
            // With no guard to share, the parts join the register's own sum, where those from one
            // value need only one coefficient.
            if let State::Symbol(ref class, to) = graph.states[id]
                && class.is_any()
                && !graph.is_logical[id]
            {
                let parts = parts.into_iter().filter(|part| part.1 != ZERO);
                feeds[holder(to)].extend(parts.map(|(value, weight)| Feed {
                    value,
                    guard: None,
                    weight,
                }));
                continue;
            }
            values[id] = step.sum(parts, graph.is_logical[id]);
            let (value, weight) = values[id];
            match graph.states[id] {
                _ if weight == ZERO => {}
                State::Sum(ref edges) => {
                    for &(k, to) in edges {
                        arriving[to].push(
                            step.times(
                                values[id],
                                positional.get(&k).copied().unwrap_or((UNIT, k)),
                            ),
                        );
                    }
                }
                State::Symbol(ref class, to) => {
                    let guard = (!class.is_any()).then(|| guards.insert_full(class.clone()).0);
                    feeds[holder(to)].push(Feed { value, guard, weight });
                }
                State::Weigh(index, next) => {
                    let weight = step.op(Op::Weight(index));
                    arriving[next].push(step.times(values[id], weight));
                }
                State::Gate { clock, next } => {
                    arriving[next].push(step.times(values[id], values[clock]))
                }
                State::Apply { ref call, next } => {
                    let Application { callee, arguments } = &**call;
                    let operands = arguments.iter().map(|&a| step.plain(values[a])).collect_vec();
                    let result = callee
                        .map_or_else(|| values[arguments[0]], |f| step.op(Op::Apply(f, operands)));
                    arriving[next].push(step.times(values[id], result));
                }
                _ => {}
            }
        }
        let feeds = feeds.into_iter().map(sorted).collect_vec();
        let ports =
            ports.into_iter().map(|(id, circuit)| Port { input: step.plain(values[id]), circuit });
        let (ports, result) = (ports.collect_vec(), step.plain(values[graph.accept]));
        let (ops, guards) = (step.ops.into_iter().collect_vec(), guards.into_iter().collect_vec());
        let constants = graph.constants.clone();
        (Circuit { constants, guards, ops, registers: Vec::new(), ports, result }, feeds)
    }

    /// The operations that compute each positional constant.
    fn positional(&mut self) -> Map<ConstantId, Scaled> {
        let all =
            self.constants.iter().enumerate().filter(|pair| self.constants.is_positional(pair.0));
        let all = all.map(|(id, constant)| (id, constant.clone())).collect_vec();
        let mut computed = Map::<ConstantId, Scaled>::default();
        for (id, constant) in all {
            let value = |k: ConstantId| computed.get(&k).copied().unwrap_or((UNIT, k));
            let scaled = match constant {
                Constant::Holds(assertion) => self.op(Op::Holds(assertion)),
                Constant::Plus(a, b) => self.sum(vec![value(a), value(b)], false),
                Constant::Times(a, b) => self.times(value(a), value(b)),
                Constant::Apply(callee, arguments) => {
                    let operands =
                        arguments.into_iter().map(|k| self.plain(value(k))).collect_vec();
                    self.op(Op::Apply(callee, operands))
                }
                _ => unreachable!("no star is positional"),
            };
            computed.insert(id, scaled);
        }
        computed
    }

    fn op(&mut self, op: Op) -> Scaled {
        (self.ops.insert_full(op).0, ONE)
    }

    /// One operation with this value.
    fn plain(&mut self, scaled: Scaled) -> OpId {
        match scaled {
            (value, ONE) => value,
            (_, ZERO) => self.op(Op::Linear(Vec::new())).0,
            _ => self.op(Op::Linear(vec![scaled])).0,
        }
    }

    fn sum(&mut self, mut parts: Vec<Scaled>, is_logical: bool) -> Scaled {
        parts.retain(|part| part.1 != ZERO);
        let mut parts = sorted(parts);
        parts.dedup_by(|part, kept| {
            if part.0 == kept.0 && !is_logical {
                kept.1 = self.constants.plus(kept.1, part.1);
            }
            part.0 == kept.0
        });
        match parts[..] {
            [] => (UNIT, ZERO),
            [only] => only,
            _ if is_logical => self.op(Op::Any(parts.into_iter().map(|part| part.0).collect_vec())),
            _ => self.op(Op::Linear(parts)),
        }
    }

    fn times(&mut self, left: Scaled, right: Scaled) -> Scaled {
        match (left, right) {
            (_, (UNIT, k)) => (left.0, self.constants.times(left.1, k)),
            ((UNIT, ONE), _) => right,
            _ => {
                let product = Op::Times(self.plain(left), right.0);
                (self.op(product).0, right.1)
            }
        }
    }
}
