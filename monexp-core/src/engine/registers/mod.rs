//! The engine of the `registers` plan for an expression that was parsed at run time: a circuit
//! becomes [`bytecode`], made short by [`specialize`]. A circuit that is too large for that runs on
//! the `general` engine, with one instance.

mod assemble;
mod bytecode;
#[allow(missing_docs, reason = "public only for the macro")]
pub(crate) mod deferred;
#[allow(missing_docs, reason = "public only for the macro")]
pub(crate) mod generated;
pub(super) mod interpreter;
mod specialize;

use super::interface::{Description, Reason};
use crate::display::count;
use crate::expr::{Node, Tree};
use crate::plan::circuit::Circuit;
use crate::prelude::*;

impl Description {
    pub(super) fn of_registers(circuit: &Circuit, tree: &Tree) -> Self {
        let has_call =
            tree.under(tree.root).iter().any(|&id| matches!(tree.node(id), Node::Call(..)));
        let reason = match has_call {
            true => "every call starts at boundedly many offsets, or has a weighted automaton",
            false => "there is no call, so there are finitely many derived terms",
        };
        Self {
            size: count(circuit.registers.len(), "register"),
            cost: format!("at most {}", count(circuit.cost(), "semiring operation")),
            memory: "fixed".into(),
            reason: Reason::Text(reason.into()),
        }
    }
}
