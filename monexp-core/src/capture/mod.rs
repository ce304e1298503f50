//! What the groups captured: in the one preferred way to match a span, or in every way.

pub(crate) mod edits;
pub(crate) mod finals;
pub(crate) mod history;
mod near;
mod posix;
pub(crate) mod priority;

use crate::engine::contexts::automaton::{Goal, Weighted};
use crate::engine::contexts::simulation::Simulation;
use crate::expr::{Formula, Scene, Tree};
use crate::plan::analysis::Analysis;
use crate::prelude::*;
use edits::Edit;
use finals::Final;
use history::History;
use once_cell::race::OnceBox;

/// An expression, and what is known of it.
pub(crate) type Source<'a, W> = (&'a Arc<Formula<W>>, &'a Analysis);

/// What the preferred way to match a span captured.
pub(crate) struct Preferred {
    pub groups: Vec<History>,
    pub edits: Vec<Edit>,
}

impl Preferred {
    /// The same in a text that has `by` more units before it.
    pub fn shifted(mut self, by: usize) -> Self {
        let spans = self.groups.iter_mut().flat_map(|group| &mut group.spans);
        for span in spans.chain(self.edits.iter_mut().map(|edit| &mut edit.range)) {
            *span = span.start + by..span.end + by;
        }
        self
    }
}

/// A formula whose root is the body of a `~`, and its capturer.
type Body<W> = (Arc<Formula<W>>, Capturer<W>);

/// The automata that keep every group. Each is built at its first use.
pub(crate) struct Capturer<W> {
    preferred: OnceBox<Result<Weighted<W>>>,
    finals: OnceBox<Result<Weighted<W>>>,
    bodies: Vec<OnceBox<Body<W>>>,
}

impl<W: Semiring> Capturer<W> {
    pub fn new(tree: &Tree) -> Self {
        let bodies = tree.machines.iter().map(|_| OnceBox::new()).collect();
        Self { preferred: OnceBox::new(), finals: OnceBox::new(), bodies }
    }

    pub fn preferred(
        &self,
        (formula, analysis): Source<'_, W>,
        text: &Scene<'_>,
        span: Range<usize>,
    ) -> Result<Preferred> {
        let (tree, count) = (&formula.tree, formula.tree.group_names().len());
        let mut groups = vec![History::default(); count + tree.machines.len()];
        if let Some(index) = tree.machines.get_index_of(&tree.root) {
            groups[count + index].push(span);
        } else if !groups.is_empty() {
            let build = || Weighted::new(formula, analysis, Goal::PreferredParse);
            let simulation = &mut Simulation::until(once(&self.preferred, build)?, text, span.end);
            groups = posix::preferred(simulation, span.start)?.unwrap_or(groups);
        }
        let nears = groups.split_off(count);
        let mut found = Preferred { groups, edits: Vec::new() };
        for (index, near) in nears.into_iter().enumerate() {
            for span in near.spans {
                self.add_near((formula, analysis), index, (text, span), &mut found)?;
            }
        }
        if !tree.machines.is_empty() {
            found.edits.sort_by_key(|edit| (edit.range.start, edit.range.end));
            found.groups.iter_mut().for_each(|group| group.spans.sort_by_key(|span| span.end));
        }
        Ok(found)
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
