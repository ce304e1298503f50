//! What the groups captured: in the one preferred way to match a span, or in every way.

pub(crate) mod finals;
pub(crate) mod history;
mod posix;
pub(crate) mod priority;

use crate::engine::contexts::automaton::{Goal, Weighted};
use crate::engine::contexts::simulation::Simulation;
use crate::expr::{Formula, Scene};
use crate::plan::analysis::Analysis;
use crate::prelude::*;
use finals::Final;
use history::History;
use once_cell::race::OnceBox;

/// An expression, and what is known of it.
pub(crate) type Source<'a, W> = (&'a Arc<Formula<W>>, &'a Analysis);

/// The automata that keep every group. Each is built at its first use.
pub(crate) struct Capturer<W> {
    preferred: OnceBox<Result<Weighted<W>>>,
    finals: OnceBox<Result<Weighted<W>>>,
}

impl<W: Semiring> Capturer<W> {
    pub fn new() -> Self {
        Self { preferred: OnceBox::new(), finals: OnceBox::new() }
    }

    /// The history of each variable, in the preferred way to match `span`.
    pub fn preferred(
        &self,
        (formula, analysis): Source<'_, W>,
        text: &Scene<'_>,
        span: Range<usize>,
    ) -> Result<Vec<History>> {
        let (count, mut histories) = (formula.tree.group_names().len(), None);
        if count > 0 {
            let build = || Weighted::new(formula, analysis, Goal::PreferredParse);
            let simulation = &mut Simulation::until(once(&self.preferred, build)?, text, span.end);
            histories = posix::preferred(simulation, span.start)?;
        }
        Ok(histories.unwrap_or_else(|| vec![History::default(); count]))
    }

    pub fn finals(
        &self,
        (formula, analysis): Source<'_, W>,
        word: &Scene<'_>,
    ) -> Result<Vec<Final<W>>> {
        let build = || Weighted::new(formula, analysis, Goal::FinalContexts);
        finals::all(once(&self.finals, build)?, word)
    }
}
