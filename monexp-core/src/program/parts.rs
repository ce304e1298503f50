//! All that is built from one expression at run time.
//!
//! Nothing is built ahead: a program that only calls `find` never makes an automaton for captures.

use crate::capture::choose::Capturer;
use crate::decide::choose::Decider;
use crate::engine::choose::Engines;
use crate::engine::reserve::Reserve;
use crate::expr::Formula;
use crate::plan::analysed::Analysed;
use crate::prelude::*;
use crate::search::choose::Searcher;
use once_cell::race::OnceBox;

/// A part for each layer. Each picks its own methods, and builds them at their first use.
pub(crate) struct Program<W: 'static> {
    pub source: Arc<Analysed<W>>,
    pub engines: Engines<W>,
    pub searcher: Searcher<W>,
    pub capturer: Capturer<W>,
    pub decider: Decider<W>,
    anchored: OnceBox<Self>,
}

impl<W: Semiring> Program<W> {
    pub fn new(formula: Arc<Formula<W>>, reserve: Reserve) -> Self {
        let source = Analysed::new(formula);
        Self {
            engines: Engines::new(source.clone(), reserve.clone()),
            searcher: Searcher::new(source.clone(), reserve),
            capturer: Capturer::new(source.clone()),
            decider: Decider::new(source.clone()),
            anchored: OnceBox::new(),
            source,
        }
    }

    /// The program that searches for this expression. The `^` of `Re("^a")` says nothing of a whole word, but it
    /// anchors a search, so such an expression has a second program.
    #[inline(always)]
    pub fn searched(&self) -> &Self {
        if !self.source.facts.has_edge {
            return self;
        }
        self.anchored.get_or_init(|| {
            let tree = self.source.tree().with_edges_anchored();
            let formula = Formula { tree, ..Formula::clone(&self.source.formula) };
            Box::new(Self::new(Arc::new(formula), self.engines.reserve.clone()))
        })
    }
}
