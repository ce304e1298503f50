//! All that is built from an expression at run time. Each part waits for its first use.

use crate::capture::{Capturer, Source};
use crate::engine::choose::{Chosen, choose};
use crate::expr::Formula;
use crate::plan::analysis::Analysis;
use crate::prelude::*;
use crate::search::longest::Finder;
use once_cell::race::OnceBox;

pub(super) struct Program<W> {
    pub formula: Arc<Formula<W>>,
    pub analysis: Analysis,
    chosen: OnceBox<Result<Chosen<W>>>,
    finder: OnceBox<Finder>,
    pub groups: Capturer<W>,
}

impl<W: Semiring> Program<W> {
    pub fn new(formula: &Arc<Formula<W>>) -> Self {
        let (chosen, finder, groups) = (OnceBox::new(), OnceBox::new(), Capturer::new());
        Self { formula: formula.clone(), analysis: Analysis::of(formula), chosen, finder, groups }
    }

    #[inline]
    pub fn chosen(&self) -> Result<&Chosen<W>> {
        once(&self.chosen, || choose(&self.formula, &self.analysis))
    }

    #[inline]
    pub fn finder(&self) -> &Finder {
        let Formula { tree, limits, .. } = &*self.formula;
        self.finder.get_or_init(|| Box::new(Finder::new(tree, &self.analysis, limits)))
    }

    pub fn source(&self) -> Source<'_, W> {
        (&self.formula, &self.analysis)
    }
}
