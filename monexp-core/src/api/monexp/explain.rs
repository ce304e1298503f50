//! What plan an expression has, what that costs, and why.

use super::compiled::{Monexp, expect};
use crate::engine::choose::Chosen;
use crate::engine::interface::{Description, Reason};
use crate::input::Word;
use crate::plan::PlanKind;
use crate::prelude::*;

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
    /// For the `registers` plan, the ways to step them, fastest first, and what rules out faster ones. For a plain edit
    /// distance, that bit vectors take the plan's place.
    pub method: Option<String>,
}

impl fmt::Display for Explanation {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { plan, size, cost, memory, reason, method } = self;
        write!(
            f,
            "plan: {plan}\nsize: {size}\ncost per symbol: {cost}\nmemory: {memory}\nreason: {reason}"
        )?;
        method.iter().try_for_each(|method| write!(f, "\nmethod: {method}"))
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
        let program = self.core.program()?;
        let Chosen {
            kind, description: Description { size, cost, memory, reason }, method, ..
        } = program.engines.for_words()?;
        let reason = match reason {
            Reason::Text(text) => text.clone(),
            Reason::Call(obstacle) => {
                let call = abridge(program.source.formula.print(obstacle.call, W::to_string), 200);
                format!("the call `{call}` {}", obstacle.reason)
            }
        };
        let [size, cost, mut memory] = [size, cost, memory].map(String::clone);
        if core::mem::needs_drop::<W>() {
            memory += "; and the weights themselves may grow with the word";
        }
        let method = match program.engines.has_bit_vectors() {
            true => Some("bit vectors, which weigh a plain edit distance without this plan".into()),
            false => method.clone(),
        };
        Ok(Explanation { plan: *kind, size, cost, memory, reason, method })
    }
}
