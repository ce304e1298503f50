//! From each `~` of a tree to its machine, refusing what a `~` cannot hold.

use super::costs::Cost;
use super::machine::Machine;
use crate::algebra::weights::tropical::Tropical;
use crate::algebra::{Builtin, Operator};
use crate::expr::lowering::Lowering;
use crate::expr::term::Term;
use crate::expr::tree::{Callee, Node, NodeId, Tree};
use crate::prelude::*;

impl Tree {
    /// Builds the machine of each `~`. `scalar` gives the costs of the scalars if the weights are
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
                let call = |_, callee, parts| match callee {
                    Callee::Builtin(builtin) => Term::call(&Operator::builtin(builtin), parts),
                    Callee::User(_) => unreachable!("such a call was refused"),
                };
                let mut lowering =
                    Lowering::new(self, scalar.unwrap_or(&|_| Tropical::one()), &call, false);
                lowering.opens_languages = true;
                let machine = Machine::new(
                    lowering.term(body),
                    costs,
                    scalar.is_some(),
                    self.alphabet,
                    limits,
                );
                let machine = machine.map_err(|error| error.at_known(self.span(id)))?;
                self.machines.insert(id, Arc::new(machine));
            }
        }
        Ok(())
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
            let message = "`~` cannot hold a back-reference, an anchor or any other assertion";
            return refuse(
                ErrorKind::Unsupported,
                id,
                message,
                "put it outside the `~`, in this library's own syntax: `Start() \"cat\"~1`",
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
