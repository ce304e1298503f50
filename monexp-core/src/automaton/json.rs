//! JSON, with a format version. `docs/automata.md` describes the fields.

use crate::algebra::operation::AnyOperation;
use crate::automaton::exploration::{Exploration, Transition};
use crate::prelude::*;

const VERSION: u32 = 1;

impl<W: Semiring + fmt::Display> Exploration<W> {
    /// The automaton as JSON. Weights are strings, as they print.
    pub fn to_json(&self) -> String {
        let states = self.states.iter().enumerate().map(|(id, state)| {
            let (expr, weight) = (text(&state.term), text(&state.final_weight));
            format!(
                "\n    {{\"id\":{id},\"expr\":{expr},\"final\":{weight},\"cut\":{}}}",
                state.is_cut
            )
        });
        let transitions = self.transitions.iter().map(|transition| self.transition(transition));
        format!(
            "{{\n  \"format\":\"monexp-automaton\",\n  \"version\":{VERSION},\n  \"initial\":{},\n  \"states\":[{}\n  ],\n  \"transitions\":[{}\n  ],\n  \"complete\":{}\n}}\n",
            if self.states.is_empty() { "null" } else { "0" },
            join(states),
            join(transitions),
            self.is_complete(),
        )
    }

    fn transition(&self, transition: &Transition<W>) -> String {
        let Transition { from, class, weight, target } = transition;
        let ranges =
            join(class.code_points(self.alphabet).map(|(low, high)| format!("[{low},{high}]")));
        let (label, weight) = (text(class), text(weight));
        let to = operation(&target.operation, &mut target.items.iter());
        format!(
            "\n    {{\"from\":{from},\"label\":{label},\"ranges\":[{ranges}],\"weight\":{weight},\"to\":{to}}}"
        )
    }
}

fn operation<'a, W: Semiring + fmt::Display>(
    outer: &AnyOperation<W>,
    states: &mut impl Iterator<Item = &'a usize>,
) -> String {
    let head = match outer {
        AnyOperation::Identity => return states.next().map(usize::to_string).unwrap_or_default(),
        AnyOperation::Sum(_) => "\"function\":\"+\"".into(),
        AnyOperation::Left(k, _) => format!("\"function\":\"*>\",\"scalar\":{}", text(k)),
        AnyOperation::Right(_, k) => format!("\"function\":\"<*\",\"scalar\":{}", text(k)),
        AnyOperation::Call(function, _) => format!("\"function\":{}", text(&function.name())),
    };
    let arguments = join(outer.children().iter().map(|argument| operation(argument, states)));
    format!("{{{head},\"arguments\":[{arguments}]}}")
}

fn text(value: &impl fmt::Display) -> String {
    Json(&value.to_string()).to_string()
}

fn join(items: impl Iterator<Item = String>) -> String {
    items.collect_vec().join(",")
}
