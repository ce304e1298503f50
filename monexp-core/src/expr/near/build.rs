//! From each `~` of a tree to its machine, refusing what a `~` cannot hold.

use super::costs::Cost;
use super::machine::Machine;
use super::words::WordList;
use crate::algebra::weights::tropical::Tropical;
use crate::algebra::{Builtin, Operator};
use crate::expr::lowering::Lowering;
use crate::expr::term::Term;
use crate::expr::tree::{Callee, Node, NodeId, Tree};
use crate::prelude::*;
use once_cell::race::OnceBox;

/// What a tree keeps for one `~`.
#[derive(Debug)]
pub(crate) struct NearPart {
    /// Whether a word weighs its cost. If not, it weighs one.
    pub is_weighted: bool,
    pub words: Option<WordList>,
    /// It is left unbuilt only where there are `words`, and building it cannot fail.
    machine: OnceBox<Arc<Machine>>,
}

impl NearPart {
    /// The cost of the empty word, which is infinite if it is past `max`.
    pub fn null_cost(&self) -> f64 {
        let (cost, max) = match (&self.words, self.machine.get()) {
            (Some(list), _) => (list.shortest() as f64 * list.costs.each, list.costs.max),
            (_, machine) => {
                machine.map_or((f64::INFINITY, Cost::NEVER), |own| (own.null[0], own.costs.max()))
            }
        };
        if max.covers(cost) { cost } else { f64::INFINITY }
    }

    /// The weight of a word that costs so much.
    pub fn weight<W: Semiring>(&self, cost: f64) -> W {
        match cost {
            f64::INFINITY => W::zero(),
            _ if self.is_weighted => Cost(cost).as_weight(),
            _ => W::one(),
        }
    }

    /// The fewest symbols in a word, and the most if there is a bound.
    pub fn lengths(&self) -> (usize, Option<usize>) {
        match (&self.words, self.machine.get()) {
            (Some(list), _) => {
                let edits = list.costs.most_edits();
                (
                    list.shortest().saturating_sub(edits),
                    list.longest().checked_add(edits).filter(|_| list.costs.max != Cost::NEVER),
                )
            }
            (_, machine) => machine.map_or((0, None), |machine| machine.lengths()),
        }
    }
}

impl Tree {
    /// Checks each `~`, and builds the machines that may fail. `scalar` gives the costs of the scalars if the weights are
    /// tropical, and is `None` if they are not.
    pub fn build_machines(
        &mut self,
        scalar: Option<&dyn Fn(usize) -> Tropical>,
        limits: &Limits,
    ) -> Result<()> {
        let mut ids = self.reached(self.root, |id| self.facts(id).has_near);
        ids.sort_unstable();
        for id in ids {
            if let Node::Near(ref costs, body) = *self.node(id) {
                self.check_near(id, body, scalar.is_some())?;
                let words = WordList::new(self, body, costs);
                let machine = match &words {
                    Some(list) if list.most_edges() <= limits.size => OnceBox::new(),
                    _ => OnceBox::with_value(self.new_machine(id, scalar, limits)?),
                };
                self.nears.insert(
                    id,
                    Arc::new(NearPart { is_weighted: scalar.is_some(), words, machine }),
                );
            }
        }
        Ok(())
    }

    pub(crate) fn near(&self, id: NodeId) -> Option<&NearPart> {
        self.nears.get(&id).map(|part| &**part)
    }

    pub(crate) fn machine(&self, id: NodeId) -> Option<&Arc<Machine>> {
        let part = self.near(id)?;
        Some(part.machine.get_or_init(|| {
            let no_scalar: &dyn Fn(usize) -> Tropical = &|_| Tropical::one();
            let limits = Limits { size: usize::MAX, ..Limits::DEFAULT };
            self.new_machine(id, part.is_weighted.then_some(no_scalar), &limits)
                .expect("a list of words has a machine")
        }))
    }

    #[allow(clippy::redundant_allocation, reason = "a `OnceBox` takes a box")]
    fn new_machine(
        &self,
        id: NodeId,
        scalar: Option<&dyn Fn(usize) -> Tropical>,
        limits: &Limits,
    ) -> Result<Box<Arc<Machine>>> {
        let Node::Near(ref costs, body) = *self.node(id) else {
            unreachable!("only a `~` has a machine")
        };
        let call = |_, callee, parts| match callee {
            Callee::Builtin(builtin) => Term::call(&Operator::builtin(builtin), parts),
            Callee::User(_) => unreachable!("such a call was refused"),
        };
        let mut lowering =
            Lowering::new(self, scalar.unwrap_or(&|_| Tropical::one()), &call, false);
        lowering.opens_languages = true;
        let machine =
            Machine::new(lowering.term(body), costs, scalar.is_some(), self.alphabet, limits);
        Ok(Box::new(Arc::new(machine.map_err(|error| error.at_known(self.span(id)))?)))
    }

    fn check_near(&self, id: NodeId, body: NodeId, is_weighted: bool) -> Result<()> {
        let refuse = |kind, id, message: &str, help: &str| {
            Err(Error::new(kind, message).with_help(help).at_known(self.span(id)))
        };
        if !is_weighted
            && matches!(self.node(id), Node::Near(costs, _) if costs.max() == Cost::NEVER)
        {
            let message = "this `~` needs a `max`, since only tropical weights are distances";
            return refuse(
                ErrorKind::Weight,
                id,
                message,
                "write `E~2` or `E~{max = 2}`, or use tropical weights",
            );
        }
        if self.facts(body).reads_context() || self.facts(body).has_edge {
            let message = "`~` cannot hold a back-reference, nor an anchor or any other assertion but at its two ends";
            return refuse(
                ErrorKind::Unsupported,
                id,
                message,
                "alternatives must all have the same ones there; give each part its own `~`, or in a list of patterns its own line",
            );
        }
        let all =
            if self.facts(self.root).has_reference { self.under(self.root) } else { Vec::new() };
        let read: OrderedSet<_> = all
            .into_iter()
            .filter_map(|id| match *self.node(id) {
                Node::Reference(variable) => Some(variable),
                _ => None,
            })
            .collect();
        for part in self.under(body) {
            match *self.node(part) {
                Node::Left(..) | Node::Right(..) if !is_weighted => {
                    let message = "a scalar inside `~` needs tropical weights";
                    return refuse(
                        ErrorKind::Weight,
                        part,
                        message,
                        "put it outside, as in `[2]*>(E~1)`",
                    );
                }
                Node::Weighted(..) => {
                    let message =
                        "`~` cannot hold a `Sym` that has a weight, or one over text or bytes";
                    return refuse(ErrorKind::Unsupported, part, message, "put it outside the `~`");
                }
                Node::Call(Callee::Builtin(Builtin::And | Builtin::Not | Builtin::Impl), _) => {}
                Node::Call(..) => {
                    let message = "`~` cannot hold this call, which has no automaton";
                    return refuse(
                        ErrorKind::Unsupported,
                        part,
                        message,
                        "it can hold `&`, `!` and `->`",
                    );
                }
                Node::Group { variable, .. } if read.contains(&variable) => {
                    let message = "a back-reference cannot read a group inside `~`";
                    return refuse(
                        ErrorKind::Unsupported,
                        part,
                        message,
                        "put the group outside: `(E~1)_x`",
                    );
                }
                _ => {}
            }
        }
        Ok(())
    }
}
