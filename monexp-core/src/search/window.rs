//! Which matches are settled, in a text of which more is to come.
//!
//! After `one tw`, a match of `Re(r"\w+")` may still be under way from the `t`, and from nowhere
//! earlier. So `one` is settled, and all before the `t` can be let go.

use crate::engine::pool::Pool;
use crate::engine::table::cache::{Cache, LazyDfa};
use crate::engine::table::subset::Rule;
use crate::expr::{Node, Scene, Tree};
use crate::plan::analysis::Analysis;
use crate::plan::nfa::Nfa;
use crate::prelude::*;

/// How many symbols on each side of a match its assertions can see, unless there is no bound.
pub(crate) fn margin(tree: &Tree, analysis: &Analysis) -> Option<usize> {
    let own = usize::from(tree.facts(tree.root).has_assertion);
    tree.nodes().try_fold(own, |margin, node| match *node {
        Node::Look { body, .. } => margin.checked_add(analysis.lengths(body).max?),
        _ => Some(margin),
    })
}

/// Reads the prefixes of matches from their ends.
pub(crate) struct Prefixes {
    dfa: LazyDfa,
    longest: Option<usize>,
    caches: Pool<Cache>,
}

impl Prefixes {
    pub fn new(tree: &Tree, analysis: &Analysis, limits: &Limits) -> Self {
        let nfa = Nfa::of_prefixes(tree, analysis, &[vec![tree.root]], true);
        let dfa = LazyDfa::new(nfa, Rule::All, limits.cache / 4);
        Self { dfa, longest: analysis.lengths(tree.root).max, caches: Pool::new() }
    }

    /// No match that starts in `range` before this offset reaches the range's end.
    pub fn open(&self, text: &Scene<'_>, Range { start, end }: Range<usize>) -> usize {
        let start =
            self.longest.and_then(|longest| text.back(end, longest)).unwrap_or(0).max(start);
        self.caches
            .with(Cache::default, |cache| self.dfa.run_back(cache, text, start..end).end())
            .unwrap_or(end)
    }
}
