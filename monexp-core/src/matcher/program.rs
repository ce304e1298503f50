//! All that is built from an expression at run time. Each part waits for its first use.

use crate::capture::finals::Final;
use crate::capture::priority::first_way;
use crate::capture::{Capturer, Preferred};
use crate::engine::around::marker::Marker;
use crate::engine::choose::{Chosen, choose, for_spans, marker};
use crate::expr::tree::Facts;
use crate::expr::{Formula, Input, Scene};
use crate::plan::analysis::Analysis;
use crate::plan::rows::{Part, Rows};
use crate::prelude::*;
use crate::search::lazy_repeats::{check_captures, check_spans};
use crate::search::ranked::column::Cells;
use crate::search::ranked::sweep::Network;
use crate::search::scan::Finder;
use crate::search::window::Prefixes;
use once_cell::race::OnceBox;

pub(super) struct Program<W> {
    pub formula: Arc<Formula<W>>,
    pub analysis: Analysis,
    /// Whether every match weighs one.
    pub is_indicator: bool,
    chosen: OnceBox<Result<Chosen<W>>>,
    for_spans: OnceBox<Result<Chosen<W>>>,
    marker: OnceBox<Result<Marker>>,
    finder: OnceBox<Finder>,
    prefixes: OnceBox<Prefixes>,
    network: OnceBox<Result<Option<Network<W>>>>,
    rows: OnceBox<Option<(Rows, Option<Cells>)>>,
    /// The same expression with its edges anchored, if it has any.
    searched: OnceBox<Self>,
    /// Whether a lazy repeat rules out a search for spans.
    has_spans: OnceBox<Result<()>>,
    capturer: Capturer<W>,
}

impl<W: Semiring> Program<W> {
    pub fn new(formula: Arc<Formula<W>>) -> Self {
        let (chosen, for_spans, marker, finder, prefixes, network, rows, searched, has_spans) =
            Default::default();
        let (analysis, capturer) = (Analysis::of(&formula), Capturer::new(&formula.tree));
        let is_indicator = analysis.is_indicator(&formula.tree, formula.tree.root);
        Self {
            formula,
            analysis,
            is_indicator,
            chosen,
            for_spans,
            marker,
            finder,
            prefixes,
            network,
            rows,
            searched,
            has_spans,
            capturer,
        }
    }

    #[inline]
    pub fn facts(&self) -> Facts {
        self.formula.tree.facts(self.formula.tree.root)
    }

    #[inline]
    pub fn chosen(&self) -> Result<&Chosen<W>> {
        once(&self.chosen, || choose(&self.formula, &self.analysis))
    }

    pub fn for_spans(&self) -> Result<&Chosen<W>> {
        once(&self.for_spans, || for_spans(&self.formula, &self.analysis))
    }

    /// The program that searches for this expression.
    #[inline]
    pub fn searched(&self) -> &Self {
        if !self.facts().has_edge {
            return self;
        }
        self.searched.get_or_init(|| {
            let tree = self.formula.tree.with_edges_anchored();
            Box::new(Self::new(Arc::new(Formula { tree, ..Formula::clone(&self.formula) })))
        })
    }

    /// `text`, with the marks of the look-arounds.
    #[inline]
    pub fn scene<'a>(&self, text: Input<'a>) -> Result<Scene<'a>> {
        if !self.facts().has_look {
            return Ok(Scene::new(text));
        }
        once(&self.marker, || marker(&self.formula, &self.analysis))?.scene(text)
    }

    #[inline]
    pub fn finder(&self) -> &Finder {
        let Formula { tree, limits, .. } = &*self.formula;
        self.finder.get_or_init(|| Box::new(Finder::new(tree, &self.analysis, limits)))
    }

    pub fn prefixes(&self) -> &Prefixes {
        let Formula { tree, limits, .. } = &*self.formula;
        self.prefixes.get_or_init(|| Box::new(Prefixes::new(tree, &self.analysis, limits)))
    }

    /// The rows that a search by weight sifts with, and their cells if the costs are exact.
    pub fn rows(&self) -> Option<&(Rows, Option<Cells>)> {
        let build = || {
            let rows = Rows::of(&self.formula, &self.analysis, Part::Whole).ok()?;
            let cells = Cells::new(&rows);
            Some((rows, cells))
        };
        self.rows.get_or_init(|| Box::new(build())).as_ref()
    }

    /// What a search by weight sweeps, if one pass can do.
    pub fn network(&self) -> Result<Option<&Network<W>>> {
        once(&self.network, || Network::new(&self.formula, &self.analysis)).map(Option::as_ref)
    }

    #[inline]
    pub fn check_spans(&self) -> Result<()> {
        let Formula { tree, limits, .. } = &*self.formula;
        once(&self.has_spans, || check_spans(tree, &self.analysis, limits)).copied()
    }

    pub fn preferred(&self, text: &Scene<'_>, span: Range<usize>) -> Result<Preferred> {
        let Formula { tree, limits, .. } = &*self.formula;
        if tree.is_searched_by_priority() {
            let groups = first_way(self.finder().nfa(), (tree, limits), text, span)?;
            return Ok(Preferred { groups, edits: Vec::new() });
        }
        check_captures(tree)?;
        self.capturer.preferred((&self.formula, &self.analysis), text, span)
    }

    pub fn finals(&self, word: Input<'_>) -> Result<Vec<Final<W>>> {
        self.capturer.finals((&self.formula, &self.analysis), &self.scene(word)?)
    }
}
