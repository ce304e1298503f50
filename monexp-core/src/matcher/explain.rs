//! What plan an expression has, what that costs, and why.

use super::{Monexp, expect};
use crate::expr::{Node, Word};
use crate::plan::PlanKind;
use crate::prelude::*;
use crate::run::instances::Machine;
use crate::run::program::{Engine, Program};

/// A plan in words. It prints as `plan: …` and then a line for each field.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Explanation {
    /// The plan.
    pub plan: PlanKind,
    /// Its states or registers.
    pub size: String,
    /// The work for each symbol.
    pub cost: String,
    /// How memory depends on the word.
    pub memory: String,
    /// Why this plan and no faster one.
    pub reason: String,
}

impl fmt::Display for Explanation {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { plan, size, cost, memory, reason } = self;
        write!(
            f,
            "plan: {plan}\nsize: {size}\ncost per symbol: {cost}\nmemory: {memory}\nreason: {reason}"
        )
    }
}

impl<W: Semiring + fmt::Display, I: ?Sized + Word, G> Monexp<W, I, G> {
    /// Describes the plan that the library picks for this expression at run time.
    #[track_caller]
    pub fn explain(&self) -> Explanation {
        expect(self.try_explain())
    }

    /// As [`explain`](Self::explain), with errors returned.
    pub fn try_explain(&self) -> Result<Explanation> {
        let program = self.program()?;
        let finite = "the weights are Boolean, so there are finitely many derivatives";
        let [size, cost, memory, reason] = match &program.engine {
            Engine::Table(table) => [
                format!(
                    "{}, {} of bytes",
                    count(table.states(), "state"),
                    count(table.width as usize, "column")
                ),
                "one lookup for each UTF-8 byte, or fewer".into(),
                "fixed".into(),
                finite.into(),
            ],
            Engine::Lazy(table) => [
                format!(
                    "states built on demand, {} of symbols",
                    count(table.source.blocks.count(), "column")
                ),
                "one lookup, and one derivative if the transition is new".into(),
                format!(
                    "fixed: a cache of at most {} bytes for each thread",
                    program.formula.limits.cache
                ),
                format!("{finite}, but too many to list ahead of the input"),
            ],
            Engine::Kernel(_, machine) | Engine::Machine(machine, _) => circuits(program, machine),
            Engine::Contexts(contexts, _) => [
                count(contexts.graph.states.len(), "state"),
                "one move for each live configuration: polynomial in the length of the word".into(),
                "grows with the word".into(),
                contextual(program),
            ],
        };
        Ok(Explanation { plan: program.kind, size, cost, memory, reason })
    }
}

fn count(number: usize, noun: &str) -> String {
    format!("{number} {noun}{}", if number == 1 { "" } else { "s" })
}

fn circuits<W: Semiring + fmt::Display>(program: &Program<W>, machine: &Machine<W>) -> [String; 4] {
    let registers =
        count(machine.circuits().map(|circuit| circuit.registers.len()).sum(), "register");
    let cost = count(machine.circuits().map(|circuit| circuit.cost()).sum(), "semiring operation");
    let tree = &program.formula.tree;
    let Some(obstacle) = program.obstacle else {
        let reason =
            match tree.under(tree.root).iter().any(|&id| matches!(tree.node(id), Node::Call(..))) {
                true => "every call starts at boundedly many offsets, or has a weighted automaton",
                false => "there is no call, so there are finitely many derived terms",
            };
        return [registers, format!("at most {cost}"), "fixed".into(), reason.into()];
    };
    let call = abridge(program.formula.print(obstacle.call, W::to_string), 200);
    [
        format!("{registers}, in {} and the whole", count(machine.circuits().len() - 1, "call")),
        format!("at most {cost} for each live instance of a call"),
        "grows with the word: an instance for each start, equal ones merged".into(),
        format!("the call `{call}` {}", obstacle.reason),
    ]
}

fn contextual<W: Semiring>(program: &Program<W>) -> String {
    let tree = &program.formula.tree;
    let reference = tree.under(tree.root).into_iter().find_map(|id| match *tree.node(id) {
        Node::Reference(variable) => Some(&tree.variables[variable].name),
        _ => None,
    });
    reference.map_or_else(
        || "only bool weights have a table for anchors".into(),
        |name| format!("`${name}` refers back to a group"),
    )
}
