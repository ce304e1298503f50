//! What the groups captured: in the one preferred way to match a span, or in every way.
//!
//! [`ways`] finds the preferred way in linear time and little memory. Where it cannot, [`posix`] and
//! [`priority`] search for it, and they are its definition.

mod alignment;
pub(crate) mod edits;
pub(crate) mod finals;
mod near;
pub(crate) mod per_group;
mod posix;
mod priority;
pub(crate) mod record;
pub(crate) mod tagged;

use crate::engine::contexts::automaton::{Goal, Weighted};
use crate::engine::contexts::simulation::Simulation;
use crate::expr::{Formula, Tree};
use crate::input::Haystack;
use crate::plan::analysis::Analysis;
use crate::plan::graph::Graph;
use crate::prelude::*;
use finals::Final;
use once_cell::race::OnceBox;
use record::Record;
use tagged::matcher::TaggedMatcher;

/// An expression, and what is known of it.
pub(crate) type Source<'a, W> = (&'a Arc<Formula<W>>, &'a Analysis);

/// A formula whose root is the body of a `~`, and its capturer.
type Body<W> = (Arc<Formula<W>>, Capturer<W>);

/// The number of named groups, and that with one more for each `~`.
fn groups(tree: &Tree) -> (usize, usize) {
    let named = tree.group_names().len();
    (named, named + tree.machines.len())
}

/// The automata that keep every group. Each is built at its first use.
pub(crate) struct Capturer<W> {
    tagged_matcher: OnceBox<Option<Arc<TaggedMatcher>>>,
    by_posix: OnceBox<Result<Weighted<W>>>,
    by_priority: OnceBox<Graph>,
    finals: OnceBox<Result<Weighted<W>>>,
    bodies: Vec<OnceBox<Body<W>>>,
}

impl<W: Semiring> Capturer<W> {
    pub fn new(tree: &Tree) -> Self {
        let (tagged_matcher, by_posix, by_priority, finals) = Default::default();
        let bodies = tree.machines.iter().map(|_| OnceBox::new()).collect();
        Self { tagged_matcher, by_posix, by_priority, finals, bodies }
    }

    #[inline]
    pub fn tagged_matcher(&self, source: Source<'_, W>) -> Option<&Arc<TaggedMatcher>> {
        let build = || (groups(&source.0.tree).1 > 0).then(|| TaggedMatcher::new(source)).flatten();
        self.tagged_matcher.get_or_init(|| Box::new(build().map(Arc::new))).as_ref()
    }

    /// The preferred way to match `span`, with every capture listed. So many bytes are `held` already.
    pub fn preferred(
        &self,
        source @ (formula, analysis): Source<'_, W>,
        text: &Haystack<'_>,
        span: Range<usize>,
        held: usize,
    ) -> Result<Record> {
        let (tree, (named, all)) = (&formula.tree, groups(&formula.tree));
        let mut record = Record::listing((named, all), held, &formula.limits);
        if let Some(index) = tree.machines.get_index_of(&tree.root) {
            record.push(named + index, span);
        } else if let Some(tagged_matcher) = self.tagged_matcher(source) {
            tagged_matcher.find(text, span, &mut record)?;
        } else if all > 0 && tree.is_searched_by_priority() {
            let graph =
                self.by_priority.get_or_init(|| Box::new(Graph::by_priority(tree, analysis)));
            priority::first_way(graph, tree, &formula.limits, text, span, &mut record)?;
        } else if all > 0 {
            let plan =
                once(&self.by_posix, || Weighted::new(formula, analysis, Goal::PreferredParse))?;
            posix::preferred(
                &mut Simulation::until(plan, text, span.end),
                span.start,
                &mut record,
            )?;
        }
        formula.limits.check_memory(record.bytes)?;
        if named < all {
            for (index, spans) in record.lists.split_off(named).into_iter().enumerate() {
                spans
                    .into_iter()
                    .try_for_each(|span| self.add_near(source, index, (text, span), &mut record))?;
            }
            record.sort();
        }
        Ok(record)
    }

    pub fn finals(
        &self,
        (formula, analysis): Source<'_, W>,
        word: &Haystack<'_>,
    ) -> Result<Vec<Final<W>>> {
        let build = || Weighted::new(formula, analysis, Goal::FinalContexts);
        finals::all(once(&self.finals, build)?, word)
    }
}
